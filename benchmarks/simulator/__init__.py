"""A fault simulator. It imports nothing from `diagnose`, and shares only the names of facts and causes.

Gauge readings come from physics (`fluids` for friction). What people see, hear and recall comes from
the tables of signs in this package, which are model-labelled.
"""

from benchmarks.simulator.visit import FAMILIES, Simulated, draw

__all__ = ["FAMILIES", "Simulated", "draw"]

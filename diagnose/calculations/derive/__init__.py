"""The formula behind each value in knowledge/values.yaml. Importing this package registers them all."""

from diagnose.calculations.derive import (
    dangers,
    discharge,
    gas_load,
    inlet_gauge,
    installation,
    leaks,
    limits,
    liquid,
    machine,
    margins,
    ring,
    seal_heat,
    site,
    suction,
)

__all__ = [
    "dangers",
    "discharge",
    "gas_load",
    "inlet_gauge",
    "installation",
    "leaks",
    "limits",
    "liquid",
    "machine",
    "margins",
    "ring",
    "seal_heat",
    "site",
    "suction",
]

"""The formula behind each value in knowledge/values.yaml. Importing this package registers them all."""

from diagnose.reasoning.derive import (
    discharge,
    gas_load,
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
    "discharge",
    "gas_load",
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

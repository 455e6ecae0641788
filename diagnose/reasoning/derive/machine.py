"""Readings against the nameplate."""

from diagnose.reasoning.calculation import Calculation, formula, say
from diagnose.reasoning.derive.site import Result


def _ratio(c: Calculation, reading: str, rating: str) -> Result:
    measured, rated = c.need(reading, rating)
    return measured / rated, say(f"{{{reading}}} ÷ {{{rating}}} rated")


@formula
def flow_ratio(c: Calculation) -> Result:
    return _ratio(c, "measured_flow", "rated_flow")


@formula
def load_ratio(c: Calculation) -> Result:
    return _ratio(c, "motor_current", "rated_current")


@formula
def speed_ratio(c: Calculation) -> Result:
    return _ratio(c, "speed", "rated_speed")


@formula
def seal_flow_ratio(c: Calculation) -> Result:
    return _ratio(c, "seal_flow", "rated_seal_flow")


def _against_zone(c: Calculation, zone: str) -> Result:
    """A family with boundaries of its own uses them; the others go by motor size."""
    velocity, name = c.fact("vibration_velocity"), f"zone_{zone}_{c.scope.name}"
    if name not in c.catalog.thresholds:
        name = f"zone_{zone}_{c.fact('motor_size')}"
    working = f"{{vibration_velocity}} ÷ {{{name}}}, where zone {zone.upper()} starts"
    return velocity / c.catalog.threshold(name), say(working)


@formula
def zone_c_ratio(c: Calculation) -> Result:
    return _against_zone(c, "c")


@formula
def zone_d_ratio(c: Calculation) -> Result:
    return _against_zone(c, "d")

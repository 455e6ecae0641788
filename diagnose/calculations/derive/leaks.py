"""Leak loads and pump-down."""

import math

from diagnose.calculations.calculation import Calculation, NoValue, formula, say
from diagnose.calculations.derive.site import Result
from diagnose.physics import gases
from diagnose.physics.liquid_ring import RATING_TEMPERATURE
from diagnose.units.si import FOOT


@formula
def seal_leak(c: Calculation) -> Result:
    length, condition = c.need("seal_length", "seal_condition")
    if (c.maybe("working_pressure") or 0) > c.catalog.threshold("choked_leak"):
        c.warn("The leak figures for seals hold below {choked_leak}; at {working_pressure} they overstate it.")
    rate = f"leak_{condition}"
    working = say(
        "{seal_length} of {seal_condition} seal at {rate} per 100 ft", rate=(c.catalog.threshold(rate), "mass_flow")
    )
    return length / (100 * FOOT) * c.catalog.threshold(rate), working


@formula
def leak_mass_flow(c: Calculation) -> Result:
    if c.given("pressure_rise") is None and c.given("seal_length"):
        return c.get("seal_leak"), c.worked["seal_leak"].working
    volume, rise, time = c.need("system_volume", "pressure_rise", "rise_time")
    flow = gases.mass_flow(volume / time, rise, c.fact("gas_temperature")) if rise else 0.0
    return flow, say("{system_volume} rising {pressure_rise} in {rise_time}")


@formula
def leak_load(c: Calculation) -> Result:
    name = "wanted_pressure" if c.given("target_pressure") else "working_pressure"
    flow, pressure, temperature = c.need("leak_mass_flow", name, "gas_temperature")
    inner = c.worked["leak_mass_flow"].working
    return gases.actual_flow(flow, pressure, temperature), say(f"{inner.template}, at {{{name}}}", **inner.extras)


@formula
def leak_share(c: Calculation) -> Result:
    leak, rated = c.need("leak_load", "rated_capacity")
    return leak / rated, say("{leak_load} ÷ {rated_capacity}")


def _evacuation(c: Calculation, *more: str) -> tuple[float, float, float, float, str]:
    """Volume, start and end pressure, the rate of rise from leaks, and those in words."""
    volume, start, end, *_ = c.need("system_volume", "atmospheric_pressure", "wanted_pressure", *more)
    if end >= start:
        raise NoValue("The target of {wanted_pressure} is not below the atmosphere, so there is nothing to pump down.")
    if end <= (c.maybe("seal_vapor_pressure") or 0):
        raise NoValue("The seal liquid boils at {seal_vapor_pressure}, so the pump never reaches {wanted_pressure}.")
    leak = c.maybe("leak_mass_flow")
    if leak is None:
        c.assume("With no leak test given, pump-down is for a tight system; the book adds 10 to 20% for leaks.")
    temperature = c.given("gas_temperature") or RATING_TEMPERATURE
    rate = gases.actual_flow(leak, 1, temperature) / volume if leak else 0.0
    words = "{system_volume} from the atmosphere to {wanted_pressure}"
    return volume, start, end, rate, words + (", against a leak of {leak_mass_flow}" if leak else "")


@formula
def pump_down_time(c: Calculation) -> Result:
    curve = c.given("capacity_curve")
    volume, start, end, rate, words = _evacuation(c, *(() if curve else ("rated_capacity",)))
    if curve and end < curve[0][0] * (1 - 1e-9):
        raise NoValue(
            "The curve ends at {low}, above the target of {wanted_pressure}.", low=(curve[0][0], "low_pressure")
        )
    if curve:
        if start > 1.02 * curve[-1][0]:
            c.assume("Above its highest point, the pump's curve is taken to be level.")
        time, words = gases.pump_down_on_curve(volume, curve, start, end, rate), words + ", along the curve"
    else:
        time = gases.pump_down_time(volume, c.fact("rated_capacity"), start, end, rate)
        words += ", at an average {rated_capacity}"
    if math.isinf(time):
        raise NoValue("The leak lets in as much as the pump removes before {wanted_pressure}, so it never gets there.")
    if (c.maybe("seal_capacity_factor") or 1) < c.catalog.threshold("seal_factor_costly"):
        c.warn("Pump-down is for the capacity as given; with this seal liquid the last part takes longer.")
    return time, say(words)


@formula
def pump_down_capacity(c: Calculation) -> Result:
    volume, start, end, rate, words = _evacuation(c, "target_time")
    return gases.pump_down_capacity(volume, c.fact("target_time"), start, end, rate), say(words + ", in {target_time}")

"""A liquid-ring pump's inlet pressure, and what its seal liquid allows."""

from collections.abc import Callable

from diagnose.calculations.calculation import Calculation, NoValue, formula, say
from diagnose.calculations.derive.liquid import named_liquid, property_at
from diagnose.calculations.derive.site import Result, absolute
from diagnose.physics import liquid_ring
from diagnose.physics.atmosphere import sea_level_equivalent


def _inlet(c: Calculation, name: str) -> Result:
    pressure = absolute(c, name)
    if c.fact(name).basis == "absolute":
        return pressure, say(f"the reading, {{{name}}}")
    atmosphere = (c.get("atmospheric_pressure"), "low_pressure")
    return pressure, say(f"{{atmosphere}} on site, with {{{name}}}", atmosphere=atmosphere)


@formula
def process_pressure(c: Calculation) -> Result:
    return _inlet(c, "process_gauge")


@formula
def normal_pressure(c: Calculation) -> Result:
    return _inlet(c, "normal_process_gauge")


@formula
def wanted_pressure(c: Calculation) -> Result:
    return _inlet(c, "target_pressure")


@formula
def working_pressure(c: Calculation) -> Result:
    name, pressure = c.first("process_pressure", "wanted_pressure")
    return pressure, say("the inlet pressure today" if name == "process_pressure" else "the target pressure")


@formula
def process_vacuum(c: Calculation) -> Result:
    atmosphere, inlet = c.need("atmospheric_pressure", "working_pressure")
    return atmosphere - inlet, say("{a} on site − {working_pressure}", a=(atmosphere, "low_pressure"))


@formula
def sea_level_pressure(c: Calculation) -> Result:
    inlet, atmosphere = c.need("working_pressure", "atmospheric_pressure")
    working = say("{working_pressure} × sea-level pressure ÷ {a} on site", a=(atmosphere, "low_pressure"))
    return sea_level_equivalent(inlet, atmosphere), working


@formula
def pressure_ratio(c: Calculation) -> Result:
    inlet = c.get("process_pressure")
    name, usual = c.first("normal_pressure", "wanted_pressure")
    return inlet / usual, say(f"{{process_pressure}} ÷ {{{name}}}")


@formula
def seal_vapor_pressure(c: Calculation) -> Result:
    return c.get("vapor_pressure"), c.worked["vapor_pressure"].working


@formula
def seal_boiling_margin(c: Calculation) -> Result:
    inlet, vapor = c.need("working_pressure", "seal_vapor_pressure")
    return inlet - vapor, say("{working_pressure} − {seal_vapor_pressure}")


@formula
def seal_capacity_factor(c: Calculation) -> Result:
    if read := c.given("chart_capacity_factor"):
        return read, say("as read from the maker's chart")
    inlet, vapor, stages = c.need("working_pressure", "seal_vapor_pressure", "stages")
    if vapor >= inlet:
        raise NoValue(
            "The seal liquid boils: its vapor pressure, {seal_vapor_pressure}, is not below the inlet "
            "pressure of {working_pressure}, so the pump has no capacity there."
        )
    factor = liquid_ring.seal_capacity_factor(inlet, vapor, int(stages))
    if factor is None or inlet < 0.99 * c.catalog.threshold("two_stage_floor"):
        raise NoValue("At {working_pressure}, the seal-liquid correction is outside the range it was fitted to.")
    c.assume("The seal-liquid capacity factor is a fitted estimate, in place of the maker's chart.")
    return factor, say("fit for {stages} stage(s) at {working_pressure}, vapor pressure {seal_vapor_pressure}")


@formula
def capacity_lost(c: Calculation) -> Result:
    ratio = c.get("pressure_ratio")
    if ratio <= 1:
        raise NoValue("No capacity has been lost.", loud=False)
    return 1 - 1 / ratio, say("1 − 1 ÷ {pressure_ratio}, if the gas load has not changed")


@formula
def seal_explains(c: Calculation) -> Result:
    lost, factor = c.need("capacity_lost", "seal_capacity_factor")
    c.assume("The usual vacuum is taken to have been reached with seal water at its rated temperature.")
    working = say(
        "{loss} lost to the seal liquid ÷ {capacity_lost} lost, at most all", loss=(max(1 - factor, 0), "share")
    )
    return min(max(1 - factor, 0) / lost, 1.0), working


@formula
def ring_temperature(c: Calculation) -> Result:
    if outlet := c.given("seal_outlet_temperature"):
        return outlet, say("the measured outlet temperature")
    if outlet := c.maybe("expected_outlet_temperature"):
        return outlet, say("the calculated outlet temperature")
    outlet, rise = c.fact("seal_inlet_temperature"), c.catalog.threshold("usual_seal_rise")
    c.assume("With no outlet temperature, the seal liquid is taken to warm by {usual_seal_rise} in the pump.")
    c.doubt("seal_outlet_temperature", outlet + rise, outlet + rise / 2, outlet + c.catalog.threshold("high_seal_rise"))
    return outlet + rise, say("{seal_inlet_temperature} + {usual_seal_rise}")


@formula
def cavitation_limit(c: Calculation) -> Result:
    liquid = named_liquid(c)
    if c.given("vapor_pressure") or liquid is None or "vapor_pressure" not in liquid.curves:
        vapor, where = c.get("vapor_pressure"), "as supplied"
        c.assume("The seal liquid's vapor pressure is used as it is for the inlet; it is higher at the outlet.")
    else:
        vapor, where = (property_at(liquid, "vapor_pressure", c.get("ring_temperature")), "at {ring_temperature}")
    working = say("vapor pressure {vapor} " + where + " + {cavitation_cushion}", vapor=(vapor, "low_pressure"))
    return vapor + c.catalog.threshold("cavitation_cushion"), working


@formula
def cavitation_margin(c: Calculation) -> Result:
    inlet, limit = c.need("process_pressure", "cavitation_limit")
    return inlet - limit, say("{process_pressure} − {cavitation_limit}")


@formula
def target_margin(c: Calculation) -> Result:
    target, limit = c.need("wanted_pressure", "cavitation_limit")
    return target - limit, say("{wanted_pressure} − {cavitation_limit}")


def _for_viscosity(c: Calculation, factor: Callable[[float], float], working: str) -> Result:
    viscosity = c.get("viscosity")
    low, high = liquid_ring.VISCOSITY_RANGE
    if viscosity > high:
        raise NoValue("At {viscosity} the seal liquid is beyond the corrections' range of 2 to 20 cSt; ask the maker.")
    if viscosity < low:
        return 1.0, say("no correction at {viscosity}")
    return factor(viscosity), say(working + " × {viscosity} ÷ 1.15 cSt")


@formula
def seal_viscosity_factor(c: Calculation) -> Result:
    return _for_viscosity(c, liquid_ring.viscosity_capacity_factor, "1 − 0.01")


@formula
def seal_flow_factor(c: Calculation) -> Result:
    return _for_viscosity(c, liquid_ring.viscosity_flow_factor, "1 − 0.015")


@formula
def seal_power_factor(c: Calculation) -> Result:
    gravity, _ = c.need("specific_gravity", "viscosity")
    low, high = liquid_ring.DENSITY_RANGE
    if not low <= gravity <= high:
        raise NoValue(
            "A specific gravity of {specific_gravity} is beyond the corrections' range of 0.8 to 1.2; ask the maker."
        )
    thick, inner = _for_viscosity(c, liquid_ring.viscosity_power_factor, "1 + 0.02")
    return liquid_ring.density_power_factor(gravity) * thick, say(f"√{{specific_gravity}} × ({inner.template})")

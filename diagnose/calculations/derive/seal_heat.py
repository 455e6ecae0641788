"""The heat balance of the seal liquid."""

from diagnose.calculations.calculation import Calculation, NoValue, formula, say
from diagnose.calculations.derive.gas_load import vapor_property
from diagnose.calculations.derive.site import Result, gauge
from diagnose.physics import liquid_ring


@formula
def heat_load(c: Calculation) -> Result:
    compression = liquid_ring.HEAT_TO_LIQUID * c.fact("power")
    if c.fact("saturated") == "no":
        return compression, say("90% of {power}")
    vapor, latent = c.get("vapor_load"), vapor_property(c, "latent_heat", c.fact("gas_temperature"))
    c.assume("All of the vapor is taken to condense in the pump, which errs on the hot side.")
    working = say("90% of {power} + {vapor_load} of vapor × {latent}", latent=(latent, "latent_heat"))
    return compression + vapor * latent, working


@formula
def expected_outlet_temperature(c: Calculation) -> Result:
    names = ("seal_inlet_temperature", "heat_load", "seal_flow", "specific_gravity", "specific_heat")
    inlet, heat, flow, gravity, specific_heat = c.need(*names)
    if not flow:
        raise NoValue("With no seal flow, nothing carries the heat away, and the pump will overheat.")
    working = "{seal_inlet_temperature} + {heat_load} into {seal_flow} at {specific_heat}"
    return inlet + liquid_ring.temperature_rise(heat, flow, gravity, specific_heat), say(working)


@formula
def seal_rise(c: Calculation) -> Result:
    inlet, outlet = c.need("seal_inlet_temperature", "seal_outlet_temperature")
    return outlet - inlet, say("{seal_outlet_temperature} out − {seal_inlet_temperature} in")


def _require_system(c: Calculation, *systems: str) -> None:
    if c.given("seal_system") not in (None, *systems):
        raise NoValue("It does not apply to a {seal_system} seal system.", loud=False)


@formula
def cooler_duty(c: Calculation) -> Result:
    _require_system(c, "total")
    if c.first("heat_load", "seal_rise")[0] == "heat_load":
        return c.get("heat_load"), c.worked["heat_load"].working
    rise, flow, gravity, specific_heat = c.need("seal_rise", "seal_flow", "specific_gravity", "specific_heat")
    if rise <= 0 or not flow:
        raise NoValue("The seal liquid carries no heat away, on these readings.", loud=False)
    duty = rise / liquid_ring.temperature_rise(1, flow, gravity, specific_heat)
    return duty, say("{seal_flow} cooled by {seal_rise} at {specific_heat}")


@formula
def makeup_flow(c: Calculation) -> Result:
    _require_system(c, "partial")
    flow, inlet, makeup = c.need("seal_flow", "seal_inlet_temperature", "makeup_temperature")
    name, outlet = c.first("seal_outlet_temperature", "expected_outlet_temperature")
    if makeup > inlet:
        raise NoValue("Make-up at {makeup_temperature} cannot hold the seal liquid at {seal_inlet_temperature}.")
    if outlet <= inlet:
        raise NoValue("The seal liquid leaves no warmer than it enters, so no make-up flow can be worked out.")
    working = f"{{seal_flow}} × ({{{name}}} − {{seal_inlet_temperature}}) ÷ ({{{name}}} − {{makeup_temperature}})"
    return liquid_ring.makeup_flow(flow, inlet, outlet, makeup), say(working)


@formula
def booster_allowance(c: Calculation) -> Result:
    _require_system(c, "partial", "total")
    vacuum = c.get("process_vacuum")
    if vacuum <= c.catalog.threshold("booster_vacuum"):
        return 0.0, say("none: a booster pump is needed, as {process_vacuum} is not above {booster_vacuum}")
    across = vacuum + (gauge(c, "discharge_gauge") if c.given("discharge_gauge") else 0)
    working = say("{booster_share} of the {across} across the pump", across=(across, "pressure"))
    return max(across, 0) * c.catalog.threshold("booster_share"), working


@formula
def booster_margin(c: Calculation) -> Result:
    allowed, loss = c.need("booster_allowance", "seal_loop_loss")
    verdict = "no booster pump is needed" if allowed >= loss and allowed else "a booster pump is needed"
    return allowed - loss, say(verdict + ": {booster_allowance} allowed − {seal_loop_loss} lost")

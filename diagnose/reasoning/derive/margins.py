"""How far the inlet is from boiling: as a pressure, and as NPSH."""

from diagnose.physics import piping
from diagnose.reasoning.calculation import Calculation, Missing, formula, say
from diagnose.reasoning.derive.site import Result, absolute
from diagnose.reasoning.derive.suction import at_own_pressure


def _margin(c: Calculation, **losses: str) -> Result:
    """Surface pressure less these losses, less the vapor pressure. `losses` maps a value to its word."""
    saturated = at_own_pressure(c)
    found = c.need(*losses, *(() if saturated else ("surface_pressure", "vapor_pressure")))
    terms = "".join(f" − {{{word}}} {word}" for word in losses.values())
    extras = {word: (loss, "pressure") for word, loss in zip(losses.values(), found, strict=False)}
    if saturated:
        return -sum(found), say("0, as the liquid stands at its boiling point," + terms, **extras)
    working = say("{surface_pressure} on the liquid" + terms + " − {vapor_pressure} vapor pressure", **extras)
    return found[-2] - sum(found[:-2]) - found[-1], working


@formula
def static_margin(c: Calculation) -> Result:
    return _margin(c, static_vacuum="lift")


@formula
def expected_margin(c: Calculation) -> Result:
    return _margin(c, static_vacuum="lift", friction_vacuum="friction")


@formula
def measured_margin(c: Calculation) -> Result:
    _, vapor = c.need("suction_gauge", "vapor_pressure")
    inlet = absolute(c, "suction_gauge")
    working = "{inlet} at the inlet (gauge: {suction_gauge}) − {vapor_pressure} vapor pressure"
    return inlet - vapor, say(working, inlet=(inlet, "absolute"))


@formula
def inlet_pressure(c: Calculation) -> Result:
    if c.given("suction_gauge"):
        return absolute(c, "suction_gauge"), say("the gauge, {suction_gauge}")
    surface, static = c.need("surface_pressure", "static_vacuum")
    friction = c.maybe("friction_vacuum")
    working = "{surface_pressure} − {static_vacuum}" + (" − {friction_vacuum}" if friction else ", before friction")
    if surface <= static + (friction or 0):
        return 0.0, say(working + ": the line asks more than a perfect vacuum")
    return surface - static - (friction or 0), say(working)


@formula
def boiling_vacuum(c: Calculation) -> Result:
    atmosphere, vapor = c.need("atmospheric_pressure", "vapor_pressure")
    return atmosphere - vapor, say("{atmospheric_pressure} − {vapor_pressure}")


@formula
def vapor_share(c: Calculation) -> Result:
    if at_own_pressure(c):
        return 1.0, say("the liquid stands at its boiling point")
    vapor, static = c.need("vapor_pressure", "static_vacuum")
    line = max(static, 0) + (c.maybe("friction_vacuum") or 0)
    working = say("{vapor_pressure} ÷ ({vapor_pressure} + {line} for lift and friction)", line=(line, "pressure"))
    return (vapor / (vapor + line) if vapor else 0.0), working


def _as_head(c: Calculation, name: str) -> Result:
    margin, gravity = c.need(name, "specific_gravity")
    inner = c.worked[name].working
    working = say(f"({inner.template}) as liquid of specific gravity {{specific_gravity}}", **inner.extras)
    return piping.column_height(margin, gravity), working


@formula
def npsh_installed(c: Calculation) -> Result:
    return _as_head(c, "expected_margin")


@formula
def npsh_measured(c: Calculation) -> Result:
    return _as_head(c, "measured_margin")


@formula
def npsh_available(c: Calculation) -> Result:
    name, value = c.first("npsh_installed", "npsh_measured")
    if name == "npsh_measured":
        c.assume("NPSH is from the gauge, taken to be level with the inlet; velocity head is neglected.")
    return value, c.worked[name].working


@formula
def npsh_margin(c: Calculation) -> Result:
    available, required = c.need("npsh_available", "npsh_required")
    return available - required, say("{npsh_available} available − {npsh_required} required")


@formula
def npsh_wanted(c: Calculation) -> Result:
    required = c.fact("npsh_required")
    wanted = max(required + c.catalog.threshold("npsh_cushion"), required * c.catalog.threshold("npsh_ratio"))
    return wanted, say("the greater of {npsh_required} + {npsh_cushion} and {npsh_required} × {npsh_ratio}")


@formula
def npsh_spare(c: Calculation) -> Result:
    available, wanted = c.need("npsh_installed", "npsh_wanted")
    return available - wanted, say("{npsh_installed} from the installation − {npsh_wanted} wanted")


@formula
def npsh_gauge_spare(c: Calculation) -> Result:
    available, wanted = c.need("npsh_measured", "npsh_wanted")
    return available - wanted, say("{npsh_measured} from the gauge − {npsh_wanted} wanted")


@formula
def min_submergence(c: Calculation) -> Result:
    if "suction_pipe_size" not in c.case.values:
        raise Missing(["suction_pipe_size", *([] if c.maybe("design_flow") else ["rated_flow"])])
    pipe, flow = c.need("suction_pipe_size", "design_flow")
    working = "bore × (1 + 2.3 × Froude number), for {design_flow} into {suction_pipe_size}"
    return piping.minimum_submergence(flow, pipe.bore), say(working)


@formula
def submergence_margin(c: Calculation) -> Result:
    depth, least = c.need("submergence", "min_submergence")
    return depth - least, say("{submergence} − {min_submergence} needed")

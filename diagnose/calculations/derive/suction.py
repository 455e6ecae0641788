"""The vacuum that a sound suction line needs."""

from diagnose.calculations.calculation import Calculation, NoValue, formula, say
from diagnose.calculations.derive.installation import PIPED_SUPPLIES, at_own_pressure
from diagnose.calculations.derive.machine import running_share
from diagnose.calculations.derive.site import Result, absolute, gauge
from diagnose.catalog.pipes import Pipe
from diagnose.physics import piping
from diagnose.units.kinds import Measure, figure
from diagnose.units.si import FOOT


@formula
def design_flow(c: Calculation) -> Result:
    if c.given("rated_flow") is None and c.given("measured_flow"):
        c.assume("With no rated flow given, friction is worked out at the measured {measured_flow}.")
        return c.fact("measured_flow"), say("the measured flow")
    rated, share = c.fact("rated_flow"), running_share(c)
    if share == 1:
        return rated, say("the rated flow")
    return rated * share, say("{rated_flow} rated × {speed_ratio} of the rated speed")


@formula
def net_lift(c: Calculation) -> Result:
    if (head := c.given("static_head")) is not None:
        return -head, say("liquid {static_head} above the pump")
    return c.fact("lift"), say("from the liquid's surface up to the pump")


@formula
def static_vacuum(c: Calculation) -> Result:
    lift, gravity = c.need("net_lift", "specific_gravity")
    working = "{height} of " + ("lift" if lift >= 0 else "head above the pump")
    working += " at specific gravity {specific_gravity}"
    return piping.column_pressure(lift, gravity), say(working, height=(abs(lift), "length"))


def line_length(c: Calculation, side: str) -> Result:
    """Pipe plus fittings, for the `suction` or `discharge` side."""
    pipe, length, fittings = c.need(f"{side}_pipe_size", f"{side}_pipe_length", f"{side}_fittings")
    each = {name: c.catalog.piping.fitting_length(name, pipe) for name, _ in fittings}
    terms = "".join(f" + {count} × {{{name}}} ({name.replace('_', ' ')})" for name, count in fittings)
    extras = {name: (value, "length") for name, value in each.items()}
    total = length + sum(count * each[name] for name, count in fittings)
    return total, say(f"{{{side}_pipe_length}} of pipe{terms}", **extras)


def line_friction(c: Calculation, side: str, length_name: str) -> Result:
    names = (f"{side}_pipe_size", length_name, "design_flow", "viscosity", "specific_gravity")
    pipe: Pipe
    pipe, length, flow, viscosity, gravity = c.need(*names)
    reynolds = piping.reynolds(flow, pipe.bore, viscosity)
    factor = piping.friction_factor(reynolds, pipe.roughness / pipe.bore)
    if piping.LAMINAR_BELOW <= reynolds < piping.TURBULENT_ABOVE:
        c.assume(f"Flow in the {side} line is between laminar and turbulent; the higher friction is used.")
    working = say(
        f"{{design_flow}} at {{viscosity}} through {{{length_name}}} of {{{side}_pipe_size}}, "
        f"{'laminar' if reynolds < piping.LAMINAR_BELOW else 'turbulent'} "
        "(Reynolds number {reynolds}, Darcy factor {factor})",
        reynolds=(reynolds, "number"),
        factor=figure(factor) if factor > 1 else f"{factor:.3f}",
    )
    return piping.friction_loss(factor, length, pipe.bore, flow, gravity), working


@formula
def equivalent_length(c: Calculation) -> Result:
    return line_length(c, "suction")


@formula
def suction_velocity(c: Calculation) -> Result:
    pipe, flow = c.need("suction_pipe_size", "design_flow")
    return piping.velocity(flow, pipe.bore), say("{design_flow} in {suction_pipe_size}")


@formula
def friction_vacuum(c: Calculation) -> Result:
    if given := c.given("suction_friction"):
        if given.basis == "pressure":
            return given.value, say("as given")
        loss = piping.column_pressure(given.value, c.get("specific_gravity"))
        return loss, say("the given {suction_friction} at specific gravity {specific_gravity}")
    loss, working = line_friction(c, "suction", "equivalent_length")
    spread = c.catalog.threshold("friction_spread")
    c.doubt("suction_friction", *(Measure(loss * f, "pressure") for f in (1, 1 - spread, 1 + spread)))
    return loss, working


@formula
def velocity_vacuum(c: Calculation) -> Result:
    pipe, flow, gravity = c.need("suction_pipe_size", "design_flow", "specific_gravity")
    heads = 1 + c.catalog.threshold("entrance_loss")
    working = "one velocity head at {design_flow} in {suction_pipe_size}, and {entrance_loss} more for the entrance"
    return heads * piping.velocity_pressure(flow, pipe.bore, gravity), say(working)


def _has_design_valve(c: Calculation) -> bool:
    if told := c.given("anti_siphon"):
        return bool(told == "yes")
    if any(name == "anti_siphon_valve" for name, _ in c.given("suction_fittings") or ()):
        return True
    above = c.given("tank_position") == "above_ground" or (c.maybe("net_lift") or 0) < 0
    return above and c.given("tank_position") != "buried" and "air_eliminator" in (c.maybe("parts") or ())


@formula
def design_vacuum(c: Calculation) -> Result:
    """Such a valve must hold back the tank's head, and then takes some vacuum to open."""
    if given := c.given("valve_loss"):
        return given, say("as given")
    if not _has_design_valve(c):
        raise NoValue("No valve in the line takes vacuum by design.", loud=False)
    c.assume("An anti-siphon or regulator valve is taken to hold back the tank's head, and to open at {valve_opening}.")
    head = max(-(c.maybe("static_vacuum") or 0), 0)
    working = say("{head} of head held back + {valve_opening} to open", head=(head, "vacuum"))
    return head + c.catalog.threshold("valve_opening"), working


@formula
def running_loss(c: Calculation) -> Result:
    names = ["friction_vacuum", *(name for name in ("velocity_vacuum", "design_vacuum") if c.maybe(name))]
    return sum(c.need(*names)), say(" + ".join(f"{{{name}}}" for name in names))


@formula
def surface_pressure(c: Calculation) -> Result:
    if c.given("tank_pressure"):
        return absolute(c, "tank_pressure"), say("{tank_pressure} in the tank")
    if at_own_pressure(c):
        return c.get("vapor_pressure"), say("the liquid's own vapor pressure")
    if c.maybe("supply") in PIPED_SUPPLIES:
        raise NoValue("A closed loop or a main has no surface to work from; read the inlet gauge.", loud=False)
    if c.maybe("supply") == "pressure_vessel":
        c.fact("tank_pressure")
    return c.get("atmospheric_pressure"), say("the atmosphere, in a vented tank")


@formula
def boiling_pressure(c: Calculation) -> Result:
    """A liquid at saturation boils at any pressure below its vessel's, whatever a table says."""
    if not at_own_pressure(c):
        return c.get("vapor_pressure"), say("the vapor pressure")
    surface, vapor = c.get("surface_pressure"), c.maybe("vapor_pressure")
    if vapor and surface > vapor * (1 + c.catalog.threshold("saturation_agrees")):
        c.warn(
            "The tank's gauge is {gap} above the vapor pressure at this temperature. That may be the gauge, the blend "
            "or air, and is not counted as margin. If the tank is padded with gas on purpose, answer `padded: yes`.",
            gap=(surface - vapor, "pressure"),
        )
    return surface, say("the pressure in the vessel")


@formula
def tank_vacuum(c: Calculation) -> Result:
    atmosphere, surface = c.need("atmospheric_pressure", "surface_pressure")
    if surface > atmosphere:
        return atmosphere - surface, say("{surface_pressure} in the tank − {atmospheric_pressure} outside")
    return atmosphere - surface, say("{atmospheric_pressure} outside − {surface_pressure} in the tank")


@formula
def expected_vacuum(c: Calculation) -> Result:
    static, friction, tank = c.need("static_vacuum", "friction_vacuum", "tank_vacuum")
    if static + friction + tank < 0:
        working = "{tank} in the tank + {head} of head − {loss} for friction"
        terms = {"tank": (-tank, "pressure"), "head": (-static, "pressure"), "loss": (friction, "pressure")}
        return static + friction + tank, say(working, **terms)
    working = "{friction_vacuum} for friction " + ("+ {static_vacuum} for lift" if static >= 0 else "− {head} of head")
    if tank:
        working += " + {tank_vacuum} for the tank" if tank > 0 else " − {pressed} in the tank"
    return static + friction + tank, say(working, head=(-static, "vacuum"), pressed=(-tank, "vacuum"))


@formula
def burner_vacuum(c: Calculation) -> Result:
    if c.get("is_burner") == "no":
        raise NoValue("It applies to burner fuel units only.", loud=False)
    lift, run = c.need("net_lift", "suction_pipe_length")
    per_lift, per_run, for_filter = (c.catalog.threshold(f"burner_{part}") for part in ("lift", "run", "filter"))
    working = "{burner_lift} a foot of {net_lift} lift + {burner_run} a foot of {suction_pipe_length}"
    working += " + {burner_filter} for the filter"
    return (lift * per_lift + run * per_run) / FOOT + for_filter, say(working)


@formula
def tank_gauge(c: Calculation) -> Result:
    return gauge(c, "tank_pressure"), say("the gauge, {tank_pressure}")

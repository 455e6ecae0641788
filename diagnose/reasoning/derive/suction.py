"""The vacuum that a sound suction line needs, and how the gauge compares with it."""

from diagnose.catalog.pipes import Pipe
from diagnose.physics import piping
from diagnose.reasoning.calculation import Calculation, NoValue, formula, say
from diagnose.reasoning.derive.liquid import has_trait
from diagnose.reasoning.derive.site import Result, absolute, gauge
from diagnose.units.kinds import Measure, figure
from diagnose.units.si import FOOT


@formula
def design_flow(c: Calculation) -> Result:
    if c.given("rated_flow") is None and c.given("measured_flow"):
        c.assume("With no rated flow given, friction is worked out at the measured {measured_flow}.")
        return c.fact("measured_flow"), say("the measured flow")
    return c.fact("rated_flow"), say("the rated flow")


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


def at_own_pressure(c: Calculation) -> bool:
    """A liquefied gas whose tank pressure was not read stands at its own vapor pressure."""
    if not has_trait(c, "liquefied") or c.given("tank_pressure"):
        return False
    c.assume("The liquefied gas is taken to stand at its own vapor pressure in the tank.")
    return True


@formula
def surface_pressure(c: Calculation) -> Result:
    if at_own_pressure(c):
        return c.get("vapor_pressure"), say("the liquid's own vapor pressure")
    if c.given("tank_pressure"):
        return absolute(c, "tank_pressure"), say("{tank_pressure} in the tank")
    return c.get("atmospheric_pressure"), say("the atmosphere, in a vented tank")


@formula
def tank_vacuum(c: Calculation) -> Result:
    atmosphere, surface = c.need("atmospheric_pressure", "surface_pressure")
    return atmosphere - surface, say("{atmospheric_pressure} outside − {surface_pressure} in the tank")


@formula
def expected_vacuum(c: Calculation) -> Result:
    static, friction, tank = c.need("static_vacuum", "friction_vacuum", "tank_vacuum")
    working = "{static_vacuum} for lift + {friction_vacuum} for friction"
    return static + friction + tank, say(working + (" + {tank_vacuum} for the tank" if tank else ""))


@formula
def burner_vacuum(c: Calculation) -> Result:
    if c.fact("burner_system") == "none":
        raise NoValue("It applies to burner fuel units only.", loud=False)
    lift, run = c.need("net_lift", "suction_pipe_length")
    per_lift, per_run, for_filter = (c.catalog.threshold(f"burner_{part}") for part in ("lift", "run", "filter"))
    working = "{burner_lift} a foot of {net_lift} lift + {burner_run} a foot of {suction_pipe_length}"
    working += " + {burner_filter} for the filter"
    return (lift * per_lift + run * per_run) / FOOT + for_filter, say(working)


@formula
def measured_vacuum(c: Calculation) -> Result:
    return -gauge(c, "suction_gauge"), say("the gauge, {suction_gauge}")


@formula
def tank_gauge(c: Calculation) -> Result:
    return gauge(c, "tank_pressure"), say("the gauge, {tank_pressure}")


def _require_known_tank(c: Calculation) -> None:
    """One degree moves a liquefied gas by more than a strainer does, so the tank must be read too."""
    if has_trait(c, "liquefied"):
        c.fact("tank_pressure")


@formula
def excess_vacuum(c: Calculation) -> Result:
    _require_known_tank(c)
    by_rule_of_thumb = c.maybe("expected_vacuum") is None and c.maybe("burner_vacuum") is not None
    name = "burner_vacuum" if by_rule_of_thumb else "expected_vacuum"
    measured, expected = c.need("measured_vacuum", name)
    return measured - expected, say(f"{{measured_vacuum}} on the gauge − {{{name}}} expected")


@formula
def unexplained_vacuum(c: Calculation) -> Result:
    excess, friction = c.get("excess_vacuum"), c.maybe("friction_vacuum") or 0.0
    leeway = min(abs(excess), friction * c.catalog.threshold("friction_spread"))
    working = say("{excess_vacuum}, allowing {leeway} for doubt in the friction", leeway=(leeway, "vacuum"))
    return (excess - leeway if excess > 0 else excess + leeway), working


@formula
def vacuum_over_lift(c: Calculation) -> Result:
    _require_known_tank(c)
    measured, static, tank = c.need("measured_vacuum", "static_vacuum", "tank_vacuum")
    working = "{measured_vacuum} − {static_vacuum} for lift" + (" − {tank_vacuum} for the tank" if tank else "")
    return measured - static - tank, say(working)


@formula
def vacuum_rise(c: Calculation) -> Result:
    measured, _ = c.need("measured_vacuum", "normal_suction_gauge")
    return measured + gauge(c, "normal_suction_gauge"), say("{suction_gauge} today against {normal_suction_gauge}")

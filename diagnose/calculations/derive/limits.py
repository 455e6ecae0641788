"""The highest vacuum that a positive-displacement pump should be asked for."""

from diagnose.calculations.calculation import Calculation, NoValue, formula, say
from diagnose.calculations.derive.installation import at_own_pressure
from diagnose.calculations.derive.liquid import has_trait
from diagnose.calculations.derive.site import Result
from diagnose.physics.liquids import interpolate
from diagnose.units.kinds import Measure
from diagnose.units.si import ATMOSPHERE, FOOT


@formula
def table_vacuum(c: Calculation) -> Result:
    size, _ = c.need("pump_size", "pump_speed")
    if size not in c.catalog.pump_limits:
        sizes = ", ".join(c.catalog.pump_limits)
        raise NoValue(
            "Size {pump_size} is outside the vacuum table ({sizes}), so it has no limit of its own.", sizes=sizes
        )
    row, source = c.catalog.pump_limits[size]
    speed, slowest, fastest = c.get("pump_speed"), row[0][0], row[-1][0]
    if not slowest <= speed <= fastest:
        raise NoValue(
            "A speed of {pump_speed} is outside the vacuum table for size {pump_size} ({low} to {high}), "
            "so no vacuum limit is given.",
            low=(slowest, "speed"),
            high=(fastest, "speed"),
        )
    listed = dict(row).get(speed)
    working = "size {pump_size} at {pump_speed}" + ("" if listed else ", between two columns") + ", in {source}"
    return listed or interpolate(row, speed), say(working, source=source)


@formula
def pump_speed(c: Calculation) -> Result:
    name, speed = c.first("speed", "rated_speed")
    if isinstance(speed, Measure):
        raise NoValue("It takes the shaft's speed in rpm, not the drive's hertz.", loud=False)
    return speed, say("the measured speed" if name == "speed" else "the rated speed")


@formula
def vacuum_limit(c: Calculation) -> Result:
    if at_own_pressure(c):
        raise NoValue("A liquefied gas is pumped under pressure; use NPSH, not a vacuum limit.", loud=False)
    table, vapor = c.need("table_vacuum", "vapor_pressure")
    if c.given("altitude") is None and c.given("barometer"):
        thin_air = ATMOSPHERE - c.get("atmospheric_pressure")
    else:
        thin_air = c.fact("altitude") / (1000 * FOOT) * c.catalog.threshold("vacuum_per_1000_ft")
    air = c.catalog.threshold("dissolved_air") if has_trait(c, "holds_air") else 0.0
    working = say(
        "{table_vacuum} in the table − {altitude} for altitude − {vapor} vapor pressure − {air} dissolved air",
        altitude=(thin_air, "vacuum"),
        vapor=(vapor, "vacuum"),
        air=(air, "vacuum"),
    )
    return table - thin_air - vapor - air, working


@formula
def general_vacuum_limit(c: Calculation) -> Result:
    if at_own_pressure(c) or abs(c.maybe("tank_vacuum") or 0) > c.catalog.threshold("vacuum_agrees"):
        raise NoValue("The general limit is for a pump that lifts from a vented tank.", loud=False)
    for use in (c.given("burner_system"), c.scope.machine_name, c.scope.name, "general"):
        if (name := f"vacuum_limit_{use}") in c.catalog.thresholds:
            value, threshold = c.catalog.thresholds[name]
            return value, say("{meaning}", meaning=threshold.meaning)
    raise NoValue("No general limit is on record.", loud=False)


@formula
def vacuum_allowed(c: Calculation) -> Result:
    name, limit = c.first("vacuum_limit", "general_vacuum_limit")
    return limit, c.worked[name].working


def _left(what: str, taken: float) -> str:
    return "{vacuum_allowed} allowed " + (f"− {{taken}} {what}" if taken >= 0 else "+ {taken} of head to spare")


@formula
def vacuum_headroom(c: Calculation) -> Result:
    allowed = c.get("vacuum_allowed")
    _, needed = c.first("expected_vacuum", "burner_vacuum")
    needed += c.maybe("design_vacuum") or 0.0
    return allowed - needed, say(_left("that the line needs", needed), taken=(abs(needed), "vacuum"))


@formula
def lift_headroom(c: Calculation) -> Result:
    allowed, static, tank = c.need("vacuum_allowed", "static_vacuum", "tank_vacuum")
    return allowed - static - tank, say(_left("before friction", static + tank), taken=(abs(static + tank), "vacuum"))


@formula
def gauge_headroom(c: Calculation) -> Result:
    allowed, measured = c.need("vacuum_allowed", "measured_vacuum")
    if measured < 0:
        raise NoValue("The inlet is under pressure, so no vacuum limit applies.", loud=False)
    return allowed - measured, say("{vacuum_allowed} allowed − {measured_vacuum} on the gauge")


@formula
def cavitation_loss(c: Calculation) -> Result:
    limit = c.get("vacuum_limit")
    name, vacuum = c.first("measured_vacuum", "expected_vacuum")
    if vacuum > limit or limit <= 0:
        raise NoValue(
            f"At {{{name}}} the pump is past its vacuum limit of {{vacuum_limit}}. About {{loss_at_limit}} of "
            "capacity is lost at the limit; beyond it capacity falls fast, and cannot be estimated."
        )
    working = f"about {{loss_at_limit}} at the limit × {{{name}}} ÷ {{vacuum_limit}}"
    return c.catalog.threshold("loss_at_limit") * max(vacuum, 0) / limit, say(working)

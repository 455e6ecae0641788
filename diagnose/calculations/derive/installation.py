"""How the pump is fed, and the state in which the liquid reaches it."""

from diagnose.calculations.calculation import Calculation, NoValue, Say, formula, say
from diagnose.calculations.derive.liquid import has_trait, named_liquid
from diagnose.calculations.derive.site import absolute, gauge

Word = tuple[str, Say]

OPEN_SUPPLIES = ("vented_tank", "open_water", "well")
PIPED_SUPPLIES = ("closed_loop", "mains")


def flashes(c: Calculation) -> bool:
    """It would boil if it were let out."""
    vapor = c.maybe("vapor_pressure")
    return vapor is not None and bool(vapor > c.get("atmospheric_pressure"))


def _saturated(c: Calculation) -> bool:
    tank, padded = c.given("tank_pressure"), c.maybe("padded")
    supply = c.given("supply") or c.scope.features.get("supply")
    if supply in PIPED_SUPPLIES and not has_trait(c, "liquefied"):
        return False
    if tank and (c.maybe("vapor_pressure") or 0) >= absolute(c, "tank_pressure"):
        return True
    if tank and padded:
        return bool(padded == "no")
    if has_trait(c, "liquefied"):
        return True
    if not flashes(c) or c.given("supply") in OPEN_SUPPLIES:
        return False
    liquid = named_liquid(c)
    if liquid and liquid.reid and not tank:
        return False  # gasoline that has warmed on its way from a vented tank
    vessel_described = tank or supply == "pressure_vessel" or {"lift", "static_head"} & c.case.values.keys()
    return bool(vessel_described or not c.given("suction_gauge"))  # a gauge alone may be on a pressurized loop


@formula
def at_boiling_point(c: Calculation) -> Word:
    if not _saturated(c):
        return "no", say("the liquid is below its boiling point in its supply")
    c.assume("The liquid is taken to stand at its boiling point in a closed vessel, so only its height counts as NPSH.")
    return "yes", say("it stands under its own vapor")


def at_own_pressure(c: Calculation) -> bool:
    return bool(c.maybe("at_boiling_point") == "yes")


@formula
def liquid_is(c: Calculation) -> tuple[frozenset[str], Say]:
    liquid = named_liquid(c)
    traits = set(liquid.traits if liquid else ())
    if has_trait(c, "liquefied"):
        traits |= {"liquefied", "volatile"}
    if flashes(c):
        traits = (traits | {"flashes"}) - {"involatile"}
        if at_own_pressure(c) and "aqueous" not in traits:  # water is scalding, not a liquefied gas
            traits |= {"liquefied", "volatile"}
    if not traits and not c.catalog.liquids[c.fact("liquid")].curves:
        raise NoValue("Nothing is known of this liquid.", loud=False)
    return frozenset(traits), say("{label}", label=liquid.label if liquid else "its vapor pressure")


@formula
def supply(c: Calculation) -> Word:
    if told := c.given("supply"):
        return told, say("as given")
    closed = c.given("tank_pressure") and abs(gauge(c, "tank_pressure")) >= c.catalog.threshold("no_pressure")
    if at_own_pressure(c) or (closed and c.scope.features.get("supply") not in PIPED_SUPPLIES):
        return "pressure_vessel", say("the tank is closed")
    return c.fact("supply"), say("usual for this machine")


@formula
def inlet_side(c: Calculation) -> Word:
    """Air can leak in only where the inlet is below the atmosphere."""
    clear = c.catalog.threshold("inlet_pressed")
    if c.given("suction_gauge"):
        pressed = gauge(c, "suction_gauge") >= c.catalog.threshold("no_pressure")
        return ("above_atmosphere" if pressed else "vacuum"), say("the gauge, {suction_gauge}")
    if c.given("tank_pressure"):
        pressed = gauge(c, "tank_pressure") >= clear
    elif at_own_pressure(c):
        boiling = c.maybe("boiling_vacuum")
        pressed = boiling is None or -boiling >= clear
    else:
        pressed = c.maybe("supply") == "closed_loop"
    if not pressed:
        raise NoValue("Only a gauge can tell.", loud=False)
    return "above_atmosphere", say("the supply is under pressure")


@formula
def is_burner(c: Calculation) -> Word:
    if "burner_system" not in c.case.values and c.scope.machine:
        return ("yes" if "burner" in c.fact("parts") else "no"), say("the machine")
    return ("no" if c.fact("burner_system") == "none" else "yes"), say("as given")


@formula
def ring_duty(c: Calculation) -> Word:
    """A liquid ring that usually works against pressure, or does so from a full inlet, is a compressor."""
    if told := c.given("ring_duty"):
        return told, say("as given")
    limit = c.catalog.threshold("ring_back_pressure")
    usually = c.given("normal_discharge_gauge") and gauge(c, "normal_discharge_gauge") >= limit
    outlet = c.given("discharge_gauge") and gauge(c, "discharge_gauge") >= limit
    inlets = [name for name in ("target_pressure", "normal_process_gauge") if c.given(name)]
    inlets = inlets or [name for name in ("process_gauge",) if c.given(name) and c.given("flow") != "none"]
    if usually or (outlet and inlets and gauge(c, inlets[0]) > -c.catalog.threshold("vacuum_agrees")):
        c.assume("From its gauges, this liquid ring is taken to be a compressor.")
        return "compressor", say("its gauges")
    return "vacuum", say("usual for a liquid ring")

"""The liquid's properties at its temperature. The user's own figures override the tables."""

from diagnose.calculations.calculation import Calculation, Missing, NoValue, formula, say
from diagnose.calculations.derive.site import Result, absolute
from diagnose.catalog.liquids import Liquid, Reid
from diagnose.physics import liquids
from diagnose.units.si import WATER_DENSITY


def named_liquid(c: Calculation) -> Liquid | None:
    name = c.maybe("liquid")
    return c.catalog.liquids[name] if name else None


def has_trait(c: Calculation, trait: str) -> bool:
    """By the liquid's name or by the machine, whatever the temperature."""
    liquid, machine = named_liquid(c), c.scope.machine
    return (liquid is not None and trait in liquid.traits) or (machine is not None and trait in machine.dangers)


def temperature_fact(c: Calculation) -> str:
    """The fact that holds the liquid's temperature in this family."""
    if c.scope.family:
        return c.scope.family.temperature
    names = (family.temperature for family in c.catalog.families.values())
    return next((name for name in names if name in c.case.values), "temperature")


def property_at(liquid: Liquid, name: str, temperature: float) -> float:
    curve = liquid.curves.get(name)
    if curve is None:
        raise Missing([name])
    if curve.span and not curve.span[0] - 0.05 <= temperature <= curve.span[1] + 0.05:
        raise NoValue(
            "The {what} of {liquid} is known from {low} to {high} only, so there is no figure at {t}.",
            what=name.replace("_", " "),
            liquid=liquid.label,
            low=(curve.span[0], "temperature"),
            high=(curve.span[1], "temperature"),
            t=(temperature, "temperature"),
        )
    value = curve.at(temperature)
    if value <= 0:
        raise NoValue("The table for {liquid} gives no usable figure at this temperature.", liquid=liquid.label)
    return value


def _looked_up(c: Calculation, name: str, needs_temperature: bool = False) -> Result:
    liquid, where = named_liquid(c), temperature_fact(c)
    if liquid is None and "liquid" not in c.case.unknown:
        raise Missing(["liquid", *([where] if needs_temperature and where not in c.case.values else [])])
    if liquid is None or name not in liquid.curves:
        raise Missing([name])
    if liquid.note:
        c.assume("{note}", note=liquid.note)
    if liquid.curves[name].span is None:
        return liquid.curves[name].at(0), say("the usual figure for {label}", label=liquid.label)
    temperature = c.fact(where) if needs_temperature else c.given(where)
    if temperature is None:
        temperature = c.catalog.threshold("usual_temperature")
        c.assume("With no temperature given, {label} is taken at {usual_temperature}.", label=liquid.label)
    working = say(
        "{label} at {t}, from {source}", label=liquid.label, t=(temperature, "temperature"), source=liquid.source
    )
    return property_at(liquid, name, temperature), working


@formula
def specific_gravity(c: Calculation) -> Result:
    given = c.given("specific_gravity")
    return (given, say("as given")) if given else _looked_up(c, "specific_gravity")


@formula
def specific_heat(c: Calculation) -> Result:
    given = c.given("specific_heat")
    return (given, say("as given")) if given else _looked_up(c, "specific_heat")


@formula
def viscosity(c: Calculation) -> Result:
    given = c.given("viscosity")
    if given is None:
        return _looked_up(c, "viscosity", has_trait(c, "viscous"))
    shown = (given, "viscosity_reading")
    if given.basis == "dynamic":
        kinematic = given.value / (c.get("specific_gravity") * WATER_DENSITY)
        return kinematic, say("{given} ÷ specific gravity {specific_gravity}", given=shown)
    if given.basis == "saybolt":
        return liquids.from_saybolt(given.value), say("{given} by ASTM D2161", given=shown)
    return given.value, say("as given")


@formula
def saybolt_seconds(c: Calculation) -> Result:
    return liquids.saybolt_seconds(c.get("viscosity")), say("{viscosity} by ASTM D2161")


@formula
def vapor_pressure(c: Calculation) -> Result:
    if given := c.given("vapor_pressure"):
        return absolute(c, "vapor_pressure"), say("as given, {given}", given=(given, "vapor_reading"))
    liquid = named_liquid(c)
    if liquid and liquid.reid:
        return _gasoline(c, liquid, liquid.reid)
    if has_trait(c, "liquefied") and c.given("tank_pressure"):
        tank = absolute(c, "tank_pressure")
        if temperature_fact(c) not in c.case.values or tank < _looked_up(c, "vapor_pressure")[0]:
            c.assume("A liquefied gas boils down to its tank's pressure, so that is taken as its vapor pressure.")
            return tank, say("the tank's own pressure, {tank_pressure}")
    return _looked_up(c, "vapor_pressure", not has_trait(c, "involatile"))


def _gasoline(c: Calculation, liquid: Liquid, reid: Reid) -> Result:
    where = temperature_fact(c)
    wanted = [] if where in c.case.values else [where]
    rvp, season = c.given("rvp"), c.given("season")
    if rvp is None and season is None and reid.seasons:
        wanted += [name for name in ("rvp", "season") if name not in c.case.unknown][:1]
    if wanted:
        raise Missing(wanted)
    if rvp is None:
        rvp, spread = reid.seasons.get(season, reid.usual), c.catalog.threshold("seasonal_rvp_spread")
        c.doubt("rvp", rvp, *((rvp - spread, rvp + spread) if season in reid.seasons else reid.span))
        when = " in {season}" if season in reid.seasons else ""
        c.assume("RVP is taken as {rvp}, usual for {label}" + when + ".", rvp=(rvp, "rvp"), label=liquid.label)
    temperature = c.fact(where)
    low, high = liquids.REID_RANGE
    if not low <= temperature <= high:
        c.warn(
            "The temperature is outside the range of the gasoline vapor-pressure formula ({low} to {high}), "
            "so the vapor pressure is an extrapolation.",
            low=(low, "temperature"),
            high=(high, "temperature"),
        )
    working = say("RVP {rvp} at {t}, by EPA AP-42", rvp=(rvp, "rvp"), t=(temperature, "temperature"))
    return liquids.gasoline_vapor_pressure(rvp, temperature, reid.slope), working


@formula
def cold_margin(c: Calculation) -> Result:
    liquid = c.catalog.liquids[c.fact("liquid")]
    if liquid.thickens_below is None:
        raise NoValue("This liquid has no cloud or freezing point on record.", loud=False)
    temperature = c.fact(temperature_fact(c))
    point = (liquid.thickens_below, "temperature")
    working = say("{t} − {point}, where it clouds or freezes", t=(temperature, "temperature"), point=point)
    return temperature - liquid.thickens_below, working

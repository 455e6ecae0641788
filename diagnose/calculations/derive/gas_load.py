"""What a vacuum pump must swallow, and the rating that takes."""

import math

from diagnose.calculations.calculation import Calculation, Missing, NoValue, formula, say
from diagnose.calculations.derive.liquid import property_at
from diagnose.calculations.derive.site import Result
from diagnose.physics import gases, liquid_ring
from diagnose.units.si import AIR_MOLAR_MASS


def vapor_property(c: Calculation, name: str, temperature: float) -> float:
    liquid = c.catalog.liquids[c.fact("process_vapor")]
    if name not in liquid.curves:
        raise NoValue("The {what} of {label} is not on record.", what=name.replace("_", " "), label=liquid.label)
    return property_at(liquid, name, temperature)


@formula
def gas_mass_flow(c: Calculation) -> Result:
    if mixture := c.given("gas_mixture"):
        return sum(mass for mass, _ in mixture), say("the sum of {gas_mixture}")
    name, flow = c.first("air_load", "leak_mass_flow")
    return flow, say("as given" if name == "air_load" else "the leak alone")


@formula
def gas_molar_mass(c: Calculation) -> Result:
    if mixture := c.given("gas_mixture"):
        return gases.mean_molar_mass(mixture), say("total mass ÷ total moles of {gas_mixture}")
    c.get("gas_mass_flow")
    return AIR_MOLAR_MASS, say("air")


@formula
def standard_flow(c: Calculation) -> Result:
    mass, molar_mass = c.need("gas_mass_flow", "gas_molar_mass")
    return mass * AIR_MOLAR_MASS / molar_mass, say("{gas_mass_flow} at {gas_molar_mass}, as a standard volume")


@formula
def dry_gas_flow(c: Calculation) -> Result:
    flow, pressure, temperature = c.need("standard_flow", "working_pressure", "gas_temperature")
    working = say("{standard_flow} expanded to {working_pressure} at {gas_temperature}")
    return gases.actual_flow(flow, pressure, temperature), working


@formula
def gas_vapor_pressure(c: Calculation) -> Result:
    if c.fact("saturated") == "no":
        return 0.0, say("the gas is dry")
    return vapor_property(c, "vapor_pressure", c.fact("gas_temperature")), say("{process_vapor} at {gas_temperature}")


@formula
def vapor_fraction(c: Calculation) -> Result:
    c.fact("saturated")
    if c.given("saturated") is None:
        raise Missing(name for name in ("saturated", "gas_temperature", "process_gauge") if name not in c.case.values)
    vapor, pressure = c.need("gas_vapor_pressure", "working_pressure")
    return vapor / pressure, say("{gas_vapor_pressure} ÷ {working_pressure}")


def _partial_pressures(c: Calculation) -> tuple[float, float]:
    pressure, vapor = c.need("working_pressure", "gas_vapor_pressure")
    if vapor >= pressure:
        raise NoValue(
            "At {gas_temperature} the vapor pressure, {gas_vapor_pressure}, reaches the total pressure of "
            "{working_pressure}: the liquid boils, and no load can be worked out. Cool the gas or condense it first."
        )
    return pressure, vapor


@formula
def gas_load(c: Calculation) -> Result:
    dry = c.get("dry_gas_flow")
    pressure, vapor = _partial_pressures(c)
    if not vapor:
        return dry, c.worked["dry_gas_flow"].working
    working = "{dry_gas_flow} dry × {working_pressure} ÷ ({working_pressure} − {gas_vapor_pressure} of vapor)"
    return gases.saturated_flow(dry, pressure, vapor), say(working)


def _carried(c: Calculation, vapor: float) -> float:
    mass, molar_mass, pressure = c.need("gas_mass_flow", "gas_molar_mass", "working_pressure")
    vapor_mass = vapor_property(c, "molar_mass", c.fact("gas_temperature"))
    return gases.vapor_carried(mass, pressure, vapor, vapor_mass, molar_mass)


@formula
def vapor_load(c: Calculation) -> Result:
    c.need("gas_mass_flow", "working_pressure")
    _, vapor = _partial_pressures(c)
    working = "{gas_mass_flow} × the ratio of molecular weights × {gas_vapor_pressure} ÷ the gas's own pressure"
    return (_carried(c, vapor), say(working)) if vapor else (0.0, say("the gas is dry"))


def _after_condenser(c: Calculation) -> float:
    """The vapor pressure of the gas that leaves a condenser."""
    cooled, _ = c.need("condenser_temperature", "gas_load")
    if cooled > c.fact("gas_temperature"):
        raise NoValue("A condenser at {condenser_temperature} cannot cool gas that arrives at {gas_temperature}.")
    return min(vapor_property(c, "vapor_pressure", cooled), float(c.get("gas_vapor_pressure")))


@formula
def load_after_condenser(c: Calculation) -> Result:
    vapor, pressure = _after_condenser(c), c.get("working_pressure")
    dry = gases.actual_flow(c.get("standard_flow"), pressure, c.fact("condenser_temperature"))
    working = say("{standard_flow} at {condenser_temperature}, with {vapor} of vapor", vapor=(vapor, "low_pressure"))
    return gases.saturated_flow(dry, pressure, vapor), working


@formula
def condensate_flow(c: Calculation) -> Result:
    left = _carried(c, _after_condenser(c))
    working = say("{vapor_load} in − {left} still carried at {condenser_temperature}", left=(left, "mass_flow"))
    return c.get("vapor_load") - left, working


@formula
def condensing_factor(c: Calculation) -> Result:
    if read := c.given("chart_condensing_factor"):
        return read, say("as read from the maker's chart")
    c.get("vapor_fraction")
    pressure, vapor = _partial_pressures(c)
    if not vapor:
        return 1.0, say("the gas is dry")
    if (c.fact("liquid"), c.fact("process_vapor")) != ("water", "water"):
        raise NoValue("The condensing factor is known only for water vapor with seal water, so none is credited.")
    c.assume("The condensing factor is our own fit to the book's quoted points: an estimate, within about 7%.")
    factor = liquid_ring.condensing_factor(pressure, vapor, c.fact("seal_inlet_temperature"))
    return factor, say("fit for {vapor_fraction} vapor and seal water at {seal_inlet_temperature}")


@formula
def capacity_factor(c: Calculation) -> Result:
    c.get("working_pressure")
    factors = {}
    for name in ("seal_capacity_factor", "seal_viscosity_factor"):
        try:
            factors[name] = c.get(name)
        except Missing:
            c.assume("Where the seal liquid is not described, it is taken to act like water at its rated temperature.")
    factors |= {name: f for name in ("condensing_factor", "density_factor") if (f := c.maybe(name))}
    terms = [f"{{{name}}} ({name.removesuffix('_factor').replace('_', ' ')})" for name, f in factors.items() if f != 1]
    return math.prod(factors.values(), start=1.0), say(" × ".join(terms) or "no correction")


@formula
def required_capacity(c: Calculation) -> Result:
    load, factor = c.need("gas_load", "capacity_factor")
    return load / factor, say("{gas_load} ÷ correction {capacity_factor}")


@formula
def actual_capacity(c: Calculation) -> Result:
    rated, factor = c.need("rated_capacity", "capacity_factor")
    return rated * factor, say("{rated_capacity} × correction {capacity_factor}")


@formula
def duty_ratio(c: Calculation) -> Result:
    _, load, rated = c.need("air_load", "gas_load", "rated_capacity")
    credit = c.maybe("condensing_factor") or 1.0
    return load / credit / rated, say("{gas_load} ÷ condensing factor {f} ÷ {rated_capacity}", f=(credit, "number"))


@formula
def least_air_flow(c: Calculation) -> Result:
    capacity, floor = c.fact("minimum_capacity"), c.catalog.threshold("two_stage_floor")
    flow = gases.mass_flow(capacity, floor, liquid_ring.RATING_TEMPERATURE)
    return flow, say("{minimum_capacity} at {two_stage_floor}, as a standard volume")


@formula
def air_at_floor(c: Calculation) -> Result:
    flow = gases.actual_flow(
        c.get("standard_flow"), c.catalog.threshold("two_stage_floor"), liquid_ring.RATING_TEMPERATURE
    )
    return flow, say("{standard_flow} expanded to {two_stage_floor}")


@formula
def air_bleed(c: Calculation) -> Result:
    least, flow = c.need("least_air_flow", "standard_flow")
    if flow >= least:
        return 0.0, say("{standard_flow} of gas already exceeds the {least_air_flow} needed")
    return least - flow, say("{least_air_flow} needed − {standard_flow} of gas")

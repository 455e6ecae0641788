"""How the seal liquid sets a liquid-ring pump's capacity and temperature.

From Sterling SIHI's Engineering Fundamentals. Where it gives a chart, a fit stands in, and says so.
"""

import math

from diagnose.units.si import CENTISTOKES, MILLIBAR, WATER_DENSITY, ZERO_CELSIUS, fahrenheit

RATING_TEMPERATURE = fahrenheit(68)  # of the dry air on which capacity curves are drawn
DENSITY_RANGE = (0.8, 1.2)
VISCOSITY_RANGE = (2 * CENTISTOKES, 20 * CENTISTOKES)
HEAT_TO_LIQUID = 0.9  # the casing sheds the rest
_RATING_VAPOR_MBAR = 17.04  # water at 15 °C
_WATER_VISCOSITY = 1.15 * CENTISTOKES


def seal_capacity_factor(pressure: float, vapor_pressure: float, stages: int) -> float | None:
    """Capacity against that with 15 °C water; None where the fit gives no positive answer.

    A fitted estimate in place of the book's appendices 1 and 2. Example 6 reads 0.72:

    >>> round(seal_capacity_factor(6510, 3730, stages=2), 2)
    0.72
    """
    p, vapor = pressure / MILLIBAR, vapor_pressure / MILLIBAR
    slope, offset, weight = (0.35, 0.1, 1.0) if stages == 2 else (0.27, 0.0783, 1.05)
    scale = p * (slope * math.log(p) - offset)
    actual, rated = scale - weight * vapor, scale - weight * _RATING_VAPOR_MBAR
    return actual / rated if actual > 0 and rated > 0 else None


def condensing_factor(pressure: float, gas_vapor_pressure: float, seal_temperature: float) -> float:
    """Capacity on saturated air against that on dry air.

    Our own fit to the ten points that the book quotes from its appendices 3 to 9. Example 8 reads 1.75:

    >>> round(condensing_factor(75, 55.3, 288.7), 2)
    1.85
    """
    share = max(0.71 - 0.0055 * (seal_temperature - ZERO_CELSIUS), 0)
    return 1 / (1 - min(share, 1) * gas_vapor_pressure / pressure)


def density_power_factor(specific_gravity: float) -> float:
    """Power against that with water, within DENSITY_RANGE (section 3.4)."""
    return math.sqrt(specific_gravity)


def viscosity_capacity_factor(viscosity: float) -> float:
    """Capacity with the liquid over capacity with water, within VISCOSITY_RANGE (section 3.5)."""
    return 1 - 0.01 * viscosity / _WATER_VISCOSITY


def viscosity_power_factor(viscosity: float) -> float:
    """Power against that with water. The book gives 0.01 to 0.02; the higher protects the motor."""
    return 1 + 0.02 * viscosity / _WATER_VISCOSITY


def viscosity_flow_factor(viscosity: float) -> float:
    """Seal flow against that with water (section 3.5)."""
    return 1 - 0.015 * viscosity / _WATER_VISCOSITY


def temperature_rise(heat: float, flow: float, specific_gravity: float, specific_heat: float) -> float:
    """Rise (K) of a flow (m³/s) that takes up heat (W). Example 13: 13.5 hp warms 10 gpm by 6.2 °F.

    >>> round(1.8 * temperature_rise(HEAT_TO_LIQUID * 10067, 6.309e-4, 1.0, 4187), 1)
    6.2
    """
    return heat / (flow * specific_gravity * WATER_DENSITY * specific_heat)


def makeup_flow(seal_flow: float, inlet: float, outlet: float, makeup: float) -> float:
    """Cool liquid needed in partial recirculation, from the three temperatures (section 5.2).

    >>> makeup_flow(10, 75, 85, 60)
    4.0
    """
    return seal_flow * (outlet - inlet) / (outlet - makeup)

"""Air pressure on site."""

from diagnose.units.si import ATMOSPHERE

_EARTH_RADIUS = 6_356_766.0
_LAPSE_OVER_SEA_LEVEL_TEMPERATURE = 0.0065 / 288.15
_EXPONENT = 5.255876


def site_pressure(altitude: float, sea_level: float = ATMOSPHERE) -> float:
    """Pressure (Pa) at an altitude (m), from a pressure that is corrected to sea level.

    U.S. Standard Atmosphere 1976, valid to 11 km. At 5,000 ft it gives 12.23 psia:

    >>> round(site_pressure(1524) / 6894.757, 2)
    12.23
    """
    height = _EARTH_RADIUS * altitude / (_EARTH_RADIUS + altitude)
    return float(sea_level * (1 - _LAPSE_OVER_SEA_LEVEL_TEMPERATURE * height) ** _EXPONENT)


def sea_level_equivalent(inlet: float, atmosphere: float) -> float:
    """The inlet pressure at sea level that has the same compression ratio.

    Sterling SIHI, Engineering Fundamentals, example 21 (in inHg absolute):

    >>> round(sea_level_equivalent(7.7, 20.7) / 3386.39, 2)
    11.13
    """
    return inlet * ATMOSPHERE / atmosphere

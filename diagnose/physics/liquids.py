"""Vapor pressure, density and viscosity against temperature."""

import math
from bisect import bisect_left
from collections.abc import Callable, Mapping, Sequence
from functools import partial
from typing import NamedTuple

from diagnose.units.si import CENTISTOKES, PSI, RANKINE, fahrenheit

Points = Sequence[tuple[float, float]]

REID_RANGE = (fahrenheit(0), fahrenheit(120))  # the span of AP-42's nomograph
_WALTHER_FLOOR = 2 * CENTISTOKES


class Curve(NamedTuple):
    """A property against temperature (K), and the range in which it holds. A constant has no range."""

    at: Callable[[float], float]
    span: tuple[float, float] | None = None


def gasoline_vapor_pressure(rvp: float, temperature: float, slope: float = 3.0) -> float:
    """True vapor pressure (Pa) from Reid vapor pressure (Pa). EPA AP-42, section 7.1.

    `slope` is that of the distillation curve at 10% evaporated: 3 for motor gasoline, 2 for avgas.
    AP-42's table 7.1-2 gives 5.2 psia for RVP 10 at 60 °F:

    >>> round(gasoline_vapor_pressure(10 * PSI, fahrenheit(60)) / PSI, 1)
    5.2
    """
    root, log_rvp = math.sqrt(slope), math.log(rvp / PSI)
    a = 15.64 - 1.854 * root - (0.8742 - 0.3280 * root) * log_rvp
    b = 8742 - 1042 * root - (1049 - 179.4 * root) * log_rvp
    return PSI * math.exp(a - b / (temperature / RANKINE))


def saybolt_seconds(viscosity: float) -> float:
    """Saybolt Universal seconds from kinematic viscosity (m²/s). ASTM D2161.

    >>> round(saybolt_seconds(10 * CENTISTOKES), 1)
    58.8
    """
    v = viscosity / CENTISTOKES
    return 4.6324 * v + (1 + 0.03264 * v) / ((3930.2 + 262.7 * v + 23.97 * v**2 + 1.646 * v**3) * 1e-5)


def from_saybolt(seconds: float) -> float:
    """Kinematic viscosity (m²/s) from Saybolt Universal seconds, by bisection of ASTM D2161."""
    low, high = 0.0, seconds * CENTISTOKES
    for _ in range(50):
        middle = (low + high) / 2
        low, high = (middle, high) if saybolt_seconds(middle) < seconds else (low, middle)
    return high


def interpolate(points: Points, x: float) -> float:
    """A straight line through the two nearest of some points in rising order.

    >>> interpolate([(0, 0), (10, 5), (20, 25)], 15)
    15.0
    """
    index = min(max(bisect_left(points, (x, -math.inf)), 1), len(points) - 1)
    (x0, y0), (x1, y1) = points[index - 1], points[index]
    return y0 + (y1 - y0) * (x - x0) / (x1 - x0)


def constant_curve(value: float) -> Callable[[float], float]:
    return partial(interpolate, [(0.0, value), (1.0, value)])


def linear_curve(points: Points) -> Callable[[float], float]:
    return partial(interpolate, points)


def vapor_curve(points: Points) -> Callable[[float], float]:
    """Through measured points, with ln P straight in 1/T (Clausius and Clapeyron)."""
    return partial(_reciprocal, [(-1 / temperature, math.log(value)) for temperature, value in points])


def _reciprocal(line: Points, temperature: float) -> float:
    return math.exp(min(interpolate(line, -1 / temperature), 100))


def viscosity_curve(points: Points) -> Callable[[float], float]:
    """Through measured points, by ASTM D341; below its 2 cSt, with ln ν straight in 1/T (Andrade)."""
    if min(value for _, value in points) < _WALTHER_FLOOR:
        return vapor_curve(points)
    return partial(_walther, [(math.log(t), math.log(math.log(v / CENTISTOKES + 0.7))) for t, v in points])


def _walther(line: Points, temperature: float) -> float:
    return (math.exp(math.exp(min(interpolate(line, math.log(temperature)), 4))) - 0.7) * CENTISTOKES


def ideal_blend(first: Mapping[str, Curve], second: Mapping[str, Curve], share: float) -> dict[str, Curve]:
    """Two like liquids, with `share` of the first by volume at 60 °F.

    Vapor pressure is the bubble point by Raoult's law, volumes add, and viscosity follows Arrhenius's rule.
    """
    parts = (first, second)
    masses = [
        s * part["specific_gravity"].at(fahrenheit(60)) for s, part in zip((share, 1 - share), parts, strict=True)
    ]
    moles = [mass / part["molar_mass"].at(0) for mass, part in zip(masses, parts, strict=True)]
    by_mass, by_mole = masses[0] / sum(masses), moles[0] / sum(moles)

    def mixed(name: str, rule: Callable[[float, float], float]) -> Curve:
        spans = [span for part in parts if (span := part[name].span)]
        span = (max(low for low, _ in spans), min(high for _, high in spans)) if spans else None
        return Curve(lambda t: rule(first[name].at(t), second[name].at(t)), span)

    return {
        "vapor_pressure": mixed("vapor_pressure", lambda a, b: by_mole * a + (1 - by_mole) * b),
        "molar_mass": mixed("molar_mass", lambda a, b: by_mole * a + (1 - by_mole) * b),
        "specific_gravity": mixed("specific_gravity", lambda a, b: 1 / (by_mass / a + (1 - by_mass) / b)),
        "viscosity": mixed("viscosity", lambda a, b: float(a**by_mole * b ** (1 - by_mole))),
    }


def oil_blend(first: Mapping[str, Curve], second: Mapping[str, Curve], share: float) -> dict[str, Curve]:
    """Two light oils, with `share` of the first by volume: volumes add, and viscosity follows Arrhenius's rule."""
    (heavy, light), (thick, thin) = ((first[name], second[name]) for name in ("specific_gravity", "viscosity"))
    return {
        "specific_gravity": Curve(lambda t: share * heavy.at(t) + (1 - share) * light.at(t), light.span),
        "viscosity": Curve(lambda t: float(thick.at(t) ** share * thin.at(t) ** (1 - share)), thin.span),
    }

"""Pure liquids by name, from the fits in Perry's Handbook and the VDI Heat Atlas.

A name matches only a table's own name or a CAS number, since a synonym index maps trade words to single compounds.
"""

import math
import re
from collections.abc import Callable
from functools import cache
from typing import Any

from diagnose.physics import tables
from diagnose.physics.liquids import Curve
from diagnose.units.si import WATER_DENSITY


def compact(name: str) -> str:
    """A name without the spaces and hyphens that writers place differently.

    >>> compact("Methyl ethyl ketone") == compact("methylethyl-ketone")
    True
    """
    return re.sub(r"[\s_\-]", "", name.casefold())


@cache
def names() -> dict[str, tuple[str, str]]:
    """Each compact name or CAS number, with the liquid's name and CAS number."""
    found: dict[str, tuple[str, str]] = {}
    for name, numbers in tables.load("compounds")["names"].items():
        for spelling in (name, re.sub(r" \(r\w+\)$", "", name)):
            found.setdefault(compact(spelling), (name, numbers[0]))
        found |= {compact(cas): (name, cas) for cas in numbers if compact(cas) not in found}
    return found


@cache
def properties(cas: str) -> dict[str, Curve]:
    """The curves that the tables have for a compound, in SI; density as specific gravity."""
    fits = tables.load("compounds")["fits"][cas]
    mass = fits.get("molar_mass", math.nan) / 1000
    wanted = {
        "vapor_pressure": ("vapor_pressure", 1.0),
        "density": ("specific_gravity", 1 / WATER_DENSITY),
        "molar_density": ("specific_gravity", mass / WATER_DENSITY),
        "molar_heat": ("specific_heat", 1e-3 / mass),
        "molar_latent_heat": ("latent_heat", 1 / mass),
    }
    curves = {name: _curve(fits[fit], scale) for fit, (name, scale) in wanted.items() if fit in fits}
    if "molar_mass" in fits:
        curves["molar_mass"] = Curve(lambda _: mass)
    if "dynamic_viscosity" in fits and "specific_gravity" in curves:
        curves["viscosity"] = _kinematic(_curve(fits["dynamic_viscosity"], 1.0), curves["specific_gravity"])
    return curves


def _kinematic(dynamic: Curve, gravity: Curve) -> Curve:
    lows, highs = zip(*(curve.span for curve in (dynamic, gravity) if curve.span), strict=True)
    return Curve(lambda t: dynamic.at(t) / (gravity.at(t) * WATER_DENSITY), (max(lows), min(highs)))


def _curve(fit: list[Any], scale: float) -> Curve:
    equation, low, high, *coefficients = fit
    return Curve(lambda t: scale * EQUATIONS[equation](t, *coefficients), (low, high))


def _short_of(critical: float, t: float) -> float:
    return max(1 - t / critical, 0.0)


def wagner(t: float, critical: float, pressure: float, *terms: float) -> float:
    """Vapor pressure (Pa): Wagner's equation in its 2.5, 5 form."""
    tau = _short_of(critical, t)
    return pressure * math.exp(sum(c * tau**n for c, n in zip(terms, (1, 1.5, 2.5, 5), strict=True)) / (1 - tau))


def ppds_density(t: float, critical: float, density: float, *terms: float) -> float:
    tau = _short_of(critical, t)
    return density + sum(c * math.pow(tau, n) for c, n in zip(terms, (0.35, 2 / 3, 1, 4 / 3), strict=True))


def ppds_viscosity(t: float, a: float, b: float, c: float, d: float, e: float) -> float:
    ratio = (c - t) / (t - d)
    return e * math.exp(math.cbrt(ratio) * (a + b * ratio))


def dippr_100(t: float, *terms: float) -> float:
    return sum(c * t**n for n, c in enumerate(terms))


def dippr_101(t: float, a: float, b: float, c: float, d: float, e: float) -> float:
    return math.exp(a + b / t + c * math.log(t) + d * math.pow(t, e))


def dippr_105(t: float, a: float, b: float, c: float, d: float) -> float:
    return a / math.pow(b, 1 + math.pow(_short_of(c, t), d))


def dippr_106(t: float, critical: float, a: float, *terms: float) -> float:
    return a * math.pow(_short_of(critical, t), dippr_100(t / critical, *terms))


EQUATIONS: dict[str, Callable[..., float]] = {
    equation.__name__: equation
    for equation in (wagner, ppds_density, ppds_viscosity, dippr_100, dippr_101, dippr_105, dippr_106)
}

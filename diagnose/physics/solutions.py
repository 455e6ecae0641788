"""Glycols, brines, acids and caustics in water, by their strength."""

from collections.abc import Callable
from functools import partial
from typing import Any

from diagnose.physics import liquids, tables
from diagnose.physics.liquids import Curve, Points
from diagnose.units.si import CENTISTOKES, ZERO_CELSIUS

_WATER_MOLAR_MASS = 18.015


def by_mass(by_volume: float, specific_gravity: float) -> float:
    """The share by mass of a liquid that is mixed with water by volume.

    >>> round(by_mass(0.5, 1.113), 3)  # 50/50 antifreeze
    0.527
    """
    return by_volume * specific_gravity / (by_volume * specific_gravity + 1 - by_volume)


def vapor_pressure(water: Curve, share: float, molar_mass: float) -> Curve:
    """Raoult's law, for a solute that does not evaporate. Ions lower it further, so for them it is an upper bound."""
    moles = (1 - share) / _WATER_MOLAR_MASS
    return Curve(partial(_scaled, water.at, moles / (moles + share / molar_mass)), water.span)


def _scaled(curve: Callable[[float], float], factor: float, temperature: float) -> float:
    return factor * curve(temperature)


def properties(name: str, share: float) -> tuple[dict[str, Curve], float | None]:
    """The curves at a share by mass, and the freezing point. Beyond the tables there are none."""
    table = {
        int(percent) / 100: entry for percent, entry in tables.load("solutions")["solutions"].get(name, {}).items()
    }
    above = min((listed for listed in table if listed >= share - 1e-9), default=None)
    if above is None:
        return {}, None
    below = max(listed for listed in table if listed <= share + 1e-9)
    weak, strong, part = table[below], table[above], (share - below) / (above - below) if above > below else 0.0
    freezes = (
        ZERO_CELSIUS + weak["freezes"] + part * (strong["freezes"] - weak["freezes"]) if "freezes" in weak else None
    )
    span = (freezes or ZERO_CELSIUS + weak["rows"][0][0], ZERO_CELSIUS + weak["rows"][-1][0])
    light, heavy = (liquids.linear_curve(_points(entry, 1, 1.0)) for entry in (weak, strong))
    curves = {"specific_gravity": Curve(lambda t: light(t) + part * (heavy(t) - light(t)), span)}
    if len(strong["rows"][0]) > 2:
        thin, thick = (liquids.vapor_curve(_points(entry, 2, CENTISTOKES)) for entry in (weak, strong))
        curves["viscosity"] = Curve(lambda t: float(thin(t) * (thick(t) / thin(t)) ** part), span)
    return curves, freezes


def _points(entry: dict[str, Any], column: int, unit: float) -> Points:
    return [(ZERO_CELSIUS + row[0], row[column] * unit) for row in entry["rows"]]

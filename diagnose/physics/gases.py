"""Gas loads, leaks and pump-down. The examples are those of Sterling SIHI's Engineering Fundamentals."""

import math
from collections.abc import Iterable
from itertools import pairwise

from diagnose.physics.liquids import Points, interpolate
from diagnose.units.si import AIR_MOLAR_MASS, GAS_CONSTANT

_STEPS_PER_SEGMENT = 40


def actual_flow(mass_flow: float, pressure: float, temperature: float, molar_mass: float = AIR_MOLAR_MASS) -> float:
    """Volume flow (m³/s) of an ideal gas (kg/s) at a pressure (Pa) and temperature (K).

    Example 4: 45.9 lb/hr of air at 2 inHg absolute and 100 °F is 161 ACFM.

    >>> round(actual_flow(45.9 * 0.45359 / 3600, 6772.8, 310.93) * 2118.88)
    161
    """
    return mass_flow / molar_mass * GAS_CONSTANT * temperature / pressure


def mass_flow(volume_flow: float, pressure: float, temperature: float) -> float:
    """Mass flow (kg/s) of air: the inverse of `actual_flow`."""
    return volume_flow / actual_flow(1, pressure, temperature)


def mean_molar_mass(parts: Iterable[tuple[float, float]]) -> float:
    """Of a mixture given as (mass flow, molar mass) pairs. Example 5:

    >>> round(mean_molar_mass([(3, 29), (1, 18), (5, 32), (2, 28)]), 1)
    28.4
    """
    masses, moles = zip(*((mass, mass / molar) for mass, molar in parts), strict=True)
    return float(sum(masses) / sum(moles))


def saturated_flow(dry_flow: float, pressure: float, vapor_pressure: float) -> float:
    """Volume flow of a gas with its vapor, by Dalton's law; the vapor pressure must be the lower.

    >>> round(saturated_flow(47.9, 75, 55.3))  # example 7
    182
    """
    return dry_flow * pressure / (pressure - vapor_pressure)


def vapor_carried(
    gas_flow: float, pressure: float, vapor_pressure: float, vapor_molar_mass: float, gas_molar_mass: float
) -> float:
    """Mass flow of vapor that a mass flow of saturated gas carries.

    >>> round(vapor_carried(20, 75, 55.3, 18, 29))  # example 13 prints 34.7 lb/hr
    35
    """
    return gas_flow * vapor_molar_mass / gas_molar_mass * vapor_pressure / (pressure - vapor_pressure)


def pump_down_time(volume: float, capacity: float, start: float, end: float, rise_rate: float = 0.0) -> float:
    """Time to pump a volume from one pressure to a lower one; infinite if the leak never allows it.

    `rise_rate` is how fast the pressure climbs in the isolated volume. Example 20, corrected:

    >>> round(pump_down_time(100, 120, 760, 50, 1), 2)
    2.28
    """
    floor = rise_rate * volume / capacity
    return volume / capacity * math.log((start - floor) / (end - floor)) if end > floor else math.inf


def pump_down_on_curve(volume: float, curve: Points, start: float, end: float, rise_rate: float = 0.0) -> float:
    """The same on a curve of (pressure, capacity) points, summed in short steps as in example 19."""
    corners = [start, *sorted((p for p, _ in curve if end < p < start), reverse=True), end]
    total = 0.0
    for high, low in pairwise(corners):
        steps = [high * (low / high) ** (n / _STEPS_PER_SEGMENT) for n in range(_STEPS_PER_SEGMENT + 1)]
        for top, bottom in pairwise(steps):
            capacity = interpolate(curve, min((top + bottom) / 2, curve[-1][0]))
            total += pump_down_time(volume, capacity, top, bottom, rise_rate)
    return total


def pump_down_capacity(volume: float, time: float, start: float, end: float, rise_rate: float = 0.0) -> float:
    """The average capacity that pumps a volume down in a stated time. Example 17:

    >>> round(pump_down_capacity(100, 2.25, 760, 50), 2)
    120.95
    """
    low = volume / time * math.log(start / end)
    high = low + rise_rate * volume / end
    for _ in range(50):
        middle = (low + high) / 2
        too_slow = pump_down_time(volume, middle, start, end, rise_rate) > time
        low, high = (middle, high) if too_slow else (low, middle)
    return high

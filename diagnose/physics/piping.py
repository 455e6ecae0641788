"""Static head and friction in a full pipe."""

import math

from diagnose.units.si import GRAVITY, WATER_DENSITY

LAMINAR_BELOW = 2040.0  # Avila and others, Science 333 (2011), as the `fluids` library has it
TURBULENT_ABOVE = 4000.0


def column_pressure(height: float, specific_gravity: float) -> float:
    """Pressure (Pa) under a column (m) of liquid.

    Computing Suction & Discharge Conditions: 10 ft of gasoline is 6.4 inHg.

    >>> round(column_pressure(3.048, 0.72) / 3386.39, 1)
    6.3
    """
    return height * specific_gravity * WATER_DENSITY * GRAVITY


def column_height(pressure: float, specific_gravity: float) -> float:
    """The height (m) of liquid that a pressure (Pa) holds up."""
    return pressure / column_pressure(1, specific_gravity)


def velocity(flow: float, bore: float) -> float:
    """Mean velocity (m/s) of a flow (m³/s) in a round bore (m)."""
    return flow / (math.pi / 4 * bore**2)


def reynolds(flow: float, bore: float, viscosity: float) -> float:
    """Reynolds number, with kinematic viscosity in m²/s."""
    return velocity(flow, bore) * bore / viscosity


def friction_factor(reynolds_number: float, relative_roughness: float) -> float:
    """Darcy friction factor: 64/Re in laminar flow, otherwise Colebrook's equation (1939).

    `fluids` has the same function, and the tests hold this one to it. It would bring NumPy and SciPy.

    >>> round(friction_factor(1e5, 1e-4), 5)
    0.01851
    """
    if reynolds_number < LAMINAR_BELOW:
        return 64 / reynolds_number
    inverse_root = 7.0
    for _ in range(12):
        inverse_root = -2 * math.log10(relative_roughness / 3.7 + 2.51 * inverse_root / reynolds_number)
    return inverse_root**-2


def velocity_pressure(flow: float, bore: float, specific_gravity: float) -> float:
    """Velocity head as a pressure (Pa): what the liquid gives up to get moving (Bernoulli).

    >>> round(velocity_pressure(0.01, 0.1, 1.0))
    810
    """
    return specific_gravity * WATER_DENSITY * velocity(flow, bore) ** 2 / 2


def friction_loss(factor: float, length: float, bore: float, flow: float, specific_gravity: float) -> float:
    """Pressure (Pa) lost to friction, by Darcy and Weisbach."""
    return factor * length / bore * velocity_pressure(flow, bore, specific_gravity)


def minimum_submergence(flow: float, bore: float) -> float:
    """Depth (m) of liquid over an inlet that keeps a vortex from forming: D(1 + 2.3 Fr), ANSI/HI 9.8.

    >>> round(minimum_submergence(300 * 6.30902e-5, 4 * 0.0254) / 0.0254, 1)  # inches
    25.5
    """
    return bore * (1 + 2.3 * velocity(flow, bore) / math.sqrt(GRAVITY * bore))

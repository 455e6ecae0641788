"""Turn the hertz on a variable-speed drive into the shaft's speed."""

from collections.abc import Mapping
from typing import Any

from diagnose.units.kinds import Measure
from diagnose.units.quantities import Context

_MAINS = (50, 60)
_POLE_PAIRS = (1, 2, 3, 4)
_MOST_SLIP = 0.1  # our own judgement; small induction motors come near it


def mains_frequency(rated_speed: float) -> int | None:
    """That of an induction motor, which runs a little under 60 × frequency ÷ pairs of poles.

    >>> mains_frequency(2900), mains_frequency(1750), mains_frequency(640)
    (50, 60, None)
    """
    slips = [(1 - rated_speed * pairs / (60 * mains), mains) for mains in _MAINS for pairs in _POLE_PAIRS]
    return min(((slip, mains) for slip, mains in slips if 0 <= slip <= _MOST_SLIP), default=(0, None))[1]


def settle(values: dict[str, Any], contexts: Mapping[str, Context]) -> None:
    """A speed in hertz stays so until the rated speed says what they come to. Either way, there is a drive."""
    speed, rated = values.get("speed"), values.get("rated_speed")
    if not isinstance(speed, Measure):
        return
    context = contexts["speed"]
    if "variable_speed" not in values:
        values["variable_speed"] = "yes"
        context.notes.append("it is taken to be on a variable-speed drive")
    if isinstance(rated, float) and (mains := mains_frequency(rated)):
        values["speed"], context.span = rated * speed.value / mains, None
        context.notes.append(f"the rated speed is taken to be at {mains} Hz")
    elif not isinstance(rated, Measure):
        context.notes.append("to judge it, give the rated speed as the motor's own rpm, or as 50 Hz or 60 Hz")

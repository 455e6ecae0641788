"""Read a motor's current, which may be given for each of three phases."""

import re

from diagnose.errors import InputError
from diagnose.units.kinds import show
from diagnose.units.numbers import tidy
from diagnose.units.quantities import Context, magnitude, parse

_LEAD = re.compile(r"\b(?:[lt][123]\b|[uvwrst](?= ?[:=\d])|[abc](?= ?[:=])) ?[:=]? ?")
_READING = r"\d+(?:[.,]\d+)?(?: ?(?:amps?|a|fla)\b)?"
_BREAK = r" ?[/;|&-] ?|,? and |, | "
_SEVERAL = re.compile(rf"{_READING}(?:(?:{_BREAK}){_READING})+")
_BY_COMMAS = re.compile(r"(?:\d{1,2}(?:\.\d+)?,){2}\d{1,2}(?:\.\d+)?(?: ?(?:amps?|a))?")
_VOLTAGES = "a nameplate lists one current for each voltage; give the one for the voltage that it is wired for"


def parse_phases(text: str, context: Context, measured: bool) -> float | None:
    """The mean of three `measured` currents, which are kept in `context.phases`. None if there are not three.

    >>> parse_phases("L1 12, L2 12.5, L3 14.5 A", Context(), True)
    13.0
    """
    text = _LEAD.sub("", tidy(text))
    text = text.replace(",", " ") if _BY_COMMAS.fullmatch(text) else text
    readings = re.findall(_READING, text) if _SEVERAL.fullmatch(text) else []
    if not measured and ((readings and "/" in text) or len(readings) > 2):
        raise InputError(_VOLTAGES)
    if len(readings) > 3 or (len(readings) == 2 and "/" in text and not text.startswith("1/2")):
        raise InputError("give one current, or that of each of the three phases")
    if len(readings) != 3:
        return None
    context.phases = tuple(magnitude(parse(reading, "current", context)) for reading in readings)
    mean = sum(context.phases) / 3
    context.notes.append(f"the three phases are taken at their mean, {show(mean, 'current', 'us')}")
    return mean

"""Read a list of fittings. An angle or a size is never taken for a count."""

import re
from collections.abc import Mapping
from typing import Any

from diagnose.errors import InputError, quoted, suggestion
from diagnose.files.text import key
from diagnose.units.numbers import tidy
from diagnose.units.quantities import Context

Fittings = tuple[tuple[str, int], ...]

_COUNT_WORDS = ["no", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten", "eleven", "twelve"]
_COUNTS = {word: count for count, word in enumerate(_COUNT_WORDS)} | {"a": 1, "an": 1}
_SIZE = re.compile(r"""(?<![\d.])(?:(?:[0-3][ -])?\d+/\d+|\d+(?:\.\d+)?) ?(?:"|-?inch\b|-?in\b\.?|mm\b)|\bdn ?\d+""")
_ANGLE = re.compile(r"(?<![\d.])(\d+(?:\.\d+)?) ?-?(?:°|deg(?:ree)?s?\b\.?)|(?<![\d.])(90|45)(?='?s\b| |$)")
_COUNT_FIRST = re.compile(r"\(?(-?\d+(?:\.\d+)?)\)? ?(?:x(?![a-z])|×|-|ea\b\.?|off?\b)? ?(.*)")
_COUNT_LAST = re.compile(r"(.*?) ?(?:(?<![a-z])x|[×:=]|(?<= )\() ?(-?\d+(?:\.\d+)?)\)?")
_MOST_OF_A_FITTING = 500


def read_fittings(names: Mapping[str, str], answer: Any, context: Context) -> Fittings:
    """From `6 elbows, 1 gate valve`, a list of such items, a mapping of fitting to count, or `none`."""
    if isinstance(answer, Mapping):
        items = [f"{name}: {count}" for name, count in answer.items()]
    else:
        text = ", ".join(map(str, answer)) if isinstance(answer, list | tuple) else str(answer)
        items = [] if key(text) in ("none", "no", "0") else re.split(r"(?i)[,;+&\n]|\b(?:and|plus)\b", text)
    counts: dict[str, int] = {}
    for item in filter(None, map(str.strip, items)):
        name, count = _fitting(names, item, context)
        counts[name] = counts.get(name, 0) + count
    return tuple((name, count) for name, count in counts.items() if count)


def _fitting(names: Mapping[str, str], typed: str, context: Context) -> tuple[str, int]:
    item, sized = _SIZE.subn("", tidy(typed))
    if sized:
        context.notes.append("each fitting is taken to be of the pipe's own size")
    count, item = _counted(" ".join(item.split()))
    words = (
        key(re.sub(r"'s\b", "s", _ANGLE.sub(r"\1\2 ", item)))
        .strip("_")
        .replace("_s", "s", item.endswith(("0s", "5s", "'s")))
    )
    singular = re.sub(r"(?<![su])s(?=_|$)", "", words)
    name = next(filter(None, (_named(names, spelling) for spelling in (words, singular))), None)
    if name is None:
        near = suggestion(words, names) or f" Known: {', '.join(dict.fromkeys(names.values()))}."
        raise InputError(f"{quoted(typed)} is not a fitting that we know.{near}")
    if count is None and not _named(names, words):
        raise InputError(f"{quoted(typed)} does not say how many; write it like `3 x {name.replace('_', ' ')}`")
    if count is not None and (not 0 <= count <= _MOST_OF_A_FITTING or count != int(count)):
        raise InputError(f"{quoted(typed)} is not a possible count")
    return name, 1 if count is None else int(count)


def _counted(item: str) -> tuple[float | None, str]:
    """The count, if there is one, and the rest."""
    first, _, rest = item.partition(" ")
    if first in _COUNTS:
        return _COUNTS[first], rest
    if (found := _COUNT_LAST.fullmatch(item)) and (found[1].strip() in ("90", "45") or not found[1].strip().isdigit()):
        return float(found[2]), found[1]
    angled = _ANGLE.match(item) and not re.match(r"\d+ ?[x×] ", item)
    if not angled and (found := _COUNT_FIRST.fullmatch(item)):
        return float(found[1]), found[2]
    return None, item


def _named(names: Mapping[str, str], words: str) -> str | None:
    """Any bend is of 90° unless it says otherwise, so that angle can be left out of its name."""
    square = re.sub(r"^90_|_90$|(?<=_)90_", "", words)
    bend = names.get(square, "") if square != words else ""
    return names.get(words) or (bend if "elbow" in bend and "45" not in bend else None)

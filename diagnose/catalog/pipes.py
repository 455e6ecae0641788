"""Read pipe sizes and lists of fittings."""

import re
from collections.abc import Mapping
from typing import Any, NamedTuple

from diagnose.catalog import schema
from diagnose.errors import InputError, quoted, suggestion
from diagnose.files.text import key
from diagnose.units import si
from diagnose.units.kinds import System, figure, show
from diagnose.units.numbers import leading_number, tidy
from diagnose.units.quantities import Context, magnitude, parse, parse_number

Fittings = tuple[tuple[str, int], ...]

_WORDS = re.compile(r"\b(copper|tube|tubing|hose|steel|pipe|nominal|nps|npt|nb|type l)\b|(?<![a-z])(i\.?d|o\.?d)\b\.?")
_SCHEDULE = re.compile(r"\b(?:schedule|sched|sch)\.? ?(\d+s?)\b")
_DN = re.compile(r"dn ?(\d+)|(\d+) ?dn")
_LARGEST_OIL_LINE = 0.625  # the burner trade sizes copper up to here by its outside diameter
_BORE_RANGE = (0.002, 2.0)
_COUNT_WORDS = ["a", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten", "eleven", "twelve"]
_MOST_OF_A_FITTING = 500


class Pipe(NamedTuple):
    """`size` is in inches as its table lists it; None where the bore itself was given."""

    table: str
    label: str
    size: float | None
    bore: float
    roughness: float

    def describe(self, system: System) -> str:
        bore = show(self.bore, "bore", system)
        return f"{self.size:g} in {self.label} ({bore} bore)" if self.size else f"{self.label} of {bore} bore"


class Piping:
    def __init__(self, tables: dict[str, schema.PipeTable], fittings: dict[str, schema.Fitting]) -> None:
        self.tables = tables
        self.fittings = fittings
        self._fitting_names = {alias: name for name, f in fittings.items() for alias in (name, *f.aliases)}

    def pipe(self, text: str, context: Context) -> Pipe:
        """Nominal size in schedule 40 steel, unless the text says copper, tube, hose, ID or a schedule."""
        text = tidy(text)
        words = {(a or b).replace(".", "") for a, b in _WORDS.findall(text)}
        schedule = _SCHEDULE.search(text)
        size_text = _WORDS.sub("", _SCHEDULE.sub("", text)).strip(" ,()")
        if dn := _DN.fullmatch(size_text):
            size_text = f"{dn[1] or dn[2]} mm"
        length = magnitude(parse(size_text, "bore", context))
        if not _BORE_RANGE[0] <= length <= _BORE_RANGE[1]:
            raise InputError("no pipe has that size")
        tube = bool(words & {"copper", "tube", "tubing", "od", "type l"})
        if words & {"id", "hose"}:
            return self._by_bore("hose" if "hose" in words else "tube" if tube else "steel", length)
        inches = round(length / si.INCH, 3)
        metric = not re.search(r'in|"', size_text) and (size_text[-1] == "m" or context.system == "metric")
        if tube:
            return self._tube(words, length, inches, metric, context)
        if metric:
            inches = self.tables["steel"].metric.get(round(length * 1000), inches)
        pipe = self._listed("steel", inches)
        return _scheduled(pipe, schedule[1]) if schedule and schedule[1] != "40" else pipe

    def _tube(self, words: set[str], length: float, inches: float, metric: bool, context: Context) -> Pipe:
        if metric:
            wall = 0.001 if length <= 0.028 else 0.0015
            if length <= 3 * wall:
                raise InputError("no tube has that size")
            context.notes.append(f"it is taken as the outside diameter, with a {wall * 1000:g} mm wall")
            return self._by_bore("tube", length - 2 * wall)
        nominal = "copper" in words and inches > _LARGEST_OIL_LINE and inches in self.tables["copper"].bores
        if "type l" in words or (nominal and "od" not in words):
            return self._listed("copper", inches)
        if "od" not in words:
            context.notes.append("it is taken as the outside diameter; write `type L` for a nominal size")
        return self._listed("tube", inches)

    def _by_bore(self, name: str, bore: float) -> Pipe:
        label = {"steel": "steel pipe", "tube": "tube"}.get(name, name)
        return Pipe(name, label, None, bore, parse_number(self.tables[name].roughness, "length"))

    def _listed(self, name: str, inches: float) -> Pipe:
        table = self.tables[name]
        if inches not in table.bores:
            near = sorted(sorted(table.bores, key=lambda size: abs(size - inches))[:2])
            raise InputError(
                f"{table.label} is not made in that size; the nearest are {near[0]:g} and {near[1]:g} in. "
                "For a measured bore, add `ID`"
            )
        return self._by_bore(name, table.bores[inches] * si.INCH)._replace(label=table.label, size=inches)

    def larger(self, pipe: Pipe) -> list[Pipe]:
        """The standard sizes above this one, smallest first."""
        name = pipe.table if self.tables[pipe.table].bores else "steel"
        sizes = [self._listed(name, size) for size in sorted(self.tables[name].bores)]
        return [other for other in sizes if other.bore > 1.05 * pipe.bore and other.size != pipe.size]

    def read_fittings(self, answer: Any) -> Fittings:
        """From `6 elbows, 1 gate valve`, a list of such items, a mapping of fitting to count, or `none`."""
        if isinstance(answer, Mapping):
            items = [f"{count} x {name}" for name, count in answer.items()]
        else:
            text = ", ".join(map(str, answer)) if isinstance(answer, list | tuple) else str(answer)
            items = [] if key(text) in ("none", "no", "0") else re.split(r",|;|\+|&|\band\b", tidy(text))
        counts: dict[str, int] = {}
        for item in filter(None, (tidy(item) for item in items)):
            name, count = self._fitting(item)
            counts[name] = counts.get(name, 0) + count
        return tuple((name, count) for name, count in counts.items() if count)

    def _fitting(self, item: str) -> tuple[str, int]:
        first, _, rest = item.partition(" ")
        count, name = 1.0, item
        if self._named(item):
            pass  # "45 elbow" is one fitting, not forty-five
        elif first in _COUNT_WORDS:
            count, name = max(_COUNT_WORDS.index(first), 1), rest
        elif found := re.fullmatch(r"(-?[\d.]+) ?[x×]? ?(.*)", item):
            count, name = leading_number(found[1]).value, found[2]
        elif found := re.fullmatch(r"(.+?) ?[x×:] ?(\d+)", item):
            count, name = float(found[2]), found[1]
        if not 0 <= count <= _MOST_OF_A_FITTING or count != int(count):
            raise InputError(f"{figure(count)} is not a possible count of {quoted(name)}")
        if fitting := self._named(name):
            return fitting, int(count)
        near = suggestion(key(name), self._fitting_names) or f" Known: {', '.join(self.fittings)}."
        raise InputError(f"{quoted(name)} is not a fitting that we know.{near}")

    def _named(self, text: str) -> str | None:
        name = key(re.sub(r"°|\bdeg(?:rees?)?\b\.?", " ", text))
        return self._fitting_names.get(name) or self._fitting_names.get(name.removesuffix("s"))

    def fitting_length(self, name: str, pipe: Pipe) -> float:
        fitting = self.fittings[name]
        feet = fitting.feet.get(pipe.size or 0) if pipe.table == "steel" else None
        return feet * si.FOOT if feet else fitting.diameters * pipe.bore


def _scheduled(pipe: Pipe, schedule: str) -> Pipe:
    from fluids.piping import nearest_pipe

    try:
        bore = float(nearest_pipe(NPS=pipe.size, schedule=schedule.upper())[1])
    except ValueError:
        raise InputError(f"that size is not made in schedule {schedule}") from None
    return pipe._replace(label=f"schedule {schedule} steel", bore=bore)

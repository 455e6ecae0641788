"""Read pipe sizes."""

import re
from typing import NamedTuple

from diagnose.catalog import schema
from diagnose.errors import InputError
from diagnose.physics import tables
from diagnose.units import si
from diagnose.units.kinds import System, show
from diagnose.units.numbers import tidy
from diagnose.units.quantities import Context, magnitude, parse, parse_number

_MATERIALS = {
    "steel": "steel|iron|galvanized|galvanised|galv|stainless|black iron|ss",
    "copper": "copper|cu|type l",
    "tube": "tube|tubing",
    "hose": "hose|rubber|lay-?flat|flex",
    "plastic": "pvc|upvc|pvc-u|cpvc|abs|plastic",
    "poly": "poly|polyethylene|polythene|polypipe|hdpe|mdpe|pe(?: ?(?:80|100))?|alkathene",
    "pex": "pex(?:-?[abc])?",
    "id": r"i\.?d\.?|bore",
    "od": r"o\.?d\.?",
    "idle": "pipe|line|nominal|nps|npt|nb|bsp|ips|dia|diameter",
}
_WORDS = re.compile("(?<![a-z])(?:" + "|".join(f"(?P<{n}>{w})" for n, w in _MATERIALS.items()) + ")(?![a-z])")
_SCHEDULE = re.compile(r"\b(?:schedule|sched|sch)\.? ?(\d+s?)\b")
_DN = re.compile(r"dn ?(\d+)|(\d+) ?dn")
_KINDS_OF_PIPE = ("steel", "copper", "hose", "plastic", "poly", "pex")
_WALL_RATIOS = {"plastic": 21, "poly": 11, "pex": 9}  # outside diameter to wall: the commonest pressure classes
_LARGEST_OIL_LINE = 0.625  # the burner trade sizes copper up to here by its outside diameter
_BORE_RANGE = (0.002, 2.0)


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
        self.fitting_names = {alias: name for name, f in fittings.items() for alias in (name, *f.aliases)}

    def pipe(self, text: str, context: Context) -> Pipe:
        """Nominal size in schedule 40 steel, unless the text names another material, a schedule, ID or OD."""
        text = tidy(text)
        words = {found.lastgroup or "" for found in _WORDS.finditer(text)} | ({"type l"} if "type l" in text else set())
        schedule, material = _SCHEDULE.search(text), _material(words)
        size_text = " ".join(_WORDS.sub("", _SCHEDULE.sub("", text)).strip(" ,()ø⌀").split())
        if dn := _DN.fullmatch(size_text):
            size_text = f"{dn[1] or dn[2]} mm"
        length = magnitude(parse(size_text, "bore", context, lambda size: magnitude(size) <= _BORE_RANGE[1]))
        if not _BORE_RANGE[0] <= length <= _BORE_RANGE[1]:
            raise InputError("no pipe has that size")
        if schedule and (material not in ("steel", "plastic") or words & {"id", "od"}):
            raise InputError("a schedule goes only with a nominal size of steel or PVC")
        if "id" in words or material == "hose":
            return self._by_bore("tube" if material == "copper" else material, length)
        inches = round(length / si.INCH, 3)
        metric = not re.search(r'in|"', size_text) and (size_text[-1] == "m" or context.system == "metric")
        if material in ("copper", "tube"):
            return self._tube(words | {material}, length, inches, metric, context)
        if material in _WALL_RATIOS and ((metric and not dn and not schedule) or "od" in words):
            wall = length / _WALL_RATIOS[material]
            context.notes.append(f"it is taken as the outside diameter, with a {wall * 1000:.1f} mm wall")
            return self._by_bore(material, length - 2 * wall)
        pipe = self._listed(
            material, self.tables["steel"].metric.get(round(length * 1000), inches) if metric else inches
        )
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
        label = {"steel": "steel pipe", "plastic": "plastic pipe", "poly": "polyethylene", "pex": "PEX"}.get(name, name)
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

    def fitting_length(self, name: str, pipe: Pipe) -> float:
        fitting = self.fittings[name]
        feet = fitting.feet.get(pipe.size or 0) if pipe.table == "steel" else None
        return feet * si.FOOT if feet else fitting.diameters * pipe.bore


def _material(words: set[str]) -> str:
    """The name of its table."""
    kinds = [kind for kind in _KINDS_OF_PIPE if kind in words]
    if kinds == ["hose", "plastic"]:
        kinds = ["hose"]
    if len(kinds) > 1 or {"id", "od"} <= words:
        raise InputError("it names two kinds of pipe; keep the one that is true")
    if kinds == ["hose"] and "od" in words:
        raise InputError("give a hose by its bore")
    if words & {"tube", "od"} and kinds in ([], ["steel"]):
        return "tube"
    return kinds[0] if kinds else "steel"


def _scheduled(pipe: Pipe, schedule: str) -> Pipe:
    bore = tables.load("pipes")["bores"].get(schedule.upper(), {}).get(f"{pipe.size:g}")
    if bore is None:
        raise InputError(f"that size is not made in schedule {schedule}")
    return pipe._replace(label=pipe.label.replace("schedule 40", f"schedule {schedule}"), bore=bore / 1000)

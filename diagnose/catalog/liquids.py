"""Liquids by name: those in knowledge/ first, then the pure chemicals."""

from collections.abc import Callable, Mapping
from functools import cached_property, lru_cache
from typing import NamedTuple

from diagnose.catalog import blends, schema
from diagnose.errors import InputError, is_slip
from diagnose.files.text import key
from diagnose.physics import chemicals, liquids, solutions
from diagnose.physics.chemicals import compact
from diagnose.physics.liquids import Curve, Points
from diagnose.units import si
from diagnose.units.quantities import parse_number

_PROPERTIES: dict[str, tuple[str, Callable[[Points], Callable[[float], float]]]] = {
    "vapor_pressure": ("absolute", liquids.vapor_curve),
    "specific_gravity": ("number", liquids.linear_curve),
    "viscosity": ("viscosity", liquids.viscosity_curve),
    "specific_heat": ("specific_heat", liquids.linear_curve),
    "latent_heat": ("latent_heat", liquids.linear_curve),
    "molar_mass": ("molar_mass", liquids.linear_curve),
}
_OR = " or "
_ROOM_TEMPERATURE = si.fahrenheit(68)


class Reid(NamedTuple):
    """How a gasoline's vapor pressure follows from its Reid number, and the numbers to assume."""

    slope: float
    seasons: dict[str, float]
    usual: float
    span: tuple[float, float]


class Liquid(NamedTuple):
    label: str
    source: str
    traits: frozenset[str]
    curves: Mapping[str, Curve]
    reid: Reid | None = None
    thickens_below: float | None = None
    note: str = ""
    dangers_known: bool = True


def compile_liquid(entry: schema.Liquid, source: str, ours: bool, like: Liquid | None) -> Liquid:
    """A pack's liquid may be toxic without saying so: its dangers are asked about."""
    span = tuple(parse_number(text, "temperature") for text in entry.range)
    curves = dict(like.curves) if like else {}
    for name, (kind, through) in _PROPERTIES.items():
        if (table := getattr(entry, name)) is not None:
            try:
                curves[name] = _curve(table, kind, through, span)
            except InputError as error:
                raise InputError(f"{name}: {error}") from None
    reid = None
    if entry.reid:
        low, high = (_positive(text, "rvp") for text in entry.reid.span)
        seasons = {season: _positive(text, "rvp") for season, text in entry.reid.seasons.items()}
        reid = Reid(entry.reid.slope, seasons, _positive(entry.reid.usual, "rvp"), (low, high))
    thickens = parse_number(entry.thickens_below, "temperature") if entry.thickens_below else None
    thickens = thickens or (like.thickens_below if like else None)
    return Liquid(
        entry.label, source, frozenset(entry.traits), curves, reid, thickens, entry.note, ours and bool(curves)
    )


def _positive(text: object, kind: str) -> float:
    value = parse_number(str(text), kind)
    if value <= 0:
        raise InputError(f"{text} must be above zero")
    return value


def _curve(
    table: object, kind: str, through: Callable[[Points], Callable[[float], float]], span: tuple[float, ...]
) -> Curve:
    if not isinstance(table, dict):
        return Curve(liquids.constant_curve(_positive(table, kind)))
    points = sorted({_positive(t, "temperature"): _positive(v, kind) for t, v in table.items()}.items())
    if len(points) < 2:
        raise InputError("give one value, or values at two or more temperatures")
    ends = (*span, points[0][0], points[-1][0])
    return Curve(through(points), (min(ends), max(ends)))


class Liquids:
    def __init__(
        self,
        tabled: dict[str, Liquid],
        aliases: dict[str, str],
        chemical_names: dict[str, str],
        chemical_traits: dict[str, list[str]],
        solutions: dict[str, schema.Solution],
    ):
        self.chemical_traits = chemical_traits
        self.tabled = tabled
        self.aliases = aliases
        self.chemical_names = chemical_names
        self.solutions = solutions
        self._spellings = {compact(spelling): name for spelling, name in aliases.items()}
        self._trade = {compact(trade): name for trade, name in chemical_names.items()}
        self._solutes = {compact(alias): name for name, entry in solutions.items() for alias in (name, *entry.aliases)}

    def identify(self, text: str) -> str:
        return self.read(text, [])

    def read(self, text: str, notes: list[str]) -> str:
        """The id of a named liquid. A name that is not exactly known is never taken for another."""
        if name := self._named(text) or blends.identify(text) or self._solution(text, notes):
            if name not in self.tabled and compact(name) in chemicals.names():
                notes.append(f"it is taken as the pure compound {name}, not as a solution or a mix")
            return name
        if (bare := blends.without_padding(text)) != text and (name := self._spellings.get(compact(bare))):
            return name
        slips = [name for name in self.names if is_slip(compact(text), compact(name))][:3]
        raise InputError(
            f"it is not a liquid that we know.{f' Did you mean {_OR.join(slips)}?' if slips else ''} For any other, "
            "answer `other` and give specific_gravity, viscosity and vapor_pressure"
        )

    def _named(self, text: str) -> str | None:
        spelling = compact(key(text))
        if spelling not in self._spellings or spelling in self._trade:
            spelling = compact(self._trade.get(spelling, spelling))
        if spelling in self._spellings or spelling not in chemicals.names():
            return self._spellings.get(spelling)
        name, cas = chemicals.names()[spelling]
        same = (compact(n) for n, number in chemicals.names().values() if number == cas)
        return next((self._spellings[n] for n in same if n in self._spellings), name)

    def _solution(self, text: str, notes: list[str]) -> str | None:
        solute, percent, basis = blends.strength(text)
        name = self._solutes.get(compact(solute))
        if name is None:
            return self._named(solute) if percent == 100 else None
        entry = self.solutions[name]
        if percent is None:
            percent = entry.usual
            notes.append(f"it is taken as {percent:g}% {entry.label}; for another, give its name and strength")
        if basis == "volume" and not entry.mixed_at:
            raise InputError(f"give the strength of {entry.label} by weight")
        if other := next((n for n, (low, high) in entry.otherwise.items() if low <= percent <= high), None):
            return self._named(other)
        return blends.solution_id(name, percent, basis == "mass" and bool(entry.mixed_at))

    @cached_property
    def names(self) -> list[str]:
        pure = sorted({name for name, _ in chemicals.names().values()}, key=lambda name: (len(name), name))
        solutes = (alias for entry in self.solutions.values() for alias in entry.aliases)
        return list(dict.fromkeys([*self.aliases, *solutes, *self.chemical_names, *pure]))

    def complete(self, text: str) -> list[str]:
        """Names that match what has been typed so far: whole, then from the start, then anywhere."""
        typed = compact(text)
        matches = [name for name in self.names if typed in compact(name)]
        return sorted(matches, key=lambda name: (compact(name) != typed, not compact(name).startswith(typed)))

    def __getitem__(self, name: str) -> Liquid:
        """The liquid with this id."""
        if name in self.tabled:
            return self.tabled[name]
        return _made(self, name)

    def make(self, name: str) -> Liquid:
        if share := blends.propane_share(name):
            return self._lpg(share)
        if share := blends.biodiesel_share(name):
            return self._biodiesel(share)
        if dissolved := blends.solution_of(name):
            return self._dissolved(*dissolved)
        curves = chemicals.properties(chemicals.names()[compact(name)][1])
        vapor = curves["vapor_pressure"]
        melts, critical = vapor.span or (0, 0)
        at_room = vapor.at(min(max(_ROOM_TEMPERATURE, melts), critical))
        traits = {"flammable"}  # the tables do not say, so the safe side is taken
        if at_room > si.ATMOSPHERE:
            traits.add("liquefied")
        if at_room > si.PSI:
            traits.add("volatile")
        traits |= {trait for trait, parts in self.chemical_traits.items() if any(part in name for part in parts)}
        return Liquid(
            name, "Perry's Handbook or the VDI Heat Atlas", frozenset(traits), curves, None, melts, dangers_known=False
        )

    def _lpg(self, share: float) -> Liquid:
        propane, butane = self.tabled["propane"], self.tabled["butane"]
        return propane._replace(
            label=f"LPG of {share:.0%} propane",
            source=f"{propane.source}, mixed by Raoult's law",
            curves=liquids.ideal_blend(propane.curves, butane.curves, share),
            note="The shares of propane and butane are taken to be by liquid volume.",
        )

    def _biodiesel(self, share: float) -> Liquid:
        neat, diesel = self.tabled["b100"], self.tabled["diesel"]
        clouds = share * (neat.thickens_below or 0) + (1 - share) * (diesel.thickens_below or 0)
        return diesel._replace(
            label=f"B{share * 100:.0f} biodiesel blend",
            source=f"{neat.source}, mixed in proportion",
            curves={**diesel.curves, **liquids.oil_blend(neat.curves, diesel.curves, share)},
            thickens_below=clouds,
        )

    def _dissolved(self, solute: str, percent: float, by_weight: bool) -> Liquid:
        """Where the tables end, its dangers are still known, and its figures are asked for."""
        entry, share = self.solutions[solute], percent / 100
        by_volume = entry.mixed_at if not by_weight else None
        share = solutions.by_mass(share, by_volume) if by_volume else share
        curves, freezes = solutions.properties(solute, share)
        if entry.molar_mass and share < 1:
            water = self.tabled["water"].curves["vapor_pressure"]
            curves["vapor_pressure"] = solutions.vapor_pressure(water, share, entry.molar_mass)
        label = f"{percent:g}% {entry.label} by {'volume' if by_volume else 'weight'}"
        note = f"The liquid is taken as {label} in water."
        return Liquid(label, entry.source, frozenset([*entry.traits, "aqueous"]), curves, None, freezes, note)


@lru_cache(maxsize=64)
def _made(known: Liquids, name: str) -> Liquid:
    return known.make(name)

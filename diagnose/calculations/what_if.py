"""Watch the margin move when a value changes. The case itself is never altered."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from diagnose.calculations.calculation import Calculation
from diagnose.calculations.display import budget, margin_of
from diagnose.calculations.remedies import moved
from diagnose.calculations.results import Bar, Margin
from diagnose.calculations.uncertainty import recompute, spread
from diagnose.catalog.model import Catalog
from diagnose.facts.case import Case, read_case
from diagnose.units.kinds import KINDS, System, convert

_HALF_SPAN = 20.0  # kelvin either side of today


@dataclass(frozen=True)
class Plot:
    """Margin against temperature, in the user's units."""

    label: str
    points: list[tuple[float, float]]
    today: tuple[float, float]
    units: tuple[str, str]


@dataclass(frozen=True)
class Trial:
    margin: Margin
    budget: list[Bar]
    plot: Plot | None


class WhatIf:
    """Uses the calculated margin where there is one: a gauge reading cannot follow a change of lift."""

    def __init__(self, catalog: Catalog, facts: Mapping[str, Any], system: System) -> None:
        self.catalog, self.facts, self.system = catalog, dict(facts), system
        self.case = read_case(catalog, facts)
        calculation, family = Calculation(self.case), self.case.scope.family
        names = [name for name in (family.plotted if family else ()) if calculation.maybe(name) is not None]
        self.name = names[0] if names else None
        used = {f for worked in calculation.behind(*names[:1]).values() for f in worked.inputs}
        self.inputs = [fact for fact in self.case.scope.questions if fact in used]

    def trial(self, changes: Mapping[str, Any], columns: int = 41) -> Trial | None:
        """The margin with some answers replaced; None if it cannot be computed."""
        case = read_case(self.catalog, {**{f: a for f, a in self.facts.items() if self._keeps(f)}, **changes})
        if family := case.scope.family:
            old, new = (c.values.get(family.temperature) for c in (self.case, case))
            if old and new:
                case = case.changed({f: v for f, v in self._warmed(self.case, new).items() if f not in changes})
        calculation = Calculation(case)
        if self.name is None or family is None or calculation.maybe(self.name) is None:
            return None
        for bar in family.budget:
            calculation.maybe(bar.value)
        margin = margin_of(calculation, self.name, spread(calculation, self.name), self.system)
        plot = self._plot(case, self.name, family.temperature, columns)
        return Trial(margin, budget(calculation, self.system), plot)

    def _keeps(self, fact: str) -> bool:
        """Today's gauges are left out unless the margin is made from them."""
        return fact in self.inputs or not self.catalog.questions[fact].normal

    @staticmethod
    def _warmed(case: Case, temperature: float) -> dict[str, Any]:
        """Another temperature, with the temperatures that its remedies say move along with it."""
        fact = case.scope.family.temperature if case.scope.family else ""
        shifts = [
            s for remedy in case.scope.remedies.values() if remedy.entry.fact == fact for s in remedy.entry.shifts
        ]
        return moved(case, fact, case.values[fact], temperature, [], shifts)

    def _plot(self, case: Case, name: str, fact: str, columns: int) -> Plot | None:
        if fact not in case.values:
            return None
        entry, today = case.scope.values[name], case.values[fact]

        def point(temperature: float) -> tuple[float, float] | None:
            margin = recompute(case, self._warmed(case, temperature), name)
            shown = convert(temperature, "temperature", self.system)
            return None if margin is None else (shown, convert(margin, entry.kind, self.system))

        steps = (point(today + _HALF_SPAN * (2 * n / (columns - 1) - 1)) for n in range(columns))
        units = (KINDS["temperature"].symbol(self.system), KINDS[entry.kind].symbol(self.system))
        now = point(today)
        return Plot(entry.label, [step for step in steps if step], now, units) if now else None

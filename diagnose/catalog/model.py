"""The compiled catalog, and the part of it that one pump family sees."""

import re
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any, TypeVar

from diagnose.catalog import schema
from diagnose.catalog.conditions import Clause, Condition, Known, truth
from diagnose.catalog.liquids import Liquids
from diagnose.catalog.pipes import Piping
from diagnose.catalog.places import Origin

PLACEHOLDER = re.compile(r"\{([^{}]*)\}")
T = TypeVar("T")


@dataclass(eq=False, repr=False)
class Trigger:
    """What a rule and a reading share: when it applies, and why."""

    when: Condition
    unless: Condition
    names: tuple[str, ...]
    source: str
    pack: str

    def fires(self, known: Known) -> bool:
        return truth(self.when, known) is True and truth(self.unless, known) is not True


@dataclass(eq=False, repr=False)
class Rule(Trigger):
    entry: schema.Rule
    then: dict[str, str]
    signal: str


@dataclass(eq=False, repr=False)
class Reading(Trigger):
    entry: schema.Reading
    target: str
    word: str


@dataclass(eq=False, repr=False)
class Remedy:
    entry: schema.Remedy
    until: Clause
    edge: Clause
    unless: Condition
    source: str


@dataclass(eq=False, repr=False)
class Scope:
    """The questions, causes and rules of one family. With no family, those that hold for every pump."""

    catalog: "Catalog"
    name: str
    family: schema.Family | None
    questions: dict[str, schema.Question]
    values: dict[str, schema.Value]
    causes: dict[str, schema.Cause]
    rules: list[Rule]
    readings: list[Reading]
    remedies: dict[str, Remedy]
    _memo: dict[Any, Any] = field(default_factory=dict)

    def weighs(self, rule: Rule) -> dict[str, str]:
        """The part of a rule's `then` that applies to this family."""
        return {name: step for name, step in rule.then.items() if name in self.causes or name == schema.ANOTHER_FAULT}

    def memo(self, make: Callable[["Scope"], T]) -> T:
        """Something built once from this scope, such as a compiled rule network."""
        if make not in self._memo:
            self._memo[make] = make(self)
        result: T = self._memo[make]
        return result


@dataclass(eq=False, repr=False)
class Catalog:
    families: dict[str, schema.Family]
    questions: dict[str, schema.Question]
    values: dict[str, schema.Value]
    causes: dict[str, schema.Cause]
    tools: dict[str, schema.Tool]
    sources: dict[str, schema.Source]
    piping: Piping
    origins: dict[tuple[str, str], Origin]
    disabled: set[tuple[str, str]]
    version: str
    liquids: Liquids = field(default_factory=lambda: Liquids({}, {}, {}))
    thresholds: dict[str, tuple[float, schema.Threshold]] = field(default_factory=dict)
    pump_limits: dict[str, tuple[list[tuple[float, float]], str]] = field(default_factory=dict)
    value_sources: dict[str, str] = field(default_factory=dict)
    ranges: dict[str, tuple[float, float]] = field(default_factory=dict)
    rules: dict[str, Rule] = field(default_factory=dict)
    readings: dict[str, Reading] = field(default_factory=dict)
    remedies: dict[str, Remedy] = field(default_factory=dict)
    conditions: dict[str, Condition] = field(default_factory=dict)
    _scopes: dict[str, Scope] = field(default_factory=dict)

    def threshold(self, name: str) -> float:
        return self.thresholds[name][0]

    def cause_title(self, name: str) -> str:
        """A stored case may name a cause whose pack is not loaded; its id then stands in."""
        return self.causes[name].title if name in self.causes else name

    def holds(self, when: list[schema.Clause], known: Known) -> bool | None:
        """Evaluate the condition of a question, a family or a piece of advice."""
        return truth(self.conditions[repr(when)], known) if when else False

    def scope(self, name: str) -> Scope:
        if name not in self._scopes:
            self._scopes[name] = self._narrow(name)
        return self._scopes[name]

    def _narrow(self, name: str) -> Scope:
        def applies(pumps: Any) -> bool:
            return not pumps or name in pumps

        return Scope(
            self,
            name,
            self.families.get(name),
            {n: _worded(q, name) for n, q in self.questions.items() if applies(q.pumps) or not name},
            {n: value for n, value in self.values.items() if applies(value.pumps) or not name},
            {n: cause for n, cause in self.causes.items() if name and applies(cause.pumps)},
            [rule for rule in self.rules.values() if applies(rule.entry.pumps)],
            [reading for reading in self.readings.values() if applies(reading.entry.pumps)],
            {n: remedy for n, remedy in self.remedies.items() if name and applies(remedy.entry.pumps)},
        )


def _worded(question: schema.Question, family: str) -> schema.Question:
    variant = question.variants.get(family)
    if variant is None:
        return question
    changes = {name: getattr(variant, name) for name in variant.model_fields_set}
    return question.model_copy(update=changes | {"choices": question.choices | variant.choices})

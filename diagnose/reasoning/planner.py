"""Choose the next step: the one that tells most about the open hypotheses per minute.

The rules are the only model. For each answer a step could bring, the rules that would then fire say
how much likelier that answer is under one cause than another, and from that follows the expected
information. Readings that only pay together are valued as one step.
"""

import math
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from diagnose.catalog.conditions import clause_truth
from diagnose.catalog.model import Reading, Rule, Scope, Trigger
from diagnose.reasoning.calculation import Missing
from diagnose.reasoning.ranking import Ranking, joint_weights, signal_weights
from diagnose.reasoning.situation import Situation, interpret

Outcome = tuple[tuple[str, Any], ...]

_HYPOTHESES = 40
_CHANCE_OF_NOTHING = 0.3  # that a group of readings fires no rule, against 1 for a healthy result


@dataclass(frozen=True)
class Option:
    """Facts to ask in turn, the bits they are expected to tell, and what they cost."""

    facts: tuple[str, ...]
    bits: float
    minutes: float
    costly: bool
    rate: float


class _Index:
    """Which rules and readings each name can affect."""

    def __init__(self, scope: Scope) -> None:
        self.rules: dict[str, list[Rule]] = defaultdict(list)
        self.triggers: dict[str, list[Trigger]] = defaultdict(list)
        self.readings: dict[str, list[Reading]] = defaultdict(list)
        self.targets: dict[str, set[str]] = defaultdict(set)
        for rule in scope.rules:
            for name in rule.names if rule.then.keys() & scope.causes.keys() else ():
                self.rules[name].append(rule)
                self.triggers[name].append(rule)
        for reading in scope.readings:
            self.readings[reading.target].append(reading)
            for name in reading.names:
                self.targets[name].add(reading.target)
                self.triggers[name].append(reading)


class Planner:
    def __init__(self, situation: Situation, ranking: Ranking, stopped: bool) -> None:
        self.situation = situation
        self.ranking = ranking
        self.stopped = stopped
        self.scope = situation.case.scope
        self.index = self.scope.memo(_Index)
        likeliest = sorted(ranking.hypotheses.items(), key=lambda item: -item[1])[:_HYPOTHESES]
        self.hypotheses = [hypothesis for hypothesis, _ in likeliest]
        total = sum(share for _, share in likeliest)
        self.shares = [share / total for _, share in likeliest]
        self.fired = set(ranking.fired)
        self.tools_out = {self.scope.questions[name].tool for name in situation.case.values}
        self.askable = {name: None for name in self.scope.questions if self._can_ask(name)}
        self._odds: dict[Outcome, tuple[float, ...]] = {}

    def _can_ask(self, name: str) -> bool:
        question, known, catalog = self.scope.questions[name], self.situation.known, self.scope.catalog
        return not (
            self.situation.case.asked(name)
            or name in self.situation.readings
            or ("questions", name) in catalog.disabled
            or question.tool in known.get("missing_tools", ())
            or (question.running and self.stopped)
            or any(other in known for other in question.excludes)
            or (question.ask_when and not catalog.holds(question.ask_when, known))
            or catalog.holds(question.ask_unless, known)
        )

    def minutes(self, *facts: str) -> float:
        """The time for these facts, with that for fitting each tool not yet in use."""
        questions = [self.scope.questions[name] for name in facts]
        tools = {question.tool for question in questions} - self.tools_out - {""}
        return sum(q.minutes for q in questions) + sum(self.scope.catalog.tools[t].minutes for t in tools)

    def options(self) -> list[Option]:
        """Every step that would tell something, best first. Costly ones wait for the cheap ones."""
        number = self.scope.catalog.threshold
        bits = {facts: self._information(outcomes) for facts, outcomes in self._steps()}
        for facts in list(bits):  # a number says all that its word says, so it is asked for first
            reading = (self.scope.questions[facts[0]].number,)
            if len(facts) == 1 and bits.get(reading, 0) >= bits[facts] / 2 > 0:
                bits[reading] = max(bits[reading], bits.pop(facts))
        options = []
        for facts, told in bits.items():
            if told >= number("least_bits") / 10:
                minutes, costly = self.minutes(*facts), any(self.scope.questions[f].costly for f in facts)
                rate = told / (minutes + len(facts) * number("question_cost") / 60)
                options.append(Option(facts, told, minutes, costly, rate))
        return sorted(
            options, key=lambda o: (o.bits < number("least_bits"), o.costly, -round(o.rate, 9), o.facts)
        )

    def _steps(self) -> Iterator[tuple[tuple[str, ...], list[Outcome]]]:
        waits = {name: frozenset([name]) for name in self.askable if name in self.index.triggers}
        for name, failure in self.situation.calculation.failed.items():
            waits.pop(name, None)
            if (
                name in self.index.triggers
                and isinstance(failure, Missing)
                and failure.facts <= self.askable.keys()
            ):
                waits[name] = failure.facts
        waits = {name: facts for name, facts in waits.items() if name not in self.situation.known}
        witnesses = self._witnesses(waits)
        for group in dict.fromkeys(waits.values()):
            facts = tuple(name for name in self.askable if name in group)
            question = self.scope.questions[facts[0]]
            outcomes = [outcome for outcome, needs in witnesses.items() if needs <= group]
            if len(facts) > 1 or question.kind not in ("choice", "choices"):
                yield facts, [*outcomes, ()]
            elif question.kind == "choice":
                yield facts, [((facts[0], word),) for word in question.offer or question.choices]
            else:
                picks = [frozenset(), *(frozenset([word]) for word in question.offer or question.choices)]
                yield facts, [((facts[0], pick),) for pick in picks]

    def _witnesses(self, waits: dict[str, frozenset[str]]) -> dict[Outcome, frozenset[str]]:
        """For each open clause, values that would make it hold, and the facts those wait for."""
        known, found = self.situation.known, {}
        for trigger in dict.fromkeys(t for name in waits for t in self.index.triggers[name]):
            for clause in trigger.when:
                tests = [test for test in clause if test.name not in known]
                if all(test.name in waits for test in tests) and clause_truth(clause, known) is None:
                    outcome = tuple((t.name, t.witness(self._choices(t.name))) for t in tests)
                    found[outcome] = frozenset().union(*(waits[test.name] for test in tests))
        return found

    def _choices(self, name: str) -> list[str]:
        subject = self.scope.values.get(name) or self.scope.questions[name]
        return list(subject.choices)

    def _information(self, outcomes: list[Outcome]) -> float:
        """Mutual information, in bits, between the hypotheses and the outcome of a step."""
        rows = list(dict.fromkeys(self._odds_of(outcome) for outcome in outcomes))
        totals = [sum(column) for column in zip(*rows, strict=True)]
        bits = 0.0
        for row in rows if len(rows) > 1 else ():
            chances = [odds / total for odds, total in zip(row, totals, strict=True)]
            overall = sum(share * chance for share, chance in zip(self.shares, chances, strict=True))
            bits += sum(
                s * c * math.log2(c / overall) for s, c in zip(self.shares, chances, strict=True) if s * c
            )
        return bits

    def _odds_of(self, outcome: Outcome) -> tuple[float, ...]:
        """How likely an outcome is under each hypothesis, up to a common factor.

        A sign is taken to be usual under the cause it points to most, and rarer by its weight otherwise.
        """
        if not outcome:
            return (_CHANCE_OF_NOTHING,) * len(self.hypotheses)
        if outcome not in self._odds:
            shifts, rarity = [0.0] * len(self.hypotheses), 0.0
            for signal, rules in self._changed_signals(outcome).items():
                before, after = self.ranking.signals.get(signal, {}), signal_weights(self.scope, rules)
                new, old = joint_weights(after, self.hypotheses), joint_weights(before, self.hypotheses)
                shifts = [shift + a - b for shift, a, b in zip(shifts, new, old, strict=True)]
                rarity = max(rarity, max((w - before.get(c, 0.0) for c, w in after.items()), default=0.0))
            self._odds[outcome] = tuple(math.exp(max(min(shift - rarity, 50), -50)) for shift in shifts)
        return self._odds[outcome]

    def _changed_signals(self, outcome: Outcome) -> dict[str, list[Rule]]:
        """The signals that an outcome would change, each with the rules that would then fire."""
        changes = dict(outcome)
        if targets := sorted({t for name in changes for t in self.index.targets.get(name, ())}):
            readings = (reading for target in targets for reading in self.index.readings[target])
            words = interpret(readings, self.situation.observed | changes)
            changes |= {target: reading.word for target, reading in words.items()}
        known = self.situation.known | changes
        signals: dict[str, list[Rule]] = {}
        for rule in dict.fromkeys(rule for name in changes for rule in self.index.rules.get(name, ())):
            if (fires := rule.fires(known)) != (rule in self.fired):
                rules = signals.setdefault(rule.signal, list(self.ranking.by_signal.get(rule.signal, ())))
                (rules.append if fires else rules.remove)(rule)
        return signals

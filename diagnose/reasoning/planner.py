"""Choose the next step: the one expected to tell most about the open hypotheses per minute.

The rules are the only model. For each answer a step could bring, the rules that would then fire say
how much likelier that answer is under one cause than another, and from that follows the expected
information, which counts only as often as the step can be answered. Readings that only pay together
are valued as one step.
"""

import math
from collections import defaultdict
from collections.abc import Iterator
from operator import add, mul, sub, truediv
from typing import Any, NamedTuple

from diagnose.calculations.calculation import Missing
from diagnose.calculations.situation import Situation, interpret
from diagnose.catalog.model import Reading, Rule, Scope
from diagnose.catalog.schema import Question
from diagnose.reasoning.answerable import Chances
from diagnose.reasoning.gate import Gate
from diagnose.reasoning.ranking import Candidates, Ranking

Outcome = tuple[tuple[str, Any], ...]
Watchers = dict[Rule, list[frozenset[str]]]  # with the names that each clause of a rule needs

_HYPOTHESES = 32
_NEGLIGIBLE = 1e-4
_LOG_LIMIT = 50.0
_CHANCE_OF_NOTHING = 0.3  # that a group of readings fires no rule, against 1 for a healthy result


class Option(NamedTuple):
    """Facts to ask in turn, the bits they are expected to tell, and what they cost."""

    facts: tuple[str, ...]
    bits: float
    minutes: float
    costly: bool
    rate: float


class _Row(NamedTuple):
    odds: list[float]
    odds_times_log: list[float]


def _row(logs: list[float]) -> _Row:
    if min(logs) < -_LOG_LIMIT or max(logs) > _LOG_LIMIT:
        logs = [max(min(log, _LOG_LIMIT), -_LOG_LIMIT) for log in logs]
    odds = list(map(math.exp, logs))
    return _Row(odds, list(map(mul, odds, logs)))


class _Index:
    """Which rules and readings each name can affect, and a value that would pass each test."""

    def __init__(self, scope: Scope) -> None:
        self.rules: dict[str, Watchers] = defaultdict(dict)
        self._woken: dict[tuple[str, Any], Watchers] = {}
        self.readings: dict[str, list[Reading]] = defaultdict(list)
        self.targets: dict[str, set[str]] = defaultdict(set)
        weighing = [rule for rule in scope.rules if rule.entry.then]
        for rule in weighing:
            needs = [frozenset(test.name for test in clause) for clause in rule.when]
            for name in rule.names:
                self.rules[name][rule] = needs
        for reading in scope.readings:
            self.readings[reading.target].append(reading)
            for name in reading.names:
                self.targets[name].add(reading.target)
        self.tested = self.rules.keys() | self.targets.keys()
        subjects: dict[str, Any] = scope.catalog.questions | scope.catalog.values
        self.clauses = [
            [(test, (test.name, test.witness(list(subjects[test.name].choices)))) for test in clause]
            for clause in dict.fromkeys(c for trigger in (*weighing, *scope.readings) for c in trigger.when)
        ]

    def woken(self, name: str, value: Any) -> Watchers:
        """The rules that can change when something that was not known takes this value."""
        if (name, value) not in self._woken:
            self._woken[name, value] = {
                rule: needs
                for rule, needs in self.rules.get(name, {}).items()
                if any(t.name == name and t.holds(value) for clause in (*rule.when, *rule.unless) for t in clause)
            }
        return self._woken[name, value]


class Planner:
    def __init__(self, situation: Situation, ranking: Ranking, gate: Gate) -> None:
        self.situation = situation
        self.gate = gate
        self.chances = Chances(situation.case)
        self.ranking = ranking
        self.scope = situation.case.scope
        self.index = self.scope.catalog.scope(self.scope.name).memo(_Index)
        likeliest = sorted(ranking.hypotheses.items(), key=lambda item: -item[1])[:_HYPOTHESES]
        likeliest = [item for item in likeliest if item[1] >= likeliest[0][1] * _NEGLIGIBLE]
        self.candidates = Candidates([hypothesis for hypothesis, _ in likeliest])
        total = sum(share for _, share in likeliest)
        self.shares = [share / total for _, share in likeliest]
        self.fired = set(ranking.fired)
        self.tools_out = {self.scope.questions[name].tool for name in situation.case.values}
        self.askable = {name: None for name in self.scope.questions if self._can_ask(name)}
        self._rows: dict[Outcome, _Row] = {(): _row([math.log(_CHANCE_OF_NOTHING)] * len(self.shares))}
        self._rows_by_change: dict[object, _Row] = {}
        self._befores: dict[str, list[float]] = {}
        self._shifts: dict[object, tuple[list[float], float]] = {}

    def _can_ask(self, name: str) -> bool:
        question, known, catalog = self.scope.questions[name], self.situation.known, self.scope.catalog
        return not (
            self.situation.case.asked(name)
            or name in self.situation.readings
            or question.number in self.situation.case.values
            or ("questions", name) in catalog.disabled
            or question.tool in known.get("missing_tools", ())
            or (question.once_confirmed and "confirmed" not in self.ranking.status.values())
            or (question.running and not self.ranking.can_run)
            or any(other in known for other in question.excludes)
            or (question.ask_when and not catalog.holds(question.ask_when, known))
            or catalog.holds(question.ask_unless, known)
            or not self.gate.applies(name, question.needs)
            or (self.gate.question(name).barred_by and not self.gate.question(name).waits)
            or self._has_no_gauge(question)
        )

    def _has_no_gauge(self, question: Question) -> bool:
        """Words that are read off the same instrument as a number that could not be had."""
        number = self.scope.questions.get(question.number)
        unknown = question.number in self.situation.case.unknown
        return bool(unknown and number and question.tool and number.tool == question.tool)

    def minutes(self, *facts: str) -> float:
        """The time for these facts, with that for fitting each tool not yet in use."""
        questions = [self.scope.questions[name] for name in facts]
        tools = {question.tool for question in questions} - self.tools_out - {""}
        return 0.0 + sum(q.minutes for q in questions) + sum(self.scope.catalog.tools[t].minutes for t in tools)

    def options(self) -> list[Option]:
        """Every step that would tell something, best first. Costly ones wait for the cheap ones."""
        number = self.scope.catalog.threshold
        bits = {facts: self._information(outcomes) * self.chances.of(facts) for facts, outcomes in self._steps()}
        for fact in [facts[0] for facts in bits if len(facts) == 1]:
            word = self.scope.questions[fact]
            if word.number in self.askable:  # a number says all that its word says, so it is asked for first
                extra_minutes = self.minutes(word.number) - self.minutes(fact)
                likely = self.chances.of([word.number]) >= self.chances.of([fact])
                if likely and extra_minutes <= self.scope.catalog.threshold("number_worth") / 60:
                    bits[word.number,] = max(bits.get((word.number,), 0), bits.pop((fact,)))
        options = []
        for facts, told in bits.items():
            if told >= number("least_bits") / 10:
                minutes, costly = self.minutes(*facts), any(self.scope.questions[f].costly for f in facts)
                rate = told / (minutes + len(facts) * number("question_cost") / 60)
                options.append(Option(facts, told, minutes, costly, rate))
        return sorted(options, key=lambda o: (o.bits < number("least_bits"), o.costly, -round(o.rate, 9), o.facts))

    def _steps(self) -> Iterator[tuple[tuple[str, ...], list[Outcome]]]:
        waits = {name: frozenset([name]) for name in self.askable if name in self.index.tested}
        for name, failure in self.situation.calculation.failed.items():
            waits.pop(name, None)
            if name in self.index.tested and isinstance(failure, Missing) and failure.facts <= self.askable.keys():
                waits[name] = failure.facts
        waits = {name: facts for name, facts in waits.items() if name not in self.situation.known}
        witnesses = self._witnesses(waits)
        for group in dict.fromkeys(waits.values()):
            facts = tuple(filter(group.__contains__, self.askable) if len(group) > 1 else group)
            question = self.scope.questions[facts[0]]
            if len(facts) > 1 or question.kind not in ("choice", "choices"):
                yield facts, [*(outcome for outcome, needs in witnesses.items() if needs <= group), ()]
            elif question.kind == "choice":
                yield facts, [((facts[0], word),) for word in question.offer or question.choices]
            else:
                picks = [frozenset(), *(frozenset([word]) for word in question.offer or question.choices)]
                yield facts, [((facts[0], pick),) for pick in picks]

    def _witnesses(self, waits: dict[str, frozenset[str]]) -> dict[Outcome, frozenset[str]]:
        """For each open clause, values that would make it hold, and the facts those wait for."""
        known, found = self.situation.known, {}
        for clause in self.index.clauses:
            open_tests = []
            for test, witness in clause:
                value = known.get(test.name)
                if value is None and test.name in waits:
                    open_tests.append(witness)
                elif value is None or not test.holds(value):
                    break
            else:
                if open_tests:
                    found[tuple(open_tests)] = frozenset().union(*[waits[name] for name, _ in open_tests])
        return found

    def _information(self, outcomes: list[Outcome]) -> float:
        """Mutual information, in bits, between the hypotheses and the outcome of a step."""
        rows = list({id(row): row for row in map(self._row, outcomes)}.values())
        if len(rows) < 2:
            return 0.0
        totals = list(map(sum, zip(*(row.odds for row in rows), strict=True)))
        weights = list(map(truediv, self.shares, totals))
        overall = [sum(map(mul, weights, row.odds)) for row in rows]
        entropy = -sum(chance * math.log(chance) for chance in overall if chance)
        noise = sum(map(mul, self.shares, map(math.log, totals)))
        noise -= sum(sum(map(mul, weights, row.odds_times_log)) for row in rows)
        return float(entropy - noise) / math.log(2)

    def _row(self, outcome: Outcome) -> _Row:
        """How likely an outcome is under each hypothesis, up to a common factor.

        A sign is taken to be usual under the cause it points to most, and otherwise rarer by its weight.
        Outcomes that change the same rules share one row, since nothing tells them apart.
        """
        if outcome not in self._rows:
            changed = tuple((s, tuple(rules)) for s, rules in self._changed_signals(outcome).items())
            if changed not in self._rows_by_change:
                shifts = [self._shift(signal, rules) for signal, rules in changed]
                rarity = max((rarity for _, rarity in shifts), default=0.0)
                logs = [-rarity] * len(self.shares)
                for shift, _ in shifts:
                    logs = list(map(add, logs, shift))
                self._rows_by_change[changed] = _row(logs)
            self._rows[outcome] = self._rows_by_change[changed]
        return self._rows[outcome]

    def _shift(self, signal: str, rules: tuple[Rule, ...]) -> tuple[list[float], float]:
        """How each hypothesis's weight would move, and the most that any cause would gain."""
        if (signal, rules) not in self._shifts:
            before, after = self.ranking.signals.get(signal), self.ranking.signal_weights(rules)
            shift, gains = self.candidates.weights(after), after.values()
            if before:
                if signal not in self._befores:
                    self._befores[signal] = self.candidates.weights(before)
                shift = list(map(sub, shift, self._befores[signal]))
                gains = {cause: weight - before.get(cause, 0.0) for cause, weight in after.items()}.values()
            self._shifts[signal, rules] = shift, max(0.0, max(gains, default=0.0))
        return self._shifts[signal, rules]

    def _changed_signals(self, outcome: Outcome) -> dict[str, list[Rule]]:
        """The signals that an outcome would change, each with the rules that would then fire."""
        changes = dict(outcome)
        if targets := sorted({t for name in changes for t in self.index.targets.get(name, ())}):
            readings = (reading for target in targets for reading in self.index.readings[target])
            words = interpret(readings, self.situation.observed | changes)
            changes |= {target: reading.word for target, reading in words.items()}
        watchers: Watchers = {}
        for name, value in changes.items():
            if name not in self.situation.known:
                watchers |= self.index.woken(name, value)
            elif value != self.situation.known[name]:
                watchers |= self.index.rules.get(name, {})
        known = self.situation.known | changes
        signals: dict[str, list[Rule]] = {}
        names = known.keys()
        for rule, needs in watchers.items():
            fires = any(map(names.__ge__, needs)) and rule.fires(known)
            if fires != (rule in self.fired):
                rules = signals.setdefault(rule.signal, list(self.ranking.by_signal.get(rule.signal, ())))
                (rules.append if fires else rules.remove)(rule)
        return signals

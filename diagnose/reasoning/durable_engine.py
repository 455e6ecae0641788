"""The adapter for durable-rules. docs/architecture.md lists the library's traps that shape it.

Each fact is one message, `{n: name, v: code}`. The code is a small integer: a number's place among
the bounds that rules set on it, or a word's place among those they name. So the library never sees a
float, which it misreads in exponent form, or a user's text.
"""

import contextlib
import math
import threading
import warnings
import weakref
from bisect import bisect_right
from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import Any

import durable_rules_engine as native
from durable.engine import MessageNotHandledException, Ruleset

from diagnose.catalog.conditions import Clause, Known, Test
from diagnose.catalog.model import Rule

warnings.filterwarnings("ignore", message=".*utcfromtimestamp.*", category=DeprecationWarning, module="durable")

_STATE = "1"
_CLAUSES_PER_NETWORK = 400
_TESTS_PER_NAME = 40
_LOCK = threading.Lock()


class DurableEngine:
    name = "durable-rules"

    def __init__(self, rules: Sequence[Rule]) -> None:
        self.rules = rules
        clauses = dict.fromkeys(clause for rule in rules for clause in (*rule.when, *rule.unless))
        self.networks = [_Network(batch) for batch in _batches(list(clauses))]
        places = {clause: (n, i) for n, net in enumerate(self.networks) for i, clause in enumerate(net.clauses)}
        self.places = [({places[c] for c in rule.when}, {places[c] for c in rule.unless}) for rule in rules]

    def fire(self, known: Known) -> list[Rule]:
        """`unless` is matched like `when`, and then vetoes: the library's own negation hangs."""
        with _LOCK:
            matched = {(n, i) for n, network in enumerate(self.networks) for i in network.match(known)}
        return [
            rule
            for rule, (when, unless) in zip(self.rules, self.places, strict=True)
            if not matched.isdisjoint(when) and matched.isdisjoint(unless)
        ]


def _batches(clauses: list[Clause]) -> Iterator[list[Clause]]:
    """Split the clauses so that no network passes the library's fixed limits, however large a pack is."""
    batch: list[Clause] = []
    tests: dict[str, set[Test]] = defaultdict(set)
    for clause in clauses:
        if len(batch) == _CLAUSES_PER_NETWORK or any(len(tests[t.name]) >= _TESTS_PER_NAME for t in clause):
            yield batch
            batch, tests = [], defaultdict(set)
        batch.append(clause)
        for test in clause:
            tests[test.name].add(test)
    yield batch


class _Network:
    def __init__(self, clauses: list[Clause]) -> None:
        self.clauses = clauses
        bounds: dict[str, set[float]] = defaultdict(set)
        words: dict[str, set[str]] = defaultdict(set)
        tests = {test for clause in clauses for test in clause}
        for test in tests:
            bounds[test.name].update(filter(math.isfinite, (test.low, test.high)))
            words[test.name] |= test.options
        self.bounds = {name: sorted(found) for name, found in bounds.items()}
        self.words = {name: sorted(found) for name, found in words.items()}
        self.matched: list[int] = []
        patterns = {test: self._patterns(test) for test in tests}
        definition = {
            f"c{i}": self._rule(i, [p for t in clause for p in patterns[t]]) for i, clause in enumerate(clauses)
        }
        # Deleting a state in which nothing matched crashes the process, so one rule always matches.
        definition["start"] = {"all": [{"m": {"n": "$start"}}], "run": lambda _: None}
        self.ruleset = Ruleset(f"rules{id(self)}", None, definition)
        weakref.finalize(self, native.delete_ruleset, self.ruleset._handle).atexit = False

    def _rule(self, index: int, patterns: list[dict[str, Any]]) -> dict[str, Any]:
        matched = self.matched
        return {"all": [{f"m{n}": p} for n, p in enumerate(patterns)], "run": lambda _: matched.append(index)}

    def _patterns(self, test: Test) -> list[dict[str, Any]]:
        if test.op == "has":
            return [{"$and": [{"n": f"{test.name}:{o}"}, {"v": int(not test.negated)}]} for o in sorted(test.options)]
        checks: list[dict[str, Any]] = []
        if test.op == "range":
            if math.isfinite(test.low):
                checks.append({"$gte": {"v": self._code(test.name, test.low)}})
            if math.isfinite(test.high):
                checks.append({"$lt": {"v": self._code(test.name, test.high)}})
        elif test.op == "in" and len(test.options) == 1 and not test.negated:
            checks.append({"v": self._code(test.name, min(test.options))})
        elif test.op == "in":  # "one of these" is "none of the others": the library's `$or` fires twice
            others = (word for word in ("", *self.words[test.name]) if not test.holds(word))
            checks += [{"$neq": {"v": self._code(test.name, word)}} for word in others]
        return [{"$and": [{"n": test.name}, *checks]} if checks else {"n": test.name}]

    def _code(self, name: str, value: Any) -> int:
        if isinstance(value, float):
            return bisect_right(self.bounds[name], value)
        return self.words[name].index(value) + 1 if value in self.words[name] else 0

    def _messages(self, known: Known) -> Iterator[tuple[str, int]]:
        yield "$start", 0
        for name, words in self.words.items():
            if (value := known.get(name)) is not None:
                yield name, self._code(name, value)
                if isinstance(value, frozenset):
                    yield from ((f"{name}:{word}", int(word in value)) for word in words)

    def match(self, known: Known) -> list[int]:
        failures: list[BaseException | None] = []
        self.matched.clear()
        for name, code in self._messages(known):
            with contextlib.suppress(MessageNotHandledException):
                state = self.ruleset.assert_fact({"sid": _STATE, "n": name, "v": code})
                self.ruleset.do_actions(state, lambda error, _: failures.append(error))
        self.ruleset.delete_state(_STATE)
        if failure := next(filter(None, failures), None):
            raise RuntimeError(f"durable-rules failed: {failure}")
        return list(self.matched)

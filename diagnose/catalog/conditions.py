"""The tests in a rule's `when`, and their three-valued evaluation.

A test of something not known is neither true nor false, also under `not`. Nothing here runs user code.
"""

import math
import re
from collections.abc import Callable, Mapping, Sequence
from itertools import product
from typing import Any, Literal, NamedTuple

from diagnose.errors import InputError, quoted
from diagnose.files import limits

Known = Mapping[str, Any]

_COMPARISON = re.compile(r"(>=|<=|≥|≤|>|<|=)\s*(.+)")
_BETWEEN = re.compile(r"(.+?)\s+to\s+(.+)")


def snap(number: float) -> float:
    """Round away the last bits, so that 3 inHg meets a 3 inHg threshold by whatever units it came."""
    return float(f"{number:.9g}") if abs(number) > 1e-9 else 0.0


class Test(NamedTuple):
    """One test. `has` is for an answer that is a set; `range` runs from `low` up to but not `high`."""

    name: str
    op: Literal["known", "in", "has", "range"]
    options: frozenset[str] = frozenset()
    negated: bool = False
    low: float = -math.inf
    high: float = math.inf
    words: str = ""

    def holds(self, value: Any) -> bool:
        if self.op == "in":
            return (value in self.options) != self.negated
        if self.op == "range":
            return bool(self.low <= value < self.high)
        return self.op == "known" or self.options.isdisjoint(value) == self.negated

    def witness(self, choices: Sequence[str]) -> Any:
        """Some value for which the test holds."""
        if self.op == "range":
            return self.low if self.low > -math.inf else math.nextafter(self.high, -math.inf)
        if self.op == "known":
            return choices[0] if choices else 0.0
        chosen = next((c for c in choices if c not in self.options), "") if self.negated else min(self.options)
        return frozenset([chosen]) if self.op == "has" else chosen


Clause = tuple[Test, ...]
Condition = tuple[Clause, ...]


def clause_truth(clause: Clause, known: Known) -> bool | None:
    truth: bool | None = True
    for test in clause:
        value = known.get(test.name)
        if value is None:
            truth = None
        elif not test.holds(value):
            return False
    return truth


def truth(condition: Condition, known: Known) -> bool | None:
    """True if any clause holds, False if none can, otherwise None."""
    result: bool | None = False
    for clause in condition:
        found = clause_truth(clause, known)
        if found:
            return True
        if found is None:
            result = None
    return result


def is_true(condition: Condition, known: Known) -> bool:
    """`truth(...) is True`, found sooner: a clause is left at its first unknown."""
    for clause in condition:
        for test in clause:
            value = known.get(test.name)
            if value is None or not test.holds(value):
                break
        else:
            return True
    return False


def names_in(*conditions: Condition) -> tuple[str, ...]:
    return tuple(dict.fromkeys(test.name for condition in conditions for c in condition for test in c))


def alternatives(tests: Sequence[Test]) -> list[Clause]:
    """Expand "includes one of these" into clauses that each name one member."""
    expanded = [
        [Test(t.name, "has", frozenset([option]), words=f"includes {option}") for option in sorted(t.options)]
        if t.op == "has" and not t.negated
        else [t]
        for t in tests
    ]
    if math.prod(map(len, expanded)) > limits.RULE_ALTERNATIVES:
        raise InputError(f"it has more than the limit of {limits.RULE_ALTERNATIVES} alternatives")
    return list(product(*expanded))


def choice_test(name: str, written: Any, many: bool, choice: Callable[[str], str]) -> Test:
    """From `gravel`, `[gravel, whine]` or `not normal, loud`."""
    parts = [str(part) for part in written] if isinstance(written, list) else str(written).split(",")
    if not parts:
        raise InputError("the list of choices is empty")
    negated = parts[0].strip().lower().startswith("not ")
    if negated:
        try:
            choice(parts[0])
            negated = False  # a choice such as "not turning"
        except InputError:
            parts[0] = parts[0].strip()[4:]
    options = [choice(part) for part in parts]
    verb = ("does not include" if negated else "includes") if many else ("is not" if negated else "is")
    return Test(name, "has" if many else "in", frozenset(options), negated, words=f"{verb} {' or '.join(options)}")


def number_test(name: str, written: Any, number: Callable[[str], tuple[float, str]]) -> Test:
    """From `>= 3 inHg` or `1 psi to 2 psi`. `number` gives a bound in SI, and its text."""
    text = str(written).strip()
    if found := _COMPARISON.fullmatch(text):
        sign = {"≥": ">=", "≤": "<="}.get(found[1], found[1])
        bound, shown = number(found[2])
        above = math.nextafter(bound, math.inf)
        low, high, words = {
            ">=": (bound, math.inf, "is at least"),
            ">": (above, math.inf, "is above"),
            "<=": (-math.inf, above, "is at most"),
            "<": (-math.inf, bound, "is below"),
            "=": (bound, above, "is"),
        }[sign]
        return Test(name, "range", low=low, high=high, words=f"{words} {shown}")
    if found := _BETWEEN.fullmatch(text):
        (low, start), (high, end) = number(found[1]), number(found[2])
        return Test(name, "range", low=low, high=high, words=f"is from {start} up to {end}")
    raise InputError(f"{quoted(text)} is not a comparison; write `>= 3 inHg`, `1 psi to 2 psi` or `known`")

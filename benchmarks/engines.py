"""Rule firing in both of our evaluators and in CLIPS, on the same rules and facts. Needs `clipspy`."""

import math
import os
import sys
import time
from collections.abc import Callable

import clips

import diagnose
from benchmarks.speed import medians, sample_cases
from benchmarks.tables import print_table
from diagnose.calculations.situation import observe
from diagnose.catalog.conditions import Clause, Known, Test
from diagnose.catalog.model import Rule
from diagnose.facts.case import read_case
from diagnose.reasoning.engines import PlainEngine, durable_is_installed


class ClipsEngine:
    """One ordered fact per name, so that CLIPS can index on it."""

    name = "CLIPS"

    def __init__(self, rules: list[Rule]) -> None:
        self.rules, self.environment = rules, clips.Environment()
        self.tested = {name for rule in rules for name in rule.names}
        self.environment.build("(defglobal ?*fired* = (create$))")
        for number, rule in enumerate(rules):
            vetoes = " ".join(f"(not (and {self._patterns(c, f'u{n}')}))" for n, c in enumerate(rule.unless))
            for n, clause in enumerate(rule.when):
                action = f"(bind ?*fired* (create$ ?*fired* {number}))"
                self.environment.build(f"(defrule r{number}-{n} {self._patterns(clause, 'w')} {vetoes} => {action})")

    def _patterns(self, clause: Clause, tag: str) -> str:
        return " ".join(self._pattern(test, f"?{tag}v{n}") for n, test in enumerate(clause))

    @staticmethod
    def _pattern(test: Test, v: str) -> str:
        words = [f'"{option}"' for option in sorted(test.options)]
        if test.op == "range":
            bounds = [f":({op} {v} {x!r})" for op, x in ((">=", test.low), ("<", test.high)) if math.isfinite(x)]
            slot = "&".join([v, *bounds])
        elif test.op == "in":
            slot = "&".join(f"~{word}" for word in words) if test.negated else "|".join(words)
        elif test.op == "has":
            members = " ".join(f"(member$ {word} ${v})" for word in words)
            slot = f"${v}&:({'not (or FALSE' if test.negated else 'and TRUE (and TRUE'} {members}))"
        else:
            slot = "$?"
        return f"(f-{test.name} {slot})"

    def fire(self, known: Known) -> list[Rule]:
        self.environment.reset()
        for name in self.tested & known.keys():
            value = known[name]
            values = sorted(value) if isinstance(value, frozenset) else [value]
            slots = (repr(v) if isinstance(v, float) else f'"{v}"' if isinstance(v, str) else "x" for v in values)
            self.environment.assert_string(f"(f-{name} {' '.join(slots)})")
        self.environment.run()
        return [self.rules[number] for number in sorted(set(self.environment.eval("?*fired*")))]


def main() -> None:
    catalog = diagnose.load_catalog()
    cases = [read_case(catalog, facts) for facts in sample_cases(200)]
    jobs = [(case.scope.name, observe(case).known) for case in cases]
    makers: list[type] = [ClipsEngine, PlainEngine]
    if durable_is_installed():
        from diagnose.reasoning.durable_engine import DurableEngine

        makers.append(DurableEngine)
    engines = [{name: make(catalog.scope(name).rules) for name in catalog.families} for make in makers]
    for family, known in jobs:
        assert len({tuple(engine[family].fire(known)) for engine in engines}) == 1, "the engines disagree"

    def timer(engine: dict) -> Callable[[], float]:
        def run() -> float:
            started = time.perf_counter()
            for family, known in jobs:
                engine[family].fire(known)
            return (time.perf_counter() - started) / len(jobs)

        return run

    times = medians([timer(engine) for engine in engines], 7)
    rows = [[make.name, f"{1000 * t:.2f} ms", f"{t / times[0]:.2f}"] for make, t in zip(makers, times, strict=True)]
    print_table(["engine", "one case", "against CLIPS"], rows)
    sys.stdout.flush()
    os._exit(0)  # CLIPS reports its own unfreed memory at a normal exit, which buries the table


if __name__ == "__main__":
    main()

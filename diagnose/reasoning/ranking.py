"""Weigh the fired rules into a ranking of causes.

Weights add as log odds over a starting weight. The candidates are each cause alone, likely pairs of
causes, and no fault at all. A pair needs only one of its members to explain a sign, so a second fault
rises on what the first leaves unexplained.
"""

import math
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import repeat
from operator import add

from diagnose.catalog import schema
from diagnose.catalog.model import Rule, Scope
from diagnose.reasoning.findings import Findings
from diagnose.reasoning.mechanisms import Effect, Network, Weights
from diagnose.reasoning.result import Status

Hypothesis = tuple[str, ...]

_LEADERS_PAIRED = 5


@dataclass(frozen=True)
class History:
    """Closed cases by family: how many there are, and in how many each cause was found.

    `machines` has the same by `family/machine`, and by `family/` for the cases that named no machine.
    """

    closed: Mapping[str, int] = field(default_factory=dict)
    found: Mapping[str, Mapping[str, int]] = field(default_factory=dict)
    machines: Mapping[str, tuple[int, Mapping[str, int]]] = field(default_factory=dict, compare=False)

    def on(self, scope: Scope) -> tuple[int, Mapping[str, int]]:
        """A machine learns from its own kind, and from cases of its family that may have been."""
        if not self.machines or not scope.machine or not scope.machine.family:
            return self.closed.get(scope.name, 0), self.found.get(scope.name, {})
        parts = [self.machines.get(f"{scope.name}/{machine}", (0, {})) for machine in (scope.machine_name, "")]
        return parts[0][0] + parts[1][0], Counter(parts[0][1]) + Counter(parts[1][1])


def _starting_weights(scope: Scope) -> Weights:
    """A machine lists our causes that are more than remote on it. A pack's cause keeps its own weight."""
    levels = {name: cause.pumps.get(scope.name, "usual") for name, cause in scope.causes.items()}
    if scope.machine and scope.machine.often:
        levels |= {name: "remote" for name in levels if name not in scope.catalog.pack_causes}
        levels |= {name: level for level, names in scope.machine.often.items() for name in names if name in levels}
    return {name: scope.catalog.threshold(f"start_{level}") for name, level in levels.items()}


def starting_shares(scope: Scope, causes: Iterable[str], history: History | None) -> Weights:
    """How often each cause is the fault. History shifts it slowly, and can never bury a cause."""
    number, every = scope.catalog.threshold, scope.memo(_starting_weights)
    weights = {name: every[name] for name in causes}
    total = sum(weights.values())
    shares = {name: weight / total for name, weight in weights.items()}
    found = history.on(scope)[1] if history else {}
    seen, worth = sum(found.get(name, 0) for name in shares), number("history_smoothing")
    return {
        name: max((worth * share + found.get(name, 0)) / (worth + seen), share * number("history_floor"))
        for name, share in shares.items()
    }


def _weightiest(each: Sequence[Weights]) -> Weights:
    """What the rules about one observation say of each cause: only the weightiest counts."""
    if len(each) == 1:
        return each[0]
    weights: Weights = {}
    for some in each:
        for cause, weight in some.items():
            earlier = weights.get(cause, 0.0)
            if (abs(weight), -weight) > (abs(earlier), -earlier):
                weights[cause] = weight
    return weights


class Candidates:
    """Hypotheses laid out so that a signal can be weighed against all of them quickly."""

    def __init__(self, hypotheses: Iterable[Hypothesis]) -> None:
        padded = [(*hypothesis, "", "")[:2] for hypothesis in hypotheses]
        self.firsts = [first for first, _ in padded]
        self.seconds = [second for _, second in padded]
        self.either = [second or first for first, second in padded]

    def weights(self, weights: Weights) -> list[float]:
        """A sign needs one of a pair to explain it; a healthy finding must suit both."""
        if schema.ANOTHER_FAULT in weights:
            return [weights[schema.ANOTHER_FAULT] * bool(second) for second in self.seconds]
        is_sign = bool(weights) and max(weights.values()) > 0
        firsts = map(weights.get, self.firsts, repeat(0.0))
        seconds = map(weights.get, self.either if is_sign else self.seconds, repeat(0.0))
        return (
            [a if a > b else b for a, b in zip(firsts, seconds, strict=True)]
            if is_sign
            else list(map(add, firsts, seconds))
        )


class Ranking:
    def __init__(self, scope: Scope, found: Findings, history: History | None) -> None:
        self.scope = scope
        self.fired, self.firm = found.fired, found.firm
        causes, fired, may_be_healthy = found.causes, found.fired, found.healthy is not False
        self.can_run = not any(rule.entry.stalled for rule in fired)
        self.by_signal: dict[str, list[Rule]] = {}
        self.network, self.hearsay = scope.memo(Network), found.hearsay
        self.effects: dict[str, dict[Rule, Effect]] = {name: {} for name in causes}
        for rule in fired:
            self.by_signal.setdefault(rule.signal, []).append(rule)
            for cause, effect in self.network.effects(rule, rule in self.hearsay).items():
                if cause in self.effects:
                    self.effects[cause][rule] = effect
        self.steps = {cause: {effect.step for effect in some.values()} for cause, some in self.effects.items()}
        self.signals = {signal: self.signal_weights(rules) for signal, rules in self.by_signal.items()}
        self.hypotheses = self._weigh(starting_shares(scope, causes, history), may_be_healthy)
        self.shares = dict.fromkeys(causes, 0.0)
        for hypothesis, share in self.hypotheses.items():
            for cause in hypothesis:
                self.shares[cause] += share
        self.status = {cause: self._status(cause) for cause in causes}
        place = {"confirmed": 0, "likely": 1, "possible": 2, "ruled_out": 3}
        effects = {e for c in causes if self.status[c] == "confirmed" for e in scope.causes[c].leads_to}
        self.order = sorted(
            causes,
            key=lambda c: (
                place[self.status[c]],
                c in effects and self.status[c] == "confirmed",
                -round(self.shares[c], 12),
            ),
        )

    def signal_weights(self, rules: Sequence[Rule]) -> Weights:
        return _weightiest([self.network.weights(rule, rule in self.hearsay) for rule in rules])

    def _weigh(self, start: Weights, may_be_healthy: bool) -> dict[Hypothesis, float]:
        number = self.scope.catalog.threshold
        alive = [cause for cause in start if "rules_out" not in self.steps[cause]]
        scores = self._scores({(cause,): start[cause] for cause in alive})
        leaders = sorted(alive, key=lambda cause: -scores[cause,])[:_LEADERS_PAIRED]
        pairs = {(min(a, b), max(a, b)) for a in leaders for b in alive if a != b}
        scores |= self._scores({(a, b): 2 * number("second_fault") * start[a] * start[b] for a, b in sorted(pairs)})
        if may_be_healthy or not scores:
            scores[()] = math.log(number("start_healthy"))
        best = max(scores.values())
        odds = {hypothesis: math.exp(score - best) for hypothesis, score in scores.items()}
        total = sum(odds.values())
        return {hypothesis: odd / total for hypothesis, odd in odds.items()}

    def _scores(self, start: dict[Hypothesis, float]) -> dict[Hypothesis, float]:
        candidates = Candidates(start)
        columns = [[math.log(share) for share in start.values()]]
        columns += [candidates.weights(weights) for weights in self.signals.values() if weights]
        return dict(zip(start, map(sum, zip(*columns, strict=True)), strict=True))

    def _status(self, cause: str) -> Status:
        steps = self.steps[cause]
        if "rules_out" in steps:
            return "ruled_out"
        if "confirms" in steps:
            return "confirmed"
        leads = self.shares[cause] >= self.scope.catalog.threshold("likely_share")
        return "likely" if leads and self.support(cause) and "contradicts" not in steps else "possible"

    def support(self, cause: str) -> int:
        """How many separate observations speak for a cause."""
        return sum(weights.get(cause, 0) > 0 for weights in self.signals.values())

    def is_clear(self, cause: str) -> bool:
        """Confirmed; or well clear of the rest on more than one observation, with a number or a check among them."""
        if self.status[cause] != "likely":
            return self.status[cause] == "confirmed"
        firm = any(rule in self.firm and effect.weight > 0 for rule, effect in self.effects[cause].items())
        return firm and self.shares[cause] >= self.scope.catalog.threshold("clear_share") and self.support(cause) > 1

    def share_of_more(self) -> float:
        """That of a fault beyond the clear ones."""
        clear = {cause for cause in self.order if self.is_clear(cause)}
        return sum(share for causes, share in self.hypotheses.items() if not clear.issuperset(causes))

    def certain(self) -> list[str]:
        """The mechanisms that a number or a check has shown, and that nearly every open hypothesis brings about."""
        shown = {m for rule in self.firm for m, step in rule.through.items() if step in ("confirms", "telltale")}
        least, paths = self.scope.catalog.threshold("certain_share"), self.network.paths
        return [
            name
            for name, mechanism in self.scope.catalog.mechanisms.items()
            if name in shown
            and mechanism.says
            and sum(share for causes, share in self.hypotheses.items() if any(name in paths[c] for c in causes))
            >= least
        ]

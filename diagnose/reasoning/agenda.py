"""Turn the planner's options into the steps to offer, and decide whether any is still worth asking."""

from diagnose.reasoning import result
from diagnose.reasoning.explain import Explainer, inspection
from diagnose.reasoning.planner import Planner
from diagnose.reasoning.uncertainty import Spread

_STEPS_OFFERED = 8
_STEPS_ON_MERIT = 2  # then come the direct checks of the leading causes
_LEADERS = 3


class Agenda:
    def __init__(self, planner: Planner, explainer: Explainer, marginal: Spread | None) -> None:
        self.planner, self.explainer = planner, explainer
        self.scope, self.ranking = planner.scope, planner.ranking
        number, questions = self.scope.catalog.threshold, self.scope.questions
        self.opening = sorted(
            (n for n in planner.askable if questions[n].opening), key=lambda n: questions[n].opening
        )
        self.options = planner.options() if self.scope.family else []
        self.useful = [option for option in self.options if option.bits >= number("least_bits")]
        self.cheap_left = bool(self.opening) or any(not option.costly for option in self.useful)
        doubts = marginal.shares.items() if marginal else ()
        narrows = (
            fact for fact, share in doubts if share >= number("narrowing_share") and fact in planner.askable
        )
        self.narrowing = next(narrows, None)

    def steps(self) -> list[result.Step]:
        groups: list[tuple[str, ...]] = [(name,) for name in (*self.opening, *filter(None, [self.narrowing]))]
        groups += [option.facts for option in self.options if not (option.costly and self.cheap_left)]
        groups[_STEPS_ON_MERIT:_STEPS_ON_MERIT] = [(name,) for name in self._direct_checks()]
        first: dict[str, tuple[str, ...]] = {}
        for group in groups:
            first.setdefault(group[0], group)
        return [self._step(group) for group in list(first.values())[:_STEPS_OFFERED]]

    def _step(self, group: tuple[str, ...]) -> result.Step:
        question = self.scope.questions[group[0]]
        narrows = "The margin is too close to call, and this would narrow it most. " * (
            group[0] == self.narrowing
        )
        return result.Step(
            fact=group[0],
            prompt=question.prompt,
            why=narrows + question.why,
            minutes=self.planner.minutes(group[0]),
            costly=question.costly,
            pays_with=list(group[1:]),
        )

    def _contenders(self) -> list[str]:
        least = self.scope.catalog.threshold("contender_share")
        return [c for c in self.ranking.order if self.ranking.shares[c] >= least and self.ranking.support(c)]

    def _direct_checks(self) -> list[str]:
        """For each leading cause, the first cheap inspection that its entry lists and is still open."""
        checks = []
        for cause in self._contenders()[:_LEADERS]:
            advice = self.explainer.advice(self.scope.causes[cause].inspect)
            facts = [a.fact for a in advice if not a.costly and a.fact in self.planner.askable]
            checks += facts[:1] if self.ranking.status[cause] != "confirmed" else []
        return checks

    def second_fault_open(self) -> bool:
        """Whether the signs leave enough unexplained to go on after one clear cause."""
        unclear = [cause for cause in self.ranking.order[1:] if not self.ranking.is_clear(cause)]
        hint = self.scope.catalog.threshold("second_fault_share")
        return self.cheap_left and any(self.ranking.shares[cause] >= hint for cause in unclear)

    def inspection_order(self) -> list[str]:
        """The contenders' open inspections, the likeliest per minute first and the costly ones last."""
        ranked = []
        for cause in self._contenders():
            entry = self.scope.causes[cause]
            for advice in self.explainer.advice(entry.inspect):
                if advice.fact not in self.planner.situation.known and not (
                    advice.costly and self.cheap_left
                ):
                    place = (advice.costly, -self.ranking.shares[cause] / (advice.minutes + 1))
                    ranked.append((place, f"{entry.title}: {inspection(advice)}"))
        return [text for _, text in sorted(ranked)[:_STEPS_OFFERED]]

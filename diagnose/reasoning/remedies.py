"""Choose the remedies to offer: those that suit the suspects, work, and are safe."""

from diagnose.calculations.remedies import Solver
from diagnose.calculations.results import Remedy
from diagnose.calculations.situation import Situation, observe
from diagnose.catalog.conditions import names_in, truth
from diagnose.facts.case import Case
from diagnose.reasoning.gate import Gate
from diagnose.units.kinds import System


def remedies(situation: Situation, suspects: set[str], gate: Gate, system: System) -> list[Remedy]:
    """Easiest first. Each is checked by working the case out again."""
    found = []
    for name, remedy in sorted(situation.case.scope.remedies.items(), key=lambda item: item[1].entry.effort):
        if suspects.isdisjoint(remedy.entry.causes) or truth(remedy.unless, situation.known):
            continue
        ruling = gate.judge(remedy.entry.does)
        if ruling.barred_by or not gate.applies(remedy.entry.fact, remedy.entry.needs):
            continue
        cure = Solver(situation, remedy, system).solve()
        if cure and not _breaks_a_warning(situation, remedy.entry.fact, cure.case):
            text = " ".join([cure.text, *ruling.care])
            found.append(Remedy.of(id=name, fact=remedy.entry.fact, to=cure.to, text=text, source=remedy.source))
    return found


def _breaks_a_warning(before: Situation, fact: str, cured: Case) -> bool:
    """Cooling a fuel until it waxes, say, cures one fault with another.

    Today's signs and gauges would not be the same afterwards, so a warning that rests on one is left out.
    """
    after, questions = observe(cured), cured.scope.questions
    for rule in cured.scope.rules:
        if (rule.entry.warn or rule.entry.stop) and rule.fires(after.known) and not rule.fires(before.known):
            tested = names_in(rule.when)
            worked = after.calculation.behind(*(name for name in tested if name in after.calculation.worked))
            used = {*tested, *(name for value in worked.values() for name in value.inputs)} - {fact}
            given = [questions[name] for name in used & questions.keys() & cured.values.keys()]
            if all(question.input and not question.normal for question in given):
                return True
    return False

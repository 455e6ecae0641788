"""Choose the remedies to offer: those that suit the suspects, work, and are safe."""

from diagnose.calculations.remedies import Solver
from diagnose.calculations.results import Remedy
from diagnose.calculations.situation import Situation
from diagnose.catalog.conditions import truth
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
        if cure := Solver(situation, remedy, system).solve():
            text = " ".join([cure.text, *ruling.care])
            found.append(Remedy.of(id=name, fact=remedy.entry.fact, to=cure.to, text=text, source=remedy.source))
    return found

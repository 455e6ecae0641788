"""Tell which rows of a sheet are in the log already."""

from collections import defaultdict
from collections.abc import Mapping

from diagnose.caselog.record import Record
from diagnose.caselog.store import CaseLog

_Answers = frozenset[tuple[str, str]]


def _comparable(answers: Mapping[str, str]) -> _Answers:
    return frozenset((name, " ".join(text.split())) for name, text in answers.items() if name != "decimal_mark")


class Repeats:
    """Each stored case stands for one row, so a sheet may hold two rows that are alike."""

    def __init__(self, log: CaseLog) -> None:
        self.log = log
        self.stored: dict[tuple[str, str], dict[_Answers, list[Record]]] = {}
        self.matched: set[str] = set()

    def earlier(self, answers: Mapping[str, str]) -> Record | None:
        """A case that has these very answers, or began with them."""
        place = (answers.get("site", ""), answers.get("pump_id", ""))
        if place not in self.stored:
            self.stored[place] = defaultdict(list)
            for record in self.log.answers_at(*place):
                first = {event.name: event.value for event in record.events if event.value and not event.replaces}
                for form in {_comparable(first), _comparable(record.answers)}:
                    self.stored[place][form].append(record)
        alike = self.stored[place].get(_comparable(answers), [])
        while alike:
            if (record := alike.pop()).uuid not in self.matched:
                self.matched.add(record.uuid)
                return record
        return None

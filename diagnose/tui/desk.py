"""What every screen shares: the catalog, the log, the units, and the visit in hand."""

from collections.abc import Callable
from typing import TYPE_CHECKING, TypeVar

import diagnose
from diagnose.caselog.record import Record
from diagnose.caselog.store import CaseLog
from diagnose.caselog.visit import Visit
from diagnose.catalog.answers import with_unit
from diagnose.errors import LogError
from diagnose.reasoning.api import assess
from diagnose.reasoning.ranking import History
from diagnose.units.kinds import System

if TYPE_CHECKING:
    from diagnose.tui.app import Launch

T = TypeVar("T")

_PATIENCE = 1.0  # seconds to wait for a locked log before going on without it


class Desk:
    def __init__(self, launch: "Launch") -> None:
        self.catalog = (launch.catalog or diagnose.load_catalog)()
        self.system: System = launch.units or "us"
        self.units_chosen = launch.units is not None
        self.learn = launch.learn
        self.visit: Visit | None = None
        self.log: CaseLog | None = None
        self.problem = ""
        try:
            self.log = CaseLog(launch.log, _PATIENCE)
        except LogError as error:
            self.problem = str(error)
        self.unfinished = self.consult(CaseLog.last_open)

    def warm_up(self) -> None:
        """Compile the commonest machines' rules before they are wanted."""
        for machine in self.catalog.questions["machine"].offer:
            assess({"machine": machine}, catalog=self.catalog)
        assess({"complaint": "pump"}, catalog=self.catalog)  # indexes the phrase book

    def consult(self, question: Callable[[CaseLog], T]) -> T | None:
        """Use the log. If it cannot be used, `problem` says why, and work goes on without it."""
        if self.log is None:
            return None
        try:
            answer = question(self.log)
        except LogError as error:
            self.problem = str(error)
            return None
        self.problem = ""
        return answer

    def history(self) -> History | None:
        return self.consult(CaseLog.history) if self.learn else None

    def begin(self, record: Record | None = None) -> Visit:
        self.put_away()
        history = self.history()
        self.visit = Visit(self.catalog, self.log, self.system, history, record)
        return self.visit

    def put_away(self) -> None:
        if self.visit:
            self.visit.conclude()
        self.visit = None

    def completed(self, text: str, kind: str) -> str:
        """A bare number gets a unit only once the technician has chosen the units."""
        return with_unit(text, kind, self.system) if self.units_chosen else text

    def switch_units(self) -> None:
        self.system, self.units_chosen = ("metric" if self.system == "us" else "us"), True
        self._update_visit()

    def switch_learning(self) -> None:
        self.learn = not self.learn
        self._update_visit()

    def _update_visit(self) -> None:
        if self.visit:
            self.visit.system, self.visit.history = self.system, self.history()
            self.visit.refresh()

    def close(self) -> None:
        self.put_away()
        if self.log:
            self.log.connection.close()
            self.log = None

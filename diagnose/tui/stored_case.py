"""One stored case, and what can be done with it."""

from collections.abc import Callable

from textual.binding import Binding

from diagnose.caselog import report
from diagnose.caselog.pump_history import PumpHistory
from diagnose.caselog.record import Outcome, Record
from diagnose.caselog.store import CaseLog
from diagnose.caselog.visit import Visit
from diagnose.tui import routes
from diagnose.tui.closing import CloseScreen
from diagnose.tui.dialogs import Menu, Reader
from diagnose.tui.saving import save_report
from diagnose.tui.widgets import Prose


class StoredCaseScreen(Reader):
    BINDINGS = [
        Binding("r", "resume", "Resume"),
        Binding("c", "close", "Close"),
        Binding("o", "reopen", "Reopen"),
        Binding("p", "report", "Report"),
        Binding("h", "history", "History"),
        Binding("d", "delete", "Delete"),
    ]

    def __init__(self, record: Record) -> None:
        super().__init__("Stored case", ())
        self.record = record

    def on_mount(self) -> None:
        self.query_one(Prose).show(report.sections(self.desk.catalog, self.record))
        self.refresh_bindings()

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool | None:
        return {"close": not self.record.outcome, "reopen": bool(self.record.outcome)}.get(action, True)

    def _store(self, change: Callable[[CaseLog], Record]) -> None:
        self.record = self.desk.consult(change) or self.record
        if self.desk.problem:
            self.tell(self.desk.problem, bad=True)
        self.on_mount()

    def action_resume(self) -> None:
        self.app.run_worker(routes.resume(self, self.record))

    def action_close(self) -> None:
        def closed(outcome: Outcome | None) -> None:
            if outcome:
                self._store(lambda log: log.close_case(self.record, outcome))

        result = self.record.diagnosis or Visit(self.desk.catalog, None, record=self.record).result
        self.app.push_screen(CloseScreen(result, None), closed)

    def action_reopen(self) -> None:
        self._store(lambda log: log.reopen(self.record))

    def action_report(self) -> None:
        save_report(self, self.record)

    def action_history(self) -> None:
        site, pump = (self.record.answers.get(name, "") for name in ("site", "pump_id"))
        if visits := self.desk.consult(lambda log: log.visits(site, pump)) or []:
            self.app.push_screen(
                Reader(f"Pump {pump}", PumpHistory(self.desk.catalog, visits).sections(self.desk.system))
            )
        else:
            self.tell("This case names no pump.")

    def action_delete(self) -> None:
        def decided(choice: str | None) -> None:
            if choice == "delete":
                self.desk.consult(lambda log: log.delete(self.record))
                self.tell(self.desk.problem, bad=True) if self.desk.problem else self.dismiss()

        self.app.push_screen(
            Menu("Delete this case for good?", {"keep": "No, keep it", "delete": "Yes, delete it"}), decided
        )

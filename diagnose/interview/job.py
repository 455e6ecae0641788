"""Name the site, pump and technician, and take over what is known of a pump seen before."""

from collections.abc import Callable

from diagnose.caselog.pump_history import PumpHistory
from diagnose.caselog.record import JOB_FACTS
from diagnose.caselog.store import CaseLog
from diagnose.caselog.visit import Visit
from diagnose.errors import InputError
from diagnose.interview.dialogs import Form, refusal
from diagnose.interview.page import Flow, Page, command
from diagnose.interview.views import Action, Choice, Field, FormView
from diagnose.wording.names import answer_line


class Job(Form):
    def __init__(self, flow: Flow, visit: Visit, then: Callable[[], object]) -> None:
        self.before = {name: visit.answers.get(name, "") for name in JOB_FACTS}
        super().__init__(flow, self.before)
        self.visit, self.then = visit, then
        pumps = self.desk.consult(CaseLog.pumps) or []
        self.offers = {
            "site": sorted({site for site, _ in pumps if site}),
            "pump_id": sorted({pump for _, pump in pumps if pump}),
            "technician": self.desk.consult(CaseLog.technicians) or [],
        }

    def view(self) -> FormView:
        labels = {name: self.catalog.questions[name].label for name in JOB_FACTS}
        return FormView(
            "Site and pump",
            [Action("back", "Cancel")],
            fields=[Field(name, labels[name], self.values[name], "", self.offers.get(name, ())) for name in JOB_FACTS],
            hint="None is required. The technician's name is remembered.",
            error=self.error,
            buttons=[Choice("save", "Save")],
        )

    def accept(self, button: str) -> None:
        changed = {name: self.values[name].strip() for name in JOB_FACTS if self.values[name] != self.before[name]}
        for name, text in changed.items():
            self.visit.preview(name, text)
        if "technician" in changed:
            self.desk.preferences["technician"] = changed["technician"]
        self.leave(lambda: record_job(self, self.visit, changed, self.then))


def record_job(page: Page, visit: Visit, job: dict[str, str], then: Callable[[], object]) -> None:
    """If the pump is known, its history is shown and its installation offered."""
    visit.change(job)
    if not (job.keys() & {"site", "pump_id"} and show_history(page, visit, then)):
        then()


def show_history(page: Page, visit: Visit, then: Callable[[], object]) -> bool:
    """False if this pump has no other visit."""
    site, pump = (visit.answers.get(name, "") for name in ("site", "pump_id"))
    visits = [r for r in page.desk.consult(lambda log: log.visits(site, pump)) or [] if r.uuid != visit.record.uuid]
    if visits:
        SeenBefore(page.flow, visit, PumpHistory(visit.catalog, visits), then).open()
    return bool(visits)


class SeenBefore(Form):
    def __init__(self, flow: Flow, visit: Visit, history: PumpHistory, then: Callable[[], object]) -> None:
        self.known = {name: text for name, text in history.installation().items() if name not in visit.answers}
        super().__init__(flow, ticked=self.known)
        self.visit, self.then, self.history = visit, then, history.sections(visit.system)

    def view(self) -> FormView:
        return FormView(
            "Seen before",
            [Action("back", "Use none")],
            above=self.history,
            prompt="Still true? Untick what has changed, and it will be asked again." if self.known else "",
            ticks=self.choices({name: answer_line(self.catalog, name, text) for name, text in self.known.items()}),
            buttons=[Choice("use", "Use the ticked ones" if self.known else "Go on")],
        )

    def accept(self, button: str) -> None:
        try:
            self.visit.change({name: text for name, text in self.known.items() if name in self.ticked})
        except InputError as error:
            self.tell(f"The installation was not taken over. {refusal(self.catalog, error)}", bad=True)
        self.back()

    @command
    def back(self) -> None:
        self.leave(self.then)

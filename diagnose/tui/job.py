"""Name the site, pump and technician, and take over what is known of a pump seen before."""

from collections.abc import Callable
from typing import Any

from textual.app import ComposeResult
from textual.binding import Binding
from textual.widgets import Button

from diagnose.caselog.pump_history import PumpHistory
from diagnose.caselog.record import JOB_FACTS
from diagnose.caselog.visit import Visit
from diagnose.errors import InputError
from diagnose.tui import routes
from diagnose.tui.base import Label, Page
from diagnose.tui.dialogs import Checklist
from diagnose.tui.form import Form, field
from diagnose.tui.key_bar import KeyBar


def offer_installation(page: Page[Any], visit: Visit, job: dict[str, str], then: Callable[[], object]) -> None:
    """Record the job; if the pump is known, show its history and offer its installation to confirm."""
    named = visit.answers | job
    visits = page.desk.consult(lambda log: log.visits(named.get("site", ""), named.get("pump_id", ""))) or []
    history = PumpHistory(visit.catalog, [record for record in visits if record.uuid != visit.record.uuid])
    known = {name: text for name, text in history.installation().items() if name not in visit.answers}

    async def confirmed(kept: list[str] | None) -> None:
        taken = {name: text for name, text in known.items() if name in (kept or ())}
        await routes.look_up_liquids(visit.catalog, taken)
        try:
            visit.change(job | taken)
        except InputError as error:
            page.tell(f"The installation was not taken over. {error}", bad=True)
            visit.change(job)
        then()

    if history.visits and job.keys() & {"site", "pump_id"}:
        items = {name: f"{visit.catalog.questions[name].label}: {text}" for name, text in known.items()}
        prompt = "Still true? Untick with Space what has changed, and it will be asked again." if items else ""
        page.app.push_screen(
            Checklist("This pump has been seen before", history.sections(visit.system), prompt, items), confirmed
        )
    else:
        page.app.call_later(confirmed, None)


class JobScreen(Page[None]):
    BINDINGS = [Binding("escape", "dismiss", "Cancel")]

    def __init__(self, visit: Visit) -> None:
        super().__init__()
        self.visit = visit
        self.before: dict[str, str] = {}

    def compose(self) -> ComposeResult:
        pumps = self.desk.consult(lambda log: log.pumps()) or []
        offers = {
            "site": sorted({site for site, _ in pumps}),
            "pump_id": sorted({pump for _, pump in pumps}),
            "technician": self.desk.consult(lambda log: log.technicians()) or [],
        }
        questions, answers = self.visit.catalog.questions, self.visit.answers
        yield Label("Site and pump", classes="title")
        fields = (field(n, questions[n].label, answers.get(n, ""), offers=offers.get(n, ())) for n in JOB_FACTS)
        yield Form(*fields, classes="page short")
        yield Label(id="error", classes="page error")
        yield Label(
            "None is required. Tab moves on, → takes a name that is offered, Enter saves.", classes="page quiet"
        )
        yield Button("Save", compact=True, classes="page")
        yield KeyBar()

    def on_mount(self) -> None:
        self.before = self.query_one(Form).values()

    def on_button_pressed(self) -> None:
        self.on_input_submitted()

    def on_input_submitted(self) -> None:
        changed = {name: text for name, text in self.query_one(Form).values().items() if text != self.before[name]}
        try:
            for name, text in changed.items():
                self.visit.preview(name, text)
        except InputError as error:
            return self.label("error").say(str(error))
        return offer_installation(self, self.visit, changed, self._leave)

    def _leave(self) -> None:
        if self.is_current:
            self.dismiss()

"""The field calculator: one value, worked out as one types."""

from textual.app import ComposeResult
from textual.containers import VerticalScroll

from diagnose.calculations.calculator import calculate, inputs_of
from diagnose.errors import InputError
from diagnose.tui import routes
from diagnose.tui.base import Label, Page
from diagnose.tui.dialogs import BACK
from diagnose.tui.form import Form, question_field
from diagnose.tui.key_bar import KeyBar
from diagnose.tui.widgets import Prose
from diagnose.wording import narrative


class CalculatorScreen(Page[None]):
    AUTO_FOCUS = ""
    BINDINGS = [BACK]

    def __init__(self, value: str, known: dict[str, str]) -> None:
        super().__init__()
        self.value, self.known = value, known

    def compose(self) -> ComposeResult:
        yield Label(f"Calculator: {self.desk.catalog.values[self.value].label}", classes="title")
        yield Form(classes="page fill")
        yield VerticalScroll(Prose(), classes="page fill answer", can_focus=False)
        yield KeyBar()

    async def on_mount(self) -> None:
        await self._add_fields(self.known)
        self.focus_next()
        self.on_input_changed()

    async def _add_fields(self, facts: dict[str, str]) -> None:
        """Fields appear as answers make them matter: RVP only once the liquid is gasoline."""
        catalog, form = self.desk.catalog, self.query_one(Form)
        new = [name for name in inputs_of(catalog, self.value, facts) if name not in form.values()]
        await form.mount_all(question_field(catalog, n, catalog.questions[n], self.known.get(n, "")) for n in new)

    def on_input_submitted(self) -> None:
        self.focus_next()

    def on_input_changed(self) -> None:
        self.call_later(self._work_out)

    async def _work_out(self) -> None:
        desk, typed = self.desk, self.query_one(Form).values()
        facts = self.known | {n: desk.completed(text, desk.catalog.questions[n].kind) for n, text in typed.items()}
        await routes.look_up_liquids(desk.catalog, facts)
        try:
            await self._add_fields(facts)
            sections = narrative.calculation(calculate(self.value, facts, desk.system, catalog=desk.catalog))
        except InputError as error:
            sections = narrative.section("No answer yet", [str(error)])
        self.query_one(Prose).show(sections)

"""Close a case with what was really found."""

from textual.app import ComposeResult
from textual.binding import Binding
from textual.containers import Horizontal
from textual.widgets import Button

from diagnose.caselog.record import Outcome
from diagnose.reasoning.result import Assessment
from diagnose.tui.base import Label, Page
from diagnose.tui.form import Form, field
from diagnose.tui.key_bar import KeyBar
from diagnose.tui.ticks import TickList

_WORKED = {"worked": ("It worked", True), "failed": ("It did not work", False), "untried": ("Not known yet", None)}


class CloseScreen(Page[Outcome | None]):
    BINDINGS = [Binding("tab", "app.focus_next", "Next"), Binding("escape", "dismiss", "Cancel")]

    def __init__(self, result: Assessment, earlier: Outcome | None) -> None:
        super().__init__()
        self.result = result
        self.earlier = earlier or Outcome(causes=[c.id for c in result.causes if c.status == "confirmed"])

    def compose(self) -> ComposeResult:
        yield Label("Close the case", classes="title")
        yield Label("What did you really find? Space ticks; tick none if nothing was wrong.", classes="prompt page")
        causes = {cause.id: cause.title for cause in self.result.causes}
        yield TickList(causes, self.earlier.causes, "page fill")
        other = field("other", "Another cause", self.earlier.other, "one that is not in the list")
        yield Form(other, field("fix", "The fix", self.earlier.fix, "what was done"), classes="page short")
        buttons = (Button(text, id=name, compact=True) for name, (text, _) in _WORKED.items())
        yield Horizontal(Label("Close it:"), *buttons, classes="field", id="buttons")
        yield KeyBar()

    def on_input_submitted(self) -> None:
        self.focus_next()

    def on_button_pressed(self, event: Button.Pressed) -> None:
        typed, ticked = self.query_one(Form).values(), self.query_one(TickList).ticked
        worked = _WORKED[event.button.id or ""][1]
        self.dismiss(Outcome(causes=ticked, other=typed["other"], fix=typed["fix"], worked=worked))

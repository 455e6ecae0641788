"""The case log, two lines to a case, so that no name is cut off."""

from textual.app import ComposeResult
from textual.binding import Binding
from textual.containers import Grid
from textual.content import Content
from textual.widgets import Input, OptionList
from textual.widgets.option_list import Option

from diagnose.caselog.query import Row
from diagnose.interview.views import CasesView
from diagnose.tui.base import MOVES, Label, Page, Router, key_for, plain
from diagnose.tui.widgets import FieldRow, edited


def _option(row: Row) -> Option:
    name = " · ".join(filter(None, [row.site, row.pump, row.machine]))
    lines = (plain(f"{row.when}  "), plain(name, "bold"), "\n", plain(f"  {row.status}: {row.cause}", "dim"))
    return Option(Content.assemble(*lines), row.uuid)


class CasesScreen(Page[CasesView]):
    BINDINGS = [
        Binding("enter", "open", "Open", priority=True),
        Binding("tab", "app.focus_next", "Filters"),
        key_for("f2", "statistics"),
        key_for("escape", "back"),
        *MOVES,
    ]

    def __init__(self, view: CasesView, router: Router) -> None:
        super().__init__(view, router)
        self.rows = [FieldRow(field) for field in view.fields]
        self.note, self.options = Label(id="count", classes="quiet"), OptionList(id="cases", classes="fill")
        self.options.can_focus = False

    def compose(self) -> ComposeResult:
        yield Label(self.view.title, classes="title")
        yield self.rows[0].add_class("filters")
        yield Grid(*self.rows[1:], classes="filters")
        yield from (self.note, self.options, self.key_bar)

    def draw(self) -> None:
        self.note.say(self.view.note)
        self.options.set_options(map(_option, self.view.rows))
        self.options.highlighted = 0

    def on_input_changed(self, event: Input.Changed) -> None:
        if change := edited(self.rows, event.input):
            self.send("edit", *change)

    def action_open(self) -> None:
        self.options.action_select()

    def on_option_list_option_selected(self, event: OptionList.OptionSelected) -> None:
        self.send("choose", event.option.id)

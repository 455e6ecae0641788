"""Pick by number or, in a long list, by typing."""

from textual.app import ComposeResult
from textual.binding import Binding
from textual.widgets import Input, OptionList

from diagnose.interview.views import MenuView
from diagnose.tui.base import MOVES, Entry, Label, Page, key_for, option


class MenuScreen(Page[MenuView]):
    BINDINGS = [key_for("escape", "back"), *MOVES, *(Binding(str(n), f"number({n})", show=False) for n in range(1, 10))]

    def compose(self) -> ComposeResult:
        yield Label(self.view.title, classes="title")
        if self.view.typed is not None:
            yield Entry(self.view.typed, "Type to search", compact=True, classes="page")
        yield Label(id="note", classes="page")
        yield OptionList(classes="page fill")
        yield self.key_bar

    def draw(self) -> None:
        view, options = self.view, self.query_one(OptionList)
        self.query_one("#note", Label).say(view.note)
        keyed = view.typed is None
        options.set_options(option(c, str(n) * (n < 10) if keyed else None) for n, c in enumerate(view.choices, 1))
        options.highlighted = 0

    def on_input_changed(self, event: Input.Changed) -> None:
        self.send("type", event.value)

    def on_input_submitted(self) -> None:
        self.query_one(OptionList).action_select()

    def on_option_list_option_selected(self, event: OptionList.OptionSelected) -> None:
        self.send("choose", event.option.id)

    def action_number(self, number: int) -> None:
        if self.view.typed is None and number <= len(self.view.choices):
            self.send("choose", self.view.choices[number - 1].id)

"""Small screens that any other may open: a menu, a page of text, a line to type, and a checklist."""

from collections.abc import Callable, Mapping, Sequence

from textual.app import ComposeResult
from textual.binding import Binding
from textual.containers import VerticalScroll
from textual.widgets import Button, Input, OptionList
from textual.widgets.option_list import Option

from diagnose.errors import InputError
from diagnose.tui.base import Label, Page, keyed, plain
from diagnose.tui.key_bar import KeyBar
from diagnose.tui.ticks import TickList
from diagnose.tui.widgets import Prose
from diagnose.wording.narrative import Section

BACK = Binding("escape", "dismiss", "Back")

_MOST_LISTED = 300


class Menu(Page[str | None]):
    """Pick by number or, in a long list, by typing."""

    BINDINGS = [
        BACK,
        Binding("up", "move(-1)", show=False, priority=True),
        Binding("down", "move(1)", show=False, priority=True),
        *(Binding(str(n), f"number({n})", show=False) for n in range(1, 10)),
    ]

    def __init__(self, heading: str, choices: Mapping[str, str], searchable: bool = False) -> None:
        super().__init__()
        self.heading, self.choices, self.searchable = heading, choices, searchable

    def compose(self) -> ComposeResult:
        yield Label(self.heading, classes="title")
        if self.searchable:
            yield Input(placeholder="Search", compact=True, classes="page")
        yield OptionList(classes="page fill")
        yield KeyBar()

    def on_mount(self) -> None:
        self._list("")

    def _list(self, typed: str) -> None:
        words, options = typed.casefold().split(), self.query_one(OptionList)
        found = [n for n, text in self.choices.items() if all(w in f"{text} {n}".casefold() for w in words)]
        start = typed.casefold().strip()
        found.sort(key=lambda name: (name != start, not self.choices[name].casefold().startswith(start)))
        options.set_options(
            Option(plain(self.choices[name]) if self.searchable else keyed(str(n) * (n < 10), self.choices[name]), name)
            for n, name in enumerate(found[:_MOST_LISTED], 1)
        )
        options.highlighted = 0

    def on_input_changed(self, event: Input.Changed) -> None:
        self._list(event.value)

    def on_input_submitted(self) -> None:
        self.query_one(OptionList).action_select()

    def on_option_list_option_selected(self, event: OptionList.OptionSelected) -> None:
        self.dismiss(event.option.id)

    def action_move(self, step: int) -> None:
        options = self.query_one(OptionList)
        options.action_cursor_down() if step > 0 else options.action_cursor_up()

    def action_number(self, number: int) -> None:
        if not self.searchable and number <= len(self.choices):
            self.dismiss(list(self.choices)[number - 1])


class Reader(Page[None]):
    BINDINGS = [BACK]

    def __init__(self, heading: str, sections: Sequence[Section]) -> None:
        super().__init__()
        self.heading, self.sections = heading, sections

    def compose(self) -> ComposeResult:
        yield Label(self.heading, classes="title")
        yield VerticalScroll(Prose(self.sections), classes="page fill")
        yield KeyBar()

    async def action_rule(self, name: str) -> None:
        from diagnose.tui import routes

        await routes.rule(self, name)


class Prompt(Page[None]):
    """One line of text. `use` acts on it and says what it did, or raises `InputError`."""

    BINDINGS = [BACK]

    def __init__(self, heading: str, hint: str, text: str, use: Callable[[str], str]) -> None:
        super().__init__()
        self.heading, self.hint, self.text, self.use = heading, hint, text, use

    def compose(self) -> ComposeResult:
        yield Label(self.heading, classes="title")
        yield Label(self.hint, classes="page")
        yield Input(self.text, compact=True, classes="page")
        yield Label(id="error", classes="page error")
        yield Button("Save", compact=True, classes="page")
        yield KeyBar()

    def on_button_pressed(self) -> None:
        self.on_input_submitted()

    def on_input_submitted(self) -> None:
        try:
            self.tell(self.use(self.query_one(Input).value.strip()))
        except InputError as error:
            return self.label("error").say(str(error))
        self.dismiss()
        return None


class Checklist(Page[list[str] | None]):
    """Items to keep or drop, all ticked at first, under some text."""

    BINDINGS = [
        Binding("enter", "accept", "Use the ticked ones", priority=True),
        Binding("escape", "dismiss", "Use none"),
    ]

    def __init__(self, heading: str, sections: Sequence[Section], prompt: str, items: Mapping[str, str]) -> None:
        super().__init__()
        self.heading, self.sections, self.prompt, self.items = heading, sections, prompt, items

    def compose(self) -> ComposeResult:
        yield Label(self.heading, classes="title")
        yield VerticalScroll(Prose(self.sections), classes="page fill")
        yield Label(self.prompt, classes="prompt page")
        yield TickList(self.items, self.items, "page fill")
        yield KeyBar()

    def on_mount(self) -> None:
        self.query_one(TickList).focus()

    def action_accept(self) -> None:
        self.dismiss(self.query_one(TickList).ticked)

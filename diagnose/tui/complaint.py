"""Show what was read from a complaint, with the words behind each fact, and let any of it be struck out."""

from collections.abc import Callable, Mapping
from typing import Any

from textual.app import ComposeResult
from textual.binding import Binding

from diagnose.errors import InputError
from diagnose.facts.case import read_case, struck_out
from diagnose.reasoning.assess import assess_case
from diagnose.tui.base import Label, Page
from diagnose.tui.key_bar import KeyBar
from diagnose.tui.ticks import TickList
from diagnose.wording import narrative

Changes = dict[str, str | None]

_VOUCHED_FOR = ("machine", "liquid")  # left ticked, they become answers, which can settle what is safe


class ComplaintScreen(Page[list[str] | None]):
    """Is dismissed with the facts that were struck out."""

    BINDINGS = [
        Binding("enter", "accept", "Go on with the ticked ones", priority=True),
        Binding("escape", "dismiss", "Back"),
    ]

    def __init__(self, items: Mapping[str, str], struck: set[str], stop: str) -> None:
        super().__init__()
        self.items, self.struck, self.stop = items, struck, stop

    def compose(self) -> ComposeResult:
        yield Label("pump-diagnose · Complaint", classes="title")
        yield Label(self.stop and f"STOP. {self.stop}", id="stop")
        yield Label("Is this what was meant? Space strikes out what is not.", classes="prompt page")
        yield TickList(self.items, self.items.keys() - self.struck, "page fill")
        yield Label("What stays ticked is not asked again.", classes="quiet page")
        yield KeyBar()

    def on_mount(self) -> None:
        self.query_one(TickList).focus()
        self.query_one(TickList).highlighted = 0

    def action_accept(self) -> None:
        kept = self.query_one(TickList).ticked
        self.dismiss([name for name in self.items if name not in kept])


def review(page: Page[Any], answers: Mapping[str, str], then: Callable[[Changes], object]) -> None:
    """`answers` hold the complaint. Unless the technician goes back, `then` gets it and what was struck out."""
    desk = page.desk
    try:
        case = read_case(desk.catalog, {**answers, "struck_out": None})
        result = assess_case(case, desk.system)
    except InputError as error:
        return page.tell(str(error), bad=True)

    def reviewed(struck: list[str] | None) -> None:
        if struck is not None:
            vouched = {h.fact: h.answer for h in result.understood if h.fact in _VOUCHED_FOR and h.fact not in struck}
            then({**vouched, "complaint": answers["complaint"], "struck_out": ", ".join(struck) or None})

    if not result.understood:
        page.tell("Nothing could be read from the complaint. It is kept with the case.")
        return reviewed([])
    lines = narrative.understood_lines(result, case.scope.questions)
    struck = struck_out(desk.catalog, answers.get("struck_out", ""))
    page.app.push_screen(ComplaintScreen(lines, struck, "".join(result.stop_reasons[:1])), reviewed)
    return None

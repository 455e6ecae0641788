"""Widgets that draw their own lines. A question made of a dozen ordinary ones took twice as long to appear."""

import textwrap
from collections.abc import Sequence

from rich.cells import cell_len
from rich.segment import Segment
from textual import events
from textual.message import Message
from textual.strip import Strip
from textual.widget import Widget

from diagnose.files.text import printable
from diagnose.interview.views import Standing
from diagnose.wording.sections import bar_row

Row = tuple[tuple[str, str], ...]  # pieces of text, each with its tone

BUDGET_WIDTH = 35

_TONES = "plain strong quiet heading good caution bad picked level"
_STATUS = {"confirmed": "good", "likely": "caution", "possible": "quiet"}
_ROLES = {"level": "level", "loss": "caution", "limit": "bad"}
_STATES = {"": "quiet", "clear": "good", "marginal": "caution", "negative": "bad"}


def paragraph(text: str, tone: str, width: int, key: str | None = None) -> list[Row]:
    """With a `key`, it hangs beside that."""
    text, room = " ".join(printable(text).split()), max(width - (0 if key is None else 3), 8)
    lines = [text] if cell_len(text) <= room else textwrap.wrap(text, room, break_on_hyphens=False)
    if key is None:
        return [((line, tone),) for line in lines if line]
    return [((f"{'' if n else key:>2} ", "strong"), (line, tone)) for n, line in enumerate(lines)]


class Lines(Widget):
    COMPONENT_CLASSES = {f"tone-{name}" for name in _TONES.split()}
    ALLOW_SELECT = False

    rows: Sequence[Row] = ()

    def draw(self, rows: Sequence[Row]) -> None:
        if rows != self.rows:
            self.rows = rows
            self.refresh()

    def render_line(self, y: int) -> Strip:
        style = self.get_component_rich_style
        segments = [Segment(text, style(f"tone-{tone}")) for text, tone in (self.rows[y] if y < len(self.rows) else ())]
        return Strip(segments).adjust_cell_length(self.size.width, style("tone-plain"))


class Sidebar(Lines):
    """The ranked causes and the pressure budget."""

    standing: Standing | None = None

    def show(self, standing: Standing) -> None:
        self.standing, (width, height) = standing, self.size
        causes, note, gauge = standing
        budget: list[Row] = [(("Pressure budget", "heading"),)]
        for bar in gauge.bars:
            tones = ("quiet" if bar.text == "?" else "plain", _ROLES[bar.role], "plain")
            budget.append(tuple(zip(bar_row(bar, BUDGET_WIDTH), tones, strict=True)))
        budget += [((line, _STATES[gauge.state]),) for line in gauge.brief or ["Margin: not known yet"]]
        rows = [(("Causes, likeliest first", "heading"),), *paragraph(note, "quiet", width)]
        for cause in causes[: max((height - len(budget) - 1) // 2, 1)]:
            title = printable(cause.title if len(cause.title) <= width else cause.title[: width - 1] + "…")
            strength = f" {'━' * cause.strength:·<10} {cause.status}"
            rows += [((title, "plain"),), ((strength, _STATUS[cause.status]),)]
        self.draw([*rows, *[()] * (height - len(rows) - len(budget)), *budget])

    def on_resize(self) -> None:
        if self.standing:
            self.show(self.standing)


class Pane(Lines):
    """Rows that scroll, of which some are options that can be highlighted and clicked."""

    class Picked(Message):
        def __init__(self, option: str) -> None:
            super().__init__()
            self.option = option

    class Moved(Message):
        """It has been scrolled or resized."""

    every: Sequence[tuple[Row, str]] = ()
    highlighted = ""
    top = 0

    @property
    def below(self) -> int:
        """How many rows are out of sight below."""
        return max(len(self.every) - self.top - self.size.height, 0)

    def show(self, every: Sequence[tuple[Row, str]]) -> None:
        """Each row comes with the id of the option that it is part of, if any."""
        self.every, height = every, self.size.height
        self.top = max(min(self.top, len(every) - height), 0)
        rows = [
            tuple((text, "picked") for text, _ in row) if option and option == self.highlighted else row
            for row, option in every[self.top : self.top + height]
        ]
        self.draw([*rows[:-1], (("▼ More below: PgDn", "heading"),)] if self.below else rows)

    def highlight(self, step: int) -> None:
        options = list(dict.fromkeys(option for _, option in self.every if option))
        if options:
            at = options.index(self.highlighted) + step if self.highlighted in options else min(step, 0)
            self.highlighted = options[at % len(options)]
            places = [n for n, (_, option) in enumerate(self.every) if option == self.highlighted]
            self.move_to(min(max(self.top, places[-1] + 2 - self.size.height), places[0]))

    def move_to(self, top: int) -> None:
        self.top = top
        self.show(self.every)
        self.post_message(self.Moved())

    def on_click(self, event: events.Click) -> None:
        if self.below and event.y == self.size.height - 1:
            self.move_to(self.top + self.size.height - 2)
        elif self.top + event.y < len(self.every) and (option := self.every[self.top + event.y][1]):
            self.post_message(self.Picked(option))

    def on_mouse_scroll_down(self) -> None:
        self.move_to(self.top + 2)

    def on_mouse_scroll_up(self) -> None:
        self.move_to(self.top - 2)

    def on_resize(self) -> None:
        self.post_message(self.Moved())

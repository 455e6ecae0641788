"""Widgets that show an assessment."""

from collections.abc import Sequence

from textual.content import Content
from textual.style import Style
from textual.widgets import Static

from diagnose.calculations.results import Bar, Margin
from diagnose.reasoning.result import Assessment
from diagnose.tui.base import plain
from diagnose.units.kinds import figure
from diagnose.wording import narrative

_TONES = {"heading": "bold $text-accent", "plain": "", "quiet": "dim", "alarm": "bold reverse $text-error"}
_STATUS = {"confirmed": "bold $text-success", "likely": "bold $text-warning", "possible": "dim"}
_ROLES = {"level": "$text-primary", "loss": "$text-warning", "limit": "$text-error"}
_STATES = {"clear": "$text-success", "marginal": "bold $text-warning", "negative": "bold $text-error"}
_BAR_CELLS = 12


class Prose(Static):
    """Sections of text, wrapped to the room there is. A rule's line can be clicked."""

    def __init__(self, sections: Sequence[narrative.Section] = (), id: str | None = None) -> None:
        super().__init__(id=id)
        self.auto_links = False
        self.sections = sections
        self._wrapped_at = 0

    def show(self, sections: Sequence[narrative.Section]) -> None:
        self.sections, self._wrapped_at = sections, self.size.width
        self.update(Content("\n").join(map(self._line, narrative.wrapped(sections, self.size.width or 42))))

    def on_resize(self) -> None:
        if self.size.width != self._wrapped_at:
            self.show(self.sections)

    @staticmethod
    def _line(line: narrative.Line) -> Content:
        text = plain(line.text, _TONES[line.tone])
        return text.stylize(Style.from_meta({"@click": f"screen.rule({line.rule!r})"})) if line.rule else text


def budget_lines(bars: Sequence[Bar], cells: int = _BAR_CELLS) -> list[Content]:
    return [
        Content.assemble(
            plain(f"{bar.label:<12}", "dim" if bar.text == "?" else ""),
            (narrative.bar_cells(bar, cells), _ROLES[bar.role]),
            f"{bar.text:>11}",
        )
        for bar in bars
    ]


def margin_style(margin: Margin) -> str:
    return _STATES[margin.state]


class Sidebar(Static):
    """The ranked causes and the pressure budget."""

    result: Assessment | None = None

    def show(self, result: Assessment) -> None:
        self.result = result
        self.refresh()

    def render(self) -> Content:
        if self.result is None:
            return Content("")
        budget = self._budget(self.result)
        room = max((self.size.height - len(budget) - 1) // 2, 1)
        causes = self._causes(self.result, room)
        gap = max(self.size.height - len(causes) - len(budget), 0)
        return Content("\n").join([*causes, *[Content("")] * gap, *budget])

    def _causes(self, result: Assessment, room: int) -> list[Content]:
        lines = [plain("Causes, likeliest first", _TONES["heading"])]
        if result.leading is None:
            return [
                *lines,
                plain("No fault." if result.verdict == "no_fault" else "Nothing stands out yet.", _TONES["quiet"]),
            ]
        for cause in [cause for cause in result.causes if cause.status != "ruled_out"][: min(room, 8)]:
            bar = "━" * cause.strength + "·" * (10 - cause.strength)
            lines += [plain(cause.title), plain(f" {bar} {cause.status}", _STATUS[cause.status])]
        return lines

    def _budget(self, result: Assessment) -> list[Content]:
        margin = [plain("Margin: not known yet", _TONES["quiet"])]
        if result.margin:
            value = result.values[result.margin.name]
            span = f"{figure(value.low or 0)} to {figure(value.high or 0)}"
            lines = (f"{value.label}: {value.text}", f" {result.margin.state} ({span})")
            margin = [plain(line, margin_style(result.margin)) for line in lines]
        return [plain("Pressure budget", _TONES["heading"]), *budget_lines(result.budget), *margin]

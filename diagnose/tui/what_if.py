"""Change a value and watch the margin move. The case stays as it is."""

from textual.app import ComposeResult
from textual.containers import Horizontal, Vertical
from textual.content import Content
from textual.widgets import Static

from diagnose.calculations.what_if import Plot, WhatIf
from diagnose.caselog.visit import Visit
from diagnose.errors import InputError
from diagnose.tui import routes
from diagnose.tui.base import Label, Page, plain
from diagnose.tui.dialogs import BACK
from diagnose.tui.form import Form, question_field
from diagnose.tui.key_bar import KeyBar
from diagnose.tui.widgets import budget_lines, margin_style
from diagnose.units.kinds import figure

_ROWS, _COLUMNS = 9, 61


def plot_lines(plot: Plot, rows: int = _ROWS, columns: int = _COLUMNS) -> list[str]:
    """Margin against temperature. The rule is zero, and @ is the point in hand."""
    temperatures, margins = zip(*plot.points, plot.today, strict=True)
    left, right, bottom, top = min(temperatures), max(temperatures), min(*margins, 0), max(*margins, 0)

    def row(margin: float) -> int:
        return round((top - margin) / (top - bottom or 1) * (rows - 1))

    grid = [["─" if n == row(0) else " "] * columns for n in range(rows)]
    for (temperature, margin), mark in [*((point, "•") for point in plot.points), (plot.today, "@")]:
        grid[row(margin)][round((temperature - left) / (right - left or 1) * (columns - 1))] = mark
    scale = {0: figure(top), rows - 1: figure(bottom), row(0): "0"}
    degrees, unit = plot.units
    ends = [f"{figure(end)} {degrees}" for end in (left, right)]
    middle = f"@ {figure(plot.today[0])} {degrees}: {figure(plot.today[1])} {unit}"
    return [
        *(f"{scale.get(n, ''):>7} │{''.join(cells)}" for n, cells in enumerate(grid)),
        f"{unit:>7}  {ends[0]}{middle.center(columns - len(''.join(ends)))}{ends[1]}",
    ]


class WhatIfScreen(Page[None]):
    BINDINGS = [BACK]

    def __init__(self, visit: Visit) -> None:
        super().__init__()
        self.visit = visit
        self.model = WhatIf(visit.catalog, visit.answers, visit.system)

    def compose(self) -> ComposeResult:
        questions, answers = self.visit.case.scope.questions, self.visit.answers
        names = sorted(self.model.inputs, key=lambda name: name not in self.visit.case.values)
        yield Label("What if? Nothing here changes the case.", classes="title")
        fields = (question_field(self.visit.catalog, n, questions[n], answers.get(n, "")) for n in names)
        yield Horizontal(Form(*fields), Vertical(Static(id="budget")), classes="fill trial")
        yield Static(id="margin")
        yield Static(id="plot")
        yield KeyBar()

    def on_mount(self) -> None:
        self.on_input_changed()

    def on_input_submitted(self) -> None:
        self.focus_next()

    def on_input_changed(self) -> None:
        self.call_later(self._try)

    async def _try(self) -> None:
        questions, answers, margin = (
            self.visit.case.scope.questions,
            self.visit.answers,
            self.query_one("#margin", Static),
        )
        typed = {n: self.desk.completed(text, questions[n].kind) for n, text in self.query_one(Form).values().items()}
        changes = {name: text for name, text in typed.items() if text != answers.get(name, "")}
        await routes.look_up_liquids(self.visit.catalog, changes)
        try:
            trial = self.model.trial(changes, _COLUMNS)
        except InputError as error:
            return margin.update(plain(f"! {error}", "$text-error"))
        if trial is None:
            return margin.update(plain("There is no margin yet. F2 in the interview takes the readings it needs."))
        margin.update(plain(trial.margin.text, margin_style(trial.margin)))
        self.query_one("#budget", Static).update(Content("\n").join(budget_lines(trial.budget)))
        return self.query_one("#plot", Static).update(plain("\n".join(plot_lines(trial.plot)) if trial.plot else ""))

"""The first screen: which machine or what was said, or an unfinished case, a known pump, the calculator or the log."""

import asyncio
from collections.abc import Mapping
from typing import TYPE_CHECKING, cast

from textual.app import ComposeResult
from textual.binding import Binding
from textual.widget import AwaitMount
from textual.widgets import Input, OptionList
from textual.widgets.option_list import Option

from diagnose.catalog.places import first_question
from diagnose.tui.base import Field, Label, Page, keyed
from diagnose.tui.key_bar import KeyBar

if TYPE_CHECKING:
    from diagnose.tui.app import DiagnoseApp

# Rows that are not machines. A machine's id never starts with a colon.
_SEEN, _CALCULATOR, _LOG, _RESUME, _SAID = ":seen", ":calculator", ":log", ":resume", ":said"
_OTHERS = {_SEEN: ("F2", "A pump seen before"), _CALCULATOR: ("F3", "Calculator"), _LOG: ("F4", "Case log")}


class StartScreen(Page[None]):
    AUTO_FOCUS = "Input"
    BINDINGS = [
        *(Binding(key.lower(), f"pick('{row}')", show=False) for row, (key, _) in _OTHERS.items()),
        Binding("f5", f"pick('{_RESUME}')", show=False),
        Binding("up", "move(-1)", show=False, priority=True),
        Binding("down", "move(1)", show=False, priority=True),
    ]

    def __init__(self) -> None:
        super().__init__()
        self.prompt, self.commonest = first_question()
        self.others = dict(_OTHERS)
        self.loaded = False
        self.typed_before = ""
        self.field = Field(
            placeholder="Press a number, type a name (pool, STP…), or type or paste the complaint", compact=True
        )
        self.options = OptionList(*self._rows(""), classes="page fill")
        self.options.can_focus = False

    def compose(self) -> ComposeResult:
        yield Label("pump-diagnose", classes="title")
        yield Label(id="problem", classes="problem")
        yield Label(self.prompt, classes="prompt page")
        yield self.field.add_class("page")
        yield self.options
        yield Label("Every answer is saved as you give it.", id="hint", classes="quiet page")
        yield KeyBar()

    def _rows(self, typed: str) -> list[Option | None]:
        others = [
            Option(keyed(k, text), row) for row, (k, text) in self.others.items() if typed.lower() in text.lower()
        ]
        if not typed:
            numbered = enumerate(self.commonest.items(), 1)
            return [*(Option(keyed(str(n), label), name) for n, (name, label) in numbered), None, *others]
        from diagnose.facts.machines import matching

        labels = self.desk.catalog.questions["machine"].choices
        names, said = matching(self.desk.catalog, typed), Option(keyed("", "Read this as the complaint"), _SAID)
        if not names and not others and " " in typed:
            return [said, Option(keyed("", labels["other"]), "other")]
        return [*(Option(keyed("", labels[n]), n) for n in names or ["other"] * (not others)), *others, said]

    def _list(self) -> None:
        typed = self.field.value.strip()
        self.options.set_options(self._rows(typed))
        self.options.highlighted = 0 if typed else None

    def on_mount(self) -> None:
        self.options.highlighted = None
        self.call_after_refresh(self.run_worker, self._load)

    async def _load(self) -> None:
        app = cast("DiagnoseApp", self.app)
        await asyncio.to_thread(lambda: app.desk)
        self.loaded = True
        self._offer_resume()
        if app.launch.resume:
            await self._resume(app.launch.resume)
        await asyncio.to_thread(app.load_in_background)

    def on_screen_resume(self) -> None:
        if self.loaded and self.app.screen is self:
            self.desk.put_away()
            self.desk.unfinished = self.desk.consult(lambda log: log.last_open())
            self._offer_resume()

    def _offer_resume(self) -> None:
        from diagnose.caselog.query import list_row

        last, question = self.desk.unfinished, self.desk.catalog.questions["machine"]
        self.label("problem").say(self.desk.problem and f"{self.desk.problem} You can diagnose, and save a case file.")
        self.commonest = {name: question.choices[name] for name in question.offer[:9]}
        self.others = dict(_OTHERS)
        if last:
            date, _, site, pump, _ = list_row(last)
            name = ", ".join(filter(None, [site[:24], pump[:10], last.pump_type.replace("_", " ")]))
            self.others[_RESUME] = ("F5", f"Resume the case of {date}" + f" ({name})" * bool(name))
        self._list()

    async def on_input_changed(self, event: Input.Changed) -> None:
        numbers = {str(number): name for number, name in enumerate(self.commonest, 1)}
        if not self.typed_before and event.value in numbers:  # a first digit picks from the list
            await self.action_pick(numbers[event.value])
        else:
            self.typed_before = event.value
            self._list()

    def on_input_submitted(self) -> None:
        self.options.action_select()

    def action_move(self, step: int) -> None:
        self.options.action_cursor_down() if step > 0 else self.options.action_cursor_up()

    async def on_option_list_option_selected(self, event: OptionList.OptionSelected) -> None:
        await self.action_pick(event.option.id or "")

    async def action_pick(self, row: str) -> None:
        desk = self.desk
        from diagnose.tui import routes

        if row == _SAID:
            from diagnose.tui.complaint import review

            review(self, {"complaint": self.field.value.strip()}, self._begin)
            return
        self._clear()
        if row in desk.catalog.machines:
            await self._begin({"machine": row})
        elif row == _RESUME and desk.unfinished:
            await self._resume(desk.unfinished.uuid)
        elif row in _OTHERS:
            await {_SEEN: routes.known_pump, _CALCULATOR: routes.calculator, _LOG: routes.case_log}[row](self)

    def _clear(self) -> None:
        with self.prevent(Input.Changed):
            self.field.value = self.typed_before = ""

    def _begin(self, answers: Mapping[str, str | None]) -> AwaitMount:
        from diagnose.tui import routes

        self._clear()
        visit = self.desk.begin()
        visit.change(answers)
        return routes.interview(self, visit)

    async def _resume(self, uuid: str) -> None:
        from diagnose.tui import routes

        if record := self.desk.consult(lambda log: log.get(uuid)):
            await routes.resume(self, record)
        else:
            self.tell(self.desk.problem, bad=True)

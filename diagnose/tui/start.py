"""The first screen: which kind of pump, or an unfinished case, a known pump, the calculator or the log."""

import asyncio
from typing import TYPE_CHECKING, cast

from textual.app import ComposeResult
from textual.binding import Binding
from textual.widgets import OptionList
from textual.widgets.option_list import Option

from diagnose.catalog.places import first_question
from diagnose.tui.base import Label, Page, keyed
from diagnose.tui.key_bar import KeyBar

if TYPE_CHECKING:
    from diagnose.tui.app import DiagnoseApp

_OTHERS = {"p": "A pump seen before", "c": "Calculator", "l": "Case log"}


class StartScreen(Page[None]):
    BINDINGS = [Binding(key, f"pick('{key}')", show=False, priority=True) for key in "123456789rpcl"]

    def __init__(self) -> None:
        super().__init__()
        self.prompt, self.families = first_question()
        self.keys = {str(number): name for number, name in enumerate(self.families, 1)}
        self.loaded = False

    def compose(self) -> ComposeResult:
        yield Label("pump-diagnose", classes="title")
        yield Label(id="problem", classes="problem")
        yield Label(self.prompt, classes="prompt page")
        kinds = [Option(keyed(key, self.families[name]), key) for key, name in self.keys.items()]
        yield OptionList(*kinds, None, *(Option(keyed(k, text), k) for k, text in _OTHERS.items()), classes="page")
        yield Label("Press a key or click. Every answer is saved as you give it.", classes="quiet page")
        yield KeyBar()

    def on_mount(self) -> None:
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

        options, last = self.query_one(OptionList), self.desk.unfinished
        self.label("problem").say(self.desk.problem and f"{self.desk.problem} You can diagnose, and save a case file.")
        if any(option.id == "r" for option in options.options):
            options.remove_option("r")
        if last:
            date, _, site, pump, _ = list_row(last)
            name = ", ".join(filter(None, [site[:24], pump[:10], last.pump_type.replace("_", " ")]))
            options.add_option(Option(keyed("r", f"Resume the case of {date} ({name})"), "r"))

    async def on_option_list_option_selected(self, event: OptionList.OptionSelected) -> None:
        await self.action_pick(event.option.id or "")

    async def action_pick(self, key: str) -> None:
        desk = self.desk
        from diagnose.tui import routes

        if key in self.keys:
            visit = desk.begin()
            visit.change({"pump_type": self.keys[key]})
            await routes.interview(self, visit)
        elif key == "r" and desk.unfinished:
            await self._resume(desk.unfinished.uuid)
        elif key in _OTHERS:
            await {"p": routes.known_pump, "c": routes.calculator, "l": routes.case_log}[key](self)

    async def _resume(self, uuid: str) -> None:
        from diagnose.tui import routes

        if record := self.desk.consult(lambda log: log.get(uuid)):
            await routes.resume(self, record)
        else:
            self.tell(self.desk.problem, bad=True)

"""The application. It draws the first question at once, and loads everything else behind it."""

import gc
import threading
from collections.abc import Callable
from dataclasses import dataclass
from importlib import import_module
from pathlib import Path
from typing import TYPE_CHECKING, Literal

from textual.app import App
from textual.binding import Binding

from diagnose.tui.start import StartScreen

if TYPE_CHECKING:
    from diagnose.catalog.model import Catalog
    from diagnose.tui.desk import Desk

_OBJECTS_BETWEEN_COLLECTIONS = 5000


@dataclass(frozen=True)
class Launch:
    """With `units` set, a bare number is taken to be in them. `resume` is a case's id."""

    log: Path | None = None
    catalog: "Callable[[], Catalog] | None" = None
    units: Literal["us", "metric"] | None = None
    learn: bool = True
    resume: str = ""


class DiagnoseApp(App[None]):
    TITLE = "pump-diagnose"
    CSS_PATH = "app.tcss"
    ENABLE_COMMAND_PALETTE = False
    BINDINGS = [Binding("ctrl+q", "quit", "Quit", priority=True)]

    def __init__(self, launch: Launch | None = None) -> None:
        super().__init__()
        self.launch = launch or Launch()
        self.animation_level = "none"
        self.failure: Exception | None = None
        self._desk: Desk | None = None
        self._loading = threading.Lock()

    def get_default_screen(self) -> StartScreen:
        return StartScreen()

    @property
    def desk(self) -> "Desk":
        """The catalog and the log. A key pressed before they have loaded waits here for them."""
        with self._loading:
            if self._desk is None:
                from diagnose.tui.desk import Desk

                self._desk = Desk(self.launch)
            return self._desk

    def load_in_background(self) -> None:
        self.desk.warm_up()
        import_module("diagnose.tui.interview")
        gc.freeze()  # what has been loaded stays, so later collections need not walk it
        gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)

    def on_unmount(self) -> None:
        with self._loading:
            if self._desk:
                self._desk.close()

    def _handle_exception(self, error: Exception) -> None:
        """Leave it to the command line to say what went wrong: Textual would print a traceback."""
        if self.is_headless:
            return super()._handle_exception(error)
        self.failure = self.failure or error
        return self.exit(return_code=1)

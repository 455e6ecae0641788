"""Browse the case log."""

from rich.text import Text
from textual.app import ComposeResult
from textual.binding import Binding
from textual.containers import Grid
from textual.widgets import DataTable, Input

from diagnose.caselog import statistics
from diagnose.caselog.query import list_row, read_query
from diagnose.errors import InputError
from diagnose.files.text import printable
from diagnose.tui.base import Label, Page
from diagnose.tui.dialogs import BACK, Reader
from diagnose.tui.form import field
from diagnose.tui.key_bar import KeyBar
from diagnose.tui.stored_case import StoredCaseScreen

_LISTED = 100
_COLUMNS = {"Date": 10, "Status": 6, "Site": 20, "Pump": 8, "Cause": 23}
_FILTERS = {"site": "Site", "pump": "Pump", "cause": "Cause", "status": "Status", "since": "From", "until": "To"}


class CasesScreen(Page[None]):
    BINDINGS = [
        Binding("enter", "open", "Open", priority=True),
        Binding("tab", "app.focus_next", "Filters"),
        Binding("f2", "statistics", "Statistics"),
        BACK,
        Binding("up", "move(-1)", show=False, priority=True),
        Binding("down", "move(1)", show=False, priority=True),
    ]

    def __init__(self) -> None:
        super().__init__()
        self.table: DataTable[Text] = DataTable(cursor_type="row", classes="fill")
        self.uuids: list[str] = []

    def compose(self) -> ComposeResult:
        offers = {"cause": list(self.desk.catalog.causes), "status": ["open", "closed"]}
        hints = {"status": "open, closed", "since": "YYYY-MM-DD", "until": "YYYY-MM-DD"}
        yield Label("Case log", classes="title")
        yield field("text", "Search", hint="any words").add_class("filters")
        filters = (field(n, label, "", hints.get(n, ""), offers.get(n, ())) for n, label in _FILTERS.items())
        yield Grid(*filters, classes="filters")
        yield Label(id="count", classes="quiet")
        yield self.table
        yield KeyBar()

    def on_mount(self) -> None:
        for heading, width in _COLUMNS.items():
            self.table.add_column(heading, width=width)

    def on_screen_resume(self) -> None:
        self.on_input_changed()

    def on_input_changed(self) -> None:
        try:
            query = read_query(self.desk.catalog, **{e.name or "": e.value for e in self.query(Input)})
        except InputError as error:
            return self.label("count").say(f"! {error}")
        found = self.desk.consult(lambda log: list(log.find(query, _LISTED))) or []
        self.uuids = [summary.uuid for summary in found]
        self.table.clear().add_rows([Text(printable(cell)) for cell in list_row(summary)] for summary in found)
        count = f"The newest {_LISTED}; search to narrow them." if len(found) == _LISTED else f"{len(found)} found."
        return self.label("count").say(self.desk.problem or count)

    def action_move(self, step: int) -> None:
        self.table.move_cursor(row=max(self.table.cursor_row + step, 0))

    def on_data_table_row_selected(self) -> None:
        self.action_open()

    def action_open(self) -> None:
        if self.uuids:
            try:
                record = self.desk.consult(lambda log: log.get(self.uuids[self.table.cursor_row]))
            except InputError:  # deleted meanwhile by another process
                return self.on_input_changed()
            self.app.push_screen(StoredCaseScreen(record)) if record else self.tell(self.desk.problem, bad=True)
        return None

    def action_statistics(self) -> None:
        if figures := self.desk.consult(statistics.statistics):
            self.app.push_screen(Reader("Statistics", statistics.sections(figures, self.desk.catalog)))

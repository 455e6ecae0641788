"""A list of things to tick. Textual's own shows a tick by colour alone."""

from collections.abc import Iterable, Mapping

from textual.binding import Binding
from textual.content import Content
from textual.widgets import OptionList
from textual.widgets.option_list import Option

from diagnose.tui.base import plain


def ticked_text(text: str, ticked: bool) -> str:
    return f"[{'x' if ticked else ' '}] {text}"


class TickList(OptionList):
    BINDINGS = [Binding("space", "select", "Tick")]

    def __init__(self, items: Mapping[str, str], ticked: Iterable[str], classes: str) -> None:
        self.items, self._ticked = items, set(ticked)
        super().__init__(*(Option(self._row(name), name) for name in items), classes=classes)

    @property
    def ticked(self) -> list[str]:
        return [name for name in self.items if name in self._ticked]

    def _row(self, name: str) -> Content:
        return plain(ticked_text(self.items[name], name in self._ticked))

    def on_option_list_option_selected(self, event: OptionList.OptionSelected) -> None:
        name = event.option.id or ""
        self._ticked ^= {name}
        self.replace_option_prompt(name, self._row(name))

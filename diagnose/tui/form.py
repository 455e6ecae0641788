"""Labelled fields, one to a line."""

from collections.abc import Iterable

from textual.binding import Binding
from textual.containers import Horizontal, VerticalScroll
from textual.suggester import SuggestFromList
from textual.widgets import Input

from diagnose.catalog.model import Catalog
from diagnose.catalog.schema import Question
from diagnose.files.text import printable
from diagnose.tui.base import Label


def field(name: str, label: str, text: str = "", hint: str = "", offers: Iterable[str] = ()) -> Horizontal:
    """As one types, the first offer that fits is shown; the right arrow takes it."""
    suggester = SuggestFromList([printable(offer) for offer in offers], case_sensitive=False)
    shown = printable(" ".join(text.splitlines()))
    return Horizontal(Label(label), Input(shown, hint, name=name, suggester=suggester, compact=True), classes="field")


def question_field(catalog: Catalog, name: str, question: Question, text: str) -> Horizontal:
    offers = catalog.liquids.names if question.kind == "liquid" else list(question.choices)
    hint = f"e.g. {question.example}" if question.example else ", ".join(question.choices)
    return field(name, question.label, text, hint, offers)


class Form(VerticalScroll, can_focus=False):
    BINDINGS = [Binding("up", "app.focus_previous", show=False), Binding("down", "app.focus_next", show=False)]

    def values(self) -> dict[str, str]:
        return {entry.name or "": entry.value.strip() for entry in self.query(Input)}

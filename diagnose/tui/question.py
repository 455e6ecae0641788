"""One question on the screen: its choices, its field, and what was understood."""

from textual.app import ComposeResult
from textual.containers import VerticalScroll
from textual.widgets import Input, OptionList
from textual.widgets.option_list import Option

from diagnose.caselog.visit import Visit
from diagnose.catalog.schema import Question
from diagnose.facts.machines import matching
from diagnose.reasoning.explain import gate_for
from diagnose.reasoning.gate import Ruling
from diagnose.reasoning.result import Step
from diagnose.tui.base import Field, Label, keyed
from diagnose.tui.ticks import ticked_text

# Rows that are not answers. A choice's id never starts with a colon.
DONE, DONT_KNOW, NO_TOOL, NUMBER = ":done", ":unknown", ":tool", ":number"

_NAMES_LISTED = 8


class AnswerField(Field):
    """Passes on `?`, for "don't know", except in the midst of free text."""

    free_text = False

    def check_consume_key(self, key: str, character: str | None) -> bool:
        return (character != "?" or bool(self.free_text and self.value)) and super().check_consume_key(key, character)


class QuestionPane(VerticalScroll, can_focus=False):
    def __init__(self, visit: Visit) -> None:
        super().__init__()
        self.visit = visit
        self.fact = ""
        self.typed_before = ""
        self.ticked: set[str] = set()
        self.offered: list[str] = []
        self.parts = {
            name: Label(id=name) for name in ("last", "found", "warning", "prompt", "echo", "why", "how", "care")
        }
        self.field = AnswerField(compact=True, select_on_focus=False)
        self.options = OptionList()

    def compose(self) -> ComposeResult:
        last, found, warning, prompt, echo, why, how, care = self.parts.values()
        yield from (last, found, prompt, care, self.field, echo, self.options, why, how, warning)

    @property
    def question(self) -> Question:
        return self.visit.case.scope.questions[self.fact]

    @property
    def is_typed(self) -> bool:
        return self.question.kind not in ("choice", "choices") or self.is_searched

    @property
    def is_searched(self) -> bool:
        """A long list, narrowed by typing."""
        return self.question.kind == "liquid" or self.fact == "machine"

    def put(self, fact: str, step: Step | None, earlier: str = "") -> None:
        """Ask a question. An earlier answer is shown, ready to keep or change."""
        self.fact = fact
        question = self.question
        minutes = f" About {step.minutes:g} min." if step and step.minutes >= 2 else ""
        self.parts["prompt"].say(question.prompt)
        self.parts["why"].say(f"Why: {step.why if step else question.why}")
        gate = None if step else gate_for(self.visit.case, self.visit.result)
        ruling = gate.question(fact) if gate else Ruling(care=tuple(step.care if step else ()))
        how = f"How: {question.how}{minutes}" if question.how else minutes.strip()
        self.parts["how"].say("" if ruling.barred_by else how)
        self.parts["care"].say(gate.refusal(ruling) if gate and ruling.barred_by else " ".join(ruling.care))
        self.ticked = {word.strip() for word in earlier.split(",")} & question.choices.keys()
        self.field.free_text = self.question.kind == "text"
        with self.prevent(Input.Changed):
            self.field.value = earlier if self.is_typed and earlier != "unknown" and self.fact != "machine" else ""
        self.typed_before = self.field.value
        self.field.cursor_position = len(self.field.value)
        self.field.placeholder = f"such as {question.example}" if question.example else ""
        self.field.display = self.is_typed
        self.options.can_focus = not self.is_typed
        self.echo("")
        self.list_options()
        if not self.is_typed:
            self.options.highlighted = next((n for n, word in enumerate(self.offered) if word in self.ticked), 0)
        self.screen.set_focus(self.field if self.is_typed else self.options, scroll_visible=False)
        self.scroll_home(animate=False)

    def echo(self, text: str, bad: bool = False) -> None:
        self.parts["echo"].set_class(bad, "error")
        self.parts["echo"].say(f"! {text}" if bad else text or " " * self.is_typed)

    def list_options(self) -> None:
        question, typed, catalog = self.question, self.field.value.strip(), self.visit.catalog
        if question.kind == "liquid":
            self.offered = catalog.liquids.complete(typed)[:_NAMES_LISTED] if typed else list(question.offer)
        elif self.is_searched and typed:
            self.offered = matching(catalog, typed)[:_NAMES_LISTED]
        else:
            self.offered = list(question.offer or question.choices)
        rows = [
            Option(keyed("" if typed or n > 9 else str(n), self._wording(w)), w) for n, w in enumerate(self.offered, 1)
        ]
        extras = []
        if question.kind == "choices":
            extras.append(("⏎", "Done" if self.ticked else "None of these", DONE))
        elif self.is_typed and not self.is_searched:
            extras.append(("⏎", "Use this answer", DONE))
        if question.kind != "text" and self.fact not in ("machine", "pump_type"):
            extras.append(("?", "Don't know", DONT_KNOW))
        if question.number in self.visit.case.scope.questions and not self.visit.case.asked(question.number):
            extras.append(("^n", "I have a number", NUMBER))
        if question.tool:
            extras.append(("^t", f"No {catalog.tools[question.tool].label.lower()} at hand", NO_TOOL))
        self.options.set_options([*rows, *(Option(keyed(key, text), name) for key, text, name in extras)])

    def _wording(self, word: str) -> str:
        text = self.question.choices.get(word, word.replace("_", " "))
        text = text.partition(":")[0] if self.fact == "machine" else text
        return ticked_text(text, word in self.ticked) if self.question.kind == "choices" else text

    def toggle(self, word: str) -> None:
        self.ticked ^= {word}
        self.list_options()
        self.options.highlighted = self.offered.index(word)

    def ticked_answer(self) -> str:
        return ", ".join(word for word in self.question.choices if word in self.ticked) or "none"

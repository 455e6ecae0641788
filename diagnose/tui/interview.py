"""The interview. It has no script: it asks the first next step, adds the answer and assesses again."""

import asyncio
from collections.abc import Mapping
from typing import cast

from textual.app import ComposeResult
from textual.binding import Binding
from textual.containers import Horizontal
from textual.widgets import Input, OptionList
from textual.worker import WorkType

from diagnose.calculations.echo import echo
from diagnose.caselog.visit import Visit
from diagnose.catalog.answers import UNKNOWN
from diagnose.errors import InputError
from diagnose.tui import routes
from diagnose.tui.key_bar import KeyBar
from diagnose.tui.question import DONE, DONT_KNOW, NO_TOOL, NUMBER, QuestionPane
from diagnose.tui.result import BACK, GO_ON, ResultScreen
from diagnose.tui.visit_page import VisitPage
from diagnose.tui.widgets import Sidebar

_AFTER_DRAWING, _BETWEEN = 0.08, 0.01  # seconds


class InterviewScreen(VisitPage[None]):
    AUTO_FOCUS = ""
    BINDINGS = [
        Binding("question_mark", f"row('{DONT_KNOW}')", "Don't know", key_display="?", priority=True),
        Binding("escape", "back", "Back", priority=True),
        Binding("f2", "answers", "Answers"),
        Binding("f3", "result", "Result"),
        Binding("f4", "job", "Site"),
        Binding("f1", "more", "More"),
        Binding("ctrl+n", f"row('{NUMBER}')", show=False, priority=True),
        Binding("ctrl+t", f"row('{NO_TOOL}')", show=False, priority=True),
        Binding("up", "move(-1)", show=False, priority=True),
        Binding("down", "move(1)", show=False, priority=True),
        Binding("enter", "done", show=False, priority=True),
        Binding("space", "tick", show=False, priority=True),
        *(Binding(str(n), f"choose({n})", show=False, priority=True) for n in range(1, 10)),
    ]

    def __init__(self, visit: Visit) -> None:
        super().__init__(visit)
        self.pane = QuestionPane(visit)
        self.out_of_turn = False  # the question was picked by the technician, not by the planner
        self.from_result = False
        self.going_on: set[str] | None = None  # what was confirmed when they chose to go on
        self.busy = False

    def compose(self) -> ComposeResult:
        yield from self.banners()
        yield Horizontal(self.pane, Sidebar(), classes="fill")
        yield KeyBar()

    def on_mount(self) -> None:
        if self.visit.set_aside:
            self.tell(f"Stored answers were set aside. {' '.join(self.visit.set_aside.values())}", bad=True)
        self.advance()

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool | None:
        """Keys that would answer a choice are left to the field when there is one."""
        pane = self.pane
        if not pane.fact:
            return True
        if action in ("done", "tick"):
            return pane.question.kind == "choices"
        if action == "choose":
            return not pane.is_typed
        return action != "row" or any(option.id == parameters[0] for option in pane.options.options)

    def _confirmed(self) -> set[str]:
        return {cause.id for cause in self.visit.result.causes if cause.status == "confirmed"}

    def advance(self) -> None:
        result = self.visit.result
        self.show_state()
        self.out_of_turn = False
        self.pane.parts["found"].say(self._signpost() if self.going_on is None and not result.settled else "")
        if result.next_steps:
            self.pane.put(result.next_steps[0].fact, result.next_steps[0])
            self._foresee([*(self.pane.offered if self.pane.question.kind != "choices" else ()), UNKNOWN])
        finished = result.settled and self.going_on != self._confirmed()
        if self.from_result or finished or not result.next_steps:
            self.action_result()

    def _foresee(self, answers: list[str]) -> None:
        """Work out what each answer would lead to, one at a time, with keys handled in between."""
        fact = self.pane.fact

        async def each() -> None:
            for number, answer in enumerate(answers):
                await asyncio.sleep(_BETWEEN if number else _AFTER_DRAWING)
                self.visit.foresee(fact, answer)

        self.run_worker(cast(WorkType[None], each), group="foresee", exclusive=True)

    def _signpost(self) -> str:
        """Say why questions go on once a cause is clear."""
        if self.visit.result.verdict == "no_fault":
            return "It looks healthy. Making sure; F3 skips."
        leading = self.visit.result.leading if self.visit.result.verdict == "diagnosed" else None
        return f"Found: {leading.title}. Making sure, and that nothing else is wrong; F3 skips." if leading else ""

    def show_all(self) -> None:
        self.show_state()
        for part in ("last", "found", "warning"):
            self.pane.parts[part].say("")

    def job_changed(self) -> None:
        if self.visit.case.asked(self.pane.fact):
            self.advance()
        self.show_all()

    def complaint_changed(self, changes: Mapping[str, str | None]) -> None:
        super().complaint_changed(changes)
        self.advance()

    def ask(self, fact: str) -> None:
        self.out_of_turn = True
        self.show_all()
        self.pane.put(fact, None, self.visit.answers.get(fact, ""))

    def action_result(self) -> None:
        self.from_result, self.going_on = False, None
        self.visit.conclude()
        self.app.push_screen(ResultScreen(self.visit), self._after_result)

    def _after_result(self, wish: str | None) -> None:
        if wish == GO_ON:
            self.going_on = self._confirmed()
            self.advance()
        elif wish == BACK:
            self.action_back() if self.visit.result.settled else self.advance()
        elif wish:
            self.from_result = True
            self.ask(wish)

    def action_back(self) -> None:
        """Take the last answer back, and ask it again with that answer showing."""
        fact = self.visit.last_answer()
        if self.out_of_turn:
            self.advance()
        elif fact in ("complaint", "struck_out") and self.visit.case.understood:
            self.review(self.visit.answers)
        elif fact in (None, "machine", "complaint", "struck_out"):
            self.ask("machine")
        elif fact:
            earlier = self.visit.answers[fact]
            if self._change({fact: None}):
                self.show_all()
                self.pane.put(fact, None, earlier)

    def action_move(self, step: int) -> None:
        self.pane.options.action_cursor_down() if step > 0 else self.pane.options.action_cursor_up()

    def action_choose(self, number: int) -> None:
        if number <= len(self.pane.offered):
            self.action_row(self.pane.offered[number - 1])

    def action_tick(self) -> None:
        if (option := self.pane.options.highlighted_option) and option.id in self.pane.offered:
            self.pane.toggle(option.id or "")

    def action_done(self) -> None:
        option = self.pane.options.highlighted_option
        self.action_row(DONT_KNOW if option and option.id == DONT_KNOW else DONE)

    def on_option_list_option_selected(self, event: OptionList.OptionSelected) -> None:
        self.action_row(event.option.id or "")

    def on_input_submitted(self) -> None:
        option = self.pane.options.highlighted_option
        self.action_row(option.id or "" if option else DONE)

    def action_row(self, row: str) -> None:
        pane = self.pane
        if row == DONT_KNOW:
            self._answer(UNKNOWN)
        elif row == NUMBER:
            self.ask(pane.question.number)
        elif row == NO_TOOL:
            lacking = {*self.visit.case.values.get("missing_tools", ()), pane.question.tool}
            self._accept("missing_tools", ", ".join(sorted(lacking)))
        elif row == DONE:
            self._answer(self._typed() if pane.is_typed else pane.ticked_answer())
        elif pane.question.kind == "choices":
            pane.toggle(row)
        else:
            self._answer(row)

    def _typed(self) -> str:
        return self.desk.completed(self.pane.field.value.strip(), self.pane.question.kind)

    def on_input_changed(self, event: Input.Changed) -> None:
        """Echo what is understood so far. Half-typed text is not scolded until Enter."""
        pane = self.pane
        if not pane.is_typed:
            return
        if not pane.typed_before and event.value in map(str, range(1, len(pane.offered) + 1)):
            self.action_choose(int(event.value))  # a first digit picks from the list
            return
        pane.typed_before, pane.options.highlighted = event.value, None
        if pane.is_searched:
            pane.list_options()
        else:
            self._foresee([self._typed(), UNKNOWN])
        try:
            pane.echo(f"Read as {self.visit.preview(pane.fact, text)}" if (text := self._typed()) else "")
        except InputError:
            pane.echo("")

    def _answer(self, text: str) -> None:
        fact, liquids = self.pane.fact, self.visit.catalog.liquids
        if self.busy:
            return
        if not text and not self.out_of_turn:
            self.pane.echo("Type an answer, or press ? if you don't know.", bad=True)
        elif fact == "complaint" and text not in ("", UNKNOWN):
            self.review(self.visit.answers | {fact: text})
        elif self.pane.question.kind == "liquid" and text not in (*liquids.aliases, UNKNOWN, ""):
            self.run_worker(self._look_up(fact, text))
        else:
            self._accept(fact, text)

    async def _look_up(self, fact: str, text: str) -> None:
        self.busy = True
        self.pane.echo("Looking it up…")
        await routes.look_up_liquids(self.visit.catalog, {fact: text})
        self.busy = False
        if self.pane.fact == fact and self.is_current:
            self._accept(fact, text)

    def _accept(self, fact: str, text: str) -> None:
        known = set(self.visit.result.warnings)
        implied: dict[str, dict[str, str | None]] = {
            "machine": {"pump_type": None},
            "pump_type": {"machine": "other"},
        }  # the two must agree
        given = self.visit.answers
        others = {name: answer for name, answer in implied.get(fact, {}).items() if given.get(name, answer) != answer}
        if self._change({**others, fact: text or None}):
            case, result = self.visit.case, self.visit.result
            said = f"✓ {case.scope.questions[fact].label}: {echo(case, fact, self.visit.system)}" if text else ""
            fresh = [w for w in result.warnings if w not in known and w not in result.stop_reasons[:1]]
            self.pane.parts["last"].say(said)
            self.pane.parts["warning"].say("\n".join(f"! {warning}" for warning in fresh))
            self.advance()

    def _change(self, changes: Mapping[str, str | None]) -> bool:
        try:
            self.visit.change(changes)
        except InputError as error:
            self.pane.echo(str(error).removeprefix(f"{self.pane.fact}: "), bad=True)
            return False
        return True

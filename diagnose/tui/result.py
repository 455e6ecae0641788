"""The result: the cause, the rules and numbers behind it, and what to do next."""

from textual.app import ComposeResult
from textual.binding import Binding
from textual.containers import Horizontal, VerticalScroll
from textual.widgets import Tab, Tabs

from diagnose.caselog.record import Outcome
from diagnose.reasoning.explain import open_checks
from diagnose.reasoning.result import Assessment
from diagnose.tui import routes
from diagnose.tui.dialogs import Menu
from diagnose.tui.key_bar import KeyBar
from diagnose.tui.visit_page import VisitPage
from diagnose.tui.widgets import Prose, Sidebar
from diagnose.wording import narrative
from diagnose.wording.narrative import Section

# What the screen may be dismissed with, besides a fact to ask.
GO_ON, BACK = ":go on", ":back"

_TABS = ("Result", "Why", "Working", "Other causes")


def _sections(result: Assessment, tab: int) -> list[Section]:
    if tab == 1:
        return narrative.reasons(result) or narrative.section("Why", ["No rule points to a cause."])
    if tab == 2:
        return narrative.working(result)
    if tab == 3:
        return narrative.fell_away(result)
    more_stops = narrative.stop(result) if len(result.stop_reasons) > 1 else []
    parts = (narrative.verdict, narrative.headline, narrative.chains, narrative.actions, narrative.warnings)
    return more_stops + [section for part in parts for section in part(result)]


class ResultScreen(VisitPage[str]):
    AUTO_FOCUS = "VerticalScroll"
    BINDINGS = [
        Binding("f", "finding", "Finding"),
        Binding("g", "go_on", "Go on"),
        Binding("r", "rules", "Rules"),
        Binding("w", "what_if", "What if"),
        Binding("p", "report", "Report"),
        Binding("c", "close", "Close"),
        Binding("f1", "more", "More"),
        Binding("escape", f"dismiss('{BACK}')", show=False),
        Binding("f2", "answers", show=False),
        Binding("f4", "job", show=False),
        Binding("left", "step(-1)", show=False, priority=True),
        Binding("right", "step(1)", show=False, priority=True),
        *(Binding(str(n + 1), f"tab({n})", show=False) for n in range(len(_TABS))),
    ]

    tab = 0

    def compose(self) -> ComposeResult:
        yield from self.banners()
        yield Tabs(*(Tab(f"{n + 1} {name}", id=f"tab{n}") for n, name in enumerate(_TABS)))
        yield Horizontal(VerticalScroll(Prose()), Sidebar(), classes="fill")
        yield KeyBar()

    def on_mount(self) -> None:
        self.query_one(Tabs).can_focus = False
        self.show_all()

    def show_all(self) -> None:
        self.show_state()
        self.query_one(Sidebar).display = self.tab == 0
        self.query_one(Prose).show(_sections(self.visit.result, self.tab))
        self.query_one(VerticalScroll).scroll_home(animate=False)

    def on_tabs_tab_activated(self, event: Tabs.TabActivated) -> None:
        self.tab = int((event.tab.id or "0")[-1])
        self.show_all()

    def action_tab(self, number: int) -> None:
        self.query_one(Tabs).active = f"tab{number}"

    def action_step(self, step: int) -> None:
        self.action_tab((self.tab + step) % len(_TABS))

    def ask(self, fact: str) -> None:
        self.dismiss(fact)

    def action_go_on(self) -> None:
        if self.visit.result.next_steps:
            self.dismiss(GO_ON)
        else:
            self.tell("No question is left that would tell more. Enter a finding with f.")

    def action_finding(self) -> None:
        questions = self.visit.case.scope.questions
        facts = open_checks(self.visit.case, self.visit.result)
        menu = Menu(
            "What did you check?", {fact: questions[fact].prompt for fact in facts} | {":any": "Something else"}
        )
        self.app.push_screen(menu, self._enter_finding)

    def _enter_finding(self, fact: str | None) -> None:
        if fact == ":any":
            self.action_answers()
        elif fact:
            self.ask(fact)

    def action_rules(self) -> None:
        fired = {item.rule: f"{item.rule}: {item.because}" for c in self.visit.result.causes for item in c.evidence}

        async def show(name: str | None) -> None:
            if name:
                await self.action_rule(name)

        self.app.push_screen(Menu("The rules that fired. Type to search.", fired, searchable=True), show)

    async def action_rule(self, name: str) -> None:
        await routes.rule(self, name)

    def action_report(self) -> None:
        from diagnose.tui.saving import save_report

        self.visit.conclude()
        save_report(self, self.visit.record)

    def action_close(self) -> None:
        from diagnose.tui.closing import CloseScreen

        self.app.push_screen(CloseScreen(self.visit.result, self.visit.record.outcome), self._close_case)

    def _close_case(self, outcome: Outcome | None) -> None:
        if outcome:
            self.visit.close(outcome)
            self.show_state()
            saved = self.visit.log is not None and not self.visit.problem
            self.tell(
                "Case closed. p saves the report; F1 starts another." if saved else "Not saved; p keeps it in a report."
            )

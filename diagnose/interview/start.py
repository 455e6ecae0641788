"""The first page: which machine or what was said, or an unfinished case, a known pump, the calculator or the log."""

from diagnose.caselog.query import list_row
from diagnose.caselog.store import CaseLog
from diagnose.facts.machines import matching
from diagnose.interview.asking import Asking
from diagnose.interview.cases import Cases, resume
from diagnose.interview.complaint import Changes, Review
from diagnose.interview.dialogs import Menu
from diagnose.interview.job import record_job
from diagnose.interview.opening import CALCULATOR, LOG, OTHERS, RESUME, SAID, SEEN
from diagnose.interview.page import Flow, Page, command
from diagnose.interview.tools import open_calculator
from diagnose.interview.views import Choice, StartView

_COMMONEST = 9


class Start(Page):
    def __init__(self, flow: Flow) -> None:
        super().__init__(flow)
        self.typed = ""
        self.returned()

    def returned(self) -> None:
        self.unfinished = self.desk.consult(lambda log: (last := log.last_open()) and list_row(self.catalog, log, last))

    def view(self) -> StartView:
        question, typed, others = self.catalog.questions["machine"], self.typed.strip(), list(OTHERS)
        others += [Choice(name, label) for name, (label, _) in self.flow.outlet.extras(self, None).items()]
        if last := self.unfinished:
            name = ", ".join(filter(None, [last.site[:24], last.pump[:16], last.machine]))
            others.append(Choice(RESUME, f"Resume the case of {last.when}" + f" ({name})" * bool(name)))
        others = [other for other in others if typed.lower() in other.label.lower()]
        names = matching(self.catalog, typed) if typed else question.offer[:_COMMONEST]
        choices = [Choice(name, question.choices[name]) for name in names or ["other"] * (not others)]
        if typed:
            said = [Choice(SAID, "Read this as the complaint")]
            is_a_complaint = not names and not others and " " in typed
            choices, others = ([*said, *choices] if is_a_complaint else [*choices, *others, *said]), []
        problem = [f"{self.desk.problem} You can diagnose, and save a case file."] if self.desk.problem else []
        unsynced = [f"Sync: {self.desk.sync_problem}"] if self.desk.sync_problem else []
        return StartView(
            question.prompt, choices, others, self.typed, " ".join([*problem, *self.desk.cautions, *unsynced])
        )

    @command
    def back(self) -> None:
        self.typed = ""

    @command
    def type(self, text: str) -> None:
        self.typed = text

    @command
    def choose(self, name: str) -> None:
        if name == SAID:
            return Review(self.flow, {"complaint": self.typed.strip()}, self._begin).open()
        self.typed = ""
        if name in self.catalog.machines:
            self._begin({"machine": name})
        elif name == RESUME and self.unfinished:
            resume(self, self.unfinished.uuid)
        elif name == SEEN:
            self._pick_a_pump()
        elif name == CALCULATOR:
            open_calculator(self)
        elif name == LOG:
            Cases(self.flow).open() if self.desk.log else self.tell(self.desk.problem, bad=True)
        elif extra := self.flow.outlet.extras(self, None).get(name):
            extra[1]()
        return None

    def _begin(self, answers: Changes) -> None:
        self.typed, visit = "", self.desk.begin()
        visit.change({**self.desk.signature(), **answers})
        Asking(self.flow, visit).open()

    def visit_pump(self, site: str, pump: str) -> None:
        visit, job = self.desk.begin(), {"site": site, "pump_id": pump, **self.desk.signature()}
        record_job(self, visit, job, lambda: Asking(self.flow, visit).open())

    def _pick_a_pump(self) -> None:
        pumps = [pump for pump in self.desk.consult(CaseLog.pumps) or [] if pump[1]]
        if not pumps:
            return self.tell(self.desk.problem or "No pump has been named yet. During an interview, Site names it.")

        def chosen(number: str) -> None:
            self.visit_pump(*pumps[int(number.removeprefix(":"))])

        choices = {f":{number}": ", ".join(filter(None, pump)) for number, pump in enumerate(pumps)}
        return Menu(self.flow, "Which pump?", choices, chosen, {}).open()

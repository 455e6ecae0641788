"""The one door to the interview."""

from diagnose.errors import InputError, LogError
from diagnose.interview.cases import resume
from diagnose.interview.desk import Desk
from diagnose.interview.dialogs import refusal
from diagnose.interview.page import Flow, Outlet
from diagnose.interview.start import Start
from diagnose.interview.views import Notice, Shown


class Session:
    """`do` gives a command to the page that is showing, and returns what to show next."""

    def __init__(self, desk: Desk, outlet: Outlet) -> None:
        self.desk, self.flow = desk, Flow(desk, outlet)
        self.start = Start(self.flow)
        self.start.open()

    def shown(self) -> Shown:
        page, notice, self.flow.notice = self.flow.pages[-1], self.flow.notice, None
        return Shown(page.number, page.view(), notice, self.desk.team_status())

    def do(self, name: str, *arguments: object) -> Shown:
        """A command that is refused changes nothing, and a notice says why."""
        method = getattr(self.flow.pages[-1], name, None)
        if method is None or not getattr(method, "is_command", False):
            raise ValueError(f"this page has no command {name!r}")
        try:
            method(*arguments)
        except InputError as error:
            self.flow.notice = Notice(refusal(self.desk.catalog, error), bad=True)
        except LogError as error:
            self.flow.notice = Notice(str(error), bad=True)
        return self.shown()

    def resume(self, uuid: str) -> Shown:
        resume(self.start, uuid)
        return self.shown()

    def visit_pump(self, site: str, pump: str) -> Shown:
        """As from its label: its history, and then a new visit."""
        self.start.home()
        try:
            self.start.visit_pump(site, pump)
        except InputError as error:
            self.start.tell(refusal(self.desk.catalog, error), bad=True)
        return self.shown()

    def idle(self) -> bool:
        """Call this while nothing is happening, for as long as it returns True."""
        return self.flow.pages[-1].idle()

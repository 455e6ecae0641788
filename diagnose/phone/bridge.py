"""What web/src/workers/python.ts calls. Everything crosses as JSON."""

import json
from dataclasses import fields, is_dataclass
from typing import Any

from pydantic import BaseModel

from diagnose.caselog.preferences import Preferences
from diagnose.catalog.model import Catalog
from diagnose.errors import InputError
from diagnose.facts.case import read_case
from diagnose.interview.desk import Desk
from diagnose.interview.session import Session
from diagnose.interview.views import Shown
from diagnose.phone.log import PhoneLog
from diagnose.phone.pages import Phone
from diagnose.reasoning.assess import assess_case
from diagnose.units.kinds import unit_system


def plain(value: Any) -> Any:
    """A view model as JSON's types. A view says which `kind` it is."""
    if isinstance(value, tuple) and hasattr(value, "_fields"):
        name = type(value).__name__
        kind = {"kind": name.removesuffix("View").lower()} if name.endswith("View") else {}
        return kind | {field: plain(part) for field, part in zip(value._fields, value, strict=True)}
    if isinstance(value, list | tuple):
        return [plain(part) for part in value]
    if isinstance(value, BaseModel):
        return vars(value)
    return {f.name: plain(getattr(value, f.name)) for f in fields(value)} if is_dataclass(value) else value


class Bridge:
    def __init__(self, catalog: Catalog, cases: str = "[]", settings: str = "{}") -> None:
        self.catalog, self.log, self.settings_changed = catalog, PhoneLog(), False
        self.log.load(json.loads(cases))
        self.preferences = Preferences(json.loads(settings), lambda _: setattr(self, "settings_changed", True))
        self.session = Session(Desk(catalog, lambda: self.log, self.preferences), Phone(self.log))
        self.at = (0, 0)

    def do(self, message: str) -> str:
        """Returns what to show. A command that was meant for an earlier page or question is dropped."""
        request = json.loads(message)
        name, arguments = request["command"], request["arguments"]
        if name == "open_case":
            shown = self._resume(*arguments)
        elif name == "show_page" or tuple(request["at"]) != self.at:
            shown = self.session.shown()
        else:
            shown = self.session.do(name, *arguments)
        self.at, visit = (shown.page, getattr(shown.view, "turn", 0)), self.session.desk.visit
        return json.dumps({"shown": plain(shown), "at": self.at, "case": visit.record.uuid if visit else ""})

    def _resume(self, uuid: str) -> Shown:
        try:
            return self.session.resume(uuid)
        except InputError:  # it has been deleted, or was never saved
            return self.session.shown()

    def idle(self) -> bool:
        return self.session.idle()

    def wanted(self, message: str) -> str:
        """The attachments that a command may need, to be fetched from storage and given to `supply` first."""
        request, page = json.loads(message), self.session.flow.pages[-1]
        visit, record = self.session.desk.visit, getattr(page, "record", None)
        needed = [*(visit.record.attachments if visit else ()), *(record.attachments if record else ())]
        return json.dumps(self.log.lacking(self.log.shown_attachments() if request["command"] == "export" else needed))

    def supply(self, fetched: str) -> None:
        self.log.supply(json.loads(fetched))

    def load(self, cases: str, gone: str) -> None:
        self.log.load(json.loads(cases), json.loads(gone))
        self.session.flow.pages[0].returned()

    def unsaved(self) -> str:
        """Empty if all is saved."""
        if not (self.log.changed or self.settings_changed):
            return ""
        return json.dumps(self.log.unsaved() | {"settings": self.preferences.values if self.settings_changed else None})

    def saved(self) -> None:
        self.log.saved()
        self.settings_changed = False

    def assess(self, facts: str, units: str) -> str:
        """As `diagnose.assess`."""
        try:
            return json.dumps(assess_case(read_case(self.catalog, json.loads(facts)), unit_system(units)), default=vars)
        except InputError as error:
            return json.dumps({"error": str(error)})

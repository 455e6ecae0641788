"""What web/src/workers/python.ts calls. Everything crosses as JSON."""

import json
from base64 import b64decode
from dataclasses import fields, is_dataclass
from typing import Any

from pydantic import BaseModel

from diagnose.caselog.preferences import Preferences
from diagnose.caselog.summary import folded
from diagnose.catalog.model import Catalog
from diagnose.errors import InputError, SyncError
from diagnose.facts.case import read_case
from diagnose.interview.desk import Desk
from diagnose.interview.session import Session
from diagnose.interview.views import Shown
from diagnose.phone.log import PhoneLog
from diagnose.phone.pages import Phone
from diagnose.phone.rules import catalog_from
from diagnose.reasoning.assess import assess_case
from diagnose.team.sync import Packs, Reply, Steps, Sync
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
    """`stored` has the cases, the settings and the team's settings. `compiled` is a catalog with the team's packs."""

    def __init__(self, stored: str = "{}", compiled: bytes | None = None, catalog: Catalog | None = None) -> None:
        kept = json.loads(stored)
        self.log, self.settings_changed = PhoneLog(), False
        self.log.load(kept.get("cases", []), kept.get("team", []))
        self.preferences = Preferences(kept.get("settings", {}), lambda _: setattr(self, "settings_changed", True))
        self.catalog = catalog or catalog_from(compiled)
        self.session = Session(Desk(self.catalog, lambda: self.log, self.preferences), Phone(self.log))
        self.at, self.member = (0, 0), self.log.ledger.get("member", [""])[0]
        self.syncing: tuple[Sync, Steps] | None = None

    def do(self, message: str) -> str:
        """Returns what to show. A command that was meant for an earlier page or question is dropped."""
        request, desk = json.loads(message), self.session.desk
        name, arguments = request["command"], request["arguments"]
        if desk.catalog is not self.catalog and len(self.session.flow.pages) == 1:  # never in mid-visit
            desk.catalog = self.session.start.catalog = self.catalog
        if name == "join":
            self.preferences["token"] = arguments[0]
        elif name == "follow":
            with self.log.writing():
                self.log.ledger.set("follow", [folded(arguments[0])])
        if name == "open_case":
            shown = self._resume(*arguments)
        elif name == "open_pump":
            shown = self.session.visit_pump(*arguments)
        elif name in ("show_page", "join", "follow") or tuple(request["at"]) != self.at:
            shown = self.session.shown()
        else:
            shown = self.session.do(name, *arguments)
        self.at = (shown.page, getattr(shown.view, "turn", 0))
        return json.dumps({"shown": plain(shown), "at": self.at, "case": desk.visit.record.uuid if desk.visit else ""})

    def start_sync(self, stored_attachments: str) -> str:
        """Returns the first request with the token for it, or nothing if this phone is in no team."""
        if not self.preferences["token"]:
            return ""
        self.log.stored_attachments = set(json.loads(stored_attachments))
        sync = Sync(self.log, self._keep_packs, whole=False, gently=True)
        self.syncing = sync, sync.run()
        return self.go_on(0, "")

    def go_on(self, status: int, body: str) -> str:
        """Takes the last reply, in base64. Returns the next request, or nothing when it is over."""
        assert self.syncing
        sync, steps = self.syncing
        try:
            asked = steps.send(Reply(status, b64decode(body))) if status else next(steps)
            return json.dumps(asked._asdict() | {"token": self.preferences["token"]})
        except StopIteration:
            self.session.desk.sync_problem = " ".join(sync.done.problems[:1])
        except (SyncError, InputError) as error:
            self.session.desk.sync_problem = str(error)
        if (member := self.log.ledger.get("member", [""])[0]) != self.member:
            self.member = member
            self.session.start.tell(f"This phone has joined the team as {member}.")
        self.session.start.returned()
        return ""

    def _keep_packs(self, packs: Packs) -> None:
        with self.log.writing():
            self.log.ledger.set("pack_files", packs)

    def team_packs(self) -> str:
        return json.dumps(self.log.ledger.get("pack_files", {}))

    def use_catalog(self, compiled: bytes | None) -> None:
        self.catalog = catalog_from(compiled)

    def team_status(self) -> str:
        return self.session.desk.team_status()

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

    def load(self, cases: str) -> None:
        self.log.load(json.loads(cases))
        self.session.start.returned()

    def unsaved(self) -> str:
        """Empty if all is saved."""
        if not (self.log.changed or self.log.unsaved_attachments or self.settings_changed):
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

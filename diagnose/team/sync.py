"""Exchange a log with the team's server.

It does no I/O of its own: `run` yields each request and is sent its reply, so that a laptop and a
phone's worker drive the same code. Every step is committed by itself, and may be repeated or be the last.

The `anchor` names the latest state of the server that this device has relied on. A server that does not know it
has been restored or replaced, and is sent everything again.
"""

import json
from collections.abc import Callable, Generator
from dataclasses import dataclass, field
from time import time
from typing import Any, NamedTuple

from diagnose.caselog import attachments
from diagnose.caselog.export import as_json
from diagnose.caselog.importer import checked_record
from diagnose.caselog.record import Record
from diagnose.caselog.store import CaseLog
from diagnose.errors import InputError, SyncError
from diagnose.files import limits
from diagnose.team.ledger import Entry, Ledger

_LEARNING_LASTS = 3600  # seconds
_A_FEW = 2  # cases
_GONE, _NOT_FOUND = 409, 404

Packs = dict[str, dict[str, str]]  # by name: each file's path and text


class Request(NamedTuple):
    """Its body is `json`, or the bytes of an `attachment`."""

    method: str
    path: str
    json: str = ""
    attachment: str = ""


class Reply(NamedTuple):
    status: int
    body: bytes


Steps = Generator[Request, Reply, Any]


@dataclass
class Synced:
    sent: int = 0
    received: int = 0
    deleted: int = 0
    packs_changed: bool = False
    problems: list[str] = field(default_factory=list)

    def __str__(self) -> str:
        packs = " The team's rule packs were updated." * self.packs_changed
        return f"Sent {self.sent}, received {self.received}, deleted {self.deleted}.{packs}"


class _Unanchored(Exception):
    pass


class Sync:
    """A device that is not `whole` holds its member's cases and the history of their sites.

    Beside an interview it goes `gently`: in steps so small that an answer hardly waits for one to end.
    """

    def __init__(
        self, log: CaseLog, keep_packs: Callable[[Packs], object], whole: bool = True, gently: bool = False
    ) -> None:
        self.log, self.ledger, self.keep_packs, self.whole = log, Ledger(log), keep_packs, whole
        self.done, self.most = Synced(), _A_FEW if gently else limits.SYNC_CASES

    def run(self) -> Steps:
        """Raises `SyncError` if the server refuses the whole of it."""
        if self.ledger.get("anchor") is None:
            self._start_over()
        try:
            yield from self._exchange()
        except _Unanchored:
            self._start_over()
            try:
                yield from self._exchange()
            except _Unanchored:
                raise SyncError("The server keeps losing its place. Is more than one database behind it?") from None

    def _start_over(self) -> None:
        with self.log.writing():
            self.ledger.start_over()

    def _exchange(self) -> Steps:
        yield from self._push()
        packs = yield from self._pull(None if self.whole else (yield from self._follow_sites()))
        for digest in self.log.missing_attachments():
            yield from self._download(digest)
        if packs != self.ledger.get("packs", ""):
            self.keep_packs((yield from self._call("GET", "packs")))
            self.done.packs_changed = True
            with self.log.writing():
                self.ledger.set("packs", packs)
        if not self.whole and abs(time() - self.ledger.get("learnt_at", 0)) > _LEARNING_LASTS:
            learning = yield from self._call("GET", "learning")
            with self.log.writing():
                self.ledger.set("learning", learning)
                self.ledger.set("learnt_at", time())

    def _follow_sites(self) -> Steps:
        """Fetch the history of those that are new. Returns them all."""
        sites = list(dict.fromkeys([*self.ledger.get("follow", []), *self.log.sites(limits.SYNC_SITES)]))
        sites = sites[: limits.SYNC_SITES]
        if new := sorted({*sites} - {*self.ledger.get("sites")}):
            yield from self._pull(new, backfill=True)
        if {*sites} != {*self.ledger.get("sites")}:
            with self.log.writing():
                self.ledger.set("sites", sites)
        return sites

    def _call(self, method: str, path: str, body: dict[str, Any] | None = None) -> Steps:
        text = "" if body is None else json.dumps(body | {"anchor": self.ledger.get("anchor")[1]})
        reply = yield Request(method, f"api/{path}", text)
        if reply.status == _GONE:
            raise _Unanchored
        return _answer(reply)

    def _anchor_at(self, anchor: list[Any]) -> None:
        if anchor[0] > self.ledger.get("anchor")[0]:
            self.ledger.set("anchor", anchor)

    def _push(self) -> Steps:
        after = ""
        while waiting := self.ledger.unsent(after, self.most):
            batch: dict[Entry, dict[str, Any]] = {}
            room = limits.REQUEST_BYTES - limits.MEGABYTE
            for entry in waiting:
                record = None if entry.deleted else self.log.load_case(entry.uuid)
                case = (
                    as_json(record) | {"owner": entry.owner} if record else {"uuid": entry.uuid, "proof": entry.proof}
                )
                size = len(json.dumps(case))
                if size > room and batch:
                    break
                after = entry.uuid
                if size > room:
                    self.done.problems.append(f"Case {entry.uuid[:8]} is too large to send.")
                elif record or entry.deleted:
                    batch[entry], room = case, room - size
            if batch:
                yield from self._send(batch)

    def _send(self, batch: dict[Entry, dict[str, Any]]) -> Steps:
        body = {
            "cases": [case for entry, case in batch.items() if not entry.deleted],
            "deletions": [case for entry, case in batch.items() if entry.deleted],
        }
        answer = yield from self._call("POST", "sync/push", body)
        for digest in answer["missing"]:  # before the case counts as sent, so that a break here is made good
            if (reply := (yield Request("PUT", f"api/attachments/{digest}", attachment=digest))).status != _NOT_FOUND:
                _answer(reply)
        with self.log.writing():
            self._anchor_at(answer["anchor"])
            for entry in batch:
                problem = answer["refused"].get(entry.uuid)
                if problem:
                    self.done.problems.append(f"Case {entry.uuid[:8]}: {problem}")
                if (entry.deleted or not problem) and self.ledger.entry(entry.uuid) == entry:
                    self.ledger.enter(entry._replace(unsent=0, deleted=entry.deleted and not problem))
                self.done.sent += not problem
            self._take(self._checked(answer), answer["deletions"])

    def _pull(self, sites: list[str] | None, backfill: bool = False) -> Steps:
        cursor, more = 0 if backfill else self.ledger.get("cursor"), True
        while more:
            asked = {"since": cursor, "sites": sites, "own": not backfill, "most": self.most}
            answer = yield from self._call("POST", "sync/pull", asked)
            if answer["member"] != self.ledger.get("member"):
                with self.log.writing():
                    self.ledger.set("member", answer["member"])
                    if not self.whole and self.ledger.get("cursor"):  # it has changed hands, and lacks their cases
                        self.ledger.set("cursor", 0)
                        answer |= {"cursor": 0, "more": True}
            moved, cursor, more = answer["cursor"] != cursor, answer["cursor"], answer["more"]
            if moved:
                cases = self._checked(answer)
                with self.log.writing():
                    self._anchor_at(answer["anchor"])
                    self._take(cases, answer["deletions"])
                    if not backfill:
                        self.ledger.set("cursor", cursor)
        return answer["packs"]

    def _checked(self, answer: dict[str, Any]) -> list[tuple[Record, str]]:
        """Its cases and their owners. This is the slow part, so it is done before the log is locked."""
        found = []
        for case in answer["cases"]:
            try:
                owner = case.pop("owner")
                found.append((checked_record(case), owner))
            except InputError as error:
                self.done.problems.append(f"Case {case['uuid'][:8]} was not taken in: {error}.")
        return found

    def _take(self, cases: list[tuple[Record, str]], deletions: list[dict[str, str]]) -> None:
        for gone in deletions:
            held = self.log.load_case(gone["uuid"]) is not None
            if held or self.whole or self.ledger.entry(gone["uuid"]).deleted:
                self.log.forget(gone["uuid"])
                self.ledger.enter(Entry(gone["uuid"], deleted=1, proof=gone["proof"]))
                self.done.deleted += held
        for record, owner in cases:
            entry = self.ledger.entry(record.uuid)
            if entry.deleted and entry.unsent:
                continue
            try:
                whole, new = self.log.merge(record, is_ours=False)
            except InputError as error:
                self.done.problems.append(f"Case {entry.uuid[:8]} was not taken in: {error}.")
                continue
            unsent = entry.unsent or int(len(whole.events) > len(record.events))
            self.ledger.enter(Entry(entry.uuid, unsent, owner=owner))
            self.done.received += bool(new)

    def _download(self, digest: str) -> Steps:
        """One that the server lacks is still on its way there."""
        reply = yield Request("GET", f"api/attachments/{digest}")
        if reply.status == 200 and attachments.digest_of(reply.body) == digest:
            with self.log.writing():
                self.log.keep_attachment(reply.body)


def _answer(reply: Reply) -> Any:
    try:
        answer = json.loads(reply.body)
    except ValueError:
        raise SyncError(f"What answered is not a pump-diagnose server (status {reply.status}).") from None
    if reply.status != 200:
        detail = answer.get("detail") if isinstance(answer, dict) else answer
        raise SyncError(f"The server refused (status {reply.status}): {str(detail)[:300]}")
    return answer

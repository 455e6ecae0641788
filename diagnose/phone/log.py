"""The case log in a browser: SQLite in memory, mirrored case by case in IndexedDB by web/src/workers/store.ts."""

from base64 import b64decode, b64encode
from collections.abc import Sequence
from pathlib import Path
from typing import Any, TypedDict

from diagnose.caselog.record import Record
from diagnose.caselog.store import CaseLog, summary_row


class Stored(TypedDict):
    """A case's rows. An event's row starts with its id, and its last cell is base64 if the next to last is true.

    `summary` is None once two tabs have both written to the case.
    """

    uuid: str
    opened: str
    summary: Sequence[Any] | None
    events: list[Sequence[Any]]


class PhoneLog(CaseLog):
    """Attachments are too large to hold all at once, so each is here only while it is unsaved or in use."""

    def __init__(self) -> None:
        super().__init__(Path("/nowhere/this phone"), create=False)
        self.changed: set[str] = set()
        self.unsaved_attachments: set[str] = set()
        self.saved_attachments: set[str] = set()

    def merge(self, record: Record) -> tuple[Record, int]:
        whole, new = super().merge(record)
        self.changed |= {record.uuid} if new else set()
        return whole, new

    def delete(self, record: Record) -> None:
        super().delete(record)
        self.changed.add(record.uuid)

    def keep_attachment(self, data: bytes) -> str:
        self.unsaved_attachments.add(digest := super().keep_attachment(data))
        return digest

    def lacking(self, needed: Sequence[str]) -> list[str]:
        """Those that are not here. Any others that storage has are let go."""
        held = {digest for (digest,) in self._rows("SELECT digest FROM attachments")}
        for digest in held - self.unsaved_attachments - set(needed):
            self.connection.execute("DELETE FROM attachments WHERE digest = ?", [digest])
        return [digest for digest in needed if digest not in held]

    def supply(self, fetched: Sequence[str]) -> None:
        for data in fetched:
            super().keep_attachment(b64decode(data))

    def load(self, cases: list[Stored], gone: Sequence[str] = ()) -> None:
        """Take in what storage has, and what another tab has deleted."""
        with self.writing():
            for uuid in set(gone) - self.changed:
                self.connection.execute("DELETE FROM events WHERE case_uuid = ?", [uuid])
                self.connection.execute("DELETE FROM cases WHERE uuid = ?", [uuid])
            for case in cases:
                rows = [(case["uuid"], *row[:6], b64decode(row[7]) if row[6] else row[7]) for row in case["events"]]
                self.connection.executemany("INSERT OR IGNORE INTO events VALUES (?, ?, ?, ?, ?, ?, ?, ?)", rows)
                summary = None if case["uuid"] in self.changed else case["summary"]
                self.list_as(summary or summary_row(self._record(case["uuid"], case["opened"])))
        self.saved_attachments |= set(self.shown_attachments())

    def unsaved(self) -> dict[str, Any]:
        cases = [case for uuid in self.changed if (case := self._stored(uuid))]
        attached = self.attachments(list(self.unsaved_attachments))
        return {
            "cases": cases,
            "deleted": list(self.changed - {case["uuid"] for case in cases}),
            "detached": list(self.saved_attachments - set(self.shown_attachments())),
            "attachments": {digest: b64encode(data).decode() for digest, data in attached.items()},
        }

    def _stored(self, uuid: str) -> Stored | None:
        summary = next(self._rows("SELECT * FROM cases WHERE uuid = ?", uuid), None)
        events: list[Sequence[Any]] = [
            (*row[1:7], packed, b64encode(row[7]).decode() if packed else row[7])
            for row in self._rows("SELECT * FROM events WHERE case_uuid = ?", uuid)
            for packed in [isinstance(row[7], bytes)]
        ]
        return summary and Stored(uuid=uuid, opened=summary[0], summary=summary, events=events)

    def saved(self) -> None:
        self.changed.clear()
        self.unsaved_attachments.clear()
        self.saved_attachments = set(self.shown_attachments())

"""Salvage a damaged log into a new one. The old one is only ever read."""

import sqlite3
import zlib
from collections import defaultdict
from collections.abc import Iterator
from contextlib import ExitStack, closing, suppress
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from diagnose.caselog import backups, database
from diagnose.caselog.attachments import digest_of
from diagnose.caselog.importer import checked_record
from diagnose.caselog.pages import Pages
from diagnose.caselog.record import DIAGNOSIS, Record
from diagnose.caselog.store import CaseLog, event_of
from diagnose.caselog.summary import Summary
from diagnose.errors import InputError, LogError
from diagnose.files.writing import replacing

_EVENT_COLUMNS, _ATTACHMENT_COLUMNS = 8, 2


@dataclass
class Recovered:
    """The ids of the cases that came back with gaps, and of those known to have been there that did not."""

    whole: int = 0
    partial: list[str] = field(default_factory=list)
    lost: list[str] = field(default_factory=list)


def recover(path: Path, target: Path) -> Recovered:
    """What a case lacks is taken from the daily backups, if they have it."""
    rows: dict[str, list[list[Any]]] = defaultdict(list)
    attached: list[bytes] = []
    with database.explained(path), database.scratch_copy(path) as copy:
        listed = _listed(copy)
        with copy.open("rb") as file:
            for row in Pages(file).rows():
                if len(row) == _EVENT_COLUMNS and isinstance(row[0], str):
                    rows[row[0]].append(row[1:])
                elif len(row) == _ATTACHMENT_COLUMNS and isinstance(row[1], bytes) and digest_of(row[1]) == row[0]:
                    attached.append(row[1])
    if not rows and not listed:
        raise LogError(f"No case could be found in {path}. Look for a copy in {backups.folder(path)}.")
    done = Recovered()
    with replacing(target) as partial, CaseLog(partial) as log, log.writing(), ExitStack() as opened:
        copies = []
        for backup in backups.daily(path)[::-1]:
            with suppress(LogError):
                copies.append(opened.enter_context(CaseLog(backup, create=False)))
        for uuid in rows.keys() | listed.keys():
            summary = listed.get(uuid)
            record = _salvaged(uuid, summary.opened_at if summary else "", rows[uuid])
            for older in _in_backups(copies, uuid):
                events = {event.id: event for event in (*record.events, *older.events)}
                record = Record(uuid, older.opened_at, tuple(events.values()))
            if not record.events:
                done.lost += [uuid] * (uuid in listed)
            elif _is_whole(log.merge(record)[0], summary):
                done.whole += 1
            else:
                done.partial.append(uuid)
            for older_log in copies:
                with suppress(LogError):
                    attached += older_log.attachments(record.attachments).values()
            while attached:
                log.keep_attachment(attached.pop())
        log.drop_unused_attachments()
    return done


def _listed(copy: Path) -> dict[str, Summary]:
    """The list of cases, as far as it can be read from either end."""
    found = {}
    for order in ("ASC", "DESC"):
        with suppress(sqlite3.Error), closing(sqlite3.connect(copy)) as connection:
            connection.execute("PRAGMA writable_schema = ON")  # which lets it read a file that is cut short
            for row in connection.execute(f"SELECT * FROM cases ORDER BY opened_at {order}"):
                found[row[1]] = Summary._make(row[: len(Summary._fields)])
    return found


def _salvaged(uuid: str, opened: str, rows: list[list[Any]]) -> Record:
    """Each event must pass the checks of an import."""
    events = {}
    for row in rows:
        with suppress(ValueError, TypeError, AttributeError, zlib.error):
            event = event_of(row)
            checked_record({"uuid": uuid, "opened_at": opened or event.at, "events": [event._asdict()]})
            events[event.id] = event
    ordered = sorted(events.values(), key=lambda event: event.seq)
    return Record(uuid, opened or (ordered[0].at if ordered else ""), tuple(ordered))


def _is_whole(record: Record, listed: Summary | None) -> bool:
    """Its events are numbered without a gap, and end as the list says that they do."""
    numbers = {event.seq for event in record.events}
    if len(numbers) < max(numbers) or listed is None:
        return len(numbers) >= max(numbers)
    has_its_diagnosis = not listed.verdict or record.current(DIAGNOSIS) is not None
    latest = max(event.at for event in record.events)
    return has_its_diagnosis and latest >= listed.updated_at and record.status == listed.status


def _in_backups(copies: list[CaseLog], uuid: str) -> Iterator[Record]:
    """The case as the newest backup that can give it has it."""
    for copy in copies:
        with suppress(InputError, LogError):
            yield copy.get(uuid)
            return

"""Consistent copies of the log: on request, and one for each of the last few days on which it was used."""

import re
import sqlite3
from contextlib import closing
from datetime import date
from pathlib import Path

from diagnose.caselog import database
from diagnose.files.writing import replacing

KEPT = 5
_DAILY = re.compile(r"daily-(\d+)-([\d-]+)\.sqlite")
_PAGES_AT_A_TIME = 4000  # between which another program can save


def folder(log: Path) -> Path:
    return log.with_name(f"{log.name}.backups")


def copy(connection: sqlite3.Connection, target: Path) -> None:
    """One whole file, which is checked before it gets its name."""
    with replacing(target) as partial, closing(sqlite3.connect(partial)) as made:
        connection.backup(made, pages=_PAGES_AT_A_TIME)
        made.execute("PRAGMA journal_mode = DELETE")
        if (verdict := made.execute("PRAGMA quick_check(1)").fetchone()[0]) != "ok":
            raise sqlite3.DatabaseError(" ".join(verdict.split()))


def daily(log: Path) -> list[Path]:
    """Oldest first. They are numbered, so that a wrong clock cannot put a new one first in line to go."""
    numbered = ((_DAILY.fullmatch(path.name), path) for path in folder(log).glob("daily-*"))
    return [path for _, path in sorted((int(found[1]), path) for found, path in numbered if found)]


def keep_daily(log: Path) -> None:
    """A log that is damaged raises `LogError`, and pushes out no good copy."""
    earlier, today = daily(log), date.today().isoformat()
    if not log.is_file() or (earlier and earlier[-1].stem.endswith(today)):
        return
    with closing(database.connect(log, 1.0, create=False)) as connection, database.explained(log):
        if connection.execute("SELECT 1 FROM cases LIMIT 1").fetchall():
            folder(log).mkdir(exist_ok=True)
            number = int(earlier[-1].name.split("-")[1]) + 1 if earlier else 1
            copy(connection, folder(log) / f"daily-{number}-{today}.sqlite")
            for old in daily(log)[:-KEPT]:
                old.unlink(missing_ok=True)

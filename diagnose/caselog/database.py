"""Open the SQLite file safely, and bring it up to the current version."""

import shutil
import sqlite3
from collections.abc import Callable, Iterator
from contextlib import closing, contextmanager
from pathlib import Path
from typing import Any

from diagnose.errors import LogError

APPLICATION_ID = 0x50444C47  # "PDLG"
_MOMENT = 0.5  # seconds

# Each entry takes the log from one version to the next. A released entry is never edited.
MIGRATIONS: list[tuple[str, list[str]]] = [
    (
        "cases and their events",
        [
            # A case's row is a summary of its events, kept in date order so that a list is one short scan.
            """CREATE TABLE cases (
                opened_at TEXT NOT NULL, uuid TEXT NOT NULL UNIQUE, updated_at TEXT NOT NULL,
                status TEXT NOT NULL, pump_type TEXT NOT NULL, site TEXT NOT NULL, pump_id TEXT NOT NULL,
                technician TEXT NOT NULL, verdict TEXT NOT NULL, leading TEXT NOT NULL,
                predicted TEXT NOT NULL, found TEXT NOT NULL, worked INTEGER,
                site_key TEXT NOT NULL, pump_key TEXT NOT NULL, words TEXT NOT NULL,
                PRIMARY KEY (opened_at, uuid)) WITHOUT ROWID""",
            "CREATE INDEX cases_by_pump ON cases (site_key, pump_key, site, pump_id)",
            "CREATE INDEX cases_by_technician ON cases (technician)",
            "CREATE INDEX cases_open ON cases (updated_at) WHERE status = 'open'",
            "CREATE INDEX cases_closed ON cases (pump_type, found, worked, status) WHERE status = 'closed'",
            """CREATE TABLE events (
                case_uuid TEXT NOT NULL, id TEXT NOT NULL, seq INTEGER NOT NULL, at TEXT NOT NULL,
                kind TEXT NOT NULL, name TEXT NOT NULL, replaces TEXT NOT NULL, value BLOB NOT NULL,
                UNIQUE (case_uuid, id))""",
        ],
    ),
    (
        "photos and sound clips, machines, and sharing with a team",
        [
            "CREATE TABLE attachments (digest TEXT NOT NULL UNIQUE, data BLOB NOT NULL)",
            "CREATE INDEX events_attaching ON events (name) WHERE kind = 'attachment'",
            "ALTER TABLE cases ADD COLUMN machine TEXT NOT NULL DEFAULT ''",
            """UPDATE cases SET machine = coalesce((SELECT nullif(trim(value, '"'), 'null') FROM events
                WHERE case_uuid = uuid AND kind = 'answer' AND name = 'machine' ORDER BY seq DESC), '')""",
            "DROP INDEX cases_closed",
            "CREATE INDEX cases_closed ON cases (pump_type, machine, found, worked, status) WHERE status = 'closed'",
            # `unsent` counts a case's changes since the server had it all. A deleted case keeps its row.
            """CREATE TABLE shared (
                uuid TEXT PRIMARY KEY, unsent INTEGER NOT NULL DEFAULT 0, deleted INTEGER NOT NULL DEFAULT 0,
                owner TEXT NOT NULL DEFAULT '', proof TEXT NOT NULL DEFAULT '') WITHOUT ROWID""",
            "CREATE INDEX shared_unsent ON shared (uuid) WHERE unsent",
            "CREATE TABLE team (name TEXT PRIMARY KEY, value TEXT NOT NULL)",
        ],
    ),
]


class Connection(sqlite3.Connection):
    """Calls `waiting` if a lock holds it up for more than a moment, and then waits for `patience` seconds."""

    patience = 0.0
    waiting: Callable[[], object] | None = None

    def execute(self, sql: str, values: Any = (), /) -> sqlite3.Cursor:
        try:
            return super().execute(sql, values)
        except sqlite3.OperationalError as error:
            if error.sqlite_errorname != "SQLITE_BUSY" or self.patience <= _MOMENT:
                raise
        if self.waiting:
            self.waiting()
        super().execute(f"PRAGMA busy_timeout = {self.patience * 1000:.0f}")
        try:
            return super().execute(sql, values)
        finally:
            super().execute(f"PRAGMA busy_timeout = {_MOMENT * 1000:.0f}")


@contextmanager
def explained(path: Path, disk: bool = True) -> Iterator[None]:
    """Turn a failure of SQLite or, unless it may be another file's, of the disk into a sentence."""
    try:
        yield
    except OSError as error:
        if not disk:
            raise
        raise LogError(f"The case log {path} cannot be written: {error.strerror}.") from None
    except sqlite3.Error as error:
        name = getattr(error, "sqlite_errorname", "").removeprefix("SQLITE_").partition("_")[0]
        problem = {
            "BUSY": "is locked by another program",
            "LOCKED": "is locked by another program",
            "FULL": "cannot be written, because the disk is full",
            "READONLY": "cannot be written, because it is read-only",
            "CANTOPEN": "cannot be opened or written; check its folder and permissions",
            "IOERR": "cannot be written; the disk may be full or failing",
        }.get(name)
        if problem is None:
            raise damaged(path, f", or is not a case log ({error})") from None
        raise LogError(f"The case log {path} {problem}. It was left as it is.") from None


def damaged(path: Path, where: str) -> LogError:
    return LogError(
        f"The case log {path} is damaged{where}. It was left as it is. "
        "`diagnose cases recover --output FILE` salvages its cases into a new one."
    )


@contextmanager
def transaction(connection: sqlite3.Connection) -> Iterator[None]:
    """All or nothing. The write lock is taken first, so that two writers queue instead of colliding."""
    _keep_to_one_file(connection)
    connection.execute("BEGIN IMMEDIATE")
    try:
        yield
        connection.execute("COMMIT")
    finally:
        if connection.in_transaction:
            connection.execute("ROLLBACK")


def connect(
    path: Path, patience: float, create: bool = True, waiting: Callable[[], object] | None = None
) -> Connection:
    """Nothing is written until the file is known to be a log of ours that this version understands."""
    with explained(path):
        if create:
            path.parent.mkdir(parents=True, exist_ok=True)
        try:
            return _ready(_open(path if create or path.exists() else ":memory:", patience, waiting), path)
        except sqlite3.OperationalError as error:
            if not path.is_file() or not error.sqlite_errorname.startswith(("SQLITE_CANTOPEN", "SQLITE_READONLY")):
                raise
        return read_only_copy(path)


def _open(name: Path | str, patience: float = 0.0, waiting: Callable[[], object] | None = None) -> Connection:
    timeout = min(patience, _MOMENT)
    connection = sqlite3.connect(name, timeout, isolation_level=None, check_same_thread=False, factory=Connection)
    connection.patience, connection.waiting = patience, waiting
    return connection


def _ready(connection: Connection, path: Path) -> Connection:
    try:
        if _version(connection, path) < len(MIGRATIONS):
            _migrate(connection, path)
        connection.execute("PRAGMA synchronous = FULL")
    except BaseException:
        connection.close()
        raise
    return connection


@contextmanager
def scratch_copy(path: Path) -> Iterator[Path]:
    """The log and its journals, where SQLite may write as it finishes or undoes their last change."""
    from tempfile import TemporaryDirectory

    with TemporaryDirectory() as folder:
        shutil.copyfile(path, Path(folder, "log"))
        for ending in ("-wal", "-journal"):
            if (journal := path.with_name(path.name + ending)).is_file():
                shutil.copyfile(journal, Path(folder, f"log{ending}"))
        yield Path(folder, "log")


def read_only_copy(path: Path) -> Connection:
    """For a log that SQLite would have to write to, or beside, in order to read it."""
    connection = _open("")  # a nameless file, which goes when it is closed
    with scratch_copy(path) as copy, closing(_ready(_open(copy), copy)) as source:
        source.backup(connection)
    connection.execute("PRAGMA query_only = ON")
    return connection


def _version(connection: sqlite3.Connection, path: Path) -> int:
    version, application, tables = connection.execute(
        "SELECT *, (SELECT count(*) FROM sqlite_master) FROM pragma_user_version, pragma_application_id"
    ).fetchone()
    if version > len(MIGRATIONS) and (application == APPLICATION_ID or not tables):
        raise LogError(
            f"The case log {path} is from a newer version of pump-diagnose (format {version}). "
            "It was left as it is; upgrade to open it."
        )
    if application != APPLICATION_ID and (tables or version):
        raise LogError(f"{path} is another program's database, not a case log. It was left as it is.")
    return int(version)


def _migrate(connection: sqlite3.Connection, path: Path) -> None:
    with transaction(connection):
        version = _version(connection, path)  # another process may have got here first
        if 0 < version < len(MIGRATIONS):
            _back_up(path, version)
        for _, statements in MIGRATIONS[version:]:
            for statement in statements:
                connection.execute(statement)
        connection.execute(f"PRAGMA application_id = {APPLICATION_ID}")
        connection.execute(f"PRAGMA user_version = {len(MIGRATIONS)}")


def _back_up(path: Path, version: int) -> None:
    backup = path.with_name(f"{path.name}.v{version}.bak")
    with closing(sqlite3.connect(path)) as source, closing(sqlite3.connect(backup)) as target:
        source.backup(target)


def _keep_to_one_file(connection: sqlite3.Connection) -> None:
    """A write-ahead log holds cases outside the file, where a copy misses them.

    Leaving that mode needs the log to itself. If another program has it open, a later write makes the switch.
    """
    try:
        sqlite3.Connection.execute(connection, "PRAGMA journal_mode = DELETE")
    except sqlite3.OperationalError as error:
        if error.sqlite_errorname != "SQLITE_BUSY":
            raise

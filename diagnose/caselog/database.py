"""Open the SQLite file safely, and bring it up to the current version."""

import os
import sqlite3
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path

from diagnose.errors import LogError

APPLICATION_ID = 0x50444C47  # "PDLG"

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
    )
]


def default_path() -> Path:
    if chosen := os.environ.get("DIAGNOSE_LOG"):
        return Path(chosen)
    from platformdirs import user_data_path

    return user_data_path("pump-diagnose", appauthor=False) / "cases.sqlite"


@contextmanager
def explained(path: Path) -> Iterator[None]:
    """Turn a failure of SQLite or the disk into a sentence."""
    try:
        yield
    except OSError as error:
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
        }.get(name, f"is damaged, or is not a case log ({error})")
        raise LogError(f"The case log {path} {problem}. It was left as it is.") from None


@contextmanager
def transaction(connection: sqlite3.Connection) -> Iterator[None]:
    """All or nothing. The write lock is taken first, so that two writers queue instead of colliding."""
    connection.execute("BEGIN IMMEDIATE")
    try:
        yield
        connection.execute("COMMIT")
    finally:
        if connection.in_transaction:
            connection.execute("ROLLBACK")


def connect(path: Path, patience: float, create: bool = True) -> sqlite3.Connection:
    """Nothing is written until the file is known to be a log of ours that this version understands."""
    with explained(path):
        if not create and not path.exists():
            connection = sqlite3.connect(":memory:", isolation_level=None, check_same_thread=False)
        else:
            path.parent.mkdir(parents=True, exist_ok=True)
            connection = sqlite3.connect(path, timeout=patience, isolation_level=None, check_same_thread=False)
        try:
            if _version(connection, path) < len(MIGRATIONS):
                _migrate(connection, path)
            _use_wal(connection)
            connection.execute("PRAGMA synchronous = FULL")
        except BaseException:
            connection.close()
            raise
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


def _use_wal(connection: sqlite3.Connection) -> None:
    """The switch does not wait for other connections. If it loses that race, the next opening makes it."""
    try:
        connection.execute("PRAGMA journal_mode = WAL")
    except sqlite3.OperationalError as error:
        if error.sqlite_errorname not in ("SQLITE_BUSY", "SQLITE_READONLY"):
            raise

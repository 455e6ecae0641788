"""Open the server's database, on SQLite or PostgreSQL, and bring it up to date."""

import secrets
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from sqlalchemy import Connection, Engine, create_engine, event, insert, inspect, make_url, select, text, update
from sqlalchemy.exc import ArgumentError, DBAPIError

from diagnose.errors import BuildError, InputError
from diagnose.server.schema import head, marks

_PATIENCE = 30  # seconds
_CONNECTIONS = 10
_MIGRATING = 0x50444C47  # the key of PostgreSQL's advisory lock


def connect(url: str) -> Engine:
    engine = _engine(url)
    try:
        _migrate(engine)
    except DBAPIError as error:
        raise BuildError(f"The database {engine.url} cannot be used: {str(error.orig).splitlines()[0]}") from None
    return engine


def _engine(text: str) -> Engine:
    try:
        url = make_url(text)
    except (ArgumentError, ValueError):
        url = None
    if url and url.drivername in ("postgres", "postgresql", "postgresql+psycopg"):
        pool = {"pool_size": _CONNECTIONS, "max_overflow": 0, "pool_timeout": _PATIENCE, "pool_pre_ping": True}
        return create_engine(url.set(drivername="postgresql+psycopg"), hide_parameters=True, **pool)
    if not url or url.drivername != "sqlite" or url.database in (None, "", ":memory:"):
        raise InputError("The database is given as sqlite:///FILE or postgresql://USER:PASSWORD@HOST/NAME.")
    Path(url.database or "").parent.mkdir(parents=True, exist_ok=True)
    engine = create_engine(url, connect_args={"timeout": _PATIENCE}, hide_parameters=True)

    @event.listens_for(engine, "connect")
    def durable(connection: Any, _: object) -> None:
        connection.execute("PRAGMA synchronous = FULL")

    return engine


def _migrate(engine: Engine) -> None:
    """Under a lock, since two servers may start at once."""
    from alembic import command
    from alembic.config import Config
    from alembic.util import CommandError

    with engine.begin() as connection:
        is_sqlite = engine.dialect.name == "sqlite"
        connection.execute(text("BEGIN IMMEDIATE" if is_sqlite else f"SELECT pg_advisory_xact_lock({_MIGRATING})"))
        if (tables := inspect(connection).get_table_names()) and not {"head", "marks"} <= set(tables):
            raise BuildError(f"{engine.url} holds something other than a team's log. It was left as it is.")
        config = Config(attributes={"connection": connection})
        config.set_main_option("script_location", str(Path(__file__).parent / "migrations").replace("%", "%%"))
        try:
            command.upgrade(config, "head")
        except CommandError:
            raise BuildError(f"{engine.url} is from a newer version of pump-diagnose. It was left as it is.") from None


class Change:
    """One transaction's right to number what it changes."""

    def __init__(self, connection: Connection) -> None:
        self.connection = connection
        connection.execute(update(head).values(mark=head.c.mark))  # waits for any other, in any process
        self.seq, self.mark, self.secret = connection.execute(select(head.c.seq, head.c.mark, head.c.secret)).one()
        self.first = self.seq

    def next(self) -> int:
        self.seq += 1
        return int(self.seq)


@contextmanager
def changing(engine: Engine) -> Iterator[Change]:
    with engine.begin() as connection:
        yield (change := Change(connection))
        if change.seq != change.first:
            change.mark = secrets.token_hex(12)
            connection.execute(update(head).values(seq=change.seq, mark=change.mark))
            connection.execute(insert(marks).values(mark=change.mark))


def storable(words: str, most: int = 200) -> str:
    """PostgreSQL takes no NUL in text, and no very long text in an index."""
    return words[:most].replace("\0", " ").encode(errors="replace").decode()

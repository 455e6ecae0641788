"""The server's tables as they stand. migrations/versions has how they came to."""

from sqlalchemy import BigInteger, Boolean, Column, Index, Integer, LargeBinary, MetaData, Table, Text

metadata = MetaData()


def _texts(names: str) -> list[Column[str]]:
    return [Column(name, Text, nullable=False) for name in names.split()]


# One row. Every change takes its number here, and holds the row until it commits, so numbers commit in order.
head = Table(
    "head", metadata, Column("seq", BigInteger, primary_key=True, autoincrement=False), *_texts("mark secret packs")
)
# Each state that the log has been in, under a random name. A device that names one which is not here knows more.
marks = Table("marks", metadata, Column("mark", Text, primary_key=True))

members = Table(
    "members",
    metadata,
    Column("name", Text, primary_key=True),
    Column("manager", Boolean, nullable=False),
    Column("token_hash", Text, unique=True),  # none once it is revoked
)

cases = Table(
    "cases",
    metadata,
    Column("uuid", Text, primary_key=True),
    Column("seq", BigInteger, nullable=False, unique=True),
    *_texts("owner opened_at status pump_type machine site pump_id site_key pump_key technician"),
    *_texts("verdict leading predicted found other alarm"),
    Column("worked", Integer),
    Index("cases_by_date", "opened_at", "uuid"),
    Index("cases_by_site", "site_key", "seq"),
    Index("cases_by_owner", "owner", "seq"),
    Index("cases_by_alarm", "alarm", "opened_at"),
)

deletions = Table(
    "deletions",
    metadata,
    Column("uuid", Text, primary_key=True),
    Column("seq", BigInteger, nullable=False, unique=True),
    *_texts("sender"),
)

# A technician's deletion of a case that was not here. It holds only if the case turns out to be theirs.
claims = Table("claims", metadata, Column("uuid", Text, primary_key=True), Column("sender", Text, primary_key=True))

events = Table(
    "events",
    metadata,
    Column("uuid", Text, primary_key=True),
    Column("id", Text, primary_key=True),
    *_texts("sender"),
    Column("packed", LargeBinary, nullable=False),  # the event as compressed JSON
)

words = Table(
    "words",
    metadata,
    Column("word", Text, primary_key=True),
    Column("opened_at", Text, primary_key=True),
    Column("uuid", Text, primary_key=True),
    Index("words_by_case", "uuid"),
)

attached = Table(
    "attached",
    metadata,
    Column("digest", Text, primary_key=True),
    Column("uuid", Text, primary_key=True),
    Index("attached_by_case", "uuid"),
)
attachments = Table(
    "attachments", metadata, Column("digest", Text, primary_key=True), Column("data", LargeBinary, nullable=False)
)

packs = Table("packs", metadata, Column("name", Text, primary_key=True), *_texts("files"))

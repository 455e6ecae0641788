"""The team's log. A released revision is never edited."""

import secrets

import sqlalchemy as sa
from alembic import op

revision, down_revision = "1", None


def _texts(names: str, key: bool = False) -> list[sa.Column[str]]:
    return [sa.Column(name, sa.Text, nullable=False, primary_key=key) for name in names.split()]


def _seq() -> sa.Column[int]:
    return sa.Column("seq", sa.BigInteger, nullable=False, unique=True)


def upgrade() -> None:
    first = sa.Column("seq", sa.BigInteger, primary_key=True, autoincrement=False)
    head = op.create_table("head", first, *_texts("mark secret packs"))
    op.bulk_insert(head, [{"seq": 0, "mark": "", "secret": secrets.token_hex(32), "packs": ""}])
    op.create_table("marks", *_texts("mark", True))
    manager, token = sa.Column("manager", sa.Boolean, nullable=False), sa.Column("token_hash", sa.Text, unique=True)
    op.create_table("members", *_texts("name", True), manager, token)
    summary = _texts("owner opened_at status pump_type machine site pump_id site_key pump_key technician")
    summary += _texts("verdict leading predicted found other alarm")
    op.create_table("cases", *_texts("uuid", True), _seq(), *summary, sa.Column("worked", sa.Integer))
    op.create_table("deletions", *_texts("uuid", True), _seq(), *_texts("sender"))
    op.create_table("claims", *_texts("uuid sender", True))
    packed = sa.Column("packed", sa.LargeBinary, nullable=False)
    op.create_table("events", *_texts("uuid id", True), *_texts("sender"), packed)
    op.create_table("words", *_texts("word opened_at uuid", True))
    op.create_table("attached", *_texts("digest uuid", True))
    op.create_table("attachments", *_texts("digest", True), sa.Column("data", sa.LargeBinary, nullable=False))
    op.create_table("packs", *_texts("name", True), *_texts("files"))
    op.create_index("cases_by_date", "cases", ["opened_at", "uuid"])
    op.create_index("cases_by_site", "cases", ["site_key", "seq"])
    op.create_index("cases_by_owner", "cases", ["owner", "seq"])
    op.create_index("cases_by_alarm", "cases", ["alarm", "opened_at"])
    op.create_index("words_by_case", "words", ["uuid"])
    op.create_index("attached_by_case", "attached", ["uuid"])

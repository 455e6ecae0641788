"""What a manager asks of the team's log."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from typing import Any

from sqlalchemy import Connection, Engine, func, select, tuple_

from diagnose.caselog.record import Record
from diagnose.caselog.statistics import season_of
from diagnose.catalog.model import Catalog
from diagnose.server import models
from diagnose.server.database import storable
from diagnose.server.exchange import records, words_in
from diagnose.server.schema import cases, words
from diagnose.wording.names import machine_name

PAGE = 50
_TOP, _WORDS_SEARCHED, _COMMON = 15, 8, 1000


def _listed(catalog: Catalog, row: Any) -> models.Listed:
    causes = (row.found if row.status == "closed" else row.leading).split()
    return models.Listed(
        **{name: getattr(row, name) for name in ("uuid", "opened_at", "status", "site", "pump_id", "owner", "alarm")},
        machine=machine_name(catalog, row.machine, row.pump_type),
        causes=[row.other if name == "other" else catalog.cause_title(name) for name in causes],
    )


def _newest(connection: Connection, text: str, before: str) -> Sequence[Any]:
    """A page of cases that have every word, whole. `before` is the `next` of the page above.

    The rarest word's entries are walked in order, and each is looked up under the others. The look-ups are
    scalar subqueries because PostgreSQL would turn EXISTS into a join of whole lists.
    """

    def cases_with(word: str) -> int:
        some = select(words.c.uuid).where(words.c.word == word).order_by(words.c.opened_at).limit(_COMMON)
        return connection.scalar(select(func.count()).select_from(some.subquery())) or 0

    wanted = words_in(text)[:_WORDS_SEARCHED]
    wanted = sorted(wanted, key=cases_with) if len(wanted) > 1 else wanted
    order = words if wanted else cases
    page = select(order.c.uuid).where(*(words.c.word == word for word in wanted[:1]))
    for word in wanted[1:]:
        also = words.alias()
        same = (also.c.word == word, also.c.opened_at == words.c.opened_at, also.c.uuid == words.c.uuid)
        page = page.where(select(also.c.word).where(*same).scalar_subquery().is_not(None))
    if before:
        page = page.where(tuple_(order.c.opened_at, order.c.uuid) < tuple(storable(before).partition(" ")[::2]))
    found = connection.scalars(page.order_by(order.c.opened_at.desc(), order.c.uuid.desc()).limit(PAGE)).all()
    rows = {row.uuid: row for row in connection.execute(select(cases).where(cases.c.uuid.in_(found)))}
    return [rows[uuid] for uuid in found if uuid in rows]


def search(engine: Engine, catalog: Catalog, text: str, before: str) -> models.Found:
    with engine.connect() as connection:
        rows = _newest(connection, text, before)
    following = f"{rows[-1].opened_at} {rows[-1].uuid}" if len(rows) == PAGE else ""
    return models.Found(cases=[_listed(catalog, row) for row in rows], next=following)


def every_record(engine: Engine, text: str) -> Iterator[Record]:
    """A page at a time, holding no connection in between."""
    before = ""
    while True:
        with engine.connect() as connection:
            page = records(connection, _newest(connection, text, before))
        yield from page
        if len(page) < PAGE:
            return
        before = f"{page[-1].opened_at} {page[-1].uuid}"


def learning(engine: Engine) -> list[list[Any]]:
    groups = (cases.c.pump_type, cases.c.machine, cases.c.found, cases.c.worked)
    with engine.connect() as connection:
        rows = connection.execute(select(*groups, func.count()).where(cases.c.status == "closed").group_by(*groups))
        return [list(row) for row in rows]


def _counts(connection: Connection, *groups: Any, where: Any = True) -> list[Any]:
    closed = select(*groups, func.count()).where(cases.c.status == "closed", where)
    return list(connection.execute(closed.group_by(*groups)))


def _causes(catalog: Catalog, rows: list[tuple[str, str, int]]) -> list[models.Group]:
    """From each group's name, the causes found and how often. The largest group is first."""
    groups: dict[str, Counter[str]] = defaultdict(Counter)
    for name, found, count in rows:
        for cause in found.split():
            groups[name]["Another cause" if cause == "other" else catalog.cause_title(cause)] += count
    ordered = sorted(groups.items(), key=lambda item: -item[1].total())
    return [models.Group(name=name, causes=dict(counts.most_common())) for name, counts in ordered]


def overview(engine: Engine, catalog: Catalog) -> models.Overview:
    faulty, pump, total = cases.c.found != "", (cases.c.site_key, cases.c.pump_key), func.count()
    with engine.connect() as connection:
        alarmed = select(cases).where(cases.c.alarm.in_(["release", "stop"]))
        alarms = connection.execute(alarmed.order_by(cases.c.alarm, cases.c.opened_at.desc()).limit(PAGE)).all()
        repeats = select(func.max(cases.c.site), func.max(cases.c.pump_id), total, func.max(cases.c.opened_at))
        repeats = repeats.where(faulty, cases.c.pump_key != "").group_by(*pump).having(total > 1)
        failing = connection.execute(repeats.order_by(total.desc(), *pump).limit(_TOP)).all()
        busiest = select(cases.c.site_key, func.max(cases.c.site)).where(faulty).group_by(cases.c.site_key)
        sites: dict[str, str] = dict(connection.execute(busiest.order_by(total.desc()).limit(_TOP)).all())
        by_site = _counts(connection, cases.c.site_key, cases.c.found, where=cases.c.site_key.in_(sites))
        by_month = _counts(connection, func.substr(cases.c.opened_at, 6, 2).label("month"), cases.c.found)
        judged = _counts(connection, cases.c.predicted, cases.c.found, where=cases.c.predicted != "")
        typed = select(func.max(cases.c.other), total).where(cases.c.other != "").group_by(func.lower(cases.c.other))
        others = connection.execute(typed.order_by(total.desc()).limit(PAGE)).all()
        every, alarms_open = (
            connection.scalar(select(total).select_from(q.subquery())) for q in (select(cases), alarmed)
        )
    wrong = sorted((row for row in judged if row[0] not in row[1].split()), key=lambda row: -row[2])
    titles = {"other": "another cause"}
    return models.Overview(
        cases=every or 0,
        alarms_open=alarms_open or 0,
        alarms=[_listed(catalog, row) for row in alarms],
        failing=[models.Failing(site=site, pump_id=name, faults=n, last=last) for site, name, n, last in failing],
        by_site=_causes(catalog, [(sites[site] or "No site", found, n) for site, found, n in by_site]),
        by_season=_causes(catalog, [(season_of(int(month)), found, n) for month, found, n in by_month]),
        judged=sum(row[2] for row in judged),
        right=sum(row[2] for row in judged) - sum(row[2] for row in wrong),
        confused=[
            models.Confusion(
                said=catalog.cause_title(said),
                found="; ".join(titles.get(c) or catalog.cause_title(c) for c in found.split()) or "no fault",
                cases=count,
            )
            for said, found, count in wrong[:_TOP]
        ],
        others=dict(others),
    )

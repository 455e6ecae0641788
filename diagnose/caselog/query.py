"""Read a search as typed, and word its results, the same way for the command line and the screen."""

from datetime import date
from typing import NamedTuple

from diagnose.caselog.record import local_time
from diagnose.caselog.store import CaseLog, Query
from diagnose.caselog.summary import OTHER_CAUSE, Summary
from diagnose.catalog.model import Catalog
from diagnose.errors import InputError, quoted, suggestion
from diagnose.files.text import key, printable
from diagnose.wording.names import machine_name

_YEARS = range(1971, 3000)


def cause_id(catalog: Catalog, text: str) -> str:
    if key(text) not in catalog.causes:
        raise InputError(f"{quoted(text)} is not a cause.{suggestion(key(text), catalog.causes)}")
    return key(text)


def _date(name: str, text: str) -> date | None:
    try:
        day = date.fromisoformat(text.strip()) if text.strip() else None
    except ValueError:
        day = date.min
    if day and day.year not in _YEARS:
        raise InputError(f"{name}: {quoted(text)} is not a date; write it as YYYY-MM-DD.")
    return day


def read_query(
    catalog: Catalog | None, text: str, site: str, pump: str, cause: str, status: str, since: str, until: str
) -> Query:
    if key(status) not in ("", "open", "closed"):
        raise InputError(f"status: {quoted(status)} is neither open nor closed.")
    cause = cause_id(catalog, cause) if catalog and key(cause) not in ("", OTHER_CAUSE) else key(cause)
    return Query(text, site, pump, cause, key(status), _date("since", since), _date("until", until))


class Row(NamedTuple):
    uuid: str
    when: str
    status: str
    machine: str
    site: str
    pump: str
    cause: str


def list_row(catalog: Catalog, log: CaseLog, summary: Summary) -> Row:
    if summary.status == "closed":
        titles = ("Another cause" if c == OTHER_CAUSE else catalog.cause_title(c) for c in summary.found.split())
        cause = "; ".join(titles) or "No fault"
    elif summary.leading:
        cause = f"Suspected: {catalog.cause_title(summary.leading)}"
    else:
        cause = summary.verdict.replace("_", " ").capitalize() or "Unfinished"
    machine = machine_name(catalog, key(log.answers_of(summary).get("machine", "")), summary.pump_type)
    when = local_time(summary.opened_at).isoformat(" ", "minutes")[:16]
    cells = (summary.uuid, when, summary.status, machine, summary.site, summary.pump_id, cause)
    return Row._make(" ".join(printable(cell).split()) for cell in cells)

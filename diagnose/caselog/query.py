"""Read a search as typed, and word its results, the same way for the command line and the screen."""

from datetime import date

from diagnose.caselog.record import local_date
from diagnose.caselog.store import OTHER_CAUSE, Query, Summary
from diagnose.catalog.model import Catalog
from diagnose.errors import InputError, quoted, suggestion
from diagnose.files.text import key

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


def list_row(summary: Summary) -> tuple[str, ...]:
    """Date, status, site, pump and cause. A cause that is only suspected has a question mark."""
    if summary.status == "closed":
        cause = summary.found.replace(" ", ", ") or "no fault"
    else:
        cause = f"{summary.leading}?" if summary.leading else summary.verdict.replace("_", " ") or "unfinished"
    cells = (local_date(summary.opened_at), summary.status, summary.site, summary.pump_id, cause)
    return tuple(" ".join(cell.split()) for cell in cells)

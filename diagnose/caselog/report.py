"""A stored case for the customer: as HTML, as Markdown, or as sections for a terminal."""

import re
from pathlib import Path
from typing import Any

from diagnose.caselog.pump_history import cause_titles
from diagnose.caselog.record import ANSWER, JOB_FACTS, Event, Record, local_date, timestamp
from diagnose.caselog.visit import diagnosis_of
from diagnose.catalog.model import Catalog
from diagnose.files.text import printable
from diagnose.reasoning.result import Assessment
from diagnose.wording import narrative
from diagnose.wording.narrative import Section, section

_MARKDOWN_MARKS = re.compile(r"([\\`*_\[\]<>|#&~!$@]|:(?=//)|(?<=www)\.)")
_CHART_CELLS = 30
_OUTDATED = "Answers have changed since the last stored diagnosis. This one is made from them now, by today's rules."


def heading(catalog: Catalog, record: Record) -> dict[str, str]:
    rows = {catalog.questions[name].label: record.answers.get(name, "") for name in JOB_FACTS[:3]}
    rows |= {"Date": local_date(record.opened_at), "Status": record.status, "Case": record.uuid}
    return {label: text for label, text in rows.items() if text}


def _conflict(event: Event) -> str:
    if event.kind == ANSWER:
        return f"{event.name}: {event.value or '(taken back)'} ({local_date(event.at)})"
    said = event.value or {}
    found = ", ".join([*said.get("causes", []), *filter(None, [said.get("other")])])
    return f"Closed with: {found or 'no fault'}. Fix: {said.get('fix') or 'none'}." if said else "Reopened."


def conclusion(catalog: Catalog, record: Record, result: Assessment | None) -> list[Section]:
    outcome, findings = record.outcome, []
    if outcome:
        findings = [f"Found: {'; '.join(cause_titles(catalog, record)) or 'no fault'}"]
        findings += [f"Fix: {outcome.fix}"] if outcome.fix else []
        findings += [] if outcome.worked is None else ["The fix worked." if outcome.worked else "The fix did not work."]
    if result:
        found = [*narrative.stop(result), *narrative.verdict(result), *narrative.headline(result)]
        found += narrative.chains(result)
        found += section("Note", [_OUTDATED] if record.is_outdated else [])
    else:
        found = section("Diagnosis", ["The interview was not finished, so no diagnosis was stored."])
    found += section("Complaint", filter(None, [record.answers.get("complaint")]))
    found += section("Findings and fix", findings)
    found += section("Notes", filter(None, [record.answers.get("notes")]))
    return found + section("Also recorded on another laptop", map(_conflict, record.conflicts))


def details(catalog: Catalog, record: Record, result: Assessment | None) -> list[Section]:
    machine = result.machine if result and result.machine in catalog.machines else ""
    scope = catalog.scope(result.pump_type or "" if result else "", machine or "")
    labels = {name: question.label for name, question in scope.questions.items()}
    facts = result.facts if result and result.facts else record.answers
    apart = {*JOB_FACTS, "complaint", "struck_out", *(heard.fact for heard in (result.understood if result else ()))}
    found = narrative.answers({name: text for name, text in facts.items() if name not in apart}, labels)
    if result is None:
        return found
    found = narrative.understood(result, scope.questions) + found
    advice = [] if record.outcome and record.outcome.worked else narrative.actions(result)
    cures = narrative.actions(result)[:1] if result.remedies and not advice else []
    parts = [narrative.warnings(result), cures, advice, found, narrative.reasons(result), narrative.working(result)]
    return [part for group in parts for part in group]


def sections(catalog: Catalog, record: Record) -> list[Section]:
    rows = (f"{label}: {text}" for label, text in heading(catalog, record).items())
    result = diagnosis_of(catalog, record)
    return [*section("Case", rows), *conclusion(catalog, record, result), *details(catalog, record, result)]


def _markdown(text: str) -> str:
    """Keep text as text: no emphasis, link, list or HTML can come of it."""
    escaped = _MARKDOWN_MARKS.sub(r"\\\1", " / ".join(printable(text).strip().splitlines()))
    return re.sub(r"^(\d*)([-+.)=])", r"\1\\\2", escaped)


def form_for(path: Path | None) -> str:
    return "md" if path and path.suffix.lower() in (".md", ".markdown") else "html"


def render(catalog: Catalog, record: Record, form: str) -> str:
    """The report, as `html` or `md`."""
    from jinja2 import Environment, FileSystemLoader, StrictUndefined

    environment = Environment(
        loader=FileSystemLoader(Path(__file__).parent / "templates"),
        autoescape=form == "html",
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )
    environment.filters |= {"md": _markdown, "cells": lambda bar: narrative.bar_cells(bar, _CHART_CELLS)}
    result, when = diagnosis_of(catalog, record), record.told.at if record.told else timestamp()
    context: dict[str, Any] = {
        "heading": heading(catalog, record),
        "conclusion": conclusion(catalog, record, result),
        "details": details(catalog, record, result),
        "budget": [bar for bar in result.budget if bar.text != "?"] if result else [],
        "made": f"Diagnosed on {local_date(when)} by pump-diagnose, rules {result.rules_version}." if result else "",
    }
    return environment.get_template(f"report.{form}.j2").render(context)

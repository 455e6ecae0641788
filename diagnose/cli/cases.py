"""`diagnose cases`: the case log."""

import functools
import io
from collections.abc import Callable
from pathlib import Path
from typing import Any

import click

from diagnose.cli import output
from diagnose.cli.interview import interview
from diagnose.cli.options import as_json, settings, shared
from diagnose.errors import InputError
from diagnose.files.text import printable

_PAGE = 50
_LONG_EXPORT, _LONG_IMPORT_BYTES = 1000, 2_000_000

_case = click.argument("case")
_output = click.option("--output", "-o", "path", type=click.Path(path_type=Path), help="Write to this file.")


def _filtered(command: Callable[..., Any]) -> Callable[..., Any]:
    """Add the filter options, and pass them on as one `query`."""

    @functools.wraps(command)
    def with_query(**given: Any) -> Any:
        from diagnose.caselog.query import read_query

        typed = {name: given.pop(name) or "" for name in ("site", "pump", "cause", "status", "since", "until")}
        typed["text"] = " ".join([*given.pop("words", ()), given.pop("search") or ""])
        return command(query=read_query(settings().catalog() if typed["cause"] else None, **typed), **given)

    for flag, text in reversed(
        {
            "--search": "Words that must all appear in the case.",
            "--site": "Part of the site's name.",
            "--pump": "Part of the pump's id.",
            "--cause": "The cause found or, for an open case, the leading one.",
            "--status": "open or closed.",
            "--since": "First date, as YYYY-MM-DD.",
            "--until": "Last date, as YYYY-MM-DD.",
        }.items()
    ):
        click.option(flag, help=text)(with_query)
    return with_query


@click.group(invoke_without_command=True)
@as_json
@shared("log", "pack", "units")
@click.pass_context
def cases(context: click.Context, as_json: bool) -> None:
    """Browse, close, report on and exchange stored cases. A CASE is the start of its id."""
    if context.invoked_subcommand is None:
        context.invoke(list_cases, as_json=as_json)


@cases.command("list")
@click.argument("words", nargs=-1)
@_filtered
@click.option("--limit", type=click.IntRange(0, 10**9), help=f"At most this many; 0 for all. Text shows {_PAGE}.")
@as_json
@shared("log", "pack")
def list_cases(query: Any, limit: int | None, as_json: bool) -> None:
    """List cases, newest first; WORDS searches their text."""
    from diagnose.caselog.query import list_row

    limit = (0 if as_json else _PAGE) if limit is None else limit
    found = settings().open_log().find(query, limit or -1)
    if as_json:
        worked = {None: None, 0: False, 1: True}
        output.print_json_array(s._asdict() | {"found": s.found.split(), "worked": worked[s.worked]} for s in found)
        return
    shown = 0
    for summary in found:
        date, status, site, pump, cause = (printable(cell) for cell in list_row(summary))
        print(f"{summary.uuid[:8]}  {date}  {status:<6}  {site:<18}  {pump:<8}  {cause}")
        shown += 1
    if not shown or shown == limit:
        output.complain(f"These are the newest {shown}; --limit 0 shows all." if shown else "No cases found.")


@cases.command()
@_case
@as_json
@shared("log", "pack")
def show(case: str, as_json: bool) -> None:
    """Show a case as it was diagnosed."""
    from diagnose.caselog import export, report

    record = settings().open_log().get(case)
    if as_json:
        state = {"diagnosis": record.diagnosis, "outcome": record.outcome}
        dumped = {name: part and part.model_dump(mode="json") for name, part in state.items()}
        output.print_json({**export.as_json(record), "status": record.status, "answers": record.answers, **dumped})
    else:
        output.print_sections(report.sections(settings().catalog(), record))


@cases.command()
@click.argument("case", required=False)
@shared("log", "pack", "units", "learn")
def resume(case: str | None) -> None:
    """Go on with a case's interview; with no CASE, the last open one."""
    log = settings().open_log()
    last = None if case else log.last_open()
    if not (case or last):
        raise InputError("There is no open case to resume.")
    interview(last.uuid if last else log.get(case or "").uuid)


@cases.command()
@_case
@click.option("--cause", "causes", multiple=True, help="The id of a cause found; may be repeated.")
@click.option("--other", default="", help="A cause that the catalog lacks, in your own words.")
@click.option("--no-fault", is_flag=True, help="Nothing was wrong.")
@click.option("--fix", default="", help="What was done.")
@click.option("--worked/--not-worked", default=None, help="Whether that cured it.")
@shared("log", "pack")
def close(case: str, causes: tuple[str, ...], other: str, no_fault: bool, fix: str, worked: bool | None) -> None:
    """Close a case with what was really found."""
    from diagnose.caselog.query import cause_id
    from diagnose.caselog.record import Outcome

    if no_fault == bool(causes or other):
        raise InputError("Say what was found: --cause ID or --other TEXT, or else --no-fault.")
    log, catalog = settings().open_log(), settings().catalog()
    found = list(dict.fromkeys(cause_id(catalog, part) for cause in causes for part in cause.split(",")))
    record = log.close_case(log.get(case), Outcome(causes=found, other=other, fix=fix, worked=worked))
    print(f"Closed case {record.uuid[:8]}.")


@cases.command()
@_case
@shared("log")
def reopen(case: str) -> None:
    """Reopen a closed case."""
    log = settings().open_log()
    print(f"Case {log.reopen(log.get(case)).uuid[:8]} is open.")


@cases.command()
@_case
@click.option("--yes", is_flag=True, help="Do not ask.")
@shared("log")
def delete(case: str, yes: bool) -> None:
    """Delete a case for good, after a confirmation."""
    log = settings().open_log()
    record = log.get(case)
    name = printable(" ".join(filter(None, [record.uuid[:8], record.answers.get("site")])))
    if yes or click.confirm(f"Delete case {name} for good?", abort=True):
        log.delete(record)
        print(f"Deleted case {name}.")


@cases.command()
@_case
@click.option(
    "--format", "form", type=click.Choice(["html", "md", "markdown"]), help="HTML, unless the file ends in .md."
)
@_output
@shared("log", "pack")
def report(case: str, form: str | None, path: Path | None) -> None:
    """Write a case's report for the customer."""
    from diagnose.caselog.report import form_for, render

    log = settings().open_log()
    text = render(settings().catalog(), log.get(case), "md" if form == "markdown" else form or form_for(path))
    with output.document(_not_the_log(path, log.path)) as out:
        out.write(text)


@cases.command()
@click.argument("pump")
@click.option("--site", default="", help="The pump's site, if it has one.")
@shared("log", "pack", "units")
def history(pump: str, site: str) -> None:
    """Show one pump's earlier faults, and the trend of its readings."""
    from diagnose.caselog.pump_history import PumpHistory

    log = settings().open_log()
    if not (visits := log.visits(site, pump)):
        sites = [known for known, name in log.pumps() if name.casefold() == pump.casefold()]
        raise InputError("No case has that pump at that site." + (f" Try --site {sites[0]!r}." if sites else ""))
    output.print_sections(PumpHistory(settings().catalog(), visits).sections(settings().units or "us"))


@cases.command()
@_filtered
@as_json
@shared("log", "pack")
def stats(query: Any, as_json: bool) -> None:
    """Count causes by family, site and season, and how often the leading diagnosis proved right."""
    from diagnose.caselog.statistics import sections, statistics

    figures = statistics(settings().open_log(), query)
    output.print_json(figures) if as_json else output.print_sections(sections(figures, settings().catalog()))


@cases.command()
@click.option("--format", "form", type=click.Choice(["json", "csv"]), help="JSON, unless the file ends in .csv.")
@_output
@_filtered
@shared("log", "pack")
def export(form: str | None, path: Path | None, query: Any) -> None:
    """Write cases out: JSON is complete and can be imported; CSV is for a spreadsheet."""
    from diagnose.caselog.export import write_csv, write_json

    log = settings().open_log()
    total = log.count()
    records = output.Progress("Exporting", total, total >= _LONG_EXPORT).over(log.records(query))
    with output.document(_not_the_log(path, log.path)) as out:
        if form == "csv" or (not form and path and path.suffix.lower() == ".csv"):
            write_csv(records, out, settings().catalog())
        else:
            write_json(records, out)


@cases.command("import")
@click.argument("file", type=click.File("rb"))
@shared("log")
def import_(file: Any) -> None:
    """Merge a JSON export into the log. Importing twice changes nothing."""
    import shutil
    import tempfile

    from diagnose.caselog.importer import import_cases

    name = getattr(file, "name", "-")
    if not file.seekable():
        spool = click.get_current_context().with_resource(tempfile.TemporaryFile())  # noqa: SIM115
        shutil.copyfileobj(file, spool)
        file = spool
    size = file.seek(0, io.SEEK_END)
    file.seek(0)
    progress = output.Progress("Importing", size, size >= _LONG_IMPORT_BYTES)
    done = import_cases(settings().open_log(create=True), file, name, progress)
    print(f"Added {done.added}, merged {done.merged}, unchanged {done.unchanged}.")
    if done.in_conflict:
        print(f"Changed on both sides: {done.in_conflict}. The later change is current; `cases show` has both.")


def _not_the_log(path: Path | None, log: Path) -> Path | None:
    if path and path.resolve() == log.resolve():
        raise InputError(f"{path} is the case log itself; choose another file.")
    return path

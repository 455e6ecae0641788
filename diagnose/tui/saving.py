"""Ask where to save a case file or a report."""

from collections.abc import Callable
from pathlib import Path
from typing import Any

from diagnose.caselog import report
from diagnose.caselog.record import Record, local_date
from diagnose.errors import InputError
from diagnose.facts.case_files import case_file
from diagnose.tui.base import Page
from diagnose.tui.dialogs import Prompt


def _ask(page: Page[Any], heading: str, hint: str, name: str, content: Callable[[Path], str]) -> None:
    def write(typed: str) -> str:
        try:
            path = Path(typed).expanduser()
            text = content(path)
            with path.open("x", encoding="utf-8") as file:
                file.write(text)
        except FileExistsError:
            raise InputError("That name is taken; choose another.") from None
        except (OSError, ValueError, RuntimeError) as error:
            raise InputError(f"It cannot be written there: {getattr(error, 'strerror', error)}.") from None
        return f"Saved {path.resolve()}"

    page.app.push_screen(Prompt(heading, hint, name, write))


def _stem(record: Record) -> str:
    return f"{local_date(record.opened_at)}-{record.uuid[:8]}"


def save_case_file(page: Page[Any], record: Record) -> None:
    hint = "File name. `diagnose run FILE --save` puts it into a log later."
    _ask(page, "Save as a case file", hint, f"case-{_stem(record)}.yaml", lambda _: case_file(record.answers))


def save_report(page: Page[Any], record: Record) -> None:
    def content(path: Path) -> str:
        return report.render(page.desk.catalog, record, report.form_for(path))

    hint = "File name. End it in .html to print from a browser, or in .md for Markdown."
    _ask(page, "Save the report", hint, f"report-{_stem(record)}.html", content)

"""Print so that a pipe, NO_COLOR and a console that is not UTF-8 all get readable text."""

import io
import json
import os
import sys
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, nullcontext
from pathlib import Path
from typing import TYPE_CHECKING, Any, TextIO, TypeVar

import click

from diagnose.cli import console
from diagnose.errors import InputError
from diagnose.files.text import printable
from diagnose.files.writing import is_database, replacing

if TYPE_CHECKING:
    from diagnose.wording.sections import Section

T = TypeVar("T")

_TONES: dict[str, dict[str, Any]] = {
    "heading": {"bold": True},
    "quiet": {"dim": True},
    "alarm": {"bold": True, "fg": "red"},
    "caution": {"fg": "yellow"},
    "strong": {"bold": True},
}


def complain(message: str, status: int = 0) -> int:
    """A reader who has gone away stops no work."""
    try:
        Progress.wipe()
        print(printable(message), file=sys.stderr, flush=True)
    except OSError as error:
        if not console.is_closed_pipe(error):
            raise
        console.silence(sys.stderr)
    return status


def width() -> int:
    return min(os.get_terminal_size().columns or 80, 100) if console.is_terminal(sys.stdout) else 100


def print_sections(sections: Iterable["Section"]) -> None:
    from diagnose.wording.sections import wrapped

    styled = console.is_terminal(sys.stdout) and not os.environ.get("NO_COLOR") and not console.WINDOWS
    for text, tone, *_ in wrapped(sections, width() - 1):
        sys.stdout.write((click.style(text, **_TONES[tone]) if styled and tone in _TONES else text) + "\n")


def is_brief(full: bool) -> bool:
    """A terminal gets what fits on it. A pipe gets everything."""
    return not full and console.is_terminal(sys.stdout)


def print_json(value: Any) -> None:
    """A result's fields are all plain, so `vars` gives what `model_dump` would, without its start-up cost."""
    print(json.dumps(value, indent=2, allow_nan=False, default=vars))


def print_json_array(items: Iterable[Any]) -> None:
    """One item at a time, so that a long list starts at once and takes no memory."""
    print("[", end="")
    for number, item in enumerate(items):
        print("," if number else "", json.dumps(item, allow_nan=False, default=vars), sep="\n", end="")
    print("\n]")


def destination(path: Path, log: Path) -> Path:
    """Where an output option may write: never over this log or any other."""
    if path.resolve() == log.resolve():
        raise InputError(f"{path} is the case log itself; choose another file.")
    if is_database(path.resolve()):
        raise InputError(f"{path} is a case log or another database, or a part of one; choose another file.")
    return path.resolve()


@contextmanager
def document(path: Path | None, log: Path, markup: bool = False) -> Iterator[TextIO]:
    """A UTF-8 file, or standard output. A file is replaced only once it has been written whole."""
    if path is None or str(path) == "-":
        sys.stdout.flush()
        encoding = "ascii" if markup and console.only_ascii_survives() else "utf-8"
        out = io.TextIOWrapper(sys.stdout.buffer, encoding, "xmlcharrefreplace" if markup else "replace", newline="")
        try:
            yield out
        finally:
            out.detach().flush()
        return
    is_device = path.exists() and not path.is_file()
    with (
        nullcontext(path) if is_device else replacing(destination(path, log)) as partial,
        partial.open("w", encoding="utf-8", errors="replace", newline="") as out,
    ):
        yield out


class Progress:
    """Shows on standard error how far a long job is: as a bar on a terminal, and by tenths in a pipe."""

    _drawn = 0  # the length of the bar that is on the terminal now

    def __init__(self, label: str, total: int, long: bool) -> None:
        self.label, self.total, self.long, self.shown = label, max(total, 1), long, -100
        self.live = console.is_terminal(sys.stderr)
        self(0)

    def __call__(self, done: int) -> None:
        percent = min(100 * done // self.total, 100)
        if self.long and self.live and (percent != self.shown or not Progress._drawn):
            bar = f"{self.label} [{'#' * (percent // 4):.<25}] {percent}%"
            print(bar, end="\r", file=sys.stderr, flush=True)
            self.shown, Progress._drawn = percent, len(bar)
        elif self.long and not self.live and percent >= self.shown + 10:
            self.shown = percent
            complain(f"{self.label} {percent}%")

    @classmethod
    def wipe(cls) -> None:
        if cls._drawn:
            print(" " * cls._drawn, end="\r", file=sys.stderr, flush=True)
            cls._drawn = 0

    def over(self, items: Iterable[T], printing: bool = False) -> Iterator[T]:
        """With `printing`, the bar makes way for whatever is printed of each item."""
        for done, item in enumerate(items, 1):
            if printing:
                self.wipe()
            yield item
            self(done)
        self.wipe()

"""Print so that a pipe, NO_COLOR and a console that is not UTF-8 all get readable text."""

import codecs
import io
import json
import os
import sys
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, Any, TextIO

import click

from diagnose.files.text import printable

if TYPE_CHECKING:
    from diagnose.reasoning.narrative import Section

_PLAIN = dict(
    zip("×÷−°³½·→“”’…█░▒▏√", [*"x/-", "", "3", " 1/2", ".", "->", *'""\'', "...", *"#.=|", "sqrt "], strict=True)
)
_TONES: dict[str, dict[str, Any]] = {
    "heading": {"bold": True},
    "quiet": {"dim": True},
    "alarm": {"bold": True, "fg": "red"},
}


def _spell_plainly(error: UnicodeError) -> tuple[str, int]:
    if not isinstance(error, UnicodeEncodeError):
        raise error
    return "".join(_PLAIN.get(letter, "?") for letter in error.object[error.start : error.end]), error.end


def prepare_streams() -> None:
    codecs.register_error("diagnose", _spell_plainly)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="diagnose")


def complain(message: str, status: int = 0) -> int:
    print(printable(message), file=sys.stderr)
    return status


def width() -> int:
    return min(os.get_terminal_size().columns or 80, 100) if sys.stdout.isatty() else 100


def print_sections(sections: Iterable["Section"]) -> None:
    from diagnose.reasoning.narrative import wrapped

    styled = sys.stdout.isatty() and not os.environ.get("NO_COLOR") and sys.platform != "win32"
    for text, tone, _ in wrapped(sections, width() - 1):
        sys.stdout.write((click.style(text, **_TONES[tone]) if styled and tone in _TONES else text) + "\n")


def print_json(value: Any) -> None:
    """A result's fields are all plain, so `vars` gives what `model_dump` would, without its start-up cost."""
    print(json.dumps(value, indent=2, allow_nan=False, default=vars))


def print_json_array(items: Iterable[Any]) -> None:
    """One item at a time, so that a long list starts at once and takes no memory."""
    print("[", end="")
    for number, item in enumerate(items):
        print("," if number else "", json.dumps(item, allow_nan=False, default=vars), sep="\n", end="")
    print("\n]")


@contextmanager
def document(path: Path | None) -> Iterator[TextIO]:
    """A UTF-8 file, or standard output. A file is replaced only once it has been written whole."""
    if path is None or str(path) == "-":
        sys.stdout.flush()
        out = io.TextIOWrapper(sys.stdout.buffer, encoding="utf-8", errors="replace", newline="")
        try:
            yield out
        finally:
            out.detach().flush()
        return
    partial = path if path.exists() and not path.is_file() else path.with_name(path.name + ".part")
    try:
        with partial.open("w", encoding="utf-8", errors="replace", newline="") as out:
            yield out
        if partial != path:
            partial.replace(path)
    finally:
        if partial != path:
            partial.unlink(missing_ok=True)


class Progress:
    """Shows on standard error how far a long job is: in place on a terminal, by tenths in a pipe."""

    def __init__(self, label: str, total: int, long: bool) -> None:
        self.label, self.total, self.long, self.shown = label, max(total, 1), long, 0

    def __call__(self, done: int) -> None:
        percent, live = min(100 * done // self.total, 100), sys.stderr.isatty()
        if self.long and percent >= self.shown + (1 if live else 10):
            self.shown = percent
            print(f"{self.label} {percent}%", end="\r" if live else "\n", file=sys.stderr, flush=True)

    def over(self, items: Iterable[Any]) -> Iterator[Any]:
        for done, item in enumerate(items, 1):
            yield item
            self(done)

"""What the terminal, the shell and the pipes do differently from one system to the next."""

import codecs
import errno
import io
import os
import sys
import unicodedata
from collections.abc import Iterable
from glob import glob
from pathlib import Path
from typing import TextIO

WINDOWS = sys.platform == "win32"

_PLAIN = dict(
    zip("×÷−°³½·→“”’…█░▒▏√", [*"x/-", "", "3", " 1/2", ".", "->", *'""\'', "...", *"#.=|", "sqrt "], strict=True)
) | {"±": "+/-", "–": "-", "—": "-", "ß": "ss", "├": "|", "└": "`", "│": "|", "─": "-"}


def _spell_plainly(error: UnicodeError) -> tuple[str, int]:
    if not isinstance(error, UnicodeEncodeError):
        raise error
    letters = error.object[error.start : error.end]
    bare = (unicodedata.normalize("NFKD", letter).encode("ascii", "ignore").decode() for letter in letters)
    return "".join(_PLAIN.get(letter, plain or "?") for letter, plain in zip(letters, bare, strict=True)), error.end


def _has_console(stream: TextIO) -> bool:
    if sys.platform != "win32":
        return True
    import ctypes
    import msvcrt

    handle = ctypes.c_void_p(msvcrt.get_osfhandle(stream.fileno()))
    return bool(ctypes.windll.kernel32.GetConsoleMode(handle, ctypes.byref(ctypes.c_ulong())))


def is_terminal(stream: TextIO) -> bool:
    """On Windows, NUL claims to be one."""
    return stream.isatty() and _has_console(stream)


def only_ascii_survives() -> bool:
    """PowerShell's `>` and `|` decode our output by the console's code page, whatever it is really in."""
    chosen = os.environ.get("PYTHONIOENCODING") or sys.flags.utf8_mode
    return WINDOWS and not chosen and not is_terminal(sys.stdout)


def prepare_streams() -> None:
    codecs.register_error("diagnose", _spell_plainly)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            plain = stream is sys.stdout and only_ascii_survives()
            stream.reconfigure(encoding="ascii" if plain else None, errors="diagnose")


def is_closed_pipe(error: OSError) -> bool:
    return isinstance(error, BrokenPipeError) or (WINDOWS and error.errno == errno.EINVAL and not error.filename)


def silence(stream: TextIO) -> None:
    """Send what is still to be written nowhere."""
    os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())


def home_path(text: str) -> Path:
    """Windows' shells leave `~` to the program."""
    return Path(os.path.expanduser(text) if WINDOWS else text)  # noqa: PTH111 (Path's own raises for `~name`)


def file_names(names: Iterable[str]) -> list[str]:
    """They leave wildcards to it too. These are expanded in file names alone, never in a user's text."""
    if not WINDOWS:
        return list(names)
    paths = [str(home_path(name)) for name in names]
    return [found for path in paths for found in ([] if Path(path).exists() else sorted(glob(path))) or [path]]  # noqa: PTH207

"""The errors that a user can cause, and help in wording them."""

from collections.abc import Iterable


class InputError(ValueError):
    """An answer or a file cannot be used. The message names it and says why."""


class LogError(Exception):
    """The case log cannot be read or written. The message says why."""


class SyncError(Exception):
    """The team's server cannot be reached, or has refused. The message says why."""


class BuildError(Exception):
    """The phone app cannot be built, or the server cannot start. The message says why."""


def quoted(text: object, limit: int = 60) -> str:
    """Quote a user's text for a message, shortened and without control characters."""
    shown = str(text)
    return repr(shown if len(shown) <= limit else shown[:limit] + "…")


def suggestion(name: str, known: Iterable[str], cutoff: float = 0.6) -> str:
    """A sentence offering the nearest known names, or nothing when none is near."""
    from difflib import get_close_matches

    near = get_close_matches(name[:80], list(known), n=3, cutoff=cutoff)
    return f" Did you mean {' or '.join(near)}?" if near else ""


def is_slip(typed: str, word: str) -> bool:
    """Whether one letter added, dropped or changed, or two swapped, makes a word of five letters or more.

    >>> is_slip("deisel", "diesel"), is_slip("brine", "bromine"), is_slip("e25", "e85")
    (True, False, False)
    """
    if abs(len(typed) - len(word)) > 1 or len(word) < 5 or typed == word:
        return False
    at = next((n for n, (a, b) in enumerate(zip(typed, word, strict=False)) if a != b), min(len(typed), len(word)))
    a, b = typed[at:], word[at:]
    if a[:1].isdigit() or b[:1].isdigit():
        return False
    return a[1:] in (b, b[1:]) or a == b[1:] or (a[:2] == b[1::-1] and a[2:] == b[2:])

"""The errors that a user can cause, and help in wording them."""

from collections.abc import Iterable


class InputError(ValueError):
    """An answer or a file cannot be used. The message names it and says why."""


class LogError(Exception):
    """The case log cannot be read or written. The message says why."""


def quoted(text: object, limit: int = 60) -> str:
    """Quote a user's text for a message, shortened and without control characters."""
    shown = str(text)
    return repr(shown if len(shown) <= limit else shown[:limit] + "…")


def suggestion(name: str, known: Iterable[str], cutoff: float = 0.6) -> str:
    """A sentence offering the nearest known names, or nothing when none is near."""
    from difflib import get_close_matches

    near = get_close_matches(name[:80], list(known), n=3, cutoff=cutoff)
    return f" Did you mean {' or '.join(near)}?" if near else ""

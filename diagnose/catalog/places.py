"""Where knowledge is kept."""

from functools import lru_cache
from pathlib import Path
from typing import NamedTuple

from diagnose.files.text import key, read_text

Where = tuple[str | int, ...]

_PACKAGE = Path(__file__).resolve().parents[1]
DATA = _PACKAGE / "data" if (_PACKAGE / "data" / "rules").is_dir() else _PACKAGE.parent


def packs_in(folder: Path) -> list[Path]:
    """In the order in which they are laid over one another."""
    entries = [entry for entry in sorted(folder.iterdir()) if not entry.name.startswith(".")] if folder.is_dir() else []
    return [entry for entry in entries if entry.is_dir() or entry.suffix.lower() in (".yaml", ".yml")]


class Origin(NamedTuple):
    """The file and the place in it. `pack` is empty for our own knowledge."""

    pack: str
    path: Path
    where: Where = ()

    def at(self, *parts: str | int) -> str:
        """`file:line` of this entry, or of a part of it."""
        from diagnose.files import documents  # YAML is slow to import, and a compiled catalog has no other need of it

        index = _lines(read_text(self.path))
        return f"{self.path}:{documents.line_of(index, [key(step) for step in (*self.where, *parts)])}"


@lru_cache(maxsize=2)
def _lines(text: str) -> dict[Where, int]:
    from diagnose.files import documents

    return {tuple(key(step) for step in where): line for where, line in documents.line_index(text).items()}

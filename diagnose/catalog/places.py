"""Where knowledge is kept. Light enough to import before the first question is drawn."""

import os
from collections.abc import Iterable
from pathlib import Path

from diagnose.files import documents
from diagnose.files.text import read_text

_PACKAGE = Path(__file__).resolve().parents[1]
DATA = _PACKAGE / "data" if (_PACKAGE / "data" / "rules").is_dir() else _PACKAGE.parent


def user_pack_folder() -> Path:
    if chosen := os.environ.get("DIAGNOSE_PACKS"):
        return Path(chosen)
    from platformdirs import user_config_path

    return user_config_path("pump-diagnose", appauthor=False) / "packs"


def active_packs(named: Iterable[Path] = ()) -> list[Path]:
    """The packs in the user's configuration folder, by name, and then the named ones."""
    folder = user_pack_folder()
    found = []
    if folder.is_dir():
        entries = [entry for entry in sorted(folder.iterdir()) if not entry.name.startswith(".")]
        found = [entry for entry in entries if entry.is_dir() or entry.suffix.lower() in (".yaml", ".yml")]
    return list({path.resolve(): path for path in [*found, *named]}.values())


def first_question() -> tuple[str, dict[str, str]]:
    """The prompt and choices for the kind of pump, read without loading anything else."""
    path = DATA / "knowledge" / "families.yaml"
    document = documents.load(read_text(path), path.name)
    labels = {name: family["label"] for name, family in document["families"].items()}
    return document["questions"]["pump_type"]["prompt"], labels

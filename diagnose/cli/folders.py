"""The user's own folders."""

import os
from collections.abc import Iterable
from pathlib import Path

import click


def _folder(variable: str, name: str) -> Path:
    return Path(os.environ.get(variable) or Path(click.get_app_dir("pump-diagnose"), name))


def cache_folder() -> Path:
    return _folder("DIAGNOSE_CACHE", "cache")


def pack_folder() -> Path:
    return _folder("DIAGNOSE_PACKS", "packs")


def active_packs(named: Iterable[Path] = ()) -> list[Path]:
    """The packs in the user's configuration folder, by name, and then the named ones."""
    folder, found = pack_folder(), []
    if folder.is_dir():
        entries = [entry for entry in sorted(folder.iterdir()) if not entry.name.startswith(".")]
        found = [entry for entry in entries if entry.is_dir() or entry.suffix.lower() in (".yaml", ".yml")]
    return list({path.resolve(): path for path in [*found, *named]}.values())

"""The user's own folders."""

import os
from collections.abc import Iterable
from pathlib import Path

import click

from diagnose.catalog.places import packs_in


def _folder(variable: str, name: str) -> Path:
    return Path(os.environ.get(variable) or Path(click.get_app_dir("pump-diagnose"), name))


def cache_folder() -> Path:
    return _folder("DIAGNOSE_CACHE", "cache")


def pack_folder() -> Path:
    return _folder("DIAGNOSE_PACKS", "packs")


def active_packs(named: Iterable[Path] = ()) -> list[Path]:
    """The packs in the user's configuration folder, by name, and then the named ones."""
    return list({path.resolve(): path for path in [*packs_in(pack_folder()), *named]}.values())

"""The team's rule packs, as folders."""

import re
import shutil
from collections.abc import Mapping
from pathlib import Path

from diagnose.catalog.places import packs_in
from diagnose.errors import InputError, quoted

NAME = r"^[a-z0-9][a-z0-9_-]{0,39}$"

_FILE = re.compile(r"(?:\w[\w -]{0,60}/){0,4}\w[\w .()-]{0,80}\.ya?ml", re.ASCII | re.IGNORECASE)
_MARK = ".from-the-team"


def lay_out(packs: Mapping[str, Mapping[str, str]], folder: Path) -> list[Path]:
    """Write each into a new folder. No name can lead out of it."""
    for name, files in packs.items():
        for wrong in (*[name] * (not re.fullmatch(NAME, name)), *(path for path in files if not _FILE.fullmatch(path))):
            raise InputError(
                f"{quoted(wrong)} is not a plain name for a pack, or for a YAML file in one. Use a to z, digits and -."
            )
    for name, files in packs.items():
        (pack := folder / f"team-{name}").mkdir(parents=True)
        (pack / _MARK).touch()
        for path, text in files.items():
            (pack / path).parent.mkdir(parents=True, exist_ok=True)
            (pack / path).write_bytes(text.encode(errors="replace"))
    return [folder / f"team-{name}" for name in sorted(packs)]


def keep_packs(packs: Mapping[str, Mapping[str, str]], folder: Path) -> None:
    """Replace the team's packs in the user's pack folder. Any that would keep the interview from starting do not."""
    from tempfile import TemporaryDirectory

    from diagnose.catalog.loader import load_catalog

    folder.mkdir(parents=True, exist_ok=True)
    with TemporaryDirectory(dir=folder, prefix=".") as scratch:
        new = lay_out(packs, Path(scratch))
        own = [pack for pack in packs_in(folder) if not (pack / _MARK).exists()]
        try:
            load_catalog(sorted([*own, *new], key=lambda pack: pack.name))
        except InputError as error:
            raise InputError(
                "The cases are in step, but the team's packs were not taken: they need a newer version, "
                f"or do not go with this computer's own.\n{error}"
            ) from None
        for mark in folder.glob(f"team-*/{_MARK}"):
            shutil.rmtree(mark.parent)
        for pack in new:
            pack.rename(folder / pack.name)

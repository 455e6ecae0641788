"""Keep the compiled built-in catalog on disk, because compiling takes longer than diagnosing.

It is remade whenever a file that shapes it changes. Packs are never cached. A pickle can run code, so one is
loaded only if nobody but this user could have written it.
"""

import os
import pickle
import stat
import sys
import zlib
from contextlib import suppress
from pathlib import Path

import pydantic

from diagnose.catalog.model import Catalog
from diagnose.catalog.places import DATA
from diagnose.files.writing import replacing

_PACKAGE = Path(__file__).resolve().parents[1]
_CODE = ("catalog", "files", "physics", "units")


def _fingerprint() -> bytes:
    folders = [DATA / "knowledge", DATA / "rules", *(_PACKAGE / name for name in _CODE)]
    files = sorted(
        (entry.path, entry.stat().st_size, entry.stat().st_mtime_ns)
        for top in folders
        for folder, _, _ in os.walk(top)
        for entry in os.scandir(folder)
        if entry.name.endswith((".py", ".yaml", ".json"))
    )
    return repr((sys.version, pydantic.VERSION, files)).encode()


def _is_private(path: Path, descriptor: int) -> bool:
    """Windows does not tell a file's owner, but keeps others out of the user's profile."""
    if not hasattr(os, "geteuid"):
        return path.resolve().is_relative_to(Path.home().resolve())
    status = os.fstat(descriptor)
    return status.st_uid == os.geteuid() and not status.st_mode & (stat.S_IWGRP | stat.S_IWOTH)


def cached_catalog(folder: Path) -> Catalog:
    """The same as `load_catalog()`. A cache that is stale, damaged or unwritable only costs time."""
    path, fingerprint = folder / f"catalog-{zlib.crc32(bytes(_PACKAGE)):08x}.pickle", _fingerprint()
    with suppress(Exception), path.open("rb") as file:
        stored = file.read() if _is_private(path, file.fileno()) else b""
        checksum, body = stored[:4], stored[4:]
        if body.startswith(fingerprint) and checksum == zlib.crc32(body).to_bytes(4):
            catalog: Catalog = pickle.loads(body[len(fingerprint) :])
            return catalog
    from diagnose.catalog.loader import compile_catalog

    catalog = compile_catalog([])
    with suppress(OSError):
        body = fingerprint + pickle.dumps(catalog, pickle.HIGHEST_PROTOCOL)
        path.parent.mkdir(parents=True, exist_ok=True, mode=0o700)
        with replacing(path, private=True) as partial:
            partial.write_bytes(zlib.crc32(body).to_bytes(4) + body)
    return catalog

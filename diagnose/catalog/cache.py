"""Keep the compiled built-in catalog on disk, because compiling takes longer than diagnosing.

Like a .pyc file, it is private to the user, and is remade whenever a file that shapes it changes.
Packs are never cached.
"""

import os
import pickle
import sys
import zlib
from contextlib import suppress
from pathlib import Path

import pydantic

from diagnose.catalog.model import Catalog
from diagnose.catalog.places import DATA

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


def cached_catalog(folder: Path) -> Catalog:
    """The same as `load_catalog()`. A cache that is stale, damaged or unwritable only costs time."""
    path, fingerprint = folder / f"catalog-{zlib.crc32(bytes(_PACKAGE)):08x}.pickle", _fingerprint()
    with suppress(Exception):
        stored = path.read_bytes()
        checksum, body = stored[:4], stored[4:]
        if body.startswith(fingerprint) and checksum == zlib.crc32(body).to_bytes(4):
            catalog: Catalog = pickle.loads(body[len(fingerprint) :])
            return catalog
    from diagnose.catalog.loader import compile_catalog

    catalog = compile_catalog([])
    with suppress(OSError):
        body = fingerprint + pickle.dumps(catalog, pickle.HIGHEST_PROTOCOL)
        path.parent.mkdir(parents=True, exist_ok=True, mode=0o700)
        path.write_bytes(zlib.crc32(body).to_bytes(4) + body)
    return catalog

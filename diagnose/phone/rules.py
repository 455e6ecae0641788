"""The phone's catalog: the one that the app was built with, or that with the team's packs laid over it."""

import json
import pickle
import pkgutil
from pathlib import Path

from diagnose.catalog.model import Catalog


def catalog_from(compiled: bytes | None = None) -> Catalog:
    """`compiled` is what this same version's `compile_with` gave."""
    catalog: Catalog = pickle.loads(compiled or pkgutil.get_data("diagnose.phone", "catalog.pickle") or b"")
    return catalog


def compile_with(packs: str) -> bytes:
    """It takes some seconds, so it is done once, in a worker of its own."""
    from tempfile import TemporaryDirectory

    from diagnose.catalog.loader import compile_catalog
    from diagnose.team.packs import lay_out

    with TemporaryDirectory() as folder:
        top = Path(folder)
        for name, data in json.loads(pkgutil.get_data("diagnose.phone", "sources.json") or b"").items():
            (top / name).parent.mkdir(parents=True, exist_ok=True)
            (top / name).write_bytes(data.encode("latin-1"))
        built_in = [pack for numbered in sorted(top.glob("packs/*")) for pack in numbered.iterdir()]
        return pickle.dumps(compile_catalog([*built_in, *lay_out(json.loads(packs), top / "team")], top / "data"))

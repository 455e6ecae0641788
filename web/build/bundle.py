"""Run under Pyodide by build.mjs: compile the catalog and all the Python, so that a phone need not."""

import base64
import hashlib
import json
import marshal
import pickle
import re
import sys
import zipfile
from importlib.util import MAGIC_NUMBER
from pathlib import Path

WORK = Path("/work")
SITE = WORK / "site"
sys.path.insert(0, str(SITE))
sys.dont_write_bytecode = True

from diagnose import load_catalog  # noqa: E402
from diagnose.caselog.report import template  # noqa: E402
from diagnose.phone.bridge import Bridge, plain  # noqa: E402

UNUSED = re.compile(
    r"(?:_pyrepl|pdb|doctest|pickletools|pydoc\w*|mailbox|imaplib|xmlrpc|xml|unittest|optparse|multiprocessing|dbm"
    r"|wsgiref|ftplib|smtplib|poplib|tarfile|trace|c?[pP]rofile|pstats|http/(?:server|cookiejar)|pydantic/v1"
    r"|logging/(?:handlers|config)|encodings/(?!cp1252|cp437|latin_1|utf|ascii|alias|idna|unicode|raw|charmap|__)\w+"
    r"|diagnose/data|[\w.]+-info/(?!METADATA|licenses))(?:[/.]|(?<=/))"
)
KEPT = (".json", ".j2", "METADATA", "LICENSE", "LICENSE.txt")
UNCHECKED = MAGIC_NUMBER + (1).to_bytes(4, "little") + bytes(8)  # a .pyc that is never compared with its source


def files():
    with zipfile.ZipFile(next(entry for entry in sys.path if entry.endswith(".zip"))) as library:
        yield from ((name, library.read(name)) for name in library.namelist() if not name.endswith("/"))
    yield from ((str(path.relative_to(SITE)), path.read_bytes()) for path in sorted(SITE.rglob("*")) if path.is_file())


def sources():
    """The knowledge as it was written, for when a team's packs must be laid over it."""
    for top, folder in ((SITE / "diagnose", "data"), (WORK, "packs")):
        for path in sorted((top / folder).rglob("*.[yY]*[mM][lL]")):
            yield str(path.relative_to(top)), path.read_bytes().decode("latin-1")


def main():
    catalog = load_catalog(pack for folder in sorted(WORK.glob("packs/*")) for pack in folder.iterdir())
    with zipfile.ZipFile(WORK / "python.zip", "w") as bundle:
        bundle.writestr(zipfile.ZipInfo("diagnose/phone/catalog.pickle"), pickle.dumps(catalog))
        bundle.writestr(zipfile.ZipInfo("diagnose/phone/sources.json"), json.dumps(dict(sources())))
        for name, data in files():
            if name.endswith(".py") and not UNUSED.match(name):
                code = compile(data, name, "exec", dont_inherit=True)
                bundle.writestr(zipfile.ZipInfo(name + "c"), UNCHECKED + marshal.dumps(code))
            elif name.endswith(KEPT) and not UNUSED.match(name):
                bundle.writestr(zipfile.ZipInfo(name), data)
    style = re.search("<style>(.*?)</style>", template("report.html.j2"), re.S)[1]
    return json.dumps(
        {
            "opening": plain(Bridge(catalog=catalog).session.shown()),
            "reportStyle": "sha256-" + base64.b64encode(hashlib.sha256(style.encode()).digest()).decode(),
            "rules": catalog.version,
        }
    )


main()

"""Start the interview, if there is a terminal for it."""

import os
import sys

from diagnose.catalog.places import active_packs
from diagnose.cli.options import settings
from diagnose.errors import InputError


def interview(resume: str = "") -> None:
    if not (sys.stdin.isatty() and sys.stdout.isatty()):
        raise InputError(
            "The interview needs a terminal. Without one, put the answers in a file and use "
            "`diagnose run FILE`. `diagnose --help` lists the other commands."
        )
    from diagnose.tui.app import DiagnoseApp, Launch

    chosen = settings()
    learn = os.environ.get("DIAGNOSE_LEARN") != "0" if chosen.learn is None else chosen.learn
    catalog = (
        chosen.catalog() if active_packs(chosen.pack) else None
    )  # a broken pack is named before the screen opens
    app = DiagnoseApp(Launch(chosen.log, catalog, chosen.units, learn, resume))
    app.run()
    if app.failure:
        raise app.failure

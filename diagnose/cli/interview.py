"""Start the interview, if there is a terminal for it."""

import os
import sys

from diagnose.cli.console import is_terminal
from diagnose.cli.folders import active_packs, pack_folder
from diagnose.cli.options import settings
from diagnose.errors import InputError


def interview(resume: str = "") -> None:
    if not (is_terminal(sys.stdin) and is_terminal(sys.stdout)):
        raise InputError(
            "The interview needs a terminal. Without one, put the answers in a file and use "
            "`diagnose run FILE`. `diagnose --help` lists the other commands."
        )
    os.environ.setdefault("TEXTUAL_FPS", "240")  # at 60, an answer waits up to 17 ms for the next frame
    from diagnose.tui.app import DiagnoseApp, Launch

    chosen = settings()
    learn = os.environ.get("DIAGNOSE_LEARN") != "0" if chosen.learn is None else chosen.learn
    # Packs are loaded first, so that a broken one is named before the screen opens.
    packed = chosen.catalog() if active_packs(chosen.pack) else None
    app = DiagnoseApp(
        Launch(chosen.log, lambda: packed or chosen.catalog(), chosen.units, learn, resume, pack_folder())
    )
    app.run()
    if app.failure:
        raise app.failure

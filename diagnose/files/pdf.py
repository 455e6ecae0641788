"""Print a page of HTML to PDF with a browser that is already installed."""

import os
import shutil
import subprocess
from pathlib import Path
from tempfile import TemporaryDirectory

from diagnose.errors import InputError

_ON_THE_PATH = ("chromium", "chromium-browser", "google-chrome", "microsoft-edge", "msedge", "chrome")
_ELSEWHERE = (
    r"%ProgramFiles(x86)%\Microsoft\Edge\Application\msedge.exe",
    r"%ProgramFiles%\Google\Chrome\Application\chrome.exe",
    "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
    "/Applications/Microsoft Edge.app/Contents/MacOS/Microsoft Edge",
)
_QUIETLY = "headless disable-gpu no-first-run disable-background-networking disable-component-update disable-sync"
_INSTEAD = "Save it as .html, and print that from any browser."
_PATIENCE = 60  # seconds


def browser() -> str | None:
    names = [os.environ["DIAGNOSE_BROWSER"]] if os.environ.get("DIAGNOSE_BROWSER") else [*_ON_THE_PATH, *_ELSEWHERE]
    return next(filter(None, (shutil.which(os.path.expandvars(name)) for name in names)), None)


def printed(html: str) -> bytes:
    if (program := browser()) is None:
        raise InputError(f"A PDF cannot be made here: it takes Chrome, Chromium or Edge. {_INSTEAD}")
    with TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        page, made = Path(folder, "page.html"), Path(folder, "page.pdf")
        page.write_text(html, encoding="utf-8", errors="replace")
        flags = [*_QUIETLY.split(), "no-pdf-header-footer", f"user-data-dir={folder}/profile", f"print-to-pdf={made}"]
        flags += ["no-sandbox"] * (hasattr(os, "geteuid") and os.geteuid() == 0)  # it will not start as root otherwise
        try:
            command = [program, *(f"--{flag}" for flag in flags), page.as_uri()]
            subprocess.run(command, stdin=subprocess.DEVNULL, capture_output=True, timeout=_PATIENCE, check=True)
            return made.read_bytes()
        except (OSError, subprocess.SubprocessError):
            raise InputError(f"A PDF cannot be made here: {program} did not print it. {_INSTEAD}") from None

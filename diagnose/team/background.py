"""Sync beside the interview, in a process of its own: in a thread, it made each answer four times slower.

A line on its standard input asks for a sync, and the end of that input stops it. After each sync it writes a line
of JSON, with what went wrong or an empty text.
"""

import json
import os
import subprocess
import sys
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

import diagnose
from diagnose.caselog.preferences import Preferences
from diagnose.caselog.store import CaseLog
from diagnose.errors import InputError, LogError, SyncError

_EVERY = 30  # seconds
_REST = 0.05  # seconds before each request, in which the log is free for the interview


class Background:
    """The interview's side. `report` is called from another thread."""

    def __init__(self, log: Path, pack_folder: Path, report: Callable[[str], object]) -> None:
        home = str(Path(diagnose.__file__).parents[1])
        start = f"import sys; sys.path.append({home!r}); from {__name__} import main; main()"
        self.process = subprocess.Popen(
            [sys.executable, "-P", "-c", start, log, pack_folder],
            bufsize=0,
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL,
        )
        threading.Thread(target=self._listen, args=[report], daemon=True).start()

    def _listen(self, report: Callable[[str], object]) -> None:
        assert self.process.stdout
        with self.process.stdout as lines:
            for line in lines:
                report(json.loads(line))
        if self.process.wait():
            report("It has stopped. `diagnose sync` will say why.")

    def wake(self) -> None:
        assert self.process.stdin
        with suppress(OSError, ValueError):
            self.process.stdin.write(b"\n")

    def stop(self) -> None:
        assert self.process.stdin
        self.process.stdin.close()


class _Syncer:
    """It holds `working` except while it waits, so it is never stopped with a change half made."""

    def __init__(self, log: Path, pack_folder: Path) -> None:
        self.log, self.pack_folder = log, pack_folder
        self.woken, self.working = threading.Event(), threading.Lock()

    def obey(self) -> None:
        while os.read(sys.stdin.fileno(), 1024):
            self.woken.set()
        self.working.acquire()
        os._exit(0)

    @contextmanager
    def _waiting(self) -> Iterator[None]:
        self.working.release()
        try:
            yield
        finally:
            self.working.acquire()

    def run(self) -> None:
        with self.working:
            while True:
                self.woken.clear()
                print(json.dumps(self._sync()), flush=True)
                with self._waiting():
                    self.woken.wait(_EVERY)

    def _sync(self) -> str:
        from diagnose.team import client, sync

        def call(method: str, path: str, body: bytes | None) -> sync.Reply:
            with self._waiting():
                time.sleep(_REST)
                return over_http(method, path, body)

        try:
            over_http = client.over_http(Preferences.beside(self.log))
            with CaseLog(self.log) as log:
                return " ".join(client.sync(log, call, self.pack_folder, gently=True).problems[:1])
        except client.Unreachable:  # as it usually is, on the road
            return ""
        except (InputError, LogError, SyncError, OSError) as error:
            return str(error)


def main() -> None:
    if hasattr(os, "nice"):
        os.nice(10)
    syncer = _Syncer(*map(Path, sys.argv[1:]))
    threading.Thread(target=syncer.obey, daemon=True).start()
    syncer.run()

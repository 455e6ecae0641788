"""A real PostgreSQL on a free loopback port: the machine's own programs, or else conda-forge's."""

import os
import shutil
import signal
import socket
import subprocess
import tempfile
import time
from contextlib import contextmanager, suppress
from itertools import count
from pathlib import Path

import psycopg

NEEDED = "this needs PostgreSQL's server programs, or micromamba to fetch them"

_NOBODY = 65534


def available():
    return bool(_installed() or shutil.which("micromamba"))


def _installed():
    found = shutil.which("initdb") or max(Path("/usr/lib/postgresql").glob("*/bin/initdb"), default=None)  # Debian's
    return found and Path(found).resolve().parent


def _fetched(folder):
    assert available(), NEEDED
    only_conda_forge = ["--override-channels", "--channel", "conda-forge"]
    subprocess.run(["micromamba", "create", "-qy", "--prefix", folder, *only_conda_forge, "postgresql"], check=True)
    return folder / "bin"


class Postgres:
    def __init__(self, folder):
        self.folder, self.names, self.user = folder, count(), {}
        self.programs = _installed() or _fetched(folder / "programs")
        if os.geteuid() == 0:  # it will not run as root
            os.chown(folder, _NOBODY, _NOBODY)
            self.user = {"user": _NOBODY, "group": _NOBODY, "extra_groups": []}
        with socket.create_server(("127.0.0.1", 0)) as probe:
            self.port = probe.getsockname()[1]
        options = ["-D", "data", "-U", "postgres", "--auth=trust", "--encoding=utf8", "--no-sync"]
        subprocess.run([self.programs / "initdb", *options], cwd=folder, check=True, capture_output=True, **self.user)

    def start(self):
        command = [self.programs / "postgres", "-D", "data", "-h", "127.0.0.1", "-p", str(self.port), "-k", ""]
        for _ in range(300):
            if not getattr(self, "process", None) or self.process.poll() is not None:
                quiet = {"stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL}
                self.process = subprocess.Popen(command, cwd=self.folder, **quiet, **self.user)
            with suppress(psycopg.OperationalError):
                return self.run("SELECT 1")
            time.sleep(0.1)
        raise TimeoutError("PostgreSQL did not start")

    def crash(self):
        """Every process of it quits at once, writing nothing, and it must recover from its journal."""
        self.process.send_signal(signal.SIGQUIT)
        self.process.wait()

    def url(self, name):
        return f"postgresql://postgres@127.0.0.1:{self.port}/{name}"

    def run(self, sql):
        with psycopg.connect(self.url("postgres"), autocommit=True) as connection:
            connection.execute(sql)

    def database(self, like="template0"):
        self.run(f"CREATE DATABASE {(name := f'team{next(self.names)}')} TEMPLATE {like}")
        return self.url(name)


@contextmanager
def postgres():
    with tempfile.TemporaryDirectory() as folder:
        server = Postgres(Path(folder))
        server.start()
        try:
            yield server
        finally:
            server.crash()

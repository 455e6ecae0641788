"""Write a file so that a failure leaves what was there."""

import os
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

SQLITE_HEADER = b"SQLite format 3\0"


@contextmanager
def replacing(path: Path, private: bool = False) -> Iterator[Path]:
    """A new file to write, which takes the place of `path` once it is whole."""
    partial = path.with_name(f".{os.urandom(6).hex()}.part")
    try:
        partial.touch(0o600 if private else 0o666, exist_ok=False)
    except OSError as error:
        raise OSError(error.errno, error.strerror, str(path)) from None
    try:
        yield partial
        partial.replace(path)
    finally:
        partial.unlink(missing_ok=True)


def is_database(path: Path) -> bool:
    """Or one of the files that SQLite keeps beside a database."""
    for ending in ("", "-wal", "-shm", "-journal"):
        main = path.with_name(path.name.removesuffix(ending)) if path.name else path
        if main.is_file():
            with main.open("rb") as file:
                if file.read(len(SQLITE_HEADER)) == SQLITE_HEADER:
                    return True
    return False

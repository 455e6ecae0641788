"""Where the log is kept, and whether that is a safe place."""

import os
import re
import sys
from contextlib import closing
from datetime import date
from pathlib import Path

from diagnose.caselog import backups, database

_NAME = "cases.sqlite"
_SYNCED = re.compile(
    r"(?:onedrive|dropbox|google ?drive|icloud ?drive|nextcloud|owncloud|pcloud ?drive)(?:[ -].*)?"
    r"|my drive|shared drives|mobile documents|cloudstorage|box|box sync",
    re.I,
)
_NETWORKED = re.compile(r"nfs\d?|cifs|smb\w*|afs|ceph|davfs|9p|fuse\.(?:sshfs|rclone|gvfsd-fuse|glusterfs)")
_MOUNTS = Path("/proc/mounts")
_REMOTE_DRIVE = 4  # of Windows' GetDriveType
_FIRST_YEAR = 2026  # of this program


def default_path() -> Path:
    if chosen := os.environ.get("DIAGNOSE_LOG"):
        return Path(chosen)
    from platformdirs import user_data_path

    usual = user_data_path("pump-diagnose", appauthor=False) / _NAME
    return _outliving_python(usual) if sys.platform == "win32" else usual


def _outliving_python(usual: Path) -> Path:
    """What Microsoft Store's Python writes to AppData goes when it is removed, so its log moves to the profile."""
    lasting = Path.home() / "pump-diagnose" / _NAME
    if not lasting.exists():
        if "pythonsoftwarefoundation" not in sys.base_prefix.lower():
            return usual
        if usual.exists():
            with database.explained(usual), closing(database.connect(usual, 5)) as connection:
                lasting.parent.mkdir(exist_ok=True)
                backups.copy(connection, lasting)
    return lasting


def cautions(path: Path) -> list[str]:
    """What puts this log's cases at risk."""
    path, found = path.resolve(), []
    synced = any(_SYNCED.fullmatch(part) for part in path.parent.parts)
    if synced or _is_on_a_network(path):
        found.append(
            f"The case log {path} is in a {'synced' if synced else 'network'} folder, where it can be damaged. "
            "Keep it on this computer's own disk, and share cases by export."
        )
    if date.today().year < _FIRST_YEAR:
        found.append(f"This computer's clock says {date.today()}, and new cases will be dated so. Set it.")
    return found


def _is_on_a_network(path: Path) -> bool:
    if sys.platform == "win32":
        import ctypes

        return bool(ctypes.windll.kernel32.GetDriveTypeW(path.anchor) == _REMOTE_DRIVE)
    try:
        lines = [line.split() for line in _MOUNTS.read_text(errors="replace").splitlines()]
    except OSError:
        return False
    mounts = {Path(line[1].replace(r"\040", " ")): line[2] for line in lines}
    return bool(_NETWORKED.fullmatch(next((mounts[folder] for folder in path.parents if folder in mounts), "")))

"""What a log remembers of its dealings with the team's server."""

import json
from typing import Any, NamedTuple

from diagnose.caselog.store import CaseLog


class Entry(NamedTuple):
    """`proof` is the server's word that a deletion was allowed, with which any device may repeat it."""

    uuid: str
    unsent: int = 0
    deleted: int = 0
    owner: str = ""
    proof: str = ""


class Ledger:
    """Whatever changes it must be inside the log's `writing`."""

    def __init__(self, log: CaseLog) -> None:
        self.log = log

    def get(self, name: str, default: Any = None) -> Any:
        return self.log.team_setting(name, default)

    def set(self, name: str, value: Any) -> None:
        self.log.connection.execute("INSERT OR REPLACE INTO team VALUES (?, ?)", [name, json.dumps(value)])

    def entry(self, uuid: str) -> Entry:
        return next(map(Entry._make, self.log.rows("SELECT * FROM shared WHERE uuid = ?", uuid)), Entry(uuid))

    def enter(self, entry: Entry) -> None:
        self.log.connection.execute("INSERT OR REPLACE INTO shared VALUES (?, ?, ?, ?, ?)", entry)

    def unsent(self, after: str, most: int) -> list[Entry]:
        sql = "SELECT * FROM shared WHERE unsent AND uuid > ? ORDER BY uuid LIMIT ?"
        return list(map(Entry._make, self.log.rows(sql, after, most)))

    def count_unsent(self) -> int:
        return int(next(self.log.rows("SELECT count(*) FROM shared WHERE unsent"))[0])

    def start_over(self) -> None:
        """For a server that is new, or has lost some of what it had: send everything, and fetch everything."""
        self.log.connection.execute("INSERT OR IGNORE INTO shared (uuid) SELECT uuid FROM cases")
        self.log.connection.execute(
            "UPDATE shared SET unsent = unsent + 1 WHERE deleted OR uuid IN (SELECT uuid FROM cases)"
        )
        for name, value in (("anchor", [0, ""]), ("cursor", 0), ("sites", [])):
            self.set(name, value)

"""The team's server on PostgreSQL at two sizes, with 50 devices syncing at once. Needs Linux and the `dev` extra."""

import json
import statistics
import tempfile
import time
import uuid
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack
from datetime import UTC, datetime, timedelta
from pathlib import Path
from timeit import timeit

import psycopg

import diagnose
from benchmarks.tables import print_table
from diagnose.caselog.preferences import Preferences
from diagnose.caselog.record import Record, timestamp
from diagnose.caselog.store import CaseLog
from diagnose.caselog.visit import record_of
from diagnose.server import exchange, members
from diagnose.server.database import connect
from diagnose.team import client
from diagnose.team.ledger import Ledger
from tests.conftest import BULLETIN
from tests.phone import serving
from tests.postgres import postgres

SIZES, DEVICES, ROUNDS = (10_000, 100_000), 50, 3
MODEL = record_of(diagnose.load_catalog(), BULLETIN, diagnose.assess(BULLETIN))


def fill(url: str, size: int) -> None:
    """Every case is listed and indexed as a whole one would be. It has two of its events, to spare the disk."""
    connect(url).dispose()
    listed, indexed = exchange.listing(MODEL)
    common, start = [row["word"] for row in indexed[1:]], datetime(2020, 1, 1, tzinfo=UTC)
    cases = [(str(uuid.uuid4()), timestamp(start + timedelta(minutes=n)), f"site{n % 2000}") for n in range(size)]
    packed = [(event.id, exchange.pack(event)) for event in MODEL.events[:2]]
    with psycopg.connect(url, autocommit=True) as connection, connection.cursor() as cursor:
        names = [*listed, "seq", "owner"]
        with cursor.copy(f"COPY cases ({', '.join(map(json.dumps, names))}) FROM STDIN") as rows:
            for seq, (name, opened, site) in enumerate(cases, 1):
                own = {"uuid": name, "opened_at": opened, "site": site, "site_key": site, "seq": seq, "owner": "old"}
                rows.write_row([(listed | own)[column] for column in names])
        with cursor.copy("COPY words FROM STDIN") as rows:
            for name, opened, site in cases:
                rows.write("".join(f"{word}\t{opened}\t{name}\n" for word in (name[:8], site, *common)))
        with cursor.copy("COPY events FROM STDIN") as rows:
            for name, _, _ in cases:
                for event, data in packed:
                    rows.write_row([name, event, "old", data])
        cursor.execute(f"UPDATE head SET seq = {size}; ANALYZE")


def device(address: str, token: str, path: Path, size: int) -> int:
    """One that was up to date, and sends a case in each round. Returns how many cases it ends with."""
    call = client.over_http(Preferences({"server": address, "token": token}))
    with CaseLog(path) as log:
        with log.writing():
            Ledger(log).start_over()
            Ledger(log).set("cursor", size)
        for _ in range(ROUNDS):
            log.save(Record(events=MODEL.events))
            assert not client.sync(log, call, path.parent).problems
        return log.count()


def megabytes(pid: int) -> float:
    status = Path(f"/proc/{pid}/status").read_text()
    return int(status.partition("VmHWM:")[2].split()[0]) / 1024


def timers(address: str, token: str, log: CaseLog, folder: Path) -> dict[str, Callable[[], object]]:
    call = client.over_http(Preferences({"server": address, "token": token}))

    def get(path: str) -> Callable[[], object]:
        return lambda: json.loads(call("GET", f"api/{path}", None).body)["cases"]

    return {
        "A sync with nothing new": lambda: client.sync(log, call, folder),
        "A page of the newest cases": get("cases"),
        "A page of search, common words": get("cases?words=gasoline+gravel"),
        "A search with no match": get("cases?words=gravel+nowhere"),
        "The manager's overview": get("overview"),
    }


def main() -> None:
    with postgres() as database, tempfile.TemporaryDirectory() as scratch, ExitStack() as running:
        each, rows, servers = [], {}, []
        for size in SIZES:
            fill(url := database.database(), size)
            engine, folder = connect(url), Path(scratch, str(size))
            tokens = [members.add(engine, f"member {number}", True) for number in range(DEVICES)]
            engine.dispose()
            address, server = running.enter_context(serving("--no-app", "--database", url))
            paths = [folder / f"{number}.sqlite" for number in range(DEVICES)]
            started = time.perf_counter()
            with ThreadPoolExecutor(DEVICES) as pool:
                list(pool.map(device, [address] * DEVICES, tokens, paths, [size] * DEVICES))
            rows.setdefault(f"{DEVICES} devices at once, {ROUNDS} syncs each (s)", []).append(
                time.perf_counter() - started
            )
            log = running.enter_context(CaseLog(paths[0]))
            each.append(timers(address, tokens[0], log, folder))
            each[-1]["A sync with nothing new"]()
            assert log.count() == DEVICES * ROUNDS
            servers.append(server)
        for name in each[0]:
            rounds = range(5 if "overview" in name else 41)  # by turns, so that a slow moment falls on both
            times = [[timeit(at[name], number=1) * 1000 for at in each] for _ in rounds]
            rows[f"{name} (ms)"] = [statistics.median(column) for column in zip(*times, strict=True)]
        rows["The server's peak memory (MB)"] = [megabytes(server.pid) for server in servers]
    table = [[name, f"{small:.1f}", f"{large:.1f}", f"{large / small:.2f}"] for name, (small, large) in rows.items()]
    print_table(["", *(f"{size:,} cases" for size in SIZES), "ratio"], table)


if __name__ == "__main__":
    main()

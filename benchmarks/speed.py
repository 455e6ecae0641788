"""Start-up, answer time, growth with the rules, and memory, each beside its baseline. Needs a POSIX system."""

import argparse
import compileall
import fcntl
import os
import pty
import resource
import select
import statistics
import struct
import subprocess
import sys
import tempfile
import termios
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path

import yaml

import diagnose
from benchmarks.simulator import FAMILIES, draw
from benchmarks.tables import percentile, print_table

ROOT = Path(__file__).parents[1]
DIAGNOSE = [str(Path(sys.executable).with_name("diagnose"))]
FIRST_QUESTION = "What is it?"
EMPTY_APP = """
from textual.app import App
from textual.widgets import Static
class Empty(App):
    def compose(self): yield Static("What is it?")
Empty().run()
"""


@contextmanager
def terminal(command: list[str]) -> Iterator[tuple[int, subprocess.Popen[bytes]]]:
    """Run a command on a real 80x24 pseudo-terminal."""
    ours, theirs = pty.openpty()
    fcntl.ioctl(theirs, termios.TIOCSWINSZ, struct.pack("HHHH", 24, 80, 0, 0))
    process = subprocess.Popen(command, stdin=theirs, stdout=theirs, stderr=theirs)
    try:
        yield ours, process
    finally:
        process.kill()
        process.wait()
        os.close(ours)
        os.close(theirs)


def wait_for(screen: int, text: str) -> None:
    seen, deadline = b"", time.monotonic() + 20
    while text.encode() not in seen:
        if time.monotonic() > deadline or not select.select([screen], [], [], 20)[0]:
            raise TimeoutError(f"never saw {text!r} in {seen[-3000:]!r}")
        seen += os.read(screen, 65536)


def drain(screen: int, quiet: float) -> None:
    while select.select([screen], [], [], quiet)[0]:
        os.read(screen, 65536)


def first_question(command: list[str]) -> float:
    started = time.perf_counter()
    with terminal(command) as (screen, _):
        wait_for(screen, FIRST_QUESTION)
        return time.perf_counter() - started


def whole_run(command: list[str]) -> float:
    started = time.perf_counter()
    subprocess.run(command, check=True, stdout=subprocess.DEVNULL)
    return time.perf_counter() - started


def medians(timers: list[Callable[[], float]], rounds: int) -> list[float]:
    """Interleaved, so that a slow moment of the machine falls on all alike."""
    times = [[timer() for timer in timers] for _ in range(rounds + 1)][1:]
    return [statistics.median(column) for column in zip(*times, strict=True)]


def key_to_question(number: int) -> tuple[list[float], float]:
    """In one interview: seconds from each answer's last key to the next prompt, and the memory in MB at its end."""
    seconds = []
    family = list(FAMILIES)[number % len(FAMILIES)]
    case, facts, scope = (draw(family, number), {"pump_type": family}, diagnose.load_catalog().scope(family))
    with terminal([*DIAGNOSE, "--no-learn"]) as (screen, process):
        wait_for(screen, FIRST_QUESTION)
        time.sleep(1.5)
        os.write(screen, b"9")  # something else: the simulator knows families, not machines
        wait_for(screen, "What kind of pump")
        os.write(screen, str(list(FAMILIES).index(family) + 1).encode())
        wait_for(screen, "leak, vapor or smoke")
        result = diagnose.assess(facts)
        while not result.settled:
            question, fact = scope.questions[result.next_steps[0].fact], result.next_steps[0].fact
            facts[fact] = answer = case.answer(fact) if question.kind != "choices" else "unknown"
            choices = list(question.offer or question.choices)
            if question.choices and answer not in choices:
                facts[fact] = answer = "unknown"
            keys = (
                "?" if answer == "unknown" else str(choices.index(answer) + 1) if answer in choices else answer + "\r"
            )
            result = diagnose.assess(facts)
            os.write(screen, keys[:-1].encode())
            drain(screen, 0.4)  # a quick technician reads the question
            started = time.perf_counter()
            os.write(screen, keys[-1].encode())
            if not result.settled:
                wait_for(screen, " ".join(result.next_steps[0].prompt.split()[:4]))
                seconds.append(time.perf_counter() - started)
        drain(screen, 0.5)
        return seconds, _megabytes(process.pid)


def _megabytes(pid: int) -> float:
    status = subprocess.run(["ps", "-o", "rss=", "-p", str(pid)], capture_output=True, text=True, check=True)
    return int(status.stdout) / 1024


def sample_cases(count: int) -> list[dict[str, str]]:
    """Each is the first dozen questions of a simulated interview."""
    cases = []
    for number in range(count):
        family = list(FAMILIES)[number % len(FAMILIES)]
        case, facts = draw(family, number), {"pump_type": family}
        while len(facts) < 2 + number % 12 and (steps := diagnose.assess(facts).next_steps):
            facts[steps[0].fact] = case.answer(steps[0].fact)
        cases.append(facts)
    return cases


def tenfold_pack(folder: Path) -> Path:
    """Nine more copies of each rule, with ids and signals of their own."""
    for copy in range(9):
        rules = [
            rule.entry.model_dump(exclude_defaults=True) | {"id": f"{name}-{copy}", "signal": ""}
            for name, rule in diagnose.load_catalog().rules.items()
        ]
        (folder / f"copy{copy}.yaml").write_text(yaml.safe_dump(rules))
    return folder


def growth(cases: list[dict[str, str]], folder: Path) -> list[float]:
    def timer(catalog) -> Callable[[], float]:
        def run() -> float:
            started = time.perf_counter()
            for facts in cases:
                diagnose.assess(facts, catalog=catalog)
            return (time.perf_counter() - started) / len(cases)

        return run

    return medians([timer(diagnose.load_catalog()), timer(diagnose.load_catalog([tenfold_pack(folder)]))], 3)


def memory(cases: list[dict[str, str]], assessments: int) -> list[float]:
    peaks = []
    for number in range(1, assessments + 1):
        diagnose.assess(
            cases[number % len(cases)]
            | {"altitude": f"{number % 997} ft", "process_gauge": "unknown", "normal_process_gauge": "unknown"}
        )
        if number in (assessments // 10, assessments):
            peaks.append(
                resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / (1024**2 if sys.platform == "darwin" else 1024)
            )
    return peaks


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--rounds", type=int, default=41)
    parser.add_argument("--interviews", type=int, default=12)
    parser.add_argument("--assessments", type=int, default=10_000)
    options = parser.parse_args()
    compileall.compile_dir(Path(diagnose.__file__).parent, quiet=1)  # as installing does
    with tempfile.TemporaryDirectory() as scratch:
        os.environ |= {
            "DIAGNOSE_LOG": f"{scratch}/log.sqlite",
            "DIAGNOSE_PACKS": f"{scratch}/none",
            "DIAGNOSE_CACHE": f"{scratch}/cache",
            "TERM": "xterm-256color",
        }
        example = str(ROOT / "examples" / "bulletin-blocked-line.yaml")
        empty, ours, run = medians(
            [
                lambda: first_question([sys.executable, "-c", EMPTY_APP]),
                lambda: first_question(DIAGNOSE),
                lambda: whole_run([*DIAGNOSE, "run", example]),
            ],
            options.rounds,
        )
        times, sizes = zip(*map(key_to_question, range(options.interviews)), strict=True)
        answers, screen_memory = [seconds for interview in times for seconds in interview], max(sizes)
        cases = sample_cases(48)
        early, late = memory(cases, options.assessments)
        once, tenfold = growth(cases, Path(scratch))

    def ms(seconds: float) -> str:
        return f"{1000 * seconds:.0f} ms"

    print_table(
        ["", "measured", "baseline", "ratio"],
        [
            ["First question, against an empty Textual app", ms(ours), ms(empty), f"{ours / empty:.2f}"],
            ["`diagnose run`, against that app", ms(run), ms(empty), f"{run / empty:.2f}"],
            ["Key to next question, median", ms(statistics.median(answers)), "", ""],
            ["Key to next question, 95th percentile", ms(percentile(answers, 95)), "", ""],
            ["Assessment with ten times the rules", ms(tenfold), ms(once), f"{tenfold / once:.1f}"],
            ["Memory of an interview", f"{screen_memory:.0f} MB", "", ""],
            [
                f"Memory after {options.assessments:,} assessments, against a tenth",
                f"{late:.0f} MB",
                f"{early:.0f} MB",
                f"{late / early:.2f}",
            ],
        ],
    )


if __name__ == "__main__":
    main()

"""How the time to read a complaint grows with its length, for prose and for text made to be slow."""

import statistics
import time
from itertools import count

import diagnose
from benchmarks.tables import print_table
from diagnose.facts.case import read_case

PARAGRAPH = (
    "The jet pump at the cabin used to make 50 psi, but since we replaced the foot valve it only gets to 30 and never "
    "shuts off. It isn't noisy and doesn't vibrate, though the taps spit air first thing in the morning. We changed "
    "the filter, the pressure switch and the pump with no change. Could the strainer be plugged? The water is a bit "
    "cloudy, there has been a long dry spell, and the neighbour thinks that the well is running low, but his is fine. "
)
TEXTS = {"Prose": PARAGRAPH, "Matching words with no full stop": "not pump run when hot after minutes leak "}
TEXTS["One word"] = "x"
SIZES = (500, 2_000, 20_000)


def main() -> None:
    catalog, serial = diagnose.load_catalog(), count()

    def seconds(text: str, size: int) -> float:
        complaint = f"{next(serial)}. {text * size}"[:size]  # each differs, so that none is remembered
        started = time.perf_counter()
        read_case(catalog, {"complaint": complaint})
        return time.perf_counter() - started

    first = seconds(PARAGRAPH, SIZES[0])
    rows = []
    for name, text in TEXTS.items():
        times = [statistics.median(seconds(text, size) for _ in range(9)) for size in SIZES]
        rows.append([name, *(f"{1000 * t:.1f} ms" for t in times), f"{times[2] / times[1]:.1f}"])
    print_table(["", *(f"{size:,} characters" for size in SIZES), "ten times the text"], rows)
    print(f"\nThe first paragraph, which also indexes the phrase book: {1000 * first:.0f} ms.")


if __name__ == "__main__":
    main()

"""Print results as Markdown, ready for docs/benchmarks.md."""

from collections.abc import Sequence


def percentile(values: Sequence[float], percent: int) -> float:
    return sorted(values)[min(len(values) * percent // 100, len(values) - 1)]


def print_table(headings: Sequence[str], rows: Sequence[Sequence[object]]) -> None:
    for row in (headings, ["---"] + ["---:"] * (len(headings) - 1), *rows):
        print(f"| {' | '.join(map(str, row))} |")

"""The margin against temperature, in characters."""

from diagnose.calculations.what_if import Plot
from diagnose.units.kinds import figure


def plot_lines(plot: Plot, rows: int, columns: int) -> list[str]:
    """Margin against temperature. The rule is zero, and @ is the point in hand."""
    temperatures, margins = zip(*plot.points, plot.today, strict=True)
    left, right, bottom, top = min(temperatures), max(temperatures), min(*margins, 0), max(*margins, 0)

    def row(margin: float) -> int:
        return round((top - margin) / (top - bottom or 1) * (rows - 1))

    grid = [["─" if n == row(0) else " "] * columns for n in range(rows)]
    for (temperature, margin), mark in [*((point, "•") for point in plot.points), (plot.today, "@")]:
        grid[row(margin)][round((temperature - left) / (right - left or 1) * (columns - 1))] = mark
    scale = {0: figure(top), rows - 1: figure(bottom), row(0): "0"}
    degrees, unit = plot.units
    ends = [f"{figure(end)} {degrees}" for end in (left, right)]
    middle = f"@ {figure(plot.today[0])} {degrees}: {figure(plot.today[1])} {unit}"
    return [
        *(f"{scale.get(n, ''):>7} │{''.join(cells)}" for n, cells in enumerate(grid)),
        f"{unit:>7}  {ends[0]}{middle.center(columns - len(''.join(ends)))}{ends[1]}",
    ]

"""Split CSV text into rows, so that a stray quote costs nothing but itself."""

import csv
import re
from collections.abc import Callable, Iterator

DELIMITERS = ",;\t|"


def rows(text: str, delimiter: str, is_row: Callable[[list[str]], bool] = lambda _: False) -> Iterator[list[str]]:
    """A quoted cell may hold line ends, unless it is never closed or `is_row` knows one of its lines for a row.

    >>> list(rows('a,"2 in line\\nb,ok', ","))
    [['a', '"2 in line'], ['b', 'ok']]
    """
    lines, at = text.split("\n"), 0
    while at < len(lines):
        row, used = lines[at].split(delimiter), 1
        if '"' in lines[at]:
            following = (lines[n] + "\n" for n in range(at, len(lines)))
            reader = csv.reader(following, delimiter=delimiter, strict=True, skipinitialspace=True)
            try:
                row, used = next(reader), reader.line_num
            except csv.Error:
                row = _by_itself(lines[at], delimiter)
            stands_alone = used > 1 and len(_by_itself(lines[at], delimiter)) >= len(row)
            if stands_alone and any(is_row(_by_itself(line, delimiter)) for line in lines[at + 1 : at + used]):
                row, used = _by_itself(lines[at], delimiter), 1
        yield row
        at += used


def _by_itself(line: str, delimiter: str) -> list[str]:
    """A quote that does not enclose a whole cell is an ordinary character."""
    gap = re.escape(delimiter)
    cells = re.finditer(rf'(?: *"((?:[^"]|"")*+)" *|([^{gap}]*)){gap}', line + delimiter)
    return [found[2] if found[1] is None else found[1].replace('""', '"') for found in cells]

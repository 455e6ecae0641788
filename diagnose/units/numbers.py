"""Read numbers as people write them: fractions, decimal commas and grouped thousands."""

import math
import re
import unicodedata
from collections.abc import Iterable
from typing import Literal, NamedTuple

from diagnose.errors import InputError
from diagnose.files.text import visible

DecimalMark = Literal[".", ","] | None

_LOOKALIKES = str.maketrans(
    {"−": "-", "–": "-", "—": "-", "‑": "-", "º": "°", "˚": "°", "″": '"', "”": '"', "“": '"', "′": "'"}
    | {"’": "'", "‘": "'", "´": "'", "⁄": "/"}
)
_VULGAR = re.compile(r"(\d[ -]*)?([¼-¾⅐-⅞])")
_FRACTION = re.compile(r"([+-]?) ?(?:(\d+)[ -]+)?(\d+) ?/ ?(\d+)", re.ASCII)
_DECIMAL = re.compile(
    r"([+-]?) ?(\d{1,3}(?:[ ']\d{3})+(?!\d)(?:[.,]\d+)?|\d+(?:[.,]\d+)*\.?|[.,]\d+)(e[+-]?\d+)?", re.ASCII
)
_MAY_BE_GROUPED = re.compile(r"[1-9]\d{0,2}([.,])\d{3}")
_SURE_MARK = re.compile(r"(?<![\d.,])(?:0([.,])\d+|\d+([.,])(?:\d{1,2}|\d{4,}))(?![\d.,])")
_PARTS = (2, 3, 4, 8, 16, 32, 64)


class NotAFraction(InputError):
    """A slash stands between two numbers."""


class Number(NamedTuple):
    """A number and the text after it. `1,500` and `1.500` have a second reading, as thousands.

    `mark` is that point or comma; or a slash, if the fraction could as well be two numbers, like `7/8`.
    """

    value: float
    rest: str
    grouped: float | None = None
    mark: str = ""


def _mixed(found: re.Match[str]) -> str:
    """`¾` becomes `0 3/4`, which nobody could mean as a pair of numbers."""
    return f"{found[1] or '0'} {found[2]}"


def tidy(text: str) -> str:
    """Lower-case text with plain quotes, signs, digits and single spaces.

    >>> tidy("1½″  Hose")
    '1 1/2" hose'
    """
    if not text.isascii():
        text = unicodedata.normalize("NFKC", _VULGAR.sub(_mixed, visible(text).translate(_LOOKALIKES)))
        text = text.translate(_LOOKALIKES)
    return " ".join(text.replace("''", '"').lower().split())


def leading_number(text: str) -> Number:
    """Split tidied text into its opening number and the rest.

    >>> leading_number("1-1/2 in")[:2]
    (1.5, 'in')
    """
    if found := _FRACTION.match(text):
        sign, whole, top, bottom = found.groups()
        if len(top + bottom) > 4 or not _is_fraction(int(top), int(bottom)):
            raise NotAFraction(f"{top}/{bottom} is two numbers, not a fraction; for a range, write `{top} to {bottom}`")
        value = float(whole or 0) + int(top) / int(bottom)
        mark = "" if whole or top == "1" else "/"
        return _finite(Number(-value if sign == "-" else value, text[found.end() :].strip(), None, mark))
    found = _DECIMAL.match(text)
    if not found:
        raise InputError("it does not start with a number")
    sign, digits, exponent = found[1], re.sub("[ ']", "", found[2]).rstrip("."), found[3] or ""
    number = Number(float(sign + _plain(digits) + exponent), text[found.end() :].strip())
    if not exponent and (doubt := _MAY_BE_GROUPED.fullmatch(digits)):
        number = number._replace(grouped=float(sign + digits.replace(doubt[1], "")), mark=doubt[1])
    return _finite(number)


def _is_fraction(top: int, bottom: int) -> bool:
    """As on a rule or a nameplate: in its lowest terms, and of halves, thirds or the like."""
    return 0 < top < bottom and math.gcd(top, bottom) == 1 and (bottom in _PARTS or (top == 1 and bottom <= 100))


def unambiguous(number: str) -> str:
    """A program's number, written so that its point cannot be taken for a thousands separator.

    >>> unambiguous("4.542"), unambiguous("4.54")
    ('4.5420', '4.54')
    """
    return number + "0" * bool(_MAY_BE_GROUPED.fullmatch(number.removeprefix("-")))


def is_bare_number(text: str) -> bool:
    try:
        return not leading_number(tidy(text)).rest
    except InputError:
        return False


def decimal_mark(texts: Iterable[str]) -> DecimalMark:
    """The decimal mark that a file's other numbers show beyond doubt, if they agree."""
    marks = {a or b for text in texts for a, b in _SURE_MARK.findall(text)}
    return "," if marks == {","} else "." if marks == {"."} else None


def _plain(digits: str) -> str:
    marks = re.findall("[.,]", digits)
    if len(marks) <= 1:
        return digits.replace(",", ".")
    group = marks[0]
    decimal = "," if group == "." else "."
    if not re.fullmatch(rf"\d{{1,3}}(?:[{group}]\d{{3}})+(?:[{decimal}]\d+)?", digits):
        raise InputError("its digits are grouped in a way that is not a number")
    return digits.replace(group, "").replace(",", ".")


def _finite(number: Number) -> Number:
    if not math.isfinite(number.value) or abs(number.value) > 1e15:
        raise InputError("the number is too large")
    return number if abs(number.value) > 1e-15 else number._replace(value=0.0)


def is_plain_number(text: str) -> bool:
    """A number as a spreadsheet reads it, with nothing else."""
    return re.fullmatch(r"-?\d+(\.\d+)?", text, re.ASCII) is not None

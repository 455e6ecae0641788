"""Turn bytes into text, and names into the one spelling that we compare."""

import codecs
import re
import unicodedata
from collections.abc import Iterable
from contextlib import nullcontext
from itertools import chain
from pathlib import Path
from typing import BinaryIO

from diagnose.errors import InputError
from diagnose.files.limits import DOCUMENT_BYTES, MEGABYTE

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_UTF8_ACCENT = re.compile(b"[\xc2\xc3][\x80-\xbf]")
_NOT_WESTERN = re.compile(b"[\xa1-\xff]{4}")  # Western words have no four accents in a row
_GAPS = re.compile(r"[\s_\-‐‑–/]+")
NARROW = {code + 0xFEE0: code for code in range(0x21, 0x7F)}  # from the full-width forms of East Asian keyboards
_INVISIBLE = re.compile("[\u200b-\u200f\u2060\ufeff\u00ad]")
_CONTROLS = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f]")


class Exact(str):
    """A number that a program wrote. Its point is a decimal point, whatever the writer's language."""


def detect_encoding(head: bytes, chunks: Iterable[bytes]) -> str:
    """Name the encoding of a file from its first bytes and, if they do not tell, all of its chunks."""
    for mark, encoding in _MARKS:
        if head.startswith(mark):
            return encoding
    if len(head) >= 2 and head[:2].count(0) == 1:
        return "utf-16-be" if head[0] == 0 else "utf-16-le"
    decoder, valid, mixed, foreign = codecs.getincrementaldecoder("utf-8")(), True, False, False
    for chunk in chain(chunks, [b""]):
        mixed, foreign = mixed or bool(_UTF8_ACCENT.search(chunk)), foreign or bool(_NOT_WESTERN.search(chunk))
        try:
            decoder.decode(chunk, final=not chunk)
        except UnicodeDecodeError:
            valid = False
    if not valid and (mixed or foreign):
        raise InputError("it is damaged UTF-8, or in a code page other than Windows-1252; save it as UTF-8")
    return "utf-8" if valid else "cp1252"


def read_bytes(source: Path | BinaryIO, name: str, limit: int) -> bytes:
    try:
        with source.open("rb") if isinstance(source, Path) else nullcontext(source) as stream:
            data = stream.read(limit + 1)
    except OSError as error:
        raise InputError(f"{name} cannot be read: {error.strerror}.") from None
    if len(data) > limit:
        raise InputError(f"{name} is larger than the limit of {limit // MEGABYTE} MB.")
    return data


def decoded(data: bytes, name: str) -> str:
    """As text, with plain line ends."""
    if data.startswith(b"\xd0\xcf\x11\xe0"):
        raise InputError(f"{name} is an old .xls workbook, or has a password. Save it as plain .xlsx or as CSV.")
    try:
        text = data.decode(detect_encoding(data[:4], [data]))
    except InputError as error:
        raise InputError(f"{name}: {error}.") from None
    except UnicodeDecodeError:
        text = "\0"
    if "\0" in text:
        raise InputError(f"{name} is not text in UTF-8, UTF-16 or Windows-1252.")
    text = unicodedata.normalize("NFC", text)  # or macOS's Café and Windows' would be two sites
    return text.replace("\r\n", "\n").replace("\r", "\n").lstrip("\ufeff").rstrip("\x1a")


def read_text(path: Path) -> str:
    return decoded(read_bytes(path, str(path), DOCUMENT_BYTES), str(path))


def key(name: object) -> str:
    """The spelling under which a name is looked up: `Pump Type` and `pump-type` are `pump_type`."""
    text = str(name)
    if text.isascii() and text.isidentifier() and text.islower():
        return text
    return _GAPS.sub("_", visible(text).translate(NARROW).strip().strip("\"'“”‘’").strip().casefold())


def entry_id(text: object) -> str:
    """Rule ids are written with hyphens."""
    return key(text).replace("_", "-")


def visible(text: str) -> str:
    """Drop the zero-width characters that come along when text is pasted."""
    return _INVISIBLE.sub("", text)


def printable(text: str) -> str:
    """Replace control characters, so that stored text cannot steer a terminal."""
    return _CONTROLS.sub("\ufffd", text)

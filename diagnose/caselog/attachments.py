"""Photos and sound clips. They go with a case and into its report, and are never evidence.

An event names one by the SHA-256 of its bytes, which are stored once, apart from the events.
"""

import base64
import hashlib
from collections.abc import Mapping
from typing import NamedTuple

from diagnose.errors import InputError
from diagnose.files import limits

_MARKS = {  # where a file's first bytes say what it is
    (0, b"\xff\xd8\xff"): "image/jpeg",
    (0, b"\x89PNG"): "image/png",
    (8, b"WEBP"): "image/webp",
    (0, b"\x1a\x45\xdf\xa3"): "audio/webm",
    (0, b"OggS"): "audio/ogg",
    (4, b"ftyp"): "audio/mp4",
    (8, b"WAVE"): "audio/wav",
    (0, b"ID3"): "audio/mpeg",
}
TYPES = frozenset(_MARKS.values())


class Medium(NamedTuple):
    """`url` is a data URL."""

    digest: str
    is_photo: bool
    url: str


def digest_of(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()


def type_of(data: bytes) -> str:
    """By its content, never by its name. Raises `InputError` for one that may not be attached."""
    if len(data) > limits.ATTACHMENT_BYTES:
        raise InputError(f"an attachment is limited to {limits.ATTACHMENT_BYTES // limits.MEGABYTE} MB")
    if found := next((kind for (at, mark), kind in _MARKS.items() if data.startswith(mark, at)), None):
        return found
    raise InputError("an attachment is a JPEG, PNG or WebP photo, or a WebM, Ogg, MP4, WAV or MP3 sound clip")


def decoded(text: object, name: str = "an attachment's data") -> bytes:
    try:
        return base64.b64decode(str(text), validate=True)
    except ValueError:
        raise InputError(f"{name} is not base64") from None


def media(stored: Mapping[str, bytes]) -> list[Medium]:
    kinds = {digest: type_of(data) for digest, data in stored.items()}
    return [
        Medium(digest, kind.startswith("image"), f"data:{kind};base64,{base64.b64encode(stored[digest]).decode()}")
        for digest, kind in kinds.items()
    ]

"""Read table rows straight from an SQLite file's pages, as sqlite.org/fileformat.html lays them out.

SQLite gives up at the first bad page on its way to a row, and Python has no binding to its recovery extension.
Here each page stands alone, so damage costs only the rows on it.
"""

import struct
from collections.abc import Iterator
from contextlib import suppress
from typing import Any, BinaryIO

from diagnose.files.writing import SQLITE_HEADER

_TABLE_LEAF = 0x0D
_USUAL_SIZE = 4096
_INTEGER_BYTES = {1: 1, 2: 2, 3: 3, 4: 4, 5: 6, 6: 8}
_DAMAGE = (ValueError, IndexError, struct.error)


def _varint(data: bytes, at: int) -> tuple[int, int]:
    value = 0
    for end in range(at, at + 8):
        value = value << 7 | data[end] & 0x7F
        if data[end] < 0x80:
            return value, end + 1
    return value << 8 | data[at + 8], at + 9


class Pages:
    def __init__(self, file: BinaryIO) -> None:
        self.file, header = file, file.read(100)
        self.header = header if header.startswith(SQLITE_HEADER) else bytes(100)
        self.size = {0: _USUAL_SIZE, 1: 65536}.get(stated := int.from_bytes(self.header[16:18]), stated)
        self.count = -(-file.seek(0, 2) // self.size)

    def _page(self, number: int) -> bytes:
        if not 1 <= number <= self.count:
            raise ValueError("there is no such page")
        self.file.seek((number - 1) * self.size)
        return self.file.read(self.size)

    def _free(self) -> set[int]:
        """These pages may still hold rows that were deleted."""
        free: set[int] = set()
        trunk = int.from_bytes(self.header[32:36])
        with suppress(*_DAMAGE):
            while trunk and trunk not in free:
                page = self._page(trunk)
                following, leaves = struct.unpack_from(">II", page)
                free |= {trunk, *struct.unpack_from(f">{leaves}I", page, 8)}
                trunk = following
        return free

    def rows(self) -> Iterator[list[Any]]:
        free = self._free()
        for number in range(2, self.count + 1):
            page = self._page(number)
            if page[0] == _TABLE_LEAF and number not in free:
                for cell in range(min(int.from_bytes(page[3:5]), self.size // 6)):
                    with suppress(*_DAMAGE):
                        yield _values(self._payload(page, struct.unpack_from(">H", page, 8 + 2 * cell)[0]))

    def _payload(self, page: bytes, at: int) -> bytes:
        length, at = _varint(page, at)
        at = _varint(page, at)[1]
        if length > self.count * self.size:
            raise ValueError("the row is longer than the file")
        most, least = self.size - 35, (self.size - 12) * 32 // 255 - 23
        local = length if length <= most else least + (length - least) % (self.size - 4)
        local = local if local <= most else least
        data, link = bytearray(page[at : at + local]), page[at + local : at + local + 4]
        for _ in range(-(-(length - local) // (self.size - 4))):
            overflow = self._page(int.from_bytes(link))
            link = overflow[:4]
            data += overflow[4:]
        return bytes(data[:length])


def _values(payload: bytes) -> list[Any]:
    start, at = _varint(payload, 0)
    header_end = start
    values: list[Any] = []
    while at < header_end:
        kind, at = _varint(payload, at)
        length = (kind - 12) // 2 if kind >= 12 else _INTEGER_BYTES.get(kind, 0)
        data, start = payload[start : start + length], start + length
        if kind >= 12:
            values.append(data.decode() if kind % 2 else data)
        else:
            values.append(int.from_bytes(data, signed=True) if length else {8: 0, 9: 1}.get(kind))
    if start != len(payload):
        raise ValueError("the row is cut short")
    return values

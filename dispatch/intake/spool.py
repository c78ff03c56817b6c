"""Hold a file's rows between reading and writing, and hand them back call by call.

Reading needs no lock, so it all happens first. The rows of one call may be far apart, so rows are
dealt into parts by call number, and only one part is in memory at a time.
"""

import os
import pickle
import tempfile
from collections.abc import Iterable, Iterator
from datetime import date
from itertools import groupby
from operator import itemgetter
from typing import Generic, TypeVar

from dispatch.intake.records import CallRow, PlainRow, Skipped

T = TypeVar("T")
GoodRow = CallRow | PlainRow  # either starts with its call number and day
Group = tuple[tuple[GoodRow, ...], tuple[int, ...]]  # a call number's rows, and its stored calls

ROWS_IN_MEMORY = 20_000
_number = itemgetter(0)


class Shelves(Generic[T]):
    """Lists that spill into a private temporary file, which vanishes with the process."""

    def __init__(self, count: int) -> None:
        self._file = tempfile.TemporaryFile()  # noqa: SIM115 - closed by `close`
        self._waiting: list[list[T]] = [[] for _ in range(count)]
        self._offsets: list[list[int]] = [[] for _ in range(count)]
        self._room = ROWS_IN_MEMORY

    def close(self) -> None:
        self._file.close()

    def add(self, key: str, item: T) -> None:
        self._waiting[hash(key) % len(self._waiting)].append(item)
        self._room -= 1
        if not self._room:
            self._spill()

    def read(self, shelf: int) -> Iterator[T]:
        for offset in self._offsets[shelf]:
            self._file.seek(offset)
            yield from pickle.load(self._file)
        yield from self._waiting[shelf]

    def _spill(self) -> None:
        for waiting, offsets in zip(self._waiting, self._offsets, strict=True):
            offsets.append(self._file.seek(0, os.SEEK_END))
            pickle.dump(waiting, self._file, pickle.HIGHEST_PROTOCOL)
            waiting.clear()
        self._room = ROWS_IN_MEMORY


class Spool:
    def __init__(self, estimated_rows: int) -> None:
        self._parts = estimated_rows // ROWS_IN_MEMORY + 1
        self._rows: Shelves[GoodRow] = Shelves(self._parts)
        self._stored: Shelves[tuple[str, int]] = Shelves(self._parts)
        self._skipped: Shelves[Skipped] = Shelves(1)
        self.days: set[date] = set()

    def close(self) -> None:
        for shelves in (self._rows, self._skipped, self._stored):
            shelves.close()

    def add(self, row: GoodRow) -> None:
        self._rows.add(row[0], row)
        self.days.add(row[1])

    def skip(self, row: Skipped) -> None:
        self._skipped.add("", row)

    def skipped(self) -> Iterator[Skipped]:
        return self._skipped.read(0)

    def groups(self, stored: Iterable[tuple[str, int]]) -> Iterator[Group]:
        """`stored` has the number and id of every call that the rows may already be."""
        for call in stored:
            self._stored.add(call[0], call)
        for part in range(self._parts):
            rows = sorted(self._rows.read(part), key=_number)  # stable, so in the file's order
            numbers = set(map(_number, rows))
            ids: dict[str, tuple[int, ...]] = {}
            for number, pk in self._stored.read(part):
                if number in numbers:
                    ids[number] = (*ids.get(number, ()), pk)
            for number, group in groupby(rows, _number):
                yield tuple(group), ids.get(number, ())

"""Hold a file's rows between reading and writing, and hand them back call by call.

Reading needs no lock, so it all happens first. The rows of one call may be far apart, so they are
sorted by call number on disk. That order also lets the database's indexes grow at one end.
"""

import heapq
import os
import pickle
import tempfile
from collections.abc import Iterable, Iterator
from contextlib import closing
from datetime import date
from itertools import chain, groupby, repeat
from operator import itemgetter
from typing import Any, Generic, NamedTuple, TypeVar

from core.tabular.batches import batches
from dispatch.intake.records import CallRow, PlainRow, Skipped

T = TypeVar("T")
Numbered = TypeVar("Numbered", bound=tuple[Any, ...])
GoodRow = CallRow | PlainRow  # either starts with its call number and day
Group = tuple[tuple[GoodRow, ...], tuple[int, ...]]  # a call number's rows, and its stored calls

ROWS_IN_MEMORY = 20_000
_ROWS_PER_PIECE = 500  # one of each run is in memory while they are merged
_number = itemgetter(0)


class _Run(NamedTuple):
    first: str
    last: str
    offsets: list[int]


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


class _SortedRuns(Generic[Numbered]):
    """Tuples in the order of their first item, and otherwise in the order they were added."""

    def __init__(self) -> None:
        self._file = tempfile.TemporaryFile()  # noqa: SIM115 - closed by `close`
        self._waiting: list[Numbered] = []
        self._runs: list[_Run] = []

    def __bool__(self) -> bool:
        return bool(self._waiting or self._runs)

    def __iter__(self) -> Iterator[Numbered]:
        self._waiting.sort(key=_number)
        runs = [chain.from_iterable(map(self._load, run.offsets)) for run in self._runs]
        ends = [end for run in self._runs for end in (run.first, run.last)]
        ends += [row[0] for row in self._waiting[:1]]
        if ends == sorted(ends):  # as in most exports
            return chain(*runs, self._waiting)
        return heapq.merge(*runs, self._waiting, key=_number)

    def close(self) -> None:
        self._file.close()

    def add(self, item: Numbered) -> None:
        self._waiting.append(item)
        if len(self._waiting) >= ROWS_IN_MEMORY:
            self._waiting.sort(key=_number)
            offsets = list(map(self._store, batches(self._waiting, _ROWS_PER_PIECE)))
            self._runs.append(_Run(self._waiting[0][0], self._waiting[-1][0], offsets))
            self._waiting = []

    def _store(self, piece: list[Numbered]) -> int:
        offset = self._file.seek(0, os.SEEK_END)
        pickle.dump(piece, self._file, pickle.HIGHEST_PROTOCOL)
        return offset

    def _load(self, offset: int) -> list[Numbered]:
        self._file.seek(offset)
        piece: list[Numbered] = pickle.load(self._file)
        return piece


class Spool:
    def __init__(self, estimated_rows: int = 0) -> None:
        self._rows: _SortedRuns[GoodRow] = _SortedRuns()
        self._skipped: Shelves[Skipped] = Shelves(1)
        self.days: set[date] = set()

    def close(self) -> None:
        self._rows.close()
        self._skipped.close()

    def add(self, row: GoodRow) -> None:
        self._rows.add(row)
        self.days.add(row[1])

    def skip(self, row: Skipped) -> None:
        self._skipped.add("", row)

    def skipped(self) -> Iterator[Skipped]:
        return self._skipped.read(0)

    def calls(self) -> Iterator[tuple[GoodRow, ...]]:
        """The rows of each call number, in the file's order."""
        return (tuple(rows) for _, rows in groupby(self._rows, _number))

    def groups(self, stored: Iterable[tuple[str, int]]) -> Iterator[Group]:
        """`stored` has the number and id of every call that the rows may already be."""
        with closing(_sorted(stored)) as in_order:
            if not in_order:
                yield from zip(self.calls(), repeat(()))
                return
            for rows, calls in _beside(self.calls(), groupby(in_order, _number)):
                yield rows, tuple(pk for _, pk in calls)

    def strangers(self, stored: Iterable[tuple[str, int, date]]) -> Iterator[int]:
        """The ids of the stored calls whose number the file does not have on that day."""
        with closing(_sorted(stored)) as in_order:
            calls = (tuple(each) for _, each in groupby(in_order, _number))
            for same_number, rows in (
                _beside(calls, groupby(self._rows, _number)) if in_order else ()
            ):
                days = {row[1] for row in rows}
                yield from (pk for _, pk, day in same_number if day not in days)


def _sorted(items: Iterable[Numbered]) -> _SortedRuns[Numbered]:
    runs: _SortedRuns[Numbered] = _SortedRuns()
    for item in items:
        runs.add(item)
    return runs


def _beside(
    groups: Iterable[tuple[Numbered, ...]], others: Iterator[tuple[str, Iterable[T]]]
) -> Iterator[tuple[tuple[Numbered, ...], Iterable[T]]]:
    """Each group, with those of `others` that have its number. Both are in the numbers' order."""
    other = next(others, None)
    for group in groups:
        while other and other[0] < group[0][0]:
            other = next(others, None)
        yield group, other[1] if other and other[0] == group[0][0] else ()

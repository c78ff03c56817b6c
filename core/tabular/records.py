"""What the readers of all formats have in common."""

from collections.abc import Iterable, Iterator
from itertools import islice
from typing import NamedTuple, Protocol

from core.tabular.cells import trim
from core.tabular.limits import SAMPLE_ROWS


class Row(NamedTuple):
    line: int  # the line of the file, row of the sheet or position in the list
    cells: list[str]
    problem: str | None  # why the row cannot be trusted


# A row as the file has it, of any width. A plain tuple, since millions are made.
Record = tuple[int, list[str], str | None]
# The same, from a file where each value comes with its column's name.
NamedRecord = tuple[int, dict[str, str], str | None]


class Source(Protocol):
    """A text file, a sheet, a table of a web page or a list of records."""

    @property
    def last_line(self) -> int: ...

    def records(self) -> Iterator[Record]: ...

    def clean(self, cell: str) -> str: ...


def sample_of(records: Iterable[Record]) -> list[Row]:
    """The first records that hold anything, trimmed."""
    rows = (Row(line, list(map(trim, cells)), problem) for line, cells, problem in records)
    return list(islice((row for row in rows if any(row.cells)), SAMPLE_ROWS))

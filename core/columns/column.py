"""A column as evidence: its header's words, and a sample of its values."""

from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import islice

from core.columns.words import words_of
from core.tabular.reader import Table

ROWS_SAMPLED = 500

# What exports write for "no value", beyond what the reader blanks in every table.
_NOT_VALUES = frozenset(
    (
        *("not recorded", "not applicable", "not reporting", "not available", "not known"),
        *("7701001", "7701003", "7701005", "none", "na", "nan", "unknown", "s/o", "inconnu"),
    )
)


def says_nothing(cell: str) -> bool:
    """For a time or a date: “Not Recorded”, or an empty mask such as “  /  /  ”."""
    return not cell.strip(" :/-._") or cell.casefold() in _NOT_VALUES


@dataclass(frozen=True, eq=False)
class Column:
    header: str
    cells: Sequence[str] = ()  # one for each sampled row, blanks included

    @cached_property
    def words(self) -> frozenset[str]:
        return words_of(self.header)

    @cached_property
    def counts(self) -> Counter[str]:
        """How often each value occurs."""
        every = Counter(self.cells)
        return Counter({cell: count for cell, count in every.items() if not says_nothing(cell)})

    @cached_property
    def filled(self) -> int:
        return self.counts.total()

    @property
    def variety(self) -> float:
        """1 if no value repeats, and near 0 if a few values fill the column."""
        return len(self.counts) / self.filled if self.filled else 0

    @property
    def example(self) -> str:
        return next(iter(self.counts), "")[:40]

    def share(self, test: Callable[[str], object]) -> float:
        """Of the filled cells, the part that passes."""
        passing = sum(count for value, count in self.counts.items() if test(value))
        return passing / self.filled if self.filled else 0


def sample_columns(table: Table, leave_out: Iterable[str] = ()) -> list[Column]:
    rows = [row.cells for row in islice(table.rows(), ROWS_SAMPLED) if not row.problem]
    unwanted = set(leave_out)
    return [
        Column(header, [cells[at] for cells in rows])
        for at, header in enumerate(table.headers)
        if header not in unwanted
    ]

"""Records that name their own values, as JSON objects and NEMSIS reports do, laid out as rows."""

from collections.abc import Callable, Iterable, Iterator, Set

from core.tabular import limits
from core.tabular.cells import clean_cell
from core.tabular.headers import header_key
from core.tabular.records import NamedRecord, Record


class Columns:
    """The names that records use, in the order that they first appear."""

    def __init__(self, records: Iterable[NamedRecord]) -> None:
        self._is_filled: dict[str, bool] = {}
        self.last_line = 0
        self.size = 0  # in values
        for line, values, _problem in records:
            self.last_line = line
            self.size += len(values)
            for name, text in values.items():
                if not self._is_filled.get(name):
                    self._add(name, bool(text))

    @property
    def names(self) -> list[str]:
        """A null or a list that stands where other records have "a.b" makes no column "a"."""
        names = list(self._is_filled)
        if len(names) > limits.MAX_COLUMNS:
            return names
        return [
            name
            for name in names
            if self._is_filled[name] or not any(other.startswith(name + ".") for other in names)
        ]

    def count_known(self, known: Set[str]) -> int:
        return len(known & set(map(header_key, self._is_filled)))

    def _add(self, name: str, is_filled: bool) -> None:
        # Just past each limit is enough for the table to refuse the file.
        if len(self._is_filled) <= limits.MAX_COLUMNS:
            self._is_filled[name[: limits.MAX_CELL_CHARACTERS + 1]] = is_filled


class NamedRecords:
    """A source whose header is known, and is none of its rows."""

    clean = staticmethod(clean_cell)

    def __init__(self, read: Callable[[], Iterator[NamedRecord]], columns: Columns) -> None:
        self._read = read
        self.names = columns.names
        self.last_line = columns.last_line

    def records(self) -> Iterator[Record]:
        names = self.names
        for line, values, problem in self._read():
            yield line, [values.get(name, "") for name in names], problem

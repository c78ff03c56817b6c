"""A table's rows under their fields' names, and the record of what became of each."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from core.errors import Refused
from core.tabular.errors import DateOrder
from core.tabular.results import ImportResult, Problem

Outcome = Literal["created", "updated", "unchanged"]

_ROWS_SHOWN = 10


class Entry(NamedTuple):
    line: int
    cells: dict[str, str]  # by field, for the fields that have a column
    problem: str | None  # why the reader could not read the row


class ShownRow(NamedTuple):
    line: int
    outcome: Outcome
    values: Mapping[str, object]  # by field


@dataclass
class Sheet:
    entries: list[Entry]
    date_order: DateOrder | None
    result: ImportResult
    first_rows: list[ShownRow] = field(default_factory=list)
    name: str = ""  # of the file
    # An importer sets it on finding what a person should see first. A page then stops to show it.
    needs_check: bool = False

    def count(self, line: int, outcome: Outcome, show: Callable[[], Mapping[str, object]]) -> None:
        """`show` gives the row as it was understood, if the check page has room for it."""
        setattr(self.result, outcome, getattr(self.result, outcome) + 1)
        if len(self.first_rows) < _ROWS_SHOWN:
            self.first_rows.append(ShownRow(line, outcome, show()))

    def reject(self, line: int, refusal: Refused) -> None:
        self.result.rejected.append(self._problem(line, refusal.field, str(refusal)))

    def warn(self, line: int, name: str | None, reason: str) -> None:
        self.result.warnings.append(self._problem(line, name, reason))

    def _problem(self, line: int, name: str | None, reason: str) -> Problem:
        return Problem(line=line, column=self.result.columns.get(name or "", ""), reason=reason)

"""Calls on their way in. Plain and small, since a model instance costs more than reading a row."""

from dataclasses import dataclass, field
from datetime import date, datetime
from typing import Any, Literal, NamedTuple

# The further columns that the manager chose to keep: each filled one's header and text.
Kept = tuple[tuple[str, str], ...]


class Problem(NamedTuple):
    line: int
    column: str
    reason: str


class BadRow(Exception):
    def __init__(self, field: str, summary: str, reason: str = "") -> None:
        self.field, self.summary, self.reason = field, summary, reason or f"{summary}."


@dataclass(slots=True)
class Run:
    """One unit's response."""

    unit: str
    hospital: str
    times: dict[str, datetime]
    flags: dict[str, str]
    id: int | None = None


class CallRow(NamedTuple):
    """What one row of a file says, or, once assembled, what all the rows of a call say."""

    call_number: str
    date: date
    line: int
    times: dict[str, datetime]  # received and closed
    texts: dict[str, str]  # only those that are filled
    flags: dict[str, str]
    runs: list[Run]
    kept: Kept = ()


# What a row says, when it raises no question. `express` has the layout.
PlainRow = tuple[Any, ...]


class Skipped(NamedTuple):
    """A row that does not go in, with as much as could be read of which call it was."""

    kind: Literal["filtered", "rejected"]
    problem: Problem
    summary: str  # the cause without any value from the row, fit for the state report
    cells: list[str]
    call_number: str
    day: date | None
    received: datetime | None


@dataclass(slots=True)
class CallRecord:
    """A call as it is stored. The names are those of `Call`'s columns."""

    call_number: str
    date: date
    id: int | None = None
    received: datetime | None = None
    closed: datetime | None = None
    cad_id: str = ""
    dispatcher_id: int | None = None
    shift_id: int | None = None
    shift_is_exported: bool = False
    complaint: str = ""
    determinant: str = ""
    priority: str = ""
    address: str = ""
    callback: str = ""
    exclusion: str = ""
    is_drawn: bool = False
    flags: dict[str, str] = field(default_factory=dict)
    runs: list[Run] = field(default_factory=list)
    kept_columns: list[list[str]] = field(default_factory=list)

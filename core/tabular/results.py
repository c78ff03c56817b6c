from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Self, TypedDict

from django.utils.translation import gettext as _

from core.tabular.reader import Table


class Problem(TypedDict):
    line: int
    column: str
    reason: str


@dataclass
class ImportResult:
    """What became of a table's rows."""

    rows: int = 0
    created: int = 0
    updated: int = 0
    unchanged: int = 0
    rejected: list[Problem] = field(default_factory=list)
    warnings: list[Problem] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    columns: dict[str, str] = field(default_factory=dict)  # field to header
    unread_columns: list[str] = field(default_factory=list)
    doubts: dict[str, list[str]] = field(default_factory=dict)  # unread field to likely headers
    profile: str | None = None  # the one that it was read with
    saved_profile: str | None = None
    unknown_people: dict[str, list[str]] = field(default_factory=dict)  # field to names

    @classmethod
    def of(cls, table: Table, places: Mapping[str, int], rows: int) -> Self:
        result = cls(rows=rows, notes=list(table.notes))
        result.columns = {name: table.headers[at] for name, at in places.items()}
        if unread := [name for at, name in enumerate(table.headers) if at not in places.values()]:
            result.unread_columns = unread
            result.notes.append(_("Columns left unread: %s.") % ", ".join(unread))
        return result

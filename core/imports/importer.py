"""How an app describes a table that it imports."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import TYPE_CHECKING

from django_stubs_ext import StrOrPromise

from core.columns.column import Column
from core.columns.meaning import Meaning
from core.imports.sheet import Sheet
from core.tabular.errors import DateOrder

if TYPE_CHECKING:
    from core.people.models import Center, Member


@dataclass(frozen=True, kw_only=True, eq=False)
class Importer:
    kind: str  # stored with its uploads and profiles
    title: StrOrPromise  # the name that its first profile is offered
    labels: Mapping[str, StrOrPromise]  # every field, in the order that pages show them
    # Headers that need no guess, besides each field's own name.
    spellings: Mapping[str, Sequence[str]]
    meanings: Callable[[Center, Sequence[Column]], Sequence[Meaning]]
    # A file needs one field of each group. Without a group's first, a person checks it.
    required: Sequence[Sequence[str]]
    dates: Sequence[str] = ()
    # A field with no column of its own may be guessed from this other field's column.
    borrows: Mapping[str, str] = field(default_factory=dict)

    permit: Callable[[Member | None, Center], None]  # raises PermissionDenied
    # Stores the rows and tells the sheet what became of each. It runs in a transaction that
    # holds the center's lock. A preview rolls that back, so it must change only the database.
    take: Callable[[Center, Sheet, Member | None], None]

    namespace: str  # of its URLs: `import`, and those from `import_urls`
    template: str  # of its upload page, which extends imports/upload.html

    def missing_from(self, columns: Mapping[str, str]) -> list[Sequence[str]]:
        return [group for group in self.required if not any(map(columns.get, group))]


@dataclass(frozen=True, kw_only=True)
class Options:
    """What a person has said about a file. It outranks profiles and guesses."""

    columns: dict[str, str] = field(default_factory=dict)  # field to header, or to "" for none
    encoding: str | None = None
    date_order: DateOrder | None = None
    use_profile: bool = True

"""Remember how a table is read, and know the next one by its columns."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from itertools import chain, count
from typing import TYPE_CHECKING

from django.db import transaction
from django.db.models import QuerySet
from django.utils import timezone

from core.audit.services import record
from core.imports.importer import Importer
from core.imports.models import LONGEST_PROFILE_NAME, TableProfile
from core.tabular.errors import DateOrder
from core.tabular.headers import header_key
from core.tabular.reader import Table

if TYPE_CHECKING:
    from core.people.models import Center, Member


def profiles_of(importer: Importer, center: Center) -> QuerySet[TableProfile]:
    return center.table_profiles.filter(kind=importer.kind).order_by("-saved_at", "-pk")


def best_fit(profiles: Iterable[TableProfile], headers: Sequence[str]) -> TableProfile | None:
    found = set(map(header_key, headers))
    fits = {each: likeness(each.headers, each.columns.values(), found) for each in profiles}
    return max(filter(fits.get, fits), key=fits.__getitem__, default=None)


def code_page_of(table: Table) -> str:
    """Blank for Unicode and workbooks, which say how they are encoded."""
    return "" if not table.encoding or table.encoding.startswith("utf") else table.encoding


def free_name(importer: Importer, center: Center) -> str:
    taken = {profile.name for profile in profiles_of(importer, center)}
    names = chain([str(importer.title)], (f"{importer.title} {number}" for number in count(2)))
    return next(name for name in names if name not in taken)


def save_profile(
    importer: Importer,
    center: Center,
    name: str,
    table: Table,
    columns: Mapping[str, str],
    date_order: DateOrder | None,
    *,
    by: Member | None,
) -> None:
    """For a service that has checked that `by` may. It replaces a profile of that name."""
    profile, _is_new = center.table_profiles.update_or_create(
        kind=importer.kind,
        name=name[:LONGEST_PROFILE_NAME],
        defaults={
            "headers": table.headers,
            "columns": dict(columns),
            "encoding": code_page_of(table),
            "saved_at": timezone.now(),
            **({"date_order": date_order} if date_order else {}),
        },
    )
    record("table_profile.saved", profile, by=by, kind=profile.kind, name=profile.name)


@transaction.atomic
def delete_profile(importer: Importer, profile: TableProfile, *, by: Member | None) -> None:
    importer.permit(by, profile.center)
    record("table_profile.deleted", profile, by=by, kind=profile.kind, name=profile.name)
    profile.delete()


def likeness(headers: Iterable[str], read: Iterable[str], found: set[str]) -> float:
    """Of a profile's `headers` to the header keys `found` in a file.

    Zero unless the file has every column that is `read`, and they share half of all.
    """
    had, needed = set(map(header_key, headers)), map(header_key, read)
    if not found.issuperset(needed) or 2 * len(had & found) < max(len(had), len(found)):
        return 0
    return len(had & found) / len(had | found)

"""What imports filtered or rejected, as the state report counts it."""

from collections import Counter
from collections.abc import Iterable, Iterator
from datetime import date
from hashlib import sha256
from typing import Any, Literal, NamedTuple

from django.db.models import Exists, OuterRef, QuerySet

from core.months import month_key, month_of
from core.people.models import Center
from dispatch.intake import bulk
from dispatch.intake.models import CallImport, SkippedRow
from dispatch.intake.records import Skipped


class LeftOut(NamedTuple):
    kind: Literal["filtered", "rejected"]
    reason: str
    count: int  # type: ignore[assignment]  # hides tuple.count


def left_out(center: Center, month: date) -> list[LeftOut]:
    """The month's calls that were in a file and are not in Sextant, each under its last reason.

    A row with no readable date counts in every month of its file.
    """
    causes: dict[str, tuple[Any, str]] = {}
    for rows in _skipped_in(center, month):
        for number, fingerprint, kind, summary in rows.order_by("pk").values_list(
            "call_number", "fingerprint", "kind", "summary"
        ):
            causes[number or fingerprint] = (kind, summary)
    counts = Counter(causes.values())
    return [LeftOut(kind, reason, count) for (kind, reason), count in sorted(counts.items())]


def _skipped_in(center: Center, month: date) -> Iterator[QuerySet[SkippedRow]]:
    rows = SkippedRow.objects.filter(call_import__center=center)
    same_number = center.calls.filter(call_number=OuterRef("call_number"))
    undated = rows.filter(month=None)
    with_undated = center.call_imports.filter(pk__in=undated.values("call_import"))
    for call_import in with_undated.only("center", "month_keys").order_by("pk"):
        if month_key(month) in call_import.month_keys:
            years = {each.year for each in call_import.months}
            since_imported = Exists(same_number.filter(year__in=years))
            yield undated.filter(~since_imported, call_import=call_import)

    dated = rows.filter(month=month)
    yield dated.exclude(call_number="").filter(~Exists(same_number.filter(year=month.year)))
    # A row that lacked its number is known again by the moment it was received.
    same_moment = center.calls.filter(month=month, received=OuterRef("received"))
    yield dated.filter(~Exists(same_moment), call_number="")


def save_skipped(call_import: CallImport, rows: Iterable[Skipped]) -> None:
    columns = [
        *("call_import_id", "kind", "line", "column", "reason", "summary", "cells"),
        *("call_number", "fingerprint", "month", "received"),
    ]
    values = (
        (
            call_import.pk,
            row.kind,
            *row.problem,
            row.summary,
            row.cells if row.kind == "rejected" else [],
            row.call_number,
            "" if row.call_number else sha256("\t".join(row.cells).encode()).hexdigest(),
            row.day and month_of(row.day),
            row.received,
        )
        for row in rows
    )
    bulk.insert(SkippedRow, columns, values)

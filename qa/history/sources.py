"""Which import said what of an imported review. The latest that is in force decides its values."""

from collections.abc import Collection, Mapping
from datetime import date
from typing import Any

from core.imports.sheet import Sheet
from core.months import month_of
from core.people.models import Center, Member
from qa.history.models import ImportedRow, PastReview, ReviewImport
from qa.reviews.scoring import VARIABLES

Values = dict[str, Any]

_DATES = ("day", "reviewed_on")
_OTHERS = ("year", "is_dated_by_review", "dispatcher_name", "reviewer_name", "level", *VARIABLES)


def values_of(past: PastReview) -> Values:
    dates = {name: getattr(past, name).isoformat() for name in _DATES}
    return dates | {name: getattr(past, name) for name in _OTHERS}


def put_values(past: PastReview, values: Values) -> None:
    for name, value in values.items():
        setattr(past, name, date.fromisoformat(value) if name in _DATES else value)
    past.month = month_of(past.day)


def record_import(
    center: Center, sheet: Sheet, rows: Mapping[int, Values], *, by: Member | None
) -> ReviewImport | None:
    """`rows` is by imported review. A file that gave none, or came twice, leaves no record."""
    result = sheet.result
    if not rows or (result.unchanged == len(rows) and _is_repeat(center, rows.keys())):
        return None
    review_import = center.review_imports.create(
        file_name=sheet.name[:255],
        imported_by=by.user if by else None,
        created=result.created,
        updated=result.updated,
        unchanged=result.unchanged,
        rejected=len(result.rejected),
    )
    ImportedRow.objects.bulk_create(
        (
            ImportedRow(review_import=review_import, past_id=pk, values=values)
            for pk, values in rows.items()
        ),
        batch_size=2000,
    )
    return review_import


def _is_repeat(center: Center, ids: Collection[int]) -> bool:
    """Withdrawing a wrong file must work at once, however often it was sent."""
    for earlier in center.review_imports.order_by("-pk"):
        if earlier.created + earlier.updated + earlier.unchanged != len(ids):
            continue
        if set(earlier.rows.values_list("past", flat=True)) == set(ids):
            return True
    return False

"""The blind-scoring rule, written once: whoever is scoring a call blind learns no result of it.

Such a call is *sealed* for that person, and their open blind review is the *seal*.
"""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from django.db.models import QuerySet

if TYPE_CHECKING:
    from core.people.models import Member
    from qa.reviews.models.blind import BlindReview, BlindReviewQuerySet


def seals_of(viewer: Member) -> BlindReviewQuerySet:
    return viewer.blind_reviews.open()


def sealed_calls(viewer: Member, field: str = "pk") -> QuerySet[Any]:
    """A subquery of one `field` of each, for `exclude(call__in=...)`."""
    calls: QuerySet[Any] = seals_of(viewer).values(f"call__{field}")
    return calls


def seal_on(call_id: int, viewer: Member) -> BlindReview | None:
    return seals_of(viewer).filter(call=call_id).first()

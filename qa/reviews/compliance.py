"""The compliance of a group of reviews, variable by variable."""

from collections.abc import Sequence
from typing import Any

from django.db.models import QuerySet

from qa.reviews.models import Review
from qa.reviews.scoring import LOCAL_POLICY, VARIABLES
from qa.reviews.statistics import Compliance, compliance

Scores = Any  # a named tuple of some of a review's columns


def scores_of(reviews: QuerySet[Review], *more: str) -> list[Scores]:
    """Enough of each for `variables_of`, at a fraction of the cost of whole reviews."""
    return list(reviews.values_list(*VARIABLES, LOCAL_POLICY, *more, named=True))


def variables_of(reviews: Sequence[Any]) -> dict[str, Compliance]:
    names = [*VARIABLES]
    if any(review.local_policy is not None for review in reviews):
        names.append(LOCAL_POLICY)
    return {name: compliance(getattr(review, name) for review in reviews) for name in names}

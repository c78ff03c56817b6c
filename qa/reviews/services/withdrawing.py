"""Take reviews out with the record that they came from, and put them back.

The caller holds the center's lock and the case's. It calls `recount` once when it has finished,
which reopens or closes the cases and brings mitigations and appeals into line.
"""

from collections.abc import Iterator, Sequence

from core.audit.services import record
from core.people.models import Member
from core.withdrawals.models import Withdrawal
from qa.reviews.models import Review
from qa.reviews.services.reviewing import current_review, prompt_amendment
from qa.sampling.models import Case


def take_out(
    case: Case, reviews: Sequence[Review], withdrawal: Withdrawal, *, by: Member | None
) -> None:
    Review.objects.filter(pk__in=[each.pk for each in reviews]).update(withdrawal=withdrawal)
    for review in reviews:
        record("review.withdrawn", review, by=by, version=review.version)
    if not any(review.is_current for review in reviews):
        return
    case.was_reviewed = case.reviews.exists()
    if not case.drafts.exists():
        case.reviewer, case.is_pinned = None, False  # so that it is dealt out, and someone is told
    case.save(update_fields=["was_reviewed", "reviewer", "is_pinned"])
    prompt_amendment(case)


def can_put_back(case: Case, reviews: Sequence[Review]) -> bool:
    """Not over anything that has been done with the case since."""
    if case.reviews.filter(version__in=[each.version for each in reviews]).exists():
        return False
    if not any(review.is_current for review in reviews):
        return True
    is_closed = case.status in (Case.Status.REPLACED, Case.Status.DROPPED)
    return not (is_closed or current_review(case) or case.drafts.exists())


def put_back(case: Case, reviews: Sequence[Review], *, by: Member | None) -> None:
    Review.with_withdrawn.filter(pk__in=[each.pk for each in reviews]).update(withdrawal=None)
    for review in reviews:
        record("review.restored", review, by=by, version=review.version)
        if review.is_current:
            case.reviewer, case.was_reviewed = review.reviewer, True
            case.save(update_fields=["reviewer", "was_reviewed"])
            prompt_amendment(case)


def pages_of(review: Review) -> Iterator[str]:
    """Its own, and those of what the apps above have made of it, such as a mitigation."""
    yield review.get_absolute_url()
    for relation in Review._meta.related_objects:
        model = relation.related_model
        if relation.one_to_many and hasattr(model, "get_absolute_url"):
            for row in model._base_manager.filter(**{relation.field.name: review}):
                yield row.get_absolute_url()

"""Inventing what was done about past deviations."""

from datetime import date, timedelta
from decimal import Decimal
from random import Random

from core.people.models import Member
from qa.followup.models import Mitigation
from qa.followup.services.mitigations import fit_to
from qa.reviews.models import Review
from qa.training.models import Credit

OUTCOMES = {
    Mitigation.Action.COACHING: "We listened to the call together and practiced the step twice.",
    Mitigation.Action.RETRAINING: "Worked through four scenarios, the last two without a slip.",
}


def invent_mitigation(rng: Random, review: Review, owner: Member, today: date) -> Mitigation:
    """Unsaved. The clock has to stand at the moment of the review."""
    mitigation = Mitigation(center=review.center, owner=owner)
    fit_to(mitigation, review, review.deviations)
    read = review.acknowledged_at and review.acknowledged_at.astimezone(review.center.zone).date()
    coached = review.reviewed_on + timedelta(days=rng.randint(4, 18))
    if not mitigation.is_serious and read:
        mitigation.closed_on, mitigation.closed_by = read, review.dispatcher
    elif mitigation.is_serious and coached < today:
        action = Mitigation.Action(mitigation.action)
        mitigation.closed_on, mitigation.closed_by = coached, owner
        mitigation.outcome = OUTCOMES[action]
        mitigation.hours = Decimal(1) if action == Mitigation.Action.RETRAINING else None
    if mitigation.closed_on:
        mitigation.status = Mitigation.Status.CLOSED
    return mitigation


def save_all(mitigations: list[Mitigation]) -> None:
    for each in mitigations:
        if each.hours and each.closed_on and each.closed_by:
            each.credit = Credit(
                center=each.center,
                member_id=each.review.dispatcher_id,
                day=each.closed_on,
                hours=each.hours,
                title="Retraining",
                recorded_by=each.closed_by,
            )
    Credit.objects.bulk_create(each.credit for each in mitigations if each.credit)
    Mitigation.objects.bulk_create(mitigations)

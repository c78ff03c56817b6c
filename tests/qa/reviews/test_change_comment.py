import pytest
from django.core.exceptions import PermissionDenied
from django.urls import reverse

from core.audit.models import AuditEntry
from core.errors import Refused
from qa.reviews.models import Review
from qa.reviews.services.reviewing import acknowledge, change_comment
from tests.reviewing import closed_may, review


@pytest.fixture
def given(world):
    return review(closed_may(world, 1)[0])


@pytest.mark.parametrize(("comment", "told"), [("Thanks", "changed"), ("", "removed")])
def test_the_dispatcher_rewords_or_removes_it_and_the_reviewer_is_told(
    world, given, client_of, comment, told
):
    acknowledge(given, "Meant for another review", by=world.dispatcher)
    for _twice in range(2):
        url = reverse("reviews:comment", args=["harbor", given.uuid])
        client_of(world.dispatcher).post(url, {"comment": comment})
    stored = Review.objects.get()
    assert (stored.dispatcher_comment, stored.acknowledged_at) == (comment, given.acknowledged_at)
    assert world.reviewer.notices.filter(text__contains=f"{told} their comment").count() == 1
    entry = AuditEntry.objects.get(action="review.comment_changed")
    assert entry.details == {"was": "Meant for another review"}


def test_it_is_only_theirs_to_change_and_only_after_acknowledging(world, given):
    with pytest.raises(Refused, match="Acknowledge the review first"):
        change_comment(given, "Early", by=world.dispatcher)
    acknowledge(given, "Unfair", by=world.dispatcher)
    with pytest.raises(PermissionDenied):
        change_comment(given, "", by=world.manager)

"""A decision that was made by a slip."""

import pytest
from django.core.exceptions import PermissionDenied
from django.urls import reverse

from core.errors import Refused
from qa.appeals import services as appeals
from qa.appeals.setting_aside import set_aside
from qa.reviews.models import Review
from qa.reviews.scoring import Answer
from tests.reviewing import closed_may, review, sign


@pytest.fixture
def given(world):
    return review(closed_may(world, 1)[0], ["callback", "age"], official_level="low")


def decided(world, given, answer, by=None):
    appeal = appeals.file_appeal(given, arguments={"callback": "I did"}, by=world.dispatcher)
    appeals.decide_items(appeal, {"callback": answer}, "Listened", by=by or world.director)
    return appeal


def disowned(world, given, taker):
    appeal = appeals.file_appeal(given, arguments={}, not_my_call="Off", by=world.dispatcher)
    appeals.decide_whose_call(appeal, taker, "Not her voice", by=world.supervisor)
    return appeal


def test_a_rejection_is_set_aside_and_the_appeal_is_upheld_after_all(world, given, client_of):
    first = decided(world, given, Answer.DEVIATION)
    again = set_aside(first, "Wrong button", by=world.director)
    appeals.decide_items(again, {"callback": Answer.MET}, "She did", by=world.director)

    assert Review.objects.counted().get().answers["callback"] == "met"
    assert world.dispatcher.notices.filter(text__contains="set aside").count() == 1
    page = client_of(world.dispatcher).get(first.get_absolute_url()).text
    for kept in ("Set aside", "Wrong button", "Listened", again.get_absolute_url()):
        assert kept in page


def test_an_upheld_appeal_gives_back_the_review_and_its_coaching(world, given):
    appeal = decided(world, given, Answer.MET)
    sign(world)
    again = set_aside(appeal, "Wrong button", by=world.manager)

    current = Review.objects.counted().get()
    assert (current.version, current.level, current.official_level) == (3, "partial", "low")
    assert (current.answers["callback"], again.review) == ("deviation", current)
    assert world.center.mitigations.open().get().action == "coaching"
    assert world.manager.notices.filter(text__contains="May 2026 was signed").exists()


def test_a_decision_that_was_set_aside_binds_nobody(world, given):
    again = set_aside(decided(world, given, Answer.MET), "Wrong button", by=world.director)
    appeals.withdraw(again, by=world.dispatcher)
    amended = review(given.case, ["callback"], amendment_reason="Age was asked")
    assert [item.key for item in appeals.appealable_items(amended)] == ["callback"]


@pytest.mark.parametrize("is_known", [True, False])
def test_a_call_goes_back_to_its_dispatcher_with_its_review(world, given, client_of, is_known):
    appeal = disowned(world, given, world.night_dispatcher if is_known else None)
    url = reverse("appeals:set_aside", args=["harbor", appeal.uuid])
    page = client_of(world.supervisor).post(url, {"reason": "Wrong name"}, follow=True)

    case = world.center.cases.get()
    assert "Decide the appeal" in page.text
    assert Review.objects.counted().get() == given
    assert (case.status, case.was_reviewed) == ("reviewed", True)
    assert world.center.mitigations.open().count() == 1


def test_it_is_too_late_once_the_call_has_been_reviewed_again(world, given):
    appeal = disowned(world, given, world.night_dispatcher)
    review(given.case)
    with pytest.raises(Refused, match="later review"):
        set_aside(appeal, "Wrong name", by=world.manager)


def test_it_needs_a_reason_and_is_done_once(world, given):
    appeal = decided(world, given, Answer.DEVIATION)
    with pytest.raises(Refused, match="Say what was wrong"):
        set_aside(appeal, " ", by=world.director)
    set_aside(appeal, "Wrong button", by=world.director)
    with pytest.raises(Refused, match="no decision"):
        set_aside(appeal, "Wrong button", by=world.director)


def test_it_waits_for_another_open_appeal(world, given):
    appeal = decided(world, given, Answer.DEVIATION)
    appeals.file_appeal(given, arguments={"age": "Asked"}, by=world.dispatcher)
    with pytest.raises(Refused, match="Another appeal"):
        set_aside(appeal, "Wrong button", by=world.director)


def test_neither_party_nor_a_bystander_sets_it_aside(world, given):
    appeal = decided(world, given, Answer.MET)
    for member in (world.dispatcher, world.reviewer, world.supervisor, world.outsider):
        with pytest.raises(PermissionDenied):
            set_aside(appeal, "I disagree", by=member)

import pytest
from django.core.exceptions import PermissionDenied
from django.urls import reverse

from core.errors import Refused
from dispatch.calls.services import name_dispatcher
from qa.reports.computation import compute
from qa.reviews.models import Review
from qa.reviews.services import blind, reviewing
from tests.reviewing import closed_may, form_data, review, score_blind
from tests.world import MAY, make_calls


def test_after_submitting_both_stand_side_by_side_with_the_differences_marked(world, client_of):
    [case] = closed_may(world, 1)
    own = blind.begin_self_review(case.call, by=world.reviewer)
    review(case, ["callback", "age"])
    data = form_data(["age", "access"], answer_gender="obvious", action="submit")

    page = client_of(world.dispatcher).post(own.get_absolute_url(), data, follow=True)

    assert [row.item.key for row in page.context["rows"] if row.differs] == ["callback", "access"]
    assert "The two differ on 2 items" in page.text
    assert "could already be read" not in page.text


def test_one_begun_after_the_review_says_so(world, client_of):
    [case] = closed_may(world, 1)
    review(case)
    own = blind.begin_self_review(case.call, by=world.dispatcher)
    score_blind(own)
    assert "could already be read" in client_of(world.manager).get(own.get_absolute_url()).text


def test_declining_shows_the_review_and_hides_what_was_typed(world, client_of):
    [case] = closed_may(world, 1)
    own, client = blind.begin_self_review(case.call, by=world.reviewer), client_of(world.dispatcher)
    given = review(case)
    client.post(own.get_absolute_url(), {"strengths": "Private thoughts"})
    assert client.get(given.get_absolute_url()).url == own.get_absolute_url()

    client.post(reverse("reviews:decline", args=["harbor", own.uuid]))

    assert client.get(given.get_absolute_url()).status_code == 200
    assert "Private thoughts" not in client_of(world.manager).get(own.get_absolute_url()).text
    assert world.reviewer.notices.filter(text__contains="declined").exists()


def test_it_cannot_be_changed_once_the_review_is_in_sight(world):
    [case] = closed_may(world, 1)
    own = blind.begin_self_review(case.call, by=world.dispatcher)
    score_blind(own)
    with pytest.raises(Refused, match="cannot be changed"):
        score_blind(own, ["age"])
    assert blind.begin_self_review(case.call, by=world.dispatcher) == own


def test_it_counts_toward_no_state_figure(world):
    [case] = closed_may(world, 1)
    before = compute(world.center, MAY)
    score_blind(blind.begin_self_review(case.call, by=world.dispatcher), ["location"])
    after = compute(world.center, MAY)
    assert (after.digest(), after.reviewed) == (before.digest(), 0)
    assert after.follow_up.self_reviews == 1
    assert not world.center.mitigations.exists()


def test_any_own_call_can_be_picked_and_nobody_elses(world):
    [call] = make_calls(world.center, MAY, 1, world.dispatcher)
    with pytest.raises(PermissionDenied):
        blind.begin_self_review(call, by=world.night_dispatcher)
    assert blind.begin_self_review(call, by=world.dispatcher).is_open


def test_a_sealed_review_cannot_be_acknowledged(world):
    [case] = closed_may(world, 1)
    blind.begin_self_review(case.call, by=world.reviewer)
    with pytest.raises(Refused):
        reviewing.acknowledge(review(case), by=world.dispatcher)
    assert Review.objects.get().acknowledged_at is None


def test_it_ends_when_the_call_turns_out_to_be_someone_elses(world):
    [case] = closed_may(world, 1)
    own = blind.begin_self_review(case.call, by=world.reviewer)
    name_dispatcher(case.call, world.night_dispatcher, by=world.manager)
    own.refresh_from_db()
    assert own.status == "declined"


def test_one_declined_by_mistake_is_reopened_with_what_was_entered(world, client_of):
    [case] = closed_may(world, 1)
    own, client = blind.begin_self_review(case.call, by=world.reviewer), client_of(world.dispatcher)
    client.post(own.get_absolute_url(), {"strengths": "Stayed calm"})
    blind.decline(own, by=world.dispatcher)
    page = client.post(reverse("reviews:resume", args=["harbor", own.uuid]), follow=True)
    own.refresh_from_db()
    assert ("Stayed calm" in page.text, own.is_open, own.began_blind) == (True, True, True)


def test_one_reopened_after_its_review_was_in_sight_is_no_longer_called_blind(world):
    [case] = closed_may(world, 1)
    own = blind.begin_self_review(case.call, by=world.reviewer)
    given = review(case)
    blind.decline(own, by=world.supervisor)
    reviewing.acknowledge(given, by=world.dispatcher)
    with pytest.raises(Refused, match="has read"):
        blind.resume(own, by=world.supervisor)
    blind.resume(own, by=world.dispatcher)
    assert (own.is_open, own.began_blind) == (True, False)


def test_one_is_not_reopened_beside_another_or_for_someone_elses_call(world):
    [case] = closed_may(world, 1)
    first = blind.begin_self_review(case.call, by=world.dispatcher)
    blind.decline(first, by=world.dispatcher)
    blind.begin_self_review(case.call, by=world.dispatcher)
    with pytest.raises(Refused, match="another score"):
        blind.resume(first, by=world.dispatcher)
    name_dispatcher(case.call, world.night_dispatcher, by=world.manager)
    with pytest.raises(Refused, match="corrected"):
        blind.resume(first, by=world.manager)

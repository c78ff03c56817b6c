"""A review that does not count says so, and why, to whoever opens it."""

from datetime import date

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.urls import reverse

from core.api.services import create_token
from core.people.models import Role
from dispatch.calls.models import Exclusion
from dispatch.calls.services import move_call, set_exclusion
from qa.reviews.models import Attachment, Review
from qa.reviews.services.attachments import attach
from qa.reviews.services.blind import begin_self_review
from qa.reviews.services.reviewing import recount
from tests.reviewing import closed_may, review
from tests.world import make_member

HEADING = "This review no longer counts"


@pytest.fixture
def given(world):
    return review(closed_may(world, 1)[0], ["callback"], coaching="Ask for the number")


def void(world, given):
    set_exclusion(given.case.call, Exclusion.TEST, by=world.manager, even_if_drawn=True)


def other_dispatcher(world, given):
    move_call(given.case.call, world.night_dispatcher, by=world.manager)


def superseded(world, given):
    review(given.case, amendment_reason="Listened again")


def no_certificate(world, given):
    world.reviewer.certificates.update(expires=date(2026, 6, 9))
    recount(world.center)


CAUSES = {
    void: "its case is void",
    other_dispatcher: "the call is no longer recorded as theirs",
    superseded: "replaced by a later one",
    no_certificate: "Riley had no valid ED-Q certificate on Jun 10, 2026",
}


@pytest.mark.parametrize("change", CAUSES)
def test_everyone_who_was_told_of_it_learns_the_cause(world, given, client_of, change):
    url = given.get_absolute_url()
    assert HEADING not in client_of(world.manager).get(url).text
    change(world, given)
    assert given not in Review.objects.valid()
    for reader in (world.dispatcher, world.supervisor, world.reviewer, world.director):
        response = client_of(reader).get(url)
        assert response.status_code == 200
        assert HEADING in response.text
        assert CAUSES[change] in response.text
        assert "has not acknowledged" not in response.text


@pytest.mark.parametrize("change", CAUSES)
def test_the_api_names_the_cause(world, given, client, change):
    token = create_token(world.manager.user, center=world.center, by=None)
    url, headers = (
        reverse("api:review", args=["harbor", given.uuid]),
        {"Authorization": f"Bearer {token}"},
    )
    assert client.get(url, headers=headers).json()["why_not_counting"] == []
    change(world, given)
    assert client.get(url, headers=headers).json()["why_not_counting"] == [change.__name__]


@pytest.mark.parametrize("change", CAUSES)
def test_acknowledging_from_a_stale_page_says_why_nothing_happened(world, given, client_of, change):
    change(world, given)
    page = client_of(world.dispatcher).post(given.get_absolute_url(), {"comment": "Read"})
    assert CAUSES[change] in page.text
    assert "already acknowledged" not in page.text
    assert Review.objects.get(pk=given.pk).acknowledged_at is None


def test_the_calls_page_says_that_its_review_stopped_counting(world, given, client_of):
    no_certificate(world, given)
    page = client_of(world.dispatcher).get(given.case.call.get_absolute_url()).text
    assert CAUSES[no_certificate] in page


def test_those_who_lost_it_see_no_result_and_strangers_see_nothing(world, given, client_of):
    other_dispatcher(world, given)
    newer = review(given.case, coaching="For Noel")
    for reader in (world.dispatcher, world.supervisor):
        page = client_of(reader).get(given.get_absolute_url()).text
        for secret in ("Ask for the number", "Noel", "Falls", str(newer.uuid)):
            assert secret not in page
        assert client_of(reader).get(newer.get_absolute_url()).status_code == 404
    assert client_of(world.night_dispatcher).get(given.get_absolute_url()).status_code == 404


def test_a_review_is_no_longer_of_a_dispatcher_only_once_its_call_is_not_theirs(world, given):
    def lost_by(member):
        return list(Review.objects.no_longer_of(member))

    assert lost_by(world.dispatcher) == []
    for taker in (world.night_dispatcher, None):
        move_call(given.case.call, taker, by=world.manager)
        assert lost_by(world.dispatcher) == [given]
        assert lost_by(world.night_dispatcher) == lost_by(world.manager) == []
    move_call(given.case.call, world.dispatcher, by=world.manager)
    assert lost_by(world.dispatcher) == []


def test_a_document_is_open_to_the_team_and_to_readers_of_a_review_that_rests_on_it(world, clock):
    def add(name):
        clock.shift(60)
        return attach(case, SimpleUploadedFile(name, name.encode()), by=world.reviewer)

    def seen_by(member):
        return [str(each) for each in Attachment.objects.visible_to(member)]

    [case] = closed_may(world, 1)
    add("before.txt")
    assert seen_by(world.dispatcher) == []
    review(case)
    add("after.txt")
    night_supervisor = make_member(world.center, "nico", Role.SUPERVISOR, shift="Night")

    assert seen_by(world.director) == ["before.txt", "after.txt"]
    assert seen_by(world.dispatcher) == seen_by(world.supervisor) == ["before.txt"]
    for stranger in (world.night_dispatcher, night_supervisor, world.liaison, world.outsider):
        assert seen_by(stranger) == []
    move_call(case.call, world.night_dispatcher, by=world.manager)
    assert seen_by(world.dispatcher) == seen_by(world.night_dispatcher) == []


def test_no_document_is_open_to_someone_scoring_its_call_blind(world):
    both = make_member(world.center, "both", Role.QA_MANAGER, Role.DISPATCHER)
    [case] = closed_may(world, 1, both)
    attach(case, SimpleUploadedFile("notes.txt", b"notes"), by=world.reviewer)
    assert Attachment.objects.visible_to(both).count() == 1
    begin_self_review(case.call, by=both)
    assert Attachment.objects.visible_to(both).count() == 0

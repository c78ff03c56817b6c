import pytest
from django.core.exceptions import PermissionDenied
from django.urls import reverse

from core.errors import Refused
from core.people.models import Role
from qa.ems import services
from tests.reviewing import review
from tests.world import MAY, make_calls, make_member


def liaison_of(world, name, service):
    return make_member(world.center, name, Role.EMS_LIAISON, ems_service=service)


@pytest.fixture
def pat(world):
    return liaison_of(world, "pat", "Bay Rescue")


@pytest.fixture
def feedback(world, pat, client_of):
    make_calls(world.center, MAY, 1, world.dispatcher, address="7 Secret Lane")
    data = {
        "kind": "concern",
        "call_day": "2026-05-01",
        "call_reference": "C000001",
        "text": "Mrs X was grey",
    }
    client_of(pat).post(reverse("ems:file", args=["harbor"]), data)
    return world.center.ems_feedback.get()


def test_both_sides_follow_a_report_through_review_to_closure(world, pat, feedback, client_of):
    url, service = feedback.get_absolute_url(), client_of(pat)
    services.review_call(feedback, "Was the priority right?", by=world.manager)
    assert feedback.case.why_picked == "EMS feedback"
    review(feedback.case, ["location"])
    client_of(world.manager).post(url, {"status": "answered", "text": "We have retrained."})

    page = service.get(url).text
    service.post(url, {"status": "closed"})

    assert "We have retrained." in page
    assert not any(secret in page for secret in ("Non-compliant", "Dana", "Secret Lane", "Falls"))
    assert [each.status for each in feedback.updates.all()] == ["in_progress", "answered", "closed"]
    assert (pat.notices.count(), world.manager.notices.filter(url=url).count()) == (2, 3)
    assert not pat.notices.filter(text__contains="Mrs X").exists()


def test_a_report_is_seen_by_its_own_service_only(world, feedback, client_of):
    others = (
        liaison_of(world, "quinn", "bay rescue"),
        liaison_of(world, "rue", "Hill EMS"),
        world.liaison,
    )
    assert [client_of(each).get(feedback.get_absolute_url()).status_code for each in others] == [
        200,
        404,
        404,
    ]


def test_the_center_cannot_close_without_an_answer_nor_the_service_answer_itself(
    world, pat, feedback
):
    with pytest.raises(Refused, match="Write a message"):
        services.update(feedback, status="closed", by=world.manager)
    with pytest.raises(PermissionDenied):
        services.update(feedback, status="answered", text="All fine", by=pat)


def test_a_call_that_the_service_could_not_name_is_linked_later(world, pat, client_of):
    [call] = make_calls(world.center, MAY, 1, world.dispatcher)
    feedback = services.file_feedback(
        world.center,
        kind="question",
        call_day=MAY,
        call_reference="Noon, Medic 2",
        text="Why?",
        by=pat,
    )
    with pytest.raises(Refused, match="which call"):
        services.review_call(feedback, "Listen", by=world.manager)
    client_of(world.manager).post(
        reverse("ems:link_call", args=["harbor", feedback.uuid]), {"call": str(call)}
    )
    services.review_call(feedback, "Listen", by=world.manager)
    assert feedback.case.call == call


def test_a_manager_does_not_answer_for_their_own_call(world, feedback):
    world.center.calls.update(dispatcher=world.manager)
    with pytest.raises(Refused, match="You took this call"):
        services.update(feedback, status="closed", text="Nothing to see", by=world.manager)


def test_the_form_asks_for_constructive_input(pat, client_of):
    assert "Constructive reports" in client_of(pat).get(reverse("ems:file", args=["harbor"])).text

"""Each request for a focused review reaches someone, or says why not."""

import pytest
from django.urls import reverse

from core.errors import Refused
from core.people.models import Role
from core.people.services.members import set_active
from dispatch.calls.models import REMOVED, Call
from qa.ems import services as ems
from qa.reviews.services.reviewing import acknowledge
from qa.sampling.models import Case, FocusRule
from qa.sampling.services import draws, focused
from tests.reviewing import closed_may, review
from tests.world import MAY, make_calls, make_member

TASK = "Call C000001 needs another look."


@pytest.fixture
def case(world):
    case = closed_may(world, 1)[0]
    world.reviewer.notices.all().delete()
    return case


@pytest.fixture
def queue(world, client_of):
    return lambda who=world.reviewer: client_of(who).get(reverse("queue", args=["harbor"])).text


def report_on(world, call):
    details = {"kind": "concern", "call_day": MAY, "call_reference": str(call), "text": "Slow"}
    report = ems.file_feedback(world.center, by=world.liaison, **details)
    ems.review_call(report, "Was the priority right?", by=world.manager)
    return report


def test_an_ems_report_on_a_reviewed_call_waits_in_the_queue_for_an_answer(
    world, case, queue, client_of
):
    review(case)
    report, riley = report_on(world, case.call), client_of(world.reviewer)
    assert TASK in queue()
    assert (
        "Waiting for another look" in client_of(world.liaison).get(report.get_absolute_url()).text
    )
    url = world.reviewer.notices.get().url
    assert "Was the priority right?" in riley.get(url).text

    riley.post(url, {"reason": "The answers fit the priority."})

    assert TASK not in queue()
    told = world.manager.notices.latest("pk")
    assert "The answers fit" in client_of(world.manager).get(told.url).text
    assert "No request for another look" in riley.post(url, {"reason": "Again"}).text


def test_an_amendment_answers_it_and_tells_whoever_asked(world, case, queue):
    review(case)
    focused.request_review(case.call, "Listen again", by=world.supervisor)
    assert TASK in queue()
    review(case, ["age"], amendment_reason="Heard more")
    assert TASK not in queue()
    assert world.supervisor.notices.filter(text__contains="second look").count() == 1


def test_the_same_words_after_an_answer_are_a_new_request(world, case, queue):
    focused.request_review(case.call, "Listen", by=world.supervisor)
    review(case)
    assert TASK not in queue()
    focused.request_review(case.call, "Listen", by=world.supervisor)
    assert TASK in queue()


def test_acknowledging_the_old_review_is_not_the_answer_that_ems_awaits(world, case):
    given = review(case)
    report_on(world, case.call)
    acknowledge(given, by=world.dispatcher)
    assert not world.director.notices.filter(text__contains="awaits an answer").exists()


def test_it_goes_to_another_reviewer_if_the_first_has_left(world, case, queue):
    review(case)
    ash = make_member(world.center, "ash", Role.REVIEWER)
    set_active(world.reviewer, False, by=None)
    focused.request_review(case.call, "Listen again", by=world.manager)
    assert TASK in queue(ash)
    assert ash.notices.filter(text__contains="another look").count() == 1


def test_with_no_reviewer_the_asker_and_the_manager_are_told_so(world, case, client_of):
    review(case)
    set_active(world.reviewer, False, by=None)
    url = reverse("sampling:request_review", args=["harbor", case.call.uuid])
    page = client_of(world.supervisor).post(url, {"reason": "Listen"}, follow=True).text
    assert "nobody can review it yet" in page
    assert "Nobody can have another look" in client_of(world.manager).get("/", follow=True).text


def test_the_reviewer_of_a_drawn_call_hears_of_the_new_reason(world, case):
    focused.request_review(case.call, "Listen for the address", by=world.supervisor)
    assert world.reviewer.notices.get().text == "Sam has added a reason to a case in your queue."


@pytest.mark.parametrize("status", ["dropped", "void"])
def test_a_case_that_was_given_up_returns_to_its_reviewer_with_a_notice(world, status):
    [call] = make_calls(world.center, MAY, 1, world.dispatcher)
    focused.request_review(call, "Listen", by=world.manager)
    Case.objects.update(status=status)
    assert focused.request_review(call, "After all", by=world.supervisor).status == "open"
    assert world.reviewer.notices.latest("pk").text == "Sam has put a case back in your queue."


def test_a_removed_call_is_refused_with_the_cause(world):
    [call] = make_calls(world.center, MAY, 1, world.dispatcher)
    Call.objects.update(exclusion=REMOVED, year=None)
    with pytest.raises(Refused, match="import was undone"):
        focused.request_review(Call.with_removed.get(pk=call.pk), "Listen", by=world.manager)


def test_a_replaced_call_is_refused_with_the_cause(world, case):
    draws.replace_case(case, reason="no_recording", by=world.manager)
    with pytest.raises(Refused, match="The recording is missing"):
        focused.request_review(case.call, "Listen", by=world.manager)


def test_a_rule_that_picks_a_void_reviewed_call_does_not_ask_for_it_twice(world, case):
    review(case)
    Case.objects.update(status="void", sample=None)
    rule = FocusRule(center=world.center, name="Falls", complaints=["Falls"], starts=MAY)
    focused.save_rule(rule, by=world.manager)
    assert Case.objects.get().status == "reviewed"

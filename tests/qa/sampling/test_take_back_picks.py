import pytest
from django.core.exceptions import PermissionDenied
from django.urls import reverse

from core.errors import Refused
from dispatch.calls.services import set_exclusion
from qa.reports.computation import compute
from qa.reports.sealing import sealed_months
from qa.reviews.entries import Basis, Entries
from qa.reviews.services.blind import begin_self_review
from qa.reviews.services.reviewing import recount, save_draft
from qa.reviews.services.withdrawing import take_out
from qa.sampling.models import Case, FocusRule, Pick
from qa.sampling.services.draws import draw
from qa.sampling.services.focused import drop_case, pick_what_is_due, request_review, save_rule
from qa.sampling.services.taking_back import RequestWayBack, RuleWayBack, reopen_case
from tests.reviewing import make_plan, review
from tests.world import MAY, make_calls


@pytest.fixture
def calls(world):
    return make_calls(world.center, MAY, 4, world.dispatcher)


@pytest.fixture
def case(world, calls):
    return request_review(calls[0], "Rude to the caller", by=world.supervisor)


@pytest.fixture
def way(world, case):
    return RequestWayBack(case.picks.get(), by=world.supervisor)


def test_a_withdrawn_request_takes_its_case_off_the_queue_until_restored(world, calls, way):
    way.withdraw("The wrong call")
    set_exclusion(calls[1], None, by=world.manager)  # which looks for void cases to revive
    assert compute(world.center, MAY).follow_up.focused.open == 0
    way.restore()
    assert world.reviewer.cases.open().get().why_picked == "On request"


def test_the_reviewer_is_told_and_can_open_the_call_only_while_it_is_picked(
    world, case, way, client_of
):
    def answers():
        return [client.get(each.get_absolute_url()).status_code for each in (case, case.call)]

    client = client_of(world.reviewer)
    way.withdraw("The wrong call")
    told = world.reviewer.notices.get(text__contains="needs no review")
    assert (answers(), client.get(told.url).status_code) == ([404, 404], 200)
    assert client_of(world.manager).get(case.get_absolute_url()).status_code == 200
    way.restore()
    assert answers() == [200, 200]
    assert world.reviewer.notices.filter(text__contains="back in your queue").count() == 1


def test_a_call_that_is_scored_blind_stays_open_to_reviewers(world, case, way):
    begin_self_review(case.call, by=world.dispatcher)
    way.withdraw("The wrong call")
    assert list(world.center.calls.visible_to(world.reviewer)) == [case.call]


def withdraw_review(world, given):
    withdrawal = world.center.withdrawals.create(subject_type="history.reviewimport")
    take_out(given.case, [given], withdrawal, by=world.manager)
    recount(world.center)


def test_a_withdrawn_review_does_not_keep_a_case_in_the_queue(world, case, way):
    withdraw_review(world, review(case))
    way.withdraw("The wrong call")
    assert Case.objects.get().status == "void"


def test_a_withdrawn_review_seals_no_report(world, case):
    begin_self_review(case.call, by=world.dispatcher)
    given = review(case)
    assert sealed_months(world.dispatcher.user, world.center) == {MAY}
    withdraw_review(world, given)
    assert sealed_months(world.dispatcher.user, world.center) == set()


def test_a_review_stays_when_its_request_is_withdrawn_but_the_reason_goes(
    world, case, way, client_of
):
    given = review(case)
    way.withdraw("Meant for another call")
    page = client_of(world.dispatcher).get(given.get_absolute_url()).text
    assert ("Rude" in page, "no longer stands" in page) == (False, True)
    focused = compute(world.center, MAY).follow_up.focused
    assert (focused.reviewed, focused.origins["request"]) == (1, 0)


def test_a_drawn_case_outlives_its_request_whichever_came_first(world, way):
    way.withdraw("The wrong call")
    draw(world.center, MAY, close=True, by=None)
    way.restore()
    way.withdraw("Still the wrong call")
    assert [each.why_picked for each in Case.objects.open()] == ["Random"] * 4


def test_a_request_is_not_withdrawn_by_its_dispatcher_or_a_bystander(world, way):
    for member in (world.dispatcher, world.reviewer, world.outsider):
        with pytest.raises(PermissionDenied):
            RequestWayBack(way.record, by=member).withdraw("No")


def test_a_withdrawn_rule_takes_only_its_untouched_cases_with_it(world, calls, case, client_of):
    rule = FocusRule(center=world.center, name="All falls", complaints=["falls"], starts=MAY)
    save_rule(rule, by=world.manager)
    review(calls[1].cases.get())
    save_draft(calls[2].cases.get(), Entries(), Basis(), by=world.reviewer)
    way, client = RuleWayBack(rule, by=world.manager), client_of(world.manager)
    assert "1 case leaves the review queue." in client.get(way.url()).text

    way.withdraw("Too wide")
    make_calls(world.center, MAY, 1, world.dispatcher)
    pick_what_is_due(world.center)

    assert list(Case.objects.order_by("call").values_list("status", flat=True)) == [
        "open",
        "reviewed",
        "open",
        "void",
    ]
    assert "All falls" not in client.get(reverse("sampling:rules", args=["harbor"])).text
    way.restore()
    pick_what_is_due(world.center)
    assert (Case.objects.standing().count(), Pick.objects.filter(rule=rule).count()) == (5, 5)


def test_a_plans_rule_goes_only_with_its_plan(world):
    with pytest.raises(Refused, match="improvement plan"):
        RuleWayBack(make_plan(world).rule, by=world.manager).withdraw("No")


def test_a_dropped_case_is_reopened_once_with_its_draft(world, case):
    save_draft(case, Entries(strengths="Calm"), Basis(), by=world.reviewer)
    drop_case(case, "The wrong button", by=world.reviewer)
    reopen_case(case, by=world.reviewer)
    assert world.reviewer.cases.open().get().drafts.get().strengths == "Calm"
    with pytest.raises(Refused, match="Only a dropped"):
        reopen_case(case, by=world.reviewer)

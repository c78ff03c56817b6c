from datetime import date

import pytest
from django.urls import reverse

from core.errors import Refused
from dispatch.calls.services import name_dispatcher
from qa.followup import feedback
from qa.followup.services import coaching
from qa.followup.suggestions import commendations_due
from qa.oversight.models import LogEntry
from qa.oversight.services import add_entry
from qa.reviews.entries import Basis, Entries
from qa.reviews.services.reviewing import save_draft
from qa.sampling.services.focused import pick_what_is_due, request_review
from qa.sampling.services.taking_back import RequestWayBack
from tests.reviewing import closed_may, make_plan, review
from tests.world import MAY, make_calls

GONE = "A reason that no longer stands"
TODAY = date(2026, 6, 10)
WHY, RESTORE = {"reason": "The wrong person"}, {"restore": ""}


@pytest.fixture
def send(world, client_of):
    def post(name, row, data, by=world.manager):
        url = reverse(f"followup:{name}", args=["harbor", row.uuid])
        return client_of(by).post(url, data, follow=True)

    return post


def pages_with(text, client, *urls):
    pages = {url: client.get(url, follow=True).getvalue().decode() for url in urls}
    return [url for url, page in pages.items() if text in page]


def test_a_withdrawn_commendation_leaves_every_page_and_its_notice(world, send, client_of):
    review(closed_may(world, 1)[0])
    kept = coaching.commend(world.dispatcher, "Calm", by=world.manager)
    wrong = coaching.commend(world.dispatcher, "Delivered a baby", by=world.supervisor)
    notice = world.dispatcher.notices.latest("pk")
    dana = client_of(world.dispatcher)
    places = [
        reverse("my_results", args=["harbor"]),
        reverse("trends:person", args=["harbor", world.dispatcher.uuid]),
        "/centers/harbor/commendations/",
        "/centers/harbor/commendations/?export=csv",
        "/api/v1/centers/harbor/commendations/",
        notice.url,
    ]
    assert pages_with("Delivered a baby", dana, *places) == places

    send("withdraw_commendation", wrong, WHY, world.supervisor)

    assert pages_with("Delivered a baby", dana, *places) == []
    linked = world.dispatcher.notices.filter(withdrawal=None, text__contains="commended")
    assert [each.url for each in linked] == [f"/centers/harbor/commendations/{kept.uuid}/"]


def test_a_withdrawn_commendation_is_no_feedback_and_settles_no_suggestion(world, send):
    for case in closed_may(world, 8):
        review(case)
    for each in (world.dispatcher, world.night_dispatcher):
        send("withdraw_commendation", coaching.commend(each, "Good", by=world.manager), WHY)
    assert [each.dispatcher for each in commendations_due(world.manager)] == [world.dispatcher]
    assert feedback.without_feedback(world.manager) == [world.night_dispatcher]


def test_a_suggestion_that_was_put_away_can_be_brought_back(world, send):
    for case in closed_may(world, 8):
        review(case)
    assert "Suggest again" in send("dismiss_commendation", world.dispatcher, {}).text
    assert commendations_due(world.manager) == []
    page = send("dismiss_commendation", world.dispatcher, {"undo": "yes"}).text
    assert "8 reviewed calls in a row" in page
    assert "Suggest again" not in page


def test_an_observation_leaves_the_log_and_comes_back_behind_a_newer_version(
    world, send, client_of
):
    seen = coaching.observe(
        world.dispatcher, observed_on=TODAY, seen={}, note="x", by=world.manager
    )
    details = {"center": world.center, "kind": "decision", "title": "T", "text": "T", "day": TODAY}
    first, manager = LogEntry(**details), client_of(world.manager)
    add_entry(first, {"observations": [seen]}, by=world.manager)
    send("withdraw_observation", seen, WHY)
    second = LogEntry(replaces=first, **details)
    add_entry(second, {}, by=world.manager)
    versions = [first.get_absolute_url(), second.get_absolute_url()]
    offered = f"/centers/harbor/management-log/add/?observations={seen.uuid}"
    assert pages_with("Dana", manager, *versions, offered) == []
    assert world.dispatcher in feedback.without_feedback(world.manager)

    send("withdraw_observation", seen, RESTORE)

    assert pages_with(seen.get_absolute_url(), manager, *versions) == versions


@pytest.fixture
def plan(world):
    """It has picked four calls: one untouched, one begun, one reviewed and one also asked for."""
    make_calls(world.center, MAY, 4, world.dispatcher)
    plan = make_plan(world, starts=MAY, extra_reviews=4)
    _untouched, begun, reviewed, asked = world.center.cases.order_by("call__call_number")
    save_draft(begun, Entries({}), Basis(), by=world.reviewer)
    review(reviewed)
    request_review(asked.call, "A complaint", by=world.manager)
    return plan


def cases(world):
    return [(c.status, c.why_picked) for c in world.center.cases.order_by("call__call_number")]


def test_withdrawing_a_plan_says_what_becomes_of_its_cases(world, plan, client_of):
    page = client_of(world.manager).get(f"{plan.get_absolute_url()}withdraw/").text
    for text in (
        "1 case leaves the review queue.",
        "1 case stays, because work on it has begun.",
        "1 submitted review stays",
        "1 case stays, because it was also picked for another reason.",
    ):
        assert text in page


def test_a_withdrawn_plan_leaves_no_rule_no_pick_and_no_task(world, plan, send, client_of):
    send("withdraw_plan", plan, WHY)
    pick_what_is_due(world.center)

    assert cases(world) == [
        ("void", GONE),
        ("open", GONE),
        ("reviewed", GONE),
        ("open", "On request"),
    ]
    assert not world.center.focus_rules.exists()
    assert world.center.reviews.valid().count() == 1
    places = [reverse("my_results", args=["harbor"]), "/centers/harbor/plans/"]
    places += ["/api/v1/centers/harbor/plans/", "/centers/harbor/notices/"]
    assert pages_with(str(plan.uuid), client_of(world.dispatcher), *places) == []
    assert world.reviewer.notices.filter(text__contains="needs no review").count() == 1


def test_a_restored_plan_has_its_cases_again(world, plan, send):
    send("withdraw_plan", plan, WHY)
    send("withdraw_plan", plan, RESTORE)
    assert cases(world) == [
        ("open", "Improvement plan"),
        ("open", "Improvement plan"),
        ("reviewed", "Improvement plan"),
        ("open", "Improvement plan; On request"),
    ]
    assert world.center.plans.get().rule.monthly_limit == 4


def test_a_restored_plan_does_not_claim_a_call_that_is_now_someone_elses(world, plan, send):
    send("withdraw_plan", plan, WHY)
    world.center.calls.update(dispatcher=world.night_dispatcher)
    send("withdraw_plan", plan, RESTORE)
    assert {why for _status, why in cases(world)} == {"On request", GONE}


def test_a_lapsed_pick_is_withdrawn_with_its_plan(world, plan, send):
    call = world.center.calls.get(call_number="C000001")
    name_dispatcher(call, world.night_dispatcher, by=world.manager)
    assert call in world.center.calls.visible_to(world.reviewer)  # who may have to correct that
    send("withdraw_plan", plan, WHY)
    assert call not in world.center.calls.visible_to(world.reviewer)
    name_dispatcher(call, world.dispatcher, by=world.manager)
    assert cases(world)[0] == ("void", GONE)
    send("withdraw_plan", plan, RESTORE)
    assert cases(world)[0] == ("open", "Improvement plan")
    assert call in world.center.calls.visible_to(world.reviewer)


def test_a_case_goes_with_the_last_of_a_plan_and_a_request(world, plan, send):
    asked = world.center.cases.get(call__call_number="C000004")
    RequestWayBack(asked.picks.get(rule=None), by=world.manager).withdraw("A slip")
    send("withdraw_plan", plan, WHY)
    assert cases(world)[3] == ("void", GONE)
    send("withdraw_plan", plan, RESTORE)
    assert cases(world)[3] == ("open", "Improvement plan")


def test_a_plan_is_not_restored_beside_another_for_the_same_item(world, send):
    plan = make_plan(world)
    send("withdraw_plan", plan, WHY)
    other = make_plan(world)
    assert "another open plan" in send("withdraw_plan", plan, RESTORE).text
    assert list(world.center.plans.all()) == [other]


def test_a_change_from_before_the_withdrawal_does_not_bring_a_plan_back(world, send):
    plan = make_plan(world)
    send("withdraw_plan", plan, WHY)
    with pytest.raises(Refused, match="withdrawn"):
        coaching.save_plan(plan, extra_reviews=2, by=world.manager)


def test_a_plan_that_was_closed_by_mistake_is_reopened_and_picks_again(world, send):
    plan = make_plan(world)
    coaching.close_plan(plan, "Done", by=world.manager)
    data = {"items": ["age"], "steps": "More", "owner": world.supervisor.uuid, "extra_reviews": 3}
    data |= {"starts": "2026-06-01", "ends": "2026-07-31"}
    send("reopen_plan", plan, data)
    plan = world.center.plans.get()
    assert (plan.closed_on, plan.outcome, plan.rule.is_picking) == (None, "", True)
    assert "not closed" in send("reopen_plan", plan, data).text

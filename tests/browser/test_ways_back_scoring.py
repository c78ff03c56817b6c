import pytest
from playwright.sync_api import expect

from core.people.models import Role
from dispatch.calls.services import name_dispatcher
from qa.calibration.services import begin
from qa.reviews.models import Review
from qa.reviews.services.blind import begin_self_review
from qa.sampling.models import Case, FocusRule
from qa.sampling.services.focused import request_review, save_rule
from tests.browser.scoring import expect_saved, open_as
from tests.pages import expect_title, press
from tests.reviewing import score_blind
from tests.world import MAY, make_calls, make_member, make_world

pytestmark = pytest.mark.browser


@pytest.fixture
def world(transactional_db):
    return make_world()


@pytest.fixture
def call(world):
    return make_calls(world.center, MAY, 1, world.dispatcher)[0]


@pytest.fixture
def visit(new_page, live_server):
    return lambda member, row: open_as(new_page(), live_server, member, row.get_absolute_url())


def go(page, *names):
    for name in names:
        with page.expect_event("load"):
            press(page, name)


def withdraw(page):
    page.get_by_label("Why is it withdrawn?").fill("A slip")
    go(page, "Withdraw it")
    expect_title(page, "is withdrawn")


def decline(page):
    page.keyboard.type("m")
    expect_saved(page)
    page.get_by_text("Decline", exact=True).click()
    go(page, "Decline to score")


def test_a_calibration_is_taken_up_finished_reopened_withdrawn_and_restored(world, call, visit):
    kit = make_member(world.center, "kit", Role.REVIEWER)
    session = begin(world.center, "June", [world.reviewer, kit], [call], by=world.manager)
    score_blind(session.scores.get(author=kit))
    late = visit(world.reviewer, session.scores.get(author=world.reviewer))
    decline(late)
    go(late, "Take it up again")
    expect(late.locator(".answers :checked")).to_have_count(8)

    page = visit(world.manager, session)
    go(page, "Finish without them")
    expect(page.get_by_role("main")).to_contain_text("Riley")
    go(page, "Finish it now", "Reopen", "Reopen it", "Withdraw")
    withdraw(page)
    assert not session.scores.open().exists()
    go(page, "Restore it")
    late.reload()
    expect(late.locator(".answers :checked")).to_have_count(8)


def test_a_declined_self_review_is_reopened(world, call, visit):
    page = visit(world.dispatcher, begin_self_review(call, by=world.reviewer))
    decline(page)
    go(page, "Reopen this self-review")
    expect(page.locator(".answers :checked")).to_have_count(8)


def test_a_request_and_a_rule_are_withdrawn_and_a_dropped_case_is_reopened(world, call, visit):
    case = request_review(call, "Look", by=world.supervisor)
    rule = FocusRule(center=world.center, name="All falls", complaints=["falls"], starts=MAY)
    save_rule(rule, by=world.manager)
    page = visit(world.manager, case)
    go(page, "Drop this focused case")
    page.get_by_label("Why will this call").fill("A slip")
    go(page, "Drop this case", "Reopen this case")

    page.goto(page.url.replace(case.get_absolute_url(), rule.get_absolute_url()))
    go(page, "Withdraw")
    withdraw(page)
    assert Case.objects.get().status == "open"
    page = visit(world.supervisor, call)
    go(page, "Withdraw Sam's request")
    withdraw(page)
    assert Case.objects.get().status == "void"


def test_feedback_is_set_aside_when_the_dispatcher_changes_under_an_open_page(world, call, visit):
    page = visit(world.reviewer, request_review(call, "Dana was short", by=world.supervisor))
    page.keyboard.type("mmmmmm" + "Well done, Dana")
    name_dispatcher(call, world.night_dispatcher, by=world.manager)
    go(page, "Submit and open the next case")
    expect(page.get_by_label("What went well")).to_have_value("")
    page.get_by_text("What was written to Dana", exact=True).click()
    expect(page.get_by_text("Well done, Dana")).to_be_visible()
    go(page, "Submit and open the next case")
    assert (Review.objects.get().dispatcher, Review.objects.get().strengths) == (
        world.night_dispatcher,
        "",
    )


def test_a_draft_of_the_wrong_call_is_deleted(world, call, visit):
    page = visit(world.reviewer, request_review(call, "Look", by=world.supervisor))
    page.keyboard.type("m")
    expect_saved(page)
    page.get_by_text("Start again").click()
    go(page, "Delete my draft")
    expect(page.locator(".answers :checked")).to_have_count(0)

import pytest
from django.contrib.sessions.models import Session
from playwright.sync_api import expect

from qa.reviews.models import Draft, Review
from tests.browser.scoring import expect_saved, open_first_case
from tests.pages import expect_title, menu, press, sign_in
from tests.processes import wait_until

pytestmark = pytest.mark.browser


@pytest.fixture
def page(new_page, live_server, transactional_db):
    return open_first_case(new_page(), live_server)


def strengths(page):
    return page.get_by_label("What went well")


def test_a_clean_call_takes_eight_keystrokes_and_opens_the_next(page):
    expect(page.locator(".answers :checked")).to_have_count(0)
    page.keyboard.type("mmmmnm")
    page.keyboard.press("Control+Enter")
    expect_title(page, "Review call C000002")
    review = Review.objects.get()
    assert (review.level, review.all_caller, review.pre_arrival) == ("high", 100, None)


def test_a_deviation_and_its_note_go_in_by_keyboard_and_move_the_score(page):
    page.keyboard.type("jmd" + "number not read back\n" + "or")
    expect(page.locator("#live-score")).to_contain_text("87.5")
    expect(page.locator("#live-score")).to_contain_text("Partial")
    draft = Draft.objects.get()
    assert (draft.answers["nature"], draft.notes) == (
        "obvious",
        {"callback": "number not read back"},
    )


def test_submitting_too_early_goes_to_the_first_open_item(page):
    page.keyboard.type("mm")
    page.keyboard.press("Control+Enter")
    expect(page.locator("[name=answer_questions_asked]").first).to_be_focused()
    expect(page.get_by_text("Needs an answer").filter(visible=True)).to_have_count(15)


def test_a_draft_survives_closing_the_tab_mid_sentence(page):
    url, context = page.url, page.context
    page.keyboard.type("m")
    strengths(page).fill("Stayed calm")
    page.close(run_before_unload=True)
    wait_until(Draft.objects.filter(strengths="Stayed calm").exists, 20)

    again = context.new_page()
    again.goto(url)
    expect(strengths(again)).to_have_value("Stayed calm")
    expect(again.locator(".answers :checked")).to_have_count(8)


def test_what_is_typed_after_the_sign_in_expires_is_not_lost(page):
    Session.objects.all().delete()
    page.keyboard.type("mmmmmm" + "Typed while signed out")
    page.keyboard.press("Control+Enter")
    press(page, "Sign in and continue")
    sign_in(page, "riley")

    expect(strengths(page)).to_have_value("Typed while signed out")
    expect_saved(page)
    assert (Draft.objects.get().strengths, len(Draft.objects.get().answers)) == (
        "Typed while signed out",
        25,
    )


def test_a_lost_connection_is_shown_and_the_draft_saved_when_it_returns(page):
    page.context.set_offline(True)
    strengths(page).fill("Typed offline")
    expect(page.get_by_text("Sextant cannot be reached")).to_be_visible()
    page.context.set_offline(False)
    expect_saved(page)
    assert Draft.objects.get().strengths == "Typed offline"


@pytest.mark.parametrize(
    ("choice", "kept"),
    [("Keep what is on this page", "First tab"), ("Load the other version", "Second tab")],
)
def test_a_stale_tab_is_refused_and_the_reviewer_chooses(page, choice, kept):
    second = page.context.new_page()
    second.goto(page.url)
    strengths(second).fill("Second tab")
    expect_saved(second)

    strengths(page).fill("First tab")
    expect(page.get_by_text("changed in another window")).to_be_visible()
    assert Draft.objects.get().strengths == "Second tab"

    with page.expect_event("load"):
        press(page, choice)
    expect(strengths(page)).to_have_value(kept)
    assert Draft.objects.get().strengths == kept


def test_attaching_a_document_keeps_the_answers(page):
    page.keyboard.type("m")
    document = {"name": "run sheet.txt", "mimeType": "text/plain", "buffer": b"Fictional"}
    page.get_by_label("Documents").set_input_files(document)
    press(page, "Attach")
    expect(page.get_by_role("link", name="run sheet.txt")).to_be_in_viewport()
    expect(page.locator(".answers :checked")).to_have_count(8)

    page.wait_for_load_state()
    page.keyboard.press("Escape")
    page.keyboard.type("mmmmmm")
    page.keyboard.press("Control+Enter")
    expect_title(page, "Review call C000002")
    expect(page.get_by_role("button", name="Rest met").first).to_be_focused()


def refused_submit(page):
    page.keyboard.type("nnnnnn" + "Stayed calm")
    page.keyboard.press("Control+Enter")
    expect(page.get_by_text("Nothing applies to this call")).to_be_visible()
    page.wait_for_load_state()


def test_back_after_a_refused_and_then_an_accepted_submit_shows_the_review(page):
    refused_submit(page)
    page.locator("[name=answer_location][value=met]").check()
    press(page, "Submit and open the next case")
    expect_title(page, "Review call C000002")
    for _refusal_and_first_showing in range(2):
        page.go_back()
        expect_title(page, "Review of call C000001")
    assert (Review.objects.get().strengths, Draft.objects.count()) == ("Stayed calm", 0)


def test_back_to_a_refused_submit_shows_all_that_was_typed(page):
    refused_submit(page)
    page.get_by_label("What to try next time").fill("Typed after the refusal")
    menu(page, "Reviews")
    expect_title(page, "Reviews")
    for _refusal_and_first_showing in range(2):
        page.go_back()
        expect_title(page, "Review call C000001")
        expect(strengths(page)).to_have_value("Stayed calm")
        expect(page.get_by_label("What to try next time")).to_have_value("Typed after the refusal")
        expect(page.locator(".answers :checked")).to_have_count(25)


def test_back_does_not_put_an_old_page_over_a_newer_draft(page):
    address = page.url
    refused_submit(page)
    strengths(page).fill("Old words")
    expect_saved(page)
    menu(page, "Reviews")
    expect_title(page, "Reviews")
    second = page.context.new_page()
    second.goto(address)
    strengths(second).fill("New words")
    second.locator("[name=answer_location][value=met]").check()
    expect_saved(second)

    page.go_back()
    expect_title(page, "Review call C000001")
    page.get_by_label("What to try next time").fill("More")
    expect_saved(page)
    draft = Draft.objects.get()
    assert (draft.strengths, draft.answers["location"], draft.coaching) == (
        "New words",
        "met",
        "More",
    )

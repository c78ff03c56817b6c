"""The scoring form, used carelessly by keyboard."""

import pytest
from playwright.sync_api import expect

from core.people.models import Center
from qa.reviews.models import Draft, Review
from tests.audio import add_tone
from tests.browser.scoring import expect_saved, open_first_case
from tests.pages import expect_title, press

pytestmark = pytest.mark.browser


@pytest.fixture
def page(new_page, live_server, transactional_db):
    return open_first_case(new_page(), live_server)


def draft(page):
    expect_saved(page)
    return Draft.objects.get()


def test_a_note_pinned_on_the_logger_keeps_its_time_and_answers_nothing(page):
    page.keyboard.type(
        "j" + "i1:07\nno number, no name\n" + "i2:10 more calm\n" + "iforgot the time\n"
    )
    page.keyboard.type("o")
    saved = draft(page)
    assert [(pin["second"], pin["text"]) for pin in saved.pins] == [
        (0, "forgot the time"),
        (67, "no number, no name"),
        (130, "more calm"),
    ]
    assert saved.answers == {"location": "obvious"}


def test_a_typed_mark_replaces_the_old_one_and_enter_goes_back_to_the_item(page):
    page.keyboard.type("j" + "g0:30\n" + "g0:45\n" + "c1:10\n" + "o")
    saved = draft(page)
    assert (saved.recognition_second, saved.compressions_second) == (45, 70)
    assert (saved.is_cardiac_arrest, saved.answers) == (True, {"location": "obvious"})


def test_unticking_the_arrest_keeps_its_marks_until_the_review_is_submitted(page):
    arrest, mark = (
        page.get_by_label("This was a cardiac arrest"),
        page.locator("#id_recognition_second"),
    )
    arrest.check()
    mark.fill("0:45")
    arrest.uncheck()
    expect_saved(page)
    page.reload()
    expect(arrest).not_to_be_checked()
    page.keyboard.type("mmmmmm")
    arrest.check()
    expect(mark).to_have_value("0:45")
    arrest.uncheck()
    press(page, "Submit and open the next case")
    expect_title(page, "Review call C000002")
    review = Review.objects.get()
    assert (review.is_cardiac_arrest, review.recognition_second) == (False, None)


def test_the_keys_still_work_after_a_click(page):
    page.locator("#id_answer_callback").click()
    page.keyboard.type("o")
    page.get_by_role("heading", level=1).click()
    page.get_by_text("Timeline").click()
    page.keyboard.type("n")
    assert draft(page).answers == {"callback": "obvious", "nature": "not_applicable"}


def test_the_place_is_kept_after_removing_a_pin_ticking_a_box_or_writing_feedback(page):
    page.keyboard.type("j" + "i")
    press(page, "Remove")
    page.keyboard.type("o")
    page.get_by_label("On the logger").press("Enter")
    page.keyboard.type("j" + "n")
    page.get_by_label("What went well").fill("Calm")
    page.keyboard.press("Escape")
    page.keyboard.type("m")
    assert draft(page).answers == {
        "location": "obvious",
        "callback": "not_applicable",
        "nature": "met",
    }


def test_words_typed_after_clicking_deviation_are_its_note(page):
    page.locator("[name=answer_callback][value=deviation]").click()
    page.keyboard.type("no number")
    saved = draft(page)
    assert (saved.answers, saved.notes) == ({"callback": "deviation"}, {"callback": "no number"})


def test_a_notes_second_line_is_not_taken_for_answers(page):
    page.keyboard.type("jd" + "first line\n" + "more on the caller, no name")
    assert draft(page).answers == {"location": "deviation"}
    expect(page.get_by_text("That looked like writing")).to_be_visible()
    page.keyboard.press("Escape")
    page.keyboard.type("o")
    assert draft(page).answers == {"location": "deviation", "callback": "obvious"}


def test_a_wrong_key_is_undone(page):
    page.keyboard.type("jo" + "r")
    page.keyboard.press("Control+z")
    page.keyboard.type("n")
    assert draft(page).answers == {"location": "obvious", "callback": "not_applicable"}


def test_with_a_recording_stray_words_mark_nothing_and_a_click_keeps_the_place(page, run_jobs):
    add_tone(Center.objects.get(slug="harbor"), "C000001.wav")
    run_jobs()
    page.reload()
    page.keyboard.type("j" + "icalm here\n" + "caller")
    expect(page.get_by_text("That looked like writing")).to_be_visible()
    press(page, "Pin a note to this moment")
    page.keyboard.type("and more\n" + "o")
    saved = draft(page)
    assert [pin["text"] for pin in saved.pins] == ["calm here", "and more"]
    assert (saved.is_cardiac_arrest, saved.compressions_second) == (False, None)
    assert saved.answers == {"location": "obvious"}

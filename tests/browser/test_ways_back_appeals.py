"""The ways back from an imported review, a whole import, a decision and a comment."""

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from qa.appeals.services import file_appeal
from qa.history.models import PastReview
from qa.reviews.models import Review
from qa.reviews.services.reviewing import acknowledge
from tests.pages import PASSWORD, expect_title, press, sign_in
from tests.qa.history.files import HEADER, row
from tests.reviewing import closed_may, review

pytestmark = pytest.mark.browser


@pytest.fixture
def page_of(new_page, live_server, transactional_db, world):
    def open_as(member, path):
        member.user.set_password(PASSWORD)
        member.user.save()
        page = new_page(base_url=live_server.url)
        page.goto(path)
        sign_in(page, member.user.username)
        return page

    return open_as


def go(page, name):
    with page.expect_navigation():
        press(page, name)


def see(page, text):
    expect(page.get_by_text(text).first).to_be_visible()
    assert Axe().run(page).response["violations"] == []


def send(page, world, name, *rows):
    page.goto(world.center.url_of("history:import"))
    file = {"name": name, "mimeType": "text/csv", "buffer": (HEADER + "".join(rows)).encode()}
    page.locator("input[type=file]").set_input_files(file)
    go(page, "Import reviews")


def withdraw(page, row_name, effect):
    page.get_by_role("row", name=row_name).get_by_role("link", name="Withdraw").click()
    see(page, effect)
    page.get_by_label("Why is it withdrawn?").fill("A slip")
    go(page, "Withdraw it")
    expect_title(page, "is withdrawn")


def test_a_manager_takes_back_an_import_and_a_review_and_restores_it(world, page_of):
    [case] = closed_may(world, 1)
    page = page_of(world.manager, world.center.url_of("history:list"))
    send(page, world, "may.csv", row(case, first="50"), row("7", rest="2025-03-30,,"))
    send(page, world, "fixed.csv", row(case, first="80"), row("7", rest="2026-03-30,,"))
    see(page, "with its year corrected to 2026")
    go(page, "Import these rows")
    go(page, "Wrong file? Withdraw the import")
    see(page, "fixed.csv")
    withdraw(page, "fixed.csv", "Reviews that get their earlier values back: 2.")
    given = Review.objects.counted().get()
    assert (PastReview.objects.get(call_number="7").year, given.all_caller) == (2025, 50)

    page.goto(world.center.url_of("history:list"))
    see(page, "It is its case's review.")
    withdraw(page, str(case), "The case is opened again for a reviewer.")
    page.goto(given.get_absolute_url())
    see(page, "it was imported by mistake")
    go(page, "See what was withdrawn")
    go(page, "Restore it")
    assert Review.objects.counted().get() == given


def test_a_decision_is_set_aside_and_a_comment_is_reworded(world, page_of):
    given = review(closed_may(world, 1)[0], ["callback"], official_level="partial")
    acknowledge(given, "Nonsense", by=world.dispatcher)
    page = page_of(world.dispatcher, given.get_absolute_url())
    go(page, "Change or remove your comment")
    see(page, "Empty the box to remove it")
    page.get_by_label("Your comment").fill("I disagree")
    go(page, "Save the comment")
    see(page, "I disagree")

    appeal = file_appeal(given, arguments={"callback": "I did"}, by=world.dispatcher)
    page = page_of(world.director, appeal.get_absolute_url())
    see(page, "Official IAED level, if you change an answer")
    page.get_by_label("It was met").check()
    page.get_by_label("Your reason").fill("Heard it")
    go(page, "Decide the appeal")
    see(page, "was cleared")
    go(page, "Set the decision aside")
    see(page, "The review goes back to what it was")
    page.get_by_label("What was wrong").fill("That was another call")
    go(page, "Set it aside")
    see(page, "Your decision")
    assert Review.objects.counted().get().official_level == "partial"
    page.goto(given.get_absolute_url())
    see(page, "This review no longer counts")

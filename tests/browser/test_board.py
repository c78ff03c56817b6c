"""The demo's Québec board, by keyboard."""

import pytest
from playwright.sync_api import expect

from core.people.models import User
from sextant.demo import cast
from sextant.demo.fill import fill_quebec_center
from tests.pages import PASSWORD, menu, sign_in

pytestmark = pytest.mark.browser


@pytest.fixture
def open_board(transactional_db, new_page, live_server):
    fill_quebec_center()
    for user in User.objects.all():
        user.set_password(PASSWORD)
        user.save()

    def open_as(username):
        page = new_page()
        page.goto(live_server.url)
        sign_in(page, username)
        with page.expect_navigation():
            menu(page, "Board")
        return page

    return open_as


def press(page, keys):
    # Sending a form also changes the history, which Playwright takes for a navigation.
    with page.expect_event("load"):
        page.keyboard.type(keys)


def test_from_call_to_10_5_while_a_colleague_watches(open_board):
    page, colleague = open_board("operator"), open_board(cast.QUEBEC.people[-1].username)
    expect(page.locator("#queue")).to_contain_text("Reassess")
    expect(page.locator("#under-way li").first).to_be_visible()
    countdown = page.locator("#queue [data-until]").first
    expect(countdown).to_contain_text("left")
    expect(countdown).not_to_have_text(countdown.inner_text())

    press(page, "n")
    for text in ("7 Test Lane", "Chest pain", "10-D-2", "", ""):
        page.keyboard.type(text)
        page.keyboard.press("Tab")
    press(page, "47.2, -72.9\n")
    expect(page.locator("#panel")).to_contain_text("The grid does not have 10-D-2")
    row = colleague.locator("[data-row]", has_text="Chest pain").filter(has_text="7 Test Lane")
    expect(row).to_contain_text("Needs a priority")
    press(page, "P1\n")
    expect(row).to_contain_text("Assign now")
    expect(page.locator("#suggestions")).to_contain_text("straight-line estimate")

    free = page.locator("#suggestions button").filter(has_not_text="Divert").first
    press(page, free.get_attribute("data-key"))
    expect(page.locator("#panel")).to_contain_text("Urgent driving")
    status = page.locator("#unit-status")
    for key, reads in (("e", "En route"), ("s", "On scene"), ("p", "At the patient")):
        press(page, key)
        expect(status).to_have_text(reads)
    press(page, "lHôpital des Huards\n")
    for key in "ihbdf":
        press(page, key)
    expect(status).to_have_text("Partly available")
    expect(row).to_have_count(0)
    press(page, "a")
    expect(status).to_have_text("Available")
    expect(page.locator("#panel .history")).to_contain_text("10-10 Notice to the hospital")

    colleague.keyboard.type("j")
    focused = colleague.evaluate("document.activeElement.id")
    colleague.route("**/*live", lambda route: route.abort())
    expect(colleague.get_by_role("alert")).to_contain_text("The board has lost the server")
    colleague.unroute_all()
    expect(colleague.get_by_text("Live", exact=True)).to_be_visible()
    assert colleague.evaluate("document.activeElement.id") == focused != ""

"""What the browser tests of scoring share."""

from playwright.sync_api import expect

from tests.pages import PASSWORD, expect_title, sign_in
from tests.reviewing import closed_may
from tests.world import make_world


def open_as(page, live_server, member, address):
    member.user.set_password(PASSWORD)
    member.user.save()
    page.goto(live_server.url + address)
    sign_in(page, member.user.username)
    page.get_by_role("navigation", name="Main menu").wait_for()
    page.wait_for_load_state()
    return page


def open_first_case(page, live_server):
    """Riley, at the first of two cases."""
    world = make_world()
    open_as(page, live_server, world.reviewer, closed_may(world, 2)[0].get_absolute_url())
    expect_title(page, "Review call C000001")
    return page


def expect_saved(page):
    expect(page.locator("#save-status")).to_have_text("Draft saved")

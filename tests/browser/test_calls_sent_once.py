"""A double click, a reload or Back makes no second call, and a real second call always does."""

import pytest
from playwright.sync_api import expect

from dispatch.board.models import Incident
from dispatch.triage.models import ConsoleCall, Event
from tests.browser.test_ways_back_dispatch import open_as, world  # noqa: F401
from tests.console import approved_pack, finish, live_call
from tests.pages import press

pytestmark = pytest.mark.browser


@pytest.fixture
def board(world, open_as):  # noqa: F811
    return open_as(world.dispatcher, world.center.url_of("board:new_call"))


@pytest.fixture
def console(world, open_as):  # noqa: F811
    approved_pack(world)
    return open_as(world.dispatcher, world.center.url_of("triage:desk"))


def enter(page, address=None):
    page.wait_for_load_state()
    if address:
        page.get_by_label("Address").fill("")
        page.keyboard.type(address)
    with page.expect_event("load"):
        press(page, "Put it on the board")
    expect(page.locator("#panel-title")).to_contain_text("Call S")


def second_half_of_a_double_click(page, button):
    """It comes after the next screen has, where the server is quick."""
    page.wait_for_load_state()
    button.hover()
    page.mouse.down(click_count=2)
    page.mouse.up(click_count=2)
    page.wait_for_timeout(1000)


def test_a_board_call_is_entered_once(board):
    board.get_by_label("Address").fill("1 Elm")
    with board.expect_event("load"):
        board.get_by_role("button", name="Put it on the board").dblclick()
    board.reload()
    board.go_back()
    expect(board.get_by_label("Address")).to_have_value("1 Elm")
    enter(board)
    expect(board.locator("#panel")).to_contain_text("You had already sent this")
    assert Incident.objects.count() == 1


def test_each_caller_from_one_address_is_a_call_however_the_form_was_reached(board):
    enter(board, "1 Elm")
    with board.expect_event("load"):
        press(board, "New call")
    enter(board, "1 Elm")
    assert Incident.objects.count() == 2
    board.go_back()
    enter(board, "1 Elm")
    assert Incident.objects.count() == 3
    board.go_back()
    board.reload()
    enter(board, "1 Elm")
    assert Incident.objects.count() == 4


def test_a_console_call_starts_once_and_the_next_starts_after_back(console):
    with console.expect_event("load"):
        console.get_by_role("button", name="Take a call").dblclick()
    console.reload()
    first = ConsoleCall.objects.get()
    finish(first)
    console.go_back()
    with console.expect_event("load"):
        press(console, "Take a call")
    assert console.url.endswith(ConsoleCall.objects.open().get().console_url)

    # From a call's own page, and again after Back to it.
    for count in (3, 4):
        with console.expect_event("load"):
            console.keyboard.press("Alt+n")
        assert ConsoleCall.objects.count() == count
        console.go_back()
    with console.expect_event("load"):  # as a browser does that kept the page whole
        console.evaluate("dispatchEvent(new PageTransitionEvent('pageshow', { persisted: true }))")


def test_a_double_click_presses_nothing_on_the_next_screen(world, console, desk):  # noqa: F811
    call = live_call(world, location="1 Elm")
    console.goto(call.console_url + "?at=question:conscious")
    second_half_of_a_double_click(console, console.locator("#prompt [data-key~=n]"))
    second_half_of_a_double_click(console, console.get_by_role("button", name="Another call"))
    assert (ConsoleCall.objects.count(), Event.objects.count()) == (1, 1)

    unit = desk.unit()
    console.goto(desk.call("P1").get_absolute_url())
    second_half_of_a_double_click(console, console.locator("#suggestions button"))
    assert not unit.runs.exists()

"""The ways back from a recording, a hold, a pack and a slip on the board."""

import pytest
from playwright.sync_api import expect

from core.months import add_months
from core.people.services.centers import update_center
from dispatch.calls.models import Response
from dispatch.triage.services.packs import add_version
from qa.retention.services import place_hold
from tests.audio import FILES
from tests.board import Desk
from tests.pages import expect_title, press
from tests.reviewing import closed_may
from tests.triage import small_pack
from tests.world import make_calls, make_world

pytestmark = pytest.mark.browser


@pytest.fixture
def world(transactional_db):
    world = make_world()
    update_center(world.center, uses_console=True, uses_board=True, by=None)
    return world


@pytest.fixture
def open_as(new_page, live_server, client_of):
    def open_page(member, address):
        page = new_page(base_url=live_server.url)
        cookies = client_of(member).cookies.items()
        page.context.add_cookies(
            [{"name": name, "value": each.value, "url": live_server.url} for name, each in cookies]
        )
        page.goto(address)
        return page

    return open_page


def withdraw(page, reason):
    page.get_by_label("Why is it withdrawn?").fill(reason)
    press(page, "Withdraw it")
    expect_title(page, "is withdrawn")


def test_a_reviewer_moves_a_recording_and_the_manager_withdraws_and_restores_it(world, open_as):
    wrong, right = (case.call.get_absolute_url() for case in closed_may(world, 2))
    page = open_as(world.reviewer, wrong)
    page.get_by_label("Add a recording").set_input_files(FILES / "gsm.wav")
    press(page, "Withdraw this recording")
    withdraw(page, "The wrong call")
    press(page, "Done")
    expect(page.get_by_text("This call has no recording yet.")).to_be_visible()
    page.goto(right)
    page.get_by_label("Add a recording").set_input_files(FILES / "gsm.wav")
    expect(page.get_by_text("It had been withdrawn, and is now on this call.")).to_be_visible()

    page = open_as(world.manager, right)
    press(page, "Withdraw this recording")
    withdraw(page, "Not ours")
    press(page, "Restore it")
    expect(page.locator("recording-player")).to_contain_text("gsm.wav")


def test_a_hold_is_released_from_its_preview(world, open_as):
    held, _other = make_calls(
        world.center, add_months(world.center.this_month(), -40), 2, address="1 Elm"
    )
    place_hold(world.center, held, "Subpoena", by=world.manager)
    page = open_as(world.manager, held.get_absolute_url())
    press(page, "See the holds")
    page.get_by_label("Months to keep caller details").fill("36")
    press(page, "Preview")
    expect(page.locator("#preview")).to_contain_text("Kept by a legal hold")
    press(page, "Save these periods")
    expect(page.get_by_text("The periods have been saved.")).to_be_visible()
    press(page, "Release")
    expect(page.locator("#preview")).to_contain_text("would lose their caller details: 1.")
    press(page, "Release the hold")
    expect(page.get_by_text("None is in force.")).to_be_visible()


def test_a_pack_is_withdrawn_and_restored(world, open_as):
    version = add_version(world.center, small_pack(), by=world.manager)
    page = open_as(world.manager, world.center.url_of("triage:packs"))
    press(page, "Withdraw")
    withdraw(page, "The wrong file")
    press(page, "Restore it")
    expect(page.get_by_role("link", name=str(version))).to_be_visible()


def test_a_board_call_is_corrected_closed_and_put_back(world, open_as):
    desk = Desk(world)
    unit = desk.at_hospital(hospital="General")
    page = open_as(world.dispatcher, desk.call("P3", address="1 Elm").get_absolute_url())
    page.keyboard.press("d")
    page.get_by_label("Address").fill("7 Elm")
    press(page, "Save the correction")
    expect(page.locator("#queue")).to_contain_text("7 Elm")
    page.wait_for_load_state()
    page.keyboard.type("cThe wrong call")
    press(page, "Close it")
    press(page, "Closed by mistake?")
    press(page, "Put it back on the board")
    expect(page.locator("#queue")).to_contain_text("7 Elm")

    page.goto(unit.get_absolute_url())
    page.get_by_text("Correct the hospital").click()
    page.locator("#hospital").get_by_label("Hospital").fill("Mercy")
    press(page, "Save the hospital")
    expect(page.locator("#panel .history")).to_contain_text("Corrected: Mercy")
    assert Response.objects.get().hospital == "Mercy"

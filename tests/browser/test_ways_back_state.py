"""The coordinator's ways back, and a center's from "I handed it in"."""

import pytest
from playwright.sync_api import expect

from core.people.models import User
from qa.reports.services.delivery import record_handing_in
from tests.pages import PASSWORD, expect_title, menu, press, sign_in
from tests.qa.state.files import file_from
from tests.reviewing import make_remote, signed_may
from tests.world import make_world

pytestmark = pytest.mark.browser


@pytest.fixture
def world(transactional_db, clock):
    world = make_world()
    for user in User.objects.all():
        user.set_password(PASSWORD)
        user.save()
    return world


@pytest.fixture
def as_user(new_page, live_server, world):
    def open_page(username):
        page = new_page()
        page.goto(live_server.url)
        sign_in(page, username)
        return page

    return open_page


def withdraw(page, what):
    press(page, f"Withdraw this {what}")
    page.get_by_label("Why is it withdrawn?").fill("A slip")
    press(page, "Withdraw it")
    expect_title(page, "is withdrawn")


def restore(page, title):
    menu(page, "State reports")
    press(page, "Withdrawn")
    press(page, title)
    press(page, "Restore it")
    expect(page.get_by_text("is restored:")).to_be_visible()


def take_in(page, center, content):
    menu(page, "State reports")
    press(page, "Take in a report file")
    page.get_by_role("combobox", name="Center").select_option(label=center)
    file = {"name": "may.json", "mimeType": "application/json", "buffer": content}
    page.get_by_label("Report file").set_input_files(file)
    page.get_by_label("The center goes by another name").check()
    press(page, "Take in and check")


def test_a_file_under_the_wrong_center_and_a_center_added_by_mistake(world, as_user):
    for name in ("Far Isle", "York County"):
        make_remote(world, name)
    content, casey = file_from("York Comms"), as_user("casey")
    take_in(casey, "Far Isle", content)
    withdraw(casey, "file")
    restore(casey, "Far Isle, May 2026")
    expect(casey.get_by_text("reported: 1 of 4. Reviews: 2.")).to_be_visible()

    take_in(casey, "York County", content)
    expect(casey.get_by_text("already in under “Far Isle”").first).to_be_visible()
    menu(casey, "State reports")
    press(casey, "Far Isle")
    withdraw(casey, "center")
    press(casey, "Done")
    expect_title(casey, "State reports")
    expect(casey.get_by_role("link", name="Far Isle")).to_have_count(0)
    restore(casey, "Far Isle")

    press(casey, "Met")
    withdraw(casey, "file")
    take_in(casey, "York County", content)
    expect(casey.get_by_text("This file was taken in under York County.")).to_be_visible()


def test_a_return_by_mistake_and_a_report_that_was_never_handed_in(world, as_user):
    record_handing_in(signed_may(world), world.center.today(), by=world.manager)
    casey, morgan = as_user("casey"), as_user("morgan")
    press(casey, "Met")
    casey.get_by_label("Comment for the center").fill("Please name your reviewers.")
    press(casey, "Return to the center")
    expect(casey.get_by_role("link", name="Withdraw this answer")).to_be_visible()
    morgan.reload()
    press(morgan, "Read and amend")
    expect(morgan.get_by_role("heading", name="Returned by the state")).to_be_visible()

    withdraw(casey, "answer")
    press(morgan, "Correct this")
    press(morgan, "It was not handed in")
    expect(morgan.get_by_role("heading", name="Signed, not sent")).to_be_visible()
    menu(casey, "State reports")
    expect_title(casey, "State reports")
    expect(casey.get_by_role("link", name="Met")).to_have_count(0)

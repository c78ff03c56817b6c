"""Slips with accounts and centers, each put right by the person who made it."""

import pytest
from playwright.sync_api import expect

from core.people.models import Role
from tests.accounts import administrators, make_administrator
from tests.pages import PASSWORD, expect_title, menu, press, sign_in
from tests.world import MAY, make_calls, make_member, make_world

pytestmark = pytest.mark.browser


@pytest.fixture
def world(transactional_db):
    world = make_world()
    user = make_administrator(world.manager)
    user.set_password(PASSWORD)
    user.save()
    return world


@pytest.fixture
def page(new_page, live_server, world):
    page = new_page()
    page.goto(live_server.url)
    sign_in(page, "morgan")
    return page


def says(page, text):
    expect(page.get_by_role("main")).to_contain_text(text)


def test_a_center_with_the_wrong_manager_is_corrected_withdrawn_and_restored(page):
    menu(page, "Installation")
    press(page, "Add a center")
    page.get_by_label("Center name").fill("Upland")
    page.get_by_label("QA manager's full name").fill("Dana Lee")
    page.get_by_label("Username").fill("dana")
    press(page, "Add center")
    says(page, "Dispatcher at Harbor Dispatch")
    page.get_by_label("Yes, use the account of Dana").check()
    press(page, "Add center")
    expect_title(page, "Sign-in link for Dana")
    page.reload()
    expect_title(page, "Installation")

    press(page, "Upland")
    page.get_by_label("Full name").fill("Dana Lee")
    page.get_by_label("Username").fill("dlee")
    press(page, "Name as QA manager")
    expect_title(page, "Sign-in link for Dana Lee")
    menu(page, "Status")
    expect_title(page, "Status")
    page.go_back()
    expect_title(page, "Upland")
    press(page, "Remove")
    says(page, "They keep their access to Harbor Dispatch")
    press(page, "Remove")
    says(page, "Dana is no longer a QA manager here")

    press(page, "Withdraw this center")
    says(page, "people 2, calls 0")
    page.get_by_label("Why is it withdrawn?").fill("Only a trial")
    press(page, "Withdraw it")
    press(page, "Done")
    says(page, "Withdrawn centers")
    press(page, "Upland")
    press(page, "Restore it")
    says(page, "is restored: Upland")


def test_an_administrator_is_added_and_leaves_with_their_job(page):
    menu(page, "Installation")
    press(page, "Add an administrator")
    page.get_by_label("Full name").fill("Sam")
    page.get_by_label("Username").fill("sam")
    press(page, "Add administrator")
    page.get_by_label("Yes, use the account of Sam").check()
    press(page, "Add administrator")
    expect_title(page, "Sign-in link for Sam")
    menu(page, "Installation")
    page.get_by_label("Account", exact=True).select_option("casey")
    press(page, "Correct the username or name")
    page.get_by_label("Username").fill("kasey")
    press(page, "Save")
    page.get_by_role("listitem").filter(has_text="Casey (kasey)").get_by_role("link").click()
    expect_title(page, "Remove Casey as state coordinator?")
    press(page, "Remove")
    says(page, "Casey (kasey) has been removed")
    menu(page, "Harbor Dispatch")
    menu(page, "People")
    page.get_by_role("link", name="Sam", exact=True).click()
    press(page, "Deactivate")
    expect(page.get_by_label("Also remove them as administrator")).to_be_checked()
    press(page, "Deactivate")
    says(page, "has had no access here since")
    assert administrators() == ["morgan"]


def test_a_username_is_corrected_and_two_entries_are_merged_and_parted(page, world):
    twin = make_member(world.center, "dory", Role.DISPATCHER, name="D Roy", cad_id="DR")
    make_calls(world.center, MAY, 2, twin)
    menu(page, "People")
    press(page, "D Roy")
    press(page, "Change the username")
    page.get_by_label("Username").fill("droy")
    press(page, "Change username")
    says(page, "now signs in as “droy”")

    press(page, "Merge with another entry")
    page.get_by_label("other entry").select_option(label="Dana (dana)")
    press(page, "Show what would move")
    says(page, "Calls taken: 2")
    page.get_by_label("How do you know").fill("Same badge")
    press(page, "Merge them")
    expect_title(page, "was merged into Dana")
    assert world.dispatcher.calls.count() == 2
    press(page, "Done")
    press(page, "was merged into this person")
    press(page, "Take the merge back")
    says(page, "is a person of their own again")
    assert twin.calls.count() == 2
    menu(page, "Settings")
    press(page, "Audit log")
    says(page, "Before: dory. After: droy.")

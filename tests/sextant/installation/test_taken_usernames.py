"""Wherever a username is typed, someone else's account is used only on purpose."""

import pytest
from django.core.management import CommandError
from django.urls import reverse

from core.people.models import Center, Role, User
from sextant.installation import setup
from tests.accounts import SET_UP, as_the_page_sends, new_administrator
from tests.world import make_member

NEW_CENTER = {"center_name": "Upland", "timezone": "UTC", "name": "Dale Other", "username": "Dana"}


def test_a_new_center_does_not_go_to_whoever_has_the_username(world, client_of):
    page = client_of(new_administrator()).post(reverse("installation:add_center"), NEW_CENTER)
    assert world.dispatcher.user.memberships.count() == 1
    assert not Center.objects.filter(name="Upland").exists()
    assert "Dana (dana); Dispatcher at Harbor Dispatch" in page.text


def test_a_tick_gives_the_center_to_the_account_that_it_names_and_to_no_other(world, client_of):
    client, url = client_of(new_administrator()), reverse("installation:add_center")
    ticked = NEW_CENTER | {"same_person": world.dispatcher.user.uuid}
    page = client.post(url, ticked | {"username": "noel"})
    assert "is taken by Noel" in page.text
    assert "checked" not in str(page.context["form"]["same_person"])
    client.post(url, ticked)
    assert Center.objects.get(name="Upland").designated_manager.user == world.dispatcher.user


@pytest.mark.parametrize("page", ["add_coordinator", "add_director", "add_administrator"])
def test_a_role_across_centers_asks_first_even_with_the_right_email(world, client_of, page):
    client, url = client_of(new_administrator()), reverse(f"installation:{page}")
    data = {"name": "M", "username": "morgan", "email": "morgan@example.org"}
    asked = as_the_page_sends(client, url, data)
    assert not User.objects.get(username="morgan").spans_centers
    assert "QA manager at Harbor Dispatch" in asked.text
    as_the_page_sends(client, url, data | {"email": "", "same_person": world.manager.user.uuid})
    assert User.objects.get(username="morgan").spans_centers


def test_a_script_that_gives_the_email_address_is_not_asked(world, client_of):
    data = {"name": "M", "username": "morgan", "email": "morgan@example.org"}
    client_of(new_administrator()).post(reverse("installation:add_coordinator"), data)
    assert User.objects.get(username="morgan").is_state_coordinator


def test_a_manager_confirms_a_shared_reviewer_and_learns_of_no_other_center(world, client_of):
    quinn = make_member(world.outsider.center, "quinn", Role.REVIEWER, email="q@example.org").user
    client, url = client_of(world.manager), reverse("people:add", args=["harbor"])
    data = {"name": "Q", "username": "quinn", "email": "q@example.org", "roles": ["reviewer"]}
    asked = as_the_page_sends(client, url, data)
    assert quinn.memberships.count() == 1
    assert "use the account of Quinn" in asked.text
    assert "Inland" not in asked.text
    as_the_page_sends(client, url, data | {"same_person": quinn.uuid})
    assert quinn.memberships.count() == 2


def test_without_the_email_a_manager_neither_learns_nor_gets_the_account(world, client_of):
    oakley, url = world.outsider.user, reverse("people:add", args=["harbor"])
    data = {"name": "O", "username": "oakley", "roles": ["reviewer"], "same_person": oakley.uuid}
    page = as_the_page_sends(client_of(world.manager), url, data)
    assert "is taken" in page.text
    assert "Oakley" not in page.text
    assert oakley.memberships.count() == 1


def test_set_up_does_not_take_over_the_account_of_someone_from_a_roster(world, client):
    page = client.post(setup.link(), SET_UP | {"name": "Dale Other", "username": "dana"})
    assert setup.is_needed()
    assert "is taken by Dana" in page.text


def test_a_roster_on_the_command_line_does_not_add_a_namesakes_account(world, command, write):
    roster = write("username,name,role\noakley,Olive Akley,qa_manager\n")
    with pytest.raises(CommandError, match="belongs to Oakley"):
        command("import_staff", roster, "--center", "harbor")
    assert world.outsider.user.memberships.count() == 1


def test_a_roster_says_whose_account_it_shares(world, command, write):
    roster = write("username,name,role\noakley,Oakley,reviewer\n")
    said = command("import_staff", roster, "--center", "harbor")
    assert "uses the account that Oakley (oakley) already has" in said

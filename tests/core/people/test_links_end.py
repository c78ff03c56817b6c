"""A password link was given for some access, and ends when that access changes."""

import pytest
from django.contrib.auth.tokens import default_token_generator
from django.core.management import CommandError
from django.test import Client
from django.urls import reverse
from django.utils.http import urlsafe_base64_encode

from core.people.models import Role
from core.people.services import accounts, members
from tests.accounts import change, link_works, member_url, new_administrator
from tests.pages import PASSWORD
from tests.world import make_member


def test_deactivation_ends_a_link_and_reactivation_does_not_revive_it(world):
    link = accounts.issue_member_link(world.dispatcher, by=world.manager)
    members.set_active(world.dispatcher, False, by=world.manager)
    assert not link_works(link)
    members.set_active(world.dispatcher, True, by=world.manager)
    assert not link_works(link)
    assert link_works(accounts.issue_member_link(world.dispatcher, by=world.manager))


def test_reactivating_from_a_stale_page_leaves_a_fresh_link_alone(world):
    link = accounts.issue_member_link(world.dispatcher, by=world.manager)
    members.set_active(world.dispatcher, True, by=world.manager)
    assert link_works(link)


def test_a_link_that_is_already_open_sets_no_password_after_deactivation(world):
    client = Client()
    link = accounts.issue_member_link(world.dispatcher, by=world.manager)
    form_url = client.get(link)["Location"]
    members.set_active(world.dispatcher, False, by=world.manager)
    client.post(form_url, {"new_password1": PASSWORD, "new_password2": PASSWORD})
    world.dispatcher.user.refresh_from_db()
    assert not world.dispatcher.user.has_usable_password()


@pytest.mark.parametrize("is_deactivated", [True, False])
def test_the_links_that_a_manager_made_end_with_their_role(world, is_deactivated):
    leaver = make_member(world.center, "max", Role.QA_MANAGER)
    theirs = accounts.issue_member_link(world.dispatcher, by=leaver)
    anothers = accounts.issue_member_link(world.reviewer, by=world.manager)
    if is_deactivated:
        members.set_active(leaver, False, by=world.manager)
    else:
        change(world, leaver, roles=[Role.DISPATCHER])
    assert (link_works(theirs), link_works(anothers)) == (False, True)


@pytest.mark.parametrize(
    "grant", [accounts.set_state_coordinator, accounts.set_state_medical_director]
)
def test_a_link_ends_when_a_state_role_begins_and_when_it_ends(world, grant):
    user = world.dispatcher.user
    held_by_their_manager = accounts.issue_member_link(world.dispatcher, by=world.manager)
    grant(user, True, by=None)
    assert not link_works(held_by_their_manager)
    link = accounts.issue_account_link(user, by=None)
    grant(user, False, by=None)
    assert not link_works(link)


def test_a_managers_link_does_not_open_a_center_that_the_person_joins_later(world):
    link = accounts.issue_member_link(world.reviewer, by=world.manager)
    make_member(world.outsider.center, "riley", Role.REVIEWER)
    assert not link_works(link)


def test_no_link_is_made_for_someone_with_no_access(world, command, client_of):
    members.set_active(world.dispatcher, False, by=world.manager)
    with pytest.raises(CommandError, match="Reactivate them first"):
        command("password_link", "dana")
    url = reverse("installation:password_link")
    page = client_of(new_administrator()).post(url, {"username": "dana"}, follow=True)
    assert "Reactivate them first" in page.text


def test_a_link_made_by_the_first_release_still_works(world):
    user = world.dispatcher.user
    parts = [urlsafe_base64_encode(str(user.pk).encode()), default_token_generator.make_token(user)]
    assert link_works(reverse("accounts:set_password", args=parts))


def test_reloading_a_link_makes_no_second_one_and_meets_no_error(world, client_of):
    client, url = client_of(world.manager), member_url("people:password_link", world.dispatcher)
    assert "/password/" in client.post(url, {"page_id": "1"}).text
    their_page = world.dispatcher.get_absolute_url()
    assert client.post(url, {"page_id": "1"}).get("Location") == their_page
    assert client.get(url).get("Location") == their_page


def test_reloading_after_adding_a_center_leads_to_the_list(world, client_of):
    client, url = client_of(new_administrator()), reverse("installation:add_center")
    data = {"center_name": "Upland", "timezone": "UTC", "name": "Uma", "username": "uma"}
    client.post(url, data | {"page_id": "1"})
    assert client.post(url, data | {"page_id": "1"}).get("Location") == "/installation/"


def test_back_after_setting_a_password_leads_home(world):
    client = Client()
    form_url = client.get(accounts.issue_member_link(world.dispatcher, by=world.manager)).url
    client.post(form_url, {"new_password1": PASSWORD, "new_password2": PASSWORD})
    assert client.get(form_url).get("Location") == "/"

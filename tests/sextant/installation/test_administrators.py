import pytest
from django.core.exceptions import PermissionDenied
from django.core.management import CommandError
from django.urls import reverse

from core.api.services import create_token
from core.people.models import Role, User
from core.people.services import accounts
from core.people.services.centers import update_center
from tests.accounts import (
    administrators,
    link_works,
    make_administrator,
    member_url,
    new_administrator,
)
from tests.world import make_member


@pytest.fixture
def successor(world):
    """The first manager is the administrator, and has handed the center on."""
    make_administrator(world.manager)
    successor = make_member(world.center, "max", Role.QA_MANAGER)
    update_center(world.center, designated_manager=successor, by=None)
    return successor


def remove_url(user):
    return reverse("installation:remove_administrator", args=[user.uuid])


def test_a_new_administrator_removes_the_first_whose_links_then_end(world, client_of):
    ada = new_administrator()
    kept_copy = accounts.issue_account_link(world.manager.user, by=ada)
    page = client_of(ada).post(
        reverse("installation:add_administrator"), {"name": "Bo", "username": "bo"}
    )
    assert link_works(page.context["link"])
    first = client_of(ada)
    client_of(User.objects.get(username="bo")).post(remove_url(ada))
    assert administrators() == ["bo"]
    assert not link_works(kept_copy)
    assert first.get("/installation/").url.startswith("/sign-in/")


def test_the_last_administrator_stays(world, client_of, command):
    ada = new_administrator()
    assert "only administrator" in client_of(ada).get(remove_url(ada)).text
    assert "only administrator" in client_of(ada).post(remove_url(ada), follow=True).text
    with pytest.raises(CommandError, match="only administrator"):
        command("remove_administrator", "ada")
    assert administrators() == ["ada"]


def test_nobody_steps_down_before_their_successor_can_sign_in(world, client_of):
    ada = new_administrator()
    make_administrator(world.manager)
    page = client_of(ada).post(remove_url(ada), follow=True)
    assert "No other administrator has set a password yet" in page.text
    assert administrators() == ["ada", "morgan"]


def test_someone_who_was_just_removed_removes_nobody(world):
    ada, bo, cy = map(new_administrator, ("ada", "bo", "cy"))
    accounts.set_administrator(User.objects.get(pk=ada.pk), False, by=bo)
    with pytest.raises(PermissionDenied):
        accounts.set_administrator(cy, False, by=ada)


def test_removing_oneself_ends_on_ones_own_home_page(world, client_of):
    new_administrator()
    morgan = make_administrator(world.manager)
    page = client_of(morgan).post(remove_url(morgan), follow=True)
    assert (page.status_code, administrators()) == (200, ["ada"])


def test_the_commands_name_whom_they_appoint_and_remove(world, command):
    assert "Morgan (morgan) is an administrator" in command("add_administrator", "MORGAN")
    assert link_works(command("add_administrator", "ada", "--name", "Ada").split()[-1])
    assert "keep their access to Harbor Dispatch" in command("remove_administrator", "morgan")
    assert administrators() == ["ada"]


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["add_administrator", "nobody"], "Use --name"),
        (["add_administrator", "dana", "--name", "Dale"], "taken by Dana"),
        (["remove_administrator", "dana"], "is not an administrator"),
    ],
)
def test_a_command_refuses_a_slip(world, command, arguments, cause):
    with pytest.raises(CommandError, match=cause):
        command(*arguments)
    assert administrators() == []


def test_deactivation_first_says_what_remains(world, successor, client_of):
    morgan = world.manager.user
    accounts.set_state_coordinator(morgan, True, by=None)
    make_member(world.outsider.center, "morgan", Role.REVIEWER)
    create_token(morgan, by=None)
    create_token(morgan, center=world.center, by=None)
    text = client_of(successor).get(member_url("people:deactivate", world.manager)).text
    for sentence in (
        "remain an administrator",
        "remain a state coordinator",
        "access to 1 other center.",
        "1 API token of theirs goes on working",
        "sextant add_administrator",
    ):
        assert sentence in text
    assert "Inland" not in text


def test_deactivation_says_so_when_nothing_remains(world, client_of):
    page = client_of(world.manager).get(member_url("people:deactivate", world.dispatcher))
    assert "Their sign-ins and API tokens stop altogether" in page.text


def test_a_script_that_deactivates_an_administrator_is_told(world, successor, client_of):
    url = member_url("people:set_active", world.manager)
    page = client_of(successor).post(url, {"active": "no"}, follow=True)
    assert "remain an administrator" in page.text
    assert not world.center.members.get(pk=world.manager.pk).is_active


def test_only_an_administrator_ends_both_roles_at_once(world, successor, client_of):
    url, both = member_url("people:deactivate", world.manager), {"as_administrator_too": "on"}
    assert client_of(successor).post(url, both).status_code == 403
    assert world.center.members.get(pk=world.manager.pk).is_active
    make_administrator(successor)
    client_of(successor).post(url, both)
    assert administrators() == ["max"]
    assert not User.objects.get(username="morgan").has_access


def test_deactivating_oneself_ends_on_no_error(world, successor, client_of):
    url = member_url("people:set_active", world.manager)
    assert client_of(world.manager).post(url, {"active": "no"}, follow=True).status_code == 200


def test_a_roster_says_that_someone_who_left_is_still_administrator(world, command, write):
    make_administrator(world.manager)
    roster = write("username,name,status\nmorgan,Morgan,Terminated\n")
    said = command("import_staff", roster, "--center", "harbor")
    assert "Morgan is still active here" in said
    assert "They are also administrator" in said

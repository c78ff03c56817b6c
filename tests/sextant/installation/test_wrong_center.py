"""A center that was added by mistake, or with the wrong manager."""

import pytest
from django.core.management import CommandError
from django.test import Client
from django.urls import reverse

from core.api.services import create_token
from core.audit.models import AuditEntry
from core.errors import Refused
from core.jobs.services import enqueue
from core.people.models import Center, Role, User
from core.people.services.accounts import issue_member_link
from core.people.services.centers import update_center
from qa.sampling.models import Sample
from sextant.installation.managers import name_manager, remove_manager
from sextant.installation.withdrawing import CenterWayBack
from sextant.tasks import sweep
from sextant.upkeep.health import stuck_jobs
from sextant.upkeep.integrity import check_integrity
from tests.accounts import link_works, member_url, new_administrator
from tests.reviewing import signed_may
from tests.world import JUNE, MAY, make_calls, make_member

WITHDRAW = "/installation/centers/harbor/withdraw/"


@pytest.fixture
def way(world, settings, tmp_path):
    settings.MEDIA_ROOT = tmp_path  # it holds the end of the audit log's chain
    return CenterWayBack(world.center, by=new_administrator())


def api(secret, path):
    return Client().get(f"/api/v1/{path}", headers={"Authorization": f"Bearer {secret}"})


def test_the_page_says_what_it_holds_and_restores_it(world, way, client_of):
    signed_may(world)
    ada = client_of(way.by)
    assert "people 7, calls 3, reviews 3, recordings 0, signed reports 1" in ada.get(WITHDRAW).text
    ada.post(WITHDRAW, {"reason": "A test center"})
    assert WITHDRAW in ada.get("/installation/").text
    assert "Harbor" not in client_of(world.coordinator).get(reverse("state:reports")).text
    assert check_integrity().problems == []
    ada.post(WITHDRAW, {"restore": ""})
    assert client_of(world.manager).get("/centers/harbor/people/").status_code == 200


def test_someone_with_no_other_center_is_shut_out(world, way, client_of):
    client, secret = client_of(world.manager), create_token(world.manager.user, by=None)
    link = issue_member_link(world.dispatcher, by=world.manager)
    way.withdraw("A test center")
    assert client.get("/centers/harbor/people/").url.startswith("/sign-in/")
    assert api(secret, "centers/").status_code == 401
    way.restore()
    assert not link_works(link)
    assert api(secret, "centers/harbor/people/").status_code == 200


def test_someone_with_another_center_sees_only_that(world, way, client_of):
    update_center(world.center, requires_two_step=True, by=None)
    make_member(world.outsider.center, "riley", Role.REVIEWER)
    way.withdraw("A test center")
    client, secret = client_of(world.reviewer), create_token(world.reviewer.user, by=None)
    home = client.get("/", follow=True)
    assert home.request["PATH_INFO"] == "/centers/inland/queue/"
    assert "Harbor" not in home.text + client.get(reverse("signin:account")).text
    assert client.get("/centers/harbor/queue/").status_code == 404
    assert [each["slug"] for each in api(secret, "centers/").json()] == ["inland"]
    assert api(secret, "centers/harbor/people/").status_code == 404


def test_commands_and_the_sweep_leave_it_alone(world, way, command, clock):
    make_calls(world.center, MAY, 31, world.dispatcher)
    make_calls(world.center, JUNE, 1, world.dispatcher)
    enqueue("anything", world.center)
    way.withdraw("A test center")
    with pytest.raises(CommandError, match="Restore it under Installation"):
        command("export_calls", "--center", "harbor")
    clock.shift(3600)
    sweep()
    assert not Sample.objects.exists()
    assert not stuck_jobs().exists()
    way.restore()
    sweep()
    assert Sample.objects.filter(month=MAY).exists()


def test_an_unused_center_gives_up_its_names(world, way, command):
    way.withdraw("Wrong time zone")
    command("create_center", "harbor", "--name", "Harbor Dispatch", "--timezone", "UTC")
    assert Center.objects.get(slug="harbor").timezone == "UTC"
    with pytest.raises(Refused, match="Rename or withdraw that one first"):
        way.restore()


def test_a_center_with_calls_keeps_its_short_name(world, way, command, client_of):
    make_calls(world.center, MAY, 1)
    way.withdraw("A test center")
    with pytest.raises(CommandError, match="Restore it under Installation, or choose another"):
        command("create_center", "harbor", "--name", "Harbor", "--timezone", "UTC")
    data = {"center_name": "Harbor", "timezone": "UTC", "name": "Uma", "username": "uma"}
    client_of(way.by).post(reverse("installation:add_center"), data)
    assert Center.objects.get(name="Harbor").slug == "harbor-2"


def test_an_administrator_replaces_the_wrong_manager(world, client_of):
    ada, remove = new_administrator(), member_url("installation:remove_manager", world.manager)
    client = client_of(ada)
    assert "Name another one first" in client.post(remove, follow=True).text
    url = reverse("installation:center", args=["harbor"])
    assert link_works(client.post(url, {"name": "Uma", "username": "uma"}).context["link"])
    client.post(remove)
    center = Center.objects.get(slug="harbor")
    assert [*map(str, center.managers()), str(center.designated_manager)] == ["Uma", "Uma"]
    assert not User.objects.get(username="morgan").has_access
    assert AuditEntry.objects.get(action="member.removed_as_manager").actor == ada
    assert "is not a QA manager" in client.post(remove, follow=True).text


def test_a_member_becomes_manager_on_purpose_and_can_go_back_to_their_old_role(world):
    center, dana = world.center, {"username": "dana", "name": "Dale", "by": None}
    with pytest.raises(Refused, match="taken by Dana"):
        name_manager(center, **dana)
    manager = name_manager(center, **dana, account=world.dispatcher.user)
    assert (manager.roles, manager.cad_id) == ({Role.DISPATCHER, Role.QA_MANAGER}, "D1")
    name_manager(center, username="morgan", name="", account=world.manager.user, by=None)
    remove_manager(manager, keeps_other_roles=True, by=None)
    assert center.members.active().get(pk=manager.pk).roles == {Role.DISPATCHER}


def test_a_withdrawn_center_gets_no_manager_from_a_stale_page(world, way):
    stale = Center.objects.get(slug="harbor")
    way.withdraw("A test center")
    with pytest.raises(Refused, match="Restore it first"):
        name_manager(stale, username="uma", name="Uma", by=way.by)

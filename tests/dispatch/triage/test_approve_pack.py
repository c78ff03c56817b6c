import re

import pytest
from django.core.exceptions import PermissionDenied
from django.urls import reverse

from core.errors import Refused
from core.people.services.centers import set_in_maine, update_center
from dispatch.triage.models import PackVersion
from dispatch.triage.services import taking
from dispatch.triage.services.packs import add_version, approve, versions_of, withdraw_approval
from tests.console import approved_pack, live_call
from tests.triage import small_pack


@pytest.fixture
def version(world):
    return versions_of(world.center).get()


def real_call(world, **options):
    return taking.start_call(world.center, is_practice=False, by=world.dispatcher, **options)


def test_a_version_is_for_practice_only_until_it_is_approved(world, version, client_of):
    with pytest.raises(Refused, match="practice only"):
        real_call(world)
    assert taking.start_call(world.center, is_practice=True, by=world.reviewer).is_practice
    page = client_of(world.dispatcher).get(version.get_absolute_url()).text
    assert "model-written" in page and "not approved in Maine" in page and "Practice only" in page


def test_in_maine_only_the_state_medical_director_approves(world, version):
    for user in (world.director.user, world.manager.user, world.coordinator):
        with pytest.raises(PermissionDenied):
            approve(version, by=user)
    approve(version, by=world.state_director)
    assert real_call(world).pack_version == version
    assert PackVersion.objects.live(world.outsider.center) is None


def test_elsewhere_only_the_centers_own_director_does(world, version):
    set_in_maine(world.center, False, by=None)
    for user in (world.state_director, world.manager.user, world.outsider.user):
        with pytest.raises(PermissionDenied):
            approve(version, by=user)
    approve(version, by=world.director.user)
    assert PackVersion.objects.live(world.center) == version


def test_a_directors_own_approval_does_not_hold_once_the_center_is_in_maine(world, version):
    set_in_maine(world.center, False, by=None)
    approve(version, by=world.director.user)
    with pytest.raises(PermissionDenied):
        set_in_maine(world.center, True, by=world.manager.user)
    set_in_maine(world.center, True, by=None)
    assert PackVersion.objects.live(world.center) is None


def test_a_new_version_needs_its_own_approval_and_a_call_keeps_the_one_it_began_with(world):
    begun = live_call(world)
    mine = add_version(world.center, small_pack(), by=world.manager)
    assert real_call(world).pack_version.name == "belgium"
    with pytest.raises(Refused, match="practice only"):
        real_call(world, version=mine)
    approve(mine, by=world.state_director)
    assert real_call(world).pack_version == mine
    taking.answer(begun, "protocols", "011", by=world.dispatcher)

    withdraw_approval(mine, "A wrong level", by=world.state_director)
    assert real_call(world).pack_version.name == "belgium"
    withdraw_approval(approved_pack(world), "Not after all", by=world.state_director)
    with pytest.raises(Refused):
        real_call(world)


def test_the_page_draws_every_tree_lists_what_is_uncertain_and_takes_the_approval(
    world, version, client_of
):
    update_center(world.center, uses_console=True, by=None)
    client, url = client_of(world.state_director), reverse("authority:pack", args=[version.uuid])
    assert url in client.get("/", follow=True).text
    page = client.get(url).text
    assert page.count("Its questions, notes and advice") == 57
    assert "Exactly 12 is read as not fully conscious" in page
    assert "Le score 12 est lu" in client.get(url, {"language": "fr"}).text

    assert "Tick the box" in client.post(url, {"action": "approve"}).text
    assert PackVersion.objects.live(world.center) is None
    client.post(url, {"action": "approve", "has_checked": "on", "statement": "<i>Read</i>"})
    assert "&lt;i&gt;Read" in client_of(world.manager).get(version.get_absolute_url()).text
    assert (
        world.dispatcher.notices.get().text
        == "belgium 4.0.1 is approved, and real calls now use it."
    )


def test_every_protocol_and_script_has_a_page(world, version, client_of):
    client, pack = client_of(world.dispatcher), version.pack
    pages = [f"protocol/{each.id}/" for each in pack.rulebooks]
    pages += [f"script/{name}/" for name in pack.scripts | pack.switched_off]
    statuses = {client.get(version.get_absolute_url() + page).status_code for page in pages}
    assert statuses == {200}


@pytest.mark.parametrize(
    "entry, setting", [("Call-taking", "uses_console"), ("Board", "uses_board")]
)
def test_console_and_board_are_in_the_menu_only_where_they_are_used(
    world, client_of, entry, setting
):
    def has_entry():
        page = client_of(world.dispatcher).get("/", follow=True).text
        return re.search(rf">\s*{entry}\s*<", page)

    assert not has_entry()
    update_center(world.center, by=world.manager, **{setting: True})
    assert has_entry()

import pytest
from django.core.management import CommandError
from django.test import Client
from django.urls import reverse

from core.people.directory import People
from core.people.models import Role, User
from core.people.services.accounts import change_username
from qa.sampling.records import replays, urn_of
from qa.sampling.services.draws import draw
from tests.accounts import member_url, new_administrator
from tests.pages import PASSWORD
from tests.world import MAY, make_calls, make_member


@pytest.fixture
def ann(world):
    member = make_member(world.center, "aory", Role.DISPATCHER, name="Ann Roy")
    member.user.set_password(PASSWORD)
    member.user.save()
    return member


def signs_in(username):
    data = {"username": username, "password": PASSWORD}
    return Client().post(reverse("accounts:sign_in"), data).status_code == 302


def test_someone_locked_out_under_the_right_spelling_signs_in_once_it_is_theirs(
    world, ann, client_of
):
    assert not any(signs_in("aroy") for _try in range(6))
    client_of(world.manager).post(member_url("people:username", ann), {"username": "ARoy"})
    assert (signs_in("aroy"), signs_in("aory")) == (True, False)


@pytest.mark.parametrize(("wanted", "cause"), [("DANA", "is taken"), ("a roy", "only letters")])
def test_a_taken_or_impossible_username_is_refused(ann, command, wanted, cause):
    with pytest.raises(CommandError, match=cause):
        command("change_username", "aory", wanted)
    assert signs_in("aory")


def test_a_shared_account_is_the_administrators_to_correct(world, ann, client_of):
    make_member(world.outsider.center, "aory", Role.REVIEWER)
    page = client_of(world.manager).post(member_url("people:username", ann), {"username": "aroy"})
    assert "only the Sextant administrator" in page.text
    ada = client_of(new_administrator())
    url = ada.post(reverse("installation:choose_account"), {"username": "aory"}).url
    ada.post(url, {"username": "aroy", "name": "Ann  M Roy", "email": "ann@example.org"})
    assert User.objects.get(pk=ann.user_id).label == "Ann M Roy (aroy)"
    stale = ada.post(reverse("installation:password_link"), {"username": "aory"}, follow=True)
    assert "Nobody has the username" in stale.text


def test_files_with_the_old_username_still_find_them(world, ann, command, write):
    change_username(ann, "aroy", by=world.manager)
    roster = write("username,name,role\naory,Ann Roy,dispatcher\n")
    said = command("import_staff", roster, "--center", "harbor")
    assert "0 added, 0 updated, 1 unchanged" in said
    assert "has been changed to “aroy”" in said
    assert People(world.center).find("aory") == ann


def test_the_old_username_can_pass_to_someone_new(world, ann, command, write):
    change_username(ann, "aroy", by=world.manager)
    command(
        "import_staff", write("username,name,role\naory,Al Ory,dispatcher\n"), "--center", "harbor"
    )
    assert str(People(world.center).find("aory")) == "Al Ory"


def test_a_draw_that_spelled_the_old_username_replays_and_keeps_them_one_group(world, ann):
    make_calls(world.center, MAY, 3, ann, days=[1])
    draw(world.center, MAY, close=True, by=None)
    change_username(ann, "aroy", by=world.manager)
    make_calls(world.center, MAY, 2, ann, days=[2])
    sample = draw(world.center, MAY, close=True, by=None)
    assert {entry["dispatcher"] for entry in sample.draws.first().frame} == {"aory"}
    assert list(urn_of(sample).frame.values()) == ["aroy"] * 5
    assert replays(sample)

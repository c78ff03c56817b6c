import pytest
from django.core.management import CommandError
from django.urls import reverse

from core.people.models import Center, Role, User
from sextant.installation import setup
from tests.world import make_member

ANSWERS = {
    "center_name": "Bayside 9-1-1",
    "timezone": "America/New_York",
    "name": "Morgan",
    "username": "morgan",
    "password": "three quiet harbors",
    "password_again": "three quiet harbors",
}


def test_the_link_makes_the_center_and_its_manager_and_works_once(db, client):
    page = client.post(setup.link(), ANSWERS, follow=True)
    center = Center.objects.get()
    assert (center.slug, center.designated_manager.user.is_administrator) == ("bayside-9-1-1", True)
    assert "Steps to your first draw" in page.text
    again = client.get(setup.link())
    assert (again.status_code, "Sextant is set up" in again.text) == (404, True)


def test_a_guessed_link_does_not_work(db, client):
    assert client.post(reverse("installation:setup", args=["0" * 32]), ANSWERS).status_code == 404


@pytest.mark.parametrize(
    "wrong", [{"password_again": "other"}, {"password": "short"}, {"username": "a b"}]
)
def test_a_mistake_is_shown_and_creates_nothing(db, client, wrong):
    page = client.post(setup.link(), ANSWERS | wrong)
    assert list(page.context["form"].errors) == list(wrong)
    assert not Center.objects.exists()


def test_the_checklist_suggests_an_outside_reviewer_to_a_lone_edq_who_takes_calls(db, client):
    answers = ANSWERS | {"takes_calls": "on", "edq_expires": "2099-01-01"}
    page = client.post(setup.link(), answers, follow=True)
    assert "Add an outside reviewer" in page.text
    make_member(Center.objects.get(), "quinn", Role.REVIEWER)
    assert "Add an outside reviewer" not in client.get("/", follow=True).text


def test_a_center_made_on_the_command_line_can_be_the_one_that_is_set_up(world, client):
    client.post(setup.link(), ANSWERS | {"center_name": "Harbor Dispatch"})
    assert Center.objects.count() == 2
    assert User.objects.get(is_administrator=True) == world.manager.user


def test_the_administrator_adds_a_center_and_a_coordinator(db, client):
    client.post(setup.link(), ANSWERS)
    second = {
        "center_name": "Upland",
        "timezone": "America/Chicago",
        "name": "Uma",
        "username": "uma",
    }
    assert "/password/" in client.post(reverse("installation:add_center"), second).context["link"]
    assert str(Center.objects.get(slug="upland").designated_manager) == "Uma"
    assert client.get("/centers/upland/").status_code == 404

    client.post(reverse("installation:add_coordinator"), {"name": "Casey", "username": "casey"})
    casey = User.objects.get(is_state_coordinator=True)
    client.post(reverse("installation:remove_coordinator", args=[casey.uuid]))
    assert not User.objects.filter(is_state_coordinator=True).exists()


def test_the_command_prints_the_link_until_it_is_used(db, client, command):
    assert client.post(command("setup_link").strip(), ANSWERS).status_code == 302
    with pytest.raises(CommandError, match="is set up"):
        command("setup_link")

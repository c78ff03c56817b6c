"""Case and spacing make no second center, and no second shift."""

import pytest
from django.core.management import CommandError
from django.urls import reverse

from core.people.models import Center, Shift
from core.people.services.centers import shift_named
from sextant.installation import setup
from tests.accounts import SET_UP, new_administrator

SPELLINGS = ["harbor dispatch", "HARBOR  DISPATCH", "HarborDispatch", "Harbor\u00a0Dispatch"]


def settings_with(client, center, name):
    url = reverse("people:settings", args=[center.slug])
    data = {field.name: field.value() for field in client.get(url).context["form"]}
    return client.post(url, data | {"name": name})


@pytest.mark.parametrize("name", SPELLINGS)
def test_the_page_refuses_beside_the_centers_name(world, client_of, name):
    data = {"center_name": name, "timezone": "UTC", "name": "Uma", "username": "uma"}
    page = client_of(new_administrator()).post(reverse("installation:add_center"), data)
    assert page.context["form"].errors == {
        "center_name": ["A center called “Harbor Dispatch” already exists."]
    }


@pytest.mark.parametrize("name", SPELLINGS)
def test_the_command_refuses(world, command, name):
    with pytest.raises(CommandError, match="“Harbor Dispatch” already exists"):
        command("create_center", "h2", "--name", name, "--timezone", "UTC")


@pytest.mark.parametrize("name", SPELLINGS)
def test_set_up_joins_the_center(world, client, name):
    client.post(setup.link(), SET_UP | {"center_name": name})
    assert (setup.is_needed(), Center.objects.count()) == (False, 2)


def test_settings_refuse_anothers_name_and_tidy_ones_own(world, client_of):
    client = client_of(world.manager)
    assert "already exists" in settings_with(client, world.center, "INLAND  dispatch").text
    settings_with(client, world.center, "HARBOR   Dispatch")
    assert Center.objects.get(slug="harbor").name == "HARBOR Dispatch"


def test_spacing_makes_no_second_shift(world, client_of):
    first = shift_named(world.center, "Team  1", by=None)
    assert shift_named(world.center, "TEAM1", by=None) == first
    assert first.name == "Team 1"
    url = reverse("people:add_shift", args=["harbor"])
    assert "already a shift" in client_of(world.manager).post(url, {"name": "team1"}).text


def test_two_shifts_that_already_differ_only_by_spacing_stay_apart(world):
    both = [Shift.objects.create(center=world.center, name=name) for name in ("A 1", "A1")]
    assert [shift_named(world.center, name, by=None) for name in ("a 1", "a1")] == both

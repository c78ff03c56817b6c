from datetime import timedelta

from django.urls import reverse

from dispatch.calls.models import Call
from dispatch.calls.timeline import timeline
from tests.world import APRIL, MAY, make_calls


def test_each_role_sees_its_own_part_of_the_calls(world):
    [day] = make_calls(world.center, MAY, 1, world.dispatcher)
    [night] = make_calls(world.center, MAY, 1, world.night_dispatcher, is_drawn=True)

    def seen_by(member):
        return set(Call.objects.visible_to(member))

    assert seen_by(world.manager) == seen_by(world.director) == {day, night}
    assert seen_by(world.dispatcher) == seen_by(world.supervisor) == {day}
    assert seen_by(world.reviewer) == {night}
    assert seen_by(world.liaison) == seen_by(world.outsider) == set()


def test_the_list_filters_by_month_and_names_a_call_by_its_determinant(world, client_of):
    make_calls(world.center, APRIL, 1)
    make_calls(world.center, MAY, 1, complaint="", determinant="10-D-2")
    page = client_of(world.manager).get(
        reverse("calls:list", args=["harbor"]), {"month": "2026-05"}
    )
    assert "Chest pain" in page.text
    assert "Falls" not in page.text


def test_the_timeline_puts_all_units_in_order(world):
    [call] = make_calls(world.center, MAY, 1)
    call.responses.create(unit="M1", on_scene=call.received + timedelta(minutes=9))
    call.responses.create(unit="E2", on_scene=call.received + timedelta(minutes=4))
    events = [(event.unit, event.elapsed.seconds) for event in timeline(call)]
    assert events == [("", 0), ("E2", 240), ("M1", 540)]

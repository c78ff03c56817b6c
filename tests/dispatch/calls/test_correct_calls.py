import pytest
from django.core.exceptions import PermissionDenied

from core.errors import Refused
from core.people.services.cad_ids import cad_id_for, identify
from dispatch.calls.models import Call, Exclusion
from dispatch.calls.services import name_dispatcher, set_emd_call_types, set_exclusion
from tests.world import APRIL, MAY, make_calls


def test_a_named_dispatcher_brings_their_shift(world):
    [call] = make_calls(world.center, MAY, 1)
    name_dispatcher(call, world.night_dispatcher, by=world.manager)
    assert Call.objects.get().shift.name == "Night"


def test_a_reviewer_names_the_dispatcher_of_drawn_calls_only(world):
    [call] = make_calls(world.center, MAY, 1)
    with pytest.raises(PermissionDenied):
        name_dispatcher(call, world.dispatcher, by=world.reviewer)


def test_nobody_gives_away_their_own_call(world):
    [call] = make_calls(world.center, MAY, 1, world.manager)
    with pytest.raises(Refused, match="recorded as yours"):
        name_dispatcher(call, world.dispatcher, by=world.manager)


def test_a_call_can_be_excluded_and_put_back(world):
    [call] = make_calls(world.center, MAY, 1)
    set_exclusion(call, Exclusion.TEST, by=world.manager)
    assert not Call.objects.emd().exists()
    set_exclusion(call, None, by=world.manager)
    assert Call.objects.emd().exists()


def test_a_drawn_call_is_not_excluded_unawares(world):
    [call] = make_calls(world.center, MAY, 1, is_drawn=True)
    with pytest.raises(Refused, match="has been drawn"):
        set_exclusion(call, Exclusion.TEST, by=world.manager)


def test_call_types_apply_from_the_month_named(world):
    earlier = make_calls(world.center, APRIL, 1)
    make_calls(world.center, MAY, 1)
    set_emd_call_types(world.center, {"Falls": False}, since=MAY, by=world.manager)
    assert set(Call.objects.emd()) == set(earlier)


def test_an_identified_cad_id_takes_its_calls_along(world):
    make_calls(world.center, MAY, 1, cad_id="X9")
    make_calls(world.center, MAY, 1, cad_id="AUTO")
    identify(cad_id_for(world.center, "X9"), member=world.dispatcher, by=None)
    identify(cad_id_for(world.center, "AUTO"), is_system_account=True, by=None)
    assert Call.objects.emd().get().dispatcher == world.dispatcher

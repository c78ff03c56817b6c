from collections import Counter
from datetime import date, timedelta

import pytest
from django.urls import reverse
from hypothesis import given
from hypothesis import strategies as st

from core.errors import Refused
from core.people.models import Role
from core.people.services.members import set_active
from dispatch.calls.services import name_dispatcher
from qa.sampling.services.assignment import assign_open_cases, reassign
from qa.sampling.services.draws import draw
from qa.sampling.workload import spread
from tests.reviewing import closed_may
from tests.world import MAY, make_calls, make_member


def loads(world):
    return Counter(world.center.cases.values_list("reviewer__user__username", flat=True))


@given(
    st.lists(st.sampled_from([None, 1, 2, 8, 9]), max_size=60),
    st.sets(st.integers(1, 4), min_size=2),
)
def test_every_case_is_dealt_and_none_to_its_own_dispatcher(dispatchers, reviewers):
    dealt = spread(dict(enumerate(dispatchers)), dict.fromkeys(reviewers, 0))
    assert len(dealt) == len(dispatchers)
    assert all(dispatchers[case] != reviewer for case, reviewer in dealt.items())


def test_cases_are_spread_evenly_over_certified_reviewers_only(world):
    make_member(world.center, "robin", Role.REVIEWER)
    make_member(world.center, "lapsed", Role.REVIEWER, edq_expires=date(2026, 6, 9))
    make_member(world.center, "lastday", Role.REVIEWER, edq_expires=date(2026, 6, 10))
    closed_may(world, 30)
    assert loads(world) == {"riley": 10, "robin": 10, "lastday": 10}


def test_a_reviewer_who_takes_calls_still_gets_an_even_load(world):
    both = make_member(world.center, "robin", Role.REVIEWER, Role.DISPATCHER)
    make_calls(world.center, MAY, 10, both)
    closed_may(world, 10)
    assert loads(world) == {"riley": 10, "robin": 10}
    assert not both.cases.filter(call__dispatcher=both).exists()


def test_a_new_reviewer_takes_a_part_of_the_untouched_cases(world):
    cases = closed_may(world, 10)
    reassign(cases[:6], world.reviewer, by=world.manager)
    make_member(world.center, "robin", Role.REVIEWER)
    assert loads(world) == {"riley": 6, "robin": 4}


def test_cases_move_on_when_a_certificate_lapses(world, clock):
    make_member(world.center, "robin", Role.REVIEWER, edq_expires=date(2026, 6, 10))
    closed_may(world, 4)
    clock.shift(timedelta(days=1))
    assign_open_cases(world.center)
    assert loads(world) == {"riley": 4}


def test_cases_wait_unassigned_when_the_only_reviewer_leaves(world):
    closed_may(world, 4)
    set_active(world.reviewer, False, by=world.manager)
    assert loads(world) == {None: 4}


def test_a_call_that_turns_out_to_be_the_reviewers_own_is_handed_on(world):
    robin = make_member(world.center, "robin", Role.REVIEWER)
    make_calls(world.center, MAY, 2)
    case = draw(world.center, MAY, close=True, by=None).cases.get(reviewer=robin)
    name_dispatcher(case.call, robin, by=robin)
    assert loads(world) == {"riley": 2}


def test_the_manager_moves_the_ticked_cases(world, client_of):
    robin = make_member(world.center, "robin", Role.REVIEWER)
    cases = closed_may(world, 4)
    data = {"selected": [case.uuid for case in cases], "reviewer": robin.uuid}
    client_of(world.manager).post(reverse("sampling:reassign", args=["harbor"]), data)
    assert loads(world) == {"robin": 4}


def test_nobody_is_given_their_own_call_and_then_none_of_the_cases_move(world):
    both = make_member(world.center, "robin", Role.REVIEWER, Role.DISPATCHER)
    make_calls(world.center, MAY, 1, both, days=[31])
    cases = closed_may(world, 3)
    before = loads(world)
    with pytest.raises(Refused, match="nobody reviews their own call"):
        reassign(cases, both, by=world.manager)
    assert loads(world) == before


def test_a_reviewer_from_another_center_cannot_be_given_a_case(world):
    with pytest.raises(Refused, match="not a reviewer"):
        reassign(closed_may(world), world.outsider, by=world.manager)

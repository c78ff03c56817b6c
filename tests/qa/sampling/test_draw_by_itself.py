from datetime import date, timedelta

import pytest

from qa.sampling.services.draws import draw_what_is_due
from tests.world import APRIL, JUNE, MAY, make_calls


def kinds(center, month):
    draw_what_is_due(center)
    draws = center.samples.filter(month=month).order_by("draws__number")
    return list(draws.values_list("draws__kind", flat=True))


def test_new_calls_are_drawn_from_once_a_day(world, clock):
    make_calls(world.center, JUNE, 90, world.dispatcher, days=range(1, 10))
    assert kinds(world.center, JUNE) == ["weekly"]
    make_calls(world.center, JUNE, 10, world.dispatcher, days=[10])
    clock.shift(timedelta(hours=11))
    assert kinds(world.center, JUNE) == ["weekly"]
    clock.shift(timedelta(hours=2))
    assert kinds(world.center, JUNE) == ["weekly", "weekly"]


def test_the_first_draw_waits_for_a_week_of_calls(world):
    make_calls(world.center, JUNE, 6, world.dispatcher, days=range(1, 7))
    assert kinds(world.center, JUNE) == []


def test_a_month_closes_once_every_day_has_calls_and_a_later_one_has_come(world):
    make_calls(world.center, MAY, 310, world.dispatcher)
    assert kinds(world.center, MAY) == []
    make_calls(world.center, JUNE, 1, world.dispatcher)
    assert kinds(world.center, MAY) == ["closing"]
    assert kinds(world.center, MAY) == ["closing"]
    assert world.center.cases.filter(sample__month=MAY).count() == 100  # June may have a pick too


def test_a_month_with_a_day_missing_waits_for_the_manager(world):
    make_calls(world.center, MAY, 300, world.dispatcher, days=range(1, 31))
    make_calls(world.center, JUNE, 1, world.dispatcher)
    assert kinds(world.center, MAY) == []


@pytest.mark.parametrize("day", [date(2099, 1, 1), date(2026, 6, 25)])
def test_a_call_dated_in_the_future_closes_no_month(world, day):
    make_calls(world.center, MAY, 31, world.dispatcher)
    make_calls(world.center, day.replace(day=1), 1, world.dispatcher, days=[day.day])
    assert kinds(world.center, MAY) == []


def test_a_month_with_no_calls_does_not_close(world):
    make_calls(world.center, JUNE, 1, world.dispatcher)
    assert kinds(world.center, MAY) == []


def test_late_calls_are_drawn_from_at_once(world):
    make_calls(world.center, MAY, 31, world.dispatcher)
    make_calls(world.center, JUNE, 1, world.dispatcher)
    assert kinds(world.center, MAY) == ["closing"]
    make_calls(world.center, MAY, 1, world.dispatcher)
    assert kinds(world.center, MAY) == ["closing", "late"]


def test_history_from_before_the_first_qa_month_makes_no_backlog(world):
    make_calls(world.center, APRIL, 60, world.dispatcher)
    make_calls(world.center, MAY, 1, world.dispatcher)
    assert kinds(world.center, APRIL) == []

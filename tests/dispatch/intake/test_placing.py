from datetime import UTC, date, datetime, time, timedelta
from itertools import accumulate
from zoneinfo import ZoneInfo

import pytest
from hypothesis import given
from hypothesis import strategies as st

from dispatch.calls.models import Flag
from dispatch.intake import placing

MAINE = ZoneInfo("America/New_York")
PLAIN_DAY, CLOCKS_FORWARD, CLOCKS_BACK = date(2026, 5, 1), date(2026, 3, 8), date(2026, 11, 1)


def placed(day, clocks):
    """Each time as day and hour in UTC, and the flags by position."""
    events = dict(enumerate(map(time.fromisoformat, clocks.split())))
    times, flags = placing.place(events, day, MAINE)
    return [f"{moment:%d %H:%M}" for moment in times.values()], flags


@pytest.mark.parametrize(
    ("day", "clocks", "expected", "flags"),
    [
        (PLAIN_DAY, "23:55 00:05", ["02 03:55", "02 04:05"], {}),
        (PLAIN_DAY, "10:00 09:59 10:10", ["01 14:00", "01 13:59", "01 14:10"], {}),
        (PLAIN_DAY, "00:01 23:59", ["01 04:01", "01 03:59"], {}),
        (PLAIN_DAY, "00:30 23:00", ["01 04:30", "02 03:00"], {}),
        (PLAIN_DAY, "10:00 04:00 10:30", ["01 14:00", "02 08:00", "01 14:30"], {1: "unsure_day"}),
        (CLOCKS_BACK, "01:50 01:05", ["01 05:50", "01 06:05"], {}),
        (CLOCKS_BACK, "01:30", ["01 05:30"], {0: "ambiguous"}),
        (CLOCKS_BACK, "01:55 02:05", ["01 06:55", "01 07:05"], {0: "ambiguous"}),
        (CLOCKS_FORWARD, "01:55 02:05", ["08 06:55", "08 07:05"], {1: "nonexistent"}),
    ],
)
def test_times_of_day_are_placed_by_their_order(day, clocks, expected, flags):
    assert placed(day, clocks) == (expected, flags)


@given(
    st.sampled_from([PLAIN_DAY, CLOCKS_FORWARD, CLOCKS_BACK]),
    st.integers(0, 600),
    st.lists(st.integers(0, 50), max_size=8),
)
def test_a_time_that_is_not_flagged_is_the_true_one(day, start, steps):
    midnight = datetime.combine(day, time(), UTC)
    true = dict(enumerate(midnight + timedelta(minutes=m) for m in accumulate([start, *steps])))
    clocks = {name: at.astimezone(MAINE).time().replace(fold=0) for name, at in true.items()}

    times, flags = placing.place(clocks, true[0].astimezone(MAINE).date(), MAINE)

    assert all(times[name] == true[name] for name in true.keys() - flags.keys())
    assert day != PLAIN_DAY or not flags


def test_every_flag_has_a_label():
    flags = {placing.AMBIGUOUS, placing.NONEXISTENT, placing.UNSURE_DAY, placing.OUT_OF_ORDER}
    assert flags <= set(Flag.values)

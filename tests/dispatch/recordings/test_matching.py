from datetime import date, datetime
from zoneinfo import ZoneInfo

import pytest

from dispatch.recordings.matching import Candidate, clues_in, match
from dispatch.recordings.names import spellings

MAINE = ZoneInfo("America/New_York")
RECEIVED = [
    ("26-000123", "2026-05-04 10:00:00"),
    ("4711", "2026-05-04 14:30:20"),
    ("10", "2026-05-05 09:00:00"),
    ("11", "2026-05-05 09:01:00"),
    ("5000", "2025-05-06 08:00:00"),
    ("5000", "2026-05-06 08:00:00"),
    ("9000", "2025-06-09 08:00:00"),
    ("20260507-0042", "2026-05-07 16:00:00"),
]
MOMENTS = [(n, datetime.fromisoformat(t).replace(tzinfo=MAINE)) for n, t in RECEIVED]
CALLS = [Candidate(index, n, t.date(), t) for index, (n, t) in enumerate(MOMENTS)]


def matched(name, tagged_at=None):
    clues = clues_in(name, tagged_at, date(2026, 6, 10), MAINE)
    found = match(clues, CALLS)
    if not found:
        return None
    call = CALLS[found.call_id]
    assert found.basis == "time" or call.number in spellings(clues.name)
    return f"{call.number} of {call.day.year}"


@pytest.mark.parametrize(
    ("name", "call"),
    [
        ("26-000123.wav", "26-000123 of 2026"),
        ("ch2_26_123.wav", "26-000123 of 2026"),
        ("26000123 (2).wav", "26-000123 of 2026"),
        ("call 004711.mp3", "4711 of 2026"),
        ("10.wav", "10 of 2026"),
        ("5000_2025-05-06.wav", "5000 of 2025"),
        ("20260507-0042.wav", "20260507-0042 of 2026"),
        ("ch10_20260504_143005.wav", "4711 of 2026"),
        ("5-4-2026 2.30.05 PM.wav", "4711 of 2026"),
        ("20260504T183005Z.wav", "4711 of 2026"),
    ],
)
def test_a_name_that_fits_one_call_is_matched(name, call):
    assert matched(name) == call


@pytest.mark.parametrize(
    "name",
    [
        pytest.param("147110.wav", id="part of a longer number"),
        pytest.param("Track 10.wav", id="a track"),
        pytest.param("REC_0010.wav", id="a counter"),
        pytest.param("2026-05-10.wav", id="part of a date"),
        pytest.param("5000.wav", id="a number of two years"),
        pytest.param("9000.wav", id="a number that may have come round"),
        pytest.param("4711_2025-05-04.wav", id="another year's call"),
        pytest.param("4711 26-000123.wav", id="two numbers"),
        pytest.param("20260505_090030.wav", id="two calls at that time"),
        pytest.param("4712_20260504_143005.wav", id="a call not imported yet"),
    ],
)
def test_any_doubt_leaves_it_unmatched(name):
    assert matched(name) is None


def test_a_tag_without_a_zone_is_read_in_the_centers():
    assert matched("export.wav", datetime(2026, 5, 4, 14, 30)) == "4711 of 2026"

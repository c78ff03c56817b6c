import hashlib
import hmac
import math
from collections import Counter
from fractions import Fraction
from random import Random

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from qa.sampling.allocation import Target, Urn, quotas, rank, weekly_threshold

seeds = st.binary(min_size=32, max_size=32)


def rank_of(seed, call):
    return hmac.new(seed, call.encode("utf-8"), hashlib.sha256).hexdigest()


def uneven_frame(rng, volume, dispatchers):
    names = [f"D{n}" for n in range(dispatchers)]
    weights = [rng.random() ** 3 + 0.01 for _ in names]
    return {f"26-{n}": who for n, who in enumerate(rng.choices(names, weights, k=volume))}


def calls_by_rank(urn, dispatcher):
    own = [call for call, who in urn.frame.items() if who == dispatcher]
    return sorted(own, key=lambda call: rank_of(urn.seed, call))


def test_a_rank_is_the_hmac_of_the_call_number():
    # RFC 4231, test case 2
    expected = "5bdcc146bf60754e6a042426089575c75a003f089d2739839dec58b964ec3843"
    assert rank(b"Jefe", "what do ya want for nothing?") == int(expected, 16)


@pytest.mark.parametrize("dispatchers", [1, 7, 60])
@pytest.mark.parametrize("volume", [0, 1, 99, 100, 101, 3000])
@settings(max_examples=12)
@given(seed=seeds)
def test_the_closing_draw_keeps_every_rule(volume, dispatchers, seed):
    urn = Urn(seed, uneven_frame(Random(seed), volume, dispatchers))
    picks = urn.closing_picks(Target().at(volume))

    calls = Counter(urn.frame.values())
    picked = Counter(urn.frame[call] for call in picks)
    floors = {who: min(count, 2) for who, count in calls.items()}
    assert len(picks) == max(min(volume, 100), sum(floors.values()))
    for who in calls:
        assert picked[who] >= floors[who]
        assert set(calls_by_rank(urn, who)[: picked[who]]) <= picks

    # Proportional: one sampling rate puts everyone within a call of their share or on the floor.
    above = [who for who in calls if picked[who] > floors[who]]
    if above:
        lowest_rate = max(Fraction(picked[who] - 1, calls[who]) for who in above)
        highest_rate = min(Fraction(picked[who] + 1, calls[who]) for who in calls)
        assert lowest_rate < highest_rate


@settings(max_examples=40)
@given(seed=seeds, cuts=st.lists(st.integers(0, 400), max_size=4), threshold=st.floats(0, 0.3))
def test_weekly_draws_never_take_a_call_out_of_the_closing_sample(seed, cuts, threshold):
    frame = list(uneven_frame(Random(seed), 400, 9).items())
    urn = Urn(seed)
    for cut in sorted(cuts):
        urn.frame = dict(frame[:cut])
        urn.picked |= urn.weekly_picks(threshold)
    early = {call for call in urn.frame if int(rank_of(seed, call), 16) / 2**256 < threshold}
    assert urn.picked == early

    urn.frame = dict(frame)
    urn.picked |= urn.closing_picks(100)
    assert urn.picked == early | Urn(seed, dict(frame)).closing_picks(100)
    assert urn.closing_picks(100) == set()


def ranks(**counts):
    return {
        who: list(range(n * 1000, n * 1000 + calls))
        for n, (who, calls) in enumerate(counts.items())
    }


def test_the_largest_remainders_get_the_spare_places():
    # 100 over 600 calls: 50.83, 32.5 and 16.67
    assert quotas(ranks(a=305, b=195, c=100), 100) == {"a": 51, "b": 32, "c": 17}


def test_floors_come_out_of_the_busy_dispatchers_shares():
    # c and d take 3, and the other 97 split 600 to 396: 58.43 and 38.57
    assert quotas(ranks(a=600, b=396, c=3, d=1), 100) == {"a": 58, "b": 39, "c": 2, "d": 1}


def test_a_tie_goes_to_the_lower_next_rank():
    tied = {"a": [1, 2, 90, 91], "b": [3, 4, 50, 99]}
    assert quotas(tied, 5) == {"a": 2, "b": 3}


@pytest.mark.parametrize(
    ("target", "volume", "expected"),
    [
        (Target(), 99, 99),
        (Target(), 101, 100),
        (Target(count=150), 120, 120),
        (Target(count=150), 4000, 150),
        (Target(percent=Fraction(2)), 4000, 100),
        (Target(percent=Fraction(7)), 10_000, 700),
        (Target(percent=Fraction("2.5")), 4001, 101),
    ],
)
def test_a_center_can_aim_above_the_minimum(target, volume, expected):
    assert target.at(volume) == expected


def test_the_threshold_is_two_thirds_of_the_expected_sampling_rate():
    assert weekly_threshold(Target(), 400, 410) == pytest.approx(1 / 6)


def test_only_a_center_that_stays_under_100_has_every_call_drawn_weekly():
    assert weekly_threshold(Target(), 95, 99) == 1
    assert weekly_threshold(Target(), 95, 120) == pytest.approx(200 / 285)


def test_a_replaced_call_gives_way_to_its_dispatchers_next_rank_then_to_anyones():
    urn = Urn(bytes(32), {"a1": "a", "a2": "a", "a3": "a", "b1": "b", "b2": "b"})
    first, second, third = calls_by_rank(urn, "a")
    urn.picked = {first}
    assert urn.substitute_for(first) == second
    urn.picked = {first, second, third}
    assert urn.substitute_for(first) == calls_by_rank(urn, "b")[0]
    urn.picked = set(urn.frame)
    assert urn.substitute_for(first) is None


def test_places_that_a_dispatcher_cannot_fill_go_to_others():
    urn = Urn(bytes(32), {f"a{n}": "a" for n in range(200)} | {"b1": "b", "b2": "b"})
    urn.picked = {"b1", "b2"}
    urn.replaced = {"b1", "b2"}
    assert urn.closing_picks(100) == set(calls_by_rank(urn, "a")[:100])


def test_no_week_and_no_call_of_a_dispatcher_is_favored():
    rng, months = Random(2026), 600
    frame = list(uneven_frame(rng, 440, 12).items())
    week_ends = [60, 220, 310, 440]  # the last week arrives with the closing draw
    times_picked = Counter()
    for _ in range(months):
        urn = Urn(rng.randbytes(32))
        for end in week_ends[:-1]:
            urn.frame = dict(frame[:end])
            urn.picked |= urn.weekly_picks(weekly_threshold(Target(), 440, 440))
        urn.frame = dict(frame)
        times_picked.update(urn.picked | urn.closing_picks(100))

    calls = Counter(who for _, who in frame)
    picks = Counter()
    for call, who in frame:
        picks[who] += times_picked[call]
    fair = {who: picks[who] / calls[who] / months for who in calls}

    def z_score(part):
        surplus = sum(times_picked[call] - months * fair[who] for call, who in part)
        variance = sum(months * fair[who] * (1 - fair[who]) for _, who in part)
        return surplus / math.sqrt(variance) if variance else 0

    for start, end in zip([0, *week_ends], week_ends, strict=False):
        assert abs(z_score(frame[start:end])) < 3
    assert max(abs(z_score([call])) for call in frame) < 4.2
    assert 100 <= times_picked.total() / months < 105

"""Which calls are reviewed (EMDPRS III.4.C and F). docs/sampling.md states these rules in words.

Certificates are replayed with this code, so a change to what it picks needs a new format.
"""

import hmac
import math
from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from fractions import Fraction

MINIMUM_REVIEWS = 100
MINIMUM_PER_DISPATCHER = 2
WEEKLY_PART = 2 / 3  # leaves the closing draw room to even out the shares
RANKS = 2**256

# A CAD id. Calls with no known dispatcher form the group None.
Dispatcher = str | None


def rank(seed: bytes, call_number: str) -> int:
    return int.from_bytes(hmac.digest(seed, call_number.encode(), "sha256"))


def required_reviews(volume: int) -> int:
    return min(volume, MINIMUM_REVIEWS)


@dataclass(frozen=True)
class Target:
    """What a center aims for: a count or a percentage of its calls, whichever is more."""

    count: int = MINIMUM_REVIEWS
    percent: Fraction = Fraction(0)

    def uncapped(self, volume: int) -> int:
        return max(MINIMUM_REVIEWS, self.count, math.ceil(volume * self.percent / 100))

    def at(self, volume: int) -> int:
        return min(volume, self.uncapped(volume))


def weekly_threshold(target: Target, expected_volume: int, busiest_recent_month: int) -> float:
    if max(expected_volume, busiest_recent_month) < MINIMUM_REVIEWS:
        return 1.0
    return min(1.0, WEEKLY_PART * target.uncapped(expected_volume) / max(expected_volume, 1))


def quotas(ranks: Mapping[Dispatcher, Sequence[int]], target: int) -> dict[Dispatcher, int]:
    """Share `target` among dispatchers, given each one's ranks in ascending order."""
    floors = {who: min(len(own), MINIMUM_PER_DISPATCHER) for who, own in ranks.items()}
    if sum(floors.values()) >= target:
        return floors

    # Lifting someone to their floor leaves less for the others, so go from the quietest up.
    quota: dict[Dispatcher, int] = {}
    seats, calls = target, sum(map(len, ranks.values()))
    for who in sorted(ranks, key=lambda who: len(ranks[who])):
        if seats * len(ranks[who]) < floors[who] * calls:
            quota[who] = floors[who]
            seats -= floors[who]
            calls -= len(ranks[who])

    remainders: dict[Dispatcher, int] = {}
    for who in ranks.keys() - quota.keys():
        quota[who], remainders[who] = divmod(seats * len(ranks[who]), calls)
    claims = sorted(
        filter(remainders.get, remainders),
        key=lambda who: (-remainders[who], ranks[who][quota[who]]),
    )
    for who in claims[: target - sum(quota.values())]:
        quota[who] += 1
    return quota


@dataclass(frozen=True)
class Voiding:
    frame: dict[str, Dispatcher]  # as it was just before
    picks: set[str]
    replaced: set[str]  # those of the picks that had been replaced


@dataclass
class Urn:
    """One center-month: the calls that can be drawn, and those that have been."""

    seed: bytes
    frame: dict[str, Dispatcher] = field(default_factory=dict)
    picked: set[str] = field(default_factory=set)  # a replaced pick stays in here
    replaced: set[str] = field(default_factory=set)
    voidings: list[Voiding] = field(default_factory=list)

    def void(self, picks: set[str]) -> None:
        """These picked calls leave the month."""
        self.voidings.append(Voiding(dict(self.frame), picks, picks & self.replaced))
        self.picked -= picks
        self.replaced -= picks
        for call in picks:
            del self.frame[call]

    def restore(self) -> set[str]:
        """If the month has the very calls that it had before a voiding, its picks come back."""
        restored: set[str] = set()
        is_as_before = False
        for voiding in self.voidings:
            is_as_before = is_as_before or voiding.frame == self.frame
            if is_as_before:
                back = (voiding.picks & self.frame.keys()) - self.picked
                self.picked |= back
                self.replaced |= back & voiding.replaced
                restored |= back
        return restored

    def weekly_picks(self, threshold: float) -> set[str]:
        limit = math.ceil(Fraction(threshold) * RANKS)
        return {call for call in self.frame.keys() - self.picked if rank(self.seed, call) < limit}

    def closing_picks(self, target: int) -> set[str]:
        """What it takes for the sample to hold each dispatcher's lowest ranks, up to quota."""
        ranks = {call: rank(self.seed, call) for call in self.frame}
        in_order = sorted(ranks, key=ranks.__getitem__)
        queues: dict[Dispatcher, list[str]] = defaultdict(list)
        for call in in_order:
            queues[self.frame[call]].append(call)

        quota = quotas({who: [ranks[c] for c in own] for who, own in queues.items()}, target)
        sample = self.picked - self.replaced
        for who, own in queues.items():
            sample.update([call for call in own if call not in self.replaced][: quota[who]])
        # Someone whose calls cannot be reviewed leaves places that go to anyone's next rank.
        for call in in_order:
            if len(sample) >= target:
                break
            if call not in self.replaced:
                sample.add(call)
        return sample - self.picked

    def substitute_for(self, call_number: str) -> str | None:
        """That dispatcher's next rank, else anyone's."""
        left = self.frame.keys() - self.picked
        own = [call for call in left if self.frame[call] == self.frame[call_number]]
        return min(own or left, key=lambda call: rank(self.seed, call), default=None)

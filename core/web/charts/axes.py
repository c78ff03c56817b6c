import math
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date

from django.utils.formats import date_format

from core.web.tags import percent


@dataclass(frozen=True)
class Axis:
    low: float
    high: float
    ticks: dict[float, str]
    title: str = ""

    def share(self, value: float) -> float:
        """How far along the axis a value lies, from 0 to 1."""
        return (value - self.low) / (self.high - self.low) if self.high > self.low else 0.5


def amounts(most: float, title: str = "", *, steps: int = 4) -> Axis:
    """From zero to a round number, with whole numbers between."""
    ticks = _round_numbers(most, steps)
    return Axis(0, ticks[-1], {each: f"{each:,}" for each in ticks}, title)


def shares(most: float) -> Axis:
    ticks = [each / 100 for each in _round_numbers(most * 100, 4)]
    return Axis(0, ticks[-1], {each: percent(each) for each in ticks})


def rates(lowest: float) -> Axis:
    """Up to 100%, from the quarter that leaves room for the lowest rate."""
    quarters = min(math.floor(lowest * 4), 3)
    step = 5 if quarters == 3 else 25
    ticks = [each / 100 for each in range(quarters * 25, 101, step)]
    return Axis(ticks[0], 1, {each: percent(each) for each in ticks})


def months(shown: Sequence[date], most_labels: int) -> Axis:
    """A month's value is its place in `shown`."""
    places = range(0, len(shown), math.ceil(len(shown) / most_labels))
    return Axis(0, len(shown) - 1, {at: date_format(shown[at], "M 'y") for at in places})


def _round_numbers(most: float, steps: int) -> range:
    least = max(most / steps, 1)
    power = 10 ** math.floor(math.log10(least))
    step = next(power * each for each in (1, 2, 5, 10) if power * each >= least)
    return range(0, max(math.ceil(most / step), 1) * step + 1, step)

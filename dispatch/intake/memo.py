from collections.abc import Callable
from typing import TypeVar

K = TypeVar("K")
V = TypeVar("V")

MOST_REMEMBERED = 100_000  # enough for every second of a day


class Memo(dict[K, V]):
    """A function's results, for loops that run a million times: a hit is one lookup."""

    def __init__(self, work_out: Callable[[K], V]) -> None:
        self.work_out = work_out

    def __missing__(self, key: K) -> V:
        if len(self) >= MOST_REMEMBERED:
            self.clear()
        self[key] = value = self.work_out(key)
        return value

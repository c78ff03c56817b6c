"""The outline of a sound, for drawing."""

from collections.abc import Sequence
from itertools import pairwise

BARS = 160
TALLEST = 100
SAMPLES_A_SLICE = 400


class Waveform:
    """Keeps only the loudest sample of each slice, as the length is not known until the end."""

    def __init__(self) -> None:
        self._slices: list[int] = []
        self._rest: list[int] = []

    def add(self, samples: Sequence[int]) -> None:
        self._rest += samples
        while len(self._rest) >= SAMPLES_A_SLICE:
            self._slices.append(max(map(abs, self._rest[:SAMPLES_A_SLICE])))
            del self._rest[:SAMPLES_A_SLICE]

    def peaks(self) -> list[int]:
        """Bar heights, scaled so that a quiet line shows as well as a loud one."""
        slices = self._slices or [0]
        count, loudest = min(BARS, len(slices)), max(slices) or 1
        edges = (len(slices) * bar // count for bar in range(count + 1))
        return [TALLEST * max(slices[start:end]) // loudest for start, end in pairwise(edges)]

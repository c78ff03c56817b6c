"""What a field's column is called and what it holds, and how well a given column fits that."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

from core.columns.column import Column
from core.columns.words import element_in, words_of
from core.tabular.headers import header_key

# Scores run from 0 to 1.
SURE = 0.6
WORTH_NAMING = 0.3

_HARMLESS_WORD, _STRANGE_WORD, _LATER_NAME = 0.02, 0.14, 0.0005
_UNTESTED = 0.8  # an empty column has only its header to speak for it


class Fit(NamedTuple):
    """What a column's values say. `why` is a whole sentence, for the user."""

    factor: float = 1  # scales the header's score, so 0 rules the column out
    why: str = ""
    alone: float = 0  # the score that the values earn whatever the header says


def _any_values(column: Column) -> Fit:
    return Fit()


@dataclass(frozen=True)
class Meaning:
    """Lists are text with commas between. Any spelling in the vocabulary stands for them all."""

    field: str
    # A score for each list of phrases. A header needs all of a phrase's words, in any order.
    phrases: Mapping[float, str] = field(default_factory=dict)
    names: str = ""  # whole headers and NEMSIS elements, best first
    harmless: str = ""  # words that may stand beside a phrase at almost no cost
    against: str = ""  # words that make it something else, unless the phrase has them
    values: Callable[[Column], Fit] = _any_values

    def header_score(self, header: str) -> float:
        for key in (header_key(header), element_in(header)):
            if key in self._names:
                return 1 - _LATER_NAME * self._names.index(key)
        words = words_of(header)
        scores = (
            score - self._cost(words - phrase) for phrase, score in self._phrases if phrase <= words
        )
        return max(0, max(scores, default=0))

    def fit(self, column: Column) -> Fit:
        return self.values(column) if column.filled else Fit(_UNTESTED)

    def spellings(self) -> Iterator[str]:
        """Headers that it would know at once. They help to find the header among title rows."""
        yield self.field
        for listed in (self.names, *self.phrases.values()):
            yield from _split(listed)

    def _cost(self, others: frozenset[str]) -> float:
        if not others.isdisjoint(words_of(self.against)):
            return 1
        strange = others - words_of(self.harmless)
        return _STRANGE_WORD * len(strange) + _HARMLESS_WORD * len(others - strange)

    @cached_property
    def _names(self) -> list[str]:
        return [header_key(name) for name in _split(self.names)]

    @cached_property
    def _phrases(self) -> list[tuple[frozenset[str], float]]:
        return [
            (words_of(phrase), score)
            for score, listed in self.phrases.items()
            for phrase in _split(listed)
        ]


def _split(listed: str) -> list[str]:
    return [each.strip() for each in listed.split(",") if each.strip()]

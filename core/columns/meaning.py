"""What a field's column is called and what it holds, and how well a given column fits that."""

import dataclasses
import re
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from functools import cache, cached_property
from typing import NamedTuple

from core.columns.column import Column
from core.columns.words import element_in, words_of
from core.tabular.headers import header_key

# Scores run from 0 to 1.
SURE = 0.6
WORTH_NAMING = 0.3

_HARMLESS_WORD, _STRANGE_WORD, _LATER_NAME = 0.02, 0.14, 0.0005
_BARE_ELEMENT = re.compile(r"e[A-Z][a-z]+\.\d\d").fullmatch
_UNTESTED = 0.8  # an empty column has only its header to speak for it


class Fit(NamedTuple):
    """What a column's values say. `why` is a whole sentence, for the user."""

    factor: float = 1  # scales the header's score, so 0 rules the column out
    why: str = ""
    alone: float = 0  # the score that the values earn whatever the header says
    is_mute: bool = False  # they would fit many a field, so the header has to be beyond doubt


def _any_values(column: Column) -> Fit:
    return Fit()


@dataclass(frozen=True)
class Meaning:
    """Lists are text with commas between. Any spelling in the vocabulary stands for them all."""

    field: str
    # A score for each list of phrases. A header needs all of a phrase's words, in any order.
    phrases: Mapping[float, str] = dataclasses.field(default_factory=dict)
    names: str = ""  # whole headers and NEMSIS elements, best first
    harmless: str = ""  # words that may stand beside a phrase at almost no cost
    against: str = ""  # words that make it something else, unless the phrase has them
    values: Callable[[Column], Fit] = _any_values
    comes_first: bool = False  # other fields have to agree with its column, not displace it

    def header_score(self, header: str) -> float:
        for key in (header_key(header), element_in(header)):
            if key in self._names:
                return 1 - _LATER_NAME * self._names.index(key)
        if _BARE_ELEMENT(header):
            return 0  # "eDispatch.06" is not about dispatching
        words = words_of(header)
        scores = (
            score - self._cost(words - phrase) for phrase, score in self._phrases if phrase <= words
        )
        return max(0, max(scores, default=0))

    def has_strange_words(self, header: str) -> bool:
        """Whether it says more than one of the phrases, and so may mean something else."""
        if header_key(header) in self._names or element_in(header) in self._names:
            return False
        words = {
            word for word in words_of(header) if len(word) > 1 and not word.isdigit()
        } - _each_word(self.harmless)
        return not any(words <= phrase <= words_of(header) for phrase, _score in self._phrases)

    def fit(self, column: Column) -> Fit:
        return self.values(column) if column.filled else Fit(_UNTESTED, is_mute=True)

    def spellings(self) -> Iterator[str]:
        """Headers that it would know at once. They help to find the header among title rows."""
        yield self.field
        for listed in (self.names, *self.phrases.values()):
            yield from _split(listed)

    def _cost(self, others: frozenset[str]) -> float:
        if not others.isdisjoint(_each_word(self.against)):
            return 1
        strange = {word for word in others - _each_word(self.harmless) if not word.isdigit()}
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


@cache
def _each_word(listed: str) -> frozenset[str]:
    return frozenset(word for each in listed.split() for word in words_of(each))

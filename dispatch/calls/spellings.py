"""Names of hospitals, units and call types that differ only by case or spacing."""

from collections import Counter
from collections.abc import Iterable, Mapping
from functools import lru_cache

from core.names import name_key, tidy_name

# An import asks about the same few names for every row.
key_of = lru_cache(maxsize=4096)(name_key)


def usual_spellings(names: Iterable[str]) -> dict[str, str]:
    """For each spelling, the one to show: the most frequent, or among equals one in mixed case."""
    names = list(names)
    tidy = {name: tidy_name(name) for name in set(names)}
    counts = Counter(map(tidy.__getitem__, names))
    usual: dict[str, str] = {}
    for name in sorted(counts, key=lambda n: (-counts[n], n.isupper() or n.islower(), n)):
        usual.setdefault(key_of(name), name)
    return {name: usual[key_of(name)] for name in tidy}


class CallTypeAnswers:
    """Which call types are EMD calls. A call keeps its CAD's spelling, so each has a row.

    A new spelling takes the answer of the first. Spellings stay apart only if a center had
    already answered differently for them.
    """

    def __init__(self, is_emd: Mapping[str, bool]) -> None:
        self._is_emd = is_emd
        self._first = {key_of(name): name for name in reversed(list(is_emd))}

    def known_as(self, name: str) -> str | None:
        return name if name in self._is_emd else self._first.get(key_of(name))

    def is_emd(self, name: str) -> bool:
        return self._is_emd.get(self.known_as(name) or name, True)

    def group_of(self, name: str) -> tuple[str, bool]:
        """Equal for the spellings that share one answer."""
        return key_of(name), self.is_emd(name)

    def one_of_each(self, counts: Mapping[str, int]) -> dict[str, int]:
        """The counts added up, each under the first of its spellings."""
        first: dict[tuple[str, bool], str] = {}
        totals: Counter[str] = Counter()
        for name, count in counts.items():
            totals[first.setdefault(self.group_of(name), name)] += count
        return totals

    def for_every_spelling(self, answers: Mapping[str, bool]) -> dict[str, bool]:
        given = {self.group_of(name): answer for name, answer in answers.items()}
        groups = {name: self.group_of(name) for name in self._is_emd}
        return {name: given[of] for name, of in groups.items() if of in given} | dict(answers)

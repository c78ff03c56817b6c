"""Compare people's names as files write them: “ROY, ANN M” is Ann Roy."""

import re
import unicodedata
from functools import lru_cache
from typing import NamedTuple

_GENERATIONS = frozenset(("jr", "sr", "ii", "iii", "iv"))
_DEGREES = frozenset(("md", "do", "rn", "phd", "emt", "emt-p", "nrp", "enp", "rpl"))
_NOBODY = frozenset(("vacant", "vacante", "vacancy", "unfilled", "tbd", "tba"))


class Name(NamedTuple):
    words: tuple[str, ...]  # first name first, without accents, capitals or middle initials
    initials: str
    generation: str  # father and son may both work here

    @property
    def key(self) -> str:
        return " ".join((*self.words, self.generation)).strip()


@lru_cache(maxsize=4096)
def read_name(text: str) -> Name:
    plain = "".join(
        char for char in unicodedata.normalize("NFKD", text) if not unicodedata.combining(char)
    )
    family, _comma, given = re.sub(
        "['\N{RIGHT SINGLE QUOTATION MARK}]", "", plain.casefold()
    ).partition(",")
    if " " in family.strip() and given.replace(".", "").strip() in _DEGREES:
        given = ""
    written = re.findall(r"\w+", re.sub(r"^\s*dre?\b\.? ", "", f"{given} {family}"))
    generation = "".join(word for word in written if word in _GENERATIONS)
    words = [word for word in written if word not in _GENERATIONS]
    middle = [word for word in words[1:-1] if len(word) == 1 and word.isalpha()]
    for initial in middle:
        del words[words.index(initial, 1)]
    return Name(tuple(words), "".join(middle), generation)


def is_a_name(text: str) -> bool:
    """Personnel lists also have rows for jobs that nobody holds."""
    words = read_name(text).words
    return any(map(str.isalpha, words)) and _NOBODY.isdisjoint(words)


def same_name(first: str, second: str) -> bool:
    """A middle initial may be left out, but two that differ are two people."""
    one, other = read_name(first), read_name(second)
    initials_agree = one.initials == other.initials or not (one.initials and other.initials)
    return bool(one.key) and one.key == other.key and initials_agree


def share_a_name(first: str, second: str) -> bool:
    """As a name does before and after a marriage."""
    return not set(read_name(first).words).isdisjoint(read_name(second).words)


def join_name(full: str, first: str, last: str) -> str:
    """Beside a column of first or last names, a column called Name may hold only the other."""
    if not full:
        return " ".join(f"{first} {last}".split())
    if bool(first) != bool(last) and not share_a_name(full, first or last):
        return " ".join(f"{first} {full} {last}".split())
    return " ".join(full.split())


def username_stem(name: str) -> str:
    """Ann Roy is aroy."""
    words = read_name(name).words
    stem = words[0][0] + words[-1] if len(words) > 1 else "".join(words)
    return stem[:40] or "person"

"""Split a header of any style into the ideas that it names."""

import re
import unicodedata
from functools import lru_cache

from core.columns.vocabulary import FILLERS, IDEA_OF, LINKS

_ELEMENT = re.compile(r"(?<![a-z])(e[a-z]{4,11})[._ ]?(\d\d)(?!\d)", re.IGNORECASE)
_NUMBER_SIGN = re.compile(r"#(?! ?\d)|№|\b[Nn] ?[°º]")
_PIECE = re.compile(r"1st|[A-Z]+(?![a-z])|[A-Z]?[a-z]+|\d+")
# Any other pair of letters would be found inside words that have nothing to do with it.
_SHORT_PARTS = {"id", "no", "dt", "tm", "on", "at", "of", "en", "in", "to", "by"}
_ENDINGS = {"ary", "ing", "ity", "ion", "ive", "ally", "ment", "ness", "able", "ation", "ers"}
_SHORTEST_KNOWN_END, _SHORTEST_UNKNOWN_REST, _LONGEST_WORD = 4, 3, 40


def element_in(header: str) -> str:
    """The NEMSIS element in “Unit Notified (eTimes.03)”, as “etimes03”."""
    found = _ELEMENT.search(header)
    return (found[1] + found[2]).lower() if found else ""


@lru_cache(maxsize=4096)
def words_of(header: str) -> frozenset[str]:
    """“Inc Nbr”, “IncidentNo”, “incidentnum” and “N° d'incident” all give the same two words."""
    decomposed = unicodedata.normalize("NFKD", _NUMBER_SIGN.sub(" number ", header))
    plain = "".join(char for char in decomposed if not unicodedata.combining(char))
    pieces: list[str] = []
    for chunk in re.findall(r"[A-Za-z\d]+", plain):
        # "DtTm" and "ProQA" are one word each, whatever their capitals suggest.
        for piece in map(str.lower, [chunk] if _idea(chunk.lower()) else _PIECE.findall(chunk)):
            if pieces and len(joined := pieces[-1] + piece) > 5 and joined in IDEA_OF:
                pieces[-1] = joined  # "Pick Up", "Call Back"
            else:
                pieces.append(piece)
    words = {idea for piece in pieces for idea in _ideas_in(piece)}
    if "datetime" in words:
        words = (words - {"datetime"}) | {"date", "time"}
    return frozenset(words - FILLERS)


def _idea(word: str) -> str | None:
    if word in FILLERS or word in LINKS:
        return word
    return IDEA_OF.get(word) or (IDEA_OF.get(word[:-1]) if word[3:].endswith("s") else None)


def _ideas_in(word: str) -> tuple[str, ...]:
    if idea := _idea(word):
        return (idea,)
    if len(word) > _LONGEST_WORD:
        return (word,)
    return _run_together(word) or _with_one_unknown_part(word) or (word,)


@lru_cache(maxsize=4096)
def _run_together(word: str) -> tuple[str, ...] | None:
    """The fewest known words that spell it."""
    if not word:
        return ()
    splits = []
    for end in range(len(word), 1, -1):
        start = word[:end]
        idea = _idea(start) if end > 2 or start in _SHORT_PARTS else None
        if idea and (rest := _run_together(word[end:])) is not None:
            splits.append((idea, *rest))
    return min(splits, key=len, default=None)


def _with_one_unknown_part(word: str) -> tuple[str, ...] | None:
    for unknown in range(_SHORTEST_UNKNOWN_REST, len(word) - _SHORTEST_KNOWN_END + 1):
        if ending := _run_together(word[unknown:]):
            return (word[:unknown], *ending)
        if word[-unknown:] not in _ENDINGS and (beginning := _run_together(word[:-unknown])):
            return (*beginning, word[-unknown:])
    return None

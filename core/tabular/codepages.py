"""Tell which single-byte code page a file is in, by which one turns its bytes into words.

Statistical detectors need pages of prose. An export has a few accented names among codes and
numbers, so each reading of those few words is checked against how words are spelled instead.
"""

import re
import unicodedata
from collections.abc import Collection

WINDOWS = "cp1252"
# Commonest first, since the first of several that give the same text is the one reported.
CODE_PAGES = (
    *(WINDOWS, "cp850", "cp437", "mac-roman"),
    *("cp1250", "cp852", "cp1254", "cp1251", "cp866", "cp1253"),
)

_ALPHABETS = [
    frozenset(letters)
    for letters in (
        "àâçéèêëîïôùûüÿœ",  # French, Dutch
        "áéíñóúüºª",  # Spanish, Irish
        "áàâãçéêíóôõúºª",  # Portuguese
        "àçèéìíïòóùúü",  # Italian, Catalan
        "äöüßé",  # German
        "åäæöøé",  # Nordic languages
        "áæðéíóöúýþ",  # Icelandic
        "ąćęłńóśźż",  # Polish
        "áäčďéěíľňóôřšťúůýž",  # Czech, Slovak
        "áéíóöőúüű",  # Hungarian
        "čćđšž",  # Croatian, Slovene
        "ăâîşţ",  # Romanian
        "âçğıöşü",  # Turkish
    )
]
_OTHER_SCRIPT = re.compile("[\u0386-\u03ce]+|[\u0401-\u0457\u0490\u0491]+")  # Greek, Cyrillic
_LETTERS = re.compile(r"[^\W\d_²³¹¼½¾]+")
_APOSTROPHE = "\N{RIGHT SINGLE QUOTATION MARK}"
# Signs, each where it belongs: O'Brien and patient's, 37°C, opening and closing marks.
_SIGN_IN_PLACE = re.compile(
    rf"""
      [\xa0\u2013\u2014]
    | (?:(?<=\b[a-zA-Z])|(?<=qu)){_APOSTROPHE} | {_APOSTROPHE}(?=(?i:s|t|d|m|ll|re|ve)?\b)
    | (?<![^\W\d])[\u2018“«¿¡£€§©±•·\xd7µ½¼¾] | [”»…®™²³](?![^\W\d])
    | (?:(?<![^\W\d])|(?<=\b[nN]))°
    """,
    re.VERBOSE,
)
# Windows-1252 readings that are possible, but no likelier than another page's: a no-break space
# where DOS has "á", and the Icelandic letters that Turkish replaces.
_DOUBTFUL = re.compile(r"[a-z]\xa0(?![A-Z\d])|[ðþýÐÞÝ]")


def likely_code_pages(words: Collection[bytes]) -> list[str]:
    """The code pages that read `words` best, one for each different text. None may fit."""
    readings: dict[tuple[str, ...], str] = {}
    for page in CODE_PAGES:
        readings.setdefault(tuple(word.decode(page, "replace") for word in words), page)
    faults = {page: sum(not _is_spelled(word) for word in text) for text, page in readings.items()}
    fewest = min(faults.values())
    if fewest * 3 > len(words):
        return []
    best = [page for page, count in faults.items() if count == fewest]
    if best[0] == WINDOWS and not any(_DOUBTFUL.search(word) for word in next(iter(readings))):
        return [WINDOWS]  # "Muñoz" could be a Polish "Muńoz", but hardly ever is
    return best


def _is_spelled(word: str) -> bool:
    word = _SIGN_IN_PLACE.sub(" ", word)
    if not _LETTERS.sub("", word).isascii():
        return False
    return all(run.isascii() or _is_one_language(run) for run in _LETTERS.findall(word))


def _is_one_language(letters: str) -> bool:
    if not _has_ordinary_case(letters):
        return False
    if _OTHER_SCRIPT.fullmatch(letters):
        return len(letters) > 1
    if re.search(r"[^\x00-\x7f]{4}|^[^\x00-\x7f]{3}$", letters):
        return False
    lower = unicodedata.normalize("NFC", letters.replace("İ", "\u0131").lower())
    accented = {letter for letter in lower if not letter.isascii()}
    return any(accented <= alphabet for alphabet in _ALPHABETS)


def _has_ordinary_case(letters: str) -> bool:
    letters = re.sub(r"^(?:Ma?c|De|Le|La|Di|Du)(?=[A-Z])|[ßºª]", "", letters)
    # Joined words, as in a header such as "HeureArrivée", start again at a plain capital.
    parts = re.split(r"(?<=[a-z])(?=[A-Z])", letters)
    return all(len(part) < 2 or part.isupper() or part[1:].islower() for part in parts)

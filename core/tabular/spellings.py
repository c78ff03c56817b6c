"""The ways that days and times of day are written. What they come to is left to `moments`."""

import re
import unicodedata

_MONTH_NAMES = (
    "january jan janvier janv",
    "february feb fevrier fevr fev",
    "march mar mars",
    "april apr avril avr",
    "may mai",
    "june jun juin",
    "july jul juillet juil",
    "august aug aout aou",
    "september sep sept septembre",
    "october oct octobre",
    "november nov novembre",
    "december dec decembre",
)
MONTHS = {name: number for number, names in enumerate(_MONTH_NAMES, 1) for name in names.split()}

# Hours from UTC. Abbreviations that several of our users' countries would read differently (BST,
# IST, AST) are left out.
ZONES: dict[str, float] = {
    **{"z": 0, "utc": 0, "gmt": 0, "cet": 1, "cest": 2},
    **{"est": -5, "edt": -4, "cst": -6, "cdt": -5, "mst": -7, "mdt": -6, "pst": -8, "pdt": -7},
    **{"akst": -9, "akdt": -8, "hst": -10, "adt": -3, "nst": -3.5, "ndt": -2.5},
    **{"hne": -5, "hae": -4, "wet": 0, "west": 1, "eet": 2, "eest": 3, "nzst": 12, "nzdt": 13},
    **{"awst": 8, "acst": 9.5, "acdt": 10.5, "aest": 10, "aedt": 11},
    # Intergraph's CAD leaves off the T.
    **{"es": -5, "ed": -4, "cs": -6, "cd": -5, "ms": -7, "md": -6, "ps": -8, "pd": -7, "ut": 0},
}

_YEAR = r"(?P<year>\d{4}|\d\d)(?!\d)"
_MONTH_NAME = rf"(?P<month>{'|'.join(sorted(MONTHS, key=len, reverse=True))})\.?"
_DAY = r"(?P<day>\d\d?)(?:st|nd|rd|th|er)?"
_GAP = r"[-/., ]{0,2}"

# The one form that does not say which number is the month.
NUMERIC_DAY = re.compile(
    rf"(?P<first>\d\d?) ?(?P<mark>[-/.]) ?(?P<second>\d\d?) ?(?P=mark) ?{_YEAR}", re.ASCII
)
CLEAR_DAYS = [
    re.compile(pattern, re.ASCII)
    for pattern in (
        r"(?P<year>\d{4})(?P<mark>[-/.])(?P<month>\d\d?)(?P=mark)(?P<day>\d\d?)(?!\d)",
        r"(?P<year>(?:19|20)\d\d)(?P<month>\d\d)(?P<day>\d\d)(?=\D|$|\d{4}(?:\d\d)?(?!\d))",
        rf"(?P<year>\d{{4}}){_GAP}{_MONTH_NAME}{_GAP}{_DAY}(?!\d)",
        # "7 Apr 14:05" has no year, and must not be given the year 2014.
        rf"{_DAY}(?: of)?{_GAP}{_MONTH_NAME}{_GAP}(?!\d\d ?[:h]|\d\d\.\d\d){_YEAR}",
        rf"{_MONTH_NAME}{_GAP}{_DAY}[-/., ]{{1,2}}(?!\d\d ?[:h]|\d\d\.\d\d){_YEAR}",
    )
]
BETWEEN_DAY_AND_CLOCK = re.compile(r",? (?:at|a|-) |, ?|[ t:_-]?")

_CLOCK_END = rf"""
    \ ?(?:(?P<half>[ap])\.?(?:\ ?m\.?)?)?
    \ ?(?P<zone>{"|".join(ZONES)})?
    \ ?(?:(?P<sign>[-+])(?P<offset_hours>\d\d?)(?::?(?P<offset_minutes>[0-5]\d))?)?
"""
_FRACTION = r"(?:[.,](?P<fraction>\d+)|:(?P<milliseconds>\d{3}))?"


def _clock(pattern: str) -> re.Pattern[str]:
    return re.compile(pattern + _CLOCK_END, re.ASCII | re.VERBOSE)


CLOCKS = [
    _clock(rf"(?P<hour>\d\d?):(?P<minute>\d\d)(?::(?P<second>\d\d){_FRACTION})?"),
    _clock(r"(?P<hour>\d\d?)\ ?h\ ?(?:(?P<minute>\d\d)(?:\ ?(?:min|m|:)\ ?(?P<second>\d\d)?s?)?)?"),
    _clock(r"(?P<hour>\d\d?)(?:\.(?P<minute>\d\d))?(?=\ ?[ap])"),
    _clock(r"(?P<hour>\d\d)(?P<minute>\d\d)(?:\ ?(?:hrs?|h))?(?![-+])"),
]
# On their own, "11.05.20" and "110520" could as well be days.
CLOCKS_AFTER_A_DAY = [
    *CLOCKS,
    _clock(rf"(?P<hour>\d\d?)\.(?P<minute>\d\d)(?:\.(?P<second>\d\d){_FRACTION})?"),
    _clock(rf"(?P<hour>\d\d)(?P<minute>\d\d)(?:(?P<second>\d\d){_FRACTION})?"),
]

SERIAL_NUMBER = re.compile(r"(?P<days>\d{5}|0(?=[.,]))(?:[.,](?P<fraction>\d+))?", re.ASCII)

_WEEKDAY = re.compile(
    r"""^(?:le\ )?(?:
        (?:mon|tues?|wed(?:nes)?|thu(?:rs?)?|fri|sat(?:ur)?|sun)(?:day)?
      | (?:lun|mer(?:cre)?|jeu|ven(?:dre)?|same?)(?:di)? | dim(?:anche)? | mardi
      | mar(?=\.?,?\ (?:\d\d?(?:er)?\ (?!a[t ])[a-z]{3}|\d+[-/.]\d))  # Tuesday, not March
    )\.?,?\ |^le\ """,
    re.VERBOSE,
)
_YEAR_LAST = re.compile(r"^([a-z]{3} \d\d?) (\d\d?:\d\d.*) (\d{4})$")  # Apr 7 23:53:08 PDT 2020
_CLOCK_FIRST = re.compile(r"^(\d\d?:\d\d(?::\d\d)?(?: ?[ap]m)?),? (.*\d[-/. ].*\d\d)$")


def normalize(text: str) -> str:
    """Lower case, plain letters and single spaces, with no weekday and the day before the time."""
    if not text.isascii():
        text = unicodedata.normalize("NFKD", re.sub("[\u2010-\u2013\u2212]", "-", text))
        text = "".join(char for char in text if unicodedata.category(char) not in ("Mn", "Cf"))
    text = " ".join(text.lower().split())
    if text[:1].isalpha():
        text = _YEAR_LAST.sub(r"\1 \3 \2", _WEEKDAY.sub("", text))
    elif ":" in text[:3]:
        text = _CLOCK_FIRST.sub(r"\2 \1", text)
    return text

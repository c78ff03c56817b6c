"""What a cell's text means once padding, "no value" markers and escapes are taken off."""

import re
from itertools import product

_SPACES = "".join(filter(str.isspace, map(chr, range(0x3001))))
_INVISIBLE = "\u200b\u200c\u200d\u200e\u200f\u202a\u202b\u202c\u202d\u202e\u2060\ufeff"
_NO_BREAK_SPACE = re.compile("[\xa0\u2007\u202f]")
_DOS_END_OF_FILE = "\x1a"
_PADDING = _SPACES + _INVISIBLE + _DOS_END_OF_FILE

# "NA", "None", "Null" and "nan" are left alone: they name units and people.
_NULLS = (
    *("NULL", "null", "(NULL)", "(null)", "<NULL>", "<null>", "<Null>", "[NULL]", "\\N"),
    *("#N/A", "N/A", "n/a", "<NA>", "NaN", "NaT", "-", "--", "\N{EN DASH}", "\N{EM DASH}"),
)
# What MySQL, .NET, SQL Server, Access and Excel write for a date that was never set.
_ZERO_DAYS = (
    *("0000-00-00", "0000/00/00", "00/00/0000", "00-00-0000", "00.00.0000", "00/00/00"),
    *("0001-01-01", "01/01/0001", "1/1/0001", "1753-01-01", "01/01/1753", "1/1/1753"),
    *("1900-01-01", "01/01/1900", "1/1/1900", "1899-12-30", "12/30/1899", "30/12/1899"),
    *("1900-01-00", "01/00/1900", "1/0/1900", "00/01/1900"),
)
_MIDNIGHTS = (
    *("0:00", "00:00", "0:00:00", "00:00:00", "00:00:00Z", "12:00 AM", "12:00:00 AM"),
    *("00:00:00.000", "00:00:00.000000", "00:00:00.0000000"),
)
NO_VALUE = frozenset((*_NULLS, *_ZERO_DAYS, *map("".join, product(_ZERO_DAYS, " T", _MIDNIGHTS))))

FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r")
_TEXT_FORMULA = re.compile(r'="((?:[^"]|"")*)"')  # ="007" keeps its zeros in Excel


def trim(text: str) -> str:
    return text.strip(_PADDING)


def escape(text: str) -> str:
    """Put an apostrophe before text that a spreadsheet would run or the reader would blank."""
    return "'" + text if _needs_escape(text) else text


def clean_csv_cell(text: str) -> str:
    """Like `clean_cell`, and undoes `escape`."""
    text = text.lstrip(_PADDING)
    if text.startswith("'") and _needs_escape(text[1:]):
        return trim(text[1:])
    if formula := _TEXT_FORMULA.fullmatch(trim(text)):
        text = formula[1].replace('""', '"')
    return clean_cell(text)


def clean_cell(text: str) -> str:
    text = trim(_NO_BREAK_SPACE.sub(" ", text))  # it looks the same, so it must match the same
    return "" if text in NO_VALUE else text


def _needs_escape(text: str) -> bool:
    # Text that only looks escaped is escaped too, so that taking one apostrophe off is always
    # right. Any other apostrophe is left alone in both directions: 't Hooft.
    bare = text.lstrip(_PADDING + "'")
    lead = text[: len(text) - len(bare)]
    return bare.startswith(FORMULA_STARTS) or "\t" in lead or "\r" in lead or trim(bare) in NO_VALUE

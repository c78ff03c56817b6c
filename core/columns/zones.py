"""Time zones as headers and values name them."""

import re
from collections.abc import Set
from datetime import UTC, datetime, tzinfo
from zoneinfo import ZoneInfo, available_timezones

from core.columns.column import Column
from core.columns.words import words_of
from core.tabular.headers import header_key

_IN_HEADERS = {
    "America/New_York": ("est", "edt", "eastern"),
    "America/Chicago": ("cst", "cdt"),
    "America/Denver": ("mst", "mdt"),
    "America/Los_Angeles": ("pst", "pdt", "pacific"),
}
ZONE_WORDS = " ".join(("utc", "local", *(word for words in _IN_HEADERS.values() for word in words)))
_LAST_WORD = re.compile(r"(?<=[\d ])[A-Z]{3,4}$")


def zone_in_header(words: Set[str], home: tzinfo) -> tzinfo | None:
    """People write “EST” all year, so in a header it names a zone and not an offset."""
    if "utc" in words:
        return UTC
    if "local" in words or not words.isdisjoint(map(str.lower, own_abbreviations(home))):
        return home
    named = (name for name, spellings in _IN_HEADERS.items() if not words.isdisjoint(spellings))
    return next(map(ZoneInfo, named), None)


def zone_in_column(column: Column, home: tzinfo) -> tzinfo | None:
    """The one zone that a column such as “Time Zone” names in every row."""
    if header_key(column.header) not in ("timezone", "tz", "fuseau", "fuseauhoraire"):
        return None
    zones = {
        ZoneInfo(value)
        if "/" in value and value in available_timezones()
        else zone_in_header(words_of(value), home)
        for value in list(column.counts)[:3]
    }
    return zones.pop() if len(zones) == 1 else None


def own_abbreviations(zone: tzinfo) -> dict[str, str]:
    """The zone's names for winter and summer time, each with its offset."""
    seasons = (datetime(2026, month, 15, tzinfo=zone) for month in (1, 7))
    return {name: f"{at:%z}" for at in seasons if (name := at.tzname() or "").isalpha()}


def with_offset(text: str, abbreviations: dict[str, str]) -> str:
    """BST and AST mean different things in different countries, but only one at home."""
    return _LAST_WORD.sub(lambda found: abbreviations.get(found[0], found[0]), text)

"""What the name of a logger's file says: when it was recorded, and possible call numbers."""

import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from datetime import UTC, date, datetime, time, tzinfo

WORD = re.compile(r"[^\W_]+")
MOST_WORDS = 24
MOST_WORDS_IN_A_NUMBER = 4
WIDEST_PADDING = 12

STAMP = re.compile(
    r"""(?<!\d)
    (?: (?P<year>20\d\d) (?P<gap>[-_. ]?) (?P<month>[01]\d) (?P=gap) (?P<day>[0-3]\d)
      | (?P<first>\d\d?) [-_.] (?P<second>\d\d?) [-_.] (?P<last_year>20\d\d) )
    (?: (?: [-_. T]{0,3} | [ ]at[ ] )
        (?P<clock> \d{6} | \d\d? [-_.:h ] \d\d (?: [-_.:m ] \d\d s? )? )
        (?: \.? \d{3} )?
        (?: [-_ ]? (?P<half>[AP]M) (?![a-z]) )?
        (?: [-_ ]? (?P<utc>Z|UTC|GMT) (?![a-z]) )?
    )? (?!\d)""",
    re.VERBOSE | re.IGNORECASE,
)


@dataclass(frozen=True)
class Phrase:
    """Whole words that follow each other in a name, and so may be a call number."""

    words: tuple[str, ...]
    start: int
    end: int

    def is_part_of(self, other: "Phrase") -> bool:
        return self != other and other.start <= self.start and self.end <= other.end


@dataclass(frozen=True)
class Name:
    words: tuple[str, ...]
    phrases: list[Phrase]
    # Several where day and month could be either way round, or the clocks went back.
    days: list[date]
    moments: list[datetime]
    clock: str  # the time as written


def words_of(text: str) -> tuple[str, ...]:
    return tuple(WORD.findall(text.upper()))


def read_name(file_name: str, zone: tzinfo) -> Name:
    stem = file_name.rpartition(".")[0] or file_name
    stamps = [stamp for stamp in STAMP.finditer(stem) if _days(stamp)]
    phrases = [
        phrase for phrase in _phrases(stem) if not any(_splits(phrase, each) for each in stamps)
    ]
    if not stamps:
        return Name(words_of(stem), phrases, [], [], "")
    stamp = next((each for each in stamps if each["clock"]), stamps[0])
    return Name(words_of(stem), phrases, _days(stamp), _moments(stamp, zone), stamp["clock"] or "")


def readings(moment: datetime, zone: tzinfo) -> list[datetime]:
    """The instants that a time may mean: two, in the hour that a clock change repeats."""
    if moment.tzinfo:
        return [moment]
    return sorted({moment.replace(tzinfo=zone, fold=fold).astimezone(UTC) for fold in (0, 1)})


def spellings(name: Name) -> set[str]:
    """How a CAD might write the numbers in a name, so that an index can find their calls."""
    found = {name.clock} - {""}
    for phrase in name.phrases:
        *first, last = phrase.words
        lasts = {last}
        if last.isdecimal():
            lasts |= {last.lstrip("0").zfill(width) for width in range(1, WIDEST_PADDING + 1)}
        found |= {gap.join([*first, each]) for each in lasts for gap in ("", *"-_/. ")}
        if not first:
            found |= {f"{last[:cut]}-{last[cut:]}" for cut in range(1, len(last))}
    return found | {spelling.lower() for spelling in found}


def _phrases(stem: str) -> Iterator[Phrase]:
    found = list(WORD.finditer(stem))[:MOST_WORDS]
    for index, first in enumerate(found):
        for last in found[index : index + MOST_WORDS_IN_A_NUMBER]:
            text = stem[first.start() : last.end()]
            if any(map(str.isdecimal, text)):
                yield Phrase(words_of(text), first.start(), last.end())


def _splits(phrase: Phrase, stamp: re.Match[str]) -> bool:
    """A call number may hold a whole date, but the 10 in 2026-06-10 is not call 10."""
    overlaps = phrase.start < stamp.end() and stamp.start() < phrase.end
    return overlaps and not (phrase.start <= stamp.start() and stamp.end() <= phrase.end)


def _days(stamp: re.Match[str]) -> list[date]:
    if stamp["year"]:
        orders = [("year", "month", "day")]
    else:
        orders = [("last_year", "first", "second"), ("last_year", "second", "first")]
    days = set()
    for order in orders:
        with suppress(ValueError):
            days.add(date(*(int(stamp[part]) for part in order)))
    return sorted(days)


def _moments(stamp: re.Match[str], zone: tzinfo) -> list[datetime]:
    if not stamp["clock"]:
        return []
    hour, minute, second = [*map(int, re.findall(r"\d\d?", stamp["clock"])), 0][:3]
    if stamp["half"]:
        hour = hour % 12 + (12 if stamp["half"].upper() == "PM" else 0)
    try:
        clock = time(hour, minute, second, tzinfo=UTC if stamp["utc"] else None)
    except ValueError:
        return []
    return [each for day in _days(stamp) for each in readings(datetime.combine(day, clock), zone)]

"""Which call a recording belongs to.

A wrong recording on a call is worse than none, so any doubt leaves it for a person to match.
"""

import re
from collections.abc import Collection, Iterable
from dataclasses import dataclass
from datetime import date, datetime, timedelta, tzinfo
from typing import Literal, NamedTuple

from dispatch.recordings.names import Name, Phrase, read_name, readings, words_of

# The logger starts when the phone is answered, the CAD a little later, and their clocks differ.
TIME_TOLERANCE = timedelta(minutes=2)
DAY_TOLERANCE = timedelta(days=1)
# Past this age a number without its year may have come round again, on a call not imported yet.
NUMBERS_RECUR_AFTER = timedelta(days=300)
# Shorter numbers are usually a channel, a track or a copy: "ch 12", "call (2)", "REC_0001".
SHORTEST_NUMBER = 4
SHORTEST_NUMBER_WITHOUT_ZEROS = 3


class Candidate(NamedTuple):
    id: int
    number: str
    day: date
    received: datetime | None


class Match(NamedTuple):
    call_id: int
    basis: Literal["number", "time"]


@dataclass(frozen=True)
class Clues:
    name: Name
    moments: list[datetime]  # when it may have started: by its name, else by its tags
    days: list[date]  # the center's days that those fall on
    uploaded_on: date


def clues_in(file_name: str, tagged_at: datetime | None, uploaded_on: date, zone: tzinfo) -> Clues:
    name = read_name(file_name, zone)
    tagged = readings(tagged_at, zone) if tagged_at else []
    # A tag that contradicts the name is the time of the export.
    tagged = [each for each in tagged if not name.days or each.astimezone(zone).date() in name.days]
    moments = name.moments or tagged
    days = [moment.astimezone(zone).date() for moment in moments] or name.days
    return Clues(name, moments, days, uploaded_on)


def match(clues: Clues, calls: Collection[Candidate]) -> Match | None:
    """`calls` must hold every call that the name may spell, and every call near its time."""
    if numbered := named_calls(clues.name, calls):
        return _only(_in_the_right_year(clues, numbered), "number")
    return _only(_at_the_time(clues, calls), "time")


def named_calls(name: Name, calls: Iterable[Candidate]) -> set[Candidate]:
    found = [
        (phrase, call)
        for call in calls
        for phrase in name.phrases
        if _spells(phrase, words_of(call.number), name)
    ]
    # 2606-0042 is not also call 0042.
    return {call for phrase, call in found if not any(phrase.is_part_of(p) for p, _ in found)}


def _spells(phrase: Phrase, number: tuple[str, ...], name: Name) -> bool:
    written, bare = "".join(phrase.words), _without_zeros(phrase.words)
    if len(written) < SHORTEST_NUMBER and phrase.words != name.words:
        return False
    if phrase.words in (number, ("".join(number),)):
        return True
    return bare == _without_zeros(number) and len("".join(bare)) >= SHORTEST_NUMBER_WITHOUT_ZEROS


def _without_zeros(words: tuple[str, ...]) -> tuple[str, ...]:
    return tuple(word.lstrip("0") for word in words)


def _in_the_right_year(clues: Clues, calls: set[Candidate]) -> set[Candidate]:
    that_day = {
        call for call in calls if any(abs(call.day - day) <= DAY_TOLERANCE for day in clues.days)
    }
    if that_day or clues.name.days:
        return that_day
    return set() if any(_may_have_recurred(call, clues.uploaded_on) for call in calls) else calls


def _may_have_recurred(call: Candidate, today: date) -> bool:
    has_its_year = re.match(rf"\D*(20)?{call.day:%y}\D?\d{{4}}", call.number)
    return not has_its_year and today - call.day > NUMBERS_RECUR_AFTER


def _at_the_time(clues: Clues, calls: Collection[Candidate]) -> set[Candidate]:
    for call in calls:
        # A call with no time could be this one, and so could a call numbered like the time.
        if call.day in clues.days and (not call.received or call.number == clues.name.clock):
            return set()
    near = {
        call
        for call in calls
        for moment in clues.moments
        if call.received and abs(call.received - moment) <= TIME_TOLERANCE
    }
    return set() if any(_names_another(clues.name, call) for call in near) else near


def _names_another(name: Name, call: Candidate) -> bool:
    """The name holds a number of this CAD's pattern, for a call that is not imported yet."""
    number = words_of(call.number)
    return len(call.number) >= SHORTEST_NUMBER and any(
        _pattern(phrase.words) == _pattern(number) and phrase.words[0][:2] == number[0][:2]
        for phrase in name.phrases
    )


def _pattern(words: tuple[str, ...]) -> str:
    return re.sub(r"\d", "9", "-".join(words))


def _only(calls: set[Candidate], basis: Literal["number", "time"]) -> Match | None:
    return Match(calls.pop().id, basis) if len(calls) == 1 else None

"""Where a row has one of its times, and how to get it out as text that needs no context."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from datetime import UTC, date, datetime, time, tzinfo
from functools import lru_cache
from operator import itemgetter

from django.utils.translation import gettext as _

from core.columns.column import says_nothing
from core.columns.time_forms import Form, plain_number, spell_out
from core.columns.zones import own_abbreviations, with_offset
from core.tabular.errors import DateOrder
from core.tabular.moments import parse_moment

Cells = Sequence[str]
Reader = Callable[[Cells], str]  # raises a ValueError whose text is for the user

MIDNIGHTS = frozenset(
    (
        *("0", "00", "0000", "000000", "0.0", "0:00", "00:00", "0:00:00", "00:00:00", "00.00.00"),
        *("00:00:00.000", "0h00", "00h00", "12:00 AM", "12:00:00 AM"),
    )
)
HALVES = {"am": "AM", "a.m.": "AM", "pm": "PM", "p.m.": "PM"}

_HOUR_24 = re.compile(r"(?<![\d:])24(?=:[0-5]\d)")
_MOST_REMEMBERED = 100_000  # enough for every second of a day
_HALF_A_DAY, _LATE_KEYSTROKE = 12 * 60, 15  # minutes


def moment_or_none(text: str, order: DateOrder | None) -> datetime | date | time | None:
    try:
        return parse_moment(text, order)
    except ValueError:
        return None


def with_hour_zero(text: str) -> str:
    """Some programs count the hours from 1 to 24, and write 00:22 as 24:22."""
    return _HOUR_24.sub("00", text, count=1)


@dataclass(frozen=True)
class DayInParts:
    """A day, a month and a year in three columns."""

    places: tuple[int, int, int]

    def reader(self, order: DateOrder | None) -> Reader:
        parts = itemgetter(*self.places)

        @lru_cache(maxsize=_MOST_REMEMBERED)
        def join(written: tuple[str, str, str]) -> str:
            day, month, year = (plain_number(part).removesuffix(".0") for part in written)
            if not (day or month or year):
                return ""
            year = f"20{year}" if len(year) == 2 else year
            return f"{year}-{month}-{day}" if month.isdigit() else f"{day} {month} {year}"

        return lambda cells: join(parts(cells))


@dataclass(frozen=True)
class TimeColumn:
    place: int
    zone: tzinfo = UTC  # of the values that name none
    form: Form = Form.WRITTEN
    day: TimeColumn | DayInParts | None = None  # for values that are only a time of day
    half_place: int | None = None  # of a column of AM and PM
    half_after: TimeColumn | None = None  # it has no AM or PM, and follows this one that has
    midnight_is_blank: bool = False  # 00:00:00 stands for "never"
    names_zones: bool = False
    counts_from_local_midnight: bool = False  # its seconds since 1970 ignore the zone
    has_times: bool = False  # so that midnight is one too, and not a date's padding

    def reader(self, order: DateOrder | None) -> Reader:
        """It gives text for `parse_moment`. A column pays only for the steps that it needs."""
        read: Reader = itemgetter(self.place)
        if self.form is not Form.WRITTEN or self.midnight_is_blank or self.names_zones:
            read = self._spelled(read)
        if self.half_place is not None:
            read = _with_half(read, self.half_place)
        elif self.half_after:
            read = _with_following_half(read, self.half_after.reader(order), order)
        return _with_day(read, self.day.reader(order), order) if self.day else read

    def _spelled(self, read: Reader) -> Reader:
        abbreviations, is_local = own_abbreviations(self.zone), self.counts_from_local_midnight

        @lru_cache(maxsize=_MOST_REMEMBERED)
        def spell(text: str) -> str:
            if self.midnight_is_blank and text in MIDNIGHTS:
                return ""
            try:
                text = spell_out(self.form, text, UTC if is_local else self.zone)
            except ValueError:
                problem = _("“%s” is not a time in the form that the rest of its column has.")
                raise ValueError(problem % text[:80]) from None
            text = text.removesuffix("+00:00") if is_local else text
            return with_offset(text, abbreviations) if self.names_zones else text

        return lambda cells: spell(read(cells))


def _with_half(read: Reader, place: int) -> Reader:
    def read_with_half(cells: Cells) -> str:
        text = read(cells)
        if says_nothing(text) or not text[-1].isdigit():
            return text
        return f"{text} {HALVES.get(cells[place].lower(), cells[place])}".rstrip()

    return read_with_half


def _with_following_half(read: Reader, read_first: Reader, order: DateOrder | None) -> Reader:
    def read_with_half(cells: Cells) -> str:
        text = read(cells)
        morning, first = (
            moment_or_none(f"{text} AM", order),
            moment_or_none(read_first(cells), order),
        )
        if not (isinstance(morning, datetime | time) and isinstance(first, datetime | time)):
            return text
        minutes = 60 * (morning.hour - first.hour) + morning.minute - first.minute
        is_morning = (minutes + _LATE_KEYSTROKE) % (2 * _HALF_A_DAY) < _HALF_A_DAY
        return f"{text} {'AM' if is_morning else 'PM'}"

    return read_with_half


def _with_day(read: Reader, read_day: Reader, order: DateOrder | None) -> Reader:
    @lru_cache(maxsize=_MOST_REMEMBERED)
    def day_of(text: str) -> str:
        day = moment_or_none(text, order)
        return f"{day:%Y-%m-%d} " if isinstance(day, date) else ""

    @lru_cache(maxsize=_MOST_REMEMBERED)
    def clock_of(text: str) -> str:
        clock = moment_or_none(with_hour_zero(text), None)
        if not isinstance(clock, time):
            return ""
        return text if text.startswith("24:") else clock.isoformat()

    def read_with_day(cells: Cells) -> str:
        text = read(cells)
        if clock := clock_of(text):
            try:
                return day_of(read_day(cells)) + clock
            except ValueError:
                return clock
        return text

    return read_with_day

"""Read dates and times. Text that could mean two things is an error, never a guess."""

import re
from datetime import date, datetime, time, timedelta, timezone
from functools import lru_cache

from django.utils.translation import gettext as _

from core.tabular import spellings
from core.tabular.date_order import settle_date_order
from core.tabular.errors import AmbiguousDateOrder, DateOrder

__all__ = ["AmbiguousDateOrder", "DateOrder", "parse_date", "parse_moment", "settle_date_order"]

FIRST_YEAR, LAST_YEAR = 1970, 2100
_SERIAL_ZERO = date(1899, 12, 30)
# Narrower than the years above, since any five digits look like a spreadsheet's day number.
_SERIAL_DAYS = range((date(1990, 1, 1) - _SERIAL_ZERO).days, (date(2070, 1, 1) - _SERIAL_ZERO).days)
# Access, Excel and SQL Server put a time that has no day on one of these.
_NO_DAY = {_SERIAL_ZERO, date(1899, 12, 31), date(1900, 1, 1)}
_LONGEST = 80

# `fromisoformat` alone is too willing: it reads "2020-04-07-05:00" as five in the morning.
_is_iso = re.compile(
    r"(?:19[7-9]|20\d)\d-\d\d-\d\d[T ]\d\d:\d\d(?::\d\d(?:\.\d+)?)?"
    r"(?:Z|[-+](?:0\d|1[0-4]):[0-5]\d)?",
    re.ASCII,
).fullmatch
_USUAL_CLOCK = re.compile(
    r"(?P<hour>\d\d?):(?P<minute>[0-5]\d):(?P<second>[0-5]\d)(?P<end>(?: [AP]M)?)", re.ASCII
).fullmatch


class _Unreadable(ValueError):
    """Its text has a `%s` for the value at fault."""


def parse_moment(text: str, order: DateOrder | None) -> datetime | date | time:
    """Naive unless the text has an offset. The text of a ValueError is written for the user."""
    try:
        if _is_iso(text):
            return datetime.fromisoformat(text)
        if ":" in text[:3] and len(text) <= _LONGEST and (alone := _plain_clock(text)) is not None:
            return alone
        # A million values have a few hundred days and at most 86,400 times between them.
        day_text, _space, clock_text = text.partition(" ")
        if len(text) <= _LONGEST and (day := _plain_day(day_text, order)):
            if not clock_text:
                return day
            if (clock := _plain_clock(clock_text)) is not None:
                return datetime.combine(day, clock)
    except ValueError:
        pass  # the long way finds the cause

    try:
        return _parse(text, order)
    except _Unreadable as error:
        shown = text if len(text) <= _LONGEST else text[:_LONGEST] + "…"
        raise ValueError(str(error) % shown) from None


def parse_date(text: str, order: DateOrder | None) -> date:
    """The day as written, whatever time follows it."""
    moment = parse_moment(text, order)
    if isinstance(moment, time):
        raise ValueError(_("“%s” is not a date.") % text)
    return moment.date() if isinstance(moment, datetime) else moment


@lru_cache(maxsize=8192)
def _plain_day(text: str, order: DateOrder | None) -> date | None:
    if ":" in text:
        return None
    day, rest = _split_day(text, order)
    return day if day and not rest and day not in _NO_DAY else None


@lru_cache(maxsize=100_000)
def _plain_clock(text: str) -> time | None:
    if usual := _USUAL_CLOCK(text):  # its hour and ending are read once, for 3,600 times of day
        hour = _whole_hour(f"{usual['hour']}:00:00{usual['end']}")
        if hour is not None:
            return hour.replace(minute=int(usual["minute"]), second=int(usual["second"]))
    return _any_clock(text)


@lru_cache(maxsize=256)
def _whole_hour(text: str) -> time | None:
    try:
        return _any_clock(text)
    except _Unreadable:
        return None


def _any_clock(text: str) -> time | None:
    if not any(pattern.fullmatch(text.lower()) for pattern in spellings.CLOCKS):
        return None
    clock, next_day = _read_clock(text.lower(), spellings.CLOCKS)
    return None if next_day else clock


def _parse(text: str, order: DateOrder | None) -> datetime | date | time:
    if len(text) > _LONGEST:
        raise _not_a_moment()
    text = spellings.normalize(text)
    if serial := spellings.SERIAL_NUMBER.fullmatch(text):
        return _read_serial(int(serial["days"]), serial["fraction"])
    day, rest = _split_day(text, order)
    if day is None:
        return _read_clock(text, spellings.CLOCKS)[0]
    if not rest:
        if day in _NO_DAY:
            raise _out_of_range()
        return day
    if rest[0] == "-" and ":" in rest and rest.count(":") < 2:  # an offset, or a time?
        raise _not_a_moment()
    rest = spellings.BETWEEN_DAY_AND_CLOCK.sub("", rest, count=1)
    clock, next_day = _read_clock(rest, spellings.CLOCKS_AFTER_A_DAY)
    return clock if day in _NO_DAY else datetime.combine(day + timedelta(days=next_day), clock)


def _split_day(text: str, order: DateOrder | None) -> tuple[date | None, str]:
    """The day that the text starts with, if any, and what follows."""
    if match := spellings.NUMERIC_DAY.match(text):
        month, day = _month_and_day(int(match["first"]), int(match["second"]), order)
    elif match := next(filter(None, (form.match(text) for form in spellings.CLEAR_DAYS)), None):
        month, day = spellings.MONTHS.get(match["month"]) or int(match["month"]), int(match["day"])
    else:
        return None, text

    year = int(match["year"])
    if len(match["year"]) == 2:
        year += 1900 if year >= FIRST_YEAR % 100 else 2000
    try:
        found = date(year, month, day)
    except ValueError:
        raise _Unreadable(_("“%s” is not a day of the calendar.")) from None
    if not FIRST_YEAR <= year <= LAST_YEAR and found not in _NO_DAY:
        raise _out_of_range()
    return found, text[match.end() :]


def _month_and_day(first: int, second: int, order: DateOrder | None) -> tuple[int, int]:
    if order is None:
        if first != second and 1 <= first <= 12 and 1 <= second <= 12:
            raise _Unreadable(_("“%s” could have the month or the day first. Name the date order."))
        return min(first, second), max(first, second)
    if order == "mdy":
        if second <= 12 < first <= 31:
            raise _Unreadable(_("“%s” does not have the month first, as this file's dates do."))
        return first, second
    if first <= 12 < second <= 31:
        raise _Unreadable(_("“%s” does not have the day first, as this file's dates do."))
    return second, first


def _read_clock(text: str, forms: list[re.Pattern[str]]) -> tuple[time, bool]:
    """The time, and whether it is 24:00, which belongs to the next day."""
    match = next(filter(None, (form.fullmatch(text) for form in forms)), None)
    if match is None:
        raise _not_a_moment()
    parts = match.groupdict()
    hour, minute, second = (int(parts.get(name) or 0) for name in ("hour", "minute", "second"))
    fraction = parts.get("fraction") or parts.get("milliseconds") or ""
    microsecond = int(fraction[:6].ljust(6, "0"))

    # "13:05 PM" and "0:05 AM" are clumsy but clear. "13:05 AM" and "0:05 PM" are not.
    contradicts = (parts["half"] == "a" and hour > 12) or (parts["half"] == "p" and hour in (0, 24))
    if parts["half"] and hour <= 12:
        hour = hour % 12 + (12 if parts["half"] == "p" else 0)
    next_day = (hour, minute, second, microsecond) == (24, 0, 0, 0)
    if contradicts or (hour > 23 and not next_day) or minute > 59 or second > 59:
        raise _Unreadable(_("“%s” has no such time of day."))
    return time(hour % 24, minute, second, microsecond, _read_offset(match)), next_day


def _read_offset(clock: re.Match[str]) -> timezone | None:
    hours = spellings.ZONES.get(clock["zone"])
    if not clock["sign"]:
        return None if hours is None else timezone(timedelta(hours=hours))
    offset = timedelta(hours=int(clock["offset_hours"]), minutes=int(clock["offset_minutes"] or 0))
    if hours or offset > timedelta(hours=14):
        raise _Unreadable(_("“%s” has no such offset from UTC."))
    return timezone(-offset if clock["sign"] == "-" else offset)


def _read_serial(days: int, fraction: str | None) -> datetime | date | time:
    """A spreadsheet's count of days, as it shows when a date cell has lost its format."""
    if (days or fraction is None) and days not in _SERIAL_DAYS:
        raise _not_a_moment()
    day = _SERIAL_ZERO + timedelta(days=days)
    if fraction is None:
        return day
    seconds = round(float(f"0.{fraction}") * 86_400)
    moment = datetime.combine(day, time()) + timedelta(seconds=seconds)
    return moment if days else moment.time()


def _not_a_moment() -> _Unreadable:
    return _Unreadable(_("“%s” is not a date or time. Write it as 2026-04-27 14:05:00."))


def _out_of_range() -> _Unreadable:
    message = _("“%%s” is not between the years %(first)d and %(last)d.")
    return _Unreadable(message % {"first": FIRST_YEAR, "last": LAST_YEAR})

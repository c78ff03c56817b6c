"""What a column's values are as times, and how they lie against another column's."""

from collections.abc import Iterator
from datetime import UTC, date, datetime, time, tzinfo
from enum import Enum, auto
from functools import cached_property
from typing import NamedTuple

from core.columns.column import Column, says_nothing
from core.columns.time_columns import HALVES, MIDNIGHTS, TimeColumn, moment_or_none, with_hour_zero
from core.columns.time_forms import Form, settle_form
from core.columns.zones import own_abbreviations, zone_in_header
from core.tabular.errors import DateOrder

HOUR, DAY = 3600, 86_400
ORDERS: tuple[DateOrder, ...] = ("mdy", "dmy")

_LONGEST_STEP_BACK = 3 * HOUR
_VALUES_TRIED, _ROWS_COMPARED = 60, 200
_CLOCK_WORDS = {"time", "hour"}


class Holds(Enum):
    NOTHING = auto()
    DAYS = auto()
    CLOCKS = auto()  # times of day, or durations that look like them
    STAMPS = auto()  # a day with its time
    AMOUNTS = auto()
    TEXT = auto()


class _Point(NamedTuple):
    day: int | None
    second: int  # of the day, as the wall clock showed it
    ahead: int  # seconds by which that clock is ahead of the file's


def is_halves(column: Column) -> bool:
    return column.share(lambda value: value.lower() in HALVES) > 0.9


class Timing:
    def __init__(self, column: Column, zone: tzinfo, *, has_day_elsewhere: bool = False) -> None:
        self.column, self.zone = column, zone
        says_clock = not column.words.isdisjoint(_CLOCK_WORDS)
        self.expects_clock = "date" not in column.words and (says_clock or has_day_elsewhere)
        self.named_zone = zone_in_header(column.words, zone)
        self.form = settle_form(column.counts, expects_clock=self.expects_clock)
        own_names = tuple(own_abbreviations(zone))
        self.names_zones = column.share(lambda value: value.endswith(own_names)) > 0
        self._read = TimeColumn(0, zone, self.form, names_zones=self.names_zones).reader(None)
        self._points: dict[DateOrder, list[_Point | None]] = {}

    @cached_property
    def holds(self) -> Holds:
        if not self.column.filled:
            return Holds.NOTHING
        if self.column.filled > 1 and self.column.share(MIDNIGHTS.__contains__) == 1:
            return Holds.NOTHING
        if self.form is Form.AMOUNTS:
            return Holds.AMOUNTS
        tried = list(self.column.counts)[:_VALUES_TRIED]
        either_way = (self._moment(text, "mdy") or self._moment(text, "dmy") for text in tried)
        moments = [moment for moment in either_way if moment is not None]
        if len(moments) * 2 < len(tried):
            # One slip proves nothing about a column that is nearly empty.
            return Holds.TEXT if self.column.filled > 1 else Holds.NOTHING
        if sum(isinstance(moment, time) for moment in moments) * 2 > len(moments):
            return Holds.CLOCKS
        if not all(map(self._is_start_of_day, moments)):
            return Holds.STAMPS
        is_one_midnight = self.column.filled == 1 and isinstance(moments[0], datetime)
        return Holds.STAMPS if is_one_midnight and "date" not in self.column.words else Holds.DAYS

    @property
    def is_bare_digits(self) -> bool:
        return self.form in (Form.HHMM, Form.HHMMSS)

    @property
    def has_seconds(self) -> bool:
        seconds = [
            point.second % 60 for order in ORDERS for point in self._in_order(order) if point
        ]
        return sum(map(bool, seconds)) * 2 > len(seconds)

    def gaps_to(self, later: "Timing", *, period: int = DAY) -> Iterator[list[int]]:
        """Row by row, the seconds until `later`: once for each way to read the two columns.

        Without both days, a gap is only known up to whole periods.
        """
        for order in ORDERS:
            pairs = zip(self._in_order(order), later._in_order(order), strict=True)
            both = [(first, second) for first, second in pairs if first and second]
            yield [_gap(first, second, 0, period) for first, second in both]
            if self.named_zone != later.named_zone:
                yield [_gap(one, other, other.ahead - one.ahead, period) for one, other in both]

    def _moment(self, text: str, order: DateOrder) -> datetime | date | time | None:
        try:
            text = self._read([text])
        except ValueError:
            return None
        return moment_or_none(text, order) or moment_or_none(with_hour_zero(text), order)

    def _is_start_of_day(self, moment: datetime | date | time) -> bool:
        """Databases pad a plain date with midnight, their own or UTC's."""
        if not isinstance(moment, datetime):
            return isinstance(moment, date)
        zones = (moment.tzinfo, self.zone, UTC) if moment.tzinfo else ()
        return time.min in (moment.time(), *(moment.astimezone(zone).time() for zone in zones))

    def _in_order(self, order: DateOrder) -> list[_Point | None]:
        if order not in self._points:
            cells = self.column.cells[:_ROWS_COMPARED]
            self._points[order] = [self._point(cell, order) for cell in cells]
        return self._points[order]

    def _point(self, text: str, order: DateOrder) -> _Point | None:
        moment = None if says_nothing(text) else self._moment(text, order)
        if not isinstance(moment, datetime | time) or not (moment.hour or moment.minute):
            return None  # midnight may mean "never"
        day, ahead = None, 0
        if isinstance(moment, datetime) and moment.tzinfo:
            moment = moment.astimezone(self.zone)
        elif self.named_zone:
            near = moment if isinstance(moment, datetime) else datetime.now(UTC)
            ahead = _offset(near, self.named_zone) - _offset(near, self.zone)
        if isinstance(moment, datetime):
            day = moment.toordinal()
        return _Point(day, moment.hour * HOUR + moment.minute * 60 + moment.second, ahead)


def _offset(near: datetime, zone: tzinfo) -> int:
    offset = near.replace(tzinfo=zone).utcoffset()
    return int(offset.total_seconds()) if offset else 0


def _gap(first: _Point, second: _Point, ahead: int, period: int) -> int:
    seconds = second.second - first.second - ahead
    if first.day is not None and second.day is not None and period == DAY:
        return (second.day - first.day) * DAY + seconds
    return (seconds + _LONGEST_STEP_BACK) % period - _LONGEST_STEP_BACK

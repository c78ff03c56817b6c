"""Read the times of one row. One that cannot be read costs that cell, and gives a warning."""

from collections.abc import Callable
from contextlib import suppress
from datetime import date, datetime, time, timedelta, tzinfo
from itertools import islice

from django.utils.translation import gettext as _

from core.columns.column import says_nothing
from core.columns.time_columns import TimeColumn, moment_or_none, with_hour_zero
from core.columns.time_forms import is_number
from core.tabular.limits import SAMPLE_ROWS
from core.tabular.moments import parse_moment
from core.tabular.reader import Row
from dispatch.calls.models import Flag
from dispatch.intake.fields import EVENTS, LABELS, MOMENTS
from dispatch.intake.layout import Layout
from dispatch.intake.placing import Placed, place
from dispatch.intake.records import BadRow

Warn = Callable[[int, str, str], None]  # line, field, reason
Moment = datetime | date | time


class RowTimes:
    def __init__(self, layout: Layout, zone: tzinfo, warn: Warn) -> None:
        """`zone` is that of the time of the call."""
        self.zone, self.order, self._warn = zone, layout.date_order, warn
        headers = layout.table.headers
        columns = layout.times or {
            name: TimeColumn(headers.index(header), zone)
            for name, header in layout.columns.items()
            if name in MOMENTS
        }
        self.readers = {name: column.reader(self.order) for name, column in columns.items()}
        self.zones = {
            name: column.zone for name, column in columns.items() if isinstance(column, TimeColumn)
        }
        self.events = [name for name in EVENTS if name in columns]
        self.unreadable = 0
        # A workbook shows midnight as a bare day. In a column of times, it is midnight.
        sample = list(islice(layout.table.rows(), SAMPLE_ROWS if layout.table.is_workbook else 0))
        self._timed = {
            name
            for name in self.events
            if any(":" in row.cells[headers.index(layout.columns[name])] for row in sample)
        }
        date_column = columns.get("date")
        self._date_has_times = isinstance(date_column, TimeColumn) and date_column.has_times

    def read(self, row: Row) -> tuple[date, Placed]:
        """The day that the row starts on, and its times."""
        flags: dict[str, str] = {}
        day, received = self.start(row, flags)
        events = {} if received is None else {"received": received}
        for field in self.events:
            moment = None if field == "received" else self._optional(row, field, flags)
            if isinstance(moment, datetime) and field in flags and _is_before(moment, received):
                moment += timedelta(days=1)  # 24:22 on the day of a call that came at 23:50
            if isinstance(moment, datetime | time):
                events[field] = moment
            elif moment and received is not None and moment == day + timedelta(days=1):
                events[field] = datetime.combine(moment, time.min)  # as Access writes midnight
            elif moment:
                self._warn(row.line, field, _("This has no time of day, so it was left unread."))
        placed = place(events, day, self.zone)
        return day, placed._replace(flags=flags | placed.flags)

    def start(
        self, row: Row, flags: dict[str, str], *, quietly: bool = False
    ) -> tuple[date, datetime | time | None]:
        """The day that the row starts on, and when the call was received, if it says."""
        try:
            received = self._received(row, flags)
        except BadRow as bad:
            if not isinstance(day := self._moment(row, "date", flags), date):
                raise
            if not quietly:
                self._lose(row, bad)
            return _day_of(day), None
        if isinstance(received, datetime):
            return received.date(), received
        if isinstance(received, date):
            return received, None
        day = self._moment(row, "date", flags)
        if not isinstance(day, date):
            if received is None and day is None and (stand_in := self._first_day(row)):
                if not quietly:
                    why = _("The time received is missing, so the call has only a day, %s.")
                    self._warn(row.line, "received", why % stand_in)
                return stand_in, None
            has_one = day is not None or received is not None or "received" not in self.readers
            field = "date" if has_one and "date" in self.readers else "received"
            raise BadRow(field, _("The date of the call is missing"))
        # Databases pad a plain date with midnight, which is no time of day unless others have one.
        if received is None and isinstance(day, datetime):
            received = day if self._date_has_times or day.time() != time.min else None
        return _day_of(day), received

    def _received(self, row: Row, flags: dict[str, str]) -> Moment | None:
        """A stray number among times of day must not be taken for another day."""
        received = self._moment(row, "received", flags)
        if type(received) is date and is_number(text := self.readers["received"](row.cells)):
            day = self._moment(row, "date", flags)
            if isinstance(day, date) and _day_of(day) != received:
                summary = _("A date or time cannot be read (%s)") % LABELS["received"]
                raise BadRow("received", summary, _("“%s” is not a time of day.") % text)
        return received

    def _first_day(self, row: Row) -> date | None:
        for field in self.events:
            with suppress(BadRow):
                if isinstance(moment := self._moment(row, field, {}), datetime):
                    return (moment.astimezone(self.zone) if moment.tzinfo else moment).date()
        return None

    def _optional(self, row: Row, field: str, flags: dict[str, str]) -> Moment | None:
        try:
            return self._moment(row, field, flags)
        except BadRow as bad:
            self._lose(row, bad)
            return None

    def _lose(self, row: Row, bad: BadRow) -> None:
        self.unreadable += 1
        self._warn(row.line, bad.field, _("%s The call went in without it.") % bad.reason)

    def _moment(self, row: Row, field: str, flags: dict[str, str]) -> Moment | None:
        text = ""
        try:
            text = self.readers[field](row.cells) if field in self.readers else ""
            if not text or says_nothing(text):
                return None
            moment = parse_moment(text, self.order)
        except ValueError as error:
            mended = moment_or_none(with_hour_zero(text), self.order)
            if mended is None:
                summary = _("A date or time cannot be read (%s)") % LABELS[field]
                raise BadRow(field, summary, str(error)) from None
            moment, flags["received" if field == "date" else field] = mended, Flag.HOUR_24.value
        if not isinstance(moment, datetime | time):
            return datetime.combine(moment, time.min) if field in self._timed else moment
        zone = self.zones.get(field, self.zone)
        return moment if moment.tzinfo or zone == self.zone else moment.replace(tzinfo=zone)


def _day_of(moment: date) -> date:
    return moment.date() if isinstance(moment, datetime) else moment


def _is_before(moment: datetime, received: datetime | time | None) -> bool:
    return isinstance(received, datetime) and (
        received.replace(tzinfo=None) - moment.replace(tzinfo=None) > timedelta(hours=1)
    )

"""Settle how each time column is written, once, from the whole column."""

import math
from collections import Counter
from collections.abc import Collection, Mapping
from dataclasses import replace
from datetime import UTC, datetime, time, tzinfo
from functools import cached_property
from statistics import median

from django.utils.translation import gettext as _

from core.columns.column import ROWS_SAMPLED, Column, says_nothing
from core.columns.time_columns import MIDNIGHTS, DayInParts, Reader, TimeColumn, moment_or_none
from core.columns.time_forms import Form, settle_form
from core.columns.timing import Holds, Timing
from core.tabular.reader import Table
from dispatch.intake.columns.event_order import share_in_time
from dispatch.intake.columns.export import Export
from dispatch.intake.fields import DAY_OF, DAY_PARTS, EVENTS, MOMENTS

Times = dict[str, TimeColumn | DayInParts]

_EPOCHS = (Form.EPOCH_SECONDS, Form.EPOCH_MILLISECONDS)
_MOST_LONG_VALUES = 2_000
_ROWS_THAT_PROVE_A_FORM = 5
_LAST_HOURS_OF_THE_DAY = (22, 23)
_FORM_NOTES = {
    Form.HHMM: lambda: _("“%s” was read as hours and minutes, so 435 is 04:35."),
    Form.HHMMSS: lambda: _("“%s” was read as hours, minutes and seconds, so 43512 is 04:35:12."),
    Form.EPOCH_SECONDS: lambda: _("“%s” was read as seconds since 1970."),
    Form.EPOCH_MILLISECONDS: lambda: _("“%s” was read as milliseconds since 1970."),
}


class TimeLayout:
    """`columns` maps fields to headers. `with_seconds` is that of `Options`."""

    def __init__(
        self,
        table: Table,
        export: Export,
        columns: Mapping[str, str],
        with_seconds: Collection[str],
    ) -> None:
        self._table, self._export, self._headers, self._zone = table, export, columns, export.zone
        self._with_seconds = with_seconds
        by_header = {column.header: column for column in export.columns}
        self._timings = {
            name: export.timing(by_header[columns[name]])
            for name in (*MOMENTS, *DAY_OF.values())
            if name in columns
        }
        self.notes: list[str] = []
        self.durations = [name for name in EVENTS[1:] if self._holds_durations(name)]
        for name in self.durations:
            del self._timings[name]
        self._columns = {name: self._column(name) for name in self._timings}
        self._add_halves()
        self._survey()

    def times(self) -> Times:
        """For the date and each event, where and how its time is written."""
        times: Times = {name: each for name, each in self._columns.items() if name in MOMENTS}
        if self._headers.keys() >= DAY_PARTS.keys():
            day, month, year = (self._place(part) for part in DAY_PARTS)
            times["date"] = DayInParts((day, month, year))
        for event in self._columns.keys() & EVENTS:
            day_column = (
                times.get("date") if event == "received" else self._columns.get(DAY_OF[event])
            )
            if day_column and self._timings[event].holds is not Holds.STAMPS:
                times[event] = replace(self._columns[event], day=day_column)
        return times

    def _place(self, name: str) -> int:
        return self._table.headers.index(self._headers[name])

    def _holds_durations(self, event: str) -> bool:
        """Even if someone named the column: an old profile may hold an old mistake."""
        later, received = self._timings.get(event), self._timings.get("received")
        if later is None or later.column.filled < _ROWS_THAT_PROVE_A_FORM:
            return False
        if later.holds is Holds.CLOCKS and received and DAY_OF[event] not in self._headers:
            share, rows = share_in_time(received, event, later, self._export.period)
            return rows >= _ROWS_THAT_PROVE_A_FORM and share < 0.4
        return later.holds is Holds.AMOUNTS

    def _column(self, name: str) -> TimeColumn:
        timing = self._timings[name]
        zone = timing.named_zone or self._zone
        if timing.named_zone not in (None, self._zone):
            note = _("“%(column)s” was read as times in %(zone)s, as its header says.")
            self.notes.append(note % {"column": self._headers[name], "zone": zone})
        elif timing.named_zone is None and (inherited := self._zone_of_the_call(name)):
            zone = inherited
        if timing.form in _EPOCHS and timing.holds is Holds.DAYS and _is_utc_midnights(timing):
            zone = UTC
        return TimeColumn(
            self._place(name),
            zone,
            timing.form,
            names_zones=timing.names_zones,
            counts_from_local_midnight=timing.form in _EPOCHS and self._epochs_are_local,
            has_times=timing.holds is Holds.STAMPS,
        )

    @cached_property
    def _epochs_are_local(self) -> bool:
        """Some map servers count as if the wall clock were UTC. A column of hours shows it."""
        received = self._timings.get("received")
        if received is None or received.form not in _EPOCHS:
            return False
        seconds = [
            int(cell[:10]) if cell[:10].isdigit() else None for cell in received.column.cells
        ]
        for column in self._export.columns:
            if column.words & {"hour", "time"} and "utc" not in column.words:
                hours = zip(seconds, column.cells, strict=True)
                same = [
                    at // 3600 % 24 == int(hour)
                    for at, hour in hours
                    if at and hour.isdecimal() and len(hour) < 3
                ]
                if len(same) >= _ROWS_THAT_PROVE_A_FORM and sum(same) > 0.9 * len(same):
                    note = _("The times count from 1970 by the local clock, as “%s” shows.")
                    self.notes.append(note % column.header)
                    return True
        return False

    def _zone_of_the_call(self, event: str) -> tzinfo | None:
        """If only the first time's header names a zone, the gaps show whether this shares it."""
        received = self._timings.get("received")
        if event not in EVENTS or received is None or received.named_zone is None:
            return None
        readings = received.gaps_to(self._timings[event])
        sizes = [abs(median(gaps)) if gaps else math.inf for gaps in readings]
        return received.named_zone if min(sizes[::2]) <= min(sizes[1::2]) else None

    def _add_halves(self) -> None:
        """A column of AM and PM belongs to the time before it, or else to the time of the call."""
        events = {self._columns[name].place: name for name in EVENTS if name in self._columns}
        for half in self._export.halves:
            place = self._table.headers.index(half.header)
            name = events.get(place - 1, "received")
            if name in self._columns and self._columns[name].half_place is None:
                self._columns[name] = replace(self._columns[name], half_place=place)
                note = _("“%(half)s” gave AM or PM for “%(column)s”.")
                self.notes.append(note % {"half": half.header, "column": self._headers[name]})
        first = self._columns.get("received")
        if first is None or first.half_place is None:
            return
        for name in self._columns.keys() & EVENTS[1:]:
            column = self._columns[name]
            if column.half_place is None and _is_twelve_hour(self._timings[name].column):
                self._columns[name] = replace(column, half_after=first)

    def _survey(self) -> None:
        """Read the whole file for the columns that the sample cannot speak for."""
        is_partial = self._table.estimated_rows >= ROWS_SAMPLED
        unsure = {
            name: Counter[str]()
            for name, timing in self._timings.items()
            if is_partial and (timing.holds is Holds.NOTHING or _is_short_numbers(timing))
        }
        if unsure:
            self._count(unsure)
        for name, counts in unsure.items():
            form = settle_form(counts, expects_clock=self._timings[name].expects_clock)
            self._columns[name] = replace(self._columns[name], form=form)
        self._widen_short_clocks()
        for name in self._blank_midnights(may_be_clocks=set(unsure)):
            self._columns[name] = replace(self._columns[name], midnight_is_blank=True)
            note = _("In “%s”, a time of 00:00 was taken to mean that there is none.")
            self.notes.append(note % self._headers[name])
        for name, column in self._columns.items():
            if column.form in _FORM_NOTES and self._timings[name].column.example.strip("0"):
                self.notes.append(_FORM_NOTES[column.form]() % self._headers[name])

    def _count(self, counts: Mapping[str, Counter[str]]) -> None:
        places = [(self._columns[name].place, each) for name, each in counts.items()]
        for row in self._table.rows():
            for place, values in places:
                text = row.cells[place]
                is_wanted = text and (len(text) <= 8 or len(values) < _MOST_LONG_VALUES)
                if is_wanted and not (row.problem or says_nothing(text)):
                    values[text] += 1

    def _widen_short_clocks(self) -> None:
        """Beside times such as 235810, a lone 147 is 00:01:47."""
        first = self._columns.get("received")
        for name, column in self._columns.items():
            is_short = column.form is Form.HHMM or (
                name == "received" and column.form is Form.AMOUNTS
            )
            if is_short and (name in self._with_seconds or (first and first.form is Form.HHMMSS)):
                self._columns[name] = replace(column, form=Form.HHMMSS)

    def _blank_midnights(self, may_be_clocks: set[str]) -> list[str]:
        """The events whose midnights mostly come at no plausible time, and so stand for "never"."""
        events = [name for name in EVENTS if name in self._columns]
        clocks = [
            (name, self._columns[name].place)
            for name in events
            if self._timings[name].holds is Holds.CLOCKS
            or (
                self._timings[name].holds is Holds.NOTHING
                and (name in may_be_clocks or self._timings[name].column.filled)
            )
        ]
        votes: Counter[str] = Counter()
        for row in self._table.rows() if clocks else ():
            if MIDNIGHTS.isdisjoint(row.cells):
                continue
            for name, place in clocks:
                if row.cells[place] in MIDNIGHTS and name != "received":
                    is_plausible = self._is_near_midnight(row.cells, events[: events.index(name)])
                    votes[name] += -1 if is_plausible else 2
        blank = [name for name, _place in clocks if votes[name] > 0]
        first = self._timings.get("received")
        if first and first.column.filled > 2:
            blank += ["received"] * (first.column.share(MIDNIGHTS.__contains__) > 0.5)
        return blank

    def _is_near_midnight(self, cells: list[str], earlier: list[str]) -> bool:
        for name in reversed(earlier):
            column = self._columns[name]
            if cells[column.place] in MIDNIGHTS and name != "received":
                continue
            try:
                text = self._readers[name](cells)
            except ValueError:
                continue
            moment = moment_or_none(text, "mdy") or moment_or_none(text, "dmy")
            if isinstance(moment, datetime | time):
                return moment.hour in _LAST_HOURS_OF_THE_DAY or not (moment.hour or moment.minute)
        return False

    @cached_property
    def _readers(self) -> dict[str, Reader]:
        return {name: column.reader(None) for name, column in self._columns.items()}


def _is_short_numbers(timing: Timing) -> bool:
    return timing.column.share(lambda value: value.isdigit() and len(value) <= 6) > 0.5


def _is_utc_midnights(timing: Timing) -> bool:
    per_day = 86_400 * (1000 if timing.form is Form.EPOCH_MILLISECONDS else 1)
    return timing.column.share(lambda value: value.isdigit() and int(value) % per_day == 0) > 0.5


def _is_twelve_hour(column: Column) -> bool:
    def has_such_an_hour(value: str) -> bool:
        moment = moment_or_none(value, "mdy") or moment_or_none(value, "dmy")
        return not isinstance(moment, datetime | time) or 1 <= moment.hour <= 12

    return column.share(lambda value: value[-1].isdigit() and has_such_an_hour(value)) == 1

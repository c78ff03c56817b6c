"""Read one row of an export as a call, or say why it is left out."""

import re
from collections.abc import Callable, Iterator
from contextlib import suppress
from datetime import date, datetime, time, timedelta
from itertools import islice
from typing import Literal, Never

from django.utils.translation import gettext as _
from typing_extensions import TypeVar

from core.people.models import Center
from core.tabular.limits import SAMPLE_ROWS
from core.tabular.moments import parse_moment
from core.tabular.reader import Row
from dispatch.calls import determinants
from dispatch.calls.models import Flag
from dispatch.intake.fields import EVENTS, LABELS, MILESTONES, TEXTS
from dispatch.intake.layout import Layout
from dispatch.intake.placing import OUT_OF_ORDER, Placed, out_of_order, place
from dispatch.intake.records import CallRow, Problem, Run, Skipped

T = TypeVar("T", default=Never)
Warn = Callable[[int, str, str], None]  # line, field, reason
Moment = datetime | date | time

LONGEST = dict.fromkeys(TEXTS, 64) | {
    "shift": 60,
    "complaint": 200,
    "hospital": 200,
    "address": 500,
}
IDENTIFIERS = ("call_number", "dispatcher", "shift", "unit")  # cut short, two could become one

_ROUNDED_BY_A_SPREADSHEET = re.compile(r"[0-9](?:[.,][0-9]+)?E\+[0-9]+", re.IGNORECASE)


class BadRow(Exception):
    def __init__(self, field: str, summary: str, reason: str = "") -> None:
        self.field, self.summary, self.reason = field, summary, reason or f"{summary}."


def tidy_text(field: str, text: str) -> str:
    if field == "complaint":
        return " ".join(_as_typed(text).split())[: LONGEST[field]].rstrip()
    return (
        determinants.standard_form(_as_typed(text)) if field == "determinant" else _as_typed(text)
    )


def _as_typed(text: str) -> str:
    """Programs that take a column of codes for numbers write 12 as 12.0."""
    return text[:-2] if text.endswith(".0") and text[:-2].isdigit() else text


class RowReader:
    def __init__(self, layout: Layout, center: Center, warn: Warn) -> None:
        self.layout, self.zone, self.warn = layout, center.zone, warn
        self.tomorrow = center.today() + timedelta(days=1)
        headers = layout.table.headers
        self.places = {field: headers.index(header) for field, header in layout.columns.items()}
        self.text_places = [(name, self.places[name]) for name in TEXTS if name in self.places]
        self.later_events = [name for name in EVENTS[1:] if name in self.places]
        self.filters = [
            (header, headers.index(header), {value.casefold() for value in values})
            for header, values in layout.only.items()
        ]
        self.has_filters = bool(self.filters) or layout.only_coded
        self.timed_fields = self._timed_fields()

    def rows(
        self, shortcut: Callable[[Row], T | None] = lambda row: None
    ) -> Iterator[CallRow | Skipped | T]:
        """Each row as `shortcut` reads it, or failing that, as it reads with every care."""
        for row in self.layout.table.rows():
            try:
                if row.problem:
                    raise BadRow("", _("The row is damaged"), row.problem)
                filtered = self._filtered(row) if self.has_filters else None
                yield filtered or shortcut(row) or self._read(row)
            except BadRow as bad:
                column = self.layout.columns.get(bad.field, "")
                yield self._skip(row, "rejected", column, bad.summary, bad.reason)

    def keeps(self, row: Row) -> bool:
        return not (row.problem or (self.has_filters and self._filtered(row)))

    def _timed_fields(self) -> set[str]:
        """A workbook shows midnight as a bare day. In a column of times, it is midnight."""
        if self.layout.table.encoding:
            return set()
        sample = list(islice(self.layout.table.rows(), SAMPLE_ROWS))
        return {name for name in EVENTS if any(":" in self._cell(row, name) for row in sample)}

    def _cell(self, row: Row, field: str) -> str:
        return row.cells[self.places[field]] if field in self.places else ""

    def _filtered(self, row: Row) -> Skipped | None:
        for header, position, kept in self.filters:
            if row.cells[position].casefold() not in kept:
                values = _(" or ").join(f"“{value}”" for value in self.layout.only[header])
                why = _("%(column)s is not %(values)s") % {"column": header, "values": values}
                return self._skip(row, "filtered", header, why, why)
        determinant = _as_typed(self._cell(row, "determinant"))
        if self.layout.only_coded and not determinants.is_coded(determinant):
            why = _("No MPDS determinant")
            return self._skip(row, "filtered", self.layout.columns["determinant"], why, why)
        return None

    def _skip(
        self, row: Row, kind: Literal["filtered", "rejected"], column: str, summary: str, why: str
    ) -> Skipped:
        number, day, received = "", None, None
        with suppress(BadRow):
            number = self._identifier("call_number", _as_typed(self._cell(row, "call_number")))
        with suppress(BadRow):
            day, start = self._start(row)
            if start is not None:
                received = place({"received": start}, day, self.zone).times["received"]
                day = received.astimezone(self.zone).date()
        problem = Problem(row.line, column, why)
        return Skipped(kind, problem, summary, row.cells, number, day, received)

    def _read(self, row: Row) -> CallRow:
        if not self._cell(row, "call_number"):
            raise BadRow("call_number", _("The call number is missing"))
        day, (times, flags) = self._times(row)
        texts = self._texts(row)
        received = times.get("received")
        if received:
            day = received.astimezone(self.zone).date()
        self._warn_of_doubts(row, day, times, flags)

        run = Run(
            texts.pop("unit", ""),
            texts.pop("hospital", ""),
            {name: times.pop(name) for name in MILESTONES if name in times},
            {name: flags.pop(name) for name in MILESTONES if name in flags},
        )
        runs = [run] if run.unit or run.hospital or run.times else []
        return CallRow(texts.pop("call_number"), day, row.line, times, texts, flags, runs)

    def _texts(self, row: Row) -> dict[str, str]:
        texts = {name: _as_typed(row.cells[at]) for name, at in self.text_places if row.cells[at]}
        for name in texts.keys() & IDENTIFIERS:
            texts[name] = self._identifier(name, texts[name])
        for name, text in texts.items():
            if len(text) > LONGEST[name]:
                texts[name] = text[: LONGEST[name]].rstrip()
                self.warn(row.line, name, _("Only the first %d characters fit.") % LONGEST[name])
        return {name: tidy_text(name, text) for name, text in texts.items()}

    def _identifier(self, field: str, text: str) -> str:
        if len(text) > LONGEST[field]:
            limit = {"field": LABELS[field], "limit": LONGEST[field]}
            raise BadRow(field, _("%(field)s is longer than %(limit)d characters") % limit)
        if field == "call_number" and _ROUNDED_BY_A_SPREADSHEET.fullmatch(text):
            why = _("A spreadsheet rounded this number to “%s”. Use the file as the CAD wrote it.")
            raise BadRow(field, _("A spreadsheet rounded the call number"), why % text)
        return text

    def _moment(self, row: Row, field: str) -> Moment | None:
        if not (text := self._cell(row, field)):
            return None
        try:
            moment = parse_moment(text, self.layout.date_order)
        except ValueError as error:
            summary = _("A date or time cannot be read (%s)") % LABELS[field]
            raise BadRow(field, summary, str(error)) from None
        if field in self.timed_fields and not isinstance(moment, datetime | time):
            return datetime.combine(moment, time.min)
        return moment

    def _start(self, row: Row) -> tuple[date, datetime | time | None]:
        """The day that the row starts on, and when the call was received, if it says."""
        received = self._moment(row, "received")
        if isinstance(received, datetime):
            return received.date(), received
        if isinstance(received, date):
            return received, None
        day = self._moment(row, "date")
        if day is None or isinstance(day, time):
            field = "date" if day is not None or "received" not in self.places else "received"
            if received is not None and "date" in self.places:
                field = "date"
            raise BadRow(field, _("The date of the call is missing"))
        if not isinstance(day, datetime):
            return day, received
        # Databases pad a plain date with midnight, which is then no time of day.
        if received is None and day.time() != time.min:
            return day.date(), day
        return day.date(), received

    def _times(self, row: Row) -> tuple[date, Placed]:
        day, received = self._start(row)
        events = {} if received is None else {"received": received}
        for field in self.later_events:
            moment = self._moment(row, field)
            if isinstance(moment, datetime | time):
                events[field] = moment
            elif moment and received is not None and moment == day + timedelta(days=1):
                events[field] = datetime.combine(moment, time.min)  # as Access writes midnight
            elif moment:
                self.warn(row.line, field, _("This has no time of day, so it was left unread."))
        return day, place(events, day, self.zone)

    def _warn_of_doubts(
        self, row: Row, day: date, times: dict[str, datetime], flags: dict[str, str]
    ) -> None:
        received = times.get("received")
        late = out_of_order(received, ((name, times[name]) for name in MILESTONES if name in times))
        if "closed" in times:
            late += out_of_order(received, [("closed", times["closed"])])
        doubts = dict.fromkeys(late, OUT_OF_ORDER) | flags
        if determinants.is_damaged_echo(self._cell(row, "determinant")):
            doubts["determinant"] = Flag.DAMAGED_ECHO
        for field, flag in doubts.items():
            parts = {"value": self._cell(row, field), "why": Flag(flag).label}
            self.warn(row.line, field, _("%(why)s: “%(value)s” was kept and flagged.") % parts)
        if day > self.tomorrow:
            self.warn(row.line, "received" if received else "date", _("This is in the future."))

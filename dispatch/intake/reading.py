"""Read one row of an export as a call, or say why it is left out."""

from collections.abc import Callable, Iterator
from contextlib import suppress
from datetime import date, datetime, timedelta
from typing import Literal, Never

from django.utils.translation import gettext as _
from typing_extensions import TypeVar

from core.people.models import Center
from core.tabular.reader import Row
from dispatch.calls import determinants
from dispatch.intake.fields import MILESTONES, TEXT_RULES, kept_and_flagged
from dispatch.intake.layout import Layout
from dispatch.intake.numbering import Numbering
from dispatch.intake.placing import OUT_OF_ORDER, out_of_order, place
from dispatch.intake.records import BadRow, CallRow, Kept, Problem, Run, Skipped
from dispatch.intake.row_times import Moment, RowTimes, Warn

__all__ = ["LONGEST", "BadRow", "Moment", "RowReader", "Warn", "tidy_text"]

T = TypeVar("T", default=Never)

LONGEST = {name: rule.longest for name, rule in TEXT_RULES.items()}


def tidy_text(field: str, text: str) -> str:
    return TEXT_RULES[field].read(text)[0]


class RowReader:
    def __init__(self, layout: Layout, center: Center, warn: Warn) -> None:
        self.layout, self.zone, self.warn = layout, center.zone, warn
        self.tomorrow = center.today() + timedelta(days=1)
        headers = layout.table.headers
        self.places = {field: headers.index(header) for field, header in layout.columns.items()}
        self.times = RowTimes(layout, layout.zone or self.zone, warn)
        self.filters = [
            (header, headers.index(header), {value.casefold() for value in values})
            for header, values in layout.only.items()
        ]
        self.has_filters = bool(self.filters) or layout.only_coded
        self._rules = [
            (rule, self.places[name]) for name, rule in TEXT_RULES.items() if name in self.places
        ]
        self._kept_places = [(header, headers.index(header)) for header in layout.keep]
        self._numbering = Numbering(self.zone) if layout.derives_numbers else None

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

    def kept_columns(self, row: Row) -> Kept:
        return tuple((header, row.cells[at]) for header, at in self._kept_places if row.cells[at])

    def _cell(self, row: Row, field: str) -> str:
        return row.cells[self.places[field]] if field in self.places else ""

    def _filtered(self, row: Row) -> Skipped | None:
        for header, position, kept in self.filters:
            if row.cells[position].casefold() not in kept:
                values = _(" or ").join(f"“{value}”" for value in self.layout.only[header])
                why = _("%(column)s is not %(values)s") % {"column": header, "values": values}
                return self._skip(row, "filtered", header, why, why)
        if self.layout.only_coded and not determinants.is_coded(
            tidy_text("determinant", self._cell(row, "determinant"))
        ):
            why = _("No MPDS determinant")
            return self._skip(row, "filtered", self.layout.columns["determinant"], why, why)
        return None

    def _skip(
        self, row: Row, kind: Literal["filtered", "rejected"], column: str, summary: str, why: str
    ) -> Skipped:
        number, day, received = tidy_text("call_number", self._cell(row, "call_number")), None, None
        with suppress(BadRow):
            day, start = self.times.start(row, {}, quietly=True)
            if start is not None:
                received = place({"received": start}, day, self.times.zone).times["received"]
                day = received.astimezone(self.zone).date()
        problem = Problem(row.line, column, why)
        return Skipped(kind, problem, summary, row.cells, number, day, received)

    def _read(self, row: Row) -> CallRow:
        number = "" if self._numbering else self._number(row)
        day, (times, flags) = self.times.read(row)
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
        call = CallRow(number, day, row.line, times, texts, flags, runs, self.kept_columns(row))
        if self._numbering:
            return call._replace(call_number=self._numbering.number_of(call, row.cells))
        return call

    def _number(self, row: Row) -> str:
        number, doubt = TEXT_RULES["call_number"].read(self._cell(row, "call_number"))
        if doubt:
            raise BadRow("call_number", doubt.summary, doubt.reason)
        if not number:
            raise BadRow("call_number", _("The call number is missing"))
        return number

    def _texts(self, row: Row) -> dict[str, str]:
        texts = {}
        for rule, at in self._rules:
            if row.cells[at] and rule.name != "call_number":
                text, doubt = rule.read(row.cells[at])
                if text:
                    texts[rule.name] = text
                if doubt:
                    lost = _("%s The call went in without it.") % doubt.reason
                    self.warn(row.line, rule.name, doubt.reason if text else lost)
        return texts

    def _warn_of_doubts(
        self, row: Row, day: date, times: dict[str, datetime], flags: dict[str, str]
    ) -> None:
        received = times.get("received")
        late = out_of_order(received, ((name, times[name]) for name in MILESTONES if name in times))
        if "closed" in times:
            late += out_of_order(received, [("closed", times["closed"])])
        for field, flag in (dict.fromkeys(late, OUT_OF_ORDER) | flags).items():
            value = self._cell(row, field) or self._cell(row, "date")
            self.warn(row.line, field, kept_and_flagged(flag, value))
        if day > self.tomorrow:
            self.warn(row.line, "received" if received else "date", _("This is in the future."))

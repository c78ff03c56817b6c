"""The express lane, for rows that raise no question and calls that are simply new.

Making and collecting objects is most of what an import costs, so here a row stays one tuple of
text from the file to the database. It has no rules of its own: a text goes by its row in `fields`,
and a time by its column's reader. Whatever is not plain is left to `reading` and `merging`.
"""

import json
from collections.abc import Sequence
from datetime import date, datetime
from functools import partial

from core.months import month_of
from core.people.models import Center
from core.tabular.reader import Row
from dispatch.calls.models import Call, Response
from dispatch.calls.spellings import key_of
from dispatch.intake import bulk
from dispatch.intake.directory import Directory
from dispatch.intake.express_times import ExpressTimes
from dispatch.intake.fields import (
    CALL_TEXTS,
    MILESTONES,
    PLAIN_TEXTS,
    TEXT_RULES,
    TEXTS,
    UNIT_FIELDS,
    UNIT_TEXTS,
    Text,
)
from dispatch.intake.memo import Memo
from dispatch.intake.reading import RowReader
from dispatch.intake.records import CallRow, PlainRow, Run

# A PlainRow is (number, day, received, closed, *CALL_TEXTS, kept, line, run). Its run is None, or
# (*UNIT_TEXTS, *the file's milestones).
_ABOUT_THE_CALL, _PLAIN_TEXTS, _KEPT, _RUN = slice(0, -2), slice(6, -3), -3, -1
_FIRST_UNIT_TEXT = 1 + len(CALL_TEXTS)

_CALL_COLUMNS = [
    *("uuid", "center_id", "call_number", "received", "closed", "cad_id", "dispatcher_id"),
    *("shift_id", "shift_is_exported", "exclusion", "flags", "is_drawn", "kept_columns"),
    *("date", "year", "month", *PLAIN_TEXTS),
]


class ExpressLane:
    def __init__(self, reader: RowReader) -> None:
        places = reader.places
        self._times = ExpressTimes(reader.times, reader.zone, reader.tomorrow).read
        self._milestones = [name for name in MILESTONES if name in places]
        self._closed = reader.times.events.index("closed") if "closed" in places else None
        self._has_units = not places.keys().isdisjoint(UNIT_FIELDS)
        self._blanks: list[str | None] = [""] * len(TEXTS)
        rules = [
            (slot, places[name], TEXT_RULES[name])
            for slot, name in enumerate(TEXTS)
            if name in places
        ]
        self._unique = [(slot, at, rule.read) for slot, at, rule in rules if not rule.repeats]
        self._repeating = [
            (slot, at, Memo(partial(_plain_text, rule))) for slot, at, rule in rules if rule.repeats
        ]
        self._kept = reader.kept_columns if reader.layout.keep else None
        self._calendar = Memo(_calendar)

    def read(self, row: Row) -> PlainRow | None:
        texts, cells = self._blanks.copy(), row.cells
        for slot, at, remembered in self._repeating:
            texts[slot] = remembered[cells[at]]
        for slot, at, read in self._unique:
            text, doubt = read(cells[at])
            texts[slot] = None if doubt else text
        if None in texts or not texts[0] or (found := self._times(cells)) is None:
            return None
        day, times = found
        closed = times.pop(self._closed) if self._closed else None
        run = (*texts[_FIRST_UNIT_TEXT:], *times[1:]) if self._has_units else ()
        kept = self._kept(row) if self._kept else ()
        own = texts[1:_FIRST_UNIT_TEXT]
        return (texts[0], day, times[0], closed, *own, kept, row.line, run if any(run) else None)

    def as_call_row(self, row: PlainRow | CallRow) -> CallRow:
        """The row as `reading` would have given it."""
        if isinstance(row, CallRow):
            return row
        number, day, received, closed, *texts, kept, line, run = row
        runs = [Run(run[0], run[1], _times(self._milestones, run[2:]), {})] if run else []
        times = _times(("received", "closed"), (received, closed))
        filled = {name: text for name, text in zip(CALL_TEXTS, texts, strict=True) if text}
        return CallRow(number, day, line, times, filled, {}, runs, kept)

    def insert(
        self, center: Center, calls: Sequence[Sequence[PlainRow]], directory: Directory
    ) -> Sequence[int]:
        """Save new calls, each given as rows for which `is_one_plain_call` holds."""
        if not calls:
            return []
        call_taker, exclusion, calendar = directory.call_taker, directory.exclusion, self._calendar
        center_id, call_rows = center.pk, []
        for uuid, rows in zip(bulk.ordered_uuids(len(calls)), calls, strict=True):
            row = rows[0]
            number, day, received, closed, taker, shift, complaint = row[:7]
            cad_id, member = call_taker[taker]
            shift_id = directory.shift_id[shift] if shift else directory.shift_of[member, day]
            call_rows.append((
                uuid, center_id, number, received, closed, cad_id, member, shift_id, bool(shift),
                exclusion[cad_id, complaint], "{}", False,
                json.dumps(row[_KEPT]) if row[_KEPT] else "[]", *calendar[day], *row[_PLAIN_TEXTS],
            ))  # fmt: skip

        ids = bulk.insert_with_new_ids(Call, _CALL_COLUMNS, call_rows)
        run_rows = (
            (pk, "{}", *row[_RUN])
            for pk, rows in zip(ids, calls, strict=True)
            for row in rows
            if row[_RUN]
        )
        run_columns = ["call_id", "flags", *UNIT_TEXTS, *self._milestones]
        bulk.insert_as_given(Response, run_columns, run_rows)
        return ids


def is_one_plain_call(rows: Sequence[PlainRow]) -> bool:
    """Whether the rows agree about the call, and each is about a unit of its own."""
    if len(rows) == 1:
        return not isinstance(rows[0], CallRow)
    return (
        all(not isinstance(row, CallRow) and row[_RUN] for row in rows)
        and len({row[_ABOUT_THE_CALL] for row in rows}) == 1
        and len({key_of(row[_RUN][0]) for row in rows}) == len(rows)
    )


def _calendar(day: date) -> tuple[str, int, str]:
    return str(day), day.year, str(month_of(day))


def _plain_text(rule: Text, cell: str) -> str | None:
    text, doubt = rule.read(cell)
    return None if doubt else text


def _times(names: Sequence[str], texts: Sequence[str | None]) -> dict[str, datetime]:
    pairs = zip(names, texts, strict=True)
    return {name: datetime.fromisoformat(f"{text}+00:00") for name, text in pairs if text}

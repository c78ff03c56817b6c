"""The express lane, for rows that raise no question and calls that are simply new.

Making and collecting objects is most of what an import costs, so here a row stays one tuple of
text from the file to the database. Whatever is not plain is left to `reading` and `merging`,
and a property test holds the two ways to the same result.
"""

from collections.abc import Sequence
from datetime import date, datetime
from functools import partial
from operator import getitem, itemgetter

from core.months import month_of
from core.people.models import Center
from core.tabular.reader import Row
from dispatch.calls import determinants
from dispatch.calls.models import Call, Response
from dispatch.intake import bulk
from dispatch.intake.directory import Directory
from dispatch.intake.fields import EVENTS, MILESTONES
from dispatch.intake.memo import Memo
from dispatch.intake.reading import LONGEST, RowReader, tidy_text
from dispatch.intake.records import CallRow, PlainRow, Run
from dispatch.intake.utc_text import UtcText

# A PlainRow is (number, day, received, closed, *CALL_TEXTS, line, run). Its run is None, or
# (unit, hospital, *the file's milestones).
CALL_TEXTS = ("dispatcher", "shift", "complaint", "determinant", "priority", "address", "callback")
_ABOUT_THE_CALL, _LINE, _RUN = slice(0, -2), -2, -1
_REPEATING = (*CALL_TEXTS[:5], "unit", "hospital")

_CALL_COLUMNS = [
    *("uuid", "center_id", "call_number", "received", "closed", "cad_id", "dispatcher_id"),
    *("shift_id", "shift_is_exported", "exclusion", "flags", "is_drawn", "date", "year", "month"),
    *CALL_TEXTS[2:],
]


class ExpressLane:
    def __init__(self, reader: RowReader) -> None:
        places = reader.places
        self._tomorrow = reader.tomorrow
        self._utc = UtcText(reader.zone, reader.layout.date_order).read
        self._events = [name for name in EVENTS if name in places]
        self._milestones = [name for name in MILESTONES if name in places]
        self._event_places = [places[name] for name in self._events]
        # A field that the file lacks is read from a blank that is added to the end of each row.
        self._cells = itemgetter(
            *(places.get(name, -1) for name in ("call_number", "address", "callback", *_REPEATING))
        )
        self._tidy = [Memo[str, str | None](partial(_plain_text, name)) for name in _REPEATING]
        self._calendar = Memo(_calendar)
        self._closed = self._events.index("closed") if "closed" in places else None

    def read(self, row: Row) -> PlainRow | None:
        times: list[str | None] = []
        cells, day, latest = [*row.cells, ""], None, ""
        for at in self._event_places:
            if not cells[at]:
                times.append(None)
                continue
            read = self._utc(cells[at])
            if read is None or read[0] < latest:
                return None
            latest, day = read[0], day or read[1]
            times.append(latest)
        if not (day and self._events[0] == "received" and times[0]) or day > self._tomorrow:
            return None

        number, address, callback, *repeating = self._cells(cells)
        texts = list(map(getitem, self._tidy, repeating))
        if (
            None in texts
            or not 0 < len(number) <= LONGEST["call_number"]
            or len(address) > LONGEST["address"]
            or len(callback) > LONGEST["callback"]
            or "+" in number
            or ".0" in (number[-2:], address[-2:], callback[-2:])
        ):
            return None
        closed = times.pop(self._closed) if self._closed else None
        run = (*texts[5:], *times[1:])
        own = (number, day, times[0], closed, *texts[:5], address, callback)
        return (*own, row.line, run if any(run) else None)

    def as_call_row(self, row: PlainRow | CallRow) -> CallRow:
        """The row as `reading` would have given it."""
        if isinstance(row, CallRow):
            return row
        number, day, received, closed, *texts, line, run = row
        runs = [Run(run[0], run[1], _times(self._milestones, run[2:]), {})] if run else []
        times = _times(("received", "closed"), (received, closed))
        filled = {name: text for name, text in zip(CALL_TEXTS, texts, strict=True) if text}
        return CallRow(number, day, line, times, filled, {}, runs)

    def insert(
        self, center: Center, calls: Sequence[Sequence[PlainRow]], directory: Directory
    ) -> Sequence[int]:
        """Save new calls, each given as rows for which `is_one_plain_call` holds."""
        if not calls:
            return []
        call_taker, exclusion, calendar = directory.call_taker, directory.exclusion, self._calendar
        center_id, call_rows = center.pk, []
        for uuid, rows in zip(bulk.ordered_uuids(len(calls)), calls, strict=True):
            number, day, received, closed, taker, shift, complaint = rows[0][:7]
            cad_id, member = call_taker[taker]
            shift_id = directory.shift_id[shift] if shift else directory.shift_of[member, day]
            call_rows.append((
                uuid, center_id, number, received, closed, cad_id, member, shift_id, bool(shift),
                exclusion[cad_id, complaint], "{}", False, *calendar[day], *rows[0][6:_LINE],
            ))  # fmt: skip

        ids = bulk.insert_with_new_ids(Call, _CALL_COLUMNS, call_rows)
        run_rows = (
            (pk, "{}", *row[_RUN])
            for pk, rows in zip(ids, calls, strict=True)
            for row in rows
            if row[_RUN]
        )
        run_columns = ["call_id", "flags", "unit", "hospital", *self._milestones]
        bulk.insert_as_given(Response, run_columns, run_rows)
        return ids


def is_one_plain_call(rows: Sequence[PlainRow]) -> bool:
    """Whether the rows agree about the call, and each is about a unit of its own."""
    if len(rows) == 1:
        return not isinstance(rows[0], CallRow)
    return (
        all(not isinstance(row, CallRow) and row[_RUN] for row in rows)
        and len({row[_ABOUT_THE_CALL] for row in rows}) == 1
        and len({row[_RUN][0] for row in rows}) == len(rows)
    )


def _calendar(day: date) -> tuple[str, int, str]:
    return str(day), day.year, str(month_of(day))


def _plain_text(field: str, text: str) -> str | None:
    is_doubtful = field == "determinant" and determinants.is_damaged_echo(text)
    return None if is_doubtful or len(text) > LONGEST[field] else tidy_text(field, text)


def _times(names: Sequence[str], texts: Sequence[str | None]) -> dict[str, datetime]:
    pairs = zip(names, texts, strict=True)
    return {name: datetime.fromisoformat(f"{text}+00:00") for name, text in pairs if text}

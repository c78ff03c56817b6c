"""Put together the rows that share a call number."""

from datetime import UTC, date, datetime, timedelta

from django.utils.translation import gettext as _

from dispatch.intake.reading import Warn
from dispatch.intake.records import CallRow, Kept
from dispatch.intake.runs import add_run

LONGEST_CALL = timedelta(days=1)
_NO_TIME = datetime.max.replace(tzinfo=UTC)


def is_same_call(one: date, other: date) -> bool:
    """Numbers may restart each January, but a call that straddles New Year stays one call."""
    return one.year == other.year or abs(one - other) <= LONGEST_CALL


def assemble(rows: list[CallRow], warn: Warn) -> list[CallRow]:
    """The calls that `rows` describe. The earliest row speaks for a call; the rest fill it in."""
    if len(rows) == 1:
        return rows
    calls: list[CallRow] = []
    for row in sorted(rows, key=lambda row: (row.date, row.times.get("received", _NO_TIME))):
        if calls and is_same_call(calls[-1].date, row.date):
            _add_row(calls[-1], row, warn)
            if row.kept:
                calls[-1] = calls[-1]._replace(kept=_joined(calls[-1].kept, row.kept))
        else:
            calls.append(row)
    return calls


def _add_row(call: CallRow, row: CallRow, warn: Warn) -> None:
    if row.date - call.date > LONGEST_CALL:
        why = _("Line %d has this call number on an earlier day. They were read as one call.")
        warn(row.line, "call_number", why % call.line)
    call.texts.update(row.texts | call.texts)
    closed = row.times.get("closed")
    if closed and closed >= call.times.get("closed", closed):
        call.times["closed"] = closed
        call.flags.pop("closed", None)
        if "closed" in row.flags:
            call.flags["closed"] = row.flags["closed"]
    for run in row.runs:
        add_run(call.runs, run)


def _joined(kept: Kept, more: Kept) -> Kept:
    """A CAD may give each line of the narrative a row, so what differs is added below."""
    texts = dict(kept)
    for header, text in more:
        if header not in texts:
            texts[header] = text
        elif f"\n{text}\n" not in f"\n{texts[header]}\n":
            texts[header] += f"\n{text}"
    return tuple(texts.items())

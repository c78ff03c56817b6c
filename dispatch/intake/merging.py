"""What a file may change in a call: it fills in and corrects, but never blanks."""

from dataclasses import replace
from datetime import datetime, timedelta

from django.utils.translation import gettext as _

from core.months import month_of
from dispatch.calls.determinants import is_coded, is_damaged_echo
from dispatch.calls.models import EXCLUSIONS_BY_HAND, Flag
from dispatch.intake.directory import Directory
from dispatch.intake.fields import MILESTONES, PLAIN_TEXTS
from dispatch.intake.placing import OUT_OF_ORDER, out_of_order
from dispatch.intake.reading import Warn
from dispatch.intake.records import CallRecord, CallRow, Run
from dispatch.intake.report import Report
from dispatch.intake.runs import merge_runs, overlay_times

LONGEST_CORRECTION = timedelta(hours=12)
# What a reviewer sees and the report groups by: attribute, and the field it is read from.
REVIEWED_FACTS = {
    "received": "received",
    "complaint": "complaint",
    "determinant": "determinant",
    "priority": "priority",
    "shift_id": "shift",
}


def merge(
    stored: CallRecord | None, row: CallRow, directory: Directory, report: Report
) -> CallRecord:
    """The call as it should be once `row` is in. `stored` is left as it is."""
    old = stored or CallRecord(row.call_number, row.date)
    call, warn, warnings_before = replace(old), report.warn, report.warning_count
    if old.is_drawn and _seems_another_call(old, row):
        why = _("A drawn call of %s has this number, so the row was left out as another call.")
        warn(row.line, "call_number", why % old.date)
        report.moved += 1
        report.drawn_calls_affected += 1
        return call
    _merge_times(call, row, warn)
    _merge_texts(call, row, warn)
    if row.kept:
        kept = {pair[0]: pair[1] for pair in (*old.kept_columns, *row.kept)}
        call.kept_columns = [list(pair) for pair in kept.items()]
    _merge_dispatcher(call, row, directory, warn)
    _merge_shift(call, old, row, directory)
    moved = call.date != old.date or (old.received is not None and call.received != old.received)
    runs = merge_runs(old.runs, row.runs, call_moved=moved) if old.runs else row.runs
    call.runs = [_with_order_flags(run, call.received) for run in runs]

    _flag_doubts(call)
    if stored and _has_moved(old, call):
        report.moved += 1
        warn(
            row.line,
            "received" if "received" in row.times else "date",
            _("This moves a call that was on %s.") % old.date,
        )

    exclusion = directory.exclusion[call.cad_id, call.complaint]
    if call.is_drawn:
        _warn_of_corrections(call, old, row, warn)
        if exclusion and (call.cad_id, call.complaint) != (old.cad_id, old.complaint):
            why = _("This drawn call is not an EMD call. Take it out on its month's sample page.")
            warn(row.line, "complaint", why)
        report.drawn_calls_affected += report.warning_count > warnings_before
    elif call.exclusion not in EXCLUSIONS_BY_HAND:
        call.exclusion = exclusion
    return call


def only_what_is_missing(row: CallRow, stored: CallRecord) -> CallRow:
    """`row` less all that would correct `stored`."""
    known = {"dispatcher": stored.cad_id or stored.dispatcher_id, "shift": stored.shift_id}
    texts = {
        name: text
        for name, text in row.texts.items()
        if not (known[name] if name in known else getattr(stored, name))
    }
    times = {name: getattr(stored, name) or at for name, at in row.times.items()}
    if row.date != stored.date and not stored.received:
        times.pop("received", None)
    old_runs = {run.id: run for run in stored.runs}
    runs = [
        replace(run, hospital=old.hospital or run.hospital, times=run.times | old.times)
        if (old := old_runs.get(run.id))
        else run
        for run in merge_runs(stored.runs, row.runs, call_moved=False)
    ]
    filled = {header for header, _text in stored.kept_columns}
    kept = tuple(pair for pair in row.kept if pair[0] not in filled)
    return row._replace(date=stored.date, times=times, texts=texts, runs=runs, kept=kept)


def _seems_another_call(stored: CallRecord, row: CallRow) -> bool:
    is_far = month_of(row.date) != month_of(stored.date) and abs(row.date - stored.date).days > 1
    return is_far and not (stored.address and stored.address == row.texts.get("address"))


def _has_moved(old: CallRecord, call: CallRecord) -> bool:
    if old.received and call.received and month_of(old.date) == month_of(call.date):
        return abs(call.received - old.received) >= LONGEST_CORRECTION
    return call.date != old.date


def _flag_doubts(call: CallRecord) -> None:
    if call.received and call.closed and call.closed < call.received:
        call.flags.setdefault("closed", OUT_OF_ORDER)
    if is_damaged_echo(call.determinant):
        call.flags["determinant"] = Flag.DAMAGED_ECHO.value


def _merge_times(call: CallRecord, row: CallRow, warn: Warn) -> None:
    incoming = dict(row.times)
    field = "received" if "received" in incoming else "date"
    if call.is_drawn and month_of(row.date) != month_of(call.date):
        warn(row.line, field, _("This call has been drawn, so it keeps its date, %s.") % call.date)
        incoming.pop("received", None)
    elif call.received and field == "date" and row.date != call.date:
        warn(row.line, field, _("The call keeps its exact time, which is on %s.") % call.date)
    else:
        call.date = row.date

    known = {name: at for name in ("received", "closed") if (at := getattr(call, name))}
    times, call.flags = overlay_times(known, call.flags, incoming, row.flags)
    call.received, call.closed = times.get("received"), times.get("closed")


def _merge_texts(call: CallRecord, row: CallRow, warn: Warn) -> None:
    sound_code = is_coded(call.determinant) and not is_damaged_echo(call.determinant)
    for name in row.texts.keys() & PLAIN_TEXTS:
        if name == "determinant" and sound_code and is_damaged_echo(row.texts[name]):
            warn(row.line, name, _("The call keeps its determinant, %s.") % call.determinant)
        else:
            setattr(call, name, row.texts[name])


def _merge_dispatcher(call: CallRecord, row: CallRow, directory: Directory, warn: Warn) -> None:
    if "dispatcher" not in row.texts:
        return
    cad_id, owner = directory.call_taker[row.texts["dispatcher"]]
    if cad_id == call.cad_id:
        # The file says what it said before, so a correction made by hand stands.
        # That includes taking a drawn call off its dispatcher, as an appeal can.
        call.dispatcher_id = call.dispatcher_id or (None if call.is_drawn else owner)
    elif owner and owner == call.dispatcher_id:
        return  # another spelling of the same person
    elif call.id in directory.reviewed and (call.dispatcher_id or call.cad_id):
        why = _("This call has been reviewed, so it keeps its dispatcher. The file says %s.")
        warn(row.line, "dispatcher", why % cad_id)
    else:
        if call.is_drawn and call.cad_id:
            why = _("This drawn call's dispatcher was corrected from %(old)s to %(new)s.")
            warn(row.line, "dispatcher", why % {"old": call.cad_id, "new": cad_id})
        named_by_hand = None if call.cad_id else call.dispatcher_id
        call.cad_id, call.dispatcher_id = cad_id, owner or named_by_hand


def _merge_shift(call: CallRecord, old: CallRecord, row: CallRow, directory: Directory) -> None:
    is_as_before = old.id and (call.dispatcher_id, call.date) == (old.dispatcher_id, old.date)
    if "shift" in row.texts:
        shift_id = directory.shift_id[row.texts["shift"]]
        if not (is_as_before and shift_id == old.shift_id):
            call.shift_id, call.shift_is_exported = shift_id, True
    elif not (is_as_before or call.shift_is_exported):
        call.shift_id = directory.shift_of[call.dispatcher_id, call.date]


def _with_order_flags(run: Run, received: datetime | None) -> Run:
    times = [(name, run.times[name]) for name in MILESTONES if name in run.times]
    late = out_of_order(received, times)
    if not (late or run.flags):
        return run
    others = {name: flag for name, flag in run.flags.items() if flag != OUT_OF_ORDER}
    flags = dict.fromkeys(late, OUT_OF_ORDER) | others
    return run if flags == run.flags else replace(run, flags=flags)


def _warn_of_corrections(call: CallRecord, old: CallRecord, row: CallRow, warn: Warn) -> None:
    for attribute, field in REVIEWED_FACTS.items():
        before = getattr(old, attribute)
        follows_dispatcher = field == "shift" and "shift" not in row.texts
        if before and before != getattr(call, attribute) and not follows_dispatcher:
            warn(row.line, field, _("This corrects a call that has been drawn. Check its review."))

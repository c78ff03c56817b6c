"""Load the calls that a batch of rows may already be, and save what changed."""

from collections import defaultdict
from collections.abc import Collection, Sequence
from dataclasses import fields
from operator import attrgetter
from uuid import uuid4

from core.months import month_of
from core.people.models import Center
from dispatch.calls.models import Call, CallQuerySet, Response
from dispatch.intake import bulk
from dispatch.intake.assembly import LONGEST_CALL
from dispatch.intake.fields import MILESTONES
from dispatch.intake.records import CallRecord, CallRow, Run

Change = tuple[CallRecord | None, CallRecord]  # before and after

_RECORDED = [field.name for field in fields(CallRecord) if field.name not in ("id", "runs")]
_CALL_COLUMNS = [*_RECORDED, "year", "month"]
_RUN_COLUMNS = ["unit", "hospital", "flags", *MILESTONES]
_recorded = attrgetter(*_RECORDED)


def load(center: Center, rows: Sequence[CallRow]) -> dict[tuple[int, str], CallRecord]:
    """The stored calls with these numbers, by year and number."""
    days = {row.date for row in rows}
    years = {(day + step).year for day in days for step in (-LONGEST_CALL, LONGEST_CALL)}
    calls = _numbered(center, years, {row.call_number for row in rows})
    records = [CallRecord(**values) for values in calls.values("id", *_RECORDED)]

    runs = defaultdict(list)
    responses = Response.objects.filter(call__in=[call.id for call in records]).order_by("pk")
    for call_id, pk, unit, hospital, flags, *moments in responses.values_list(
        "call", "pk", *_RUN_COLUMNS
    ):
        times = {name: at for name, at in zip(MILESTONES, moments, strict=True) if at}
        runs[call_id].append(Run(unit, hospital, times, flags, pk))
    for call in records:
        call.runs = runs[call.id]
    return {(call.date.year, call.call_number): call for call in records}


def save(center: Center, changes: Sequence[Change]) -> None:
    corrected = [(*_call_values(call), call.id) for before, call in changes if before]
    bulk.update(Call, _CALL_COLUMNS, corrected)
    _insert_calls(center, [call for before, call in changes if before is None])

    new_runs, corrected_runs = [], []
    for before, call in changes:
        for run in call.runs:
            if run.id is None:
                new_runs.append((*_run_values(run), call.id))
            elif before and run not in before.runs:
                corrected_runs.append((*_run_values(run), run.id))
    bulk.update(Response, _RUN_COLUMNS, corrected_runs)
    bulk.insert(Response, [*_RUN_COLUMNS, "call_id"], new_runs)


def _insert_calls(center: Center, calls: Sequence[CallRecord]) -> None:
    rows = ((*_call_values(call), center.pk, uuid4()) for call in calls)
    bulk.insert(Call, [*_CALL_COLUMNS, "center_id", "uuid"], rows)
    waiting = {(call.date.year, call.call_number): call for call in calls if call.runs}
    saved = _numbered(center, {year for year, _ in waiting}, {number for _, number in waiting})
    for year, number, pk in saved.values_list("year", "call_number", "pk"):
        if call := waiting.get((year, number)):
            call.id = pk


def _numbered(center: Center, years: Collection[int], numbers: Collection[str]) -> CallQuerySet:
    return Call.objects.filter(center=center, year__in=years, call_number__in=numbers)


def _call_values(call: CallRecord) -> tuple[object, ...]:
    return (*_recorded(call), call.date.year, month_of(call.date))


def _run_values(run: Run) -> tuple[object, ...]:
    return (run.unit, run.hospital, run.flags, *map(run.times.get, MILESTONES))

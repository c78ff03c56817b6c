"""Load the calls that a batch of rows may already be, and save what changed."""

from collections import defaultdict
from collections.abc import Collection, Iterator, Sequence
from dataclasses import fields
from datetime import date
from operator import attrgetter

from django.db.models import Max

from core.months import month_of
from core.people.models import Center
from dispatch.calls.models import Call, Response
from dispatch.intake import bulk
from dispatch.intake.fields import MILESTONES
from dispatch.intake.records import CallRecord, Run
from dispatch.intake.spool import Group

_RECORDED = [field.name for field in fields(CallRecord) if field.name not in ("id", "runs")]
CALL_COLUMNS = [*_RECORDED, "year", "month"]
RUN_COLUMNS = ["unit", "hospital", "flags", *MILESTONES]
_recorded = attrgetter(*_RECORDED)


def numbers_in_use(center: Center, days: Collection[date]) -> Iterator[tuple[str, int]]:
    """The number and id of each call that one received on these days could be."""
    years = {day.year for day in days}
    years |= {day.year - 1 for day in days if (day.month, day.day) == (1, 1)}
    years |= {day.year + 1 for day in days if (day.month, day.day) == (12, 31)}
    future = center.call_months.filter(month__year__gt=center.today().year)
    years |= {month.year for month in future.values_list("month", flat=True)}
    # One pass over the index. Asking number by number is slower, and PostgreSQL plans it badly
    # on a table that has just grown.
    return center.calls.filter(year__in=years).values_list("call_number", "pk").iterator(10_000)


class Newcomers:
    """Calls that the console or the API adds while an import pauses. The file may have them too."""

    def __init__(self, center: Center) -> None:
        self._center = center
        self._ids: dict[str, set[int]] = defaultdict(set)
        self.skip_ours()

    def skip_ours(self) -> None:
        calls = Call.with_removed.filter(center=self._center)
        self._seen = calls.aggregate(last=Max("pk", default=0))["last"]

    def look(self) -> None:
        for number, pk in self._center.calls.filter(pk__gt=self._seen).values_list(
            "call_number", "pk"
        ):
            self._ids[number].add(pk)

    def added_to(self, groups: list[Group]) -> list[Group]:
        if not self._ids:
            return groups
        return [(rows, (*ids, *self._ids.get(rows[0][0], ()))) for rows, ids in groups]


def load(ids: Collection[int]) -> dict[tuple[int, str], CallRecord]:
    """The stored calls, by year and number."""
    runs = defaultdict(list)
    responses = Response.objects.filter(call__in=ids).order_by("pk")
    for call_id, pk, unit, hospital, flags, *moments in responses.values_list(
        "call", "pk", *RUN_COLUMNS
    ):
        times = {name: at for name, at in zip(MILESTONES, moments, strict=True) if at}
        runs[call_id].append(Run(unit, hospital, times, flags, pk))
    calls = Call.objects.filter(pk__in=ids).values("id", *_RECORDED)
    records = (CallRecord(**values, runs=runs[values["id"]]) for values in calls)
    return {(call.date.year, call.call_number): call for call in records}


def save(
    center: Center, new: Sequence[CallRecord], changed: Sequence[tuple[CallRecord, CallRecord]]
) -> None:
    """`changed` holds each call before and after. New calls and runs are given their ids."""
    bulk.update(Call, CALL_COLUMNS, [(*call_values(call), call.id) for _before, call in changed])
    corrected_runs = [
        (*run_values(run), run.id)
        for before, call in changed
        for run in call.runs
        if run.id and run not in before.runs
    ]
    bulk.update(Response, RUN_COLUMNS, corrected_runs)

    for call, pk in zip(new, bulk.next_ids(Call, len(new)), strict=True):
        call.id = pk
    with_uuids = zip(new, bulk.ordered_uuids(len(new)), strict=True)
    rows = [(*call_values(call), call.id, center.pk, uuid) for call, uuid in with_uuids]
    bulk.insert(Call, [*CALL_COLUMNS, "id", "center_id", "uuid"], rows)

    calls = [*new, *(call for _before, call in changed)]
    new_runs = [(run, call.id) for call in calls for run in call.runs if run.id is None]
    for (run, _call), pk in zip(new_runs, bulk.next_ids(Response, len(new_runs)), strict=True):
        run.id = pk
    rows = [(*run_values(run), run.id, call_id) for run, call_id in new_runs]
    bulk.insert(Response, [*RUN_COLUMNS, "id", "call_id"], rows)


def call_values(call: CallRecord) -> tuple[object, ...]:
    return (*_recorded(call), call.date.year, month_of(call.date))


def run_values(run: Run) -> tuple[object, ...]:
    return (run.unit, run.hospital, run.flags, *map(run.times.get, MILESTONES))

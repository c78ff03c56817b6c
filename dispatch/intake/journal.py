"""Note what an import did to each call, so that it can be undone."""

from collections.abc import Sequence
from datetime import date
from typing import Any, TypedDict

from dispatch.calls.models import REMOVED, CallQuerySet
from dispatch.intake.models import CallImport
from dispatch.intake.records import CallRecord
from dispatch.intake.storing import CALL_COLUMNS, RUN_COLUMNS, call_values, run_values

Edits = dict[str, list[Any]]  # column to its values before and after

# These follow from the CAD id, also when it is linked to a person after the import.
WITH_THE_CAD_ID = ("dispatcher_id", "shift_id")


class Change(TypedDict):
    id: int
    was_drawn: bool
    call: Edits
    responses: dict[str, Edits]  # by id
    added_responses: list[int]


def write(
    call_import: CallImport,
    created: Sequence[int | None],
    changed: Sequence[tuple[CallRecord, CallRecord]] = (),
    unchanged: Sequence[int | None] = (),
) -> None:
    if created or changed or unchanged:
        call_import.journal.create(
            created=list(created),
            changed=[_change(before, after) for before, after in changed],
            unchanged=list(unchanged),
        )


def _change(before: CallRecord, after: CallRecord) -> Change:
    edits = _edits(CALL_COLUMNS, call_values(before), call_values(after))
    if "cad_id" in edits:
        edits |= {name: [getattr(before, name), getattr(after, name)] for name in WITH_THE_CAD_ID}
    assert before.id
    old_runs = {run.id: run for run in before.runs}
    return Change(
        id=before.id,
        was_drawn=before.is_drawn,
        call=edits,
        responses={
            str(run.id): _edits(RUN_COLUMNS, run_values(old_runs[run.id]), run_values(run))
            for run in after.runs
            if old_runs.get(run.id, run) != run
        },
        added_responses=[run.id for run in after.runs if run.id and run.id not in old_runs],
    )


def _edits(columns: Sequence[str], before: Sequence[object], after: Sequence[object]) -> Edits:
    return {
        column: [value.isoformat() if isinstance(value, date) else value for value in pair]
        for column, *pair in zip(columns, before, after, strict=True)
        if pair[0] != pair[1]
    }


def write_hidden(call_import: CallImport, calls: CallQuerySet) -> None:
    """For calls that are about to give way to the same calls under other numbers."""
    changes = [
        Change(
            id=pk,
            was_drawn=is_drawn,
            call={"exclusion": [exclusion, REMOVED], "year": [year, None]},
            responses={},
            added_responses=[],
        )
        for pk, is_drawn, exclusion, year in calls.values_list(
            "pk", "is_drawn", "exclusion", "year"
        )
    ]
    call_import.journal.create(created=[], changed=changes, unchanged=[])

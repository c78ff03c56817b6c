"""Reverse what an import's journal says it did. It can stop at any step, and go on later."""

from collections import defaultdict
from dataclasses import dataclass, field
from datetime import date
from typing import Any

from django.db.models import Model, QuerySet

from core.audit.services import record
from core.people.models import Center, ShiftPeriod
from core.tabular.batches import batches
from dispatch.calls.models import Call, Departure, Response
from dispatch.calls.removal import follow_returned_calls, remove_calls
from dispatch.calls.services import (
    apply_exclusion_rules,
    exclude_drawn_calls,
    follow_shifts,
    mark_changed,
    reviewed_among,
)
from dispatch.calls.signals import calls_left, calls_rewritten, dispatchers_changed
from dispatch.intake.journal import WITH_THE_CAD_ID, Change, Edits
from dispatch.intake.long_write import Steps
from dispatch.intake.models import CallImport, JournalPage
from dispatch.intake.profiles import take_back_profile

_REMOVED_AT_A_TIME = 500
_RESTORED_AT_A_TIME = 50
_FORGOTTEN_AT_A_TIME = 20  # each has the database look through every call


@dataclass
class Undone:
    removed: int = 0
    restored: int = 0
    kept: int = 0  # because a later import has them too
    profile: str = ""  # the one that this import had saved
    months: set[date] = field(default_factory=set)


def take_back(call_import: CallImport, steps: Steps) -> Undone:
    """For an import that is marked as half done: one being undone, or one that never finished."""
    center, undone = call_import.center, Undone()
    later = seen_later(call_import)
    page_ids = list(call_import.journal.order_by("pk").values_list("pk", flat=True))
    # New calls go first, since one may have the number of a call that it replaced.
    gone: set[int] = set()
    for page_id in page_ids:
        created = JournalPage.objects.values_list("created", flat=True).get(pk=page_id)
        gone.update(created)
        for ids in batches((pk for pk in created if pk not in later), _REMOVED_AT_A_TIME):
            with steps.step():
                _remove(center, ids, undone)
    for page_id in page_ids:
        page = JournalPage.objects.get(pk=page_id)
        changes = (change for change in page.changed if change["id"] not in later)
        for batch in batches(changes, _RESTORED_AT_A_TIME):
            with steps.step():
                _restore(center, batch, gone, undone)
        with steps.step():
            undone.kept += _hand_over(page, later)
            page.delete()

    _delete_in_steps(call_import.skipped_rows.all(), 5_000, steps)
    # What an import undone earlier had added may have been in use until now.
    earlier = center.call_imports.exclude(undone_at=None).values_list("added", flat=True)
    for added in filter(None, [call_import.added, *earlier]):
        _forget_unused(center, added, steps)
    for member in center.members.all() if call_import.updated or undone.restored else ():
        with steps.step():
            follow_shifts(member)
    with steps.step():
        _finish(call_import, undone)
    return undone


def seen_later(call_import: CallImport) -> dict[int, int]:
    """For each call that later imports have, the first of those imports."""
    since = call_import.finished_at or call_import.half_done_since
    later = JournalPage.objects.filter(
        call_import__center=call_import.center, call_import__finished_at__gt=since
    )
    pages = later.order_by("-call_import__finished_at").iterator(chunk_size=10)
    return {pk: page.call_import_id for page in pages for pk in page.call_ids}


def _finish(call_import: CallImport, undone: Undone) -> None:
    center, by = call_import.center, call_import.undone_by
    reason = call_import.undo_reason
    calls_left(center=center, cause=Departure.UNDONE, reason=reason, by=by)
    follow_returned_calls(center)
    dispatchers_changed(center=center)
    for profile in call_import.saved_profiles.all():
        undone.profile = profile.name
        take_back_profile(profile, by=by)
    call_import.half_done_since = None
    call_import.save(update_fields=["half_done_since"])
    if call_import.undone_at:
        counts = {"removed": undone.removed, "restored": undone.restored, "kept": undone.kept}
        record("calls.import_undone", call_import, by=by, reason=reason, **counts)
    elif not call_import.file:
        call_import.delete()  # there is no upload to try again with


def _hand_over(page: JournalPage, later: dict[int, int]) -> int:
    """A call that stays for a later import's sake goes when that one is undone too."""
    heirs: dict[int, JournalPage] = defaultdict(
        lambda: JournalPage(created=[], changed=[], unchanged=[])
    )
    for pk in filter(later.get, page.created):
        heirs[later[pk]].created.append(pk)
    for change in page.changed:
        if change["id"] in later:
            heirs[later[change["id"]]].changed.append(change)
    for call_import_id, inherited in heirs.items():
        inherited.call_import_id = call_import_id
        inherited.save()
    return sum(len(inherited.call_ids) for inherited in heirs.values())


def _remove(center: Center, ids: list[int], undone: Undone) -> None:
    # The console or the board may have taken a call up since the undo was allowed.
    calls = Call.objects.filter(pk__in=ids, console_call=None, incident=None)
    _note_months(center, set(calls.values_list("month", flat=True).distinct()), undone)
    undone.removed += remove_calls(calls)


def _note_months(center: Center, months: set[date], undone: Undone) -> None:
    mark_changed(center, months)
    undone.months |= months


def _restore(center: Center, changes: list[Change], gone: set[int], undone: Undone) -> None:
    ids = [change["id"] for change in changes]
    by_id = Call.with_removed.filter(pk__in=ids).prefetch_related("responses").in_bulk()
    owners, reviewed, months = center.cad_id_owners(), reviewed_among(ids), set()
    for change in changes:
        call = by_id.get(change["id"])
        if call is None or change["id"] in gone or not _can_go_back(call, change["call"]):
            continue
        months.add(call.month)
        _put_back(call, _undoable(call, change["call"], owners, is_reviewed=call.pk in reviewed))
        months.add(call.month)
        for response in call.responses.all():
            _put_back(response, change["responses"].get(str(response.pk), {}))
        Response.objects.filter(pk__in=change["added_responses"], run=None).delete()
        undone.restored += 1
    _note_months(center, months, undone)
    apply_exclusion_rules(center, Call.objects.filter(pk__in=ids))
    # The draw picked these only because of the type or call taker that the file gave them.
    misled = [
        each["id"] for each in changes if "exclusion" in each["call"] and "year" not in each["call"]
    ]
    if Call.objects.filter(pk__in=misled, is_drawn=True).exists():
        exclude_drawn_calls(center, Call.objects.filter(pk__in=misled), by=None)
    calls_rewritten(center=center, ids=set(ids))


def _can_go_back(call: Call, edits: Edits) -> bool:
    """Not if it was removed since, or if another call now has its number in that year."""
    if "year" not in edits:
        return not call.is_removed
    others = Call.objects.filter(center=call.center_id).exclude(pk=call.pk)
    return not others.filter(year=edits["year"][0], call_number=call.call_number).exists()


def _undoable(
    call: Call, edits: Edits, owners: dict[str, int | None], *, is_reviewed: bool
) -> Edits:
    if call.is_drawn and not call.is_removed:  # it leaves the sample only on the record
        edits = {name: pair for name, pair in edits.items() if name != "exclusion"}
    if is_reviewed:  # its review is that dispatcher's
        return {
            name: pair for name, pair in edits.items() if name not in ("cad_id", *WITH_THE_CAD_ID)
        }
    if "cad_id" in edits and call.dispatcher_id == owners.get(call.cad_id):
        # These came with the id, perhaps only when it was linked to a person afterwards.
        return edits | {name: [edits[name][0], getattr(call, name)] for name in WITH_THE_CAD_ID}
    return edits


def _put_back(row: Model, edits: Edits) -> None:
    """What someone has changed by hand since the import stays."""
    fields = {each.attname: each for each in row._meta.concrete_fields}
    restored = []
    for column, (before, after) in edits.items():
        if getattr(row, column) == fields[column].to_python(after):
            setattr(row, column, fields[column].to_python(before))
            restored.append(column)
    row.save(update_fields=restored)


def _forget_unused(center: Center, added: dict[str, list[int]], steps: Steps) -> None:
    """A wrong column can add thousands of CAD ids, call types or shifts."""
    calls = center.calls.all()
    cad_ids = center.cad_ids.filter(
        pk__range=added["cad_ids"], member=None, is_system_account=False
    )
    _delete_in_steps(cad_ids.exclude(value__in=calls.values("cad_id")), 500, steps)
    call_types = center.call_types.filter(pk__range=added["call_types"], is_emd=True)
    _delete_in_steps(call_types.exclude(name__in=calls.values("complaint")), 500, steps)
    shifts = center.shifts.filter(pk__range=added["shifts"])
    of_calls = Call.with_removed.filter(center=center).exclude(shift=None).values("shift")
    of_people = ShiftPeriod.objects.exclude(shift=None).values("shift")
    shifts = shifts.exclude(pk__in=of_calls).exclude(pk__in=of_people)
    _delete_in_steps(shifts, _FORGOTTEN_AT_A_TIME, steps)


def _delete_in_steps(rows: QuerySet[Any], at_a_time: int, steps: Steps) -> None:
    for ids in batches(list(rows.values_list("pk", flat=True)), at_a_time):
        with steps.step():
            rows.model._base_manager.filter(pk__in=ids).delete()

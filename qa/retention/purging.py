"""Deleting what has expired. Reviews, draws and reports are never touched."""

from collections.abc import Callable
from functools import partial

from django.core.files.storage import default_storage
from django.db import transaction
from django.db.models import F

from core.audit.services import record
from core.people.models import Center
from dispatch.board.models import Incident
from dispatch.calls.models import Call
from dispatch.intake.models import JournalPage, SkippedRow
from dispatch.recordings.models import playable_path
from dispatch.triage.models import Event, Task
from dispatch.triage.packs.questions import UNKNOWN
from dispatch.triage.packs.schema import Kind
from dispatch.triage.state import Did
from qa.retention.expiry import PURGED, Expired, every
from qa.retention.models import Policy, Purge

BATCH = 500
CALLER_DETAILS = ("address", "callback", "kept_columns")


def purge(center: Center) -> None:
    """In batches, each of which sees the policy and the holds as they then stand."""
    for step in (_recordings, _console_calls, _rejected_rows, _uploads, _calls):
        while _run_batch(center, step):
            pass


@transaction.atomic
def _run_batch(center: Center, step: Callable[[Expired], int]) -> bool:
    center.lock()
    policy = Policy.objects.filter(center=center, starts__lte=center.today()).first()
    return bool(policy and step(Expired(policy)))


def _recordings(expired: Expired) -> int:
    batch = list(expired.recordings().defer("peaks")[:BATCH])
    for recording in batch:
        record("recording.purged", recording, by=None, call=recording.call_id)
        # By its path, as a conversion that was cut short leaves a copy that no row names.
        copy = recording.playable.name or playable_path(recording, "")
        for name in (recording.original.name, copy):
            transaction.on_commit(partial(default_storage.delete, name or ""))
        recording.delete()
    return _count(expired, "recordings", len(batch))


def _calls(expired: Expired) -> int:
    center = expired.policy.center
    ids = set(expired.calls().values_list("pk", flat=True)[: BATCH * 10])
    if not ids:
        return 0
    every(Call).filter(pk__in=ids).update(address="", callback="", kept_columns=[], is_purged=True)
    incidents = every(Incident).filter(call__in=ids)
    incidents.update(latitude=None, longitude=None, diagnosis="")
    incidents.exclude(destination="").update(destination=PURGED)  # so that it stays a transfer
    # An import keeps what it overwrote, so that it can be undone.
    for page in (
        every(JournalPage).filter(call_import__center=center).exclude(changed=[]).iterator(10)
    ):
        edits = [change["call"] for change in page.changed if change["id"] in ids]
        if [each.pop(name) for each in edits for name in CALLER_DETAILS if name in each]:
            page.save(update_fields=["changed"])
    record("caller_details.purged", center, by=None, calls=len(ids), before=expired.callers_before)
    return _count(expired, "calls", len(ids))


def _console_calls(expired: Expired) -> int:
    batch = list(expired.console_calls()[:BATCH])
    for call in batch:
        questions = call.pack_version.pack.questions
        typed = [key for key, question in questions.items() if question.spec.kind == Kind.TEXT]
        answers = every(Event).filter(console_call=call, did=Did.ANSWER, key__in=typed)
        answers.exclude(value__in=("", UNKNOWN)).update(value=PURGED)
        every(Task).filter(console_call=call).exclude(outcome="").update(outcome=PURGED)
        for check in call.audit:
            if check.get("key") in typed and check.get("found"):
                check["found"] = PURGED
        call.is_purged = True
        call.save(update_fields=["audit", "is_purged"])
    if batch:
        record("console_answers.purged", expired.policy.center, by=None, calls=len(batch))
    return len(batch)


def _rejected_rows(expired: Expired) -> int:
    ids = list(expired.rejected_rows().values_list("pk", flat=True)[:BATCH])
    if ids:
        record("rejected_rows.purged", expired.policy.center, by=None, rows=len(ids))
    return every(SkippedRow).filter(pk__in=ids).update(cells=[], reason=F("summary"))


def _uploads(expired: Expired) -> int:
    batch = list(expired.uploads()[:BATCH])
    for upload in batch:
        record("upload.purged", upload, by=None)
        transaction.on_commit(partial(upload.file.delete, save=False))
        upload.delete()
    return len(batch)


def _count(expired: Expired, name: str, number: int) -> int:
    if number:
        center = expired.policy.center
        today = center.purges.get_or_create(day=center.today())[0]
        Purge.objects.filter(pk=today.pk).update(**{name: F(name) + number})
    return number

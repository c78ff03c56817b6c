"""Finding what has been altered behind Sextant's back."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import timedelta

from django.core.files.storage import default_storage
from django.db.models.fields.files import FieldFile
from django.utils import timezone
from django.utils.translation import gettext as _

from core.audit import chain
from core.audit.models import AuditEntry, Link
from core.people.models import Center
from core.storage import sha256_of
from dispatch.recordings.models import Recording
from qa.reports.models import Report
from qa.reviews.models import Attachment
from qa.sampling.models import Sample
from qa.sampling.records import replays
from sextant.upkeep.models import Milestone

EVERY = timedelta(days=7)
RETRY_AFTER = timedelta(hours=6)
MOST_KEPT = 200


@dataclass(frozen=True)
class Result:
    recordings: int
    draws: int
    reports: int
    audit_entries: int
    audit_head: str
    problems: list[str]


def check_integrity() -> Result:
    chain.seal()
    problems = list(chain.alterations())
    for center in Center.with_withdrawn.all():
        for check in (_recordings, _documents, _draws, _reports):
            problems += [f"{center.slug}: {problem}" for problem in check(center)]
    Milestone.reach(Milestone.Kind.CHECK, problems[:MOST_KEPT])
    return Result(
        recordings=Recording.with_withdrawn.count(),
        draws=Sample.objects.count(),
        reports=Report.with_withdrawn.signed().count(),
        audit_entries=Link.objects.count(),
        audit_head=str(Link.objects.last() or ""),
        problems=problems,
    )


def claim_weekly_check() -> bool:
    """True for one caller, when a check is due. One that never finished is due again."""
    now, kinds = timezone.now(), Milestone.Kind
    if Milestone.objects.filter(kind=kinds.CHECK, at__gt=now - EVERY).exists():
        return False
    Milestone.objects.get_or_create(kind=kinds.CHECK_QUEUED, defaults={"at": now})
    waited = Milestone.objects.filter(kind=kinds.CHECK_QUEUED, at__lte=now - RETRY_AFTER)
    return bool(waited.update(at=now))


def _recordings(center: Center) -> Iterator[str]:
    """Named by id, since a logger's file name may hold the caller's number."""
    logged = _logged(center, "recording.added", "sha256")
    recordings = Recording.with_withdrawn.filter(center=center)
    for pk in recordings.values_list("pk", flat=True):
        recording = recordings.filter(pk=pk).select_related("call").first()
        problem = recording and _what_ails(recording, logged.get(pk, recording.sha256))
        if recording and problem and recordings.filter(pk=pk).exists():  # or just purged
            yield problem % {"id": recording.uuid, "call": recording.call or "-"}
    kept = {*recordings.values_list("pk", flat=True), *_logged(center, "recording.purged")}
    for pk in sorted(logged.keys() - kept):
        yield _("recording number %s was deleted.") % pk


def _what_ails(recording: Recording, sha256: str) -> str:
    if not (digest := _digest(recording.original)):
        return _("recording %(id)s of call %(call)s is missing or unreadable.")
    if {recording.sha256, sha256} != {digest}:
        return _("recording %(id)s of call %(call)s was altered.")
    if recording.playable and not default_storage.exists(recording.playable.name or ""):
        return _("recording %(id)s of call %(call)s has lost its playable copy.")
    return ""


def _documents(center: Center) -> Iterator[str]:
    logged = _logged(center, "attachment.added", "sha256")
    documents = Attachment.with_withdrawn.filter(center=center)
    for document in documents.select_related("case__call"):
        expected = {document.sha256, logged.get(document.pk, document.sha256)}
        if expected != {_digest(document.file)} and documents.filter(pk=document.pk).exists():
            yield _("a document of call %s is missing or was altered.") % document.case
    kept = {*documents.values_list("pk", flat=True), *_logged(center, "attachment.removed")}
    for pk in sorted(logged.keys() - kept):
        yield _("document number %s was deleted.") % pk


def _digest(stored: FieldFile) -> str:
    try:
        with default_storage.open(stored.name or "") as file:
            return sha256_of(file)
    except OSError:
        return ""


def _draws(center: Center) -> Iterator[str]:
    logged = _logged(center, "sample.drawn", "commitment")
    for sample in center.samples.order_by("month"):
        try:
            holds = logged.pop(sample.pk, sample.commitment) == sample.commitment
            # A second look, in case a draw came between two of the first one's queries.
            holds = holds and (replays(sample) or replays(Sample.objects.get(pk=sample.pk)))
        except (ValueError, KeyError, TypeError):
            holds = False
        if not holds:
            yield _("the draw of %s was altered.") % f"{sample.month:%Y-%m}"
    for pk in logged:
        yield _("sample number %s was deleted.") % pk


def _reports(center: Center) -> Iterator[str]:
    reports = Report.with_withdrawn.signed().filter(center=center)
    signed = list(reports.all())  # before the log, in case one is signed meanwhile
    logged = _logged(center, "report.signed", "sha256")
    logged |= _logged(center, "report.taken_in", "sha256")
    for report in signed:
        # An entry with no checksum has nothing to compare.
        if logged.get(report.pk) not in (report.sha256, "") or not report.has_true_headline:
            facts = {"month": f"{report.month:%Y-%m}", "number": report.amendment}
            yield _("the report of %(month)s (amendment %(number)s) was altered.") % facts
    for pk in sorted(logged.keys() - set(reports.values_list("pk", flat=True))):
        yield _("signed report number %s was deleted.") % pk


def _logged(center: Center, action: str, detail: str = "") -> dict[int, str]:
    entries = AuditEntry.objects.filter(center=center, action=action).order_by("-pk")
    return {
        pk: details.get(detail, "") for pk, details in entries.values_list("subject_id", "details")
    }

"""What a policy would purge today. The preview and the purge both ask here."""

from dataclasses import dataclass
from datetime import date
from typing import Any

from django.db.models import Q, QuerySet

from core.jobs.models import Job
from core.months import add_months
from dispatch.calls.models import Call, CallQuerySet
from dispatch.intake.models import CallImport, SkippedRow
from dispatch.recordings.models import RecordingQuerySet
from dispatch.triage.models import ConsoleCall
from qa.retention.models import Policy

PURGED = "[purged]"  # in place of a text, so that a question still counts as answered


@dataclass(frozen=True)
class Expired:
    """Periods count whole months after the one of the call."""

    policy: Policy

    @property
    def recordings_before(self) -> date | None:
        return self._cutoff(self.policy.recording_months)

    @property
    def callers_before(self) -> date | None:
        return self._cutoff(self.policy.caller_months)

    def recordings(self) -> RecordingQuerySet:
        recordings, before = self.policy.center.recordings.all(), self.recordings_before
        if before is None:
            return recordings.none()
        unmatched = Q(call=None, added_at__date__lt=before)
        return recordings.filter(Q(call__in=self._calls(before)) | unmatched)

    def calls(self) -> CallQuerySet:
        """Those that still say where the patient was, or how to reach the caller."""
        has_details = ~Q(address="", callback="", kept_columns=[]) | Q(
            incident__latitude__isnull=False
        )
        has_details |= Q(incident__destination__gt="") & ~Q(incident__destination=PURGED)
        return self._calls(self.callers_before).filter(has_details)

    def console_calls(self) -> QuerySet[ConsoleCall]:
        before = self.callers_before
        unfiled = Q(call=None, started_at__date__lt=before or date.min)
        taken = self.policy.center.console_calls.ended().filter(is_purged=False)
        return taken.filter(Q(call__in=self._calls(before)) | unfiled)

    def rejected_rows(self) -> QuerySet[SkippedRow]:
        before = self.callers_before or date.min
        rows = SkippedRow.objects.filter(call_import__center=self.policy.center)
        is_old = Q(month__lt=before) | Q(month=None, call_import__created_at__date__lt=before)
        return rows.filter(is_old, kind=SkippedRow.Kind.REJECTED).exclude(cells=[])

    def uploads(self) -> QuerySet[CallImport]:
        """Files of calls that were neither imported nor discarded."""
        imports = self.policy.center.call_imports.filter(finished_at=None, half_done_since=None)
        imports = imports.filter(Q(job=None) | Q(job__state=Job.State.FAILED))
        return imports.filter(created_at__date__lt=self.callers_before or date.min)

    def _cutoff(self, months: int | None) -> date | None:
        center = self.policy.center
        if not months or center.holds.in_force().filter(call=None).exists():
            return None
        return add_months(center.this_month(), -months)

    def _calls(self, before: date | None) -> CallQuerySet:
        """Old enough, not held, and not still being worked on."""
        center = self.policy.center
        calls = Call.with_removed.filter(center=center, month__lt=before or date.min)
        spared: list[QuerySet[Any, Any]] = [
            center.holds.in_force().exclude(call=None).values("call"),
            center.cases.open().values("call"),
            center.appeals.open().values("review__case__call"),
            center.mitigations.open().values("review__case__call"),
            center.blind_reviews.open().values("call"),
            center.incidents.open().values("call"),
        ]
        for needed in spared:
            calls = calls.exclude(pk__in=needed)
        return calls

"""What a policy would purge on a day. The preview and the purge both ask here."""

from collections.abc import Collection
from dataclasses import dataclass
from datetime import date, datetime, time
from functools import cached_property
from typing import Any, TypeVar

from django.db.models import Model, Q, QuerySet

from core.jobs.models import Job
from core.months import add_months, month_of
from dispatch.calls.models import Call
from dispatch.intake.models import CallImport, SkippedRow
from dispatch.recordings.models import Recording
from dispatch.triage.models import ConsoleCall
from qa.retention.models import Hold, HoldQuerySet, Policy

PURGED = "[purged]"  # in place of a text, so that a question still counts as answered

M = TypeVar("M", bound=Model)


def every(model: type[M]) -> QuerySet[M]:
    """A withdrawn or removed row still holds what it held, so a purge has to see it."""
    return model._base_manager.all()


@dataclass(frozen=True)
class Expired:
    """Periods count whole months after the one of the call."""

    policy: Policy
    day: date | None = None  # of the purge, if that is not today
    released: Collection[Hold] = ()  # these count as if they had been

    @property
    def recordings_before(self) -> date | None:
        return self._cutoff(self.policy.recording_months)

    @property
    def callers_before(self) -> date | None:
        return self._cutoff(self.policy.caller_months)

    @cached_property
    def is_all_held(self) -> bool:
        return self.holds().filter(call=None).exists()

    def holds(self) -> HoldQuerySet:
        return self.policy.center.holds.in_force().exclude(pk__in=[h.pk for h in self.released])

    def recordings(self) -> QuerySet[Recording]:
        before = self.recordings_before
        unmatched = Q(call=None) & self._made_before("added_at", before)
        return self._own(Recording).filter(Q(call__in=self._calls(before)) | unmatched)

    def calls(self) -> QuerySet[Call]:
        """Those that still say where the patient was, or how to reach the caller."""
        has_details = ~Q(address="", callback="", kept_columns=[]) | Q(
            incident__latitude__isnull=False
        )
        has_details |= Q(incident__destination__gt="") & ~Q(incident__destination=PURGED)
        return self._calls(self.callers_before).filter(has_details)

    def console_calls(self) -> QuerySet[ConsoleCall]:
        before = self.callers_before
        unfiled = Q(call=None) & self._made_before("started_at", before)
        taken = self._own(ConsoleCall).filter(ended_at__isnull=False, is_purged=False)
        return taken.filter(Q(call__in=self._calls(before)) | unfiled)

    def rejected_rows(self) -> QuerySet[SkippedRow]:
        before = self.callers_before
        rows = every(SkippedRow).filter(call_import__center=self.policy.center)
        undated = Q(month=None) & self._made_before("call_import__created_at", before)
        is_old = Q(month__lt=before or date.min) | undated
        return rows.filter(is_old, kind=SkippedRow.Kind.REJECTED).exclude(cells=[])

    def uploads(self) -> QuerySet[CallImport]:
        """Files of calls that were neither imported nor discarded."""
        imports = self._own(CallImport).filter(finished_at=None, half_done_since=None)
        imports = imports.filter(Q(job=None) | Q(job__state=Job.State.FAILED))
        return imports.filter(self._made_before("created_at", self.callers_before))

    def _own(self, model: type[M]) -> QuerySet[M]:
        return every(model).filter(center=self.policy.center)

    def _cutoff(self, months: int | None) -> date | None:
        if not months or self.is_all_held:
            return None
        return add_months(month_of(self.day or self.policy.center.today()), -months)

    def _made_before(self, field: str, day: date | None) -> Q:
        """By the center's clock, whether a page asks or a worker."""
        if day is None:
            return Q(pk__in=[])
        return Q(**{f"{field}__lt": datetime.combine(day, time.min, self.policy.center.zone)})

    def _calls(self, before: date | None) -> QuerySet[Call]:
        """Old enough, not held, and not still being worked on. Withdrawn work spares nothing."""
        center = self.policy.center
        calls = self._own(Call).filter(month__lt=before or date.min)
        spared: list[tuple[QuerySet[Any], str]] = [
            (self.holds(), "call"),
            (center.cases.open(), "call"),
            (center.appeals.open(), "review__case__call"),
            (center.mitigations.open(), "review__case__call"),
            (center.blind_reviews.open(), "call"),
            (center.incidents.open(), "call"),
        ]
        for rows, path in spared:
            # In SQL, one null among them would spare every call.
            calls = calls.exclude(pk__in=rows.filter(**{f"{path}__isnull": False}).values(path))
        return calls

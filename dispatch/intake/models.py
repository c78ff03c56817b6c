from __future__ import annotations

from datetime import date
from uuid import uuid4

from django.db import models
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from core.jobs.models import Job
from core.models import PublicModel
from core.months import parse_month
from core.people.models import Center, Member


def upload_path(call_import: CallImport, name: str) -> str:
    return f"imports/{call_import.center_id}/{uuid4().hex}"


class CallImport(PublicModel):
    """One file brought in, or on its way."""

    class State(models.TextChoices):
        UNCHECKED = "unchecked", _("Waiting for your check")
        RUNNING = "running", _("Importing")
        FAILED = "failed", _("Failed")
        DONE = "done", _("Imported")

    center = models.ForeignKey(Center, models.PROTECT, related_name="call_imports")
    created_by = models.ForeignKey(Member, models.PROTECT, null=True, related_name="+")
    created_at = models.DateTimeField(default=timezone.now)
    file_name = models.CharField(max_length=255)
    # An export holds more about callers than Sextant reads, so it is kept only until it is in.
    file = models.FileField(upload_to=upload_path, blank=True)
    options = models.JSONField(default=dict)  # an `Options`
    job = models.ForeignKey(Job, models.SET_NULL, null=True, related_name="+")

    # The rest is filled in by the transaction that writes the calls. See `Report`.
    finished_at = models.DateTimeField(null=True)
    rows = models.PositiveIntegerField(default=0)
    created = models.PositiveIntegerField(default=0)
    updated = models.PositiveIntegerField(default=0)
    unchanged = models.PositiveIntegerField(default=0)
    filtered = models.PositiveIntegerField(default=0)
    rejected = models.PositiveIntegerField(default=0)
    warning_count = models.PositiveIntegerField(default=0)
    warnings = models.JSONField(default=list)
    headers = models.JSONField(default=list)
    unread_columns = models.JSONField(default=list)
    notes = models.JSONField(default=list)
    month_keys = models.JSONField(default=list)
    unknown_cad_ids = models.JSONField(default=list)

    def __str__(self) -> str:
        return self.file_name

    def get_absolute_url(self) -> str:
        return reverse("intake:import", args=[self.center.slug, self.uuid])

    @property
    def state(self) -> State:
        if self.finished_at:
            return self.State.DONE
        if self.job is None:
            return self.State.UNCHECKED
        return self.State.FAILED if self.job.state == Job.State.FAILED else self.State.RUNNING

    @property
    def is_open(self) -> bool:
        """Whether it can still be changed, started or discarded."""
        return self.state in (self.State.UNCHECKED, self.State.FAILED)

    @property
    def months(self) -> list[date]:
        return [parse_month(key) for key in self.month_keys]


class SkippedRow(models.Model):
    """A row that an import filtered out or rejected."""

    class Kind(models.TextChoices):
        FILTERED = "filtered"
        REJECTED = "rejected"

    call_import = models.ForeignKey(CallImport, models.CASCADE, related_name="skipped_rows")
    kind = models.CharField(max_length=16, choices=Kind)
    line = models.PositiveIntegerField()
    column = models.TextField(blank=True)
    reason = models.TextField()  # may quote the row
    summary = models.TextField()  # never does
    cells = models.JSONField(default=list)  # of a rejected row, to be fixed and sent again

    # Which call it was, as far as that could be read.
    call_number = models.CharField(max_length=64, blank=True)
    fingerprint = models.CharField(max_length=64, blank=True)  # stands in for a missing number
    month = models.DateField(null=True, db_index=True)
    received = models.DateTimeField(null=True)

    def __str__(self) -> str:
        return f"{self.kind} line {self.line}"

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
from dispatch.intake.options import LONGEST_PROFILE_NAME, Options


def upload_path(call_import: CallImport, name: str) -> str:
    return f"imports/{call_import.center_id}/{uuid4().hex}"


class CallImport(PublicModel):
    """One file brought in, or on its way."""

    class State(models.TextChoices):
        UNCHECKED = "unchecked", _("Waiting for your check")
        RUNNING = "running", _("Importing")
        FAILED = "failed", _("Failed")
        DONE = "done", _("Imported")
        UNDONE = "undone", _("Undone")

    center = models.ForeignKey(Center, models.PROTECT, related_name="call_imports")
    created_by = models.ForeignKey(Member, models.PROTECT, null=True, related_name="+")
    created_at = models.DateTimeField(default=timezone.now)
    file_name = models.CharField(max_length=255)
    # An export holds more about callers than Sextant reads, so it is kept only until it is in.
    file = models.FileField(upload_to=upload_path, blank=True)
    options = models.JSONField(default=dict)  # an `Options`
    profile_name = models.CharField(
        max_length=LONGEST_PROFILE_NAME, blank=True
    )  # where the options came from
    job = models.ForeignKey(Job, models.SET_NULL, null=True, related_name="+")
    is_from_api = models.BooleanField(default=False, db_default=False)
    # The watched folder or a scheduled command brought it, so no draw waits for a second look.
    is_unattended = models.BooleanField(default=False, db_default=False)
    # Some of its calls are written, or taken back, and the rest are not. See `long_write`.
    half_done_since = models.DateTimeField(null=True)
    # What the import stopped to ask: the check page's `field` for the answer, and the `text`.
    question = models.JSONField(default=dict, db_default={})

    # The rest is filled in when the calls are written. See `Report`.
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
    new_call_types = models.JSONField(default=list)
    moved = models.PositiveIntegerField(default=0)
    drawn_calls_affected = models.PositiveIntegerField(default=0)
    added = models.JSONField(default=dict)  # see `Directory.added`
    replaced = models.PositiveIntegerField(default=0, db_default=0)
    undone_at = models.DateTimeField(null=True)
    undone_by = models.ForeignKey(Member, models.PROTECT, null=True, related_name="+")
    undo_reason = models.TextField(blank=True, db_default="")

    class Meta:
        # The sweep asks each minute, and a CAD that sends call by call makes many imports.
        indexes = [
            models.Index(fields=["center", "finished_at"]),
            models.Index(fields=["center", "undone_at"]),
            models.Index(fields=["center", "half_done_since"]),
        ]

    def __str__(self) -> str:
        return self.file_name

    def get_absolute_url(self) -> str:
        return reverse("intake:import", args=[self.center.slug, self.uuid])

    @property
    def state(self) -> State:
        if self.finished_at:
            return self.State.UNDONE if self.undone_at else self.State.DONE
        if self.job is None:
            return self.State.UNCHECKED
        return self.State.FAILED if self.job.state == Job.State.FAILED else self.State.RUNNING

    @property
    def is_open(self) -> bool:
        """Whether it can still be changed, started or discarded."""
        is_idle = self.state in (self.State.UNCHECKED, self.State.FAILED)
        return is_idle and self.half_done_since is None

    @property
    def months(self) -> list[date]:
        return [parse_month(key) for key in self.month_keys]


class JournalPage(models.Model):
    """What an import did to one batch of calls."""

    call_import = models.ForeignKey(CallImport, models.CASCADE, related_name="journal")
    created = models.JSONField()  # call ids
    changed = models.JSONField()  # each a `journal.Change`
    unchanged = models.JSONField()  # call ids

    def __str__(self) -> str:
        return f"{self.call_import}, page {self.pk}"

    @property
    def call_ids(self) -> list[int]:
        return [*self.created, *(change["id"] for change in self.changed), *self.unchanged]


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


class ImportProfile(PublicModel):
    """How to read one kind of export."""

    center = models.ForeignKey(Center, models.PROTECT, related_name="import_profiles")
    name = models.CharField(max_length=LONGEST_PROFILE_NAME)
    headers = models.JSONField()
    options = models.JSONField()  # an `Options`
    source = models.ForeignKey(CallImport, models.PROTECT, related_name="saved_profiles")
    replaced = models.JSONField(null=True)  # earlier versions, in case `source` is undone
    saved_at = models.DateTimeField()

    class Meta:
        constraints = [models.UniqueConstraint(fields=["center", "name"], name="unique_profile")]

    def __str__(self) -> str:
        return self.name

    @property
    def reading(self) -> Options:
        return Options(**self.options)


class InboxFileQuerySet(models.QuerySet["InboxFile"]):
    def needing_attention(self) -> InboxFileQuerySet:
        return self.exclude(problem="").filter(is_dismissed=False)


class InboxFile(models.Model):
    """One version of a file in a center's watched folder."""

    class State(models.TextChoices):
        ARRIVING = "arriving", _("Arriving")
        NEEDS_CHECK = "needs_check", _("Waiting for your check")
        REFUSED = "refused", _("Not taken")
        TAKEN = "taken", _("Taken")
        DISCARDED = "discarded", _("Discarded")

    center = models.ForeignKey(Center, models.PROTECT, related_name="inbox_files")
    path = models.TextField()  # within the folder
    size = models.PositiveBigIntegerField()
    modified_ns = models.BigIntegerField()
    # By our clock. The file's own time says nothing, as copying often keeps it.
    seen_at = models.DateTimeField(default=timezone.now)
    gone_since = models.DateTimeField(null=True)
    handled_at = models.DateTimeField(null=True)
    state = models.CharField(max_length=16, choices=State, default=State.ARRIVING)
    problem = models.TextField(blank=True)
    is_dismissed = models.BooleanField(default=False)
    call_import = models.ForeignKey(CallImport, models.SET_NULL, null=True, related_name="+")

    objects = InboxFileQuerySet.as_manager()

    class Meta:
        constraints = [
            models.UniqueConstraint(
                fields=["center", "path", "size", "modified_ns"], name="unique_inbox_file"
            )
        ]

    def __str__(self) -> str:
        return self.path

from __future__ import annotations

from datetime import datetime

from django.db import models
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from core.jobs.models import Job
from core.models import PublicModel
from core.people.models import Center, Member, Role
from core.withdrawals.models import InForceManager, Withdrawable
from dispatch.calls.models import Call

LONGEST_NAME = 255
# Who may add a recording to a call that they see, and download its original.
HANDLERS = (Role.QA_MANAGER, Role.REVIEWER)


def original_path(recording: Recording, filename: str) -> str:
    # The uploaded name is kept as text and never becomes part of a path.
    return f"recordings/{recording.center_id}/{recording.uuid}"


def playable_path(recording: Recording, filename: str) -> str:
    return f"{original_path(recording, filename)}.mp3"


class RecordingQuerySet(models.QuerySet["Recording"]):
    def visible_to(self, viewer: Member) -> RecordingQuerySet:
        recordings = self.filter(center=viewer.center_id)
        if viewer.is_manager:
            return recordings
        return recordings.filter(call__in=Call.objects.visible_to(viewer))

    def unmatched(self) -> RecordingQuerySet:
        return self.filter(call=None)

    def to_match(self) -> RecordingQuerySet:
        """Unmatched, and nobody has said that it belongs to no call."""
        return self.unmatched().filter(is_set_aside=False)

    def unplayable(self) -> RecordingQuerySet:
        return self.filter(job__state=Job.State.FAILED)

    def usable(self) -> RecordingQuerySet:
        """Playable, or about to be."""
        return self.exclude(job__state=Job.State.FAILED)


_InForce = InForceManager.from_queryset(RecordingQuerySet)


class Recording(PublicModel, Withdrawable):
    """A logger's file, kept byte for byte, and the copy of it that browsers play."""

    class Basis(models.TextChoices):
        NUMBER = "number", _("Matched by the call number in its name")
        TIME = "time", _("Matched by its time")
        HAND = "hand", _("Matched by hand")

    center = models.ForeignKey(Center, models.PROTECT, related_name="recordings")
    name = models.CharField(max_length=LONGEST_NAME)
    original = models.FileField(upload_to=original_path)
    size = models.PositiveBigIntegerField()
    sha256 = models.CharField(max_length=64)
    # The time in the file's tags, in ISO 8601. It is text because it may have no zone.
    tagged_at = models.CharField(max_length=40, blank=True)
    added_by = models.ForeignKey(Member, models.PROTECT, null=True, related_name="+")
    added_at = models.DateTimeField(default=timezone.now)

    call = models.ForeignKey(Call, models.SET_NULL, null=True, related_name="recordings")
    basis = models.CharField(max_length=16, choices=Basis, blank=True)
    # A person said that it belongs to no call, so Sextant no longer tries to match it.
    is_set_aside = models.BooleanField(default=False)
    # The state of the center's calls when no match was found. Null asks for a new try.
    calls_revision = models.PositiveBigIntegerField(null=True)

    job = models.ForeignKey(Job, models.PROTECT, null=True, related_name="+")
    playable = models.FileField(upload_to=playable_path, blank=True)
    length = models.DurationField(null=True)
    peaks = models.JSONField(default=list)

    objects = _InForce()
    with_withdrawn = RecordingQuerySet.as_manager()

    class Meta:
        ordering = ["name", "pk"]  # a logger names the parts of a call in order
        # Withdrawn ones count, so that sending a file again cannot get round its withdrawal.
        constraints = [models.UniqueConstraint(fields=["center", "sha256"], name="stored_once")]

    def __str__(self) -> str:
        return self.name

    def get_absolute_url(self) -> str:
        return reverse("recordings:recording", args=[self.center.slug, self.uuid])

    @property
    def tagged_moment(self) -> datetime | None:
        return datetime.fromisoformat(self.tagged_at) if self.tagged_at else None

    @property
    def problem(self) -> str:
        """Why it cannot be played, if it never will be."""
        return self.job.error if self.job and self.job.state == Job.State.FAILED else ""

    def lock(self) -> None:
        self.refresh_from_db(from_queryset=Recording.with_withdrawn.select_for_update(no_key=True))

from __future__ import annotations

import secrets
from fractions import Fraction

from django.db import models
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from core.models import PublicModel
from core.people.models import Center, Member, Role
from dispatch.calls.models import Call
from dispatch.recordings.models import Recording
from qa.sampling.allocation import Target
from qa.sampling.certificate import commitment_to


def new_seed() -> str:
    return secrets.token_hex(32)


def target_of(center: Center) -> Target:
    return Target(center.target_count, Fraction(center.target_percent))


class Sample(models.Model):
    """The random sample of one center-month, built up by its draws."""

    center = models.ForeignKey(Center, models.PROTECT, related_name="samples")
    month = models.DateField()
    seed = models.CharField(max_length=64, default=new_seed)
    is_reported = models.BooleanField(default=False)  # from then on, pages show the seed
    # Fixed by the first weekly draw.
    expected_volume = models.PositiveIntegerField(null=True)
    weekly_threshold = models.FloatField(null=True)
    # The center's target, which stops following its settings when the month closes.
    target_count = models.PositiveIntegerField()
    target_percent = models.DecimalField(max_digits=5, decimal_places=2)
    closed_at = models.DateTimeField(null=True)
    calls_revision = models.PositiveIntegerField(default=0)  # the CallMonth's, at the last look

    class Meta:
        constraints = [models.UniqueConstraint(fields=["center", "month"], name="one_sample")]

    def __str__(self) -> str:
        return f"{self.center} {self.month:%Y-%m}"

    def get_absolute_url(self) -> str:
        return reverse("sampling:month", args=[self.center.slug, self.month])

    @property
    def commitment(self) -> str:
        return commitment_to(bytes.fromhex(self.seed))

    @property
    def target(self) -> Target:
        return Target(self.target_count, Fraction(self.target_percent))


class Draw(models.Model):
    """One draw, in the terms of the certificate. It is never edited."""

    class Kind(models.TextChoices):
        WEEKLY = "weekly", _("Weekly")
        CLOSING = "closing", _("Closing")
        LATE = "late", _("Late calls")

    sample = models.ForeignKey(Sample, models.PROTECT, related_name="draws")
    number = models.PositiveSmallIntegerField()
    kind = models.CharField(max_length=16, choices=Kind)
    drawn_at = models.DateTimeField(default=timezone.now)
    drawn_by = models.ForeignKey(Member, models.PROTECT, null=True, related_name="+")
    frame = models.JSONField()
    frame_size = models.PositiveIntegerField()  # so that a page need not load the frame
    withdrawn = models.JSONField()
    regrouped = models.JSONField()
    picked = models.JSONField()

    class Meta:
        ordering = ["number"]
        constraints = [models.UniqueConstraint(fields=["sample", "number"], name="one_draw")]

    def __str__(self) -> str:
        return f"{self.sample} {self.kind}"


# Oldest first, but what was left over from a signed month must not hold up this one.
QUEUE_ORDER = ("sample__is_reported", "call__date", "call__received")


class CaseQuerySet(models.QuerySet["Case"]):
    def visible_to(self, viewer: Member) -> CaseQuerySet:
        sees_cases = viewer.sees_whole_center or viewer.has_role(Role.REVIEWER)
        return self.filter(center=viewer.center_id) if sees_cases else self.none()

    def open(self) -> CaseQuerySet:
        return self.filter(status=Case.Status.OPEN)

    def standing(self) -> CaseQuerySet:
        return self.exclude(status=Case.Status.REPLACED)

    def needing_a_recording(self) -> CaseQuerySet:
        usable = Recording.objects.usable().filter(call=models.OuterRef("call"))
        return self.open().filter(~models.Exists(usable))

    def in_queue_order(self) -> CaseQuerySet:
        return self.order_by(*QUEUE_ORDER, "pk")


class Case(PublicModel):
    """A call picked for review."""

    class Status(models.TextChoices):
        OPEN = "open", _("To review")
        REVIEWED = "reviewed", _("Reviewed")
        REPLACED = "replaced", _("Replaced")

    center = models.ForeignKey(Center, models.PROTECT, related_name="cases")
    sample = models.ForeignKey(Sample, models.PROTECT, related_name="cases")
    call = models.ForeignKey(Call, models.PROTECT, related_name="cases")
    status = models.CharField(max_length=16, choices=Status, default=Status.OPEN)
    reviewer = models.ForeignKey(Member, models.PROTECT, null=True, related_name="cases")
    # Someone chose the reviewer, or the work has begun, so evening out the load leaves it be.
    is_pinned = models.BooleanField(default=False)
    # A case that reopens must be scored again. Replacing it would make a result disappear.
    was_reviewed = models.BooleanField(default=False)
    created_at = models.DateTimeField(default=timezone.now)

    objects = CaseQuerySet.as_manager()

    class Meta:
        constraints = [models.UniqueConstraint(fields=["sample", "call"], name="picked_once")]
        indexes = [models.Index(fields=["center", "status"])]

    def __str__(self) -> str:
        return self.call.call_number

    def get_absolute_url(self) -> str:
        return reverse("reviews:case", args=[self.center.slug, self.uuid])

    def lock(self) -> None:
        """Wait for other writers of this case or its call, then see both as they left them."""
        Call.objects.select_for_update(no_key=True).values("pk").get(pk=self.call_id)
        self.refresh_from_db(from_queryset=Case.objects.select_for_update(no_key=True))


class Replacement(models.Model):
    class Reason(models.TextChoices):
        # A fixed list: the report shows it, and a difficult caller is no reason (III.4.K).
        NO_RECORDING = "no_recording", _("The recording is missing")
        BAD_RECORDING = "bad_recording", _("The recording is damaged or incomplete")
        NOT_EMD = "not_emd", _("Not an EMD call")
        DUPLICATE = "duplicate", _("Duplicate of another call")
        OTHER_CENTER = "other_center", _("Another center questioned the caller")
        NO_DISPATCHER = "no_dispatcher", _("The dispatcher cannot be identified")

    case = models.OneToOneField(Case, models.PROTECT, related_name="replacement")
    substitute = models.OneToOneField(Case, models.PROTECT, null=True, related_name="stands_in_for")
    after_draw = models.PositiveSmallIntegerField()
    reason = models.CharField(max_length=16, choices=Reason)
    note = models.TextField(blank=True)  # stays in the center: it may speak of the caller
    replaced_by = models.ForeignKey(Member, models.PROTECT, related_name="+")
    replaced_at = models.DateTimeField(default=timezone.now)

    class Meta:
        ordering = ["pk"]

    def __str__(self) -> str:
        return f"{self.case}: {self.reason}"

from __future__ import annotations

import secrets
from fractions import Fraction

from django.db import models
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from core.people.models import Center, Member
from dispatch.calls.models import Departure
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
    # Fixed by the first early draw.
    expected_volume = models.PositiveIntegerField(null=True)
    weekly_threshold = models.FloatField(null=True)
    # The center's target, which stops following its settings when the month closes.
    target_count = models.PositiveIntegerField()
    target_percent = models.DecimalField(max_digits=5, decimal_places=2)
    closed_at = models.DateTimeField(null=True)
    calls_revision = models.PositiveIntegerField(default=0)  # the CallMonth's, at the last look
    # When someone last asked for a draw, and the imports' questions that were open then.
    asked_for_at = models.DateTimeField(null=True)
    passed_questions = models.JSONField(default=list, db_default=[])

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
        WEEKLY = "weekly", _("Early")
        CLOSING = "closing", _("Closing")
        LATE = "late", _("After closing")
        VOID = "void", _("Picks voided")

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
    threshold = models.FloatField(null=True)
    voided = models.JSONField(default=list, db_default=[])  # each a certificate.VoidPick
    cause = models.CharField(max_length=16, choices=Departure, blank=True, db_default="")
    reason = models.TextField(blank=True, db_default="")

    class Meta:
        ordering = ["number"]
        constraints = [models.UniqueConstraint(fields=["sample", "number"], name="one_draw")]

    def __str__(self) -> str:
        return f"{self.sample} {self.kind}"

    @property
    def growth(self) -> int:
        """By how many calls it changed the frame."""
        return self.frame_size - len(self.withdrawn) - len(self.voided)

    @property
    def voided_reviews(self) -> int:
        return sum(pick["was_reviewed"] for pick in self.voided)

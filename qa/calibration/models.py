from __future__ import annotations

from django.db import models
from django.urls import reverse
from django.utils import timezone

from core.models import PublicModel
from core.people.models import Center, Member
from core.withdrawals.models import InForceManager, Withdrawable
from qa.reviews.blindness import sealed_calls
from qa.reviews.models import BlindReview


class CalibrationQuerySet(models.QuerySet["Calibration"]):
    def with_results_for(self, viewer: Member) -> CalibrationQuerySet:
        """The finished ones, but none with a call that the viewer has yet to score."""
        sealed = sealed_calls(viewer)
        finished = self.filter(center=viewer.center_id).exclude(scores__status="open")
        to_review = viewer.cases.open().exclude(call__blind_reviews__author=viewer).values("call")
        return finished.exclude(scores__call__in=sealed).exclude(scores__call__in=to_review)


_InForce = InForceManager.from_queryset(CalibrationQuerySet)


class Calibration(PublicModel, Withdrawable):
    """Several reviewers score the same calls blind."""

    center = models.ForeignKey(Center, models.PROTECT, related_name="calibrations")
    name = models.CharField(max_length=150)
    scores = models.ManyToManyField(BlindReview, related_name="calibrations")
    # The scores that were still open when it was finished early, and when it was withdrawn.
    left_out = models.ManyToManyField(BlindReview, related_name="+")
    suspended = models.ManyToManyField(BlindReview, related_name="+")
    # Those with an unfinished score who have opened the results, and so can no longer score blind.
    seen_by = models.ManyToManyField(Member, related_name="+")
    created_by = models.ForeignKey(Member, models.PROTECT, related_name="+")
    created_at = models.DateTimeField(default=timezone.now)

    objects = _InForce()
    with_withdrawn = CalibrationQuerySet.as_manager()

    def __str__(self) -> str:
        return self.name

    def get_absolute_url(self) -> str:
        return reverse("calibration:calibration", args=[self.center.slug, self.uuid])

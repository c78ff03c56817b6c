from __future__ import annotations

from functools import cached_property

from django.db import models
from django.db.models import Exists, F, OuterRef, Q
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from core.models import PublicModel
from core.people.models import Center, Member, Role
from dispatch.calls.models import Call
from qa.reviews.blindness import seal_on
from qa.reviews.models.assessments import Assessment
from qa.reviews.models.reviews import Review
from qa.reviews.scoring import Result, score_case


class BlindReviewQuerySet(models.QuerySet["BlindReview"]):
    def visible_to(self, viewer: Member) -> BlindReviewQuerySet:
        """Who may know of one. `is_readable_by` says who may see its answers."""
        seen = Q(author=viewer)
        if viewer.is_on_qa_team:
            seen |= Q(kind=BlindReview.Kind.SELF)
        elif viewer.is_coach:  # a call that changes hands brings no self-review to its new shift
            seen |= Q(kind=BlindReview.Kind.SELF, author=F("call__dispatcher"))
        return self.filter(seen, call__in=Call.objects.visible_to(viewer))

    def open(self) -> BlindReviewQuerySet:
        return self.filter(status=BlindReview.Status.OPEN)

    def sealing_reports(self) -> BlindReviewQuerySet:
        """A month's figures can give away the result of any one of its calls."""
        is_reviewed = Exists(Review.objects.filter(case__call=OuterRef("call")))
        return self.open().filter(is_reviewed, author__is_active=True)

    def submitted(self) -> BlindReviewQuerySet:
        return self.filter(status=BlindReview.Status.SUBMITTED)

    def self_reviews(self) -> BlindReviewQuerySet:
        return self.filter(kind=BlindReview.Kind.SELF)


class BlindReview(PublicModel, Assessment):
    """A score that counts toward nothing. While it is open, it is its author's draft."""

    class Kind(models.TextChoices):
        SELF = "self_review", _("Self-review")
        CALIBRATION = "calibration", _("Calibration")

    class Status(models.TextChoices):
        OPEN = "open", _("To score")
        SUBMITTED = "submitted", _("Submitted")
        DECLINED = "declined", _("Declined")

    center = models.ForeignKey(Center, models.PROTECT, related_name="blind_reviews")
    call = models.ForeignKey(Call, models.PROTECT, related_name="blind_reviews")
    kind = models.CharField(max_length=16, choices=Kind)
    author = models.ForeignKey(Member, models.PROTECT, related_name="blind_reviews")
    asked_by = models.ForeignKey(Member, models.PROTECT, null=True, related_name="+")
    began_blind = models.BooleanField()  # no review of the call was open to its author yet
    status = models.CharField(max_length=16, choices=Status, default=Status.OPEN)
    editor = models.CharField(max_length=32, blank=True)  # as on a Draft
    revision = models.PositiveIntegerField(default=0)
    created_at = models.DateTimeField(default=timezone.now)
    ended_at = models.DateTimeField(null=True)

    objects = BlindReviewQuerySet.as_manager()

    class Meta:
        constraints = [
            models.UniqueConstraint(
                fields=["author", "call"], condition=Q(status="open"), name="one_blind_review"
            )
        ]

    def __str__(self) -> str:
        return str(self.call)

    def get_absolute_url(self) -> str:
        return reverse("reviews:blind", args=[self.center.slug, self.uuid])

    @property
    def is_open(self) -> bool:
        return self.status == self.Status.OPEN

    @cached_property
    def result(self) -> Result:
        return score_case(self.standard.rubric, self.answers)

    def is_readable_by(self, viewer: Member) -> bool:
        """Blindness goes both ways: whoever may still score the call cannot read this first."""
        if self.status != self.Status.SUBMITTED:
            return False
        may_review = viewer.has_role(Role.REVIEWER) and self.call.cases.open().exists()
        is_scoring = seal_on(self.call_id, viewer)
        return viewer.pk == self.author_id or not (may_review or is_scoring)

    def lock(self) -> None:
        self.refresh_from_db(from_queryset=BlindReview.objects.select_for_update(no_key=True))

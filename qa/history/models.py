from __future__ import annotations

from django.db import models
from django.db.models import Q

from core.people.models import Center, Member, Role, Shift
from dispatch.calls.models import Call
from qa.reviews.blindness import sealed_calls
from qa.reviews.labels import LEVEL_LABELS
from qa.reviews.models import Review
from qa.reviews.scoring import VARIABLES


class PastReviewQuerySet(models.QuerySet["PastReview"]):
    def visible_to(self, viewer: Member) -> PastReviewQuerySet:
        sealed = sealed_calls(viewer, "call_number")
        reviews = self.filter(center=viewer.center_id).exclude(call_number__in=sealed)
        if viewer.is_on_qa_team:
            return reviews
        seen = Q(dispatcher=viewer)
        if viewer.has_role(Role.SUPERVISOR) and viewer.shift_id:
            seen |= Q(shift=viewer.shift_id)
        return reviews.filter(seen)

    def history(self) -> PastReviewQuerySet:
        """Those of calls with no review in Sextant, so that no call is in two series."""
        return self.filter(call__cases__reviews__isnull=True)


class PastReview(models.Model):
    """Scores as a file gave them. If its call has a case, it also becomes that case's `Review`."""

    center = models.ForeignKey(Center, models.PROTECT, related_name="past_reviews")
    call_number = models.CharField(max_length=64)
    year = models.PositiveSmallIntegerField()
    # Of the call, or failing that of the review.
    day = models.DateField()
    month = models.DateField()
    is_dated_by_review = models.BooleanField()
    call = models.ForeignKey(Call, models.SET_NULL, null=True, related_name="past_reviews")
    # The names are kept as written, since the people may never have used Sextant.
    dispatcher_name = models.CharField(max_length=150, blank=True)
    dispatcher = models.ForeignKey(Member, models.PROTECT, null=True, related_name="+")
    shift = models.ForeignKey(Shift, models.SET_NULL, null=True, related_name="+")
    reviewer_name = models.CharField(max_length=150)
    reviewed_on = models.DateField()

    all_caller = models.FloatField(null=True)
    protocol_selection = models.FloatField(null=True)
    complaint_questions = models.FloatField(null=True)
    priority = models.FloatField(null=True)
    pre_arrival = models.FloatField(null=True)
    post_dispatch = models.FloatField(null=True)
    level = models.CharField(max_length=16, choices=LEVEL_LABELS, blank=True)

    review = models.ForeignKey(Review, models.PROTECT, null=True, related_name="+")
    why_apart = models.TextField(blank=True)  # why it did not become its case's review
    imported_at = models.DateTimeField()

    objects = PastReviewQuerySet.as_manager()

    class Meta:
        constraints = [
            models.UniqueConstraint(
                fields=["center", "call_number", "year"], name="one_past_review"
            )
        ]
        indexes = [models.Index(fields=["center", "month"])]

    def __str__(self) -> str:
        return self.call_number

    @property
    def scores(self) -> dict[str, float | None]:
        return {name: getattr(self, name) for name in VARIABLES}

    def may_be_of(self, call: Call) -> bool:
        """Numbers start again each year, and a review follows its call within one."""
        if not self.is_dated_by_review:
            return self.year == call.year and call.date <= self.reviewed_on
        return 0 <= (self.reviewed_on - call.date).days <= 365

    def attach_to(self, call: Call) -> None:
        self.call, self.day, self.month = call, call.date, call.month
        self.dispatcher_id = call.dispatcher_id or self.dispatcher_id
        self.shift_id = call.shift_id or self.shift_id

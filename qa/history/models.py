from __future__ import annotations

from django.conf import settings
from django.db import models
from django.db.models import Exists, OuterRef, Q
from django.utils import timezone
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from core.models import PublicModel
from core.people.models import Center, Member, Role, Shift
from core.row_urls import row_url
from core.withdrawals.models import InForceManager, Withdrawable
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
        # The scores of a call that turned out to be another's go with its review.
        is_theirs = Review.objects.rightly_attributed().filter(pk=OuterRef("review"))
        return reviews.filter(seen, Q(review=None) | Q(Exists(is_theirs)))

    def history(self) -> PastReviewQuerySet:
        """Those of calls with no review in Sextant, so that no call is in two series."""
        return self.filter(~Exists(Review.objects.filter(case__call=OuterRef("call"))))


_InForce = InForceManager.from_queryset(PastReviewQuerySet)


class PastReview(PublicModel, Withdrawable):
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

    objects = _InForce()
    with_withdrawn = PastReviewQuerySet.as_manager()

    class Meta:
        verbose_name = _("imported review")
        constraints = [
            models.UniqueConstraint(
                fields=["center", "call_number", "year"],
                condition=Q(withdrawal=None),
                name="one_past_review",
            )
        ]
        indexes = [models.Index(fields=["center", "month"])]

    def __str__(self) -> str:
        return self.call_number

    @property
    def withdrawal_url(self) -> str:
        return row_url("history:withdraw", self.center.slug, uuid=self.uuid)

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


class ReviewImport(PublicModel, Withdrawable):
    """One file of reviews that was taken in."""

    center = models.ForeignKey(Center, models.PROTECT, related_name="review_imports")
    file_name = models.CharField(max_length=255, blank=True)  # earlier releases kept none
    # Nobody means the command line.
    imported_by = models.ForeignKey(
        settings.AUTH_USER_MODEL, models.PROTECT, null=True, related_name="+"
    )
    imported_at = models.DateTimeField(default=timezone.now)
    created = models.PositiveIntegerField(default=0)
    updated = models.PositiveIntegerField(default=0)
    unchanged = models.PositiveIntegerField(default=0)
    rejected = models.PositiveIntegerField(default=0)
    past_reviews = models.ManyToManyField(PastReview, through="ImportedRow", related_name="imports")

    objects = InForceManager["ReviewImport"]()
    with_withdrawn = models.Manager["ReviewImport"]()

    class Meta:
        verbose_name = _("import of reviews")

    def __str__(self) -> str:
        return self.file_name or gettext("An earlier file")


class ImportedRow(models.Model):
    """What one import said of one review, so that withdrawing a later import can give it back."""

    review_import = models.ForeignKey(ReviewImport, models.PROTECT, related_name="rows")
    past = models.ForeignKey(PastReview, models.PROTECT, related_name="rows")
    values = models.JSONField()

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["review_import", "past"], name="one_imported_row")
        ]

    def __str__(self) -> str:
        return f"{self.past} in {self.review_import}"

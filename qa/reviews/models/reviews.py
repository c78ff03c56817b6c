from __future__ import annotations

from datetime import date, timedelta

from django.db import models
from django.db.models import Exists, F, OuterRef, Q, Subquery, Value
from django.db.models.functions import Coalesce
from django.db.models.lookups import Exact
from django.utils import timezone

from core.models import PublicModel
from core.people.models import Center, Certificate, Member, Role
from core.row_urls import row_url
from core.withdrawals.models import InForceManager, Withdrawable
from qa.reviews.blindness import sealed_calls
from qa.reviews.labels import LEVEL_LABELS
from qa.reviews.models.assessments import Assessment
from qa.sampling.models import Case

SLACK = timedelta(days=31)  # for a call whose day is corrected after its review


class Draft(Assessment):
    """A reviewer's unfinished work on a case. Nobody else sees it."""

    case = models.ForeignKey(Case, models.PROTECT, related_name="drafts")
    author = models.ForeignKey(Member, models.PROTECT, related_name="drafts")
    # The open page that saved it last, and how often it has been saved.
    editor = models.CharField(max_length=32)
    revision = models.PositiveIntegerField(default=0)
    saved_at = models.DateTimeField(auto_now=True)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["case", "author"], name="one_draft")]

    def __str__(self) -> str:
        return f"{self.case} by {self.author}"


class ReviewQuerySet(models.QuerySet["Review"]):
    def unsealed_for(self, viewer: Member) -> ReviewQuerySet:
        """Anything that shows or follows from a result has to come through here.

        That is what keeps a result from someone who is still scoring the call blind.
        """
        sealed = Case.objects.filter(call__in=sealed_calls(viewer))
        return self.filter(center=viewer.center_id).exclude(case__in=sealed)

    def in_care_of(self, viewer: Member) -> ReviewQuerySet:
        """For figures on the viewer's own people, whichever shift a call of theirs was on."""
        return self.unsealed_for(viewer).filter(dispatcher__in=Member.objects.in_care_of(viewer))

    def visible_to(self, viewer: Member) -> ReviewQuerySet:
        reviews = self.unsealed_for(viewer)
        if viewer.is_on_qa_team:
            return reviews
        seen = Q(dispatcher=viewer)
        if viewer.has_role(Role.SUPERVISOR) and viewer.shift_id:
            seen |= Q(case__call__shift=viewer.shift_id)
        return reviews.filter(seen).rightly_attributed()

    def no_longer_of(self, dispatcher: Member) -> ReviewQuerySet:
        """Written for them, of calls that have since become someone else's."""
        theirs = self.unsealed_for(dispatcher).filter(dispatcher=dispatcher)
        return theirs.exclude(case__call__dispatcher=dispatcher)

    def known_to(self, viewer: Member) -> ReviewQuerySet:
        """Those that they may have been told of. They may learn why one stopped counting."""
        reviews = self.unsealed_for(viewer)
        if viewer.is_on_qa_team:
            return reviews
        known = Q(dispatcher__in=Member.objects.in_care_of(viewer)) | Q(reviewer=viewer)
        if viewer.has_role(Role.SUPERVISOR) and viewer.shift_id:
            known |= Q(case__call__shift=viewer.shift_id)
        return reviews.filter(known)

    def of_calls(self, first: date, last: date = date.max) -> ReviewQuerySet:
        """From those days. A review follows its call, which rules most out before any join."""
        return self.filter(reviewed_on__gte=first - SLACK, case__call__date__range=(first, last))

    def has(self, review: str = "pk") -> Subquery:
        """Whether a row's `review` is among these, tested a row at a time.

        With joins or EXISTS, PostgreSQL would work out all of them to find the latest few.
        """
        return Subquery(self.filter(pk=OuterRef(review)).values_list(Value(True))[:1])

    def rightly_attributed(self) -> ReviewQuerySet:
        # A bare "=" makes PostgreSQL expect one row and not all, and choose quadratic joins.
        is_same = Exact(F("dispatcher"), F("case__call__dispatcher"))
        return self.filter(Coalesce(is_same, False))

    def current(self) -> ReviewQuerySet:
        return self.filter(is_current=True)

    def unread_by(self, dispatcher: Member) -> ReviewQuerySet:
        unread = self.visible_to(dispatcher).valid().filter(acknowledged_at=None)
        return unread.filter(dispatcher=dispatcher).order_by("submitted_at", "pk")

    def without_text(self) -> ReviewQuerySet:
        """For working out figures over many."""
        return self.defer("answers", "notes", "strengths", "coaching", "pins", "recordings")

    def counted(self) -> ReviewQuerySet:
        """The reviews that count toward the state's figures: those of randomly drawn calls."""
        return self.valid().filter(case__sample__isnull=False)

    def focused(self) -> ReviewQuerySet:
        return self.valid().filter(case__sample=None)

    def valid(self) -> ReviewQuerySet:
        """At most one for a call: the latest version, by an ED-Q, for the right dispatcher.

        `qa.reviews.counting` says why one is not.
        """
        certified = Certificate.objects.edq_valid_on(OuterRef("reviewed_on"))
        return (
            self.current()
            .rightly_attributed()
            .filter(Exists(certified.filter(member=OuterRef("reviewer"))))
            .filter(case__status__in=[Case.Status.OPEN, Case.Status.REVIEWED])
        )


_InForce = InForceManager.from_queryset(ReviewQuerySet)


class Review(PublicModel, Assessment, Withdrawable):
    """A submitted review. A correction is a new version; this row's scores never change.

    Only an imported one is ever withdrawn, with the row that it came from.
    """

    center = models.ForeignKey(Center, models.PROTECT, related_name="reviews")
    case = models.ForeignKey(Case, models.PROTECT, related_name="reviews")
    version = models.PositiveSmallIntegerField(default=1)
    is_current = models.BooleanField(default=True)
    reviewer = models.ForeignKey(Member, models.PROTECT, related_name="reviews_given")
    dispatcher = models.ForeignKey(Member, models.PROTECT, related_name="reviews_received")
    submitted_at = models.DateTimeField(default=timezone.now)
    reviewed_on = models.DateField()  # the center's day, on which the ED-Q had to be valid
    # Set on a version that an appeal made. It stays the first reviewer's review, of that day.
    decided_by = models.ForeignKey(Member, models.PROTECT, null=True, related_name="+")

    # From 0 to 100, where 100 means no deviation and null that nothing applied.
    all_caller = models.FloatField(null=True)
    protocol_selection = models.FloatField(null=True)
    complaint_questions = models.FloatField(null=True)
    priority = models.FloatField(null=True)
    pre_arrival = models.FloatField(null=True)
    post_dispatch = models.FloatField(null=True)
    local_policy = models.FloatField(null=True)
    score = models.FloatField()
    level = models.CharField(max_length=16, choices=LEVEL_LABELS)

    acknowledged_at = models.DateTimeField(null=True)
    dispatcher_comment = models.TextField(blank=True)

    objects = _InForce()
    with_withdrawn = ReviewQuerySet.as_manager()

    class Meta:
        constraints = [
            models.UniqueConstraint(
                fields=["case", "version"], condition=Q(withdrawal=None), name="one_review_version"
            ),
            models.UniqueConstraint(
                fields=["case"],
                condition=Q(is_current=True, withdrawal=None),
                name="one_current_review",
            ),
            models.CheckConstraint(condition=~Q(reviewer=F("dispatcher")), name="never_own_call"),
        ]
        indexes = [
            models.Index(fields=["center", "id"]),
            models.Index(fields=["center", "reviewed_on"]),
            models.Index(fields=["center", "submitted_at"]),
            models.Index(fields=["dispatcher", "reviewed_on"]),
        ]

    def __str__(self) -> str:
        return str(self.case)

    def get_absolute_url(self) -> str:
        return row_url("reviews:review", self.center.slug, uuid=self.uuid)

    @property
    def had_valid_edq(self) -> bool:
        # From `all()`, so that a list can prefetch them.
        edqs = (c for c in self.reviewer.certificates.all() if c.kind == Certificate.Kind.EDQ)
        return any(each.expires >= self.reviewed_on for each in edqs)

    def is_visible_to(self, viewer: Member) -> bool:
        return Review.objects.visible_to(viewer).filter(pk=self.pk).exists()

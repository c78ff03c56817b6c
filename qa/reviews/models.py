from __future__ import annotations

from functools import cached_property

from django.db import models
from django.db.models import Exists, F, OuterRef, Q
from django.urls import reverse
from django.utils import timezone

from core.models import PublicModel
from core.people.models import Center, Certificate, Member, Role
from qa.reviews.labels import LEVEL_LABELS
from qa.reviews.scoring import Rubric
from qa.sampling.models import Case


class Standard(models.Model):
    """One version of a center's scoring standard. It never changes once saved."""

    center = models.ForeignKey(Center, models.PROTECT, related_name="standards")
    version = models.PositiveSmallIntegerField()
    name = models.CharField(max_length=150)
    is_sextant_default = models.BooleanField(default=False)
    first_month = models.DateField()  # of the calls it applies to
    definition = models.JSONField()

    class Meta:
        constraints = [models.UniqueConstraint(fields=["center", "version"], name="one_standard")]

    def __str__(self) -> str:
        return f"{self.name} v{self.version}"

    @cached_property
    def rubric(self) -> Rubric:
        return Rubric.model_validate(self.definition)


class Assessment(models.Model):
    """What a reviewer enters."""

    standard = models.ForeignKey(Standard, models.PROTECT, related_name="+")
    answers = models.JSONField(default=dict)  # item key to scoring.Answer
    notes = models.JSONField(default=dict)  # item key to text
    strengths = models.TextField(blank=True)
    coaching = models.TextField(blank=True)
    official_level = models.CharField(max_length=16, choices=LEVEL_LABELS, blank=True)
    amendment_reason = models.TextField(blank=True)

    class Meta:
        abstract = True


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
    def visible_to(self, viewer: Member) -> ReviewQuerySet:
        reviews = self.filter(center=viewer.center_id)
        if viewer.sees_whole_center or viewer.has_role(Role.REVIEWER):
            return reviews
        seen = Q(dispatcher=viewer)
        if viewer.has_role(Role.SUPERVISOR) and viewer.shift_id:
            seen |= Q(case__call__shift=viewer.shift_id)
        return reviews.filter(seen).rightly_attributed()

    def rightly_attributed(self) -> ReviewQuerySet:
        return self.filter(dispatcher=F("case__call__dispatcher"))

    def current(self) -> ReviewQuerySet:
        return self.filter(is_current=True)

    def unread_by(self, dispatcher: Member) -> ReviewQuerySet:
        unread = self.counted().filter(dispatcher=dispatcher, acknowledged_at=None)
        return unread.order_by("submitted_at", "pk")

    def counted(self) -> ReviewQuerySet:
        """The reviews that count toward the state's figures: at most one for a drawn call."""
        certified = Certificate.objects.edq_valid_on(OuterRef("reviewed_on"))
        return (
            self.current()
            .rightly_attributed()
            .filter(Exists(certified.filter(member=OuterRef("reviewer"))))
            .exclude(case__status=Case.Status.REPLACED)
        )


class Review(PublicModel, Assessment):
    """A submitted review. A correction is a new version; this row's scores never change."""

    center = models.ForeignKey(Center, models.PROTECT, related_name="reviews")
    case = models.ForeignKey(Case, models.PROTECT, related_name="reviews")
    version = models.PositiveSmallIntegerField(default=1)
    is_current = models.BooleanField(default=True)
    reviewer = models.ForeignKey(Member, models.PROTECT, related_name="reviews_given")
    dispatcher = models.ForeignKey(Member, models.PROTECT, related_name="reviews_received")
    submitted_at = models.DateTimeField(default=timezone.now)
    reviewed_on = models.DateField()  # the center's day, on which the ED-Q had to be valid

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

    objects = ReviewQuerySet.as_manager()

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["case", "version"], name="one_review_version"),
            models.UniqueConstraint(
                fields=["case"], condition=Q(is_current=True), name="one_current_review"
            ),
            models.CheckConstraint(condition=~Q(reviewer=F("dispatcher")), name="never_own_call"),
        ]

    def __str__(self) -> str:
        return str(self.case)

    def get_absolute_url(self) -> str:
        return reverse("reviews:review", args=[self.center.slug, self.uuid])


def attachment_path(attachment: Attachment, filename: str) -> str:
    # The uploaded name is kept as text and never becomes part of a path.
    return f"attachments/{attachment.center_id}/{attachment.uuid}"


class Attachment(PublicModel):
    """A document that a review rests on (EMDPRS III.4.B)."""

    center = models.ForeignKey(Center, models.PROTECT, related_name="+")
    case = models.ForeignKey(Case, models.PROTECT, related_name="attachments")
    file = models.FileField(upload_to=attachment_path)
    name = models.CharField(max_length=255)
    size = models.PositiveBigIntegerField()
    sha256 = models.CharField(max_length=64)
    added_by = models.ForeignKey(Member, models.PROTECT, related_name="+")
    added_at = models.DateTimeField(default=timezone.now)

    class Meta:
        ordering = ["pk"]

    def __str__(self) -> str:
        return self.name

    def get_absolute_url(self) -> str:
        return reverse("reviews:attachment", args=[self.center.slug, self.uuid])

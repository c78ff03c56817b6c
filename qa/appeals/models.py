from __future__ import annotations

from django.db import models
from django.db.models import Q
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from core.models import PublicModel
from core.people.models import Center, Member
from qa.reviews.models import Review
from qa.reviews.scoring import Item


class AppealQuerySet(models.QuerySet["Appeal"]):
    def visible_to(self, viewer: Member) -> AppealQuerySet:
        # When a call turns out to be another's, the two who settled that can lose the review.
        # They keep the appeal.
        own = Q(review__dispatcher=viewer)
        decided = Q(decided_by=viewer, review__in=Review.objects.unsealed_for(viewer))
        return self.filter(Q(review__in=Review.objects.visible_to(viewer)) | own | decided)

    def open(self) -> AppealQuerySet:
        return self.filter(status=Appeal.Status.OPEN)

    def decided(self) -> AppealQuerySet:
        """Those whose decision stands."""
        return self.exclude(decided_by=None).exclude(status=Appeal.Status.SET_ASIDE)


class Appeal(PublicModel):
    """A dispatcher's objection to some of a review's deviations, or to its being theirs."""

    class Status(models.TextChoices):
        OPEN = "open", _("To decide")
        UPHELD = "upheld", _("Upheld")
        PARTLY = "partly_upheld", _("Partly upheld")
        REJECTED = "rejected", _("Rejected")
        WITHDRAWN = "withdrawn", _("Withdrawn")
        LAPSED = "lapsed", _("Lapsed")  # the review stopped counting for another reason
        SET_ASIDE = "set_aside", _("Set aside")  # decided by mistake, so a copy of it was opened

    center = models.ForeignKey(Center, models.PROTECT, related_name="appeals")
    review = models.ForeignKey(Review, models.PROTECT, related_name="appeals")
    is_not_my_call = models.BooleanField(default=False)
    statement = models.TextField(blank=True)  # why it is not theirs
    arguments = models.JSONField(default=dict)  # item key to text
    filed_at = models.DateTimeField(default=timezone.now)

    status = models.CharField(max_length=16, choices=Status, default=Status.OPEN)
    ended_at = models.DateTimeField(null=True)
    decided_by = models.ForeignKey(Member, models.PROTECT, null=True, related_name="+")
    reason = models.TextField(blank=True)
    changes = models.JSONField(default=dict)  # item key to its new answer
    new_review = models.OneToOneField(Review, models.PROTECT, null=True, related_name="+")

    set_aside_by = models.ForeignKey(Member, models.PROTECT, null=True, related_name="+")
    set_aside_at = models.DateTimeField(null=True)
    why_set_aside = models.TextField(blank=True, db_default="")

    objects = AppealQuerySet.as_manager()

    class Meta:
        constraints = [
            models.UniqueConstraint(
                fields=["review"], condition=Q(status="open"), name="one_open_appeal"
            )
        ]

    def __str__(self) -> str:
        return str(self.review)

    def get_absolute_url(self) -> str:
        return reverse("appeals:appeal", args=[self.center.slug, self.uuid])

    @property
    def is_open(self) -> bool:
        return self.status == self.Status.OPEN

    @property
    def is_decided(self) -> bool:
        return self.status in (self.Status.UPHELD, self.Status.PARTLY, self.Status.REJECTED)

    @property
    def has_cleared_official_level(self) -> bool:
        new = self.new_review
        return bool(new and self.review.official_level and not new.official_level)

    @property
    def items(self) -> list[Item]:
        return [item for item in self.review.deviations if item.key in self.arguments]

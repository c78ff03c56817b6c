from __future__ import annotations

from datetime import date

from django.db import models
from django.db.models import Q
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from core.models import PublicModel
from core.people.models import Center, Member
from core.row_urls import row_url
from qa.reviews.blindness import sealed_calls
from qa.reviews.labels import SEVERITY_LABELS
from qa.reviews.models import Review
from qa.reviews.scoring import Item
from qa.training.models import Credit


class MitigationQuerySet(models.QuerySet["Mitigation"]):
    def visible_to(self, viewer: Member) -> MitigationQuerySet:
        return self.filter(review__in=Review.objects.visible_to(viewer))

    def handled_by(self, viewer: Member) -> MitigationQuerySet:
        """Whoever had to carry one out may learn how it ended, even if not read its review."""
        theirs = self.serious().filter(Q(owner=viewer) | Q(closed_by=viewer))
        unsealed = theirs.exclude(review__case__call__in=sealed_calls(viewer))
        return unsealed if viewer.is_coach else self.none()

    def open(self) -> MitigationQuerySet:
        return self.filter(status=Mitigation.Status.OPEN)

    def closed(self) -> MitigationQuerySet:
        return self.filter(status=Mitigation.Status.CLOSED)

    def serious(self) -> MitigationQuerySet:
        return self.exclude(action=Mitigation.Action.ACKNOWLEDGEMENT)


class Mitigation(PublicModel):
    """What is done about the deviations of one review (EMDPRS III.5.A)."""

    class Action(models.TextChoices):
        ACKNOWLEDGEMENT = "acknowledgement", _("Acknowledgement")
        COACHING = "coaching", _("Coaching")
        RETRAINING = "retraining", _("Retraining")

    class Status(models.TextChoices):
        OPEN = "open", _("Open")
        CLOSED = "closed", _("Closed")
        WITHDRAWN = "withdrawn", _("No longer needed")  # its deviations no longer stand

    center = models.ForeignKey(Center, models.PROTECT, related_name="mitigations")
    # It follows the review from version to version, for as long as one of its deviations stands.
    review = models.ForeignKey(Review, models.PROTECT, related_name="mitigations")
    item_keys = models.JSONField()
    severity = models.CharField(max_length=16, choices=SEVERITY_LABELS)  # the worst of them
    action = models.CharField(max_length=16, choices=Action)
    owner = models.ForeignKey(Member, models.PROTECT, null=True, related_name="mitigations_owned")
    due = models.DateField()
    reminded_of = models.DateField(null=True)  # the due day that a reminder went out for
    opened_at = models.DateTimeField(default=timezone.now)

    status = models.CharField(max_length=16, choices=Status, default=Status.OPEN)
    closed_on = models.DateField(null=True)
    closed_by = models.ForeignKey(Member, models.PROTECT, null=True, related_name="+")
    outcome = models.TextField(blank=True)
    hours = models.DecimalField(max_digits=5, decimal_places=2, null=True)  # of retraining
    credit = models.OneToOneField(Credit, models.PROTECT, null=True, related_name="+")
    # Closing sets `action` to what was done. Reopening needs what was asked for.
    action_asked = models.CharField(max_length=16, choices=Action, blank=True, db_default="")

    objects = MitigationQuerySet.as_manager()

    class Meta:
        indexes = [models.Index(fields=["center", "status"])]

    def __str__(self) -> str:
        return str(self.review)

    def get_absolute_url(self) -> str:
        return row_url("followup:mitigation", self.center.slug, uuid=self.uuid)

    @property
    def items(self) -> list[Item]:
        return [item for item in self.review.deviations if item.key in self.item_keys]

    @property
    def opened_on(self) -> date:
        return self.opened_at.astimezone(self.center.zone).date()

    @property
    def has_outcome(self) -> bool:
        """A coach closed it, whether or not it is still needed."""
        return self.is_serious and self.closed_on is not None

    @property
    def is_open(self) -> bool:
        return self.status == self.Status.OPEN

    @property
    def is_serious(self) -> bool:
        return self.action != self.Action.ACKNOWLEDGEMENT

    @property
    def is_overdue(self) -> bool:
        return self.is_open and self.due < self.center.today()


class HeldNotice(models.Model):
    """News of a mitigation, kept from someone until they have finished scoring its call blind."""

    mitigation = models.ForeignKey(Mitigation, models.CASCADE, related_name="+")
    member = models.ForeignKey(Member, models.PROTECT, related_name="+")
    text = models.TextField()

    def __str__(self) -> str:
        return self.text

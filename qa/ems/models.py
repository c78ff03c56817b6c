from __future__ import annotations

from typing import Any

from django.db import models
from django.db.models import Q
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from core.models import PublicModel
from core.names import name_key
from core.people.models import Center, Member, Role
from core.withdrawals.models import InForceManager, Withdrawable
from dispatch.calls.models import Call
from qa.sampling.models import Case, Pick


class RenamingQuerySet(models.QuerySet["Renaming"]):
    def followed_from(self, name: str) -> str:
        """What the service of that name is called now."""
        new_names = {name_key(each.old_name): each.new_name for each in self}
        while name_key(name) in new_names:
            name = new_names.pop(name_key(name))
        return name


class Renaming(PublicModel):
    """A service's former name. It goes on meaning the service, as a roster may still use it."""

    center = models.ForeignKey(Center, models.PROTECT, related_name="ems_renamings")
    old_name = models.CharField(max_length=150)
    new_name = models.CharField(max_length=150)
    # If that joined two services: the ids of what moved, so that they can be separated again.
    report_ids = models.JSONField(default=list)
    liaison_ids = models.JSONField(default=list)
    at = models.DateTimeField(default=timezone.now)

    objects = RenamingQuerySet.as_manager()

    class Meta:
        ordering = ["pk"]

    def __str__(self) -> str:
        return self.old_name

    @property
    def is_join(self) -> bool:
        return bool(self.report_ids or self.liaison_ids)


class FeedbackQuerySet(models.QuerySet["Feedback"]):
    def visible_to(self, viewer: Member) -> FeedbackQuerySet:
        rows = self.filter(center=viewer.center_id)
        if viewer.sees_whole_center:
            return rows
        if not viewer.has_role(Role.EMS_LIAISON):
            return rows.none()
        theirs = Q(filed_by=viewer)
        if viewer.ems_service:
            name = viewer.center.ems_renamings.all().followed_from(viewer.ems_service)
            theirs |= Q(service_key=name_key(name))
        return rows.filter(theirs)

    def awaiting_the_center(self) -> FeedbackQuerySet:
        return self.filter(status__in=[Feedback.Status.RECEIVED, Feedback.Status.IN_PROGRESS])


_InForce = InForceManager.from_queryset(FeedbackQuerySet)


class Feedback(PublicModel, Withdrawable):
    """An EMS service's report on a call (EMDPRS III.4.H to J)."""

    class Kind(models.TextChoices):
        CONCERN = "concern", _("A concern")
        QUESTION = "question", _("A question")
        PRAISE = "praise", _("Praise")

    class Status(models.TextChoices):
        RECEIVED = "received", _("Waiting for the center")
        IN_PROGRESS = "in_progress", _("Being looked into")
        ANSWERED = "answered", _("Answered")
        CLOSED = "closed", _("Closed")

    center = models.ForeignKey(Center, models.PROTECT, related_name="ems_feedback")
    service = models.CharField(max_length=150, blank=True)
    service_key = models.TextField(blank=True, db_default="")  # as `name_key` folds it
    kind = models.CharField(max_length=16, choices=Kind)
    call_day = models.DateField()
    call_reference = models.CharField(max_length=200)  # as the service knows the call
    text = models.TextField()
    filed_by = models.ForeignKey(Member, models.PROTECT, related_name="+")
    filed_at = models.DateTimeField(default=timezone.now)
    status = models.CharField(max_length=16, choices=Status, default=Status.RECEIVED)
    # The service is shown none of these.
    call = models.ForeignKey(Call, models.SET_NULL, null=True, related_name="+")
    case = models.ForeignKey(Case, models.PROTECT, null=True, related_name="+")
    pick = models.ForeignKey(Pick, models.SET_NULL, null=True, related_name="+")

    objects = _InForce()
    with_withdrawn = FeedbackQuerySet.as_manager()

    class Meta:
        verbose_name = _("EMS report")

    def __str__(self) -> str:
        return self.call_reference

    def save(self, **options: Any) -> None:
        self.service_key = name_key(self.service)
        super().save(**options)

    def get_absolute_url(self) -> str:
        return reverse("ems:feedback", args=[self.center.slug, self.uuid])

    @property
    def has_review(self) -> bool:
        """It asked for one, and the case has not been given up since."""
        return self.case is not None and self.case.status in (
            Case.Status.OPEN,
            Case.Status.REVIEWED,
        )


class Update(Withdrawable):
    """A message, a change of status, or both. Either side sees them all."""

    feedback = models.ForeignKey(Feedback, models.PROTECT, related_name="updates")
    author = models.ForeignKey(Member, models.PROTECT, related_name="+")
    text = models.TextField(blank=True)
    status = models.CharField(max_length=16, choices=Feedback.Status)
    at = models.DateTimeField(default=timezone.now)

    objects = InForceManager["Update"]()
    with_withdrawn = models.Manager["Update"]()

    class Meta:
        verbose_name = _("message")
        ordering = ["pk"]

    def __str__(self) -> str:
        return self.text

    @property
    def center(self) -> Center:
        return self.feedback.center

    @property
    def center_id(self) -> int:
        return self.feedback.center_id

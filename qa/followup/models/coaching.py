from __future__ import annotations

from typing import Any, Self

from django.db import models
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext_lazy as _
from django_stubs_ext import StrOrPromise

from core.models import PublicModel
from core.people.models import Center, Member
from core.withdrawals.models import InForceManager, Withdrawable
from qa.reviews.labels import VARIABLE_LABELS
from qa.sampling.models import FocusRule


class DispatcherQuerySet(models.QuerySet[Any]):
    def visible_to(self, viewer: Member) -> Self:
        return self.filter(dispatcher__in=Member.objects.in_care_of(viewer))


_InForce = InForceManager.from_queryset(DispatcherQuerySet)


class Plan(PublicModel, Withdrawable):
    """An improvement plan."""

    center = models.ForeignKey(Center, models.PROTECT, related_name="plans")
    dispatcher = models.ForeignKey(Member, models.PROTECT, related_name="plans")
    items = models.JSONField()  # item key to its text
    steps = models.TextField()
    owner = models.ForeignKey(Member, models.PROTECT, related_name="+")
    starts = models.DateField()
    ends = models.DateField()
    rule = models.OneToOneField(FocusRule, models.PROTECT, null=True, related_name="+")
    closed_on = models.DateField(null=True)
    outcome = models.TextField(blank=True)

    objects = _InForce()
    with_withdrawn = DispatcherQuerySet.as_manager()

    def __str__(self) -> str:
        return str(self.dispatcher)

    def get_absolute_url(self) -> str:
        return reverse("followup:plan", args=[self.center.slug, self.uuid])

    @property
    def item_texts(self) -> list[str]:
        return sorted(self.items.values())

    def overlaps_an_open_plan(self) -> bool:
        running = self.dispatcher.plans.filter(closed_on=None).exclude(pk=self.pk)
        return any(set(other.items) & set(self.items) for other in running)


class Commendation(PublicModel, Withdrawable):
    """EMDPRS III.5.C"""

    center = models.ForeignKey(Center, models.PROTECT, related_name="commendations")
    dispatcher = models.ForeignKey(Member, models.PROTECT, related_name="commendations")
    text = models.TextField()
    given_by = models.ForeignKey(Member, models.PROTECT, related_name="+")
    given_at = models.DateTimeField(default=timezone.now)

    objects = _InForce()
    with_withdrawn = DispatcherQuerySet.as_manager()

    def __str__(self) -> str:
        return self.text

    def get_absolute_url(self) -> str:
        return reverse("followup:commendation", args=[self.center.slug, self.uuid])


class Dismissal(models.Model):
    """Someone saw a suggestion and let it go. Only later reviews can bring it back."""

    class Kind(models.TextChoices):
        PLAN = "plan"
        COMMENDATION = "commendation"

    center = models.ForeignKey(Center, models.PROTECT, related_name="dismissals")
    dispatcher = models.ForeignKey(Member, models.PROTECT, related_name="+")
    kind = models.CharField(max_length=16, choices=Kind)
    dismissed_at = models.DateTimeField(default=timezone.now)

    def __str__(self) -> str:
        return f"{self.kind} for {self.dispatcher}"


class Observation(PublicModel, Withdrawable):
    """What a supervisor saw in the room (EMDPRS III.3.A.1). It counts toward no figure."""

    class Seen(models.TextChoices):
        GOOD = "good", _("Good")
        NEEDS_WORK = "needs_work", _("Needs work")

    center = models.ForeignKey(Center, models.PROTECT, related_name="observations")
    dispatcher = models.ForeignKey(Member, models.PROTECT, related_name="observations")
    observer = models.ForeignKey(Member, models.PROTECT, related_name="+")
    observed_on = models.DateField()
    seen = models.JSONField(default=dict)  # variable to Seen
    note = models.TextField(blank=True)
    was_discussed = models.BooleanField(default=False)
    recorded_at = models.DateTimeField(default=timezone.now)

    objects = _InForce()
    with_withdrawn = DispatcherQuerySet.as_manager()

    def __str__(self) -> str:
        return str(self.dispatcher)

    def get_absolute_url(self) -> str:
        return reverse("followup:observation", args=[self.center.slug, self.uuid])

    @property
    def good(self) -> list[StrOrPromise]:
        return self._variables(self.Seen.GOOD)

    @property
    def needs_work(self) -> list[StrOrPromise]:
        return self._variables(self.Seen.NEEDS_WORK)

    def _variables(self, seen: Seen) -> list[StrOrPromise]:
        return [label for name, label in VARIABLE_LABELS.items() if self.seen.get(name) == seen]

from __future__ import annotations

from django.db import models
from django.db.models import Q
from django.utils import timezone

from core.models import PublicModel
from core.people.models import Center, Member
from dispatch.calls.models import Call


class Policy(models.Model):
    """For how many months a center keeps each kind. With none, it keeps them for good."""

    center = models.OneToOneField(Center, models.PROTECT, related_name="+")
    recording_months = models.PositiveSmallIntegerField(null=True)
    caller_months = models.PositiveSmallIntegerField(null=True)
    starts = models.DateField(null=True)  # of the purges, which leaves time to mend a slip

    def __str__(self) -> str:
        return str(self.center)

    @property
    def purges(self) -> bool:
        return bool(self.recording_months or self.caller_months)


class HoldQuerySet(models.QuerySet["Hold"]):
    def in_force(self) -> HoldQuerySet:
        return self.filter(released_at=None)

    def covering(self, call: Call) -> HoldQuerySet:
        return self.in_force().filter(Q(call=call) | Q(call=None), center=call.center_id)


class Hold(PublicModel):
    """A legal hold on one call or, with no call, on everything that the center has."""

    center = models.ForeignKey(Center, models.PROTECT, related_name="holds")
    call = models.ForeignKey(Call, models.PROTECT, null=True, related_name="holds")
    reason = models.TextField()
    placed_by = models.ForeignKey(Member, models.PROTECT, related_name="+")
    placed_at = models.DateTimeField(default=timezone.now)
    released_at = models.DateTimeField(null=True)

    objects = HoldQuerySet.as_manager()

    def __str__(self) -> str:
        return str(self.call or self.center)


class Purge(models.Model):
    center = models.ForeignKey(Center, models.PROTECT, related_name="purges")
    day = models.DateField()
    recordings = models.PositiveIntegerField(default=0)
    calls = models.PositiveIntegerField(default=0)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["center", "day"], name="one_purge_a_day")]

    def __str__(self) -> str:
        return str(self.day)

from __future__ import annotations

from django.core.serializers.json import DjangoJSONEncoder
from django.db import models

from core.people.models.centers import Center
from core.people.models.members import Member
from core.withdrawals.models import Withdrawal


class MergeQuerySet(models.QuerySet["Merge"]):
    def in_force(self) -> MergeQuerySet:
        return self.filter(withdrawal__restored_at=None)


class Merge(models.Model):
    """Two entries were one person. It notes what changed, so that it can be taken back."""

    center = models.ForeignKey(Center, models.PROTECT, related_name="merges")
    duplicate = models.ForeignKey(Member, models.PROTECT, related_name="+")
    kept = models.ForeignKey(Member, models.PROTECT, related_name="+")
    withdrawal = models.OneToOneField(Withdrawal, models.PROTECT, related_name="+")
    # For each relation, such as "calls.call.dispatcher", the ids of the rows that moved.
    moved = models.JSONField(default=dict, encoder=DjangoJSONEncoder)
    # What else was changed: roles, certificates and details that `kept` gained.
    notes = models.JSONField(default=dict, encoder=DjangoJSONEncoder)

    objects = MergeQuerySet.as_manager()

    def __str__(self) -> str:
        return f"{self.duplicate} into {self.kept}"

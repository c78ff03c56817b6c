from __future__ import annotations

from datetime import date
from typing import cast
from uuid import uuid4

from django.db import models
from django.db.models import OuterRef, Subquery
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext_lazy as _
from django_stubs_ext import StrOrPromise

from core.models import PublicModel
from core.people.models import Center, Member
from core.withdrawals.models import InForceManager, Withdrawable
from qa.ems.models import Feedback
from qa.followup.models import Observation, Plan
from qa.reviews.models import Review


class LogEntryQuerySet(models.QuerySet["LogEntry"]):
    def visible_to(self, viewer: Member) -> LogEntryQuerySet:
        """Everyone has to follow a procedure. A decision may be about a person."""
        entries = self.filter(center=viewer.center_id)
        return entries if viewer.sees_whole_center else entries.filter(kind=LogEntry.Kind.PROCEDURE)

    def with_status(self) -> LogEntryQuerySet:
        """Spares `status` a query for each row."""
        later = LogEntry.objects.filter(series=OuterRef("series"), pk__gt=OuterRef("pk"))
        return self.annotate(_replaced_on=Subquery(later.order_by("day").values("day")[:1]))


_InForce = InForceManager.from_queryset(LogEntryQuerySet)


class LogEntry(PublicModel, Withdrawable):
    """The management level (EMDPRS III.3.A.3 and III.5.D). Its text is replaced, never edited.

    On any day, the version in force is the last one recorded among those whose day has come.
    """

    class Kind(models.TextChoices):
        DECISION = "decision", _("Committee decision")
        PROCEDURE = "procedure", _("Written procedure")

    center = models.ForeignKey(Center, models.PROTECT, related_name="log_entries")
    kind = models.CharField(max_length=16, choices=Kind)
    title = models.CharField(max_length=200)
    text = models.TextField()
    day = models.DateField()
    participants = models.CharField(max_length=500, blank=True)
    series = models.UUIDField(default=uuid4, db_index=True)  # its versions share it
    # The version recorded just before it, which may be withdrawn.
    replaces = models.OneToOneField("self", models.PROTECT, null=True, related_name="replaced_by")
    recorded_by = models.ForeignKey(Member, models.PROTECT, related_name="+")
    recorded_at = models.DateTimeField(default=timezone.now)

    # The findings behind it.
    reviews = models.ManyToManyField(Review, related_name="+")
    plans = models.ManyToManyField(Plan, related_name="+")
    observations = models.ManyToManyField(Observation, related_name="+")
    ems_feedback = models.ManyToManyField(Feedback, related_name="+")

    objects = _InForce()
    with_withdrawn = LogEntryQuerySet.as_manager()

    class Meta:
        verbose_name = _("log entry")
        verbose_name_plural = _("log entries")

    def __str__(self) -> str:
        return self.title

    def get_absolute_url(self) -> str:
        return reverse("oversight:entry", args=[self.center.slug, self.uuid])

    @property
    def versions(self) -> LogEntryQuerySet:
        return LogEntry.objects.filter(series=self.series).order_by("pk")

    @property
    def replaced_on(self) -> date | None:
        """The first day on which any later version applies."""
        if hasattr(self, "_replaced_on"):
            return cast(date | None, self._replaced_on)
        return min((each.day for each in self.versions.filter(pk__gt=self.pk)), default=None)

    @property
    def is_replaced(self) -> bool:
        return self.replaced_on is not None

    @property
    def status(self) -> StrOrPromise:
        today, replaced_on = self.center.today(), self.replaced_on
        if replaced_on and replaced_on <= max(today, self.day):
            return _("Replaced")
        return _("Not yet in force") if self.day > today else _("In force")

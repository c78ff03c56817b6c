from __future__ import annotations

from typing import ClassVar

from django.db import models
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from core.people.models import Center, User
from core.withdrawals.models import InForceManager, Withdrawable
from qa.reports.models import Report


class Remote(models.Model):
    """What the state knows of a center that runs its own installation."""

    center = models.OneToOneField(Center, models.PROTECT, related_name="remote")
    email = models.EmailField(blank=True)
    own_name = models.CharField(max_length=150, blank=True)  # in its files, if that differs

    def __str__(self) -> str:
        return str(self.center)


class Filing(models.Model):
    """A report that came as a file. The certificate names calls, so no page shows it."""

    report = models.OneToOneField(Report, models.PROTECT, related_name="filing")
    certificate = models.TextField()
    taken_in_by = models.ForeignKey(User, models.PROTECT, related_name="+")

    def __str__(self) -> str:
        return str(self.report)


class HandlingManager(InForceManager["Handling"]):
    def answers(self) -> models.QuerySet[Handling]:
        """Those that the center is told of."""
        return self.filter(kind__in=[Handling.Kind.RECEIVED, Handling.Kind.RETURNED])


class Handling(Withdrawable):
    """One thing that a coordinator did with one version of a report."""

    class Kind(models.TextChoices):
        VERIFIED = "verified", _("The draw verifies")
        NOT_VERIFIED = "not_verified", _("The draw does not verify")
        RECEIVED = "received", _("Received by the state")
        RETURNED = "returned", _("Returned by the state")

    report = models.ForeignKey(Report, models.PROTECT, related_name="handlings")
    kind = models.CharField(max_length=16, choices=Kind)
    comment = models.TextField(blank=True)
    by = models.ForeignKey(User, models.PROTECT, related_name="+")
    at = models.DateTimeField(default=timezone.now)

    objects: ClassVar[HandlingManager] = HandlingManager()
    with_withdrawn: ClassVar[models.Manager[Handling]] = models.Manager()

    class Meta:
        ordering = ["pk"]
        verbose_name = _("answer")  # only an answer is ever named on a page

    def __str__(self) -> str:
        return self.kind

    @property
    def center_id(self) -> int:
        """Whose audit log tells of it."""
        return self.report.center_id

    @property
    def is_answer(self) -> bool:
        return self.kind in (self.Kind.RECEIVED, self.Kind.RETURNED)


class Reminder(models.Model):
    center = models.ForeignKey(Center, models.PROTECT, related_name="+")
    month = models.DateField()
    day = models.DateField()

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["center", "month", "day"], name="one_reminder_a_day")
        ]

    def __str__(self) -> str:
        return f"{self.center} {self.month:%Y-%m}"

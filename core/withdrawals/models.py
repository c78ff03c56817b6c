from __future__ import annotations

from datetime import date
from typing import TypeVar

from django.apps import apps
from django.conf import settings
from django.db import models
from django.utils import timezone
from django.utils.text import capfirst

from core.months import parse_month

M = TypeVar("M", bound=models.Model)


class Withdrawal(models.Model):
    """Who withdrew something, when and why. It stays if the record is restored or purged."""

    center = models.ForeignKey(
        "people.Center", models.PROTECT, null=True, related_name="withdrawals"
    )
    subject_type = models.CharField(max_length=64)
    title = models.CharField(max_length=200)  # it holds no caller or patient detail
    url = models.CharField(max_length=300)  # of the page that restores it
    page = models.CharField(max_length=300, blank=True, db_index=True)  # the record's own
    months = models.JSONField(default=list)  # whose reports it may change, as YYYY-MM
    # Nobody means the command line.
    by = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, null=True, related_name="+")
    at = models.DateTimeField(default=timezone.now)
    reason = models.TextField()
    restored_at = models.DateTimeField(null=True)

    def __str__(self) -> str:
        return self.title

    def get_absolute_url(self) -> str:
        return self.url

    @property
    def kind(self) -> str:
        return str(capfirst(apps.get_model(self.subject_type)._meta.verbose_name))

    @property
    def touched_months(self) -> list[date]:
        return [parse_month(month) for month in self.months]


class InForceManager(models.Manager[M]):
    """As a model's first manager, it also hides withdrawn rows from `center.observations`."""

    def get_queryset(self) -> models.QuerySet[M]:
        return super().get_queryset().filter(withdrawal=None)


class Withdrawable(models.Model):
    """Give it `objects` from `InForceManager`, and then a plain manager, `with_withdrawn`.

    A join from another model uses neither, so it needs its own `withdrawal=None`. So does a
    unique constraint.
    """

    withdrawal = models.ForeignKey(
        Withdrawal, models.PROTECT, null=True, editable=False, related_name="+"
    )

    class Meta:
        abstract = True

    @property
    def is_withdrawn(self) -> bool:
        return self.withdrawal_id is not None

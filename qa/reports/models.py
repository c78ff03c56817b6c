from __future__ import annotations

import hashlib
from datetime import date
from functools import cached_property
from typing import Any

from django.db import models
from django.db.models import Exists, OuterRef, Q
from django.urls import reverse
from django.utils.translation import gettext_lazy as _
from pydantic import ValidationError

from core.jobs.models import Job
from core.models import PublicModel
from core.people.models import Center, Member
from qa.reports.figures import Figures, Headline


class ReportQuerySet(models.QuerySet["Report"]):
    def signed(self) -> ReportQuerySet:
        return self.exclude(signed_at=None)

    def sent(self) -> ReportQuerySet:
        """What the state has been given, and all that its coordinator may see."""
        return self.exclude(mailed_at=None, handed_in_on=None)

    def unsent(self) -> ReportQuerySet:
        """What the state is still owed. A version that was amended before it left is not."""
        later = Report.objects.filter(
            center=OuterRef("center"), month=OuterRef("month"), amendment__gt=OuterRef("amendment")
        )
        return self.signed().filter(~Exists(later), mailed_at=None, handed_in_on=None)

    def latest_signed(self) -> dict[date, Report]:
        """One center's latest version of each month, with its content left unread."""
        return {report.month: report for report in self.signed().defer("content")}


class HeadlineField(models.TextField[str, str]):
    """Set from `content` at each save. A state's year of whole reports is too much to read."""

    def pre_save(self, report: Any, add: bool) -> str:
        setattr(report, self.attname, Headline.json_of(report.content))
        return str(getattr(report, self.attname))


class Report(PublicModel):
    """One version of a month's report. Once it is signed, its `content` never changes."""

    class Status(models.TextChoices):
        DRAFT = "draft", _("Draft")
        SIGNED = "signed", _("Signed, not sent")
        SENT = "sent", _("Sent")

    center = models.ForeignKey(Center, models.PROTECT, related_name="reports")
    month = models.DateField()
    amendment = models.PositiveSmallIntegerField(default=0)
    # A Figures, as JSON. Text, since PostgreSQL's JSON type would reorder the variables.
    content = models.TextField()
    headline_content = HeadlineField(editable=False)
    signed_by = models.ForeignKey(Member, models.PROTECT, null=True, related_name="+")
    signed_at = models.DateTimeField(null=True)

    mail_job = models.ForeignKey(Job, models.PROTECT, null=True, related_name="+")
    mailed_to = models.EmailField(blank=True)
    mailed_at = models.DateTimeField(null=True)  # when a mail server took it
    handed_in_on = models.DateField(null=True)
    handed_in_how = models.CharField(max_length=200, blank=True)

    objects = ReportQuerySet.as_manager()

    class Meta:
        ordering = ["month", "amendment"]
        constraints = [
            models.UniqueConstraint(fields=["center", "month", "amendment"], name="one_report"),
            models.CheckConstraint(
                condition=Q(signed_at__isnull=False) | Q(mailed_at=None, handed_in_on=None),
                name="signed_before_sent",
            ),
        ]

    def __str__(self) -> str:
        return f"{self.center} {self.month:%Y-%m} ({self.amendment})"

    def get_absolute_url(self) -> str:
        if self.signed_at is None:
            return reverse("reports:month", args=[self.center.slug, self.month])
        return reverse("reports:version", args=[self.center.slug, self.month, self.amendment])

    @cached_property
    def figures(self) -> Figures:
        return Figures.model_validate_json(self.content)

    @property
    def sha256(self) -> str:
        return hashlib.sha256(self.content.encode()).hexdigest()

    @cached_property
    def headline(self) -> Headline:
        return Headline.model_validate_json(self.headline_content)

    @property
    def has_true_headline(self) -> bool:
        try:
            return self.headline == Headline.model_validate_json(self.content)
        except ValidationError:
            return False

    @property
    def sent_on(self) -> date | None:
        mailed_on = self.mailed_at and self.mailed_at.astimezone(self.center.zone).date()
        return min(filter(None, [mailed_on, self.handed_in_on]), default=None)

    @property
    def status(self) -> Status:
        if self.signed_at is None:
            return self.Status.DRAFT
        return self.Status.SENT if self.sent_on else self.Status.SIGNED


class ReportFormat(models.Model):
    """What a copy of a report shows (EMDPRS III.4.G). The one with no center is the state's."""

    class Section(models.TextChoices):
        LEVELS = "levels", _("Levels")
        SHIFTS = "shifts", _("Shift compliance")
        DISPATCHERS = "dispatchers", _("Individual compliance")
        LEFT_OUT = "left_out", _("Calls left out")
        REPLACEMENTS = "replacements", _("Replacements")
        REVIEWERS = "reviewers", _("Reviewers")
        FOLLOW_UP = "follow_up", _("Focused reviews, mitigations and feedback times")

    center = models.OneToOneField(Center, models.PROTECT, null=True, related_name="+")
    omitted = models.JSONField(default=list)  # so that a new section shows until it is unticked
    by_license = models.BooleanField(default=False)

    def __str__(self) -> str:
        return str(self.center or _("The state"))

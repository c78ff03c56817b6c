from __future__ import annotations

import hashlib
from datetime import date
from functools import cached_property
from typing import TYPE_CHECKING, Any

from django.db import models
from django.db.models import Exists, OuterRef, Q
from django.urls import reverse
from django.utils.translation import gettext_lazy as _
from pydantic import ValidationError

from core.jobs.models import Job
from core.models import PublicModel
from core.people.models import Center, Member
from core.withdrawals.models import InForceManager, Withdrawable
from qa.reports.figures import Figures, Headline

if TYPE_CHECKING:
    from qa.state.models import Handling


class ReportQuerySet(models.QuerySet["Report"]):
    def signed(self) -> ReportQuerySet:
        return self.exclude(signed_at=None)

    def sent(self) -> ReportQuerySet:
        """What the state has been given, and all that its coordinator may see."""
        return self.exclude(mailed_at=None, handed_in_on=None)

    def latest_versions(self) -> ReportQuerySet:
        later = Report.objects.filter(
            center=OuterRef("center"), month=OuterRef("month"), amendment__gt=OuterRef("amendment")
        )
        return self.signed().filter(~Exists(later))

    def unsent(self) -> ReportQuerySet:
        """What the state is still owed. A version that was amended before it left is not."""
        return self.latest_versions().filter(mailed_at=None, handed_in_on=None)

    def with_answers(self) -> ReportQuerySet:
        return self.prefetch_related("handlings")

    def latest_signed(self) -> dict[date, Report]:
        """One center's latest version of each month, with its content left unread."""
        return {report.month: report for report in self.signed().defer("content")}


class HeadlineField(models.TextField[str, str]):
    """Set from `content` at each save. A state's year of whole reports is too much to read."""

    def pre_save(self, report: Any, add: bool) -> str:
        setattr(report, self.attname, Headline.json_of(report.content))
        return str(getattr(report, self.attname))


_InForceReports = InForceManager.from_queryset(ReportQuerySet)


class Report(PublicModel, Withdrawable):
    """One version of a month's report. Once it is signed, its `content` never changes.

    Only one that came as a file can be withdrawn.
    """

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

    objects = _InForceReports()
    with_withdrawn = ReportQuerySet.as_manager()

    class Meta:
        ordering = ["month", "amendment"]
        constraints = [
            models.UniqueConstraint(
                fields=["center", "month", "amendment"],
                condition=Q(withdrawal=None),
                name="one_report",
            ),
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

    @property
    def answer(self) -> Handling | None:
        """The state's latest receipt or return. For many reports, start from `with_answers`."""
        return next((each for each in list(self.handlings.all())[::-1] if each.is_answer), None)

    @property
    def is_returned(self) -> bool:
        answer = self.answer
        return answer is not None and answer.kind == answer.Kind.RETURNED


class Recheck(models.Model):
    """What had changed since a report was signed, when its month was last worked out again."""

    report = models.OneToOneField(Report, models.CASCADE, related_name="recheck")
    changes = models.JSONField(default=list)  # each a changes.Change
    checked_at = models.DateTimeField(null=True)  # none once it is in doubt
    # How things stood then, so that a sign of change is quick to find.
    mark = models.CharField(max_length=64)
    last_entry = models.BigIntegerField(default=0)  # of the audit log

    def __str__(self) -> str:
        return str(self.report)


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

from __future__ import annotations

from typing import Any

from django.db import models
from django.db.models import F, Q
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from core.models import PublicModel
from core.people.models import Center, Member
from core.withdrawals.models import InForceManager, Withdrawable
from qa.sampling.models.cases import Case


class _StandingPicks(InForceManager["Pick"]):
    """A rule's pick of one person's call lapses for as long as the call is someone else's."""

    def get_queryset(self) -> models.QuerySet[Pick]:
        is_theirs = Q(dispatcher=F("case__call__dispatcher"))
        return super().get_queryset().filter(Q(rule=None) | Q(dispatcher=None) | is_theirs)


class Pick(Withdrawable):
    """One reason for a case, other than the draw."""

    class Origin(models.TextChoices):
        RULE = "rule", _("Focus rule")
        PLAN = "plan", _("Improvement plan")
        REQUEST = "request", _("On request")
        EMS = "ems", _("EMS feedback")

    case = models.ForeignKey(Case, models.CASCADE, related_name="picks")
    origin = models.CharField(max_length=16, choices=Origin)
    rule = models.ForeignKey("FocusRule", models.PROTECT, null=True, related_name="picks")
    reason = models.TextField()  # the rule's name at the time, or what was typed
    requested_by = models.ForeignKey(Member, models.PROTECT, null=True, related_name="+")
    picked_at = models.DateTimeField(default=timezone.now)
    # Whom the reason is about. Nobody, for a rule that does not go by who took the call.
    dispatcher = models.ForeignKey(Member, models.PROTECT, null=True, related_name="+")

    objects = _StandingPicks()
    with_withdrawn = models.Manager()  # and with the lapsed

    class Meta:
        verbose_name = _("request for a review")
        ordering = ["pk"]
        constraints = [models.UniqueConstraint(fields=["rule", "case"], name="picked_once_a_rule")]

    def __str__(self) -> str:
        return self.reason

    def save(self, **options: Any) -> None:
        if self._state.adding:
            if self.rule is None or self.rule.is_personal:
                self.dispatcher_id = self.case.call.dispatcher_id
            if self.rule:  # it may have picked the call before, as someone else's
                earlier = Pick.with_withdrawn.filter(rule=self.rule, case=self.case)
                earlier.exclude(dispatcher=None).exclude(dispatcher=self.dispatcher_id).delete()
        super().save(**options)

    @property
    def center(self) -> Center:
        return self.case.center

    @property
    def center_id(self) -> int:
        return self.case.center_id

    @property
    def is_request(self) -> bool:
        return self.origin == self.Origin.REQUEST

    @property
    def is_about_another(self) -> bool:
        """Then the call's dispatcher must not read its reason."""
        return self.dispatcher_id not in (None, self.case.call.dispatcher_id)

    @property
    def label(self) -> str:
        return self.reason if self.origin == self.Origin.RULE else self.get_origin_display()


class FocusRule(PublicModel, Withdrawable):
    """Conditions that keep picking new calls for focused review (EMDPRS III.4.D)."""

    TICKS = {
        "is_flagged": _("Flagged by the console's audit"),
        "missed_objective": _("Missed its response objective"),
        "skipped_reassessment": _("Was overdue on the board and not reassessed"),
    }

    center = models.ForeignKey(Center, models.PROTECT, related_name="focus_rules")
    name = models.CharField(_("name"), max_length=200)
    origin = models.CharField(max_length=16, choices=Pick.Origin, default=Pick.Origin.RULE)
    complaints = models.JSONField(default=list, blank=True)
    priorities = models.JSONField(default=list, blank=True)
    determinants = models.JSONField(default=list, blank=True)
    dispatcher = models.ForeignKey(Member, models.PROTECT, null=True, blank=True, related_name="+")
    is_flagged = models.BooleanField(default=False, db_default=False)  # by the console's audit
    missed_objective = models.BooleanField(default=False, db_default=False)
    skipped_reassessment = models.BooleanField(default=False, db_default=False)
    certified_within_days = models.PositiveSmallIntegerField(null=True, blank=True)
    monthly_limit = models.PositiveSmallIntegerField(null=True, blank=True)
    starts = models.DateField()
    ends = models.DateField(null=True, blank=True)
    is_active = models.BooleanField(default=True)
    # The sweep's last look.
    looked_on = models.DateField(null=True)
    calls_revision = models.PositiveBigIntegerField(default=0)

    objects = InForceManager["FocusRule"]()
    with_withdrawn = models.Manager()

    def __str__(self) -> str:
        return self.name

    def get_absolute_url(self) -> str:
        return reverse("sampling:rule", args=[self.center.slug, self.uuid])

    @property
    def is_personal(self) -> bool:
        """Whether it picks a call because of who took it."""
        return bool(self.dispatcher_id or self.certified_within_days)

    @property
    def criteria(self) -> list[str]:
        conditions = {
            gettext("Complaint: %s"): ", ".join(self.complaints),
            gettext("Priority: %s"): ", ".join(self.priorities),
            gettext("Determinant: %s"): ", ".join(self.determinants),
            gettext("Dispatcher: %s"): self.dispatcher,
            gettext("First %s days after certification"): self.certified_within_days,
        }
        ticked = [str(label) for name, label in self.TICKS.items() if getattr(self, name)]
        return [text % value for text, value in conditions.items() if value] + ticked

    @property
    def settings(self) -> dict[str, object]:
        """For the audit log."""
        return {
            "criteria": self.criteria,
            "monthly_limit": self.monthly_limit,
            "starts": self.starts,
            "ends": self.ends,
        }

    @property
    def is_picking(self) -> bool:
        return self.is_active and not (self.ends and self.ends < self.center.today())

    @property
    def status(self) -> str:
        if self.is_picking:
            return gettext("Picking")
        return gettext("Ended") if self.is_active else gettext("Stopped")

"""The ways back from coaching that was recorded by mistake."""

from collections.abc import Collection
from datetime import date
from typing import TypeVar

from django.db.models import QuerySet
from django.urls import reverse
from django.utils.formats import date_format
from django.utils.translation import gettext as _

from core.notices.services import notify
from core.people.access import COACHES, WHOLE_CENTER, may
from core.people.models import Member
from core.withdrawals.models import Withdrawal
from core.withdrawals.way_back import WayBack
from qa.followup.models import Commendation, Observation, Plan
from qa.sampling.models import FocusRule, Pick
from qa.sampling.services import taking_back

_R = TypeVar("_R", bound=Commendation | Observation | Plan)


class _CoachingWayBack(WayBack[_R, Member]):
    def is_allowed(self) -> bool:
        """Its author or the center's leaders, but never the person whom it is about."""
        given, by = self.record, self.by
        roles = COACHES if self._is_author() else WHOLE_CENTER
        return may(by, given.center, *roles) and by.pk != given.dispatcher_id

    def url(self) -> str:
        given = self.record
        return reverse(f"followup:withdraw_{self.audit_name}", args=[given.center.slug, given.uuid])

    def _is_author(self) -> bool:
        return False


class ObservationWayBack(_CoachingWayBack[Observation]):
    audit_name = "observation"

    def title(self) -> str:
        return f"{self.record.dispatcher}, {date_format(self.record.observed_on)}"

    def effects(self) -> list[str]:
        return [
            _("%s can no longer read it.") % self.record.dispatcher,
            _("It leaves the lists, the feedback times and the management log's links."),
        ]

    def _is_author(self) -> bool:
        return self.by.pk == self.record.observer_id


class CommendationWayBack(_CoachingWayBack[Commendation]):
    audit_name = "commendation"

    def title(self) -> str:
        given = self.record
        day = given.given_at.astimezone(given.center.zone).date()
        return f"{given.dispatcher}, {date_format(day)}"

    def effects(self) -> list[str]:
        return [
            _("%s can no longer read it.") % self.record.dispatcher,
            _("It leaves their home page and summary, the lists and the feedback times."),
        ]

    def _is_author(self) -> bool:
        return self.by.pk == self.record.given_by_id


class PlanWayBack(_CoachingWayBack[Plan]):
    audit_name = "plan"

    def title(self) -> str:
        return f"{self.record.dispatcher}, {date_format(self.record.starts)}"

    def effects(self) -> list[str]:
        effects = [
            _("%s and the coach are told, and can no longer read it.") % self.record.dispatcher,
            _("It leaves the lists and the management log's links."),
        ]
        if self.record.rule:
            effects.append(_("Its focus rule goes, so no more calls are picked for it."))
        return effects + taking_back.effects_of_taking_back(self._picks())

    def months(self) -> Collection[date]:
        return taking_back.months_of(self._picks())

    def obstacle(self) -> str | None:
        plan = self.record
        if plan.is_withdrawn and not plan.closed_on and plan.overlaps_an_open_plan():
            return _("%s now has another open plan for this. Close that first.") % plan.dispatcher
        return None

    def follow(self, withdrawal: Withdrawal) -> None:
        plan = self.record
        # The rule's name and its picks would go on saying that the dispatcher has a plan.
        FocusRule.with_withdrawn.filter(pk=plan.rule_id or 0).update(withdrawal=plan.withdrawal)
        taking_back.picks_follow(self._picks(), withdrawal, by=self.by)
        if plan.is_withdrawn:
            text = _("An improvement plan was begun by mistake, and is withdrawn.")
            url = plan.center.url_of("followup:plans")
        else:
            text, url = _("An improvement plan is restored."), plan.get_absolute_url()
        notify([plan.dispatcher, plan.owner], text, url, but=self.by)

    def _picks(self) -> QuerySet[Pick]:
        return Pick.with_withdrawn.filter(rule=self.record.rule_id or 0)

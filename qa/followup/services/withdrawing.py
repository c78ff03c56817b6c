"""The ways back from coaching that was recorded by mistake."""

from collections.abc import Collection
from datetime import date
from typing import TypeVar

from django.db.models import QuerySet
from django.urls import reverse
from django.utils.formats import date_format
from django.utils.translation import gettext as _

from core.notices.services import notify
from core.people.models import Member
from core.withdrawals.models import Withdrawal
from core.withdrawals.way_back import WayBack
from qa.followup.models import Commendation, Observation, Plan
from qa.followup.services.coaching import rule_for
from qa.sampling.models import Pick
from qa.sampling.services import focused

_R = TypeVar("_R", bound=Commendation | Observation | Plan)


class _CoachingWayBack(WayBack[_R, Member]):
    def is_allowed(self) -> bool:
        """Its author or the center's leaders, but never the person whom it is about."""
        given, by = self.record, self.by
        if by.center_id != given.center_id or by.pk == given.dispatcher_id:
            return False
        return by.is_active and (by.sees_whole_center or self._is_author())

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
        return effects + focused.effects_of_taking_back(self._picks())

    def months(self) -> Collection[date]:
        kept = self.record.center.cases.filter(pk__in=self._cases_set_aside())
        return {
            *self._picks().values_list("case__call__month", flat=True),
            *kept.values_list("call__month", flat=True),
        }

    def obstacle(self) -> str | None:
        plan = self.record
        if plan.is_withdrawn and not plan.closed_on and plan.overlaps_an_open_plan():
            return _("%s now has another open plan for this. Close that first.") % plan.dispatcher
        return None

    def follow(self, withdrawal: Withdrawal) -> None:
        plan = self.record
        if plan.is_withdrawn:
            self._remove_rule()
            text = _("An improvement plan was begun by mistake, and is withdrawn.")
            url = plan.center.url_of("followup:plans")
        else:
            self._make_rule_again()
            text, url = _("An improvement plan is restored."), plan.get_absolute_url()
        notify([plan.dispatcher, plan.owner], text, url, but=self.by)

    def _picks(self) -> QuerySet[Pick]:
        return Pick._base_manager.filter(rule=self.record.rule_id or 0)

    def _cases_set_aside(self) -> list[int]:
        return list((self.record.rule_set_aside or {}).get("cases", []))

    def _remove_rule(self) -> None:
        """Its name and its picks would go on saying that the dispatcher has a plan."""
        plan, rule = self.record, self.record.rule
        if rule is None:
            return
        picks = list(self._picks())
        for pick in picks:
            focused.take_back(pick, by=self.by)
        kept = plan.center.cases.filter(pk__in=[pick.case_id for pick in picks])
        plan.rule = None
        plan.rule_set_aside = {
            "monthly_limit": rule.monthly_limit,
            "is_active": rule.is_active,
            "cases": list(kept.values_list("pk", flat=True)),
        }
        plan.save(update_fields=["rule", "rule_set_aside"])
        rule.delete()

    def _make_rule_again(self) -> None:
        plan, earlier = self.record, self.record.rule_set_aside
        if not earlier:
            return
        rule = rule_for(plan, earlier["monthly_limit"])
        rule.is_active = earlier["is_active"]
        rule.save()
        still_theirs = plan.center.cases.filter(call__dispatcher=plan.dispatcher_id)
        focused.pick_again(rule, still_theirs.filter(pk__in=self._cases_set_aside()))
        focused.save_rule(rule, by=self.by)
        plan.rule, plan.rule_set_aside = rule, None
        plan.save(update_fields=["rule", "rule_set_aside"])

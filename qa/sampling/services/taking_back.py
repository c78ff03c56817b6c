"""The ways back from a focused pick, and what becomes of a case that has lost its reasons."""

from collections.abc import Collection
from datetime import date

from django.db import transaction
from django.db.models import Exists, OuterRef
from django.urls import reverse
from django.utils.translation import gettext as _
from django.utils.translation import ngettext

from core.audit.services import record
from core.errors import Refused
from core.people.access import require
from core.people.models import Center, Member, Role
from core.withdrawals.models import Withdrawal
from core.withdrawals.way_back import WayBack
from dispatch.calls.models import REMOVED
from qa.sampling.models import Case, CaseQuerySet, FocusRule, Pick
from qa.sampling.services.assignment import assign_open_cases
from qa.sampling.signals import cases_voided_or_revived


def follow_dispatchers(center: Center, **kwargs: object) -> None:
    """A request made while nobody was named is about the first person who is."""
    unnamed = Pick.with_withdrawn.filter(case__center=center, rule=None, dispatcher=None)
    for pick in unnamed.filter(case__call__dispatcher__isnull=False).select_related("case__call"):
        pick.dispatcher_id = pick.case.call.dispatcher_id
        pick.save(update_fields=["dispatcher"])
    settle_cases(center, center.cases.filter(call__exclusion=""))


def settle_cases(center: Center, cases: CaseQuerySet) -> None:
    """Void those that have lost every pick, and reopen those that have one again."""
    has_pick = Exists(Pick.objects.filter(case=OuterRef("pk")))
    had_pick = Exists(Pick.with_withdrawn.filter(case=OuterRef("pk")))
    lost = list(_untouched(cases).filter(had_pick, ~has_pick))
    back = list(cases.filter(has_pick, status=Case.Status.VOID).exclude(call__exclusion=REMOVED))
    why = _("It was picked by mistake, or because the call was recorded as someone else's.")
    for case in lost:
        _set_status(case, Case.Status.VOID, why, "case.lapsed", by=None)
    for case in back:
        _set_status(case, Case.Status.OPEN, "", "case.revived", by=None)
    if lost or back:
        cases_voided_or_revived(center=center)
        assign_open_cases(center)


@transaction.atomic
def reopen_case(case: Case, *, by: Member) -> None:
    """Undo the dropping of a focused case. Any draft is still there."""
    require(by, case.center, Role.QA_MANAGER, Role.REVIEWER)
    case.center.lock()
    case.lock()
    if not by.is_manager and case.reviewer_id != by.pk:
        raise Refused(_("Only its reviewer or the QA manager can reopen a case."))
    if case.status != Case.Status.DROPPED:
        raise Refused(_("Only a dropped case can be reopened."))
    if case.call.is_removed:
        raise Refused(_("This call was removed when its import was undone."))
    _set_status(case, Case.Status.OPEN, "", "case.reopened", by=by)
    cases_voided_or_revived(center=case.center)
    assign_open_cases(case.center)


class RequestWayBack(WayBack[Pick, Member]):
    audit_name = "request"

    def is_allowed(self) -> bool:
        """Whoever asked, or the center's leaders, but never the one who took the call."""
        pick, by = self.record, self.by
        if by.center_id != pick.center_id or by.pk == pick.case.call.dispatcher_id:
            return False
        is_asker = by.is_coach and by.pk == pick.requested_by_id
        return by.is_active and pick.is_request and (is_asker or by.sees_whole_center)

    def url(self) -> str:
        return reverse("sampling:withdraw_request", args=[self.record.center.slug, self.record.pk])

    def title(self) -> str:
        facts = {"call": self.record.case, "name": self.record.requested_by}
        return _("Call %(call)s, asked for by %(name)s") % facts

    def months(self) -> Collection[date]:
        return [self.record.case.call.month] if self.record.case.is_focused else []

    def effects(self) -> list[str]:
        has_others = self.record.case.picks.exclude(pk=self.record.pk).exists()
        if has_others or not _untouched(self._cases()).exists():
            case = _("The case stays, as it has another reason or work on it has begun.")
        else:
            case = _("The case leaves the review queue.")
        return [_("Nobody reads its reason any more."), case]

    def follow(self, withdrawal: Withdrawal) -> None:
        settle_cases(self.record.center, self._cases())

    def _cases(self) -> CaseQuerySet:
        return Case.objects.filter(pk=self.record.case_id)


class RuleWayBack(WayBack[FocusRule, Member]):
    audit_name = "focus_rule"

    def is_allowed(self) -> bool:
        rule, by = self.record, self.by
        is_leader = by.center_id == rule.center_id and by.is_active and by.sees_whole_center
        return is_leader and by.pk != rule.dispatcher_id

    def url(self) -> str:
        return reverse("sampling:withdraw_rule", args=[self.record.center.slug, self.record.uuid])

    def months(self) -> Collection[date]:
        return set(self._cases().filter(sample=None).values_list("call__month", flat=True))

    def obstacle(self) -> str | None:
        if self.record.origin == Pick.Origin.PLAN:
            return _("This rule belongs to an improvement plan. Change the plan instead.")
        return None

    def effects(self) -> list[str]:
        others = Pick.objects.filter(case=OuterRef("pk")).exclude(rule=self.record)
        count = _untouched(self._cases()).filter(~Exists(others)).count()
        leaving = ngettext(
            "%s case leaves the review queue.", "%s cases leave the review queue.", count
        )
        return [
            _("It picks no more calls."),
            leaving % count,
            _("A case stays if it has another reason, or if work on it has begun."),
            _("Submitted reviews stay, and still say that this rule picked them."),
        ]

    def follow(self, withdrawal: Withdrawal) -> None:
        picks = Pick.with_withdrawn.filter(rule=self.record)
        if withdrawal.restored_at:
            picks.filter(withdrawal=withdrawal).update(withdrawal=None)
        else:
            picks.filter(case__was_reviewed=False).update(withdrawal=withdrawal)
        settle_cases(self.record.center, self._cases())

    def _cases(self) -> CaseQuerySet:
        picks = Pick.with_withdrawn.filter(rule=self.record)
        return Case.objects.filter(pk__in=picks.values("case"))


def _untouched(cases: CaseQuerySet) -> CaseQuerySet:
    """Once a reviewer has begun, what they found must not vanish. They can drop the case."""
    return cases.open().filter(sample=None, reviews=None, drafts=None)


def _set_status(
    case: Case, status: Case.Status, why: str, action: str, *, by: Member | None
) -> None:
    case.status, case.why_dropped = status, why
    case.save(update_fields=["status", "why_dropped"])
    record(action, case, by=by)

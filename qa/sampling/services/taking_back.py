"""The ways back from a focused pick, and what becomes of a case that has lost its reasons.

A pick is withdrawn and never deleted, so restoring what it came from brings it back.
"""

from collections.abc import Collection
from datetime import date

from django.db import transaction
from django.db.models import Exists, OuterRef, Q, QuerySet
from django.urls import reverse
from django.utils.translation import gettext as _
from django.utils.translation import ngettext

from core.audit.services import record
from core.errors import Refused
from core.notices.services import notify
from core.people.access import COACHES, WHOLE_CENTER, may, require
from core.people.models import Center, Member, Role
from core.withdrawals.models import Withdrawal
from core.withdrawals.way_back import WayBack
from dispatch.calls.models import REMOVED, Call
from qa.sampling.models import Case, CaseQuerySet, FocusRule, Pick
from qa.sampling.services.assignment import assign_open_cases, certified_reviewers
from qa.sampling.signals import cases_voided_or_revived

# Once a reviewer has begun, what they found must not vanish. They can drop the case.
_UNTOUCHED = Q(sample=None, was_reviewed=False, drafts=None)


def follow_dispatchers(center: Center, **kwargs: object) -> None:
    """A request made while nobody was named is about the first person who is."""
    unnamed = Pick.with_withdrawn.filter(case__center=center, rule=None, dispatcher=None)
    for pick in unnamed.filter(case__call__dispatcher__isnull=False).select_related("case__call"):
        pick.dispatcher_id = pick.case.call.dispatcher_id
        pick.save(update_fields=["dispatcher"])
    _settle(center, center.cases.filter(call__exclusion=""), by=None)


def picks_follow(picks: QuerySet[Pick], withdrawal: Withdrawal, *, by: Member) -> None:
    """Withdraw or restore `picks` with what they came from. The caller holds the center's lock.

    Take them from `Pick.with_withdrawn`, so that a lapsed one goes too.
    """
    cases = _cases_of(picks)
    for case in cases.open():
        case.lock()  # its reviewer may be saving a first draft
    if withdrawal.restored_at:
        picks.update(withdrawal=None)
        Call.with_removed.filter(pk__in=cases.values("call")).update(is_held_for_qa=True)
    else:
        picks.update(withdrawal=withdrawal)
    _settle(by.center, cases, by=by)


def take_back(picks: QuerySet[Pick], *, by: Member) -> None:
    """For picks whose source stays, and can ask anew. The caller has checked that `by` may."""
    for pick in picks.filter(withdrawal=None):
        record("case.pick_taken_back", pick.case, by=by, origin=pick.origin)
        # It names no center, whose list of withdrawn records offers to restore each of them.
        withdrawal = Withdrawal.objects.create(
            subject_type=pick._meta.label_lower, title=str(pick.case), by=by.user
        )
        picks_follow(Pick.with_withdrawn.filter(pk=pick.pk), withdrawal, by=by)


def effects_of_taking_back(picks: QuerySet[Pick]) -> list[str]:
    cases = _cases_of(picks).standing()
    others = Pick.objects.filter(case=OuterRef("pk")).exclude(pk__in=picks.values("pk"))
    only_for_this = cases.filter(~Exists(others), sample=None)
    leaving = only_for_this.open().filter(_UNTOUCHED).count()
    done = only_for_this.filter(was_reviewed=True).count()
    begun = only_for_this.count() - leaving - done
    shared = cases.count() - leaving - done - begun
    sentences = {
        ngettext(
            "%s case leaves the review queue.", "%s cases leave the review queue.", leaving
        ): leaving,
        ngettext(
            "%s case stays, because work on it has begun. Its reviewer can drop it.",
            "%s cases stay, because work on them has begun. Their reviewers can drop them.",
            begun,
        ): begun,
        ngettext(
            "%s submitted review stays, and no longer gives this reason.",
            "%s submitted reviews stay, and no longer give this reason.",
            done,
        ): done,
        ngettext(
            "%s case stays, because it was also picked for another reason.",
            "%s cases stay, because they were also picked for another reason.",
            shared,
        ): shared,
    }
    return [text % count for text, count in sentences.items() if count]


def months_of(picks: QuerySet[Pick]) -> set[date]:
    """Those whose reports count them: a drawn case counts as random, whatever else picked it."""
    return set(_cases_of(picks).filter(sample=None).values_list("call__month", flat=True))


def revive(case: Case, *, by: Member | None) -> None:
    _set_status(case, Case.Status.OPEN, "", "case.reopened", by=by)
    if case.was_reviewed:
        cases_voided_or_revived(center=case.center)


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
    revive(case, by=by)
    assign_open_cases(case.center)


class RequestWayBack(WayBack[Pick, Member]):
    audit_name = "request"

    def is_allowed(self) -> bool:
        """Whoever asked, or the center's leaders, but never the one who took the call."""
        pick, by = self.record, self.by
        roles = COACHES if by.pk == pick.requested_by_id else WHOLE_CENTER
        is_taker = by.pk == pick.case.call.dispatcher_id
        return pick.is_request and may(by, pick.center, *roles) and not is_taker

    def url(self) -> str:
        return reverse("sampling:withdraw_request", args=[self.record.center.slug, self.record.pk])

    def title(self) -> str:
        facts = {"call": self.record.case, "name": self.record.requested_by}
        return _("Call %(call)s, asked for by %(name)s") % facts

    def months(self) -> Collection[date]:
        return months_of(self._picks())

    def effects(self) -> list[str]:
        return [_("Nobody reads its reason any more."), *effects_of_taking_back(self._picks())]

    def follow(self, withdrawal: Withdrawal) -> None:
        picks_follow(self._picks(), withdrawal, by=self.by)

    def _picks(self) -> QuerySet[Pick]:
        return Pick.with_withdrawn.filter(pk=self.record.pk)


class RuleWayBack(WayBack[FocusRule, Member]):
    audit_name = "focus_rule"

    def is_allowed(self) -> bool:
        rule, by = self.record, self.by
        return may(by, rule.center, *WHOLE_CENTER) and by.pk != rule.dispatcher_id

    def url(self) -> str:
        return reverse("sampling:withdraw_rule", args=[self.record.center.slug, self.record.uuid])

    def months(self) -> Collection[date]:
        return months_of(self._picks())

    def obstacle(self) -> str | None:
        if self.record.origin == Pick.Origin.PLAN:
            return _("This rule belongs to an improvement plan. Change the plan instead.")
        return None

    def effects(self) -> list[str]:
        return [_("It picks no more calls."), *effects_of_taking_back(self._picks())]

    def follow(self, withdrawal: Withdrawal) -> None:
        picks_follow(self._picks(), withdrawal, by=self.by)

    def _picks(self) -> QuerySet[Pick]:
        return Pick.with_withdrawn.filter(rule=self.record)


def _settle(center: Center, cases: CaseQuerySet, *, by: Member | None) -> None:
    """Void those that have lost every pick, and reopen those that have one again."""
    has_pick = Exists(Pick.objects.filter(case=OuterRef("pk")))
    ever = Pick.with_withdrawn.filter(case=OuterRef("pk"))
    without_reason = cases.filter(_UNTOUCHED, Exists(ever), ~has_pick)
    void = Q(status=Case.Status.VOID)
    lost = list(without_reason.open())
    back = list(cases.filter(void, has_pick).exclude(call__exclusion=REMOVED))
    why = _("It was picked by mistake, or because the call was recorded as someone else's.")
    for case in lost:
        _set_status(case, Case.Status.VOID, why, "case.lapsed", by=by)
    for case in back:
        _set_status(case, Case.Status.OPEN, "", "case.revived", by=by)
    # Reviewers could open the call only because it was picked. A pick that has merely lapsed
    # leaves it open to them, as they may have named the wrong dispatcher.
    mistakes = without_reason.filter(void, ~Exists(ever.filter(withdrawal=None)))
    held = Call.objects.filter(pk__in=mistakes.values("call"), is_held_for_qa=True)
    held.filter(blind_reviews=None).update(is_held_for_qa=False)
    if lost or back:
        cases_voided_or_revived(center=center)
        assign_open_cases(center)
        _tell(center, lost, _("A case has left your queue, and needs no review."), by)
        _tell(center, back, _("A case is back in your queue."), by)


def _tell(center: Center, cases: list[Case], text: str, by: Member | None) -> None:
    still_theirs = (case for case in cases if case.reviewer_id != case.call.dispatcher_id)
    reviewers = certified_reviewers(center).filter(pk__in={c.reviewer_id for c in still_theirs})
    notify(reviewers, text, center.url_of("queue"), but=by)


def _cases_of(picks: QuerySet[Pick]) -> CaseQuerySet:
    return Case.objects.filter(pk__in=picks.values("case"))


def _set_status(
    case: Case, status: Case.Status, why: str, action: str, *, by: Member | None
) -> None:
    case.status, case.why_dropped = status, why
    case.save(update_fields=["status", "why_dropped"])
    record(action, case, by=by)

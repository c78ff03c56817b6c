"""Picking calls for focused review, by a saved rule or on request (EMDPRS III.4.D)."""

from collections import Counter
from contextlib import suppress
from datetime import timedelta
from functools import reduce
from operator import or_

from django.db import transaction
from django.db.models import ProtectedError, Q
from django.urls import reverse
from django.utils.translation import gettext as _

from core.audit.services import record
from core.errors import Refused
from core.notices.services import notify
from core.people.access import QA_TEAM, WHOLE_CENTER, require
from core.people.models import Center, Member, Role
from dispatch.calls.models import Call, CallQuerySet
from dispatch.calls.services import calls_revision, hold_for_qa
from dispatch.intake.long_write import ImportUnderWay, require_whole_calls
from dispatch.measures.timings import Timings
from qa.sampling.focus import allowance, determinant_regex
from qa.sampling.models import Case, FocusRule, Pick
from qa.sampling.services.assignment import assign_open_cases, certified_reviewers
from qa.sampling.services.taking_back import revive

LONGEST_TIMED = timedelta(days=92)  # response times are worked out afresh at each look
MOST_AT_ONCE = 200  # more is a mistake in the rule, and would bury the random sample


@transaction.atomic
def save_rule(rule: FocusRule, *, by: Member) -> int:
    """Save a new or changed rule, and say how many calls it picked. Earlier picks stay."""
    _check_editor(rule, by)
    if not rule.criteria:
        raise Refused(_("Say which calls to pick: fill in at least one of the conditions."))
    for pattern in rule.determinants:
        try:
            determinant_regex(pattern)
        except ValueError:
            problem = _("“%s” is not a determinant. Write it as 9, E, 9-E or 9-E-1.") % pattern
            raise Refused(problem, field="determinants") from None
    if rule.ends and rule.ends < rule.starts:
        raise Refused(_("The last day is before the first."), field="ends")
    is_new = rule.pk is None
    rule.save()
    record("focus_rule.added" if is_new else "focus_rule.changed", rule, by=by, **rule.settings)
    calls = _due(rule) if rule.is_active else []
    if len(calls) > MOST_AT_ONCE:
        problem = _("That would pick %s calls at once. Set a monthly limit or a later first day.")
        raise Refused(problem % len(calls), field="monthly_limit")
    _pick_for(rule, calls)
    return len(calls)


@transaction.atomic
def set_rule_active(rule: FocusRule, is_active: bool, *, by: Member) -> None:
    _check_editor(rule, by)
    rule.is_active, rule.looked_on = is_active, None
    rule.save(update_fields=["is_active", "looked_on"])
    record("focus_rule.resumed" if is_active else "focus_rule.stopped", rule, by=by)


def pick_what_is_due(center: Center) -> None:
    """The sweep's step. A rule looks again each day, and whenever calls have changed."""
    seen = {"looked_on": center.today(), "calls_revision": calls_revision(center)}
    for rule in center.focus_rules.filter(is_active=True).exclude(**seen):
        with suppress(ImportUnderWay), transaction.atomic():
            _pick_for(rule, _due(rule))
            center.focus_rules.filter(pk=rule.pk).update(**seen)


@transaction.atomic
def request_review(
    call: Call, reason: str, *, origin: Pick.Origin = Pick.Origin.REQUEST, by: Member
) -> Case:
    """A call that has a case already keeps it, and gains this reason."""
    require(by, call.center, *QA_TEAM, Role.SUPERVISOR)
    call.center.lock()
    if not Call.objects.filter(pk=call.pk).exists():
        raise Refused(_("This call was removed when its import was undone. Import it again first."))
    if replaced := call.cases.filter(status=Case.Status.REPLACED).first():
        raise Refused(_why_replaced(replaced))
    was_waiting = call.cases.open().exists()
    case = _case_of(call)
    case.lock()
    had_reviewer = case.reviewer_id
    if case.status in (Case.Status.DROPPED, Case.Status.VOID):
        revive(case, by=by)
    case.picks.create(origin=origin, reason=reason, requested_by=by)
    record("case.requested", case, by=by, origin=origin)
    assign_open_cases(call.center)
    case.refresh_from_db()

    takers, url = who_takes_request(case), case.get_absolute_url()
    if not takers:
        text = _("%s asks for a review, but nobody with a valid ED-Q can do it.") % by
        notify(call.center.managers(), text, url, but=by)
    elif case.status == Case.Status.REVIEWED:
        text = _("%s asks for another look at a call that has been reviewed.") % by
        url = reverse("followup:second_look", args=[call.center.slug, case.uuid])
        notify(takers, text, url, but=by)
    elif was_waiting:
        notify(takers, _("%s has added a reason to a case in your queue.") % by, url, but=by)
    elif had_reviewer == case.reviewer_id:  # whoever is dealt a case has been told already
        notify(takers, _("%s has put a case back in your queue.") % by, url, but=by)
    return case


def who_takes_request(case: Case) -> list[Member]:
    """Its reviewer or, if they no longer can, everyone who could review the call."""
    able = certified_reviewers(case.center).exclude(pk=case.call.dispatcher_id or 0).by_name()
    return [each for each in able if each.pk == case.reviewer_id] or list(able)


def where_request_went(case: Case) -> str:
    takers = who_takes_request(case)
    if not takers:
        text = _(
            "Call %(call)s is picked for review, but nobody can review it yet. That takes a "
            "reviewer with a valid ED-Q who did not take the call."
        )
    elif case.status == Case.Status.REVIEWED:
        text = _("Call %(call)s already has a review. Another look is in the queue of %(names)s.")
    else:
        text = _("Call %(call)s is picked for review. It is in the queue of %(names)s.")
    return text % {"call": case, "names": ", ".join(map(str, takers))}


@transaction.atomic
def drop_case(case: Case, reason: str, *, by: Member) -> None:
    """Give up a focused case. No other call takes its place."""
    require(by, case.center, Role.QA_MANAGER, Role.REVIEWER)
    case.lock()
    if not case.is_focused:
        raise Refused(_("This call was drawn at random, so it can only be replaced."))
    if not by.is_manager and case.reviewer_id != by.pk:
        raise Refused(_("Only its reviewer or the QA manager can drop a case."))
    if case.call.dispatcher_id == by.pk:
        raise Refused(_("You took this call, so someone else has to drop it."))
    if case.status != Case.Status.OPEN:
        raise Refused(_("Only an open case can be dropped."))
    case.status, case.why_dropped = Case.Status.DROPPED, reason
    case.save(update_fields=["status", "why_dropped"])
    record("case.dropped", case, by=by)


def forget_untouched(calls: CallQuerySet, **kwargs: object) -> None:
    """A rule picks within a minute. If that is all that happened, nothing needs to be kept."""
    untouched = Case.objects.open().filter(call__in=calls, sample=None, is_pinned=False)
    for case in untouched.filter(was_reviewed=False).exclude(picks__requested_by__isnull=False):
        with suppress(ProtectedError):
            case.delete()


def matching_calls(rule: FocusRule) -> CallQuerySet:
    """A call has to meet every condition, and any one of a condition's values."""
    last_day = min(filter(None, [rule.ends, rule.center.today()]))
    calls = rule.center.calls.emd().filter(date__range=(rule.starts, last_day))
    for any_of in (
        [Q(complaint__icontains=text) for text in rule.complaints],
        [Q(priority__iexact=text) for text in rule.priorities],
        [Q(determinant__regex=determinant_regex(text)) for text in rule.determinants],
    ):
        if any_of:
            calls = calls.filter(reduce(or_, any_of))
    if rule.dispatcher_id:
        calls = calls.filter(dispatcher=rule.dispatcher_id)
    if rule.is_flagged:
        calls = calls.filter(console_call__flags__gt="")
    if rule.skipped_reassessment:
        calls = calls.filter(incident__skipped_reassessment=True)
    if rule.missed_objective:
        timings = Timings(rule.center, calls.filter(date__gte=last_day - LONGEST_TIMED)).responses
        calls = calls.filter(pk__in=[each.call_id for each in timings if each.met is False])
    if rule.certified_within_days:
        period = timedelta(days=rule.certified_within_days)
        new = rule.center.members.filter(certified_since__gte=rule.starts - period)
        while_new = [
            Q(dispatcher=m, date__lte=m.certified_since + period) for m in new if m.certified_since
        ]
        calls = calls.filter(reduce(or_, while_new, Q(pk__in=[])))
    return calls


def _check_editor(rule: FocusRule, by: Member) -> None:
    require(by, rule.center, *WHOLE_CENTER)
    if FocusRule.objects.filter(pk=rule.pk, dispatcher=by).exists():
        raise Refused(_("This rule is about your own calls, so someone else has to change it."))


def _due(rule: FocusRule) -> list[Call]:
    rule.center.lock()
    require_whole_calls(rule.center)
    waiting = matching_calls(rule).exclude(pk__in=rule.picks.values("case__call"))
    waiting = waiting.exclude(cases__status__in=[Case.Status.REPLACED, Case.Status.DROPPED])
    if not rule.monthly_limit:
        return list(waiting)
    picked = Counter(rule.picks.values_list("case__call__month", flat=True))
    calls: list[Call] = []
    for month in waiting.values_list("month", flat=True).distinct():
        room = allowance(rule.monthly_limit, month, rule.center.today()) - picked[month]
        calls += waiting.filter(month=month).order_by("?")[: max(room, 0)]
    return calls


def _pick_for(rule: FocusRule, calls: list[Call]) -> None:
    for call in calls:
        case = _case_of(call)
        case.picks.create(origin=rule.origin, rule=rule, reason=rule.name)
        if case.status == Case.Status.VOID:
            revive(case, by=None)
    if calls:
        record("focus_rule.picked", rule, by=None, calls=len(calls))
        assign_open_cases(rule.center)


def _case_of(call: Call) -> Case:
    hold_for_qa(call)
    return call.cases.get_or_create(center=call.center)[0]


def _why_replaced(case: Case) -> str:
    text = _("This call was drawn, and replaced because it could not be reviewed.")
    last = case.replacements.last()
    return f"{text} {last.get_reason_display()}." if last else text

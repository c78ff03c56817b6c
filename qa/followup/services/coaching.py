"""Improvement plans, commendations and field observations."""

from collections.abc import Mapping
from datetime import date

from django.db import transaction
from django.utils.formats import date_format
from django.utils.translation import gettext as _

from core.audit.services import record
from core.errors import Refused
from core.notices.services import notify
from core.people.access import COACHES, WHOLE_CENTER, require
from core.people.models import Member
from qa.followup.models import Commendation, Dismissal, Observation, Plan
from qa.followup.suggestions import recent_dismissals
from qa.sampling.models import FocusRule, Pick
from qa.sampling.services.focused import save_rule, set_rule_active


@transaction.atomic
def save_plan(plan: Plan, *, extra_reviews: int, by: Member) -> None:
    """`extra_reviews` of the dispatcher's calls a month are picked while the plan runs."""
    require(by, plan.center, *WHOLE_CENTER)
    _check_coach(plan.dispatcher, by)
    if plan.pk and _stored(plan).closed_on:
        raise Refused(_("This plan is closed."))
    if plan.ends < plan.starts:
        raise Refused(_("The last day is before the first."), field="ends")
    if not Member.objects.coached_by(plan.owner).filter(pk=plan.dispatcher_id).exists():
        raise Refused(_("%s does not coach this dispatcher.") % plan.owner, field="owner")
    plan.center.lock()
    if plan.overlaps_an_open_plan():
        raise Refused(_("%s already has an open plan for this.") % plan.dispatcher, field="items")
    is_new = plan.pk is None
    if not is_new:
        plan.refresh_from_db(fields=["rule", "withdrawal", "closed_on", "outcome"])
    if extra_reviews:
        rule = _rule_for(plan, extra_reviews)
        save_rule(rule, by=by)
        plan.rule = rule
    elif plan.rule:
        set_rule_active(plan.rule, False, by=by)
    plan.save()
    record("plan.begun" if is_new else "plan.changed", plan, by=by, items=sorted(plan.items))
    text = _("An improvement plan has begun.") if is_new else _("An improvement plan has changed.")
    notify([plan.dispatcher, plan.owner], text, plan.get_absolute_url(), but=by)


def _rule_for(plan: Plan, monthly_limit: int) -> FocusRule:
    """Unsaved."""
    rule = plan.rule or FocusRule(center=plan.center, origin=Pick.Origin.PLAN)
    facts = {"name": plan.dispatcher, "day": date_format(plan.starts)}
    rule.name = _("Plan of %(name)s from %(day)s") % facts
    rule.dispatcher, rule.monthly_limit, rule.is_active = plan.dispatcher, monthly_limit, True
    rule.starts, rule.ends = plan.starts, plan.ends
    return rule


@transaction.atomic
def reopen_plan(plan: Plan, *, extra_reviews: int, by: Member) -> None:
    """It goes through the checks of any change, as its coach or its days may no longer do."""
    require(by, plan.center, *WHOLE_CENTER)
    stored = _stored(plan)
    if not stored.closed_on:
        raise Refused(_("This plan is not closed."))
    Plan.objects.filter(pk=plan.pk).update(closed_on=None, outcome="")
    record("plan.reopened", plan, by=by, closed_on=stored.closed_on, outcome=stored.outcome)
    save_plan(plan, extra_reviews=extra_reviews, by=by)


@transaction.atomic
def close_plan(plan: Plan, outcome: str, *, by: Member) -> None:
    require(by, plan.center, *WHOLE_CENTER)
    if by.pk == plan.dispatcher_id:
        raise Refused(_("Someone else has to close your own plan."))
    plan.rule = _stored(plan).rule
    open_plan = Plan.objects.filter(pk=plan.pk, closed_on=None)
    if not open_plan.update(closed_on=plan.center.today(), outcome=outcome):
        raise Refused(_("This plan is closed."))
    if plan.rule:
        set_rule_active(plan.rule, False, by=by)
    record("plan.closed", plan, by=by)
    text = _("An improvement plan is closed.")
    notify([plan.dispatcher, plan.owner], text, plan.get_absolute_url(), but=by)


@transaction.atomic
def commend(dispatcher: Member, text: str, *, by: Member) -> Commendation:
    _check_coach(dispatcher, by)
    center = dispatcher.center
    commendation = center.commendations.create(dispatcher=dispatcher, text=text, given_by=by)
    record("commendation.given", commendation, by=by)
    notify([dispatcher], _("%s has commended you.") % by, commendation.get_absolute_url())
    return commendation


@transaction.atomic
def dismiss(dispatcher: Member, kind: Dismissal.Kind, *, by: Member) -> None:
    _check_suggested_to(dispatcher, kind, by)
    dismissal = dispatcher.center.dismissals.create(dispatcher=dispatcher, kind=kind)
    record("suggestion.dismissed", dismissal, by=by, kind=kind)


@transaction.atomic
def suggest_again(dispatcher: Member, kind: Dismissal.Kind, *, by: Member) -> None:
    _check_suggested_to(dispatcher, kind, by)
    dismissals = recent_dismissals(by, kind).filter(dispatcher=dispatcher)
    if not dismissals:
        raise Refused(_("No suggestion for %s is put away.") % dispatcher)
    for dismissal in dismissals:
        record("suggestion.brought_back", dismissal, by=by, kind=kind)
        dismissal.delete()


@transaction.atomic
def observe(
    dispatcher: Member,
    *,
    observed_on: date,
    seen: Mapping[str, str],
    note: str = "",
    was_discussed: bool = False,
    by: Member,
) -> Observation:
    _check_coach(dispatcher, by)
    if not (seen or note):
        raise Refused(_("Mark at least one thing that you saw, or write a note."))
    if observed_on > dispatcher.center.today():
        raise Refused(_("That day has not come yet."), field="observed_on")
    observation = dispatcher.center.observations.create(
        dispatcher=dispatcher,
        observer=by,
        observed_on=observed_on,
        seen=dict(seen),
        note=note,
        was_discussed=was_discussed,
    )
    record("observation.recorded", observation, by=by)
    text = _("%s has left you feedback from the floor.") % by
    notify([dispatcher], text, observation.get_absolute_url())
    return observation


def _stored(plan: Plan) -> Plan:
    plan.center.lock()
    stored: Plan | None = Plan.objects.filter(pk=plan.pk).first()
    if stored is None:
        raise Refused(_("This plan has been withdrawn."))
    return stored


def _check_suggested_to(dispatcher: Member, kind: Dismissal.Kind, by: Member) -> None:
    if kind == Dismissal.Kind.PLAN:
        require(by, dispatcher.center, *WHOLE_CENTER)
    _check_coach(dispatcher, by)


def _check_coach(dispatcher: Member, by: Member) -> None:
    require(by, dispatcher.center, *COACHES)
    if not Member.objects.coached_by(by).filter(pk=dispatcher.pk).exists():
        raise Refused(_("%s is not a dispatcher whom you coach.") % dispatcher, field="dispatcher")

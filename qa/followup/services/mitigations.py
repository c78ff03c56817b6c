"""Opening, assigning and closing mitigations (EMDPRS III.5.A and B)."""

from collections.abc import Sequence
from datetime import date, timedelta
from decimal import Decimal

from django.core.exceptions import PermissionDenied
from django.db import transaction
from django.db.models import F
from django.utils.translation import gettext as _

from core.audit.services import record
from core.errors import Refused
from core.notices.services import notify
from core.people.access import COACHES, require
from core.people.models import Center, Member, Role
from qa.followup.models import Mitigation
from qa.reviews.blindness import seal_on
from qa.reviews.models import Review
from qa.reviews.scoring import Item, Severity, worst
from qa.training.services.credentials import add_credit

Action = Mitigation.Action
Status = Mitigation.Status

# What each severity asks for at first, and the days there are to do it.
RESPONSES = {
    Severity.MINOR: (Action.ACKNOWLEDGEMENT, 14),
    Severity.MODERATE: (Action.COACHING, 14),
    Severity.MAJOR: (Action.COACHING, 14),
    Severity.CRITICAL: (Action.RETRAINING, 7),
}


def follow_review(review: Review, **kwargs: object) -> None:
    """Bring a call's mitigation in line with its review. What was closed is not asked twice."""
    theirs = Mitigation.objects.filter(
        review__case=review.case_id, review__dispatcher=review.dispatcher_id
    )
    done: set[str] = set()
    for closed in theirs.closed():
        if any(item.key in closed.item_keys for item in review.deviations):
            Mitigation.objects.filter(pk=closed.pk).update(review=review)
            done.update(closed.item_keys)
        else:
            _set_status(closed, Status.WITHDRAWN)
    items = [item for item in review.deviations if item.key not in done]
    mitigation = theirs.open().first()
    if not items:
        if mitigation:
            _set_status(mitigation, Status.WITHDRAWN)
        return

    mitigation = mitigation or Mitigation(center=review.center)
    is_new = mitigation.pk is None
    fit_to(mitigation, review, items)
    gains_owner = mitigation.is_serious and mitigation.owner_id is None
    if gains_owner:
        mitigation.owner = _first_owner(review)
    mitigation.save()
    if is_new:
        record("mitigation.opened", mitigation, by=None, severity=mitigation.severity)
    if gains_owner:
        _tell_owner(mitigation)
    if review.acknowledged_at and not mitigation.is_serious:
        mitigation.closed_on, mitigation.closed_by = review.center.today(), review.dispatcher
        _set_status(mitigation, Status.CLOSED, review.dispatcher)


def fit_to(mitigation: Mitigation, review: Review, items: Sequence[Item]) -> None:
    severity = worst(item.severity for item in items)
    if severity != mitigation.severity:
        mitigation.action, days = RESPONSES[severity]
        mitigation.due = review.center.today() + timedelta(days=days)
    if not mitigation.is_serious:
        mitigation.owner = None
    mitigation.review, mitigation.severity = review, severity
    mitigation.item_keys = [item.key for item in items]


def follow_recount(center: Center, **kwargs: object) -> None:
    valid = center.reviews.valid()
    for mitigation in center.mitigations.exclude(status=Status.WITHDRAWN).exclude(review__in=valid):
        _set_status(mitigation, Status.WITHDRAWN)
    for mitigation in center.mitigations.filter(status=Status.WITHDRAWN, review__in=valid):
        _set_status(mitigation, Status.CLOSED if mitigation.closed_on else Status.OPEN)


def follow_member(member: Member, **kwargs: object) -> None:
    """Pass on what an owner can no longer do, after leaving or changing shift or role."""
    for mitigation in member.mitigations_owned.open():
        if not (member.is_active and member.is_coach and mitigation.review.is_visible_to(member)):
            mitigation.owner = _first_owner(mitigation.review)
            mitigation.save(update_fields=["owner"])
            record("mitigation.assigned", mitigation, by=None, owner=mitigation.owner_id)
            _tell_owner(mitigation)


def possible_owners(review: Review) -> list[Member]:
    coaches = (
        review.center.members.active().with_any_role(*COACHES).exclude(pk=review.dispatcher_id)
    )
    return [
        each for each in coaches.by_name().prefetch_related("grants") if review.is_visible_to(each)
    ]


def may_handle(mitigation: Mitigation, member: Member) -> bool:
    """Its owner and the QA manager may, but nobody their own."""
    is_in_charge = member.is_manager or member.pk == mitigation.owner_id
    return is_in_charge and member.is_coach and member.pk != mitigation.review.dispatcher_id


@transaction.atomic
def assign(mitigation: Mitigation, *, action: Action, owner: Member, due: date, by: Member) -> None:
    _begin_change(mitigation, action, by)
    if owner not in possible_owners(mitigation.review):
        raise Refused(_("%s cannot see this review, or took the call.") % owner, field="owner")
    is_new_owner = owner != mitigation.owner
    mitigation.action, mitigation.owner, mitigation.due = action, owner, due
    mitigation.save()
    record("mitigation.assigned", mitigation, by=by, needs=action, owner=owner.pk, due=due)
    if is_new_owner and owner != by:
        _tell_owner(mitigation)


@transaction.atomic
def close(
    mitigation: Mitigation,
    *,
    action: Action,
    day: date,
    outcome: str,
    hours: Decimal | None = None,
    by: Member,
) -> None:
    """Retraining's hours go toward the dispatcher's continuing education."""
    _begin_change(mitigation, action, by)
    review = mitigation.review
    if seal_on(review.case.call_id, review.dispatcher):
        problem = _("%s is still scoring this call blind. Wait, or end that from the call's page.")
        raise Refused(problem % review.dispatcher)
    if not review.case.call.date <= day <= review.center.today():
        raise Refused(_("Give a day from that of the call up to today."), field="day")
    if not outcome.strip():
        raise Refused(_("Say what was done, and how it went."), field="outcome")
    if (action == Action.RETRAINING) != bool(hours):
        raise Refused(_("Give the hours for retraining, and none for coaching."), field="hours")
    mitigation.action, mitigation.outcome, mitigation.hours = action, outcome, hours
    mitigation.closed_on, mitigation.closed_by = day, by
    _set_status(mitigation, Status.CLOSED, by)
    if hours:
        add_credit(review.dispatcher, title=_("Retraining"), day=day, hours=hours, by=by)
    text = _("The follow-up on one of your calls is closed.")
    notify([review.dispatcher], text, mitigation.get_absolute_url())


def remind_of_overdue(center: Center) -> None:
    """The sweep's step: one reminder for each due day."""
    overdue = center.mitigations.open().filter(due__lt=center.today()).exclude(reminded_of=F("due"))
    for mitigation in overdue.select_related("owner", "review__dispatcher"):
        review, owner = mitigation.review, mitigation.owner
        if mitigation.is_serious:
            can_act = owner and owner.is_active and review.is_visible_to(owner)
            to_tell = [owner] if owner and can_act else list(center.managers())
            text, url = _("A mitigation is overdue."), mitigation.get_absolute_url()
        else:
            to_tell = [review.dispatcher]
            text, url = (
                _("A review is still waiting for you to read it."),
                review.get_absolute_url(),
            )
        with transaction.atomic():
            key = f"overdue:{mitigation.pk}:{mitigation.due}"
            notify((each for each in to_tell if review.is_visible_to(each)), text, url, key=key)
            Mitigation.objects.filter(pk=mitigation.pk).update(reminded_of=mitigation.due)


def _first_owner(review: Review) -> Member:
    """The supervisor of the call's shift, else the QA manager, else the reviewer."""
    center = review.center
    others = center.members.active().exclude(pk=review.dispatcher_id).order_by("pk")
    candidates = (
        *others.with_role(Role.SUPERVISOR).filter(shift=review.case.call.shift_id or 0),
        *others.filter(pk=center.designated_manager_id or 0),
    )
    return next(filter(review.is_visible_to, candidates), review.reviewer)


def _tell_owner(mitigation: Mitigation) -> None:
    text = _("You have a mitigation to carry out.")
    notify([mitigation.owner], text, mitigation.get_absolute_url())


def _begin_change(mitigation: Mitigation, action: Action, by: Member) -> None:
    require(by, mitigation.center, *COACHES)
    mitigation.review.case.lock()
    mitigation.refresh_from_db()
    if not (may_handle(mitigation, by) and mitigation.review.is_visible_to(by)):
        raise PermissionDenied
    if not mitigation.is_open:
        raise Refused(_("This mitigation is no longer open."))
    if action == Action.ACKNOWLEDGEMENT:
        raise Refused(_("Only the dispatcher can acknowledge a review."), field="action")


def _set_status(mitigation: Mitigation, status: Status, by: Member | None = None) -> None:
    mitigation.status = status
    mitigation.save()
    event = "reopened" if status == Status.OPEN else status
    record(f"mitigation.{event}", mitigation, by=by, needs=mitigation.action)

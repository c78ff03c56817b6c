"""Opening, assigning and closing mitigations (EMDPRS III.5.A and B)."""

from collections.abc import Sequence
from datetime import date, timedelta
from decimal import Decimal

from django.core.exceptions import PermissionDenied
from django.db import transaction
from django.db.models import F
from django.utils.formats import date_format
from django.utils.translation import gettext as _

from core.audit.services import record
from core.errors import Refused
from core.notices.services import notify
from core.people.access import COACHES, require
from core.people.models import Center, Member, Role
from qa.followup.models import Mitigation
from qa.followup.services import mitigation_news as news
from qa.reviews.blindness import seal_on
from qa.reviews.models import Review
from qa.reviews.scoring import Item, Severity, worst
from qa.training.models import Credit
from qa.training.services.credentials import add_credit, change_credit, discard_credit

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
    # Those that count come before those that were cancelled, so nothing is covered twice.
    for closed in theirs.exclude(closed_on=None).order_by("status", "pk"):
        if _follow_closed(closed, review, done):
            done.update(closed.item_keys)
    items = [item for item in review.deviations if item.key not in done]
    # There are two only if one was reopened after an amendment had opened the other.
    *earlier, latest = list(theirs.open().order_by("pk")) or [Mitigation(center=review.center)]
    for mitigation in earlier:
        own = [item for item in items if item.key in mitigation.item_keys]
        items = [item for item in items if item not in own]
        _follow_open(mitigation, review, own)
    _follow_open(latest, review, items)


def _follow_closed(mitigation: Mitigation, review: Review, covered: set[str]) -> bool:
    """Whether any of its deviations stands. One that had fallen may stand again."""
    before = {item.key for item in mitigation.items}
    standing = {item.key for item in review.deviations if item.key in mitigation.item_keys}
    if mitigation.status == Status.WITHDRAWN:
        if review.acknowledged_at or not (mitigation.is_serious and standing - covered):
            return False
        mitigation.review = review
        _revive(mitigation)
    elif standing:
        mitigation.review = review
        mitigation.save(update_fields=["review"])
        if standing < before:
            text = _("Some deviations behind a mitigation that you carried out no longer stand.")
            news.tell(news.handlers(mitigation), text, mitigation)
    else:
        _cancel(mitigation)
    return bool(standing)


def _follow_open(mitigation: Mitigation, review: Review, items: Sequence[Item]) -> None:
    is_new = mitigation.pk is None
    if not items:
        if not is_new:
            _cancel(mitigation)
        return
    owner, action, keys = mitigation.owner, mitigation.action, mitigation.item_keys
    fit_to(mitigation, review, items)
    gains_owner = mitigation.is_serious and mitigation.owner_id is None
    if gains_owner:
        mitigation.owner = _first_owner(review)
    mitigation.save()
    if is_new:
        record("mitigation.opened", mitigation, by=None, severity=mitigation.severity)
    elif (action, keys) != (mitigation.action, mitigation.item_keys):
        record("mitigation.changed", mitigation, by=None, was=action, needs=mitigation.action)
        news.tell([owner], news.change_text(mitigation, action), mitigation)
    if gains_owner:
        _tell_owner(mitigation)
    if review.acknowledged_at and not mitigation.is_serious:
        mitigation.closed_on, mitigation.closed_by = review.center.today(), review.dispatcher
        _set_status(mitigation, Status.CLOSED, review.dispatcher)


def fit_to(mitigation: Mitigation, review: Review, items: Sequence[Item]) -> None:
    severity = worst(item.severity for item in items)
    if severity != mitigation.severity:
        mitigation.action = RESPONSES[severity][0]
        mitigation.due = _due_from_now(mitigation, severity)
    if not mitigation.is_serious:
        mitigation.owner = None
    mitigation.review, mitigation.severity = review, severity
    mitigation.item_keys = [item.key for item in items]


def follow_recount(center: Center, **kwargs: object) -> None:
    valid = center.reviews.valid()
    for mitigation in center.mitigations.exclude(status=Status.WITHDRAWN).exclude(review__in=valid):
        _cancel(mitigation)
    for mitigation in center.mitigations.filter(status=Status.WITHDRAWN, review__in=valid):
        if mitigation.items:
            _revive(mitigation)


def follow_member(member: Member, **kwargs: object) -> None:
    """Pass on what an owner can no longer do, after leaving or changing shift or role."""
    for mitigation in member.mitigations_owned.open():
        if not _can_carry_out(mitigation, member):
            _pass_on(mitigation)


def follow_credit(credit: Credit, **kwargs: object) -> None:
    for mitigation in Mitigation.objects.filter(credit=credit):
        mitigation.hours = None if credit.is_withdrawn else credit.hours
        mitigation.save(update_fields=["hours"])


def describe_credit(credit: Credit, **kwargs: object) -> list[str]:
    text = _("They also leave the mitigation that earned them, which stays closed.")
    return [text] if Mitigation.objects.filter(credit=credit).exists() else []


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
    if due < mitigation.opened_on:
        problem = _("It was opened on %s, so it cannot be due before then.")
        raise Refused(problem % date_format(mitigation.opened_on), field="due")
    earlier_owner, earlier_action, earlier_due = mitigation.owner, mitigation.action, mitigation.due
    mitigation.action, mitigation.owner, mitigation.due = action, owner, due
    mitigation.save()
    record("mitigation.assigned", mitigation, by=by, needs=action, owner=owner.pk, due=due)
    if owner != earlier_owner:
        _tell_owner(mitigation, but=by)
        text = _("A mitigation of yours has been given to someone else.")
        news.tell([earlier_owner], text, mitigation, but=by)
    elif action != earlier_action:
        news.tell([owner], news.change_text(mitigation, earlier_action), mitigation, but=by)
    elif due != earlier_due:
        news.tell([owner], _("A mitigation of yours has a new due day."), mitigation, but=by)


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
    mitigation.action_asked = mitigation.action
    _set_outcome(mitigation, action, day, outcome, hours, by)
    mitigation.closed_by = by
    _set_status(mitigation, Status.CLOSED, by)
    text = _("The follow-up on one of your calls is closed.")
    notify([review.dispatcher], text, mitigation.get_absolute_url())
    news.tell([mitigation.owner], _("%s has closed a mitigation of yours.") % by, mitigation, by)


@transaction.atomic
def correct(
    mitigation: Mitigation,
    *,
    action: Action,
    day: date,
    outcome: str,
    hours: Decimal | None = None,
    by: Member,
) -> None:
    """Change what was recorded at closing. The dispatcher's hours follow."""
    _begin_correction(mitigation, by)
    _check_action(action)
    was = _closing(mitigation)
    _set_outcome(mitigation, action, day, outcome, hours, by)
    mitigation.save()
    record("mitigation.corrected", mitigation, by=by, was=was, now=_closing(mitigation))
    text = _("The record of a closed mitigation has been corrected.")
    news.tell([*news.handlers(mitigation), *_dispatcher_of(mitigation)], text, mitigation, by)


@transaction.atomic
def reopen(mitigation: Mitigation, reason: str, *, by: Member) -> None:
    """Take back a closing, with its hours. One that is no longer needed stays so."""
    _begin_correction(mitigation, by)
    if not reason.strip():
        raise Refused(_("Say why it should not have been closed."), field="reason")
    record("mitigation.closing_undone", mitigation, by=by, was=_closing(mitigation), reason=reason)
    to_tell = [*news.handlers(mitigation), *_dispatcher_of(mitigation)]
    _set_hours(mitigation, None, by)
    mitigation.action = mitigation.action_asked or RESPONSES[Severity(mitigation.severity)][0]
    mitigation.closed_on, mitigation.closed_by, mitigation.outcome = None, None, ""
    mitigation.reminded_of = None
    if mitigation.status == Status.WITHDRAWN:
        mitigation.save()
        text = _("A mitigation was closed by mistake. It is no longer needed.")
    else:
        _set_status(mitigation, Status.OPEN, by)
        _keep_an_owner(mitigation)
        _follow_open(mitigation, mitigation.review, mitigation.items)
        text = _("A mitigation was closed by mistake, and is open again.")
    news.tell(to_tell, text, mitigation, by)


def remind_of_overdue(center: Center) -> None:
    """The sweep's step: one reminder for each due day, and any news that was held back."""
    news.release_held(center)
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


def _can_carry_out(mitigation: Mitigation, member: Member | None) -> bool:
    return bool(
        member and member.is_active and member.is_coach and mitigation.review.is_visible_to(member)
    )


def _keep_an_owner(mitigation: Mitigation) -> bool:
    """Its owner may have moved on while it was not open. Returns whether it was passed on."""
    if is_passed_on := mitigation.is_serious and not _can_carry_out(mitigation, mitigation.owner):
        _pass_on(mitigation)
    return is_passed_on


def _pass_on(mitigation: Mitigation) -> None:
    mitigation.owner = _first_owner(mitigation.review)
    mitigation.save(update_fields=["owner"])
    record("mitigation.assigned", mitigation, by=None, owner=mitigation.owner_id)
    _tell_owner(mitigation)


def _tell_owner(mitigation: Mitigation, but: Member | None = None) -> None:
    news.tell([mitigation.owner], _("You have a mitigation to carry out."), mitigation, but)


def _dispatcher_of(mitigation: Mitigation) -> list[Member]:
    """Nobody, if the call has turned out to be someone else's."""
    review = mitigation.review
    return [review.dispatcher] if review.case.call.dispatcher_id == review.dispatcher_id else []


def _due_from_now(mitigation: Mitigation, severity: Severity) -> date:
    start = max(mitigation.center.today(), mitigation.opened_on)
    return start + timedelta(days=RESPONSES[severity][1])


def _cancel(mitigation: Mitigation) -> None:
    """Hours that were earned stay: the retraining took place."""
    _set_status(mitigation, Status.WITHDRAWN)
    news.tell_cancelled(mitigation)


def _revive(mitigation: Mitigation) -> None:
    if not mitigation.closed_on and mitigation.due < mitigation.center.today():
        mitigation.due = _due_from_now(mitigation, Severity(mitigation.severity))
    _set_status(mitigation, Status.CLOSED if mitigation.closed_on else Status.OPEN)
    if not (mitigation.is_open and _keep_an_owner(mitigation)):
        news.tell_revived(mitigation)


def _lock(mitigation: Mitigation, by: Member) -> None:
    require(by, mitigation.center, *COACHES)
    mitigation.review.case.lock()
    mitigation.refresh_from_db()
    if not (may_handle(mitigation, by) and mitigation.review.is_visible_to(by)):
        raise PermissionDenied


def _begin_change(mitigation: Mitigation, action: Action, by: Member) -> None:
    _lock(mitigation, by)
    if not mitigation.is_open:
        raise Refused(_("This mitigation is no longer open."))
    _check_action(action)


def _begin_correction(mitigation: Mitigation, by: Member) -> None:
    mitigation.center.lock()  # as withdrawing its hours does
    _lock(mitigation, by)
    if not mitigation.has_outcome:
        raise Refused(_("No coaching or retraining is recorded on this mitigation."))


def _check_action(action: Action) -> None:
    if action == Action.ACKNOWLEDGEMENT:
        raise Refused(_("Only the dispatcher can acknowledge a review."), field="action")


def _set_outcome(
    mitigation: Mitigation,
    action: Action,
    day: date,
    outcome: str,
    hours: Decimal | None,
    by: Member,
) -> None:
    if not mitigation.review.case.call.date <= day <= mitigation.center.today():
        raise Refused(_("Give a day from that of the call up to today."), field="day")
    if not outcome.strip():
        raise Refused(_("Say what was done, and how it went."), field="outcome")
    is_retraining = action == Action.RETRAINING
    # Correcting its other details must not force back the hours that a manager withdrew.
    stays_without = bool(mitigation.closed_on) and mitigation.action == action
    stays_without &= is_retraining and not (hours or mitigation.hours)
    if is_retraining != bool(hours) and not stays_without:
        raise Refused(_("Give the hours for retraining, and none for coaching."), field="hours")
    mitigation.action, mitigation.outcome, mitigation.closed_on = action, outcome, day
    if not stays_without:
        _set_hours(mitigation, hours, by)
    elif credit := mitigation.credit:
        change_credit(credit, day=day, hours=credit.hours, by=by)


def _set_hours(mitigation: Mitigation, hours: Decimal | None, by: Member) -> None:
    credit, day = mitigation.credit, mitigation.closed_on
    if credit and (credit.is_withdrawn or not hours):
        mitigation.credit = None
        mitigation.save(update_fields=["credit"])
        discard_credit(credit, by=by)
    mitigation.hours = hours
    if hours and day and mitigation.credit:
        change_credit(mitigation.credit, day=day, hours=hours, by=by)
    elif hours and day:
        dispatcher = mitigation.review.dispatcher
        mitigation.credit = add_credit(
            dispatcher, title=_("Retraining"), day=day, hours=hours, by=by
        )


def _closing(mitigation: Mitigation) -> dict[str, object]:
    """For the audit log."""
    names = ("action", "closed_on", "hours", "outcome")
    return {name: getattr(mitigation, name) for name in names}


def _set_status(mitigation: Mitigation, status: Status, by: Member | None = None) -> None:
    mitigation.status = status
    mitigation.save()
    event = "reopened" if status == Status.OPEN else status
    record(f"mitigation.{event}", mitigation, by=by, needs=mitigation.action)

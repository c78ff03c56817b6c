"""The loop between an EMS service and the center."""

from datetime import date

from django.core.exceptions import PermissionDenied
from django.db import transaction
from django.db.models import QuerySet
from django.utils.translation import gettext as _

from core.audit.services import record
from core.errors import Refused
from core.notices.services import mark_read, notify
from core.people.access import WHOLE_CENTER, require
from core.people.models import Center, Member, Role
from dispatch.calls.models import Call
from qa.ems.models import Feedback
from qa.ems.naming import spelled_as_known
from qa.reviews.models import Review
from qa.sampling.models import Pick
from qa.sampling.services.focused import request_review
from qa.sampling.services.taking_back import effects_of_taking_back, take_back

Status = Feedback.Status
BOTH_SIDES = (*WHOLE_CENTER, Role.EMS_LIAISON)


def statuses_open_to(member: Member) -> list[Status]:
    if member.sees_whole_center:
        return [Status.IN_PROGRESS, Status.ANSWERED, Status.CLOSED]
    return [Status.RECEIVED, Status.CLOSED]


@transaction.atomic
def file_feedback(
    center: Center,
    *,
    kind: Feedback.Kind,
    call_day: date,
    call_reference: str,
    text: str,
    service: str = "",
    by: Member,
) -> Feedback:
    """The center can enter a report that came by phone, and names the `service` then."""
    require(by, center, *BOTH_SIDES)
    center.lock()
    _check_day(center, call_day)
    feedback = center.ems_feedback.create(
        service=spelled_as_known(center, service if by.sees_whole_center else by.ems_service),
        kind=kind,
        call_day=call_day,
        call_reference=call_reference,
        call=center.calls.numbered(call_reference, call_day.year),
        text=text,
        filed_by=by,
    )
    record("ems_feedback.filed", feedback, by=by, kind=kind)
    _tell_both_sides(feedback, _("There is new EMS feedback."), by)
    return feedback


@transaction.atomic
def update(feedback: Feedback, *, status: Status, text: str = "", by: Member) -> None:
    _begin_answer(feedback, by, *BOTH_SIDES)
    if status not in statuses_open_to(by):
        raise PermissionDenied
    is_accepted = status == Status.CLOSED and (
        feedback.status == Status.ANSWERED or not by.sees_whole_center
    )
    is_taken_up = status == Status.IN_PROGRESS != feedback.status
    if not text.strip() and not (is_accepted or is_taken_up):
        raise Refused(_("Write a message for the other side."), field="text")
    feedback.updates.create(author=by, text=text, status=status)
    feedback.status = status
    feedback.save(update_fields=["status"])
    record("ems_feedback.updated", feedback, by=by, status=status)
    _tell_both_sides(feedback, _("There is an update on EMS feedback."), by)


@transaction.atomic
def correct_report(
    feedback: Feedback,
    *,
    service: str,
    kind: Feedback.Kind,
    call_day: date,
    call_reference: str,
    by: Member,
) -> None:
    """A linked call stays linked. Whoever filed the report can go on reading it."""
    _begin_change(feedback, by, *WHOLE_CENTER)
    center, readers = feedback.center, liaisons_of(feedback)
    _check_day(center, call_day)
    now = {
        "service": spelled_as_known(center, service),
        "kind": kind,
        "call_day": call_day,
        "call_reference": call_reference,
    }
    changed = [name for name, value in now.items() if getattr(feedback, name) != value]
    if not changed:
        return
    was = feedback.service
    for name, value in now.items():
        setattr(feedback, name, value)
    if feedback.call is None and {"call_day", "call_reference"} & set(changed):
        feedback.call = center.calls.numbered(call_reference, call_day.year)
    feedback.save()
    record("ems_feedback.corrected", feedback, by=by, changed=changed, service_was=was)
    for liaison in set(readers) - set(liaisons_of(feedback)):
        mark_read(liaison.notices.filter(url=feedback.get_absolute_url()))
    _tell_both_sides(feedback, _("The details of an EMS report have been corrected."), by)


@transaction.atomic
def link_call(feedback: Feedback, call: Call | None, *, by: Member) -> None:
    """None unlinks it. Whoever took the linked call may do this too, but the others are told."""
    _begin_change(feedback, by, *WHOLE_CENTER)
    if call == feedback.call:
        return
    was, was_own = feedback.call_id, is_own_call(feedback, by)
    # After an undone import, the case has followed its call to a new row.
    is_same_case = call and feedback.case and feedback.case.call_id == call.pk
    if feedback.case and not is_same_case:
        _take_back_review(feedback, by)
    feedback.call = call
    feedback.save(update_fields=["call"])
    action = "ems_feedback.linked" if call else "ems_feedback.unlinked"
    record(action, feedback, by=by, call=feedback.call_id, was=was, was_own=was_own)
    if was_own:
        text = _("%s has taken an EMS report off a call of their own.") % by
        notify(_center_side(feedback), text, feedback.get_absolute_url(), but=by)


@transaction.atomic
def review_call(feedback: Feedback, reason: str, *, by: Member) -> None:
    """The service learns that the call is being reviewed, and never the result."""
    _begin_answer(feedback, by, *WHOLE_CENTER)
    if feedback.call is None:
        raise Refused(_("Say which call this is about first."))
    if feedback.has_review:
        raise Refused(_("The call has already been picked for review."))
    given_up = own_picks(feedback)
    feedback.case = request_review(feedback.call, reason, origin=Pick.Origin.EMS, by=by)
    feedback.pick = feedback.case.picks.latest("pk")
    feedback.save(update_fields=["case", "pick"])
    take_back(given_up, by=by)
    text = _("The center has picked this call for review.")
    update(feedback, status=Status.IN_PROGRESS, text=text, by=by)


@transaction.atomic
def cancel_review(feedback: Feedback, *, by: Member) -> None:
    _begin_answer(feedback, by, *WHOLE_CENTER)
    if feedback.case_id is None:
        raise Refused(_("This report asks for no review."))
    _take_back_review(feedback, by)
    record("ems_feedback.review_taken_back", feedback, by=by)
    _tell_both_sides(feedback, _("There is an update on EMS feedback."), by)


def effects_on_review(feedback: Feedback) -> list[str]:
    return effects_of_taking_back(own_picks(feedback))


def prompt_answer(review: Review, **kwargs: object) -> None:
    waiting = Feedback.objects.awaiting_the_center().filter(case=review.case_id)
    # Acknowledging a review from before the request is not the review that was asked for.
    for feedback in waiting.exclude(pick__picked_at__gt=review.submitted_at):
        text = _("The call in an EMS report has been reviewed. The service awaits an answer.")
        key = f"ems-reviewed:{feedback.pk}:{review.case_id}"
        notify(_center_side(feedback), text, feedback.get_absolute_url(), key=key)


def is_own_call(feedback: Feedback, member: Member) -> bool:
    return feedback.call is not None and feedback.call.dispatcher_id == member.pk


def liaisons_of(feedback: Feedback) -> list[Member]:
    """Those who may read it."""
    report = Feedback.with_withdrawn.filter(pk=feedback.pk)
    liaisons = feedback.center.members.active().with_role(Role.EMS_LIAISON)
    return [each for each in liaisons if report.visible_to(each).exists()]


def both_sides_of(feedback: Feedback) -> list[Member]:
    return [*liaisons_of(feedback), *_center_side(feedback)]


def own_picks(feedback: Feedback) -> QuerySet[Pick]:
    """Two stored reports may share one, if they gave the same reason."""
    others = Feedback.objects.filter(pick=feedback.pick_id).exclude(pk=feedback.pk)
    picks = Pick.with_withdrawn.filter(pk=feedback.pick_id or 0)
    return picks.none() if others.exists() else picks


def _take_back_review(feedback: Feedback, by: Member) -> None:
    take_back(own_picks(feedback), by=by)
    feedback.case = feedback.pick = None
    feedback.save(update_fields=["case", "pick"])
    text = _("The center has taken back its request for a review.")
    feedback.updates.create(author=by, text=text, status=feedback.status)


def _check_day(center: Center, call_day: date) -> None:
    if call_day > center.today():
        raise Refused(_("That day has not come yet."), field="call_day")


def _begin_change(feedback: Feedback, by: Member, *roles: Role) -> None:
    require(by, feedback.center, *roles)
    feedback.center.lock()
    feedback.refresh_from_db()
    if not Feedback.with_withdrawn.visible_to(by).filter(pk=feedback.pk).exists():
        raise PermissionDenied
    if feedback.is_withdrawn:
        raise Refused(_("This report has been withdrawn."))


def _begin_answer(feedback: Feedback, by: Member, *roles: Role) -> None:
    _begin_change(feedback, by, *roles)
    if is_own_call(feedback, by):
        raise Refused(_("You took this call, so the medical director or another manager answers."))


def _tell_both_sides(feedback: Feedback, text: str, by: Member) -> None:
    notify(both_sides_of(feedback), text, feedback.get_absolute_url(), but=by)


def _center_side(feedback: Feedback) -> list[Member]:
    return list(feedback.center.members.active().with_any_role(*WHOLE_CENTER))

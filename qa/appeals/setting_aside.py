"""The way back from a decision made by a slip. It stays on record, and the appeal opens again."""

from dataclasses import asdict

from django.core.exceptions import PermissionDenied
from django.db import transaction
from django.utils import timezone
from django.utils.translation import gettext as _

from core.audit.services import record
from core.errors import Refused
from core.notices.services import notify
from core.people.models import Member
from dispatch.calls.services import move_call
from qa.appeals.models import Appeal
from qa.appeals.services import deciders, tell_deciders
from qa.reviews.counting import as_text, why_not_counting
from qa.reviews.entries import Entries
from qa.reviews.models import Review
from qa.reviews.scoring import LOCAL_POLICY, VARIABLES
from qa.reviews.services import reviewing
from qa.sampling.models import Case

_COPIED = (
    *("center", "case", "standard", "reviewer", "dispatcher", "reviewed_on", "score", "level"),
    *(*VARIABLES, LOCAL_POLICY, "acknowledged_at", "dispatcher_comment"),
)


def may_set_aside(appeal: Appeal, member: Member) -> bool:
    """Its decider, or a manager or director who could have decided it."""
    if not (member.is_active and member.is_coach):
        return False
    if not Appeal.objects.visible_to(member).filter(pk=appeal.pk).exists():
        return False
    return member == appeal.decided_by or (member.sees_whole_center and member in deciders(appeal))


def why_not(appeal: Appeal) -> str | None:
    if not appeal.is_decided:
        return _("This appeal has no decision to set aside.")
    review = Review.with_withdrawn.get(pk=appeal.new_review_id or appeal.review_id)
    if not review.is_current:
        return _("The call has a later review, so this decision can no longer be set aside.")
    causes = why_not_counting(review)
    if _has_moved_the_call(appeal):
        causes = [cause for cause in causes if cause.key != "other_dispatcher"]
    if causes:
        return _("The review no longer counts. %s") % as_text(causes)
    if review.appeals.open().exists():
        return _("Another appeal of this review is waiting. That has to be decided first.")
    return None


def effects(appeal: Appeal) -> list[str]:
    sentences = []
    if _has_moved_the_call(appeal):
        text = _("The call goes back to %s, and its review counts again.")
        sentences.append(text % appeal.review.dispatcher)
        sentences.append(_("Any draft of a new review is discarded."))
    elif appeal.new_review_id:
        sentences.append(_("The review goes back to what it was before the decision."))
    told = _("The appeal then waits for a new decision. The dispatcher and the reviewer are told.")
    return [*sentences, told]


def reopened_as(appeal: Appeal, viewer: Member) -> Appeal | None:
    if appeal.status != Appeal.Status.SET_ASIDE:
        return None
    copies = Appeal.objects.visible_to(viewer).filter(
        review__case=appeal.review.case_id, filed_at=appeal.filed_at, pk__gt=appeal.pk
    )
    return copies.order_by("pk").first()


@transaction.atomic
def set_aside(appeal: Appeal, reason: str, *, by: Member) -> Appeal:
    """Returns the open copy of the appeal."""
    case = appeal.review.case
    case.lock()
    appeal.refresh_from_db()
    if not may_set_aside(appeal, by):
        raise PermissionDenied
    if problem := why_not(appeal):
        raise Refused(problem)
    if not reason.strip():
        raise Refused(_("Say what was wrong with the decision."), field="reason")

    review = appeal.review
    if _has_moved_the_call(appeal):
        Case.objects.filter(pk=case.pk).update(was_reviewed=True, reviewer=review.reviewer)
        case.drafts.all().delete()  # they were written for the wrong dispatcher
        move_call(review.case.call, review.dispatcher, by=by)
        reviewing.prompt_amendment(case)
    elif appeal.new_review_id:
        review = _copy_of(review, reason, by)
        reviewing.add_version(review, by=by)
    record("appeal.set_aside", appeal, by=by, was=appeal.status)
    appeal.status, appeal.why_set_aside = Appeal.Status.SET_ASIDE, reason.strip()
    appeal.set_aside_by, appeal.set_aside_at = by, timezone.now()
    appeal.save()

    again = review.appeals.create(
        center=appeal.center,
        is_not_my_call=appeal.is_not_my_call,
        statement=appeal.statement,
        arguments=appeal.arguments,
        filed_at=appeal.filed_at,
    )
    text = _("The decision on an appeal has been set aside. It will be decided again.")
    notify([review.dispatcher, review.reviewer], text, appeal.get_absolute_url())
    tell_deciders(again, but=by)
    return again


def _has_moved_the_call(appeal: Appeal) -> bool:
    return appeal.is_not_my_call and appeal.status == Appeal.Status.UPHELD


def _copy_of(old: Review, reason: str, by: Member) -> Review:
    new = Review(**{name: getattr(old, name) for name in _COPIED}, **asdict(Entries.of(old)))
    new.decided_by = by
    new.amendment_reason = _("The decision on appeal was set aside: %s") % reason.strip()
    return new

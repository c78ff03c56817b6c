"""Scoring a call without sight of anyone else's result: self-reviews and calibration."""

from django.core.exceptions import PermissionDenied
from django.db import transaction
from django.db.models import F
from django.utils import timezone
from django.utils.translation import gettext as _

from core.audit.services import record
from core.errors import Refused, StaleEdit
from core.notices.services import notify
from core.people.access import CENTER_STAFF, COACHES, require
from core.people.models import Center, Member, Role
from dispatch.calls.models import REMOVED, Call
from dispatch.calls.services import hold_for_qa
from qa.reviews.entries import Basis, Entries, complete_result, with_moments_checked
from qa.reviews.models import BlindReview, Review, Standard
from qa.reviews.services.standards import standard_for_call
from qa.reviews.signals import blind_review_ended

Kind = BlindReview.Kind
Status = BlindReview.Status


@transaction.atomic
def begin_self_review(call: Call, *, by: Member) -> BlindReview:
    """A dispatcher picks a call of their own, or a coach asks them to score it."""
    is_own = call.dispatcher_id == by.pk
    require(by, call.center, *([Role.DISPATCHER] if is_own else COACHES))
    call.center.lock()
    dispatcher = call.dispatcher
    if not (dispatcher and dispatcher.is_active and dispatcher.has_role(Role.DISPATCHER)):
        raise Refused(_("This call has no dispatcher who could score it in Sextant."))
    earlier = call.blind_reviews.filter(kind=Kind.SELF, author=dispatcher)
    if begun := earlier.exclude(status=Status.DECLINED).first():
        if is_own:
            return begun
        raise Refused(_("%s already has a self-review of this call.") % dispatcher)

    if not is_own:
        _check_unread(call, dispatcher)

    blind = open_blind_review(call, dispatcher, Kind.SELF, standard_to_share(call), by=by)
    record("self_review.begun" if is_own else "self_review.asked", blind, by=by)
    text = _("%s asks you to score one of your own calls.") % by
    notify([dispatcher], text, blind.get_absolute_url(), but=by)
    return blind


def standard_to_share(call: Call) -> Standard:
    """The one that the call's review used, so that the answers can be compared."""
    review = Review.objects.current().filter(case__call=call, standard__is_imported=False).first()
    return review.standard if review else standard_for_call(call)


def open_blind_review(
    call: Call, author: Member, kind: Kind, standard: Standard, *, by: Member
) -> BlindReview:
    hold_for_qa(call)
    could_have_seen = _may_see_a_review(call, author)
    could_have_seen |= author.is_on_qa_team and call.blind_reviews.submitted().exists()
    return call.blind_reviews.create(
        center=call.center,
        kind=kind,
        author=author,
        standard=standard,
        asked_by=None if by == author else by,
        began_blind=not could_have_seen,
    )


@transaction.atomic
def save_draft(blind: BlindReview, entries: Entries, basis: Basis, *, by: Member) -> BlindReview:
    _begin_edit(blind, by)
    if basis.has_missed(blind.editor, blind.revision):
        raise StaleEdit(_("Your draft was changed in another window."))
    entries.put_in(blind)
    blind.editor, blind.revision = basis.editor, blind.revision + 1
    blind.save()
    return blind


@transaction.atomic
def submit(blind: BlindReview, *, by: Member) -> None:
    """Submit the draft as it was last saved. It cannot be changed once the others are in sight."""
    _begin_edit(blind, by)
    if complete_result(blind.standard.rubric, Entries.of(blind)).score is None:
        raise Refused(_("Nothing applies to this call. If it cannot be scored, decline it."))
    with_moments_checked(Entries.of(blind)).put_in(blind)
    _end(blind, Status.SUBMITTED, by)


@transaction.atomic
def decline(blind: BlindReview, *, by: Member) -> None:
    """Its author may, and so may a coach who does not want to wait. No answer of it is shown."""
    require(by, blind.center, *(CENTER_STAFF if by.pk == blind.author_id else COACHES))
    blind.lock()
    if blind.is_open:
        _end(blind, Status.DECLINED, by)


def why_not_resumable(blind: BlindReview) -> str | None:
    call, author, is_self = blind.call, blind.author, blind.kind == Kind.SELF
    if blind.status != Status.DECLINED:
        return _("Only a score that was declined can be reopened.")
    if call.is_removed:
        return _("This call was removed when its import was undone.")
    if not (author.is_active and author.has_role(Role.DISPATCHER if is_self else Role.REVIEWER)):
        return _("%s can no longer score calls here.") % author
    if is_self != (call.dispatcher_id == author.pk):
        return _("The call's dispatcher has been corrected since.")
    others = call.blind_reviews.filter(author=author)
    if others.open().exists() or (is_self and others.self_reviews().submitted().exists()):
        return _("%s has begun another score of this call.") % author
    return None


@transaction.atomic
def resume(blind: BlindReview, *, by: Member) -> None:
    """Undo a declining, with what had been entered. A calibration's own services come first."""
    is_own = by.pk == blind.author_id
    require(by, blind.center, *(CENTER_STAFF if is_own else COACHES))
    blind.center.lock()
    blind.lock()
    if problem := why_not_resumable(blind):
        raise Refused(problem)
    if blind.kind == Kind.SELF and not is_own:
        _check_unread(blind.call, blind.author)
        text = _("%s asks you to score one of your own calls.") % by
        notify([blind.author], text, blind.get_absolute_url())
    # Nothing was sealed in the meantime.
    blind.began_blind &= not _may_see_a_review(blind.call, blind.author) and not any(
        each.is_readable_by(blind.author)
        for each in blind.call.blind_reviews.visible_to(blind.author).submitted()
    )
    blind.status, blind.ended_at = Status.OPEN, None
    blind.save()
    record(f"{blind.kind}.resumed", blind, by=by)


def end_misdirected(center: Center, **kwargs: object) -> None:
    """Once a call's dispatcher is corrected, the wrong person may be scoring it. Or it is gone."""
    waiting = center.blind_reviews.open()
    is_own = {"author": F("call__dispatcher")}
    for blind in (
        *waiting.filter(kind=Kind.SELF).exclude(pk__in=waiting.filter(**is_own)),
        *waiting.filter(kind=Kind.CALIBRATION, **is_own),
    ):
        _end(blind, Status.DECLINED, None)
    for blind in waiting.filter(call__exclusion=REMOVED):
        _end(blind, Status.DECLINED, None)


def _may_see_a_review(call: Call, member: Member) -> bool:
    is_imported = call.past_reviews.exists()
    return is_imported or Review.objects.visible_to(member).filter(case__call=call).exists()


def _check_unread(call: Call, dispatcher: Member) -> None:
    theirs = Review.objects.filter(case__call=call, dispatcher=dispatcher)
    if theirs.exclude(acknowledged_at=None).exists():
        raise Refused(_("%s has read this call's review, so cannot score it blind.") % dispatcher)


def _begin_edit(blind: BlindReview, by: Member) -> None:
    require(by, blind.center, *CENTER_STAFF)
    if by.pk != blind.author_id:
        raise PermissionDenied
    blind.lock()
    if not blind.is_open:
        raise Refused(_("This has been submitted or declined, and cannot be changed."))


def _end(blind: BlindReview, status: Status, by: Member | None) -> None:
    blind.status, blind.ended_at = status, timezone.now()
    blind.save()
    is_left_out = status == Status.DECLINED and by != blind.author
    verb = "ended_unfinished" if is_left_out else status
    record(f"{blind.kind}.{verb}", blind, by=by, member=blind.author_id)
    blind_review_ended(blind_review=blind)
    if blind.kind == Kind.SELF and by and by.pk == blind.author_id:
        text = (
            _("%s has scored their own call.")
            if status == Status.SUBMITTED
            else _("%s has declined to score their own call.")
        )
        notify([blind.asked_by], text % by, blind.get_absolute_url())

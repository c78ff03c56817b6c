"""Filing and deciding an appeal."""

from collections.abc import Collection, Mapping
from dataclasses import replace
from statistics import fmean

from django.core.exceptions import PermissionDenied
from django.db import transaction
from django.utils import timezone
from django.utils.translation import gettext as _

from core.audit.services import record
from core.errors import Refused
from core.notices.services import notify
from core.people.access import COACHES, WHOLE_CENTER, require
from core.people.models import Center, Member, Role
from dispatch.calls.models import Call
from dispatch.calls.services import move_call
from qa.appeals.models import Appeal, AppealQuerySet
from qa.reviews.counting import as_text, why_not_counting
from qa.reviews.entries import Entries
from qa.reviews.models import Review
from qa.reviews.scoring import VARIABLES, Answer, Item, Level, levels_from
from qa.reviews.services import reviewing
from qa.sampling.models import Case
from qa.sampling.services.assignment import certified_reviewers

Status = Appeal.Status


def appealable_items(review: Review) -> list[Item]:
    """Each deviation gets one decision."""
    decided = {key for appeal in _earlier(review).decided() for key in appeal.arguments}
    return [item for item in review.deviations if item.key not in decided]


def may_disown(review: Review) -> bool:
    return not _earlier(review).filter(is_not_my_call=True, status=Status.REJECTED).exists()


def why_not_appealable(review: Review) -> str | None:
    if not Review.objects.visible_to(review.dispatcher).valid().filter(pk=review.pk).exists():
        if causes := why_not_counting(Review.with_withdrawn.get(pk=review.pk)):
            return _("Only a review that counts can be appealed. %s") % as_text(causes)
        return _("Submit or decline your own score of this call first.")
    if _earlier(review).open().exists():
        return _("An appeal of this review is already waiting for a decision.")
    return None


def deciders(appeal: Appeal) -> list[Member]:
    """Never the dispatcher, nor anyone who reviewed the call.

    A supervisor of the call's shift steps in only where no other ED-Q can.
    """
    center, case = appeal.center, appeal.review.case
    others = center.members.active().exclude(pk__in=case.reviews.values("reviewer"))
    others = others.exclude(pk=appeal.review.dispatcher_id).by_name()
    second_opinions = others.filter(pk__in=certified_reviewers(center))
    if not second_opinions:
        second_opinions = others.with_role(Role.SUPERVISOR).filter(shift=case.call.shift_id or 0)
    return list(dict.fromkeys([*second_opinions, *others.with_any_role(*WHOLE_CENTER)]))


@transaction.atomic
def file_appeal(
    review: Review, *, arguments: Mapping[str, str], not_my_call: str = "", by: Member
) -> Appeal:
    """`arguments` maps items to why each is not a deviation. `not_my_call` says why it is not."""
    if by.pk != review.dispatcher_id or not by.is_active:
        raise PermissionDenied
    review.case.lock()
    if problem := why_not_appealable(review):
        raise Refused(problem)
    if not (arguments or not_my_call):
        raise Refused(_("Say what you disagree with, in at least one of the boxes."))
    if arguments and not_my_call:
        raise Refused(_("If this was not your call, leave the boxes for its items empty."))
    if set(arguments) - {item.key for item in appealable_items(review)}:
        raise Refused(_("Only a deviation can be appealed, and only once."))
    if not_my_call and not may_disown(review):
        raise Refused(_("It has already been decided whose call this is."))
    appeal = review.appeals.create(
        center=review.center,
        arguments=dict(arguments),
        is_not_my_call=bool(not_my_call),
        statement=not_my_call,
    )
    record("appeal.filed", appeal, by=by, items=sorted(arguments))
    tell_deciders(appeal, but=by)
    return appeal


def tell_deciders(appeal: Appeal, *, but: Member) -> None:
    to_tell = [each for each in deciders(appeal) if appeal.review.is_visible_to(each)]
    text = _("An appeal is waiting for a decision.")
    notify(to_tell or appeal.center.managers(), text, appeal.get_absolute_url(), but=but)


@transaction.atomic
def withdraw(appeal: Appeal, *, by: Member) -> None:
    if by.pk != appeal.review.dispatcher_id:
        raise PermissionDenied
    _lock_open(appeal)
    _end(appeal, Status.WITHDRAWN, by)


@transaction.atomic
def decide_items(
    appeal: Appeal,
    answers: Mapping[str, Answer],
    reason: str,
    *,
    official_level: str = "",
    by: Member,
) -> None:
    """`answers` has the answer that each appealed item should have.

    Sextant cannot work out an official IAED level. If an answer changes, the new version has
    `official_level`, or none.
    """
    _begin_decision(appeal, reason, by)
    if appeal.is_not_my_call or set(answers) != set(appeal.arguments):
        raise Refused(_("Decide each of the items that were appealed."))
    appeal.changes = {key: answer for key, answer in answers.items() if answer != Answer.DEVIATION}
    if not appeal.changes:
        return _announce(appeal, Status.REJECTED, by)

    old = appeal.review
    if official_level and official_level not in levels_from(old.official_level):
        problem = _("An appeal never lowers a result. The official IAED level was: %s.")
        raise Refused(problem % old.get_official_level_display(), field="official_level")
    entries = Entries.of(old)
    entries = replace(
        entries,
        answers=entries.answers | appeal.changes,
        notes={key: note for key, note in entries.notes.items() if key not in appeal.changes},
        amendment_reason=reason,
        official_level=official_level,
    )
    new = reviewing.build_review(old.case, old.standard, entries, old.reviewer)
    if old.standard.is_imported:
        _keep_imported_scores(old, new, appeal.changes)
    # A variable that no longer applies leaves the mean, which falls if it was above the others.
    new.score = max(new.score, old.score)
    new.reviewed_on, new.decided_by = old.reviewed_on, by
    reviewing.add_version(new, by=by)
    appeal.new_review = new
    _announce(appeal, Status.UPHELD if len(appeal.changes) == len(answers) else Status.PARTLY, by)


@transaction.atomic
def decide_whose_call(
    appeal: Appeal, dispatcher: Member | None, reason: str, *, by: Member
) -> None:
    """Anyone but the appellant upholds it, and reopens the case. None means that nobody knows."""
    _begin_decision(appeal, reason, by)
    if not appeal.is_not_my_call or (dispatcher and dispatcher.center_id != appeal.center_id):
        raise Refused(_("This appeal is not about whose call it was."))
    if dispatcher == appeal.review.dispatcher:
        return _announce(appeal, Status.REJECTED, by)
    _announce(appeal, Status.UPHELD, by)
    case = appeal.review.case
    move_call(case.call, dispatcher, by=by)
    if dispatcher is None:
        # It cannot be scored until someone is named, so it must be possible to replace it.
        Case.objects.filter(pk=case.pk).update(was_reviewed=False)
    reviewing.prompt_amendment(case)


def check_amendment(case: Case, entries: Entries, **kwargs: object) -> None:
    """A reviewer can neither get ahead of a decision nor undo one."""
    appeals = Appeal.objects.filter(
        review__in=case.reviews.filter(dispatcher=case.call.dispatcher_id or 0)
    )
    if appeals.open().exists():
        raise Refused(_("This review is under appeal. It can be amended after the decision."))
    for appeal in appeals.decided():
        for item in appeal.items:
            if item.key in appeal.changes and entries.answers.get(item.key) == Answer.DEVIATION:
                raise Refused(_("An appeal decided that “%s” is not a deviation.") % item.text)


def check_naming(call: Call, dispatcher: Member, by: Member, **kwargs: object) -> None:
    """Nor can they do so by saying who took the call."""
    appeals = Appeal.objects.filter(review__in=Review.objects.filter(case__call=call))
    if appeals.open().exists():
        raise Refused(_("This call's review is under appeal. That has to be decided first."))
    disowned = appeals.filter(
        review__dispatcher=dispatcher, is_not_my_call=True, status=Status.UPHELD
    )
    if disowned.exists() and (not by.is_manager or disowned.filter(review__reviewer=by).exists()):
        raise Refused(_("An appeal decided that this is not a call of %s.") % dispatcher)


def lapse_moot_appeals(center: Center, **kwargs: object) -> None:
    for appeal in center.appeals.open().exclude(review__in=center.reviews.valid()):
        _end(appeal, Status.LAPSED, None)
        text = _("Your appeal has lapsed, because its review no longer counts.")
        notify([appeal.review.dispatcher], text, appeal.get_absolute_url())
    lapsed = center.appeals.filter(status=Status.LAPSED)
    for appeal in lapsed.filter(center.reviews.valid().has("review")):
        if not appeal.review.appeals.filter(pk__gt=appeal.pk).exists():
            appeal.status, appeal.ended_at = Status.OPEN, None
            appeal.save(update_fields=["status", "ended_at"])
            record("appeal.reopened", appeal, by=None)
            text = _("Your appeal is open again, because its review counts again.")
            notify([appeal.review.dispatcher], text, appeal.get_absolute_url())


def _earlier(review: Review) -> AppealQuerySet:
    versions = Review.objects.filter(case=review.case_id, dispatcher=review.dispatcher_id)
    return Appeal.objects.filter(review__in=versions)


def _lock_open(appeal: Appeal) -> None:
    appeal.review.case.lock()
    appeal.refresh_from_db(fields=["status"])
    if not appeal.is_open:
        raise Refused(_("This appeal is no longer open."))


def _begin_decision(appeal: Appeal, reason: str, by: Member) -> None:
    require(by, appeal.center, *COACHES)
    if by not in deciders(appeal) or not appeal.review.is_visible_to(by):
        raise PermissionDenied
    _lock_open(appeal)
    if not reason.strip():
        raise Refused(_("Give the reason for your decision."), field="reason")
    appeal.decided_by, appeal.reason = by, reason


def _announce(appeal: Appeal, status: Status, by: Member) -> None:
    _end(appeal, status, by)
    url = appeal.get_absolute_url()
    notify([appeal.review.dispatcher], _("Your appeal has been decided."), url)
    text = _("An appeal of your review has been decided.")
    if appeal.has_cleared_official_level:
        text = _("An appeal of your review has been decided. It needs a new official IAED level.")
    notify([appeal.review.reviewer], text, url)


def _end(appeal: Appeal, status: Status, by: Member | None) -> None:
    appeal.status, appeal.ended_at = status, timezone.now()
    appeal.save()
    record(f"appeal.{status}", appeal, by=by, changes=appeal.changes)


def _keep_imported_scores(old: Review, new: Review, changed: Collection[str]) -> None:
    """Its items are whole variables, so scoring it anew would turn another tool's 88 into 0."""
    for name in set(VARIABLES) - set(changed):
        setattr(new, name, getattr(old, name))
    new.score = fmean(score for name in VARIABLES if (score := getattr(new, name)) is not None)
    new.level = old.level if new.deviations else Level.HIGH

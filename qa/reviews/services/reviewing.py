"""Drafting, submitting and acknowledging a review."""

from dataclasses import asdict

from django.core.exceptions import PermissionDenied
from django.db import transaction
from django.db.models import Max
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext as _

from core.audit.services import record
from core.errors import Refused, StaleEdit
from core.notices.services import notify
from core.people.access import require
from core.people.models import Center, Member, Role
from core.web.tags import month_name
from dispatch.triage.models import ConsoleCall
from qa.reviews.blindness import seal_on
from qa.reviews.counting import as_text, why_not_counting
from qa.reviews.entries import Basis, Entries, complete_result, with_listening_checked
from qa.reviews.models import Draft, Review, Standard
from qa.reviews.services import handover
from qa.reviews.services.standards import standard_for_call
from qa.reviews.signals import review_changed, reviews_recounted, submitting_review
from qa.sampling.models import Case
from qa.sampling.services.assignment import assign_open_cases, why_not_reviewer


def current_review(case: Case) -> Review | None:
    return case.reviews.current().first()


def standard_of(case: Case, reviewer: Member) -> Standard:
    """Work that has begun keeps its standard."""
    begun = case.drafts.filter(author=reviewer).first() or current_review(case)
    is_begun_here = begun and not begun.standard.is_imported
    return begun.standard if begun and is_begun_here else standard_for_call(case.call)


def why_not_editable(case: Case, member: Member) -> str | None:
    if case.status == Case.Status.REPLACED:
        return _("This case has been replaced.")
    if case.status == Case.Status.DROPPED:
        return _("This case has been dropped.")
    if case.status == Case.Status.VOID or case.call.is_removed:
        return " ".join([_("This case is void."), case.why_dropped]).strip()
    if ConsoleCall.objects.open().filter(call=case.call_id).exists():
        return _("This call is still open in the console.")
    if seal_on(case.call_id, member):
        return _("Submit or decline your blind score of this call first.")
    if problem := why_not_reviewer(member, case):
        return problem
    if case.status == Case.Status.OPEN and case.reviewer_id not in (member.pk, None):
        return _("This case is assigned to %s.") % case.reviewer
    return None


@transaction.atomic
def save_draft(case: Case, entries: Entries, basis: Basis, *, by: Member) -> Draft:
    draft = _begin_edit(case, basis, by) or Draft(
        case=case, author=by, standard=standard_of(case, by)
    )
    handover.address_drafts(case, basis)
    entries.put_in(draft)
    draft.editor = basis.editor
    draft.revision += 1
    draft.save()
    if case.status == Case.Status.OPEN and not case.is_pinned:
        case.reviewer, case.is_pinned = by, True
        case.save(update_fields=["reviewer", "is_pinned"])
    return draft


def discard_draft(case: Case, *, by: Member) -> None:
    case.drafts.filter(author=by).delete()


@transaction.atomic
def submit_review(case: Case, entries: Entries, basis: Basis, *, by: Member) -> Review:
    """Submit a case's review, or a new version of it."""
    _begin_edit(case, basis, by)
    handover.check_submission(case, basis)
    if case.status == Case.Status.REVIEWED and not entries.amendment_reason:
        raise Refused(_("Say why the review is being changed."), field="amendment_reason")
    review = build_review(case, standard_of(case, by), entries, by)
    with_listening_checked(entries, case.call).put_in(review)
    submitting_review(case=case, entries=entries)
    add_version(review, by=by)
    return review


def add_version(review: Review, *, by: Member | None) -> None:
    """Make a built review its case's current one. The caller holds the case's lock."""
    case = review.case
    case.reviews.update(is_current=False)
    review.version = case.reviews.aggregate(last=Max("version", default=0))["last"] + 1
    review.save()
    case.drafts.all().delete()  # an amendment has to start from this review
    case.status, case.reviewer, case.was_reviewed = Case.Status.REVIEWED, review.reviewer, True
    case.save(update_fields=["status", "reviewer", "was_reviewed"])
    action = "review.submitted" if review.version == 1 else "review.amended"
    record(action, review, by=by, level=review.level, version=review.version)
    text = _("A review of one of your calls is ready to read.")
    notify([review.dispatcher], text, review.get_absolute_url())
    if review.version > 1 or not case.is_focused:
        prompt_amendment(case)
    review_changed(review=review)


def prompt_amendment(case: Case) -> None:
    center, month = case.center, case.call.month
    if center.samples.filter(month=month, is_reported=True).exists():
        notify(
            center.managers(),
            _("A review has changed since the report for %s was signed. It may need an amendment.")
            % month_name(month),
            reverse("reports:month", args=[center.slug, month]),
            key=f"amend:{month}:{center.today()}",
        )


def build_review(case: Case, standard: Standard, entries: Entries, reviewer: Member) -> Review:
    """Check that the entries are complete, and score them."""
    if case.call.dispatcher_id is None:
        raise Refused(_("Name the dispatcher before you score the call."))
    result = complete_result(standard.rubric, entries)
    if result.score is None or result.level is None:
        raise Refused(_("Nothing applies to this call. If it is not an EMD call, replace it."))
    return Review(
        center=case.center,
        case=case,
        standard=standard,
        reviewer=reviewer,
        dispatcher_id=case.call.dispatcher_id,
        reviewed_on=case.center.today(),
        score=result.score,
        level=result.level,
        **result.variables,
        **asdict(entries),
    )


@transaction.atomic
def acknowledge(review: Review, comment: str = "", *, by: Member) -> None:
    """The dispatcher has read it (EMDPRS III.5.E). That is not the same as agreeing."""
    if by.pk != review.dispatcher_id:
        raise PermissionDenied
    review.case.lock()
    unread = Review.objects.unread_by(by).filter(pk=review.pk)
    if not unread.update(acknowledged_at=timezone.now(), dispatcher_comment=comment):
        _require_counting(review)
        raise Refused(_("This version is already acknowledged."))
    review.refresh_from_db(fields=["acknowledged_at", "dispatcher_comment"])
    record("review.acknowledged", review, by=by)
    if comment:
        text = _("%s has commented on your review.") % by
        notify([review.reviewer], text, review.get_absolute_url())
    review_changed(review=review)


@transaction.atomic
def change_comment(review: Review, comment: str, *, by: Member) -> None:
    """Reword, add or remove the comment that went with an acknowledgement."""
    if by.pk != review.dispatcher_id or not by.is_active:
        raise PermissionDenied
    review.case.lock()
    review.refresh_from_db(fields=["acknowledged_at", "dispatcher_comment"])
    if not review.is_visible_to(by):
        _require_counting(review)
        raise PermissionDenied
    if review.acknowledged_at is None:
        raise Refused(_("Acknowledge the review first. You can comment as you do so."))
    if comment == review.dispatcher_comment:
        return
    record("review.comment_changed", review, by=by, was=review.dispatcher_comment)
    review.dispatcher_comment = comment
    review.save(update_fields=["dispatcher_comment"])
    if comment:
        text = _("%s has changed their comment on your review.") % by
    else:
        text = _("%s has removed their comment on your review.") % by
    notify([review.reviewer], text, review.get_absolute_url())


def recount(center: Center, **kwargs: object) -> None:
    """Reopen the cases whose review has stopped counting, and close those where it counts again.

    That happens when a dispatcher or an ED-Q expiry date is corrected.
    """
    counted = center.reviews.valid().values("case")
    reviewed = center.cases.filter(status=Case.Status.REVIEWED)
    center.cases.open().filter(pk__in=counted).update(status=Case.Status.REVIEWED)
    if reviewed.exclude(pk__in=counted).update(status=Case.Status.OPEN):
        assign_open_cases(center)
    reviews_recounted(center=center)


def take_over_reviews(void: Case, case: Case, **kwargs: object) -> None:
    """The call was in twice. If only the removed one was reviewed, the other takes its reviews."""
    review = current_review(void)
    if review and not case.reviews.exists() and case.status != Case.Status.REPLACED:
        Review.with_withdrawn.filter(case=void).update(case=case)
        void.attachments(manager="with_withdrawn").update(case=case)
        case.status, case.reviewer, case.was_reviewed = Case.Status.OPEN, review.reviewer, True
        case.save(update_fields=["status", "reviewer", "was_reviewed"])
        void.was_reviewed = False
        void.save(update_fields=["was_reviewed"])


def follow_member(member: Member, **kwargs: object) -> None:
    if member.reviews_given.exists():
        recount(member.center)


def _require_counting(review: Review) -> None:
    if causes := why_not_counting(Review.with_withdrawn.get(pk=review.pk)):
        raise Refused(_("This review no longer counts. %s") % as_text(causes))


def _begin_edit(case: Case, basis: Basis, by: Member) -> Draft | None:
    require(by, case.center, Role.REVIEWER)
    case.lock()
    review = current_review(case)
    if review and review.version != basis.review_version:
        raise StaleEdit(
            _("%s submitted a review of this call after you opened this page.") % review.reviewer
        )
    if problem := why_not_editable(case, by):
        raise Refused(problem)
    draft = case.drafts.filter(author=by).first()
    if draft and basis.has_missed(draft.editor, draft.revision):
        raise StaleEdit(_("Your draft of this review was changed in another window."))
    return draft

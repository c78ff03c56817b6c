"""Bring imported reviews, and their cases, into line with a withdrawal or a restoration."""

from django.utils.translation import gettext as _

from core.people.directory import People
from core.people.models import Center, Member
from core.withdrawals.models import Withdrawal
from qa.history.adopting import adopt
from qa.history.models import PastReview
from qa.history.sources import Values, put_values, values_of
from qa.reviews.models import Review
from qa.reviews.services import withdrawing
from qa.reviews.services.reviewing import current_review, recount
from qa.sampling.models import Case
from qa.sampling.services.assignment import assign_open_cases


class Settlement:
    """The caller holds the center's lock, and calls `finish` at the end."""

    def __init__(self, center: Center, withdrawal: Withdrawal, by: Member | None) -> None:
        self.center, self.withdrawal, self.by = center, withdrawal, by
        self.people = People(center)
        self.pages: list[str] = []  # that showed the reviews that went
        self.apart: list[PastReview] = []  # that were their case's review, and cannot be again

    def take_out(self, past: PastReview) -> None:
        """Its review goes, with every version that rests on the imported scores."""
        if past.review is None:
            return
        case = past.review.case
        case.lock()
        reviews = list(case.reviews.filter(standard__is_imported=True))
        withdrawing.take_out(case, reviews, self.withdrawal, by=self.by)
        self.pages += [page for review in reviews for page in withdrawing.pages_of(review)]
        # Rarely, two rows are of one call. The sweep gives the case the one that is left.
        self.center.past_reviews.filter(review__in=reviews).update(review=None)

    def bring_back(self, past: PastReview, values: Values | None) -> None:
        """`past` is in force again. Imports may have come or gone while it was not."""
        was_adopted = past.review is not None
        if past.review and not self._put_back(past.review.case, past.review.withdrawal):
            past.review = None
        self.give(past, values or values_of(past))
        if was_adopted and past.why_apart:
            self.apart.append(past)

    def give(self, past: PastReview, values: Values) -> None:
        """Store these values, as an import of them would."""
        before = past.dispatcher_name, past.year
        put_values(past, values)
        if past.dispatcher_name != before[0] or past.dispatcher is None:
            past.dispatcher = self.people.find(past.dispatcher_name)
            past.shift_id = past.dispatcher.shift_id_on(past.day) if past.dispatcher else None
        is_its_call = past.call and (past.call.is_removed or past.may_be_of(past.call))
        if past.year != before[1] or not is_its_call:
            self._find_call(past)
        if past.call:
            past.attach_to(past.call)
        past.why_apart = ""
        if case := Case.objects.filter(call=past.call_id or 0).first():
            self._follow_with_review(past, case)
        if past.review:  # it stays theirs, even if the call has since become someone else's
            past.dispatcher_id = past.review.dispatcher_id
        past.save()

    def finish(self) -> None:
        recount(self.center)
        assign_open_cases(self.center)

    def _find_call(self, past: PastReview) -> None:
        calls = self.center.calls.filter(call_number=past.call_number).order_by("-year")
        call = next((each for each in calls if past.may_be_of(each)), None)
        if call and past.dispatcher_id and call.dispatcher_id not in (None, past.dispatcher_id):
            call = None
        if call != past.call:
            self._part_from_review(past)
        past.call = call

    def _follow_with_review(self, past: PastReview, case: Case) -> None:
        if past.review is None and self._put_back(case, self.withdrawal):
            past.review = case.reviews.filter(standard__is_imported=True).latest("version")
        current = current_review(case)
        stands = current and (current.decided_by_id or not current.standard.is_imported)
        if past.review and (stands or self._is_made_of(past.review, past)):
            return
        if self.withdrawal.restored_at:
            reason = _("An import was restored.")
        else:
            reason = _("The import that changed this review was withdrawn.")
        adopt(past, case, self.people, reason=reason, by=self.by)
        if past.why_apart:
            self._part_from_review(past)

    def _is_made_of(self, review: Review, past: PastReview) -> bool:
        same = ("reviewed_on", "level", *past.scores)
        is_same_reviewer = review.reviewer == self.people.find(past.reviewer_name)
        return is_same_reviewer and all(getattr(review, n) == getattr(past, n) for n in same)

    def _part_from_review(self, past: PastReview) -> None:
        self.take_out(past)
        past.review = None

    def _put_back(self, case: Case, withdrawal: Withdrawal | None) -> bool:
        case.lock()
        gone = Review.with_withdrawn.filter(case=case, withdrawal__isnull=False)
        reviews = list(gone.filter(withdrawal=withdrawal))
        if not (reviews and withdrawing.can_put_back(case, reviews)):
            return False
        withdrawing.put_back(case, reviews, by=self.by)
        return True

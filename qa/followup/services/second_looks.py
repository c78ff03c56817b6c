"""A request for a review of a call that has one waits until a reviewer has looked again.

They either amend the review or say why it stands.
"""

from django.db import transaction
from django.db.models import Exists, OuterRef, QuerySet
from django.urls import reverse
from django.utils.translation import gettext as _

from core.audit.services import record
from core.errors import Refused
from core.notices.services import notify
from core.people.access import require
from core.people.models import Center, Member, Role
from qa.followup.models import SecondLook
from qa.reviews.blindness import sealed_calls
from qa.reviews.models import Review
from qa.reviews.services.reviewing import why_not_editable
from qa.sampling.models import Case, Pick
from qa.sampling.services.focused import who_takes_request


def waiting_requests(center: Center) -> QuerySet[Pick]:
    # A version that an appeal made is no answer: nobody listened for what was asked.
    written = Review.objects.filter(case=OuterRef("case"), decided_by=None)
    return _unanswered(center).filter(
        ~Exists(written.filter(submitted_at__gte=OuterRef("picked_at"))),
        case__status=Case.Status.REVIEWED,
    )


def cases_waiting(viewer: Member) -> list[tuple[Case, list[Member]]]:
    """Each with those whose queue it is in."""
    cases = viewer.center.cases.visible_to(viewer).exclude(call__in=sealed_calls(viewer))
    cases = cases.filter(pk__in=waiting_requests(viewer.center).values("case"))
    return [(case, who_takes_request(case)) for case in cases.select_related("call").order_by("pk")]


def second_look_url(case: Case) -> str:
    return reverse("followup:second_look", args=[case.center.slug, case.uuid])


@transaction.atomic
def let_stand(case: Case, note: str, *, by: Member) -> None:
    require(by, case.center, Role.REVIEWER)
    case.lock()
    if problem := why_not_editable(case, by):
        raise Refused(problem)
    picks = list(waiting_requests(case.center).filter(case=case))
    if not picks:
        raise Refused(_("No request for another look at this call is waiting."))
    if not note.strip():
        raise Refused(_("Say what you listened for, and what you heard."), field="reason")
    review = case.reviews.current().get()
    record("review.looked_at_again", review, by=by)
    _answer(picks, review, note, by)


def follow_review(review: Review, **kwargs: object) -> None:
    """An amendment answers the requests that came between it and the version before."""
    if review.version == 1 or review.decided_by_id or review.acknowledged_at:
        return
    earlier = review.case.reviews.filter(decided_by=None, version__lt=review.version)
    if before := earlier.order_by("version").last():
        period = (before.submitted_at, review.submitted_at)
        picks = _unanswered(review.center).filter(case=review.case_id, picked_at__range=period)
        _answer(list(picks), review, _("The review was amended."), review.reviewer)


def _unanswered(center: Center) -> QuerySet[Pick]:
    return Pick.objects.filter(requested_by__center=center, second_look=None)


def _answer(picks: list[Pick], review: Review, note: str, by: Member) -> None:
    SecondLook.objects.bulk_create(SecondLook(pick=pick, reviewer=by, note=note) for pick in picks)
    askers = {pick.requested_by for pick in picks}
    able = (each for each in askers if each and review.is_visible_to(each))
    text = _("%s has had the second look that you asked for.") % by
    notify(able, text, second_look_url(review.case), but=by)

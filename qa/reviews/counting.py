"""Why a review does not count. It puts `ReviewQuerySet.valid` into words, for every page."""

from dataclasses import dataclass

from django.utils.formats import date_format
from django.utils.translation import gettext as _

from qa.reviews.models import Review
from qa.sampling.models import Case


@dataclass(frozen=True)
class Cause:
    key: str  # for the API
    text: str


def why_not_counting(review: Review) -> list[Cause]:
    """Every cause, so none for a valid review. No cause names the call's new dispatcher."""
    if review.is_withdrawn:
        text = _("This review is withdrawn, because it was imported by mistake.")
        return [Cause("withdrawn", text)]
    case, causes = review.case, []
    if case.status == Case.Status.VOID:
        text = _(
            "This review is withdrawn, because its case is void. If its call comes back, the "
            "review comes back with it."
        )
        causes.append(Cause("void", f"{text} {case.why_dropped}".strip()))
    elif case.status == Case.Status.REPLACED:
        causes.append(Cause("case_replaced", _("Its case was replaced by another call.")))
    elif case.status == Case.Status.DROPPED:
        causes.append(Cause("case_dropped", _("Its case was dropped.")))
    if review.dispatcher_id != case.call.dispatcher_id:
        text = _("It was written for %s, and the call is no longer recorded as theirs.")
        causes.append(Cause("other_dispatcher", text % review.dispatcher))
    if not review.is_current:
        causes.append(Cause("superseded", _("This version has been replaced by a later one.")))
    if not review.had_valid_edq:
        text = _("%(name)s had no valid ED-Q certificate on %(day)s, the day of the review.")
        facts = {"name": review.reviewer, "day": date_format(review.reviewed_on)}
        causes.append(Cause("no_certificate", text % facts))
    return causes


def as_text(causes: list[Cause]) -> str:
    return " ".join(cause.text for cause in causes)

"""An imported review of a picked call becomes its review, under the rules for any other."""

from statistics import fmean

from django.db import transaction
from django.utils.translation import gettext as _

from core.people.directory import People
from core.people.models import Center, Member
from dispatch.calls.services import move_call
from qa.history.models import PastReview
from qa.reviews.labels import VARIABLE_LABELS
from qa.reviews.models import Review, Standard
from qa.reviews.scoring import VARIABLES, Answer, Item, Level, Rubric, Section, Severity
from qa.reviews.services.reviewing import add_version, current_review
from qa.reviews.services.standards import latest_standard
from qa.reviews.statistics import NO_DEVIATION
from qa.sampling.models import Case

# A file has no items, so the level says how serious its deviations were. With none, someone looks.
SEVERITIES: dict[str, Severity] = {
    Level.HIGH: Severity.MINOR,
    Level.COMPLIANT: Severity.MINOR,
    Level.LOW: Severity.MAJOR,
    Level.NON_COMPLIANT: Severity.CRITICAL,
}


def adopt_waiting(center: Center, **kwargs: object) -> None:
    """For reviews that came before their call was picked, or their reviewer was entered."""
    cases = center.cases.open().select_related("call")
    numbers = cases.values("call__call_number")
    waiting = center.past_reviews.filter(review=None, call_number__in=numbers)
    if not waiting.exists():
        return
    with transaction.atomic():
        center.lock()
        people = People(center)
        for past in waiting:  # read under the lock, or one that was just withdrawn would return
            for case in cases.filter(call__call_number=past.call_number):
                call = case.call
                is_anothers = past.dispatcher_id and call.dispatcher_id not in (
                    None,
                    past.dispatcher_id,
                )
                if past.may_be_of(call) and (past.call_id or not is_anothers):
                    past.attach_to(call)
                    adopt(past, case, people, by=None)


def adopt(
    past: PastReview, case: Case, people: People, *, reason: str = "", by: Member | None
) -> None:
    """It saves `past`, with the reason if it stays apart. The caller holds the center's lock."""
    case.lock()
    reviewer = people.find(past.reviewer_name)
    dispatcher = case.call.dispatcher or people.find(past.dispatcher_name)
    past.why_apart = _why_apart(past, case, reviewer, dispatcher)
    if reviewer and dispatcher and not past.why_apart:
        if case.call.dispatcher_id is None:
            move_call(case.call, dispatcher, by=by)
        past.attach_to(case.call)
        past.review = _review(past, case, reviewer, dispatcher)
        if case.was_reviewed:
            past.review.amendment_reason = reason or _("Imported again, with changes.")
        add_version(past.review, by=by)
    past.save()


def _why_apart(past: PastReview, case: Case, reviewer: Member | None, taker: Member | None) -> str:
    current = current_review(case)
    if current and (current.decided_by_id or not current.standard.is_imported):
        return _("The call has a review made in Sextant, which stands.")
    if case.status in (Case.Status.REPLACED, Case.Status.DROPPED, Case.Status.VOID):
        return _("The call's case was replaced, dropped or made void.")
    if case.drafts.exists():
        return _("A review of the call has been begun in Sextant.")
    if reviewer is None:
        return _("The reviewer “%s” is not on this center's list.") % past.reviewer_name
    if not (reviewer.edq and reviewer.edq.expires >= past.reviewed_on):
        return _("%s had no valid ED-Q on the day of the review.") % reviewer
    if taker is None:
        return _("The call's dispatcher is not known. Name them on the call, or in the file.")
    if taker == reviewer:
        return _("Nobody can review their own call.")
    return ""


def _review(past: PastReview, case: Case, reviewer: Member, dispatcher: Member) -> Review:
    applied = {name: score for name, score in past.scores.items() if score is not None}
    answers = dict.fromkeys(VARIABLES, Answer.NOT_APPLICABLE) | {
        name: Answer.MET if score == NO_DEVIATION else Answer.DEVIATION
        for name, score in applied.items()
    }
    return Review(
        center=case.center,
        case=case,
        standard=_standard(case.center, SEVERITIES.get(past.level, Severity.MODERATE)),
        reviewer=reviewer,
        dispatcher=dispatcher,
        reviewed_on=past.reviewed_on,
        answers=answers,
        score=fmean(applied.values()),
        level=past.level,
        **past.scores,
    )


def _standard(center: Center, severity: Severity) -> Standard:
    """One item for each variable, so that follow-up and appeals have something to name."""
    version = list(Severity).index(severity)
    if known := center.standards.filter(is_imported=True, version=version).first():
        return known
    published = latest_standard(center)
    sections = tuple(
        Section(
            variable=name,
            items=(Item(key=name, text=str(VARIABLE_LABELS[name]), severity=severity),),
        )
        for name in VARIABLES
    )
    return center.standards.create(
        based_on=published,
        is_imported=True,
        version=version,
        name="another tool, and imported",
        first_month=published.first_month,
        definition=Rubric(sections=sections, levels={}).model_dump(mode="json"),
    )

"""Each figure of a report from elsewhere, checked against the others that bound it."""

import re
from collections.abc import Iterator, Sequence
from datetime import date

from django.utils.translation import gettext as _

from core.months import MONTH_PATTERN, add_months, month_of
from qa.followup.feedback import FeedbackTimes
from qa.followup.models import Mitigation
from qa.reports.figures import DispatcherFigures, Figures, FollowUp, ShiftFigures, Variables
from qa.reviews.labels import VARIABLE_LABELS
from qa.reviews.scoring import VARIABLES, Level
from qa.reviews.statistics import NO_DEVIATION, Compliance, from_counts
from qa.sampling.allocation import required_reviews
from qa.sampling.models import Pick, Replacement

MOST_CALLS = 10_000_000
_ROUNDING = 0.011  # mean scores have two decimals, and two of them are compared
_MOST_DAYS = 100_000
_MOST_MITIGATIONS_A_REVIEW = 10  # each correction of a review can open another


def contradictions(figures: Figures, calls_ever: int) -> Iterator[str]:
    """Take only the first, as each check relies on those before it.

    `calls_ever` is how many calls its draws have seen, with those that have since left the month.
    """
    signature = figures.signature
    if not (signature and figures.closed and re.fullmatch(MONTH_PATTERN, figures.month)):
        yield _("it is not the signed report of a closed month.")
        return
    next_month, signed_on = add_months(figures.first_day, 1), signature.signed_at.date()
    if signed_on < next_month:
        yield _("it was signed before its month ended.")
    if month_of(figures.due) != next_month:
        yield _("it is not due in the month after its own.")
    if not 0 <= signature.amendment < 1000:
        yield _("its amendment has no proper number.")
    if not _knows_its_terms(figures):
        yield _("it has a reason or an action that this Sextant does not know.")
    yield from _counts(figures)
    yield from _miscounts(figures.service, figures.reviewed)
    yield from _levels(figures)
    yield from _groups(figures, figures.shifts)
    yield from _groups(figures, figures.dispatchers)
    yield from _people(figures)
    yield from _draw(figures, max(calls_ever, figures.call_volume), signed_on)
    if figures.follow_up:
        yield from _follow_up(figures, figures.follow_up)


def _knows_its_terms(figures: Figures) -> bool:
    terms = [(each.reason, Replacement.Reason.values) for each in figures.replacements]
    if follow_up := figures.follow_up:
        terms += [(each.action, Mitigation.Action.values) for each in follow_up.mitigations]
        terms += [(each, Pick.Origin.values) for each in follow_up.focused.origins]
        terms += [(each, list(VARIABLE_LABELS)) for each in follow_up.focused.variables]
    return all(term in known for term, known in terms)


def _counts(figures: Figures) -> Iterator[str]:
    volume, reviewed, replaced = figures.call_volume, figures.reviewed, len(figures.replacements)
    if not 0 <= reviewed <= figures.drawn:
        yield _("it counts more reviews than drawn calls.")
    if not figures.drawn + replaced <= volume <= MOST_CALLS:
        yield _("it counts more drawn calls than the month had.")
    if figures.required != required_reviews(volume):
        yield _("the reviews required do not follow from the call volume.")
    is_short, is_exhausted = reviewed < figures.required, reviewed + replaced == volume
    if (
        figures.margin != reviewed - figures.required
        or figures.no_reviewable_call_left != (is_short and is_exhausted)
        or (figures.met and (figures.open_cases or (is_short and not is_exhausted)))
    ):
        yield _("its result does not follow from its counts.")
    if not figures.required <= figures.target <= volume:
        yield _("its target is not between the reviews required and the call volume.")
    if not 0 <= figures.reviews_not_counted <= figures.open_cases + replaced:
        yield _("it has more reviews that do not count than calls without a review.")
    if not all(0 <= each.count <= MOST_CALLS for each in figures.left_out):
        yield _("its calls left out have no proper count.")


def _miscounts(variables: Variables, reviewed: int) -> Iterator[str]:
    if not set(VARIABLES) <= set(variables) <= set(VARIABLE_LABELS):
        yield _("its variables are not Maine's six.")
    for each in variables.values():
        if not (
            0 <= each.compliant <= each.applicable <= reviewed <= MOST_CALLS
            and 0 <= (each.mean_score or 0) <= NO_DEVIATION
        ):
            yield _("a variable has more cases than there are reviews, or a score beyond 100.")
        due = from_counts(each.compliant, each.applicable, NO_DEVIATION * each.compliant)
        if (each.rate, each.low, each.high) != (due.rate, due.low, due.high):
            yield _("a rate does not follow from its counts.")
        # The mean is at its lowest if every case with a deviation scored 0.
        if (each.mean_score is None) != (due.mean_score is None) or (
            (each.mean_score or 0) < (due.mean_score or 0) - _ROUNDING
        ):
            yield _("a mean score does not follow from its counts.")
    if sum(each.applicable for each in variables.values()) < reviewed:
        yield _("it counts reviews in which nothing was scored.")


def _levels(figures: Figures) -> Iterator[str]:
    """No score bounds a level: a center sets its own, and an imported one is kept as given."""
    for levels in (figures.levels, figures.official_levels):
        if list(levels) != list(Level):
            yield _("its levels are not Sextant's five.")
        if min(levels.values()) < 0 or sum(levels.values()) > figures.reviewed:
            yield _("its levels do not add up to its reviews.")
    # Only an imported review with a deviation can lack a level.
    deviations = sum(each.applicable - each.compliant for each in figures.service.values())
    if figures.reviewed - sum(figures.levels.values()) > deviations:
        yield _("its levels do not add up to its reviews.")


def _groups(figures: Figures, groups: Sequence[ShiftFigures | DispatcherFigures]) -> Iterator[str]:
    for group in groups:
        if not 0 <= group.reviewed <= getattr(group, "drawn", group.calls) <= group.calls:
            yield _("a shift or a dispatcher has more reviews or drawn calls than calls.")
        yield from _miscounts(group.variables, group.reviewed)
    names = {name for each in groups for name in each.variables}
    if not (
        sum(each.calls for each in groups) == figures.call_volume
        and sum(each.reviewed for each in groups) == figures.reviewed
        and names <= set(figures.service)
        and all(
            _is_sum(whole, [each.variables[name] for each in groups if name in each.variables])
            for name, whole in figures.service.items()
        )
    ):
        yield _("its shifts or dispatchers do not add up to the service.")


def _is_sum(whole: Compliance, parts: list[Compliance]) -> bool:
    points = sum((each.mean_score or 0) * each.applicable for each in parts)
    return (
        sum(each.compliant for each in parts) == whole.compliant
        and sum(each.applicable for each in parts) == whole.applicable
        and abs(points - (whole.mean_score or 0) * whole.applicable) <= _ROUNDING * whole.applicable
    )


def _people(figures: Figures) -> Iterator[str]:
    if sum(each.drawn for each in figures.dispatchers) != figures.drawn:
        yield _("its shifts or dispatchers do not add up to the service.")
    by_reviewer = [each.reviewed for each in figures.reviewers]
    by_standard = [each.reviewed for each in figures.instruments] or [figures.reviewed]
    for counts in (by_reviewer, by_standard):
        if min(counts, default=0) < 0 or sum(counts) != figures.reviewed:
            yield _("its reviewers or standards do not add up to its reviews.")


def _draw(figures: Figures, calls_ever: int, signed_on: date) -> Iterator[str]:
    picks = figures.drawn + len(figures.replacements)
    for each in figures.voided:
        if not (
            0 <= each.reviewed <= each.picks <= calls_ever
            and 0 <= each.drawn_again <= min(each.picks, picks)
            and each.day <= signed_on
        ):
            yield _("its void picks do not fit its draw.")
    draw = figures.draw
    if not (
        draw
        and draw.draws > 0
        and 0 <= draw.calls_without_dispatcher <= calls_ever
        and 0 <= draw.calls_after_closing <= calls_ever
        and 0 <= draw.calls_not_yet_in_a_draw <= figures.call_volume - picks
        and 0 <= draw.picks_at_closing <= picks
    ):
        yield _("what it says of its draw does not fit its calls.")


def _follow_up(figures: Figures, follow_up: FollowUp) -> Iterator[str]:
    focused = follow_up.focused
    # A call that is excluded from the draw can still get a focused review.
    excluded = sum(each.count for each in figures.left_out if each.kind == "excluded")
    undrawn = figures.call_volume + excluded - figures.drawn
    if min(focused.reviewed, focused.open) < 0 or focused.reviewed + focused.open > undrawn:
        yield _("it has more focused cases than calls that were not drawn.")
    if not all(0 <= count <= focused.reviewed for count in focused.origins.values()):
        yield _("it has more reasons for focused reviews than such reviews.")
    yield from _miscounts(focused.variables, focused.reviewed)
    reviews = figures.reviewed + focused.reviewed
    mitigations = follow_up.mitigations
    if not (
        all(0 <= each.overdue <= each.open and each.closed >= 0 for each in mitigations)
        and sum(each.open + each.closed for each in mitigations)
        <= reviews * _MOST_MITIGATIONS_A_REVIEW
    ):
        yield _("its mitigations do not fit its reviews.")
    if not _are_possible(follow_up.feedback, reviews):
        yield _("its feedback times do not fit its reviews.")
    if not all(
        0 <= n <= MOST_CALLS for n in (follow_up.self_reviews, follow_up.calibration_scores)
    ):
        yield _("its self-reviews or calibration scores have no proper count.")


def _are_possible(times: FeedbackTimes, reviews: int) -> bool:
    days = (times.median_days, times.longest_days, times.median_days_to_read, times.goal_days)
    if not (
        0 <= times.within_goal <= times.reviews <= reviews
        and 0 <= times.acknowledged <= times.reviews
        and (times.median_days_to_read is None) == (not times.acknowledged)
        and all(abs(each or 0) <= _MOST_DAYS for each in days)
    ):
        return False
    median, longest = times.median_days, times.longest_days
    if median is None or longest is None:
        return not times.reviews and median == longest
    # Where more than half are on one side of the goal, the median is on that side too.
    lead = 2 * times.within_goal - times.reviews
    return (
        times.reviews > 0
        and median <= longest
        and (longest <= times.goal_days) == (times.within_goal == times.reviews)
        and (not lead or (lead > 0) == (median <= times.goal_days))
    )

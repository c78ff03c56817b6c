"""How a month differs from its signed report, in ways that call for an amendment.

A new name or a renewed certificate does not. Nor does follow-up that has simply gone on.
"""

from collections import Counter
from collections.abc import Collection, Iterable

from django.db import models
from django.utils.translation import gettext_lazy as _

from qa.reports.figures import DispatcherFigures, Figures, FollowUp, ShiftFigures


class Change(models.TextChoices):
    """The gravest first."""

    VOIDED = "voided", _("Picks have become void.")
    VOLUME = "volume", _("The number of EMD calls has changed.")
    REVIEWS = "reviews", _("Reviews of drawn calls have changed.")
    REPLACEMENTS = "replacements", _("The replacements have changed.")
    CALLS = "calls", _("Calls have another dispatcher, shift or reason for being left out.")
    FOCUSED = "focused", _("Focused reviews have changed.")
    FOLLOW_UP = "follow_up", _("Mitigations, feedback times or blind scores have been corrected.")


# The others could tell someone who is scoring blind that a result has moved.
WITHOUT_RESULTS = (Change.VOIDED, Change.VOLUME, Change.REPLACEMENTS, Change.CALLS)


def changes_to_sample(signed: Figures, today: Figures, names: Collection[str]) -> list[Change]:
    """`names` are those of the center's people today."""
    pair = (signed, today)
    has_changed = {
        Change.VOIDED: _differ([(v.picks, v.reviewed) for v in each.voided] for each in pair),
        Change.VOLUME: signed.call_volume != today.call_volume,
        Change.REVIEWS: _differ(map(_reviews, pair)) or _has_other_reviewers(signed, today, names),
        Change.REPLACEMENTS: _differ(
            Counter((r.reason, r.was_substituted) for r in each.replacements) for each in pair
        ),
        # Later imports go on leaving rows out, so only a count that has fallen is a correction.
        Change.CALLS: _differ(map(_calls, pair)) or bool(_left_out(signed) - _left_out(today)),
    }
    return [change for change, is_so in has_changed.items() if is_so]


def changes_to_follow_up(signed: FollowUp, corrected: FollowUp) -> list[Change]:
    """`corrected` is what had been begun by the signing, as it is now known."""
    has_changed = {
        Change.FOCUSED: _focused(signed) != _focused(corrected),
        # Closing a mitigation only ever raises a count, so one that fell was corrected.
        Change.FOLLOW_UP: _settled(signed) != _settled(corrected)
        or bool(_closed(signed) - _closed(corrected)),
    }
    return [change for change, is_so in has_changed.items() if is_so]


def _differ(pair: Iterable[object]) -> bool:
    first, second = pair
    return first != second


def _groups(figures: Figures) -> dict[object, ShiftFigures | DispatcherFigures]:
    return {
        **{("shift", each.uuid): each for each in figures.shifts},
        **{("dispatcher", each.uuid or each.cad_id): each for each in figures.dispatchers},
    }


def _calls(figures: Figures) -> object:
    return {key: each.calls for key, each in _groups(figures).items()}


def _reviews(figures: Figures) -> object:
    groups = _groups(figures).items()
    return (
        (figures.drawn, figures.reviewed, figures.met, figures.reviews_not_counted),
        (figures.service, figures.levels, figures.official_levels),
        {key: (each.reviewed, each.variables) for key, each in groups if each.reviewed},
        sorted(each.reviewed for each in figures.reviewers),
        sorted((each.is_sextant_default, each.reviewed) for each in figures.instruments),
    )


def _has_other_reviewers(signed: Figures, today: Figures, names: Collection[str]) -> bool:
    """A report knows its reviewers only by name, so one who has been renamed is passed over."""
    now = {(each.name, each.reviewed) for each in today.reviewers}
    return any(
        each.name in names and (each.name, each.reviewed) not in now for each in signed.reviewers
    )


def _left_out(figures: Figures) -> Counter[tuple[str, str]]:
    return Counter({(each.kind, each.reason): each.count for each in figures.left_out})


def _focused(follow_up: FollowUp) -> object:
    focused = follow_up.focused
    return focused.reviewed, focused.variables, +Counter(focused.origins)


def _settled(follow_up: FollowUp) -> object:
    times = follow_up.feedback
    return (
        # In all, since whoever carries a mitigation out may choose another action.
        sum(each.closed + each.open for each in follow_up.mitigations),
        (times.reviews, times.within_goal, times.median_days, times.longest_days),
        (follow_up.self_reviews, follow_up.calibration_scores),
    )


def _closed(follow_up: FollowUp) -> Counter[str]:
    return Counter({each.action: each.closed for each in follow_up.mitigations})

"""The tables of a report that stand apart from the random sample."""

from django.utils.translation import gettext as _

from core.web.tags import percent, score
from qa.followup.models import Mitigation
from qa.reports.figures import FollowUp
from qa.reports.formats.tables import Cell, Table, compliance_table
from qa.sampling.models import Pick


def follow_up_tables(follow_up: FollowUp) -> list[Table]:
    return [_focused(follow_up), _mitigations(follow_up), _feedback(follow_up)]


def _focused(follow_up: FollowUp) -> Table:
    focused = follow_up.focused
    reasons = ", ".join(f"{Pick.Origin(o).label} {n}" for o, n in focused.origins.items() if n)
    reasons = reasons or _("picks that no longer stand")
    waiting = _(
        "Still to review: %(open)s. Self-reviews: %(self)s. Calibration scores: %(calibration)s."
    ) % {
        "open": focused.open,
        "self": follow_up.self_reviews,
        "calibration": follow_up.calibration_scores,
    }
    done = _(
        "These calls were not drawn at random, and are in none of the figures above. "
        "Reviewed: %(reviewed)s (%(reasons)s)."
    ) % {"reviewed": focused.reviewed, "reasons": reasons}
    return compliance_table(
        _("Focused reviews"),
        focused.variables if focused.reviewed else {},
        {"kind": "focused"},
        note=f"{done} {waiting}",
        if_empty=f"{_('No focused review was done.')} {waiting}",
    )


def _mitigations(follow_up: FollowUp) -> Table:
    rows = [
        [Cell(str(Mitigation.Action(each.action).label))]
        + [Cell(str(count)) for count in (each.closed, each.open, each.overdue)]
        for each in follow_up.mitigations
    ]
    return Table(
        _("Mitigations"),
        [_("By"), _("Closed"), _("Open"), _("Of those, overdue")],
        rows,
        note=_("For random and focused reviews of this month's calls, on the day of this report."),
    )


def _feedback(follow_up: FollowUp) -> Table:
    times = follow_up.feedback
    share = percent(times.within_goal / times.reviews if times.reviews else None)
    facts = {
        _("Reviews, random and focused"): str(times.reviews),
        _("Within %s days of the call") % times.goal_days: f"{times.within_goal} ({share})",
        _("Median days from call to review"): score(times.median_days),
        _("Most days from call to review"): score(times.longest_days),
        _("Acknowledged by the dispatcher"): str(times.acknowledged),
        _("Median days from call to acknowledgement"): score(times.median_days_to_read),
    }
    rows = [[Cell(label), Cell(value)] for label, value in facts.items()] if times.reviews else []
    headings = [_("Measure"), _("Result")]
    return Table(_("Feedback times"), headings, rows, if_empty=_("There is no review yet."))

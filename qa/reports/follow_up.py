"""The part of a month's report that stands apart from the random sample."""

from collections import Counter
from datetime import date

from core.months import last_day
from core.people.models import Center
from dispatch.calls.models import REMOVED
from qa.followup.feedback import delays, feedback_times
from qa.followup.models import Mitigation
from qa.reports import figures
from qa.reviews.compliance import scores_of, variables_of
from qa.reviews.models import BlindReview
from qa.sampling.models import Pick


def follow_up_of(center: Center, month: date) -> figures.FollowUp:
    """On the month's calls, as things stand today."""
    reviews = center.reviews.of_calls(month, last_day(month))
    focused = scores_of(reviews.focused(), "case_id")
    picks = Pick.objects.filter(case__in=[each.case_id for each in focused])
    origins = Counter(origin for _case, origin in set(picks.values_list("case", "origin")))
    rows = center.mitigations.filter(review__in=reviews).values_list("action", "status", "due")
    mitigations = Counter((action, status) for action, status, _due in rows)
    today = center.today()
    overdue = Counter((action, status) for action, status, due in rows if due < today)
    blind = (
        center.blind_reviews.submitted().filter(call__month=month).exclude(call__exclusion=REMOVED)
    )
    return figures.FollowUp(
        focused=figures.FocusedFigures(
            reviewed=len(focused),
            open=center.cases.open().filter(sample=None, call__month=month).count(),
            origins={origin: origins[origin] for origin in Pick.Origin.values},
            variables=variables_of(focused),
        ),
        mitigations=[
            figures.MitigationFigures(
                action=action,
                closed=mitigations[action, Mitigation.Status.CLOSED],
                open=mitigations[action, Mitigation.Status.OPEN],
                overdue=overdue[action, Mitigation.Status.OPEN],
            )
            for action in Mitigation.Action.values
        ],
        feedback=feedback_times(delays(reviews.valid(), center.zone)),
        self_reviews=blind.filter(kind=BlindReview.Kind.SELF).count(),
        calibration_scores=blind.filter(kind=BlindReview.Kind.CALIBRATION).count(),
    )

"""The part of a month's report that stands apart from the random sample."""

from collections import Counter
from datetime import date, datetime

from django.db.models import Exists, OuterRef

from core.months import last_day
from core.people.models import Center
from dispatch.calls.models import REMOVED
from qa.followup.feedback import delays, feedback_times
from qa.followup.models import Mitigation
from qa.reports import figures
from qa.reviews.compliance import scores_of, variables_of
from qa.reviews.models import BlindReview, Review
from qa.sampling.models import Pick


def follow_up_of(center: Center, month: date, until: datetime | None = None) -> figures.FollowUp:
    """On the month's calls, as things stand today.

    With `until`, only what had been begun by then, with every correction of it since.
    """
    reviews = center.reviews.of_calls(month, last_day(month))
    picks, needed = Pick.objects.all(), center.mitigations.all()
    blind = (
        center.blind_reviews.submitted().filter(call__month=month).exclude(call__exclusion=REMOVED)
    )
    if until:
        versions = Review.objects.filter(case=OuterRef("case"), dispatcher=OuterRef("dispatcher"))
        reviews = reviews.filter(Exists(versions.filter(submitted_at__lte=until)))
        picks, needed = picks.filter(picked_at__lte=until), needed.filter(opened_at__lte=until)
        blind = blind.filter(ended_at__lte=until)
    focused = scores_of(reviews.focused(), "case_id")
    picks = picks.filter(case__in=[each.case_id for each in focused])
    origins = Counter(origin for _case, origin in set(picks.values_list("case", "origin")))
    rows = needed.filter(review__in=reviews).values_list("action", "status", "due")
    mitigations = Counter((action, status) for action, status, _due in rows)
    today = center.today()
    overdue = Counter((action, status) for action, status, due in rows if due < today)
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
        calibration_scores=blind.filter(
            kind=BlindReview.Kind.CALIBRATION, calibrations__withdrawal=None
        ).count(),
    )

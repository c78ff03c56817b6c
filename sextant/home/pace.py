"""Will the month's reviews be done by the day its report is due?"""

import math
from dataclasses import dataclass
from datetime import date, timedelta

from core.months import add_months, last_day
from core.people.models import Center
from qa.reports.computation import due_date
from qa.sampling.frame import outlook
from qa.sampling.models import target_of
from qa.sampling.progress import Progress, progress_over

RECENT_DAYS = 28


@dataclass(frozen=True)
class Pace:
    progress: Progress
    today: date
    due: date
    goal: int
    owed_first: int  # reviews that earlier months still need
    recent_reviews: int
    recent_days: int

    @property
    def is_over(self) -> bool:
        return self.today > last_day(self.progress.month)

    @property
    def is_estimate(self) -> bool:
        return not self.is_over and self.goal > self.progress.volume

    @property
    def to_do(self) -> int:
        return max(0, self.goal - self.progress.reviewed)

    @property
    def days_left(self) -> int:
        return (self.due - self.today).days

    @property
    def days_late(self) -> int:
        return max(0, -self.days_left)

    @property
    def needed_per_week(self) -> int:
        weeks = max(self.days_left + 1, 7) / 7
        return math.ceil((self.to_do + self.owed_first) / weeks)

    @property
    def done_per_week(self) -> int:
        return round(self.recent_reviews * 7 / self.recent_days)

    @property
    def is_on_pace(self) -> bool:
        can_do = self.recent_reviews / self.recent_days * (self.days_left + 1)
        return can_do >= self.to_do + self.owed_first


def months_in_hand(center: Center) -> list[Pace]:
    """This month, and the earlier ones whose report is owed and not signed. Oldest first."""
    this_month, today = center.this_month(), center.today()
    past_year = (add_months(this_month, -back) for back in range(13))
    months = {
        *(month for month in past_year if month >= center.first_qa_month),
        *center.samples.values_list("month", flat=True),
    } - set(center.reports.signed().values_list("month", flat=True))

    # A center that began last week is judged on last week, not on four.
    reviews = center.reviews.filter(version=1, case__sample__isnull=False)
    first_day = reviews.order_by("reviewed_on").values_list("reviewed_on", flat=True).first()
    days = min(RECENT_DAYS, max(7, (today - first_day).days + 1)) if first_day else RECENT_DAYS
    recent = reviews.filter(reviewed_on__gt=today - timedelta(days=days)).count()

    paces: list[Pace] = []
    for progress in progress_over(center, sorted(months)):
        due = due_date(center, progress.month)
        goal, owed_first = _goal(progress), sum(pace.to_do for pace in paces)
        paces.append(Pace(progress, today, due, goal, owed_first, recent, days))
    return paces


def _goal(progress: Progress) -> int:
    if progress.is_closed and not progress.awaits_draw:
        return progress.drawn
    center, volume = progress.center, progress.volume
    if progress.month == center.this_month():
        volume = max(volume, outlook(center, progress.month).expected_volume)
    return max(progress.drawn, target_of(center).at(volume))

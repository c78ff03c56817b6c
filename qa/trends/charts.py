"""The trends' charts. They have one color, so series differ by line and mark."""

from collections.abc import Collection, Iterable
from datetime import date
from typing import NamedTuple

from django.utils.safestring import SafeString
from django.utils.translation import gettext as _

from core.web.charts import axes
from core.web.charts.plot import Plot
from core.web.charts.rows import Rows
from core.web.charts.widths import NARROW
from qa.reviews.labels import LEVEL_LABELS
from qa.trends.figures import ACCREDITATION_LIMITS, Group, Trend
from qa.trends.variation import Limits, Standing

MOST_BARS = 10


class Compared(NamedTuple):
    x: int
    rate: float
    limits: Limits
    name: str = ""


def month_chart(
    months: dict[date, Group], measure: str, beside: dict[date, Group], width: int = NARROW
) -> SafeString:
    """The rate on its 95% interval, and another series as a dashed line with hollow marks."""
    own = {at: group.measures[measure] for at, group in enumerate(months.values())}
    intervals = {
        at: None if each.low is None or each.high is None else (each.low, each.high)
        for at, each in own.items()
    }
    other = {
        at: beside[month].measures[measure].rate if month in beside else None
        for at, month in enumerate(months)
    }
    lows = [*(each.low for each in own.values()), *other.values()]
    y = axes.rates(min((each for each in lows if each is not None), default=1))
    plot = Plot(axes.months(list(months), width // 70), y, width, 130)
    plot.band(intervals)
    plot.dashed_line(other)
    plot.line({at: each.rate for at, each in own.items()})
    return plot.svg()


def control_chart(trend: Trend, width: int) -> SafeString:
    months = [
        Compared(at, _rate(trend, trend.months[month]), limits)
        for at, (month, limits) in enumerate(trend.control_limits.items())
        if limits
    ]
    every = range(len(trend.months))
    plot = _against_limits(
        trend, months, axes.months(trend.scope.months, width // 80), width, every
    )
    plot.line(dict.fromkeys(every) | {each.x: each.rate for each in months})
    return plot.svg()


def funnel_chart(trend: Trend, width: int) -> SafeString:
    people = [
        Compared(group.tally(trend.measure).applicable, _rate(trend, group), limits, str(member))
        for member, group in trend.dispatchers.items()
        if (limits := trend.funnel_limits[member])
    ]
    most = max((each.x for each in people), default=0)
    plot = _against_limits(
        trend, people, axes.amounts(most, _("Reviews"), steps=width // 80), width
    )
    for each in people:
        plot.dot((each.x, each.rate))
    return plot.svg()


def deviations_chart(trend: Trend, width: int) -> SafeString:
    missed = [each for each in trend.items[:MOST_BARS] if each.deviations]
    axis = axes.amounts(max((each.deviations for each in missed), default=0), steps=2)
    labels = [each.item.text for each in missed]
    chart = Rows(labels, axis, width // 3, label_width=width * 3 // 4)
    for row, each in enumerate(missed):
        chart.bar(row, each.deviations)
    return chart.svg()


def levels_chart(trend: Trend) -> SafeString:
    shares = {level: count / (len(trend.rows) or 1) for level, count in trend.levels.items()}
    axis = axes.shares(max([*shares.values(), *ACCREDITATION_LIMITS.values()]))
    chart = Rows([str(LEVEL_LABELS[level]) for level in shares], axis, 240)
    for row, (level, share) in enumerate(shares.items()):
        chart.bar(row, share)
        if level in ACCREDITATION_LIMITS:
            chart.tick(row, ACCREDITATION_LIMITS[level])
    return chart.svg()


def _rate(trend: Trend, group: Group) -> float:
    return group.measures[trend.measure].rate or 0


def _against_limits(
    trend: Trend, groups: Collection[Compared], x: axes.Axis, width: int, places: Iterable[int] = ()
) -> Plot:
    """The band breaks off at any of `places` that has no group."""
    lowest = min((min(each.rate, each.limits.low) for each in groups), default=1)
    plot = Plot(x, axes.rates(lowest), width, 220)
    plot.band(
        dict.fromkeys(places) | {each.x: (each.limits.low, each.limits.high) for each in groups}
    )
    plot.level(_rate(trend, trend.whole))
    for each in groups:
        if each.limits.standing != Standing.WITHIN:
            plot.flag((each.x, each.rate), each.name)
    return plot

from collections.abc import Sequence

from django.utils.safestring import SafeString
from django.utils.translation import gettext as _

from core.web.charts import axes
from core.web.charts.rows import Rows
from dispatch.measures.figures import HospitalFigures, ResponseFigures
from dispatch.measures.labels import group_name

MOST_ROWS = 36


def response_chart(group: str, rows: Sequence[ResponseFigures]) -> SafeString | None:
    """A dot at the median, and a line from there to the 90th percentile."""
    times = [
        (group_name(group, row.name), time.median / 60, time.p90 / 60)
        for row in rows
        if (time := row.time).median is not None and time.p90 is not None
    ][:MOST_ROWS]
    if not times:
        return None
    labels, _medians, longest = zip(*times, strict=True)
    chart = _in_minutes(labels, max(longest))
    for row, (_label, median, p90) in enumerate(times):
        chart.interval(row, median, p90, dot=median)
    return chart.svg()


def target_chart(
    group: str, rows: Sequence[HospitalFigures], target: str, limit: int
) -> SafeString | None:
    """A bar for each mean, against the target's line."""
    times = [
        (group_name(group, row.name), mean / 60)
        for row in rows
        if (mean := row.intervals[target].mean) is not None
    ][:MOST_ROWS]
    if not times:
        return None
    labels, means = zip(*times, strict=True)
    chart = _in_minutes(labels, max([*means, limit / 60]))
    for row, mean in enumerate(means):
        chart.bar(row, mean)
    chart.limit(limit / 60)
    return chart.svg()


def _in_minutes(labels: Sequence[str], most: float) -> Rows:
    return Rows(labels, axes.amounts(most, _("Minutes"), steps=5), 260, label_width=150)

from django.utils.safestring import SafeString

from core.web.charts import axes
from core.web.charts.rows import Rows
from core.web.tags import percent
from qa.reports.figures import Variables
from qa.reviews.labels import LEVEL_LABELS, VARIABLE_LABELS


def compliance_chart(variables: Variables) -> SafeString:
    """Each variable's rate as a dot on its 95% interval."""
    lows = [each.low for each in variables.values() if each.low is not None]
    labels = [str(VARIABLE_LABELS[name]) for name in variables]
    chart = Rows(labels, axes.rates(min([0.5, *lows])), 250, note_width=54)
    for row, each in enumerate(variables.values()):
        chart.note(row, percent(each.rate))
        if each.rate is not None and each.low is not None and each.high is not None:
            chart.interval(row, each.low, each.high, dot=each.rate)
    return chart.svg()


def level_chart(levels: dict[str, int]) -> SafeString:
    labels = [str(LEVEL_LABELS[name]) for name in levels]
    chart = Rows(labels, axes.Axis(0, max([1, *levels.values()]), ticks={}), 240, note_width=48)
    for row, cases in enumerate(levels.values()):
        chart.bar(row, cases, note=f"{cases:,}")
    return chart.svg()

from functools import partial
from typing import Any
from uuid import UUID

from django.http import HttpResponseBase
from django.shortcuts import get_object_or_404, render

from core.audit.services import record
from core.months import last_day
from core.people.access import CENTER_STAFF, COACHES, CenterRequest, center_view
from core.web.charts.widths import in_both_widths
from qa.reviews.scoring import VARIABLES
from qa.trends import charts, coaching, sentences, tables
from qa.trends.exports import export
from qa.trends.figures import MEASURES, WHOLE_CALL, Trend
from qa.trends.forms import PeriodForm, TrendForm
from qa.trends.labels import MEASURE_LABELS
from qa.trends.variation import FALSE_ALARMS

# With fewer, the center's figure less one's own would be a colleague's.
LEAST_TO_COMPARE_WITH = 3
WIDE_CHARTS = {
    "control": charts.control_chart,
    "dispatchers": charts.funnel_chart,
    "deviations": charts.deviations_chart,
}


def _export(request: CenterRequest, shown: dict[str, tables.Table]) -> HttpResponseBase:
    record("list.exported", request.center, by=request.viewer, name="trends")
    return export(request.GET, shown.values())


@center_view(*COACHES)
def center_trends(request: CenterRequest) -> HttpResponseBase:
    form = TrendForm(request.GET, viewer=request.viewer)
    context: dict[str, Any] = {"filters": form}
    if form.is_valid():
        trend = form.trend()
        shown = {each.name: each for each in tables.tables_of(trend)}
        if "export" in request.GET:
            return _export(request, shown)
        dispatcher = trend.scope.dispatcher
        in_care = request.center.members.in_care_of(request.viewer)
        context |= {
            "trend": trend,
            "tables": shown,
            "has_page": dispatcher and in_care.filter(pk=dispatcher.pk).exists(),
            "measure": MEASURE_LABELS[trend.measure],
            "false_alarms": FALSE_ALARMS,
            "sentences": [*sentences.changes(trend), *sentences.differences(trend)],
        }
        if trend.rows or trend.history:
            context["panels"] = [
                (
                    MEASURE_LABELS[name],
                    trend.whole.measures[name],
                    charts.month_chart(trend.months, name, trend.history),
                )
                for name in VARIABLES
            ]
            context["charts"] = {"levels": charts.levels_chart(trend)} | {
                name: in_both_widths(partial(draw, trend))
                for name, draw in WIDE_CHARTS.items()
                if name in shown and shown[name].rows
            }
    return render(request, "trends/center.html", context)


@center_view(*CENTER_STAFF)
def person_trend(request: CenterRequest, uuid: UUID | None = None) -> HttpResponseBase:
    viewer = request.viewer
    person = get_object_or_404(request.center.members.in_care_of(viewer), uuid=uuid or viewer.uuid)
    form = PeriodForm(request.GET, viewer=viewer)
    context: dict[str, Any] = {"filters": form, "person": person}
    if form.is_valid():
        trend = Trend(form.scope(dispatcher=person, is_whole_person=True))
        center = Trend(form.scope(is_benchmark=True))
        shown = {each.name: each for each in (tables.by_month(trend), tables.history(trend))}
        if "export" in request.GET:
            return _export(request, shown)
        is_compared = len(center.dispatchers) >= LEAST_TO_COMPARE_WITH
        beside = center.months if is_compared else {}
        days = trend.scope.first, last_day(trend.scope.last)
        chart = partial(charts.month_chart, trend.months, WHOLE_CALL, beside)
        context |= {
            "trend": trend,
            "tables": shown,
            "is_compared": is_compared,
            "chart": trend.rows and in_both_widths(chart),
            "measures": [
                (MEASURE_LABELS[name], trend.whole.measures[name], center.whole.measures[name])
                for name in MEASURES
            ],
            "sentences": list(sentences.changes(trend)),
            "strengths": coaching.strengths(trend),
            "to_work_on": coaching.to_work_on(trend),
            "self_knowledge": coaching.self_knowledge(trend),
            "commendations": person.commendations.filter(given_at__date__range=days).order_by("pk"),
        }
    return render(request, "trends/person.html", context)

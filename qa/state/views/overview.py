"""Every center at once, and one center over time."""

from datetime import date
from typing import Any

from django.contrib import messages
from django.http import Http404, HttpResponse, HttpResponseBase
from django.shortcuts import get_object_or_404, redirect, render
from django.utils import timezone
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST

from core.months import add_months, month_key, month_of
from core.people.access import SignedInRequest, require_coordinator
from core.web.downloads import download
from qa.reviews.labels import VARIABLE_LABELS
from qa.reviews.scoring import VARIABLES
from qa.state.services.handling import remind_late_centers
from qa.state.standings import Standing, Standings, State, listed_centers, pooled
from qa.state.workbook import month_workbook
from qa.trends import tables
from qa.trends.charts import month_chart
from qa.trends.exports import export
from qa.trends.figures import Group
from qa.trends.forms import MonthsForm


def grid(request: SignedInRequest) -> HttpResponseBase:
    form = _period(request)
    context: dict[str, Any] = {"filters": form}
    if form.is_valid():
        standings = Standings(form.months, request.user)
        rows = {center: standings.of_center(center) for center in standings.centers.values()}
        every = [each for row in rows.values() for each in row]
        statewide = standings.statewide()
        table = tables.of_months("statewide", _("Statewide compliance"), statewide)
        if "export" in request.GET:
            return export(request.GET, [table])
        context |= {
            "months": form.months[::-1],
            "rows": [(center, row[::-1]) for center, row in rows.items()],
            "outstanding": sum(each.is_outstanding for each in every),
            "table": table,
            "panels": _panels(every, statewide, {}),
        }
    return render(request, "state/grid.html", context)


def center_page(request: SignedInRequest, slug: str) -> HttpResponseBase:
    form = _period(request)
    center = get_object_or_404(listed_centers(), slug=slug)
    context: dict[str, Any] = {"filters": form, "subject": center}
    if form.is_valid():
        standings = Standings(form.months, request.user)
        own = standings.of_center(center)
        months = {each.month: each.results for each in own}
        table = tables.of_months("center", _("Service compliance"), months)
        if "export" in request.GET:
            return export(request.GET, [table])
        context |= {
            "standings": [each for each in own[::-1] if each.state != State.NOT_OWED],
            "table": table,
            "panels": _panels(own, months, standings.statewide()),
        }
    return render(request, "state/center.html", context)


def month_page(request: SignedInRequest, month: date) -> HttpResponse:
    require_coordinator(request.user)
    standings = Standings([month], request.user).of_month(month)
    standings = [each for each in standings if each.state != State.NOT_OWED]
    if extension := request.GET.get("format"):
        if extension != "xlsx":
            raise Http404
        return download(month_workbook(standings), f"emd-qa-state-{month_key(month)}", "xlsx")
    whole = pooled(standings)
    context = {
        "month": month,
        "standings": standings,
        "has_outstanding": any(each.is_outstanding for each in standings),
        "reporting": sum(bool(each.report) for each in standings),
        "reviewed": whole.reviewed,
        "measures": [(VARIABLE_LABELS[name], whole.measures[name]) for name in VARIABLES],
    }
    return render(request, "state/month.html", context)


@require_POST
def remind(request: SignedInRequest, month: date) -> HttpResponse:
    reminded, unreachable = remind_late_centers(month, by=request.user)
    if reminded:
        messages.success(request, _("Reminded: %s.") % ", ".join(map(str, reminded)))
    if unreachable:
        text = _("Sextant has no way to reach these, so remind them yourself: %s.")
        messages.warning(request, text % ", ".join(map(str, unreachable)))
    if not (reminded or unreachable):
        messages.info(request, _("No late center is left to remind today."))
    return redirect("state:month", month)


def _period(request: SignedInRequest) -> MonthsForm:
    require_coordinator(request.user)
    return MonthsForm(request.GET, month=add_months(month_of(timezone.now().date()), -1))


def _panels(
    standings: list[Standing], months: dict[date, Group], beside: dict[date, Group]
) -> list[tuple[object, ...]]:
    whole = pooled(standings)
    return [
        (VARIABLE_LABELS[name], whole.measures[name], month_chart(months, name, beside))
        for name in VARIABLES
        if whole.reviewed
    ]

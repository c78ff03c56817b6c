"""The months, and one month's draws and shares."""

from datetime import date
from typing import Any

from django.contrib import messages
from django.db.models import Count, Exists, OuterRef, QuerySet, Subquery
from django.db.models.functions import Coalesce
from django.http import HttpResponse, HttpResponseBase
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils.translation import gettext as _
from django.utils.translation import ngettext
from django.views.decorators.http import require_POST

from core.months import month_key
from core.people.access import WHOLE_CENTER, CenterRequest, center_view
from core.people.models import Role
from core.web.downloads import download
from core.web.filters import YearFilters
from core.web.forms import refusals_as_messages
from core.web.listing import Column, render_list
from core.web.tags import badge, month_name
from dispatch.calls.services import drawn_against_the_rules, exclude_other_calls
from qa.sampling import frame
from qa.sampling.models import Case
from qa.sampling.progress import progress_of
from qa.sampling.records import certificate_of, standing_replacements
from qa.sampling.services import draws
from qa.sampling.waiting import next_draw, wait_for


def count_per_month(rows: QuerySet[Any], month_path: str) -> Coalesce:
    per_month = rows.filter(**{month_path: OuterRef("month")}).values(month_path)
    return Coalesce(Subquery(per_month.annotate(count=Count("*")).values("count")), 0)


@center_view(*WHOLE_CENTER)
def month_list(request: CenterRequest) -> HttpResponseBase:
    center = request.center
    samples = center.samples.filter(month=OuterRef("month"))
    cases = Case.objects.filter(sample__center=center)
    has_calls = Exists(center.calls.filter(month=OuterRef("month")))  # or they were undone
    months = center.call_months.filter(has_calls | Exists(samples)).annotate(
        volume=count_per_month(center.calls.emd(), "month"),
        drawn=count_per_month(cases.standing(), "sample__month"),
        reviewed=count_per_month(cases.filter(status=Case.Status.REVIEWED), "sample__month"),
        is_begun=Exists(samples),
        is_closed=Exists(samples.exclude(closed_at=None)),
    )

    def state(row: Any) -> str:
        return _("Closed") if row.is_closed else _("Open") if row.is_begun else _("Not drawn")

    columns: list[Column[Any]] = [
        Column(
            _("Month"),
            lambda row: month_key(row.month),
            sort="month",
            show=lambda row: month_name(row.month),
            link=lambda row: reverse("sampling:month", args=[center.slug, row.month]),
        ),
        Column(_("State"), state, sort="is_closed,is_begun", show=lambda row: badge(state(row))),
        Column(_("EMD calls"), lambda row: row.volume, sort="volume", numeric=True),
        Column(_("In the sample"), lambda row: row.drawn, sort="drawn", numeric=True),
        Column(_("Reviewed"), lambda row: row.reviewed, sort="reviewed", numeric=True),
    ]
    filters = YearFilters(request.GET, months)
    return render_list(
        request, "sampling/months.html", filters, columns, name="samples", order="-month"
    )


@center_view(*WHOLE_CENTER)
def month_page(request: CenterRequest, month: date) -> HttpResponse:
    center = request.center
    progress = progress_of(center, month)
    sample = progress.sample
    context = {
        "month": month,
        "progress": progress,
        "sample": sample,
        "is_over": month < center.this_month(),
        "is_future": month > center.this_month(),
        "empty_days": frame.days_without_calls(center, month),
        "next_draw": next_draw(progress),
        "shares": [
            {
                "share": share,
                "of_calls": share.calls / progress.volume,
                "of_sample": share.drawn / progress.drawn if progress.drawn else None,
            }
            for share in progress.shares
        ],
    }
    if sample:
        context["draws"] = sample.draws.defer("frame").select_related("drawn_by__user")
        context["replacements"] = standing_replacements(sample)
        month_calls = center.calls.filter(month=month)
        context["not_emd"] = drawn_against_the_rules(center, month_calls).count()
    return render(request, "sampling/month.html", context)


@require_POST
@center_view(Role.QA_MANAGER)
def draw_now(request: CenterRequest, month: date) -> HttpResponse:
    center = request.center
    is_open = not center.samples.filter(month=month).exclude(closed_at=None).exists()
    if is_open and month < center.this_month():  # it gets no early draw
        return redirect("sampling:close", center.slug, month)
    return _draw(request, month, close=False)


@require_POST
@center_view(Role.QA_MANAGER)
def take_out_other_calls(request: CenterRequest, month: date) -> HttpResponse:
    center = request.center
    if count := exclude_other_calls(center, month, by=request.viewer):
        text = ngettext("%s pick is now void.", "%s picks are now void.", count)
        messages.success(request, text % count)
    return redirect("sampling:month", center.slug, month)


@center_view(Role.QA_MANAGER)
def close_month(request: CenterRequest, month: date) -> HttpResponse:
    if request.method == "POST":
        return _draw(request, month, close=True)
    if month >= request.center.this_month():
        return redirect("sampling:month", request.center.slug, month)
    context = {
        "month": month,
        "progress": progress_of(request.center, month),
        "empty_days": frame.days_without_calls(request.center, month),
        "wait": wait_for(request.center, month),
    }
    return render(request, "sampling/close.html", context)


def _draw(request: CenterRequest, month: date, *, close: bool) -> HttpResponse:
    cases = request.center.cases.filter(sample__month=month)
    before = cases.count()
    with refusals_as_messages(request):
        sample = draws.draw_on_request(request.center, month, close=close, by=request.viewer)
        if draws.is_too_early(sample):
            text = _(
                "Sextant needs a week of calls to judge how many to draw. Import last month's "
                "calls too, or it will draw by itself once it has them."
            )
            messages.info(request, text)
        elif new := cases.count() - before:
            text = ngettext("%s call was drawn.", "%s calls were drawn.", new) % new
            messages.success(request, text)
        else:
            messages.info(request, _("No further call was due to be drawn."))
    return redirect("sampling:month", request.center.slug, month)


@center_view(*WHOLE_CENTER)
def certificate(request: CenterRequest, month: date) -> HttpResponse:
    sample = get_object_or_404(request.center.samples, month=month)
    content = certificate_of(sample, with_seed=sample.is_reported).model_dump_json(indent=2)
    return download(content.encode(), f"draw-{request.center.slug}-{month_key(month)}", "json")

"""Each role's home page, which answers that role's question."""

from typing import Any

import django_filters
from django.db.models import Count
from django.http import HttpResponse, HttpResponseBase
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from core.months import add_months
from core.people.access import WHOLE_CENTER, CenterRequest, SignedInRequest, center_view
from core.people.models import Center, Role
from core.web.filters import MonthFilter, SearchFilter
from core.web.listing import Column, render_list
from qa.reports.formats.charts import compliance_chart
from qa.reports.sealing import sealing_review
from qa.reviews.compliance import scores_of, variables_of
from qa.reviews.labels import VARIABLE_LABELS
from qa.reviews.models import ReviewQuerySet
from qa.reviews.statistics import NO_DEVIATION
from qa.sampling.models import QUEUE_ORDER, Case
from qa.sampling.services.assignment import certified_reviewers
from qa.sampling.views.cases import CALL_COLUMNS
from sextant.home.attention import first_steps, needs_attention, waiting_draws, watched_folder
from sextant.home.follow_up import waiting_for
from sextant.home.pace import months_in_hand
from sextant.home.suggestions import suggestions_for
from sextant.navigation import center_menu, installation_menu

RESULT_MONTHS = 6
LATEST_REVIEWS = 8


def home(request: SignedInRequest) -> HttpResponse:
    membership = request.user.memberships.active().order_by("pk").first()
    if membership:
        return redirect(membership.center)
    if menu := installation_menu(request.user):
        return redirect(menu[0].url)
    return render(request, "home/no_pages.html")


@center_view(*Role)
def center_home(request: CenterRequest) -> HttpResponse:
    return redirect(center_menu(request.viewer)[0].url)


@center_view(*WHOLE_CENTER)
def overview(request: CenterRequest) -> HttpResponse:
    center = request.center
    if request.viewer.is_manager and not center.samples.exists():
        return render(
            request,
            "home/first_steps.html",
            {
                "steps": first_steps(center),
                "tasks": [*waiting_draws(center), *watched_folder(center)],
            },
        )
    months = months_in_hand(center)
    latest = center.reports.signed().last()
    if latest and sealing_review(request.user, center, latest.month):
        latest = None
    viewer = request.viewer
    context = {
        "months": months,
        "tasks": needs_attention(viewer, months) if viewer.is_manager else waiting_for(viewer),
        "latest_report": latest,
        "chart": latest and latest.figures.reviewed and compliance_chart(latest.figures.service),
    }
    return render(request, "home/overview.html", context)


class QueueFilters(django_filters.FilterSet):
    q = SearchFilter("call__call_number", "call__complaint")
    month = MonthFilter("call__month", label=gettext_lazy("Month"))


@center_view(Role.REVIEWER)
def queue(request: CenterRequest) -> HttpResponseBase:
    center, viewer = request.center, request.viewer
    waiting = center.cases.open().filter(reviewer=viewer).in_queue_order()
    cases = waiting.select_related("call__dispatcher__user").prefetch_related("picks")
    begun = set(viewer.drafts.values_list("case", flat=True))
    columns: list[Column[Case]] = [
        *CALL_COLUMNS,
        Column(_("Draft"), lambda case: _("Begun") if case.pk in begun else ""),
    ]
    other_posts = list(request.user.memberships.active().exclude(center=center))
    elsewhere = Center.objects.filter(
        cases__reviewer__in=other_posts, cases__status=Case.Status.OPEN
    )
    return render_list(
        request,
        "home/queue.html",
        QueueFilters(request.GET, cases),
        columns,
        name="queue",
        order=",".join(QUEUE_ORDER),
        next_case=waiting.first(),
        tasks=waiting_for(viewer),
        is_certified=certified_reviewers(center).filter(pk=viewer.pk).exists(),
        months=[pace for pace in months_in_hand(center) if pace.progress.drawn],
        elsewhere=elsewhere.annotate(waiting=Count("cases")),
    )


@center_view(Role.DISPATCHER)
def my_results(request: CenterRequest) -> HttpResponse:
    center, viewer = request.center, request.viewer
    context = _results(center, center.reviews.visible_to(viewer).filter(dispatcher=viewer)) | {
        "tasks": waiting_for(viewer),
        "commendation": viewer.commendations.order_by("given_at").last(),
        "unread": center.reviews.unread_by(viewer).select_related("case__call"),
        "calls_this_month": viewer.calls.emd().filter(month=center.this_month()).count(),
        "theirs": f"dispatcher={viewer.uuid}",
    }
    return render(request, "home/my_results.html", context)


@center_view(Role.SUPERVISOR)
def my_shift(request: CenterRequest) -> HttpResponse:
    center, shift = request.center, request.viewer.shift
    context: dict[str, Any] = {"shift": shift, "tasks": waiting_for(request.viewer)}
    if shift:
        reviews = center.reviews.visible_to(request.viewer)
        context |= _results(center, reviews.filter(case__call__shift=shift))
        context["theirs"] = f"shift={shift.uuid}"
    return render(request, "home/my_shift.html", context)


@center_view(*WHOLE_CENTER, Role.SUPERVISOR)
def suggestions(request: CenterRequest) -> HttpResponse:
    tasks = list(suggestions_for(request.viewer))
    return render(request, "home/suggestions.html", {"tasks": tasks})


def _results(center: Center, reviews: ReviewQuerySet) -> dict[str, Any]:
    """Six months, since one has too few cases to say much about one person."""
    since = add_months(center.this_month(), 1 - RESULT_MONTHS)
    recent = scores_of(reviews.counted().of_calls(since), "score", "case__call__month")
    newest = center.reviews.order_by("-submitted_at").values_list("pk", flat=True)
    latest = newest.filter(reviews.valid().has())
    shown = reviews.filter(pk__in=list(latest[:LATEST_REVIEWS])).order_by("-submitted_at")
    return {
        "since": since,
        "reviewed": len(recent),
        "reviewed_this_month": [each.case__call__month for each in recent].count(
            center.this_month()
        ),
        "clean": sum(each.score == NO_DEVIATION for each in recent),
        "variables": [
            {"name": name, "label": VARIABLE_LABELS[name], "compliance": compliance}
            for name, compliance in variables_of(recent).items()
        ],
        "latest": shown.select_related("case__call", "dispatcher__user"),
    }

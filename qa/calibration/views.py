from collections.abc import Iterator
from typing import Any
from uuid import UUID

import django_filters
from django.contrib import messages
from django.db.models import Count, Q
from django.http import HttpResponse, HttpResponseBase
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _
from django.views.decorators.http import require_POST

from core.people.access import QA_TEAM, WHOLE_CENTER, CenterRequest, center_view
from core.tabular.writer import Cell, Sheet, xlsx_bytes
from core.web.downloads import download
from core.web.filters import SearchFilter
from core.web.forms import posted, refusals_as_messages, refusals_on, render_form
from core.web.listing import Column, render_list
from core.web.tags import month_name
from core.withdrawals.views import withdrawal_page
from qa.calibration import results, services
from qa.calibration.forms import CalibrationForm
from qa.calibration.models import Calibration
from qa.reviews.blindness import seals_of
from qa.reviews.comparison import side_by_side
from qa.reviews.labels import ANSWER_LABELS

POOLED = 12  # the latest calibrations, on the list's summary


class CalibrationFilters(django_filters.FilterSet):
    q = SearchFilter("name")


COLUMNS: list[Column[Calibration]] = [
    Column(_("Calibration"), str, sort="name", link=Calibration.get_absolute_url),
    Column(_("Begun"), lambda each: each.created_at, sort="created_at"),
    Column.count(_("Calls"), "calls"),
    Column.count(_("Reviewers"), "reviewers"),
    Column.count(_("Scores awaited"), "awaited"),
]


@center_view(*QA_TEAM)
def calibration_list(request: CenterRequest) -> HttpResponseBase:
    center, viewer = request.center, request.viewer
    calibrations = center.calibrations.annotate(
        calls=Count("scores__call", distinct=True),
        reviewers=Count("scores__author", distinct=True),
        awaited=Count("scores", filter=Q(scores__status="open")),
    )
    latest = center.calibrations.with_results_for(viewer).order_by("-pk")[:POOLED]
    panels = results.panels_of(center.blind_reviews.filter(calibrations__in=latest))
    return render_list(
        request,
        "calibration/list.html",
        CalibrationFilters(request.GET, calibrations),
        COLUMNS,
        name="calibrations",
        order="-created_at",
        leanings=results.leanings_of(panels),
        declined=services.declined_by(viewer),
        next_score=seals_of(viewer).exclude(calibrations=None).order_by("pk").first(),
    )


@center_view(*WHOLE_CENTER)
def add_calibration(request: CenterRequest) -> HttpResponse:
    center = request.center
    initial = {"name": month_name(center.this_month())}
    form = CalibrationForm(posted(request), center=center, initial=initial)
    if form.is_valid():
        with refusals_on(form):
            data = form.cleaned_data
            chosen = services.choose_calls(
                center, data["reviewers"], data["call_count"] or 0, data["calls"]
            )
            calls = [*data["calls"], *chosen]
            return redirect(
                services.begin(center, data["name"], data["reviewers"], calls, by=request.viewer)
            )
    return render_form(
        request,
        form,
        title=gettext("Begin a calibration"),
        intro=_("Each reviewer scores the same calls blind. The results show when all are in."),
        button=gettext("Begin"),
        back=reverse("calibration:list", args=[center.slug]),
    )


@center_view(*QA_TEAM)
def calibration_page(request: CenterRequest, uuid: UUID) -> HttpResponse:
    center, viewer = request.center, request.viewer
    calibration = get_object_or_404(center.calibrations, uuid=uuid)
    context: dict[str, object] = {
        "calibration": calibration,
        "may_reopen": viewer.sees_whole_center and calibration.left_out.exists(),
    }
    if not center.calibrations.with_results_for(viewer).filter(pk=calibration.pk).exists():
        scores = calibration.scores.all()
        context["mine"] = (
            scores.filter(author=viewer).select_related("call", "center").order_by("pk")
        )
        context["awaited"] = _awaited(calibration)
        return render(request, "calibration/waiting.html", context)

    if panels := results.panels_of(calibration.scores.all()):
        services.note_results_seen(calibration, by=viewer)
    if request.GET.get("export") == "xlsx":
        sheets = [
            Sheet("Agreement", _agreement_rows(panels)),
            Sheet("Answers", _answer_rows(panels)),
        ]
        return download(xlsx_bytes(sheets), "calibration", "xlsx")
    context |= {
        "agreements": results.agreement_by_variable(panels),
        "leanings": results.leanings_of(panels),
        "panels": [
            (panel, [row for row in side_by_side(panel) if row.differs]) for panel in panels
        ],
    }
    return render(request, "calibration/results.html", context)


@center_view(*WHOLE_CENTER)
def finish(request: CenterRequest, uuid: UUID) -> HttpResponse:
    calibration = get_object_or_404(request.center.calibrations, uuid=uuid)
    if request.method == "POST":
        with refusals_as_messages(request):
            services.finish(calibration, by=request.viewer)
        if calibration.left_out.filter(author=request.viewer).exists():
            # To be led to the results would shut them out for good.
            return redirect("calibration:reopen", request.center.slug, uuid)
    elif awaited := _awaited(calibration):
        context = {"calibration": calibration, "awaited": awaited}
        return render(request, "calibration/finish.html", context)
    return redirect(calibration)


@center_view(*WHOLE_CENTER)
def reopen(request: CenterRequest, uuid: UUID) -> HttpResponse:
    calibration = get_object_or_404(request.center.calibrations, uuid=uuid)
    if request.method == "POST":
        with refusals_as_messages(request):
            services.reopen(calibration, by=request.viewer)
            messages.success(request, _("The calibration is open again."))
            return redirect(calibration)
    scores = calibration.left_out.select_related("call", "author__user").order_by("author", "pk")
    left_out = [(score, services.why_not_resumable(calibration, score)) for score in scores]
    context = {
        "calibration": calibration,
        "left_out": left_out,
        "can_reopen": any(not problem for _score, problem in left_out),
        "is_own_at_stake": any(
            score.author == request.viewer and not problem for score, problem in left_out
        ),
    }
    return render(request, "calibration/reopen.html", context)


@center_view(*WHOLE_CENTER)
def withdraw(request: CenterRequest, uuid: UUID) -> HttpResponse:
    calibration = get_object_or_404(Calibration.with_withdrawn, center=request.center, uuid=uuid)
    way = services.CalibrationWayBack(calibration, by=request.viewer)
    return withdrawal_page(request, way, back=request.center.url_of("calibration:list"))


@require_POST
@center_view(*QA_TEAM)
def take_up_again(request: CenterRequest, uuid: UUID) -> HttpResponse:
    score = get_object_or_404(request.viewer.blind_reviews, uuid=uuid)
    calibration = get_object_or_404(Calibration.with_withdrawn, scores=score)
    with refusals_as_messages(request):
        services.take_up_again(calibration, score, by=request.viewer)
    return redirect(score)


def _awaited(calibration: Calibration) -> list[dict[str, Any]]:
    by_person = calibration.scores.open().values("author", "author__user__name")
    return [*map(dict, by_person.annotate(calls=Count("pk")).order_by("calls", "author"))]


def _agreement_rows(panels: list[results.Panel]) -> Iterator[list[Cell]]:
    yield [gettext("Variable"), gettext("Items compared"), gettext("Agreement"), "AC1", "Kappa"]
    for label, each in results.agreement_by_variable(panels):
        yield [str(label), each.subjects, each.percent, each.ac1, each.kappa]


def _answer_rows(panels: list[results.Panel]) -> Iterator[list[Cell]]:
    yield [
        gettext("Call"),
        gettext("Item"),
        gettext("Reviewer"),
        gettext("Answer"),
        gettext("Note"),
    ]
    for panel in panels:
        for row in side_by_side(panel):
            for score, (answer, note) in zip(panel, row.given, strict=True):
                label = str(ANSWER_LABELS.get(answer or "", ""))
                yield [str(score.call), row.item.text, str(score.author), label, note]

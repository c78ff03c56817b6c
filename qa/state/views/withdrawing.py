"""Where the coordinator takes back a mistake, and finds it again."""

from uuid import UUID

import django_filters
from django.http import HttpResponse, HttpResponseBase
from django.shortcuts import get_object_or_404
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from core.people.access import SignedInRequest, require_coordinator
from core.people.models import Center
from core.web.filters import SearchFilter
from core.web.listing import Column, render_list
from core.withdrawals.models import Withdrawal
from core.withdrawals.views import withdrawal_page
from qa.reports.models import Report
from qa.reports.sealing import render_sealed, sealing_review
from qa.state.models import Handling
from qa.state.services import withdrawing
from qa.state.standings import listed_centers, sent_reports

_MAINE = "America/New_York"


class _Filters(django_filters.FilterSet):
    q = SearchFilter("title", "reason")


_COLUMNS: list[Column[Withdrawal]] = [
    Column(_("Which"), str, sort="title", link=Withdrawal.get_absolute_url),
    Column(_("What"), lambda each: each.kind, sort="subject_type"),
    Column(_("When"), lambda each: each.at, sort="at"),
    Column(_("By"), lambda each: str(each.by or ""), sort="by__name"),
    Column(_("Why"), lambda each: each.reason),
]


def withdrawn_list(request: SignedInRequest) -> HttpResponseBase:
    require_coordinator(request.user)
    filters = _Filters(request.GET, withdrawing.withdrawn_by_the_state().select_related("by"))
    with timezone.override(_MAINE):
        return render_list(
            request, "state/withdrawn.html", filters, _COLUMNS, name="withdrawn", order="-at"
        )


def withdraw_report(request: SignedInRequest, uuid: UUID) -> HttpResponse:
    require_coordinator(request.user)
    remote = listed_centers().filter(is_remote=True)
    report = get_object_or_404(Report.with_withdrawn.filter(center__in=remote), uuid=uuid)
    way = withdrawing.ReportFileWayBack(report, by=request.user)
    with timezone.override(_MAINE):
        return withdrawal_page(request, way, back=reverse("state:month", args=[report.month]))


def withdraw_center(request: SignedInRequest, slug: str) -> HttpResponse:
    require_coordinator(request.user)
    center = get_object_or_404(Center.with_withdrawn.filter(is_remote=True), slug=slug)
    way = withdrawing.RemoteCenterWayBack(center, by=request.user)
    with timezone.override(_MAINE):
        return withdrawal_page(request, way, back=reverse("state:reports"))


def withdraw_answer(request: SignedInRequest, uuid: UUID, number: int) -> HttpResponse:
    require_coordinator(request.user)
    report = get_object_or_404(sent_reports(), uuid=uuid)
    answer = get_object_or_404(Handling.with_withdrawn.filter(report=report), pk=number)
    if blind := sealing_review(request.user, report.center, report.month):
        return render_sealed(request, blind)
    way = withdrawing.AnswerWayBack(answer, by=request.user)
    with timezone.override(_MAINE):
        return withdrawal_page(request, way, back=reverse("state:report", args=[uuid]))

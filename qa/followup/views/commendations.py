from uuid import UUID

import django_filters
from django.contrib import messages
from django.http import HttpResponse, HttpResponseBase
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _
from django.views.decorators.http import require_POST

from core.people.access import CENTER_STAFF, COACHES, CenterRequest, center_view
from core.people.filters import member_filter
from core.web.forms import posted, refusals_as_messages, refusals_on, render_form
from core.web.listing import Column, render_list
from core.withdrawals.views import withdrawal_page
from qa.followup.forms import CommendationForm
from qa.followup.models import Commendation, Dismissal
from qa.followup.services import coaching
from qa.followup.services.withdrawing import CommendationWayBack
from qa.followup.suggestions import commendations_due, put_away


class CommendationFilters(django_filters.FilterSet):
    dispatcher = member_filter(_("Dispatcher"), "dispatcher")


COLUMNS: list[Column[Commendation]] = [
    Column(_("Given"), lambda each: each.given_at, "given_at", Commendation.get_absolute_url),
    Column(_("Dispatcher"), lambda each: str(each.dispatcher), sort="dispatcher__user__name"),
    Column(_("What for"), str),
    Column(_("By"), lambda each: str(each.given_by), sort="given_by__user__name"),
]


@center_view(*CENTER_STAFF)
def commendation_list(request: CenterRequest) -> HttpResponseBase:
    viewer = request.viewer
    given = request.center.commendations.visible_to(viewer)
    given = given.select_related("dispatcher__user", "given_by__user")
    return render_list(
        request,
        "followup/commendations.html",
        CommendationFilters(request.GET, given, request=request),
        COLUMNS,
        name="commendations",
        order="-given_at",
        suggestions=commendations_due(viewer) if viewer.is_coach else [],
        put_away=put_away(viewer, Dismissal.Kind.COMMENDATION) if viewer.is_coach else [],
    )


@center_view(*CENTER_STAFF)
def commendation_page(request: CenterRequest, uuid: UUID) -> HttpResponse:
    given = get_object_or_404(request.center.commendations.visible_to(request.viewer), uuid=uuid)
    may_withdraw = CommendationWayBack(given, by=request.viewer).is_allowed()
    context = {"commendation": given, "may_withdraw": may_withdraw}
    return render(request, "followup/commendation.html", context)


@center_view(*COACHES)
def withdraw_commendation(request: CenterRequest, uuid: UUID) -> HttpResponse:
    given = get_object_or_404(Commendation.with_withdrawn.visible_to(request.viewer), uuid=uuid)
    back = request.center.url_of("followup:commendations")
    return withdrawal_page(request, CommendationWayBack(given, by=request.viewer), back=back)


@center_view(*COACHES)
def commend(request: CenterRequest) -> HttpResponse:
    viewer, asked = request.viewer, request.GET.get("dispatcher")
    suggested = (
        each.text for each in commendations_due(viewer) if str(each.dispatcher.uuid) == asked
    )
    initial = {"dispatcher": asked, "text": next(suggested, "")}
    form = CommendationForm(posted(request), coach=viewer, initial=initial)
    back = reverse("followup:commendations", args=[request.center.slug])
    if form.is_valid():
        with refusals_on(form):
            given = coaching.commend(by=viewer, **form.cleaned_data)
            messages.success(request, _("%s is commended.") % given.dispatcher)
            return redirect(back)
    return render_form(
        request, form, title=gettext("Commend a dispatcher"), button=gettext("Commend"), back=back
    )


@require_POST
@center_view(*COACHES)
def dismiss(request: CenterRequest, uuid: UUID, kind: Dismissal.Kind) -> HttpResponse:
    dispatcher = get_object_or_404(request.center.members.in_care_of(request.viewer), uuid=uuid)
    with refusals_as_messages(request):
        if "undo" in request.POST:
            coaching.suggest_again(dispatcher, kind, by=request.viewer)
        else:
            coaching.dismiss(dispatcher, kind, by=request.viewer)
    page = "followup:plans" if kind == Dismissal.Kind.PLAN else "followup:commendations"
    return redirect(page, request.center.slug)

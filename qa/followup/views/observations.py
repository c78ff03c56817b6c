from uuid import UUID

import django_filters
from django.contrib import messages
from django.http import HttpResponse, HttpResponseBase
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from core.people.access import CENTER_STAFF, COACHES, CenterRequest, center_view
from core.people.filters import member_filter
from core.web.forms import posted, refusals_on, render_form
from core.web.listing import Column, render_list
from core.withdrawals.views import withdrawal_page
from qa.followup.forms import ObservationForm
from qa.followup.models import Observation
from qa.followup.services import coaching
from qa.followup.services.withdrawing import ObservationWayBack


class ObservationFilters(django_filters.FilterSet):
    dispatcher = member_filter(_("Dispatcher"), "dispatcher")
    observer = member_filter(_("Observer"), "observer")


COLUMNS: list[Column[Observation]] = [
    Column(_("Day"), lambda each: each.observed_on, "observed_on", Observation.get_absolute_url),
    Column(_("Dispatcher"), str, sort="dispatcher__user__name"),
    Column(_("Good"), lambda each: "; ".join(map(str, each.good))),
    Column(_("Needs work"), lambda each: "; ".join(map(str, each.needs_work))),
    Column(_("Note"), lambda each: each.note),
    Column(_("Observer"), lambda each: str(each.observer), sort="observer__user__name"),
]


@center_view(*CENTER_STAFF)
def observation_list(request: CenterRequest) -> HttpResponseBase:
    rows = request.center.observations.visible_to(request.viewer)
    rows = rows.select_related("dispatcher__user", "observer__user")
    filters = ObservationFilters(request.GET, rows, request=request)
    return render_list(
        request,
        "followup/observations.html",
        filters,
        COLUMNS,
        name="observations",
        order="-observed_on",
    )


@center_view(*CENTER_STAFF)
def observation_page(request: CenterRequest, uuid: UUID) -> HttpResponse:
    observation = get_object_or_404(
        request.center.observations.visible_to(request.viewer), uuid=uuid
    )
    may_withdraw = ObservationWayBack(observation, by=request.viewer).is_allowed()
    context = {"observation": observation, "may_withdraw": may_withdraw}
    return render(request, "followup/observation.html", context)


@center_view(*COACHES)
def withdraw_observation(request: CenterRequest, uuid: UUID) -> HttpResponse:
    viewer = request.viewer
    observation = get_object_or_404(Observation.with_withdrawn.visible_to(viewer), uuid=uuid)
    back = request.center.url_of("followup:observations")
    return withdrawal_page(request, ObservationWayBack(observation, by=viewer), back=back)


@center_view(*COACHES)
def observe(request: CenterRequest) -> HttpResponse:
    initial = {"dispatcher": request.GET.get("dispatcher"), "observed_on": request.center.today()}
    form = ObservationForm(posted(request), coach=request.viewer, initial=initial)
    if form.is_valid():
        with refusals_on(form):
            observation = coaching.observe(by=request.viewer, **form.details())
            messages.success(
                request, _("The observation is saved, and %s can read it.") % observation
            )
            return redirect(observation)
    return render_form(
        request,
        form,
        title=gettext("Field observation"),
        button=gettext("Save the observation"),
        style="inline-choices",
        back=reverse("followup:observations", args=[request.center.slug]),
    )

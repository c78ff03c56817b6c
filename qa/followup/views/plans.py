from datetime import timedelta
from uuid import UUID

import django_filters
from django.http import HttpResponse, HttpResponseBase
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from core.people.access import CENTER_STAFF, WHOLE_CENTER, CenterRequest, center_view
from core.people.filters import member_filter
from core.web.forms import ReasonForm, posted, refusals_on, render_form
from core.web.listing import Column, render_list
from core.withdrawals.views import withdrawal_page
from qa.followup.forms import PlanForm
from qa.followup.models import Dismissal, Plan
from qa.followup.plan_results import before_and_after
from qa.followup.services import coaching
from qa.followup.services.withdrawing import PlanWayBack
from qa.followup.suggestions import plans_due, put_away

USUAL_LENGTH = timedelta(days=60)
USUAL_EXTRA_REVIEWS = 6


class PlanFilters(django_filters.FilterSet):
    dispatcher = member_filter(_("Dispatcher"), "dispatcher")


COLUMNS: list[Column[Plan]] = [
    Column(_("Dispatcher"), str, sort="dispatcher__user__name", link=Plan.get_absolute_url),
    Column(_("Working on"), lambda plan: "; ".join(plan.item_texts)),
    Column(_("Coach"), lambda plan: str(plan.owner), sort="owner__user__name"),
    Column(_("First day"), lambda plan: plan.starts, sort="starts"),
    Column(_("Last day"), lambda plan: plan.ends, sort="ends"),
    Column(_("Closed"), lambda plan: plan.closed_on, sort="closed_on"),
]


def get_plan(request: CenterRequest, uuid: UUID) -> Plan:
    plan: Plan = get_object_or_404(request.center.plans.visible_to(request.viewer), uuid=uuid)
    return plan


@center_view(*CENTER_STAFF)
def plan_list(request: CenterRequest) -> HttpResponseBase:
    viewer = request.viewer
    plans = request.center.plans.visible_to(viewer).select_related(
        "dispatcher__user", "owner__user"
    )
    return render_list(
        request,
        "followup/plans.html",
        PlanFilters(request.GET, plans, request=request),
        COLUMNS,
        name="improvement-plans",
        order="-starts",
        suggestions=plans_due(viewer) if viewer.sees_whole_center else [],
        put_away=put_away(viewer, Dismissal.Kind.PLAN) if viewer.sees_whole_center else [],
    )


@center_view(*CENTER_STAFF)
def plan_page(request: CenterRequest, uuid: UUID) -> HttpResponse:
    plan = get_plan(request, uuid)
    context = {"plan": plan, "changes": before_and_after(plan, request.viewer)}
    return render(request, "followup/plan.html", context)


@center_view(*WHOLE_CENTER)
def edit_plan(request: CenterRequest, uuid: UUID | None = None) -> HttpResponse:
    center, viewer = request.center, request.viewer
    plan = get_plan(request, uuid) if uuid else Plan(center=center)
    back = plan.get_absolute_url() if uuid else reverse("followup:plans", args=[center.slug])
    initial = {
        "dispatcher": request.GET.get("dispatcher"),
        "items": request.GET.getlist("item"),
        "owner": viewer.uuid,
        "starts": center.today(),
        "ends": center.today() + USUAL_LENGTH,
        "extra_reviews": USUAL_EXTRA_REVIEWS,
    }
    form = PlanForm(posted(request), coach=viewer, plan=plan, initial=initial)
    if form.is_valid():
        with refusals_on(form):
            extra_reviews = form.cleaned_data["extra_reviews"]
            coaching.save_plan(form.filled_plan(), extra_reviews=extra_reviews, by=viewer)
            return redirect(plan)
    title = gettext("Change the plan") if uuid else gettext("Begin an improvement plan")
    return render_form(request, form, title=title, button=gettext("Save the plan"), back=back)


@center_view(*WHOLE_CENTER)
def close_plan(request: CenterRequest, uuid: UUID) -> HttpResponse:
    plan = get_plan(request, uuid)
    form = ReasonForm(posted(request), label=_("How did it go?"))
    if form.is_valid():
        with refusals_on(form):
            coaching.close_plan(plan, form.cleaned_data["reason"], by=request.viewer)
            return redirect(plan)
    return render_form(
        request,
        form,
        title=gettext("Close the plan of %s") % plan,
        intro=_("No more calls will be picked for it. The dispatcher reads what you write."),
        button=gettext("Close the plan"),
        back=plan.get_absolute_url(),
    )


@center_view(*WHOLE_CENTER)
def reopen_plan(request: CenterRequest, uuid: UUID) -> HttpResponse:
    plan, viewer = get_plan(request, uuid), request.viewer
    form = PlanForm(posted(request), coach=viewer, plan=plan)
    if form.is_valid():
        with refusals_on(form):
            extra_reviews = form.cleaned_data["extra_reviews"]
            coaching.reopen_plan(form.filled_plan(), extra_reviews=extra_reviews, by=viewer)
            return redirect(plan)
    return render_form(
        request,
        form,
        title=gettext("Reopen the plan of %s") % plan,
        intro=_("What was written at its closing is cleared. The audit log keeps it."),
        button=gettext("Reopen the plan"),
        back=plan.get_absolute_url(),
    )


@center_view(*WHOLE_CENTER)
def withdraw_plan(request: CenterRequest, uuid: UUID) -> HttpResponse:
    plan = get_object_or_404(Plan.with_withdrawn.visible_to(request.viewer), uuid=uuid)
    back = request.center.url_of("followup:plans")
    return withdrawal_page(request, PlanWayBack(plan, by=request.viewer), back=back)

from uuid import UUID

import django_filters
from django.contrib import messages
from django.core.exceptions import PermissionDenied
from django.db.models import Q
from django.http import HttpResponse, HttpResponseBase
from django.shortcuts import get_object_or_404, redirect, render
from django.utils import timezone
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from core.people.access import CENTER_STAFF, COACHES, CenterRequest, center_view
from core.people.filters import member_filter
from core.web.forms import ReasonForm, posted, refusals_on, render_form
from core.web.listing import Column, render_list
from core.web.tags import quantity
from dispatch.calls.filters import CallMonthFilter
from qa.followup.forms import AssignForm, CloseForm
from qa.followup.models import Mitigation, MitigationQuerySet
from qa.followup.services import mitigations as services
from qa.followup.templatetags.followup import mitigation_badge
from qa.reviews.counting import why_not_counting
from qa.reviews.views.absence import to_explanation


class MitigationFilters(django_filters.FilterSet):
    month = CallMonthFilter("review__case__call__month", label=_("Month"))
    dispatcher = member_filter(_("Dispatcher"), "review__dispatcher")
    owner = member_filter(_("Owner"), "owner")
    action = django_filters.ChoiceFilter(label=_("Needs"), choices=Mitigation.Action.choices)
    status = django_filters.ChoiceFilter(
        label=_("Status"),
        method="filter_status",
        choices=[*Mitigation.Status.choices, ("overdue", _("Overdue"))],
    )

    def filter_status(self, rows: MitigationQuerySet, name: str, value: str) -> MitigationQuerySet:
        if value == "overdue":
            return rows.open().filter(due__lt=timezone.localdate())
        return rows.filter(status=value)


COLUMNS: list[Column[Mitigation]] = [
    Column(_("Call"), str, "review__case__call__call_number", link=Mitigation.get_absolute_url),
    Column(_("Dispatcher"), lambda m: str(m.review.dispatcher), "review__dispatcher__user__name"),
    Column(_("Deviations"), lambda each: "; ".join(item.text for item in each.items)),
    Column(_("Needs"), lambda each: str(each.get_action_display()), sort="action"),
    Column(_("Owner"), lambda each: str(each.owner or ""), sort="owner__user__name"),
    Column(_("Due"), lambda each: each.due, sort="due"),
    Column(_("Closed"), lambda each: each.closed_on, sort="closed_on"),
    Column(
        _("Status"), lambda each: str(each.get_status_display()), "status", show=mitigation_badge
    ),
]


def get_mitigation(request: CenterRequest, uuid: UUID) -> Mitigation:
    return get_object_or_404(request.center.mitigations.visible_to(request.viewer), uuid=uuid)


@center_view(*CENTER_STAFF)
def mitigation_list(request: CenterRequest) -> HttpResponseBase:
    rows = (
        request.center.mitigations.visible_to(request.viewer)
        .select_related("review__case__call", "review__dispatcher__user", "owner__user")
        .prefetch_related("review__standard")
        .alias(is_waiting=Q(status=Mitigation.Status.OPEN))
    )
    return render_list(
        request,
        "followup/mitigations.html",
        MitigationFilters(request.GET, rows, request=request),
        COLUMNS,
        name="mitigations",
        order="-is_waiting,due",
    )


@center_view(*CENTER_STAFF)
def mitigation_page(request: CenterRequest, uuid: UUID) -> HttpResponse:
    viewer, named = request.viewer, request.center.mitigations.filter(uuid=uuid)
    if not (mitigation := named.visible_to(viewer).first()):
        if handled := named.handled_by(viewer).first():
            return _without_its_review(request, handled)
        return to_explanation(request, mitigations__uuid=uuid)
    may_handle = services.may_handle(mitigation, viewer)
    if request.method == "POST" and not may_handle:
        raise PermissionDenied
    initial = {"action": mitigation.action, "day": request.center.today()}
    form = CloseForm(posted(request), initial=initial)
    if form.is_valid():
        with refusals_on(form):
            services.close(mitigation, by=viewer, **form.cleaned_data)
            messages.success(request, _("The mitigation is closed."))
            return redirect(mitigation)
    review = mitigation.review
    context = {
        "mitigation": mitigation,
        "review": review,
        "items": [(item, review.notes.get(item.key)) for item in mitigation.items],
        "form": form if may_handle and (mitigation.is_open or form.is_bound) else None,
        "may_correct": may_handle and mitigation.has_outcome,
    }
    return render(request, "followup/mitigation.html", context)


def _without_its_review(request: CenterRequest, mitigation: Mitigation) -> HttpResponse:
    if request.method == "POST":
        messages.error(request, _("Nothing was saved, because you no longer handle this."))
        return redirect(mitigation)
    context = {"mitigation": mitigation, "causes": why_not_counting(mitigation.review)}
    return render(request, "followup/mitigation.html", context)


def _get_to_handle(request: CenterRequest, uuid: UUID) -> Mitigation:
    mitigation = get_mitigation(request, uuid)
    if not services.may_handle(mitigation, request.viewer):
        raise PermissionDenied
    return mitigation


@center_view(*COACHES)
def assign(request: CenterRequest, uuid: UUID) -> HttpResponse:
    mitigation = _get_to_handle(request, uuid)
    form = AssignForm(posted(request), mitigation=mitigation)
    if form.is_valid():
        with refusals_on(form):
            services.assign(mitigation, by=request.viewer, **form.cleaned_data)
            return redirect(mitigation)
    return render_form(
        request,
        form,
        title=gettext("Assign the mitigation for call %s") % mitigation,
        button=gettext("Save"),
        back=mitigation.get_absolute_url(),
    )


@center_view(*COACHES)
def correct(request: CenterRequest, uuid: UUID) -> HttpResponse:
    mitigation = _get_to_handle(request, uuid)
    hours = mitigation.hours and quantity(mitigation.hours)
    initial = vars(mitigation) | {"day": mitigation.closed_on, "hours": hours}
    form = CloseForm(posted(request), initial=initial)
    if form.is_valid():
        with refusals_on(form):
            services.correct(mitigation, by=request.viewer, **form.cleaned_data)
            messages.success(request, _("The record is corrected."))
            return redirect(mitigation)
    return render_form(
        request,
        form,
        title=gettext("Correct the mitigation for call %s") % mitigation,
        intro=_("The dispatcher's hours follow. The audit log keeps what it said before."),
        button=gettext("Save the correction"),
        back=mitigation.get_absolute_url(),
    )


@center_view(*COACHES)
def reopen(request: CenterRequest, uuid: UUID) -> HttpResponse:
    mitigation = _get_to_handle(request, uuid)
    form = ReasonForm(posted(request), label=_("Why should it not have been closed?"))
    if form.is_valid():
        with refusals_on(form):
            services.reopen(mitigation, form.cleaned_data["reason"], by=request.viewer)
            messages.success(request, _("The closing is taken back."))
            return redirect(mitigation)
    effects = [gettext("Its day and outcome are cleared. The audit log keeps them.")]
    if mitigation.hours:
        facts = {"name": mitigation.review.dispatcher, "hours": quantity(mitigation.hours)}
        effects.append(gettext("%(name)s loses its hours: %(hours)s.") % facts)
    if mitigation.status == Mitigation.Status.CLOSED:
        effects.append(gettext("It is open again, with the due day that it had."))
    return render_form(
        request,
        form,
        title=gettext("Take back the closing of the mitigation for call %s?") % mitigation,
        intro=" ".join(effects),
        button=gettext("Take back the closing"),
        back=mitigation.get_absolute_url(),
    )

from uuid import UUID

import django_filters
from django.contrib import messages
from django.http import HttpResponse, HttpResponseBase
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _
from django.views.decorators.http import require_POST

from core.audit.services import record
from core.people.access import CENTER_STAFF, CenterRequest, center_view
from core.people.filters import member_filter, shift_filter
from core.people.models import Role
from core.web.filters import LinkFilter, SearchFilter
from core.web.forms import next_page, posted, refusals_as_messages, refusals_on, render_form
from core.web.listing import Column, render_list
from dispatch.calls import services
from dispatch.calls.filters import CallMonthFilter
from dispatch.calls.forms import CallTypesForm, DispatcherForm, ExclusionForm
from dispatch.calls.models import Call, CallQuerySet
from dispatch.calls.timeline import timeline


class CallFilters(django_filters.FilterSet):
    q = SearchFilter("call_number", "complaint", "determinant", "address", "cad_id")
    month = CallMonthFilter(label=_("Month"))
    dispatcher = member_filter(_("Dispatcher"), "dispatcher")
    cad_id = LinkFilter("cad_id")
    shift = shift_filter(_("Shift"), "shift")
    show = django_filters.ChoiceFilter(
        label=_("Show"),
        method="filter_kind",
        choices=[
            ("emd", _("EMD calls")),
            ("drawn", _("Drawn for review")),
            ("excluded", _("Excluded")),
        ],
    )

    def filter_kind(self, calls: CallQuerySet, name: str, value: str) -> CallQuerySet:
        return {
            "emd": calls.emd(),
            "drawn": calls.filter(is_drawn=True),
            "excluded": calls.exclude(exclusion=""),
        }[value]


def qa_status(call: Call) -> str:
    return gettext("Drawn") if call.is_drawn else str(call.get_exclusion_display())


COLUMNS: list[Column[Call]] = [
    Column(_("Call"), str, sort="call_number", link=Call.get_absolute_url),
    Column(_("Received"), lambda call: call.received or call.date, sort="date,received"),
    Column(_("Complaint"), lambda call: call.complaint_name, sort="complaint"),
    Column(_("Determinant"), lambda call: call.determinant, sort="determinant"),
    Column(_("Priority"), lambda call: call.priority, sort="priority"),
    Column(_("Dispatcher"), lambda call: call.taken_by, sort="dispatcher__user__name"),
    Column(_("Shift"), lambda call: str(call.shift or ""), sort="shift__name"),
    Column(_("QA"), qa_status, sort="is_drawn"),
]


def get_call(request: CenterRequest, uuid: UUID) -> Call:
    return get_object_or_404(request.center.calls.visible_to(request.viewer), uuid=uuid)


@center_view(*CENTER_STAFF)
def call_list(request: CenterRequest) -> HttpResponseBase:
    calls = request.center.calls.visible_to(request.viewer)
    calls = calls.select_related("dispatcher__user", "shift")
    filters = CallFilters(request.GET, calls, request=request)
    return render_list(
        request, "calls/list.html", filters, COLUMNS, name="calls", order="-date,received"
    )


@center_view(*CENTER_STAFF)
def call_page(request: CenterRequest, uuid: UUID) -> HttpResponse:
    call = get_object_or_404(Call.with_removed.visible_to(request.viewer), uuid=uuid)
    if call.is_removed:
        messages.info(request, _("That call was removed, as its import was undone or replaced."))
        return redirect("calls:list", request.center.slug)
    record("call.opened", call, by=request.viewer)
    return render(request, "calls/call.html", {"call": call, "events": timeline(call)})


@center_view(Role.QA_MANAGER, Role.REVIEWER)
def name_dispatcher(request: CenterRequest, uuid: UUID) -> HttpResponse:
    call = get_call(request, uuid)
    back = next_page(request, call.get_absolute_url())
    form = DispatcherForm(posted(request), center=request.center)
    if form.is_valid():
        with refusals_on(form):
            services.name_dispatcher(call, form.cleaned_data["dispatcher"], by=request.viewer)
            return redirect(back)
    return render_form(
        request,
        form,
        title=gettext("Dispatcher of call %s") % call,
        intro=_("This changes no past draw. A review already given to someone else is reopened."),
        button=gettext("Save dispatcher"),
        back=back,
    )


@center_view(Role.QA_MANAGER)
def exclude_call(request: CenterRequest, uuid: UUID) -> HttpResponse:
    call = get_call(request, uuid)
    if call.is_drawn and request.method == "GET" and "drawn" not in request.GET:
        return redirect(f"{request.path}?drawn")
    form = ExclusionForm(posted(request))
    if form.is_valid():
        with refusals_on(form):
            reason = form.cleaned_data["reason"]
            # A page that was opened before the draw did not warn of what excluding now means.
            is_warned = "drawn" in request.GET
            services.set_exclusion(call, reason, by=request.viewer, even_if_drawn=is_warned)
            return redirect(call)
    intro = [
        gettext("It will not be drawn or counted as an EMD call. The report counts it by reason.")
    ]
    if call.is_drawn:
        intro.append(
            gettext(
                "This call has been drawn, so its pick becomes void and any review of it is "
                "withdrawn. The certificate records that, and the report tells the state."
            )
        )
    return render_form(
        request,
        form,
        title=gettext("Exclude call %s") % call,
        intro=" ".join(intro),
        button=gettext("Exclude call"),
        back=call.get_absolute_url(),
    )


@require_POST
@center_view(Role.QA_MANAGER)
def include_call(request: CenterRequest, uuid: UUID) -> HttpResponse:
    call = get_call(request, uuid)
    with refusals_as_messages(request):
        services.set_exclusion(call, None, by=request.viewer)
    return redirect(call)


@center_view(Role.QA_MANAGER)
def call_types(request: CenterRequest) -> HttpResponse:
    form = CallTypesForm(posted(request), center=request.center)
    if form.is_valid():
        services.set_emd_call_types(
            request.center, form.choices_made(), since=form.cleaned_data["since"], by=request.viewer
        )
        messages.success(request, _("The EMD call types have been saved."))
        return redirect(next_page(request, request.center.url_of("people:settings")))
    return render(request, "calls/call_types.html", {"form": form})

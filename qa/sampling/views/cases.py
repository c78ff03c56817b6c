"""The list of cases, and moving or replacing one."""

from uuid import UUID

import django_filters
from django.contrib import messages
from django.http import HttpResponse, HttpResponseBase
from django.shortcuts import get_object_or_404, redirect
from django.urls import reverse
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _
from django.views.decorators.http import require_POST

from core.people.access import QA_TEAM, CenterRequest, center_view
from core.people.filters import member_filter
from core.people.models import Role
from core.web.filters import LinkFilter, SearchFilter
from core.web.forms import next_page, posted, refusals_as_messages, refusals_on, render_form
from core.web.listing import Column, render_list
from core.web.tags import badge
from dispatch.calls.filters import CallMonthFilter
from qa.sampling.filters import RuleFilter, kind_filter
from qa.sampling.forms import ReassignForm, ReplaceForm
from qa.sampling.models import Case, CaseQuerySet
from qa.sampling.services import assignment, draws


class CaseFilters(django_filters.FilterSet):
    q = SearchFilter("call__call_number", "call__complaint", "call__cad_id")
    month = CallMonthFilter("call__month", label=_("Month"))
    status = django_filters.ChoiceFilter(
        label=_("Status"),
        method="filter_status",
        choices=[*Case.Status.choices, ("standing", _("Not replaced"))],
    )
    kind = kind_filter("sample")
    rule = RuleFilter("pk")
    cad_id = LinkFilter("call__cad_id")
    dispatcher = member_filter(_("Dispatcher"), "call__dispatcher")
    reviewer = member_filter(_("Reviewer"), "reviewer", Role.REVIEWER)

    def filter_status(self, cases: CaseQuerySet, name: str, value: str) -> CaseQuerySet:
        return cases.standing() if value == "standing" else cases.filter(status=value)


def status_badge(case: Case) -> str:
    reviewed = case.status == Case.Status.REVIEWED
    return badge(case.get_status_display(), "good" if reviewed else "plain")


BY_TIME = "call__date,call__received"
CALL_COLUMNS: list[Column[Case]] = [
    Column(_("Call"), str, sort="call__call_number", link=Case.get_absolute_url),
    Column(_("Received"), lambda case: case.call.received or case.call.date, sort=BY_TIME),
    Column(_("Complaint"), lambda case: case.call.complaint_name, sort="call__complaint"),
    Column(_("Dispatcher"), lambda case: case.call.taken_by, sort="call__dispatcher__user__name"),
    Column(_("Why picked"), lambda case: case.why_picked),
]
COLUMNS: list[Column[Case]] = [
    *CALL_COLUMNS,
    Column(_("Reviewer"), lambda case: str(case.reviewer or ""), sort="reviewer__user__name"),
    Column(_("Status"), lambda case: str(case.get_status_display()), "status", show=status_badge),
]


def get_case(request: CenterRequest, uuid: UUID) -> Case:
    return get_object_or_404(request.center.cases.visible_to(request.viewer), uuid=uuid)


@center_view(*QA_TEAM)
def case_list(request: CenterRequest) -> HttpResponseBase:
    cases = request.center.cases.visible_to(request.viewer)
    if request.GET.get("status") != Case.Status.VOID:
        cases = cases.exclude(status=Case.Status.VOID)
    cases = cases.select_related("call__dispatcher__user", "reviewer__user").prefetch_related(
        "picks"
    )
    may_reassign = request.viewer.has_role(Role.QA_MANAGER, Role.REVIEWER)
    return render_list(
        request,
        "sampling/cases.html",
        CaseFilters(request.GET, cases, request=request),
        COLUMNS,
        name="cases",
        order=f"-{BY_TIME}",
        selection_form="reassign" if may_reassign else None,
        reassign_form=ReassignForm(None, viewer=request.viewer),
    )


@require_POST
@center_view(Role.QA_MANAGER, Role.REVIEWER)
def reassign(request: CenterRequest) -> HttpResponse:
    form = ReassignForm(request.POST, viewer=request.viewer)
    if form.is_valid():
        with refusals_as_messages(request):
            reviewer = form.cleaned_data["reviewer"]
            assignment.reassign(form.cleaned_data["selected"], reviewer, by=request.viewer)
            messages.success(request, _("Assigned to %s.") % reviewer)
    for errors in form.errors.values():
        messages.error(request, str(errors[0]))
    return redirect(next_page(request, reverse("sampling:cases", args=[request.center.slug])))


@center_view(Role.QA_MANAGER, Role.REVIEWER)
def replace(request: CenterRequest, uuid: UUID) -> HttpResponse:
    case = get_case(request, uuid)
    form = ReplaceForm(posted(request))
    if form.is_valid():
        with refusals_on(form):
            draws.replace_case(case, by=request.viewer, **form.cleaned_data)
            return redirect(case)
    return render_form(
        request,
        form,
        title=gettext("Replace call %s") % case,
        intro=_("The same dispatcher's next call in the draw takes its place. This is final."),
        button=gettext("Replace this case"),
        back=case.get_absolute_url(),
    )

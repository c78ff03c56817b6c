"""Focus rules, and asking for or dropping one focused review."""

from uuid import UUID

import django_filters
from django.contrib import messages
from django.db.models import Count, Q
from django.http import HttpResponse, HttpResponseBase
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils.translation import gettext, ngettext
from django.utils.translation import gettext_lazy as _
from django.views.decorators.http import require_POST

from core.people.access import COACHES, QA_TEAM, WHOLE_CENTER, CenterRequest, center_view
from core.people.models import Role
from core.web.filters import SearchFilter
from core.web.forms import ReasonForm, posted, refusals_as_messages, refusals_on, render_form
from core.web.listing import Column, render_list
from core.web.tags import badge
from core.withdrawals.views import withdrawal_page
from dispatch.calls.models import Call
from dispatch.calls.views import get_call
from qa.sampling.forms import FocusRuleForm
from qa.sampling.models import Case, FocusRule, Pick
from qa.sampling.services import focused, taking_back
from qa.sampling.views.cases import get_case


class RuleFilters(django_filters.FilterSet):
    q = SearchFilter("name")


@center_view(*QA_TEAM)
def rule_list(request: CenterRequest) -> HttpResponseBase:
    slug = request.center.slug
    stands = Q(picks__in=Pick.objects.filter(rule__center=request.center))
    rules = request.center.focus_rules.select_related("dispatcher__user").annotate(
        picked=Count("picks", filter=stands),
        reviewed=Count("picks", filter=stands & Q(picks__case__status=Case.Status.REVIEWED)),
    )
    columns: list[Column[FocusRule]] = [
        Column(
            _("Rule"),
            str,
            sort="name",
            link=FocusRule.get_absolute_url if request.viewer.sees_whole_center else None,
        ),
        Column(_("Picks"), lambda rule: "; ".join(rule.criteria)),
        Column(_("From"), lambda rule: rule.starts, sort="starts"),
        Column(_("Limit a month"), lambda rule: rule.monthly_limit, numeric=True),
        Column.count(
            _("Cases"),
            "picked",
            link=lambda rule: f"{reverse('sampling:cases', args=[slug])}?rule={rule.uuid}",
        ),
        Column.count(
            _("Reviewed"),
            "reviewed",
            link=lambda rule: f"{reverse('reviews:list', args=[slug])}?rule={rule.uuid}",
        ),
        Column(
            _("Status"),
            lambda rule: rule.status,
            show=lambda rule: badge(rule.status, "good" if rule.is_picking else "plain"),
        ),
    ]
    filters = RuleFilters(request.GET, rules)
    return render_list(
        request, "sampling/rules.html", filters, columns, name="focus-rules", order="-starts"
    )


@center_view(*WHOLE_CENTER)
def edit_rule(request: CenterRequest, uuid: UUID | None = None) -> HttpResponse:
    center = request.center
    new = FocusRule(center=center, starts=center.today())
    rule = get_object_or_404(center.focus_rules, uuid=uuid) if uuid else new
    form = FocusRuleForm(posted(request), instance=rule)
    if form.is_valid():
        with refusals_on(form):
            picked = focused.save_rule(rule, by=request.viewer)
            text = ngettext(
                "The rule is saved, and picked %s call.",
                "The rule is saved, and picked %s calls.",
                picked,
            )
            messages.success(request, text % picked)
            return redirect("sampling:rules", center.slug)
    return render(request, "sampling/rule.html", {"form": form, "rule": rule if uuid else None})


@require_POST
@center_view(*WHOLE_CENTER)
def set_rule_active(request: CenterRequest, uuid: UUID) -> HttpResponse:
    rule = get_object_or_404(request.center.focus_rules, uuid=uuid)
    with refusals_as_messages(request):
        focused.set_rule_active(rule, request.POST.get("active") == "yes", by=request.viewer)
    return redirect("sampling:rules", request.center.slug)


@center_view(*WHOLE_CENTER)
def withdraw_rule(request: CenterRequest, uuid: UUID) -> HttpResponse:
    rule = get_object_or_404(FocusRule.with_withdrawn, center=request.center, uuid=uuid)
    way = taking_back.RuleWayBack(rule, by=request.viewer)
    return withdrawal_page(request, way, back=request.center.url_of("sampling:rules"))


@center_view(*COACHES)
def withdraw_request(request: CenterRequest, pk: int) -> HttpResponse:
    requests = Pick.with_withdrawn.filter(origin=Pick.Origin.REQUEST)
    pick = get_object_or_404(requests, case__center=request.center, pk=pk)
    call = pick.case.call
    is_open_to_them = Call.objects.visible_to(request.viewer).filter(pk=call.pk).exists()
    back = (call if is_open_to_them else request.center).get_absolute_url()
    return withdrawal_page(request, taking_back.RequestWayBack(pick, by=request.viewer), back=back)


@center_view(*COACHES)
def request_review(request: CenterRequest, uuid: UUID) -> HttpResponse:
    call = get_call(request, uuid)
    form = ReasonForm(posted(request), label=_("Why should this call be reviewed?"))
    if form.is_valid():
        with refusals_on(form):
            case = focused.request_review(call, form.cleaned_data["reason"], by=request.viewer)
            messages.success(request, focused.where_request_went(case))
            return redirect(call)
    return render_form(
        request,
        form,
        title=gettext("Ask for a focused review of call %s") % call,
        intro=_("The reviewer and the dispatcher will see your reason."),
        button=gettext("Ask for the review"),
        back=call.get_absolute_url(),
    )


@center_view(Role.QA_MANAGER, Role.REVIEWER)
def drop(request: CenterRequest, uuid: UUID) -> HttpResponse:
    case = get_case(request, uuid)
    form = ReasonForm(posted(request), label=_("Why will this call not be reviewed?"))
    if form.is_valid():
        with refusals_on(form):
            focused.drop_case(case, form.cleaned_data["reason"], by=request.viewer)
            return redirect(case)
    return render_form(
        request,
        form,
        title=gettext("Drop the focused review of call %s") % case,
        intro=_("No rule will pick it again. It can still be reopened, or drawn at random."),
        button=gettext("Drop this case"),
        back=case.get_absolute_url(),
    )


@require_POST
@center_view(Role.QA_MANAGER, Role.REVIEWER)
def reopen(request: CenterRequest, uuid: UUID) -> HttpResponse:
    case = get_case(request, uuid)
    with refusals_as_messages(request):
        taking_back.reopen_case(case, by=request.viewer)
        messages.success(request, _("The case of call %s is open again.") % case)
    return redirect(case)

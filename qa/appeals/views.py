from uuid import UUID

import django_filters
from django.contrib import messages
from django.core.exceptions import PermissionDenied
from django.http import HttpResponse, HttpResponseBase
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _
from django.views.decorators.http import require_POST

from core.audit.services import record
from core.people.access import CENTER_STAFF, CenterRequest, center_view
from core.people.filters import member_filter
from core.people.models import Role
from core.web.filters import MonthFilter
from core.web.forms import ReasonForm, posted, refusals_as_messages, refusals_on, render_form
from core.web.listing import Column, render_list
from qa.appeals import services, setting_aside
from qa.appeals.forms import AppealForm, ItemsDecisionForm, WhoseCallForm
from qa.appeals.models import Appeal
from qa.reviews.counting import why_not_counting
from qa.reviews.views.absence import to_explanation


class AppealFilters(django_filters.FilterSet):
    month = MonthFilter("review__case__call__month", label=_("Month"))
    dispatcher = member_filter(_("Dispatcher"), "review__dispatcher")
    reviewer = member_filter(_("Reviewer"), "review__reviewer", Role.REVIEWER)
    status = django_filters.ChoiceFilter(label=_("Status"), choices=Appeal.Status.choices)


def subject(appeal: Appeal) -> str:
    if appeal.is_not_my_call:
        return gettext("Not my call")
    return "; ".join(item.text for item in appeal.items)


COLUMNS: list[Column[Appeal]] = [
    Column(_("Call"), str, sort="review__case__call__call_number", link=Appeal.get_absolute_url),
    Column(_("Filed"), lambda appeal: appeal.filed_at, sort="filed_at"),
    Column(_("Dispatcher"), lambda a: str(a.review.dispatcher), "review__dispatcher__user__name"),
    Column(_("About"), subject),
    Column(_("Reviewer"), lambda a: str(a.review.reviewer), sort="review__reviewer__user__name"),
    Column(_("Decided by"), lambda appeal: str(appeal.decided_by or "")),
    Column.status(_("Status"), "status", {"open": "warn"}),
]


@center_view(*CENTER_STAFF)
def appeal_list(request: CenterRequest) -> HttpResponseBase:
    appeals = (
        request.center.appeals.visible_to(request.viewer)
        .select_related("review__case__call", "review__dispatcher__user", "review__reviewer__user")
        .prefetch_related("review__standard", "decided_by__user")
    )
    filters = AppealFilters(request.GET, appeals, request=request)
    return render_list(
        request, "appeals/list.html", filters, COLUMNS, name="appeals", order="-filed_at"
    )


@center_view(*CENTER_STAFF)
def file_appeal(request: CenterRequest, uuid: UUID) -> HttpResponse:
    review = request.center.reviews.visible_to(request.viewer).filter(uuid=uuid).first()
    if review is None:
        return to_explanation(request, uuid=uuid)
    if review.dispatcher != request.viewer:
        raise PermissionDenied
    form = AppealForm(posted(request), review=review)
    if form.is_valid():
        with refusals_on(form):
            appeal = services.file_appeal(
                review,
                arguments=form.arguments(),
                not_my_call=form.cleaned_data.get("not_my_call", ""),
                by=request.viewer,
            )
            messages.success(request, _("Your appeal is filed. You will be told the decision."))
            return redirect(appeal)
    return render_form(
        request,
        form,
        title=gettext("Appeal the review of call %s") % review,
        intro=_("Someone other than your reviewer decides. An appeal can never lower a result."),
        button=gettext("File the appeal"),
        back=review.get_absolute_url(),
    )


@center_view(*CENTER_STAFF)
def appeal_page(request: CenterRequest, uuid: UUID) -> HttpResponse:
    viewer = request.viewer
    appeal = request.center.appeals.visible_to(viewer).filter(uuid=uuid).first()
    if appeal is None:
        return to_explanation(request, appeals__uuid=uuid)
    review, deciders = appeal.review, services.deciders(appeal)
    if request.method == "POST" and viewer not in deciders and viewer != appeal.decided_by:
        raise PermissionDenied
    if request.method == "POST" and not appeal.is_open:
        messages.error(request, _("This appeal is no longer open, so nothing was changed."))
        return redirect(appeal)
    form_class = WhoseCallForm if appeal.is_not_my_call else ItemsDecisionForm
    form = form_class(posted(request), appeal=appeal)
    if form.is_valid():
        with refusals_on(form):
            form.decide(viewer)
            return redirect(appeal)

    sees_review = review.is_visible_to(viewer)
    if sees_review:
        record("call.opened", review.case.call, by=viewer)
    context = {
        "appeal": appeal,
        "review": review if sees_review else None,
        "call": review.case.call,
        "items": [
            {
                "item": item,
                "note": review.notes.get(item.key),
                "argument": appeal.arguments[item.key],
                "change": appeal.changes.get(item.key),
            }
            for item in appeal.items
        ],
        "deciders": deciders,
        # That a later version exists says nothing of the appeal.
        "causes": [cause for cause in why_not_counting(review) if cause.key != "superseded"],
        "may_set_aside": setting_aside.may_set_aside(appeal, viewer)
        and not setting_aside.why_not(appeal),
        "reopened": setting_aside.reopened_as(appeal, viewer),
        "form": form if form.is_bound or (appeal.is_open and viewer in deciders) else None,
    }
    return render(request, "appeals/appeal.html", context)


@require_POST
@center_view(*CENTER_STAFF)
def withdraw(request: CenterRequest, uuid: UUID) -> HttpResponse:
    appeal = get_object_or_404(request.center.appeals.visible_to(request.viewer), uuid=uuid)
    with refusals_as_messages(request):
        services.withdraw(appeal, by=request.viewer)
    return redirect(appeal)


@center_view(*CENTER_STAFF)
def set_aside(request: CenterRequest, uuid: UUID) -> HttpResponse:
    viewer = request.viewer
    appeal = get_object_or_404(request.center.appeals.visible_to(viewer), uuid=uuid)
    if not setting_aside.may_set_aside(appeal, viewer):
        raise PermissionDenied
    if obstacle := setting_aside.why_not(appeal):
        messages.error(request, obstacle)
        return redirect(appeal)
    form = ReasonForm(posted(request), label=_("What was wrong with the decision?"))
    form.fields["reason"].help_text = _("The dispatcher and the reviewer read this.")
    if form.is_valid():
        with refusals_on(form):
            again = setting_aside.set_aside(appeal, form.cleaned_data["reason"], by=viewer)
            messages.success(request, _("The decision is set aside, and the appeal is open again."))
            return redirect(again if again.review.is_visible_to(viewer) else appeal)
    return render_form(
        request,
        form,
        title=gettext("Set aside the decision on call %s?") % appeal,
        intro=" ".join(setting_aside.effects(appeal)),
        button=gettext("Set it aside"),
        back=appeal.get_absolute_url(),
    )

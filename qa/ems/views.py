from uuid import UUID

import django_filters
from django import forms
from django.contrib import messages
from django.http import HttpResponse, HttpResponseBase
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from core.audit.services import record
from core.people.access import WHOLE_CENTER, CenterRequest, center_view
from core.web.filters import SearchFilter
from core.web.forms import ReasonForm, posted, refusals_as_messages, refusals_on, render_form
from core.web.listing import Column, render_list
from core.withdrawals.views import withdrawal_page
from qa.ems import services
from qa.ems.forms import DetailsForm, FeedbackForm, LinkCallForm, UpdateForm
from qa.ems.models import Feedback, Update
from qa.ems.naming import spelled_as_known
from qa.ems.services import BOTH_SIDES
from qa.ems.withdrawing import FeedbackWayBack, MessageWayBack
from qa.followup.services.second_looks import waiting_requests
from qa.sampling.services.focused import where_request_went


class FeedbackFilters(django_filters.FilterSet):
    q = SearchFilter("call_reference", "service", "text")
    kind = django_filters.ChoiceFilter(label=_("Kind"), choices=Feedback.Kind.choices)
    status = django_filters.ChoiceFilter(label=_("Status"), choices=Feedback.Status.choices)


COLUMNS: list[Column[Feedback]] = [
    Column(_("Call"), str, sort="call_reference", link=Feedback.get_absolute_url),
    Column(_("Call date"), lambda each: each.call_day, sort="call_day"),
    Column(_("Service"), lambda each: each.service, sort="service"),
    Column(_("Kind"), lambda each: str(each.get_kind_display()), sort="kind"),
    Column(_("Filed"), lambda each: each.filed_at, sort="filed_at"),
    Column.status(_("Status"), "status", {"received": "warn", "answered": "good"}),
]


def get_feedback(request: CenterRequest, uuid: UUID) -> Feedback:
    return get_object_or_404(request.center.ems_feedback.visible_to(request.viewer), uuid=uuid)


@center_view(*BOTH_SIDES)
def feedback_list(request: CenterRequest) -> HttpResponseBase:
    filters = FeedbackFilters(request.GET, request.center.ems_feedback.visible_to(request.viewer))
    return render_list(
        request, "ems/list.html", filters, COLUMNS, name="ems-feedback", order="-filed_at"
    )


@center_view(*BOTH_SIDES)
def file_feedback(request: CenterRequest) -> HttpResponse:
    form = FeedbackForm(posted(request), author=request.viewer)
    if form.is_valid():
        with refusals_on(form):
            feedback = services.file_feedback(
                request.center, by=request.viewer, **form.cleaned_data
            )
            messages.success(request, _("The report is filed. Its progress shows here."))
            return redirect(feedback)
    return render_form(
        request,
        form,
        title=gettext("Report on a call"),
        button=gettext("Send the report"),
        back=reverse("ems:list", args=[request.center.slug]),
    )


@center_view(*BOTH_SIDES)
def feedback_page(request: CenterRequest, uuid: UUID) -> HttpResponse:
    feedback = get_feedback(request, uuid)
    form = UpdateForm(posted(request))
    if form.is_valid():
        with refusals_on(form):
            services.update(feedback, by=request.viewer, **form.cleaned_data)
            return redirect(feedback)
    record("ems_feedback.opened", feedback, by=request.viewer)
    pick = feedback.pick
    is_waiting = pick and waiting_requests(request.center).filter(pk=pick.pk).exists()
    context = {
        "feedback": feedback,
        "updates": Update.with_withdrawn.filter(feedback=feedback).select_related("author__user"),
        "form": form,
        "may_withdraw": FeedbackWayBack(feedback, by=request.viewer).is_allowed(),
        "awaits_second_look": is_waiting,
    }
    return render(request, "ems/feedback.html", context)


@center_view(*WHOLE_CENTER)
def correct(request: CenterRequest, uuid: UUID) -> HttpResponse:
    feedback = get_feedback(request, uuid)
    initial = vars(feedback) | {"service": spelled_as_known(request.center, feedback.service)}
    form = DetailsForm(posted(request), author=request.viewer, initial=initial)
    if form.is_valid():
        with refusals_on(form):
            services.correct_report(feedback, by=request.viewer, **form.cleaned_data)
            return redirect(feedback)
    return render_form(
        request,
        form,
        title=gettext("Correct the report's details"),
        intro=_(
            "If you change the service, its liaisons can read the report and all its messages, and "
            "the other's no longer can. Whoever filed it keeps it."
        ),
        button=gettext("Save the correction"),
        back=feedback.get_absolute_url(),
    )


@center_view(*BOTH_SIDES)
def withdraw(request: CenterRequest, uuid: UUID) -> HttpResponse:
    feedback = get_object_or_404(Feedback.with_withdrawn.visible_to(request.viewer), uuid=uuid)
    back = request.center.url_of("ems:list")
    return withdrawal_page(request, FeedbackWayBack(feedback, by=request.viewer), back=back)


@center_view(*BOTH_SIDES)
def withdraw_message(request: CenterRequest, uuid: UUID, number: int) -> HttpResponse:
    feedback = get_object_or_404(Feedback.with_withdrawn.visible_to(request.viewer), uuid=uuid)
    message = get_object_or_404(Update.with_withdrawn, feedback=feedback, pk=number)
    reports = request.center.url_of("ems:list")
    back = reports if feedback.is_withdrawn else feedback.get_absolute_url()
    return withdrawal_page(request, MessageWayBack(message, by=request.viewer), back=back)


@center_view(*WHOLE_CENTER)
def link_call(request: CenterRequest, uuid: UUID) -> HttpResponse:
    feedback = get_feedback(request, uuid)
    if "remove" in request.POST:
        with refusals_as_messages(request):
            services.link_call(feedback, None, by=request.viewer)
        return redirect(feedback)
    intro = [gettext("The service wrote: “%s”.") % feedback]
    if feedback.case_id:
        intro.append(gettext("Changing or unlinking the call takes back the request for a review."))
        intro += services.effects_on_review(feedback)
    if services.is_own_call(feedback, request.viewer):
        intro.append(
            gettext(
                "The linked call is yours, so the medical director and other managers are told."
            )
        )
    form = LinkCallForm(posted(request), feedback=feedback)
    if form.is_valid():
        with refusals_on(form):
            services.link_call(feedback, form.cleaned_data["call"], by=request.viewer)
            return redirect(feedback)
    return render_form(
        request,
        form,
        title=gettext("Which call is this about?"),
        intro=" ".join(intro),
        button=gettext("Save"),
        remove=gettext("Unlink the call") if feedback.call else "",
        back=feedback.get_absolute_url(),
    )


@center_view(*WHOLE_CENTER)
def review_call(request: CenterRequest, uuid: UUID) -> HttpResponse:
    feedback = get_feedback(request, uuid)
    form = ReasonForm(posted(request), label=_("What should the reviewer listen for?"))
    if form.is_valid():
        with refusals_on(form):
            services.review_call(feedback, form.cleaned_data["reason"], by=request.viewer)
            if feedback.case:
                messages.success(request, where_request_went(feedback.case))
            return redirect(feedback)
    return render_form(
        request,
        form,
        title=gettext("Make it a focused review"),
        intro=_("The reviewer and the dispatcher see what you write here, and not the report."),
        button=gettext("Ask for the review"),
        back=feedback.get_absolute_url(),
    )


@center_view(*WHOLE_CENTER)
def cancel_review(request: CenterRequest, uuid: UUID) -> HttpResponse:
    feedback, form = get_feedback(request, uuid), forms.Form(posted(request))
    if form.is_valid():
        with refusals_on(form):
            services.cancel_review(feedback, by=request.viewer)
            return redirect(feedback)
    effects = [*services.effects_on_review(feedback), gettext("The service is told.")]
    return render_form(
        request,
        form,
        title=gettext("Take back the request for a review?"),
        intro=" ".join(effects),
        button=gettext("Take it back"),
        back=feedback.get_absolute_url(),
    )

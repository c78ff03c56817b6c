"""A center's reports."""

from datetime import date
from typing import Any

from django.contrib import messages
from django.http import Http404, HttpResponse, HttpResponseBase
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils.translation import gettext as _

from core.months import month_key
from core.people.access import WHOLE_CENTER, CenterRequest, center_view, require
from core.people.models import Center, Role
from core.web.downloads import download
from core.web.filters import YearFilters
from core.web.forms import posted, refusals_as_messages, refusals_on, render_form
from core.web.listing import Column, render_list
from core.web.tags import month_name
from qa.reports import formats
from qa.reports.computation import changes_since, compute, due_date
from qa.reports.figures import Figures
from qa.reports.formats.document import document_of
from qa.reports.forms import HandInForm, SignForm
from qa.reports.sealing import render_sealed, sealing_review
from qa.reports.services import delivery, formatting, signing
from qa.reports.views.columns import outcome_columns, status_badge, status_text


def report_file(figures: Figures, center: Center, extension: str) -> HttpResponse:
    if extension not in formats.RENDERERS:
        raise Http404
    content = formatting.center_copy(figures, center, extension)
    return download(content, formats.file_stem(figures), extension)


@center_view(*WHOLE_CENTER)
def report_list(request: CenterRequest) -> HttpResponseBase:
    center = request.center
    signed = center.reports.with_answers().latest_signed()

    def status(sample: Any) -> str:
        if sample.month in signed:
            return status_text(signed[sample.month])
        return _("Draft") if sample.closed_at else _("Month open")

    columns: list[Column[Any]] = [
        Column(
            _("Month"),
            lambda sample: month_key(sample.month),
            sort="month",
            show=lambda sample: month_name(sample.month),
            link=lambda sample: reverse("reports:month", args=[center.slug, sample.month]),
        ),
        Column(_("Status"), status, show=lambda s: status_badge(signed.get(s.month), status(s))),
        *outcome_columns(lambda sample: signed.get(sample.month)),
        Column(_("Due"), lambda sample: due_date(center, sample.month)),
    ]
    filters = YearFilters(request.GET, center.samples.all())
    return render_list(
        request, "reports/list.html", filters, columns, name="reports", order="-month"
    )


@center_view(*WHOLE_CENTER)
def month_report(request: CenterRequest, month: date) -> HttpResponse:
    """The report in force: the latest signed version, else the draft."""
    signed = signing.latest_signed(request.center, month)
    return redirect(signed) if signed else redirect("reports:draft", request.center.slug, month)


@center_view(*WHOLE_CENTER)
def draft(request: CenterRequest, month: date) -> HttpResponse:
    """Today's figures, to be signed as the report or as an amendment to it."""
    center = request.center
    if blind := sealing_review(request.user, center, month):
        return render_sealed(request, blind)
    figures, previous = compute(center, month), signing.latest_signed(center, month)
    if extension := request.GET.get("format"):
        return report_file(figures, center, extension)
    if request.method == "POST":
        require(request.viewer, center, Role.QA_MANAGER)
    note = previous.figures.note if previous else ""
    form = SignForm(
        posted(request), figures=figures, is_amendment=previous is not None, earlier_note=note
    )
    if form.is_valid():
        with refusals_on(form):
            report = signing.sign_report(center, month, by=request.viewer, **form.cleaned_data)
            messages.success(request, _("The report is signed."))
            if note and not report.figures.note:
                messages.info(request, _("This version has no note for the coordinator."))
            return redirect(report)
        figures = compute(center, month)
    context = {
        "month": month,
        "figures": figures,
        "document": document_of(figures),
        "previous": previous,
        "form": form,
        "digest": figures.digest(),
        "can_mail": delivery.can_mail(center),
    }
    return render(request, "reports/draft.html", context)


@center_view(*WHOLE_CENTER)
def version(request: CenterRequest, month: date, amendment: int) -> HttpResponse:
    center = request.center
    versions = center.reports.signed().filter(month=month)
    report = get_object_or_404(versions.with_answers(), amendment=amendment)
    if blind := sealing_review(request.user, center, month):
        return render_sealed(request, blind)
    if extension := request.GET.get("format"):
        return report_file(report.figures, center, extension)
    is_latest = not versions.filter(amendment__gt=amendment).exists()
    changes = changes_since(report.figures, center) if is_latest else []
    context = {
        "month": month,
        "report": report,
        "figures": report.figures,
        "document": document_of(report.figures),
        "versions": versions,
        "is_latest": is_latest,
        "changes": changes,
        "is_outdated": bool(changes),
        "status": status_badge(report, status_text(report)),
    }
    return render(request, "reports/signed.html", context)


@center_view(Role.QA_MANAGER)
def hand_in(request: CenterRequest, month: date, amendment: int) -> HttpResponse:
    report = get_object_or_404(request.center.reports.signed(), month=month, amendment=amendment)
    form = HandInForm(posted(request), initial={"day": request.center.today()})
    if form.is_valid():
        with refusals_on(form):
            delivery.record_handing_in(report, by=request.viewer, **form.cleaned_data)
            return redirect(report)
    return render_form(
        request,
        form,
        title=_("Record that the report was handed in"),
        intro=_("Do this once the State EMD Coordinator has it. Sextant will then not mail it.")
        if request.center.is_in_maine
        else _("Do this once its reader has it. Sextant will then not mail it."),
        button=_("Record as handed in"),
        back=report.get_absolute_url(),
    )


@center_view(Role.QA_MANAGER)
def correct_hand_in(request: CenterRequest, month: date, amendment: int) -> HttpResponse:
    center = request.center
    report = get_object_or_404(center.reports.signed(), month=month, amendment=amendment)
    if problem := delivery.why_handing_in_stands(report):
        messages.warning(request, problem)
        return redirect(report)
    if "remove" in request.POST:
        with refusals_as_messages(request):
            delivery.take_back_handing_in(report, by=request.viewer)
            messages.success(request, _("The report is no longer recorded as handed in."))
        return redirect(report)
    initial = {"day": report.handed_in_on, "how": report.handed_in_how}
    form = HandInForm(posted(request), initial=initial)
    if form.is_valid():
        with refusals_on(form):
            delivery.correct_handing_in(report, by=request.viewer, **form.cleaned_data)
            messages.success(request, _("The handing in is corrected."))
            return redirect(report)
    intro = [_("If you say that it was not handed in, the report is unsent again.")]
    if center.is_in_maine:
        intro.append(_("It then leaves the coordinator's pages."))
    if delivery.can_mail(center) and center.reports.latest_versions().contains(report):
        intro.append(_("Sextant then mails it to %s.") % center.coordinator_email)
    return render_form(
        request,
        form,
        title=_("Correct the handing in"),
        intro="" if report.mailed_at else " ".join(intro),
        button=_("Save"),
        remove=_("It was not handed in"),
        back=report.get_absolute_url(),
    )

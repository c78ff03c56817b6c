"""One sent report, as the coordinator reads, checks and answers it."""

from uuid import UUID

from django.contrib import messages
from django.http import Http404, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST

from core.people.access import SignedInRequest, require_coordinator
from core.web.downloads import download
from core.web.forms import posted, refusals_as_messages, refusals_on, render_form
from qa.reports import formats
from qa.reports.formats.document import document_of
from qa.reports.forms import FormatForm
from qa.reports.models import Report
from qa.reports.sealing import render_sealed, sealing_review
from qa.reports.services import formatting
from qa.state.forms import AnswerForm
from qa.state.services import handling
from qa.state.standings import sent_reports


def report_page(request: SignedInRequest, uuid: UUID) -> HttpResponse:
    require_coordinator(request.user)
    if Report.with_withdrawn.filter(uuid=uuid).exclude(withdrawal=None).exists():
        return redirect("state:withdraw_report", uuid)
    report = _sent_report(request, uuid)
    center = report.center
    if blind := sealing_review(request.user, center, report.month):
        return render_sealed(request, blind)
    figures = formatting.as_the_state_reads(report.figures, center)
    if extension := request.GET.get("format"):
        if extension not in formats.RENDERERS:
            raise Http404
        return download(formats.render(figures, extension), formats.file_stem(figures), extension)
    form = AnswerForm(posted(request))
    if form.is_valid():
        with refusals_on(form):
            handling.answer_report(report, by=request.user, **form.cleaned_data)
            return redirect(request.path)
    versions = list(center.reports.sent().filter(month=report.month))
    context = {
        "report": report,
        "figures": figures,
        "document": document_of(figures),
        "handlings": report.handlings.select_related("by"),
        "versions": versions,
        "is_latest": report == versions[-1],
        "form": form,
    }
    return render(request, "state/report.html", context)


@require_POST
def verify(request: SignedInRequest, uuid: UUID) -> HttpResponse:
    with refusals_as_messages(request):
        handling.verify_draw(_sent_report(request, uuid), by=request.user)
    return redirect("state:report", uuid)


def state_format(request: SignedInRequest) -> HttpResponse:
    require_coordinator(request.user)
    back = reverse("state:reports")
    form = FormatForm(posted(request), current=formatting.format_of(None))
    if form.is_valid():
        formatting.choose_state_format(by=request.user, **form.choices())
        messages.success(request, _("The format has been saved."))
        return redirect(back)
    intro = _("For what you read and download, and for centers that have not chosen their own.")
    return render_form(
        request, form, title=_("Report format"), intro=intro, button=_("Save format"), back=back
    )


def _sent_report(request: SignedInRequest, uuid: UUID) -> Report:
    require_coordinator(request.user)
    return get_object_or_404(sent_reports().select_related("center"), uuid=uuid)

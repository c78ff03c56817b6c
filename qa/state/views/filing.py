"""Report files: a center's download, and the state's intake."""

from datetime import date

from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect
from django.urls import reverse
from django.utils import timezone
from django.utils.formats import date_format
from django.utils.translation import gettext as _

from core.people.access import CenterRequest, SignedInRequest, center_view, require_coordinator
from core.people.models import Center, Role
from core.web.downloads import download
from core.web.forms import posted, refusals_on, render_form
from qa.reports.formats import file_stem
from qa.reports.sealing import render_sealed, sealing_review
from qa.state.forms import RemoteCenterForm, ReportFileForm
from qa.state.services import filing


@center_view(Role.QA_MANAGER)
def report_file(request: CenterRequest, month: date, amendment: int) -> HttpResponse:
    report = get_object_or_404(request.center.reports.signed(), month=month, amendment=amendment)
    if blind := sealing_review(request.user, request.center, month):
        return render_sealed(request, blind)
    content = filing.write_report_file(report, by=request.viewer)
    return download(content, f"{file_stem(report.figures)}.report", "json")


def edit_center(request: SignedInRequest, slug: str = "") -> HttpResponse:
    require_coordinator(request.user)
    center = get_object_or_404(Center, slug=slug, is_remote=True) if slug else None
    form = RemoteCenterForm(posted(request), center=center)
    if form.is_valid():
        with refusals_on(form):
            saved = filing.save_remote_center(center, by=request.user, **form.cleaned_data)
            return redirect("state:center", saved.slug)
    return render_form(
        request,
        form,
        title=str(center or _("Add a center")),
        intro=_("A center that runs its own Sextant, and sends you a report file each month."),
        button=_("Save center"),
        back=reverse("state:reports"),
    )


def take_in(request: SignedInRequest) -> HttpResponse:
    require_coordinator(request.user)
    centers = Center.objects.filter(is_remote=True)
    first = centers.first()
    if first is None:
        messages.info(request, _("First add the center that sent the file."))
        return redirect("state:add_center")
    initial = {"arrived_on": timezone.localdate(timezone=first.zone)}
    form = ReportFileForm(posted(request), request.FILES or None, initial=initial)
    if form.is_valid():
        with refusals_on(form):
            given = dict(form.cleaned_data)
            report = filing.take_in(content=given.pop("file"), by=request.user, **given)
            messages.success(request, _("The file is whole, and its figures add up."))
            if report.handed_in_on != given["arrived_on"]:
                text = _("It was already in, as of %s. To change the day, first withdraw the file.")
                messages.warning(request, text % date_format(report.sent_on or given["arrived_on"]))
            return redirect("state:report", report.uuid)
    return render_form(
        request,
        form,
        title=_("Take in a report file"),
        intro=_("Sextant checks its figures and replays its draw. It cannot tell who sent it."),
        button=_("Take in and check"),
        back=reverse("state:reports"),
    )

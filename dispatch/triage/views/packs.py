"""A center's protocol packs."""

from uuid import UUID

from django.contrib import messages
from django.http import HttpResponse, HttpResponseBase
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils.translation import gettext as _

from core.people.access import CENTER_STAFF, WHOLE_CENTER, CenterRequest, center_view
from core.web.forms import posted, refusals_on
from core.withdrawals.views import withdrawal_page
from dispatch.triage.forms import UploadForm
from dispatch.triage.models import PackVersion
from dispatch.triage.packs.files import read_zip
from dispatch.triage.packs.problems import BrokenPack, Problem
from dispatch.triage.services import packs
from dispatch.triage.services.withdrawing import PackWayBack
from dispatch.triage.views import reading

MOST_PROBLEMS_SHOWN = 100


@center_view(*CENTER_STAFF)
def pack_list(request: CenterRequest) -> HttpResponse:
    versions = packs.versions_of(request.center).select_related("added_by__user").order_by("-pk")
    versions = versions.prefetch_related("approvals")
    context = {"versions": versions, "live": PackVersion.objects.live(request.center)}
    return render(request, "triage/pack/list.html", context)


@center_view(*WHOLE_CENTER)
def upload(request: CenterRequest) -> HttpResponse:
    form = UploadForm(posted(request), request.FILES or None)
    problems: tuple[Problem, ...] = ()
    if form.is_valid():
        file = form.cleaned_data["file"]
        try:
            with refusals_on(form):
                files = read_zip(file, file.name)
                version = packs.add_version(request.center, files, by=request.viewer)
                messages.success(request, _("%s is added, for practice only.") % version)
                return redirect(version)
        except BrokenPack as broken:
            problems = broken.problems
    context = {"form": form, "problems": problems[:MOST_PROBLEMS_SHOWN], "count": len(problems)}
    return render(request, "triage/pack/upload.html", context)


def _get(request: CenterRequest, uuid: UUID) -> PackVersion:
    return get_object_or_404(request.center.pack_versions, uuid=uuid)


@center_view(*CENTER_STAFF)
def pack_page(request: CenterRequest, uuid: UUID) -> HttpResponseBase:
    version, back = _get(request, uuid), reverse("triage:packs", args=[request.center.slug])
    return reading.pack_page(request, version, home=request.path, back=back)


@center_view(*WHOLE_CENTER)
def withdraw_pack(request: CenterRequest, uuid: UUID) -> HttpResponse:
    version = get_object_or_404(PackVersion.with_withdrawn, center=request.center, uuid=uuid)
    way = PackWayBack(version, by=request.viewer)
    return withdrawal_page(request, way, back=request.center.url_of("triage:packs"))


@center_view(*CENTER_STAFF)
def protocol_page(request: CenterRequest, uuid: UUID, code: str) -> HttpResponse:
    version = _get(request, uuid)
    return reading.protocol_page(request, version, code, home=version.get_absolute_url())


@center_view(*CENTER_STAFF)
def script_page(request: CenterRequest, uuid: UUID, code: str) -> HttpResponse:
    version = _get(request, uuid)
    return reading.script_page(request, version, code, home=version.get_absolute_url())

"""The pages of every importer. Its app says who may open them."""

from __future__ import annotations

from typing import TYPE_CHECKING
from uuid import UUID, uuid4

from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils.translation import gettext as _

from core.errors import Refused
from core.imports import profiles, uploads
from core.imports.forms import CheckForm
from core.imports.importer import Importer, Options
from core.imports.models import TableUpload
from core.imports.preview import preview_of
from core.imports.reading import Reading
from core.web.forms import TableForm, posted, refusals_on

if TYPE_CHECKING:
    from core.people.access import CenterRequest


def upload_page(
    request: CenterRequest, importer: Importer, form_class: type[TableForm] = TableForm
) -> HttpResponse:
    uploads.forget_old_uploads(request.center)
    form = form_class(posted(request), request.FILES or None)
    if form.is_valid():
        with refusals_on(form):
            upload = uploads.receive(
                importer,
                request.center,
                form.cleaned_data["file"],
                Options(**form.options()),
                check_first=form.cleaned_data["check_first"],
                form_id=form.cleaned_data["form_id"],
                by=request.viewer,
            )
            if upload.is_waiting:
                return redirect(_url(request, importer, "check_import", upload.uuid))
            return _render_start(request, importer, form_class(), upload)
    return _render_start(request, importer, form)


def check_page(request: CenterRequest, importer: Importer, uuid: UUID) -> HttpResponse:
    upload = get_object_or_404(request.center.table_uploads, kind=importer.kind, uuid=uuid)
    if not upload.is_waiting:
        return _after(request, importer, upload)
    context: dict[str, object] = {
        "upload": upload,
        "start_url": _url(request, importer, "import"),
        "discard_url": _url(request, importer, "discard_import", uuid),
    }
    try:
        reading = uploads.reading_of(importer, upload)
    except Refused as refusal:
        upload.refresh_from_db()
        if not upload.is_waiting:  # the first click of two has just imported it
            return _after(request, importer, upload)
        return render(request, "imports/check.html", context | {"preview": {"obstacle": refusal}})

    form = CheckForm(
        posted(request),
        reading=reading,
        options=Options(**upload.options),
        profile_name=_profile_name(request, reading),
    )
    if form.is_valid():
        with refusals_on(form):
            _act_on(request, upload, reading, form)
            return redirect(request.path)
    preview = preview_of(request.center, reading, by=request.viewer)
    context |= {"reading": reading, "form": form, "preview": preview}
    return render(request, "imports/check.html", context)


def discard(request: CenterRequest, importer: Importer, uuid: UUID) -> HttpResponse:
    upload = get_object_or_404(request.center.table_uploads, kind=importer.kind, uuid=uuid)
    uploads.discard(importer, upload, by=request.viewer)
    if upload.state == TableUpload.State.IMPORTED:
        messages.info(request, _("%s was imported already, so it cannot be discarded.") % upload)
    return redirect(_url(request, importer, "check_import", uuid))


def delete_profile(request: CenterRequest, importer: Importer, uuid: UUID) -> HttpResponse:
    profile = get_object_or_404(profiles.profiles_of(importer, request.center), uuid=uuid)
    profiles.delete_profile(importer, profile, by=request.viewer)
    messages.success(request, _("The profile “%s” has been deleted.") % profile)
    return redirect(_url(request, importer, "import"))


def _act_on(request: CenterRequest, upload: TableUpload, reading: Reading, form: CheckForm) -> None:
    importer, wants_import = reading.importer, "start" in request.POST
    if wants_import and not form.changes_the_reading() and not reading.question:
        name = form.cleaned_data["save_as"]
        uploads.import_upload(importer, upload, reading, save_as=name, by=request.viewer)
        return
    uploads.set_options(importer, upload, form.chosen_options(), by=request.viewer)
    if wants_import:
        messages.info(request, _("You changed how the file is read. Check it once more."))
    elif form.question and not form.changes_the_reading():
        messages.error(request, _("Answer the question to go on."))


def _after(request: CenterRequest, importer: Importer, upload: TableUpload) -> HttpResponse:
    if upload.state == TableUpload.State.IMPORTED:
        return _render_start(request, importer, TableForm(), upload)
    messages.info(request, _("%s was discarded. Nothing was imported.") % upload)
    return redirect(_url(request, importer, "import"))


def _profile_name(request: CenterRequest, reading: Reading) -> str:
    if reading.profile:
        return reading.profile.name
    return "" if reading.has_own_headers else profiles.free_name(reading.importer, request.center)


def _render_start(
    request: CenterRequest, importer: Importer, form: TableForm, done: TableUpload | None = None
) -> HttpResponse:
    form.initial["form_id"] = uuid4().hex

    def labelled(columns: dict[str, str]) -> list[tuple[object, str]]:
        return [
            (label, columns[name]) for name, label in importer.labels.items() if name in columns
        ]

    waiting = request.center.table_uploads.filter(
        kind=importer.kind, state=TableUpload.State.WAITING
    )
    context = {
        "form": form,
        "done": done,
        "result": done and done.result,
        "start_url": _url(request, importer, "import"),
        "waiting": [
            (each, _url(request, importer, "check_import", each.uuid))
            for each in waiting.order_by("-pk")
        ],
        "profiles": [
            (each, labelled(each.columns), _url(request, importer, "delete_profile", each.uuid))
            for each in profiles.profiles_of(importer, request.center)
        ],
    }
    return render(request, importer.template, context)


def _url(request: CenterRequest, importer: Importer, name: str, *arguments: UUID) -> str:
    return reverse(f"{importer.namespace}:{name}", args=[request.center.slug, *arguments])

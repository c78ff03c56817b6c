from uuid import UUID

from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST

from core.errors import Refused
from core.people.access import CenterRequest, center_view
from core.people.models import Role
from core.web.forms import posted, refusals_as_messages, refusals_on, render_form
from core.web.uploads import on_disk
from dispatch.intake import services
from dispatch.intake.forms import CheckForm, UndoForm, UploadForm
from dispatch.intake.models import CallImport
from dispatch.intake.options import Options
from dispatch.intake.preview import Preview, preview_of
from dispatch.intake.undo import Undone, outlook_of_undo, undo_import


def preview_upload(call_import: CallImport) -> Preview:
    with call_import.file.open("rb") as file, on_disk(file) as path:
        return preview_of(call_import.center, path, Options(**call_import.options))


@center_view(Role.QA_MANAGER)
def upload(request: CenterRequest) -> HttpResponse:
    form = UploadForm(posted(request), request.FILES or None)
    if form.is_valid():
        with refusals_on(form):
            uploaded = services.upload(request.center, form.cleaned_data["file"], by=request.viewer)
            is_trusted = uploaded.profile_name and not form.cleaned_data["check_first"]
            if is_trusted and preview_upload(uploaded).raises_no_question:
                services.start(uploaded, Options(**uploaded.options), by=request.viewer)
            return redirect(uploaded)

    if request.center.import_profiles.exists():
        intro = _(
            "A file like one you have sent before goes straight in. Any other is checked first."
        )
        button = _("Import the file")
    else:
        del form.fields["check_first"]
        intro = _("You will see how the file is read before any call is saved.")
        button = _("Check the file")
    return render_form(
        request,
        form,
        title=_("Import calls"),
        intro=" ".join([intro, _("Sending a call again never counts it twice.")]),
        button=button,
        back=reverse("intake:list", args=[request.center.slug]),
    )


@center_view(Role.QA_MANAGER)
def check(request: CenterRequest, uuid: UUID) -> HttpResponse:
    call_import = get_object_or_404(request.center.call_imports, uuid=uuid)
    if not call_import.is_open:
        return redirect(call_import)
    options, preview = Options(**call_import.options), preview_upload(call_import)
    form = CheckForm(
        posted(request),
        center=request.center,
        options=options,
        preview=preview,
        profile_name=call_import.profile_name,
        question=call_import.question,
    )
    if form.is_valid():
        with refusals_on(form):
            if "start" in request.POST and not form.changes_the_reading():
                services.start(call_import, form.chosen_options(), by=request.viewer)
                return redirect(call_import)
            services.set_options(call_import, form.chosen_options(), by=request.viewer)
            if "start" in request.POST:
                messages.info(request, _("You changed how the file is read. Check it once more."))
            return redirect(request.path)
    context = {"call_import": call_import, "preview": preview, "form": form}
    return render(request, "intake/check.html", context)


@require_POST
@center_view(Role.QA_MANAGER)
def discard(request: CenterRequest, uuid: UUID) -> HttpResponse:
    call_import = get_object_or_404(request.center.call_imports, uuid=uuid)
    with refusals_as_messages(request):
        services.discard(call_import, by=request.viewer)
        messages.success(request, _("%s was discarded. No call was changed.") % call_import)
    return redirect("intake:list", request.center.slug)


@center_view(Role.QA_MANAGER)
def undo(request: CenterRequest, uuid: UUID) -> HttpResponse:
    call_import = get_object_or_404(request.center.call_imports, uuid=uuid)
    try:
        outlook = outlook_of_undo(call_import)
    except Refused as refusal:
        messages.error(request, str(refusal))
        return redirect(call_import)
    form = UndoForm(posted(request), needs_reason=outlook.needs_reason)
    if form.is_valid():
        with refusals_on(form):
            undone = undo_import(call_import, reason=form.cleaned_data["reason"], by=request.viewer)
            _tell_what_was_undone(request, undone)
            return redirect(call_import)
    context = {"call_import": call_import, "outlook": outlook, "form": form}
    return render(request, "intake/undo.html", context)


def _tell_what_was_undone(request: CenterRequest, undone: Undone) -> None:
    counts = _("Undone. Calls removed: %(removed)s. Calls put back as they were: %(restored)s.")
    messages.success(request, counts % vars(undone))
    if undone.kept:
        text = _(
            "Calls kept, as a later import has them: %s. To be rid of this file's "
            "values in them, undo that import too and send its file again."
        )
        messages.info(request, text % undone.kept)
    if undone.profile:
        text = _("What it saved in the profile “%s” is taken back.")
        messages.info(request, text % undone.profile)

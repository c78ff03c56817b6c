from uuid import UUID

from django.http import FileResponse, Http404, HttpResponse, HttpResponseBase
from django.shortcuts import render
from django.views.decorators.http import require_GET

from core.people.access import CENTER_STAFF, CenterRequest, center_view
from dispatch.recordings.forms import ListenForm
from dispatch.recordings.models import HANDLERS
from dispatch.recordings.ranges import ranged_response
from dispatch.recordings.services import listening
from dispatch.recordings.views.library import get_recording


@require_GET
@center_view(*CENTER_STAFF)
def player(request: CenterRequest, uuid: UUID) -> HttpResponse:
    """The player alone, for a page that is waiting for the playable copy."""
    return render(request, "recordings/player.html", {"recording": get_recording(request, uuid)})


@require_GET
@center_view(*CENTER_STAFF)
def audio(request: CenterRequest, uuid: UUID) -> HttpResponseBase:
    recording = get_recording(request, uuid)
    if not recording.playable:
        raise Http404
    form = ListenForm(request.GET)
    listen = form.cleaned_data["listen"] if form.is_valid() else None
    file = listening.open_to_listen(recording, listen, by=request.viewer)
    return ranged_response(file, request.headers.get("Range", ""), "audio/mpeg")


@require_GET
@center_view(*HANDLERS)
def original(request: CenterRequest, uuid: UUID) -> HttpResponseBase:
    recording = get_recording(request, uuid)
    return FileResponse(
        listening.open_original(recording, by=request.viewer),
        as_attachment=True,
        filename=recording.name,
        content_type="application/octet-stream",
    )

"""The page's script sends one file a request, so no batch is too big and no file sinks another."""

from collections.abc import Callable
from functools import partial
from uuid import UUID

from django.core.files import File
from django.http import HttpResponse, JsonResponse
from django.shortcuts import render
from django.template.loader import render_to_string
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST

from core.errors import Refused
from core.people.access import CenterRequest, center_view
from core.people.models import Role
from dispatch.calls.views import get_call
from dispatch.recordings.models import HANDLERS
from dispatch.recordings.services.adding import Added, add_and_match, add_to_call


@center_view(Role.QA_MANAGER)
def upload(request: CenterRequest) -> HttpResponse:
    if request.method == "POST":
        return _take(request, partial(add_and_match, request.center, by=request.viewer))
    return render(request, "recordings/upload.html")


@require_POST
@center_view(*HANDLERS)
def upload_to_call(request: CenterRequest, uuid: UUID) -> HttpResponse:
    call = get_call(request, uuid)
    return _take(request, partial(add_to_call, call, by=request.viewer, restores=True))


def _take(request: CenterRequest, add: Callable[[File[bytes]], Added]) -> HttpResponse:
    if "file" not in request.FILES:
        return JsonResponse({"refusal": _("Choose a file.")})
    try:
        added = add(request.FILES.getlist("file")[0])
    except Refused as refusal:
        return JsonResponse({"refusal": str(refusal)})
    context = added._asdict()
    return JsonResponse(
        {
            "is_matched": added.recording.call_id is not None,
            "result": render_to_string("recordings/upload_result.html", context, request),
            "player": render_to_string("recordings/player.html", context, request),
        }
    )

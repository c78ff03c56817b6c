from uuid import UUID

from django.contrib import messages
from django.http import Http404, HttpResponse
from django.shortcuts import redirect
from django.utils.translation import gettext as _

from core.people.access import CenterRequest, center_view
from core.withdrawals.views import withdrawal_page
from dispatch.recordings.models import HANDLERS, Recording
from dispatch.recordings.services.withdrawing import RecordingWayBack


@center_view(*HANDLERS)
def withdraw(request: CenterRequest, uuid: UUID) -> HttpResponse:
    center, viewer = request.center, request.viewer
    library = center.url_of("recordings:list")
    if recording := Recording.with_withdrawn.visible_to(viewer).filter(uuid=uuid).first():
        call = recording.call
        back = call.get_absolute_url() if call else library
        return withdrawal_page(request, RecordingWayBack(recording, by=viewer), back=back)
    # The list of withdrawn records outlives the file.
    if not (viewer.is_manager and center.withdrawals.filter(url=request.path).exists()):
        raise Http404
    messages.info(request, _("That recording has been purged, so it cannot be restored."))
    return redirect(library)

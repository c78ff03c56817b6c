from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.utils.translation import gettext as _

from core.notices.models import NoticeQuerySet
from core.notices.services import mark_read
from core.web.middleware import GetResponse


def read_on_arrival(get_response: GetResponse) -> GetResponse:
    """A notice is read once its page is opened, whether from the list, a mail or elsewhere."""

    def middleware(request: HttpRequest) -> HttpResponse:
        response = get_response(request)
        viewer = getattr(request, "viewer", None)
        if not (viewer and request.method == "GET"):
            return response
        notices = viewer.notices.filter(url=request.path)
        if response.status_code < 400:
            mark_read(notices)
        elif response.status_code in (403, 404) and notices.exists():
            return _explain_dead_end(request, notices, viewer.center.slug)
        return response

    return middleware


def _explain_dead_end(request: HttpRequest, notices: NoticeQuerySet, slug: str) -> HttpResponse:
    """A notice outlives the right to its page, in the list and in mail that has gone out."""
    if notices.filter(withdrawal__isnull=False).exists():
        messages.info(request, _("What that notice was about has been withdrawn."))
    else:
        text = _(
            "The page of that notice is not open to you now. Its call may be recorded as someone "
            "else's, your role may have changed, or you may be scoring the call blind."
        )
        messages.info(request, text)
    mark_read(notices)
    return redirect("notices:list", slug)

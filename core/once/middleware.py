"""A repeat is the same values from the same showing of a page. Nothing else is ever dropped.

So the same words typed into a freshly opened form are a second entry, and so is a form that
was changed after Back. Scripts and a page's own requests have their own rules.
"""

import json
import time
from typing import Any

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.utils.crypto import salted_hmac
from django.utils.deprecation import MiddlewareMixin
from django.utils.http import url_has_allowed_host_and_scheme
from django.utils.translation import gettext as _

from core.once.models import Receipt
from core.storage import sha256_of

_WAITS, _PAUSE = 100, 0.2  # how long a repeat waits to hear how the first sending ended
# submit-once.js keeps a page's id across Back. Without it, the CSRF token is new at each showing.
_PAGE_IDS = ("page_id", "csrfmiddlewaretoken")
_NOT_TYPED = {*_PAGE_IDS, "form_id"}


class SendOnceMiddleware(MiddlewareMixin):
    """It comes after the checks of sign-in and CSRF, so it sees only what reaches a view."""

    def process_view(self, request: Any, *view: Any) -> HttpResponse | None:
        if not (digest := _digest(request)):
            return None
        for _attempt in range(_WAITS):
            receipt, is_first = Receipt.objects.get_or_create(digest=digest)
            if is_first:
                request.receipt = receipt
                return None
            if receipt.led_to:
                return _already_sent(request, receipt.led_to)
            time.sleep(_PAUSE)
        return _still_working(request)

    def process_response(self, request: HttpRequest, response: HttpResponse) -> HttpResponse:
        """What was refused may be sent again, so only a success keeps its receipt."""
        if receipt := getattr(request, "receipt", None):
            led_to = getattr(response, "repeat_goes_to", "") or response.get("Location", "")
            row = Receipt.objects.filter(pk=receipt.pk)
            if led_to and not _was_refused(request):
                row.update(led_to=led_to)
            else:
                row.delete()
        return response


def stored(response: HttpResponse, *, repeat_goes_to: str) -> HttpResponse:
    """For a view that stores something and then shows a page, where most redirect."""
    response.repeat_goes_to = repeat_goes_to  # type: ignore[attr-defined]
    return response


def _digest(request: HttpRequest) -> str:
    is_page = "text/html" in request.headers.get("Accept", "text/html")
    if request.method != "POST" or not is_page or request.path.startswith("/api/"):
        return ""
    page = next(filter(None, map(request.POST.get, _PAGE_IDS)), "")
    if not (page and request.user.is_authenticated):
        return ""
    values = sorted(each for each in request.POST.lists() if each[0] not in _NOT_TYPED)
    files = [
        (name, file.name, sha256_of(file)) for name, some in request.FILES.lists() for file in some
    ]
    sent = json.dumps([request.user.pk, request.get_full_path(), page, values, files])
    # Keyed, since the values may hold a password.
    return salted_hmac("core.once", sent, algorithm="sha256").hexdigest()


def _was_refused(request: HttpRequest) -> bool:
    # Django's public way to read a request's messages also uses them up.
    said = getattr(messages.get_messages(request), "_queued_messages", [])
    return any(message.level >= messages.ERROR for message in said)


def _already_sent(request: HttpRequest, led_to: str) -> HttpResponse:
    text = _(
        "You had already sent this, so it was not saved a second time. "
        "To send the same again on purpose, open the form afresh."
    )
    messages.info(request, text)
    return redirect(led_to)


def _still_working(request: HttpRequest) -> HttpResponse:
    text = _("You had already sent this, and it has not finished. Check before you send it again.")
    messages.warning(request, text)
    came_from = request.headers.get("Referer", "")
    is_ours = url_has_allowed_host_and_scheme(came_from, allowed_hosts=request.get_host())
    return redirect(came_from if is_ours else "/")

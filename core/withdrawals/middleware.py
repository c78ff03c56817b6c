from django.db.models import Q
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect

from core.web.middleware import GetResponse
from core.withdrawals.models import Withdrawal


def explain_withdrawn_pages(get_response: GetResponse) -> GetResponse:
    """Back or a bookmark takes whoever withdrew a record, or their manager, to its withdrawal."""

    def middleware(request: HttpRequest) -> HttpResponse:
        response = get_response(request)
        if response.status_code != 404 or not request.user.is_authenticated:
            return response
        theirs = Q(by=request.user)
        if (viewer := getattr(request, "viewer", None)) and viewer.is_manager:
            theirs |= Q(center=viewer.center_id)
        withdrawal = Withdrawal.objects.filter(theirs, page=request.path, restored_at=None).last()
        return redirect(withdrawal) if withdrawal else response

    return middleware

"""What the State Medical Director sees: the packs of Maine's centers, and none of their calls."""

from uuid import UUID

from django.core.exceptions import PermissionDenied
from django.http import HttpResponse, HttpResponseBase
from django.shortcuts import get_object_or_404, render
from django.urls import reverse
from django.utils import timezone

from core.people.access import SignedInRequest
from core.people.models import Center
from dispatch.triage.models import PackVersion
from dispatch.triage.services.packs import versions_of
from dispatch.triage.views import reading


def _require_director(request: SignedInRequest) -> None:
    if not request.user.is_state_medical_director:
        raise PermissionDenied


def _get(request: SignedInRequest, uuid: UUID) -> PackVersion:
    _require_director(request)
    versions = PackVersion.objects.filter(center__is_in_maine=True, center__withdrawal=None)
    return get_object_or_404(versions, uuid=uuid)


def pack_list(request: SignedInRequest) -> HttpResponse:
    _require_director(request)
    centers = [
        (center, versions_of(center).order_by("-pk"), PackVersion.objects.live(center))
        for center in Center.objects.filter(is_in_maine=True, uses_console=True)
    ]
    return render(request, "triage/pack/authority.html", {"centers": centers})


def pack_page(request: SignedInRequest, uuid: UUID) -> HttpResponseBase:
    version, back = _get(request, uuid), reverse("authority:packs")
    with timezone.override(version.center.zone):
        return reading.pack_page(request, version, home=request.path, back=back)


def protocol_page(request: SignedInRequest, uuid: UUID, code: str) -> HttpResponse:
    home = reverse("authority:pack", args=[uuid])
    return reading.protocol_page(request, _get(request, uuid), code, home=home)


def script_page(request: SignedInRequest, uuid: UUID, code: str) -> HttpResponse:
    home = reverse("authority:pack", args=[uuid])
    return reading.script_page(request, _get(request, uuid), code, home=home)

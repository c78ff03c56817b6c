"""Who may open a center's pages and act in it."""

from collections.abc import Callable
from functools import wraps
from typing import Any

from django.core.exceptions import PermissionDenied
from django.http import HttpRequest, HttpResponseBase
from django.shortcuts import get_object_or_404
from django.utils import timezone

from core.people.models import Center, Member, Role, User

WHOLE_CENTER = (Role.QA_MANAGER, Role.MEDICAL_DIRECTOR)
QA_TEAM = (*WHOLE_CENTER, Role.REVIEWER)
COACHES = (*QA_TEAM, Role.SUPERVISOR)
CENTER_STAFF = (*COACHES, Role.DISPATCHER)

View = Callable[..., HttpResponseBase]


class SignedInRequest(HttpRequest):
    user: User


class CenterRequest(SignedInRequest):
    center: Center
    viewer: Member


def center_view(*roles: Role) -> Callable[[View], View]:
    """Open a view to members with one of `roles`, in the center's time zone.

    To anyone outside the center, the center does not exist.
    """

    def decorate(view: View) -> View:
        @wraps(view)
        def in_center(request: CenterRequest, slug: str, **kwargs: Any) -> HttpResponseBase:
            members = request.user.memberships.active().select_related("center")
            request.viewer = get_object_or_404(members, center__slug=slug)
            request.center = request.viewer.center
            require(request.viewer, request.center, *roles)
            with timezone.override(request.center.zone):
                return view(request, **kwargs)

        return in_center

    return decorate


def may(actor: Member | None, center: Center, *roles: Role) -> bool:
    """No actor means the command line or the sweep, which may do anything."""
    if actor is None:
        return True
    belongs = actor.is_active and actor.center_id == center.pk and not center.is_withdrawn
    return belongs and actor.has_role(*roles)


def require(actor: Member | None, center: Center, *roles: Role) -> None:
    """A service's permission check."""
    if not may(actor, center, *roles):
        raise PermissionDenied


def require_manager(actor: Member | None, center: Center) -> None:
    require(actor, center, Role.QA_MANAGER)


def require_administrator(actor: User | None) -> None:
    if actor and not actor.is_administrator:
        raise PermissionDenied


def require_coordinator(actor: User) -> None:
    if not actor.is_state_coordinator:
        raise PermissionDenied

from collections.abc import Callable, Sequence
from typing import Any, TypeVar

from django.http import Http404
from django.shortcuts import get_object_or_404
from django.utils import timezone
from django.utils.translation import gettext as _
from drf_spectacular.utils import extend_schema
from rest_framework.exceptions import NotFound, PermissionDenied
from rest_framework.permissions import SAFE_METHODS
from rest_framework.request import Request
from rest_framework.serializers import BaseSerializer
from rest_framework.views import APIView

from core.api.errors import ErrorSerializer
from core.api.models import Grant
from core.api.scopes import Access, Area
from core.people.access import CENTER_STAFF, require
from core.people.models import Center, Member, Role

Method = TypeVar("Method", bound=Callable[..., Any])


class CenterAPIView(APIView):
    """The API's `center_view`: open to members with one of `roles`, and a 404 to outsiders."""

    area: Area
    writes = True  # whether its POST stores anything
    roles: Sequence[Role] = CENTER_STAFF
    center: Center
    viewer: Member

    def dispatch(self, *args: Any, **kwargs: Any) -> Any:
        with timezone.override(None):  # whatever `initial` activates ends with the request
            return super().dispatch(*args, **kwargs)

    def initial(self, request: Request, *args: Any, **kwargs: Any) -> None:
        super().initial(request, *args, **kwargs)
        members = Member.objects.active().filter(user=request.user.pk)
        self.viewer = get_object_or_404(
            members.select_related("center"), center__slug=kwargs["slug"]
        )
        self.center = self.viewer.center
        if grant := getattr(request.auth, "grant", None):
            self._check_grant(grant)
        require(self.viewer, self.center, *self.roles)
        timezone.activate(self.center.zone)

    def _check_grant(self, grant: Grant) -> None:
        if grant.center_id not in (None, self.center.pk):
            raise Http404
        writes = self.writes and self.request.method not in SAFE_METHODS
        if not grant.allows(self.area, writes=writes):
            facts = {"access": Access.WRITE if writes else Access.READ, "area": self.area}
            raise PermissionDenied(_("This token lacks %(access)s access to “%(area)s”.") % facts)

    def read(self, serializer: type[BaseSerializer[Any]], data: Any = None) -> dict[str, Any]:
        """The request's body, or `data`, once it is valid."""
        given = serializer(data=self.request.data if data is None else data)
        given.is_valid(raise_exception=True)
        return dict(given.validated_data)


@extend_schema(exclude=True)
class NoSuchRoute(APIView):
    """So that a mistyped address gets an error of the usual shape."""

    def initial(self, request: Request, *args: Any, **kwargs: Any) -> None:
        raise NotFound(_("The API has no such address. Each one ends with a slash."))


def operation(
    name: str, gives: Any, *, takes: Any = None, status: int | tuple[Any, ...] = 200, **more: Any
) -> Callable[[Method], Method]:
    """Describe a method for the OpenAPI schema. Its docstring is the description."""
    statuses = status if isinstance(status, tuple) else (status,)
    responses = dict.fromkeys(statuses, gives) | {"4XX": ErrorSerializer}
    return extend_schema(operation_id=name, request=takes, responses=responses, **more)

"""Making and revoking tokens in the browser."""

from uuid import UUID

from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST

from core.api import services
from core.api.forms import TokenForm
from core.api.models import Grant
from core.once.middleware import stored
from core.people.access import CENTER_STAFF, CenterRequest, center_view
from core.web.forms import posted


@center_view(*CENTER_STAFF)
def token_list(request: CenterRequest) -> HttpResponse:
    form, secret, user = TokenForm(posted(request)), "", request.user
    if form.is_valid():
        secret = services.create_token(user, center=request.center, by=user, **form.options())
        form = TokenForm(None)
    grants = services.grants_in_reach_of(request.viewer).select_related("token__user")
    context = {"form": form, "secret": secret, "grants": grants.order_by("-pk")}
    page = render(request, "api/tokens.html", context)
    return stored(page, repeat_goes_to=request.path) if secret else page


@require_POST
@center_view(*CENTER_STAFF)
def revoke(request: CenterRequest, uuid: UUID) -> HttpResponse:
    if not Grant.objects.filter(uuid=uuid).exists():  # from a page that was left open
        messages.info(request, _("That token had already been revoked."))
        return redirect("tokens:list", request.center.slug)
    grant = get_object_or_404(services.grants_in_reach_of(request.viewer), uuid=uuid)
    services.revoke_token(grant, by=request.viewer)
    messages.success(request, _("“%s” no longer works.") % grant)
    return redirect("tokens:list", request.center.slug)

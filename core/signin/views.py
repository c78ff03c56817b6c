"""One's own account, and the second step of signing in."""

from base64 import b32encode
from uuid import UUID

import django_otp
import segno
from django import forms
from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils.safestring import mark_safe
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy
from django.views.decorators.http import require_POST

from core.once.middleware import stored
from core.people.access import CENTER_STAFF, CenterRequest, SignedInRequest, center_view
from core.people.models import Role
from core.signin import services
from core.web.forms import next_page, posted, refusals_as_messages, refusals_on

PENDING_DEVICE = "pending_device"


class CodeForm(forms.Form):
    code = forms.CharField(
        label=gettext_lazy("Code"),
        max_length=40,
        widget=forms.TextInput(attrs={"autocomplete": "one-time-code"}),
    )


def account(request: SignedInRequest) -> HttpResponse:
    user, form = request.user, CodeForm(posted(request))
    if form.is_valid():
        with refusals_on(form):
            services.check_code(user, form.cleaned_data["code"])
            if "off" in request.POST:
                services.turn_off(user)
                return redirect("signin:account")
            return _show_codes(request, services.renew_recovery_codes(user))
    context = {
        "form": form,
        "is_on": services.is_on(user),
        "is_required": services.is_required(user),
        "codes_left": services.recovery_codes_left(user),
        "memberships": user.memberships.active()
        .with_any_role(*CENTER_STAFF)
        .select_related("center"),
    }
    return render(request, "signin/account.html", context)


def setup(request: SignedInRequest) -> HttpResponse:
    if services.is_on(request.user):
        return redirect("signin:account")
    device = services.begin_setup(request.user, request.session.get(PENDING_DEVICE))
    request.session[PENDING_DEVICE] = device.pk
    form = CodeForm(posted(request))
    if form.is_valid():
        with refusals_on(form):
            codes = services.finish_setup(device, form.cleaned_data["code"])
            _stay_verified(request)
            return _show_codes(request, codes)
    picture = segno.make(device.config_url).svg_inline(scale=4, light="#fff")
    context = {
        "form": form,
        "picture": mark_safe(picture),
        "key": b32encode(device.bin_key).decode(),
        "is_required": services.is_required(request.user),
    }
    return render(request, "signin/setup.html", context)


def code(request: SignedInRequest) -> HttpResponse:
    if not services.is_on(request.user):
        return redirect("home")
    form = CodeForm(posted(request))
    if form.is_valid():
        with refusals_on(form):
            services.check_code(request.user, form.cleaned_data["code"])
            _stay_verified(request)
            return redirect(next_page(request, reverse("home")))
    return render(request, "signin/code.html", {"form": form})


@require_POST
@center_view(Role.QA_MANAGER)
def reset(request: CenterRequest, uuid: UUID) -> HttpResponse:
    member = get_object_or_404(request.center.members, uuid=uuid)
    with refusals_as_messages(request):
        services.reset_for_member(member, by=request.viewer)
        messages.success(request, _("%s can set up two-step sign-in anew.") % member)
    return redirect(member)


def _stay_verified(request: SignedInRequest) -> None:
    """The session is tied to the app's device, which outlasts any set of recovery codes."""
    request.session.cycle_key()
    django_otp.login(request, services.app_of(request.user))


def _show_codes(request: SignedInRequest, codes: list[str]) -> HttpResponse:
    context = {"codes": codes, "next": next_page(request, reverse("signin:account"))}
    page = render(request, "signin/recovery_codes.html", context)
    return stored(page, repeat_goes_to=reverse("signin:account"))

from typing import Any
from uuid import UUID

from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils.translation import gettext as _

from core.people.access import WHOLE_CENTER, CenterRequest, center_view, require
from core.people.models import Role
from core.web.forms import posted, refusals_on, render_form
from qa.retention import previews, services
from qa.retention.forms import HoldForm, PolicyForm
from qa.retention.models import Policy

LATEST_PURGES = 12
PERIODS = ("recording_months", "caller_months")


@center_view(*WHOLE_CENTER)
def policy_page(request: CenterRequest) -> HttpResponse:
    """Periods are saved only from the preview of those same periods."""
    center, policy = request.center, services.policy_of(request.center)
    if request.method == "POST":
        require(request.viewer, center, Role.QA_MANAGER)
    form = PolicyForm(posted(request), initial=vars(policy))
    context: dict[str, Any] = {
        "form": form,
        "policy": policy,
        "holds": center.holds.in_force().select_related("call__center", "placed_by__user"),
        "purges": center.purges.order_by("-day")[:LATEST_PURGES],
    }
    if form.is_valid():
        periods = {name: form.cleaned_data[name] for name in PERIODS}
        previewed = "-".join(map(str, periods.values()))
        preview = previews.preview_policy(Policy(center=center, **periods))
        if request.POST.get("confirm") == previewed and _is_as_shown(request, preview):
            with refusals_on(form):
                services.set_policy(center, by=request.viewer, **form.cleaned_data)
                messages.success(request, _("The periods have been saved."))
                return redirect(request.path)
        context |= {
            "previewed": previewed,
            "preview": preview,
            "held": previews.preview_holds(preview),
            "is_short": services.is_short(*periods.values()),
        }
    return render(request, "retention/policy.html", context)


@center_view(*WHOLE_CENTER)
def place_hold(request: CenterRequest) -> HttpResponse:
    back = reverse("retention:policy", args=[request.center.slug])
    form = HoldForm(posted(request), center=request.center)
    if form.is_valid():
        reason = form.cleaned_data["reason"]
        services.place_hold(request.center, form.call, reason, by=request.viewer)
        return redirect(back)
    return render_form(
        request,
        form,
        title=_("Place a legal hold"),
        intro=_("Nothing that it covers is purged until the QA manager releases it."),
        button=_("Place hold"),
        back=back,
    )


@center_view(Role.QA_MANAGER)
def release_hold(request: CenterRequest, uuid: UUID) -> HttpResponse:
    hold = get_object_or_404(request.center.holds, uuid=uuid)
    back = request.center.url_of("retention:policy")
    if hold.released_at:
        messages.info(request, _("That hold has already been released."))
        return redirect(back)
    preview = previews.preview_release(hold)
    if request.method == "POST" and _is_as_shown(request, preview):
        services.release_hold(hold, by=request.viewer)
        messages.success(request, _("The hold has been released."))
        return redirect(back)
    others = preview.expired.holds()
    is_still_held = (others.covering(hold.call) if hold.call else others.filter(call=None)).exists()
    context = {"hold": hold, "preview": preview, "is_still_held": is_still_held, "back": back}
    return render(request, "retention/release.html", context)


def _is_as_shown(request: CenterRequest, preview: previews.Preview) -> bool:
    """A script was shown nothing, and is taken at its word."""
    if request.POST.get("shown", preview.summary) == preview.summary:
        return True
    text = _("What would be purged has changed since you opened the page. Check it again.")
    messages.warning(request, text)
    return False

"""One center, as the administrator sees it: its QA managers, and withdrawing it."""

from uuid import UUID

from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils.translation import gettext as _

from core.people.access import SignedInRequest, require_administrator
from core.people.forms import AccountForm
from core.people.models import Center, Role
from core.people.remaining_access import remaining_access
from core.web.forms import posted, refusals_as_messages, refusals_on
from core.withdrawals.views import withdrawal_page
from sextant.installation import managers
from sextant.installation.views import welcome
from sextant.installation.withdrawing import CenterWayBack


def center_page(request: SignedInRequest, slug: str) -> HttpResponse:
    center = _center(request, slug)
    if center.is_withdrawn:
        return redirect("installation:withdraw_center", slug)
    form = AccountForm(posted(request))
    if form.is_confirmed(by=request.user):
        with refusals_on(form):
            manager = managers.name_manager(
                center, **form.person(), account=form.account, by=request.user
            )
            return welcome(request, manager.user, back=request.path)
    context = {"shown": center, "managers": center.managers().by_name(), "form": form}
    return render(request, "installation/center.html", context)


def remove_manager(request: SignedInRequest, slug: str, uuid: UUID) -> HttpResponse:
    center = _center(request, slug)
    member = get_object_or_404(center.members, uuid=uuid)
    back = reverse("installation:center", args=[slug])
    if request.method == "POST":
        with refusals_as_messages(request):
            keeps = "keeps_other_roles" in request.POST
            managers.remove_manager(member, keeps_other_roles=keeps, by=request.user)
            messages.success(request, _("%s is no longer a QA manager here.") % member)
        return redirect(back)
    others = [str(role.label) for role in Role if role in member.roles - {Role.QA_MANAGER}]
    context = {
        "title": _("Remove %(name)s as QA manager of %(center)s?")
        % {"name": member, "center": center},
        "account": member.user,
        "obstacle": managers.why_manager_stays(member),
        "effects": [
            _("They are deactivated at this center. Its QA manager can reactivate them."),
            _("Unused password links that they were given, or made here, stop working."),
        ],
        "remains": remaining_access(member.user, reader=request.user, leaving=center),
        "other_roles": ", ".join(others),
        "back": back,
    }
    return render(request, "installation/remove.html", context)


def withdraw_center(request: SignedInRequest, slug: str) -> HttpResponse:
    way = CenterWayBack(_center(request, slug), by=request.user)
    return withdrawal_page(request, way, back=reverse("installation:home"))


def _center(request: SignedInRequest, slug: str) -> Center:
    require_administrator(request.user)
    return get_object_or_404(Center.with_withdrawn, slug=slug, is_remote=False)

"""A person's access to a center: their password link, their username, and leaving."""

from uuid import UUID

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _

from core.once.middleware import stored
from core.people.access import CenterRequest, center_view
from core.people.forms import UsernameForm
from core.people.models import Member, Role, User
from core.people.remaining_access import remaining_access
from core.people.services import accounts, members
from core.web.forms import posted, refusals_as_messages, refusals_on, render_form


def link_page(
    request: HttpRequest, account: User, link: str, *, back: str, is_mailed: bool = False
) -> HttpResponse:
    context = {"link": link, "account": account, "is_mailed": is_mailed, "back": back}
    return stored(render(request, "people/password_link.html", context), repeat_goes_to=back)


def after_deactivation(request: CenterRequest, member: Member) -> HttpResponse:
    if remains := remaining_access(member.user, reader=request.user):
        messages.warning(request, " ".join([_("%s is deactivated here.") % member, *remains]))
    return redirect("home" if member == request.viewer else member)


@center_view(Role.QA_MANAGER)
def deactivate(request: CenterRequest, uuid: UUID) -> HttpResponse:
    member = get_object_or_404(request.center.members, uuid=uuid)
    if not member.is_active:
        return redirect(member)
    if request.method == "POST":
        with refusals_as_messages(request):
            too = "as_administrator_too" in request.POST
            members.deactivate(member, as_administrator_too=too, by=request.viewer)
            return after_deactivation(request, member)
        return redirect(request.path)
    others = User.objects.filter(is_administrator=True, is_active=True).exclude(pk=member.user_id)
    may_remove = member.user.is_administrator and request.user.is_administrator and others.exists()
    context = {
        "member": member,
        "is_designated": request.center.designated_manager_id == member.pk,
        "remains": remaining_access(
            member.user,
            reader=request.user,
            leaving=request.center,
            office="is_administrator" if may_remove else "",
        ),
        "may_remove_administrator": may_remove,
        "administrators": others.order_by("name"),
    }
    return render(request, "people/deactivate.html", context)


@center_view(Role.QA_MANAGER)
def change_username(request: CenterRequest, uuid: UUID) -> HttpResponse:
    member = get_object_or_404(request.center.members, uuid=uuid)
    form = UsernameForm(posted(request), initial={"username": member.user.username})
    if form.is_valid():
        with refusals_on(form):
            accounts.change_username(member, form.cleaned_data["username"], by=request.viewer)
            facts = {"name": member, "username": member.user.username}
            messages.success(request, _("%(name)s now signs in as “%(username)s”.") % facts)
            return redirect(member)
    return render_form(
        request,
        form,
        title=_("Change the username of %s") % member,
        intro=_(
            "The old username stops working at once, so tell them. Their password and records "
            "stay, and a roster with the old username still finds them."
        ),
        button=_("Change username"),
        back=member.get_absolute_url(),
    )

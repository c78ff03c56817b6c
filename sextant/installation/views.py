"""Set-up, and the administrator's page: centers, those who span them, and accounts."""

from collections.abc import Callable
from uuid import UUID

from django.contrib import messages
from django.contrib.auth import login
from django.contrib.auth.decorators import login_not_required
from django.db import transaction
from django.db.models import Count, Q
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils.crypto import constant_time_compare
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST

from core.people.access import SignedInRequest, require_administrator
from core.people.backends import PASSWORD_BACKEND
from core.people.forms import AccountForm
from core.people.models import Center, User
from core.people.remaining_access import remaining_access
from core.people.services import accounts, centers
from core.people.views.access import link_page
from core.signin.services import reset_for_account
from core.web.forms import posted, refusals_as_messages, refusals_on, render_form
from sextant.installation import setup
from sextant.installation.forms import NewCenterForm, SetupForm


@login_not_required
def set_up(request: HttpRequest, token: str) -> HttpResponse:
    if not constant_time_compare(token, setup.token()):
        raise Http404
    if not setup.is_needed():
        return render(request, "installation/is_set_up.html", status=404)
    form = SetupForm(posted(request))
    if form.is_confirmed(by=None):
        with refusals_on(form), transaction.atomic():
            manager = setup.found_center(by=None, **form.center_and_manager())
            setup.make_administrator(manager.user, form.cleaned_data["password"])
            login(request, manager.user, PASSWORD_BACKEND)
            return redirect(manager.center)
    return render(request, "installation/setup.html", {"form": form})


def installation(request: SignedInRequest) -> HttpResponse:
    require_administrator(request.user)
    context = {
        "centers": Center.objects.filter(is_remote=False).select_related(
            "designated_manager__user"
        ),
        "withdrawn": Center.with_withdrawn.filter(is_remote=False)
        .exclude(withdrawal=None)
        .select_related("withdrawal"),
        "administrators": User.objects.filter(is_administrator=True)
        .annotate(
            posts=Count("memberships"),
            active_posts=Count("memberships", filter=Q(memberships__is_active=True)),
        )
        .order_by("name"),
        "coordinators": User.objects.filter(is_state_coordinator=True).order_by("name"),
        "directors": User.objects.filter(is_state_medical_director=True).order_by("name"),
        "accounts": User.objects.order_by("name"),
    }
    return render(request, "installation/home.html", context)


def add_center(request: SignedInRequest) -> HttpResponse:
    require_administrator(request.user)
    form = NewCenterForm(posted(request))
    if form.is_confirmed(by=request.user):
        with refusals_on(form):
            manager = setup.found_center(by=request.user, **form.center_and_manager())
            return welcome(request, manager.user)
    back = reverse("installation:home")
    return render_form(request, form, title=_("Add a center"), button=_("Add center"), back=back)


@require_POST
def set_in_maine(request: SignedInRequest, slug: str) -> HttpResponse:
    require_administrator(request.user)
    center = get_object_or_404(Center.with_withdrawn, slug=slug)
    centers.set_in_maine(center, request.POST.get("in_maine") != "no", by=request.user)
    return redirect("installation:home")


def add_coordinator(request: SignedInRequest) -> HttpResponse:
    return _appoint(
        request,
        accounts.set_state_coordinator,
        title=_("Add a state coordinator"),
        intro=_("They see every center's sent reports, and no call or caller."),
        button=_("Add coordinator"),
    )


def add_state_director(request: SignedInRequest) -> HttpResponse:
    return _appoint(
        request,
        accounts.set_state_medical_director,
        title=_("Add the State Medical Director"),
        intro=_("They approve the protocols of centers in Maine, and see no call or caller."),
        button=_("Add director"),
    )


def add_administrator(request: SignedInRequest) -> HttpResponse:
    return _appoint(
        request,
        accounts.set_administrator,
        title=_("Add an administrator"),
        intro=_("They can do all that you can here, and make a password link for any account."),
        button=_("Add administrator"),
    )


def remove_administrator(request: SignedInRequest, uuid: UUID) -> HttpResponse:
    title = _("Remove %s as administrator?")
    return _remove(request, uuid, accounts.set_administrator, "is_administrator", title)


def remove_state_director(request: SignedInRequest, uuid: UUID) -> HttpResponse:
    title, office = _("Remove %s as State Medical Director?"), "is_state_medical_director"
    return _remove(request, uuid, accounts.set_state_medical_director, office, title)


def remove_coordinator(request: SignedInRequest, uuid: UUID) -> HttpResponse:
    title = _("Remove %s as state coordinator?")
    return _remove(request, uuid, accounts.set_state_coordinator, "is_state_coordinator", title)


def password_link(request: SignedInRequest) -> HttpResponse:
    if user := _chosen_account(request):
        with refusals_as_messages(request):
            return _show_link(request, user, reverse("installation:home"))
    return redirect("installation:home")


def reset_two_step(request: SignedInRequest) -> HttpResponse:
    if user := _chosen_account(request):
        with refusals_as_messages(request):
            reset_for_account(user, by=request.user)
            messages.success(request, _("%s can set up two-step sign-in anew.") % user)
    return redirect("installation:home")


def choose_account(request: SignedInRequest) -> HttpResponse:
    user = _chosen_account(request)
    return redirect("installation:account", user.uuid) if user else redirect("installation:home")


def correct_account(request: SignedInRequest, uuid: UUID) -> HttpResponse:
    require_administrator(request.user)
    user, back = get_object_or_404(User, uuid=uuid), reverse("installation:home")
    title = _("Correct the account of %s") % user
    initial = {"name": user.name, "username": user.username, "email": user.email}
    form = AccountForm(posted(request), initial=initial)
    if form.is_valid():
        with refusals_on(form):
            accounts.correct_account(user, **form.person(), by=request.user)
            messages.success(request, _("%s has been saved.") % user.label)
            return redirect(back)
    intro = _("A change applies at every center. An old username stops working, so tell them.")
    return render_form(request, form, title=title, intro=intro, button=_("Save"), back=back)


def welcome(request: SignedInRequest, user: User, *, back: str = "") -> HttpResponse:
    back = back or reverse("installation:home")
    if not user.has_usable_password():
        return _show_link(request, user, back)
    messages.success(request, _("Done. %s signs in with the account they already have.") % user)
    return redirect(back)


def _chosen_account(request: SignedInRequest) -> User | None:
    require_administrator(request.user)
    if request.method != "POST":
        return None
    username = request.POST.get("username", "")
    user = User.objects.filter(username=username.replace("\0", "")).first()
    if user is None:  # it was changed after the page was opened
        messages.error(request, _("Nobody has the username “%s”.") % username)
    return user


def _appoint(request: SignedInRequest, grant: Callable[..., None], **texts: str) -> HttpResponse:
    require_administrator(request.user)
    form = AccountForm(posted(request))
    if form.is_confirmed(by=request.user):
        with refusals_on(form), transaction.atomic():
            user = accounts.find_or_create_account(trusted=bool(form.account), **form.person())
            grant(user, True, by=request.user)
            return welcome(request, user)
    return render_form(request, form, back=reverse("installation:home"), **texts)


def _remove(
    request: SignedInRequest, uuid: UUID, grant: Callable[..., None], office: str, title: str
) -> HttpResponse:
    require_administrator(request.user)
    user, back = get_object_or_404(User, uuid=uuid), reverse("installation:home")
    if not getattr(user, office):
        return redirect(back)
    if request.method == "POST":
        with refusals_as_messages(request):
            grant(user, False, by=request.user)
            messages.success(request, _("%s has been removed.") % user.label)
            return redirect("home" if user == request.user and not user.is_administrator else back)
        return redirect(back)
    effects = [_("A password link that they were given and have not used stops working.")]
    obstacle = None
    if office == "is_administrator":
        effects.append(_("So do the unused links that they made for others."))
        obstacle = accounts.why_administrator_stays(user, by=request.user)
    context = {
        "title": title % user,
        "account": user,
        "obstacle": obstacle,
        "effects": [*effects, _("An administrator can add them again.")],
        "remains": remaining_access(user, reader=request.user, office=office),
        "back": back,
    }
    return render(request, "installation/remove.html", context)


def _show_link(request: SignedInRequest, user: User, back: str) -> HttpResponse:
    return link_page(request, user, accounts.issue_account_link(user, by=request.user), back=back)

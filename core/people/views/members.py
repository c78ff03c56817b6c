"""A center's list of people, and one person's page."""

from datetime import date
from uuid import UUID

import django_filters
from django.contrib import messages
from django.db.models import Max, Q
from django.http import HttpResponse, HttpResponseBase
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils.formats import date_format
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _
from django.views.decorators.http import require_POST

from core.imports.views import upload_page
from core.people import roster
from core.people.access import WHOLE_CENTER, CenterRequest, center_view
from core.people.filters import shift_filter
from core.people.forms import MemberForm, RosterForm
from core.people.models import Certificate, Member, Role
from core.people.remaining_access import remaining_access
from core.people.services import accounts, members
from core.people.views.access import after_deactivation, link_page
from core.tabular.writer import csv_chunks
from core.web.downloads import download_csv
from core.web.filters import SearchFilter
from core.web.forms import posted, refusals_as_messages, refusals_on, render_form
from core.web.listing import Column, render_list
from core.web.tags import badge


class MemberFilters(django_filters.FilterSet):
    q = SearchFilter("user__name", "user__username", "user__email")
    role = django_filters.ChoiceFilter("grants__role", label=_("Role"), choices=Role.choices)
    shift = shift_filter(_("Shift"), "shift")
    active = django_filters.ChoiceFilter(
        "is_active", label=_("Status"), choices=[("1", _("Active")), ("0", _("Deactivated"))]
    )


def status(member: Member) -> str:
    if not member.is_active:
        return gettext("Deactivated")
    return gettext("Active") if member.user.has_usable_password() else gettext("No password yet")


def expiry_column(label: str, kind: Certificate.Kind) -> Column[Member]:
    def expires(member: Member) -> date | None:
        certificate = member.certificate(kind)
        return certificate.expires if certificate else None

    def show(member: Member) -> object:
        day = expires(member)
        if day and day < member.center.today():
            return badge(gettext("Expired %s") % date_format(day), "bad")
        return day

    return Column(label, expires, sort=f"{kind}_expires", show=show)


@center_view(*WHOLE_CENTER)
def member_list(request: CenterRequest) -> HttpResponseBase:
    people = (
        request.center.members.select_related("user", "shift")
        .prefetch_related("grants", "cad_ids", "certificates")
        .alias(
            **{
                f"{kind}_expires": Max("certificates__expires", filter=Q(certificates__kind=kind))
                for kind in Certificate.Kind
            }
        )
    )
    link = Member.get_absolute_url if request.viewer.is_manager else None
    columns: list[Column[Member]] = [
        Column(_("Name"), str, sort="user__name", link=link),
        Column(_("Username"), lambda member: member.user.username, sort="user__username"),
        Column(_("Roles"), lambda member: member.role_names),
        Column(_("Shift"), lambda member: str(member.shift or ""), sort="shift__name"),
        Column(_("CAD ids"), lambda member: "; ".join(map(str, member.cad_ids.all()))),
        expiry_column(gettext("License expires"), Certificate.Kind.LICENSE),
        expiry_column(gettext("ED-Q expires"), Certificate.Kind.EDQ),
        Column(_("Status"), status, sort="is_active"),
    ]
    filters = MemberFilters(request.GET, people, request=request)
    return render_list(
        request, "people/members.html", filters, columns, name="people", order="user__name"
    )


@center_view(Role.QA_MANAGER)
def add_member(request: CenterRequest) -> HttpResponse:
    form = MemberForm(posted(request), center=request.center)
    if cad_id := request.GET.get("cad_id"):
        form.initial = {"cad_ids": cad_id, "roles": [Role.DISPATCHER]}
    if form.is_confirmed(by=request.user, center=request.center):
        with refusals_on(form):
            member = members.add_member(
                request.center,
                form.cleaned_data["username"],
                form.details(),
                account=form.account,
                by=request.viewer,
            )
            messages.success(request, _("%s has been added.") % member)
            return redirect(member)
    return render_form(
        request,
        form,
        title=gettext("Add a person"),
        button=gettext("Add person"),
        intro=_(
            "For a reviewer who uses Sextant at another center, give their username and email."
        ),
        back=reverse("people:list", args=[request.center.slug]),
    )


@center_view(Role.QA_MANAGER)
def edit_member(request: CenterRequest, uuid: UUID) -> HttpResponse:
    member = get_object_or_404(Member.with_withdrawn, center=request.center, uuid=uuid)
    if member.withdrawal:
        return redirect(member.withdrawal)
    form = MemberForm(posted(request), center=request.center, member=member)
    if form.is_valid():
        with refusals_on(form):
            member = members.update_member(member, form.details(), by=request.viewer)
            messages.success(request, _("%s has been saved.") % member)
            if member == request.viewer and not member.sees_whole_center:
                return redirect(request.center)
            return redirect("people:list", request.center.slug)
    context = {
        "form": form,
        "member": member,
        "remains": [] if member.is_active else remaining_access(member.user, reader=request.user),
        "merges": request.center.merges.in_force().filter(kept=member).defer("moved", "notes"),
    }
    return render(request, "people/member.html", context)


@center_view(Role.QA_MANAGER)
def password_link(request: CenterRequest, uuid: UUID) -> HttpResponse:
    member = get_object_or_404(request.center.members, uuid=uuid)
    if request.method == "POST":
        with refusals_as_messages(request):
            link = accounts.issue_member_link(member, by=request.viewer)
            back, is_mailed = member.get_absolute_url(), accounts.can_be_mailed(member.user)
            return link_page(request, member.user, link, back=back, is_mailed=is_mailed)
    return redirect(member)


@require_POST
@center_view(Role.QA_MANAGER)
def set_active(request: CenterRequest, uuid: UUID) -> HttpResponse:
    member = get_object_or_404(request.center.members, uuid=uuid)
    with refusals_as_messages(request):
        members.set_active(member, request.POST.get("active") == "yes", by=request.viewer)
        if not member.is_active:
            return after_deactivation(request, member)
    return redirect(member)


@center_view(Role.QA_MANAGER)
def import_roster(request: CenterRequest) -> HttpResponseBase:
    if "template" in request.GET:
        return download_csv(csv_chunks([list(roster.COLUMNS)]), "roster")
    return upload_page(request, roster.ROSTER, RosterForm)

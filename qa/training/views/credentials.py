"""Everyone's certificates and hours, and one person's history."""

from collections.abc import Iterable
from uuid import UUID

import django_filters
from django.contrib import messages
from django.db.models import Max, Q
from django.http import HttpResponse, HttpResponseBase
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _
from django.views.decorators.http import require_POST

from core.people.access import CENTER_STAFF, CenterRequest, center_view
from core.people.filters import shift_filter
from core.people.models import Certificate, Member, MemberQuerySet, Role
from core.web.filters import SearchFilter
from core.web.forms import posted, refusals_as_messages, refusals_on, render_form
from core.web.listing import Column, render_list
from qa.training.forms import HoursForm
from qa.training.services import credentials
from qa.training.standing import hours_of
from qa.training.templatetags.training import expiry


class CredentialFilters(django_filters.FilterSet):
    q = SearchFilter("user__name")
    shift = shift_filter(_("Shift"), "shift")


def people_of(viewer: Member) -> MemberQuerySet:
    return viewer.center.members.with_credentials_open_to(viewer)


@center_view(*CENTER_STAFF)
def credential_list(request: CenterRequest) -> HttpResponseBase:
    center, today = request.center, request.center.today()
    people = (
        people_of(request.viewer)
        .active()
        .with_any_role(Role.DISPATCHER, Role.REVIEWER)
        .select_related("user")
        .prefetch_related("certificates", "credits", "grants")
        .alias(
            **{
                f"{kind}_expires": Max("certificates__expires", filter=Q(certificates__kind=kind))
                for kind in Certificate.Kind
            }
        )
    )

    def expiry_column(kind: Certificate.Kind) -> Column[Member]:
        return Column(
            kind.label,
            lambda member: getattr(member.certificate(kind), "expires", None),
            sort=f"{kind}_expires",
            show=lambda member: expiry(member.certificate(kind), today),
        )

    def hours_column(label: str, figure: str) -> Column[Member]:
        def value(member: Member) -> float | None:
            takes_calls = member.has_role(Role.DISPATCHER)
            return float(getattr(hours_of(member, today), figure)) if takes_calls else None

        def show(member: Member) -> str:
            return "" if (hours := value(member)) is None else f"{hours:g}"

        return Column(label, value, show=show, numeric=True)

    columns: list[Column[Member]] = [
        Column(
            _("Name"),
            str,
            sort="user__name",
            link=lambda member: reverse("training:person", args=[center.slug, member.uuid]),
        ),
        *map(expiry_column, Certificate.Kind),
        hours_column(gettext("Hours earned"), "earned"),
        hours_column(gettext("Hours to go"), "to_go"),
    ]
    filters = CredentialFilters(request.GET, people, request=request)
    return render_list(
        request,
        "training/credentials.html",
        filters,
        columns,
        name="credentials",
        order="user__name",
    )


@center_view(*CENTER_STAFF)
def person_page(request: CenterRequest, uuid: UUID) -> HttpResponse:
    member, today = get_object_or_404(people_of(request.viewer), uuid=uuid), request.center.today()
    context = {
        "member": member,
        "today": today,
        "hours": hours_of(member, today),
        "certificates": [
            (each, each == member.certificate(Certificate.Kind(each.kind)))
            for each in member.certificates.order_by("kind", "-expires")
        ],
        "credits": member.credits.all(),
    }
    return render(request, "training/person.html", context)


@center_view(Role.QA_MANAGER)
def record_hours(request: CenterRequest) -> HttpResponse:
    center = request.center
    initial = {"day": center.today(), "members": request.GET.getlist("member")}
    form = HoursForm(posted(request), center=center, initial=initial)
    back = reverse("training:credentials", args=[center.slug])
    if form.is_valid():
        with refusals_on(form):
            credentials.record_hours(by=request.viewer, **form.cleaned_data)
            messages.success(request, _("The hours are recorded."))
            _warn_of_repeats(request, **form.cleaned_data)
            return redirect(back)
    return render_form(
        request,
        form,
        title=gettext("Record continuing education"),
        intro=_("Hours from retraining and from the courses kept here are added by themselves."),
        button=gettext("Record the hours"),
        back=back,
    )


def _warn_of_repeats(request: CenterRequest, members: Iterable[Member], **entry: object) -> None:
    if names := [str(each) for each in members if each.credits.filter(**entry).count() > 1]:
        text = _(
            "The same hours were already on record for that day: %s. Both entries count. If that "
            "is a slip, withdraw one on the person's page."
        )
        messages.warning(request, text % ", ".join(names))


@require_POST
@center_view(Role.QA_MANAGER)
def remove_credit(request: CenterRequest, uuid: UUID) -> HttpResponse:
    credit = get_object_or_404(request.center.credits, uuid=uuid)
    with refusals_as_messages(request):
        credentials.remove_credit(credit, by=request.viewer)
    return redirect("training:person", request.center.slug, credit.member.uuid)

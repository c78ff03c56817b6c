"""A center's settings, shifts and CAD ids."""

from uuid import UUID

import django_filters
from django.contrib import messages
from django.db.models import Count, Q, QuerySet
from django.http import HttpResponse, HttpResponseBase
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from core.people.access import CenterRequest, center_view
from core.people.forms import CadIdForm, CenterSettingsForm, ShiftForm
from core.people.models import CadId, Role, Shift
from core.people.services import cad_ids, centers
from core.web.filters import SearchFilter
from core.web.forms import posted, refusals_on, render_form
from core.web.listing import Column, render_list


@center_view(Role.QA_MANAGER)
def center_settings(request: CenterRequest) -> HttpResponse:
    form = CenterSettingsForm(posted(request), center=request.center)
    if form.is_valid():
        with refusals_on(form):
            centers.update_center(request.center, by=request.viewer, **form.cleaned_data)
            messages.success(request, _("The settings have been saved."))
            return redirect(request.path)
    shifts = request.center.shifts.annotate(
        people=Count("members", filter=Q(members__is_active=True))
    ).order_by("name")
    return render(request, "people/settings.html", {"form": form, "shifts": shifts})


@center_view(Role.QA_MANAGER)
def edit_shift(request: CenterRequest, uuid: UUID | None = None) -> HttpResponse:
    center = request.center
    shift = get_object_or_404(center.shifts, uuid=uuid) if uuid else Shift(center=center)
    back = reverse("people:settings", args=[center.slug])
    form = ShiftForm(posted(request), instance=shift)
    if form.is_valid():
        with refusals_on(form):
            centers.save_shift(shift, by=request.viewer)
            messages.success(request, _("%s has been saved.") % shift)
            return redirect(back)
    title = _("Change a shift") if uuid else _("Add a shift")
    return render_form(request, form, title=title, button=_("Save shift"), back=back)


class CadIdFilters(django_filters.FilterSet):
    q = SearchFilter("value", "member__user__name")
    show = django_filters.ChoiceFilter(
        label=gettext_lazy("Show"),
        method="filter_unknown",
        choices=[("unknown", gettext_lazy("Unknown ids only"))],
    )

    def filter_unknown(self, ids: QuerySet[CadId], name: str, value: str) -> QuerySet[CadId]:
        return ids.filter(member=None, is_system_account=False)


@center_view(Role.QA_MANAGER)
def cad_id_list(request: CenterRequest) -> HttpResponseBase:
    def owner(cad_id: CadId) -> str:
        if cad_id.is_system_account:
            return _("System account")
        return str(cad_id.member or _("Unknown"))

    def link(cad_id: CadId) -> str:
        return reverse("people:cad_id", args=[request.center.slug, cad_id.uuid])

    columns: list[Column[CadId]] = [
        Column(_("CAD id"), str, sort="key", link=link),
        Column(_("Belongs to"), owner, sort="member__user__name"),
    ]
    filters = CadIdFilters(request.GET, request.center.cad_ids.select_related("member__user"))
    return render_list(
        request, "people/cad_ids.html", filters, columns, name="cad-ids", order="key"
    )


@center_view(Role.QA_MANAGER)
def identify_cad_id(request: CenterRequest, uuid: UUID) -> HttpResponse:
    cad_id = get_object_or_404(request.center.cad_ids, uuid=uuid)
    back = reverse("people:cad_ids", args=[request.center.slug])
    form = CadIdForm(posted(request), cad_id=cad_id)
    if form.is_valid():
        with refusals_on(form):
            cad_ids.identify(cad_id, by=request.viewer, **form.cleaned_data)
            messages.success(request, _("%s has been saved.") % cad_id)
            return redirect(back)
    context = {"form": form, "cad_id": cad_id, "back": back, "button": _("Save")}
    return render(request, "people/cad_id.html", context)

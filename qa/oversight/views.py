from uuid import UUID

import django_filters
from django.contrib import messages
from django.http import HttpResponse, HttpResponseBase
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from core.people.access import CENTER_STAFF, WHOLE_CENTER, CenterRequest, center_view
from core.web.filters import SearchFilter
from core.web.forms import posted, refusals_on, render_form
from core.web.listing import Column, render_list
from core.withdrawals.views import withdrawal_page
from qa.oversight import services
from qa.oversight.findings import FINDING_KINDS
from qa.oversight.forms import DayForm, EntryForm, FindingsForm, UnlinkForm
from qa.oversight.models import LogEntry


class EntryFilters(django_filters.FilterSet):
    q = SearchFilter("title", "text")
    kind = django_filters.ChoiceFilter(label=_("Kind"), choices=LogEntry.Kind.choices)


COLUMNS: list[Column[LogEntry]] = [
    Column(_("Day"), lambda entry: entry.day, sort="day"),
    Column(_("Title"), str, sort="title", link=LogEntry.get_absolute_url),
    Column(_("Kind"), lambda entry: str(entry.get_kind_display()), sort="kind"),
    Column(_("Who took part"), lambda entry: entry.participants),
    Column(_("Status"), lambda entry: str(entry.status)),
]


def get_entry(request: CenterRequest, uuid: UUID) -> LogEntry:
    return get_object_or_404(request.center.log_entries.visible_to(request.viewer), uuid=uuid)


@center_view(*CENTER_STAFF)
def log(request: CenterRequest) -> HttpResponseBase:
    entries = request.center.log_entries.visible_to(request.viewer).with_status()
    filters = EntryFilters(request.GET, entries)
    return render_list(
        request, "oversight/log.html", filters, COLUMNS, name="management-log", order="-day"
    )


@center_view(*CENTER_STAFF)
def entry_page(request: CenterRequest, uuid: UUID) -> HttpResponse:
    entry, viewer = get_entry(request, uuid), request.viewer
    findings = []
    for kind in FINDING_KINDS:
        rows = kind.behind(entry, viewer)
        if links := [(kind.describe(row), row.get_absolute_url()) for row in rows]:
            findings.append((kind.label, links))
    visible = entry.versions.visible_to(viewer)
    context = {
        "entry": entry,
        "findings": findings,
        "earlier": visible.filter(pk__lt=entry.pk).last(),
        "later": visible.filter(pk__gt=entry.pk).order_by("day", "-pk").first(),
    }
    return render(request, "oversight/entry.html", context)


@center_view(*WHOLE_CENTER)
def add_entry(request: CenterRequest, uuid: UUID | None = None) -> HttpResponse:
    """With `uuid`, the new entry replaces that one."""
    center, viewer = request.center, request.viewer
    earlier = get_entry(request, uuid) if uuid else None
    initial = (vars(earlier) if earlier else {}) | {"day": center.today()}
    form = EntryForm(posted(request), viewer=viewer, asked=request.GET, initial=initial)
    if form.is_valid():
        with refusals_on(form):
            entry = LogEntry(center=center, replaces=earlier, **form.details())
            services.add_entry(entry, form.findings(), by=viewer)
            if namesake := services.namesake_of(entry):
                text = _(
                    "Another procedure is called “%s”, and both apply. If this is a new version, "
                    "withdraw it and use Replace on the other's page."
                )
                messages.warning(request, text % namesake)
            return redirect(entry)
    return render_form(
        request,
        form,
        title=gettext("Replace “%s”") % earlier
        if earlier
        else gettext("Add to the management log"),
        intro=_("Tick the findings behind it. Any other can be raised from its own page."),
        button=gettext("Add to the log"),
        back=reverse("oversight:log", args=[center.slug]),
    )


@center_view(*WHOLE_CENTER)
def link_findings(request: CenterRequest, uuid: UUID) -> HttpResponse:
    entry = get_entry(request, uuid)
    form = FindingsForm(posted(request), viewer=request.viewer, asked=request.GET)
    if form.is_valid():
        with refusals_on(form):
            services.link_findings(entry, form.findings(), by=request.viewer)
            return redirect(entry)
    return render_form(
        request,
        form,
        title=gettext("Link findings to “%s”") % entry,
        intro=_("These stand out in the last 90 days.")
        if form.fields
        else _("None stands out in the last 90 days."),
        button=gettext("Link them"),
        back=entry.get_absolute_url(),
    )


@center_view(*WHOLE_CENTER)
def unlink_findings(request: CenterRequest, uuid: UUID) -> HttpResponse:
    entry = get_entry(request, uuid)
    form = UnlinkForm(posted(request), entry=entry, viewer=request.viewer)
    if form.is_valid():
        with refusals_on(form):
            services.unlink_findings(entry, form.findings(), by=request.viewer)
            return redirect(entry)
    return render_form(
        request,
        form,
        title=gettext("Unlink findings from “%s”") % entry,
        intro=_("Tick those that do not belong here. The findings themselves stay as they are."),
        button=gettext("Unlink them"),
        back=entry.get_absolute_url(),
    )


@center_view(*WHOLE_CENTER)
def correct_day(request: CenterRequest, uuid: UUID) -> HttpResponse:
    entry = get_entry(request, uuid)
    form = DayForm(posted(request), initial={"day": entry.day})
    if form.is_valid():
        with refusals_on(form):
            services.correct_day(entry, form.cleaned_data["day"], by=request.viewer)
            return redirect(entry)
    return render_form(
        request,
        form,
        title=gettext("Correct the day of “%s”") % entry,
        intro=_("From that day it replaces every earlier version."),
        button=gettext("Save the day"),
        back=entry.get_absolute_url(),
    )


@center_view(*WHOLE_CENTER)
def withdraw(request: CenterRequest, uuid: UUID) -> HttpResponse:
    entry = get_object_or_404(LogEntry.with_withdrawn.visible_to(request.viewer), uuid=uuid)
    way = services.LogEntryWayBack(entry, by=request.viewer)
    return withdrawal_page(request, way, back=request.center.url_of("oversight:log"))

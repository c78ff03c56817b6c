"""The manager's list of recordings, and matching one by hand."""

from uuid import UUID

import django_filters
from django.contrib import messages
from django.http import HttpResponse, HttpResponseBase
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _
from django.views.decorators.http import require_POST

from core.people.access import CenterRequest, center_view
from core.people.models import Role
from core.web.filters import SearchFilter
from core.web.forms import refusals_as_messages
from core.web.listing import Column, render_list
from core.web.tags import Tone, badge, duration
from dispatch.calls.views import CallFilters
from dispatch.recordings.candidates import SUGGESTIONS, suggested_calls
from dispatch.recordings.forms import MatchForm
from dispatch.recordings.models import Recording, RecordingQuerySet
from dispatch.recordings.services import pairing


class RecordingFilters(django_filters.FilterSet):
    q = SearchFilter("name", "call__call_number")
    show = django_filters.ChoiceFilter(
        label=_("Show"),
        method="filter_status",
        choices=[
            ("unmatched", _("To match")),
            ("matched", _("Matched")),
            ("aside", _("Set aside")),
            ("unplayable", _("Cannot be played")),
        ],
    )

    def filter_status(self, rows: RecordingQuerySet, name: str, value: str) -> RecordingQuerySet:
        return {
            "unmatched": rows.to_match(),
            "matched": rows.exclude(call=None),
            "aside": rows.filter(is_set_aside=True),
            "unplayable": rows.unplayable(),
        }[value]


def status(recording: Recording) -> tuple[str, Tone]:
    if recording.is_set_aside:
        return gettext("Set aside"), "plain"
    if recording.problem:
        return gettext("Cannot be played"), "bad"
    return (gettext("Matched"), "good") if recording.call_id else (gettext("To match"), "warn")


COLUMNS: list[Column[Recording]] = [
    Column(_("File"), str, sort="name", link=Recording.get_absolute_url),
    Column(_("Status"), lambda row: status(row)[0], show=lambda row: badge(*status(row))),
    Column(
        _("Call"),
        lambda row: str(row.call or ""),
        sort="call__call_number",
        link=lambda row: row.call.get_absolute_url() if row.call else "",
    ),
    Column(
        _("Length"), lambda row: duration(row.length) if row.length else "", "length", numeric=True
    ),
    Column(_("Added"), lambda row: row.added_at, sort="added_at"),
]


def get_recording(request: CenterRequest, uuid: UUID) -> Recording:
    return get_object_or_404(request.center.recordings.visible_to(request.viewer), uuid=uuid)


def _with_withdrawn(request: CenterRequest, uuid: UUID) -> Recording:
    """For the manager's pages, which lead from a stale link to the withdrawal."""
    return get_object_or_404(Recording.with_withdrawn.visible_to(request.viewer), uuid=uuid)


@center_view(Role.QA_MANAGER)
def recording_list(request: CenterRequest) -> HttpResponseBase:
    recordings = request.center.recordings.visible_to(request.viewer)
    rows = recordings.select_related("call__center", "job").defer("peaks")
    return render_list(
        request,
        "recordings/list.html",
        RecordingFilters(request.GET, rows, request=request),
        COLUMNS,
        name="recordings",
        order="-added_at",
        to_match=recordings.to_match().count(),
    )


@center_view(Role.QA_MANAGER)
def recording_page(request: CenterRequest, uuid: UUID) -> HttpResponse:
    recording = _with_withdrawn(request, uuid)
    if recording.withdrawal:
        return redirect(recording.withdrawal)
    calls = request.center.calls.select_related("dispatcher__user").order_by("-date", "-received")
    search = CallFilters({"q": request.GET.get("q", "")}, calls, request=request)
    if query := search.is_valid() and search.form.cleaned_data["q"]:
        offered = list(search.qs[:SUGGESTIONS])
    else:
        offered = suggested_calls(recording)
    context = {
        "recording": recording,
        "query": query or "",
        "calls": [call for call in offered if call != recording.call],
    }
    return render(request, "recordings/recording.html", context)


@require_POST
@center_view(Role.QA_MANAGER)
def match(request: CenterRequest, uuid: UUID) -> HttpResponse:
    recording = _with_withdrawn(request, uuid)
    if recording.withdrawal:
        return redirect(recording.withdrawal)
    form = MatchForm(request.POST, center=request.center)
    if not form.is_valid():
        messages.error(request, _("That call no longer exists. Choose another."))
        return redirect(recording)
    with refusals_as_messages(request):
        pairing.match_by_hand(recording, form.cleaned_data["call"], by=request.viewer)
        facts = {"name": recording, "call": recording.call}
        messages.success(request, _("%(name)s is now on call %(call)s.") % facts)
    return _back_to_the_list(request)


@require_POST
@center_view(Role.QA_MANAGER)
def set_aside(request: CenterRequest, uuid: UUID) -> HttpResponse:
    recording = _with_withdrawn(request, uuid)
    if recording.withdrawal:
        return redirect(recording.withdrawal)
    with refusals_as_messages(request):
        pairing.set_aside(recording, by=request.viewer)
        messages.success(request, _("%s is set aside. It is kept, on no call.") % recording)
    return _back_to_the_list(request)


def _back_to_the_list(request: CenterRequest) -> HttpResponse:
    address = reverse("recordings:list", args=[request.center.slug])
    more = request.center.recordings.to_match().exists()
    return redirect(f"{address}?show=unmatched" if more else address)

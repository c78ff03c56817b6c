"""What lets a file come in with no clicks: profiles and the watched folder."""

from uuid import UUID

import django_filters
from django.contrib import messages
from django.http import HttpResponse, HttpResponseBase
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext_lazy as _
from django.views.decorators.http import require_POST

from core.people.access import CenterRequest, center_view
from core.people.models import Role
from core.web.filters import SearchFilter
from core.web.listing import Column, render_list
from core.web.tags import Tone, badge
from dispatch.intake import inbox, profiles
from dispatch.intake.fields import MAPPABLE, label_of
from dispatch.intake.models import InboxFile, InboxFileQuerySet

State = InboxFile.State
TONES: dict[str, Tone] = {State.TAKEN: "good", State.NEEDS_CHECK: "warn", State.REFUSED: "bad"}


class InboxFilters(django_filters.FilterSet):
    q = SearchFilter("path")
    show = django_filters.ChoiceFilter(
        label=_("Show"), method="filter_problems", choices=[("problems", _("New problems"))]
    )

    def filter_problems(self, files: InboxFileQuerySet, name: str, value: str) -> InboxFileQuerySet:
        return files.needing_attention()


COLUMNS: list[Column[InboxFile]] = [
    Column(
        _("File"),
        str,
        sort="path",
        link=lambda file: file.call_import.get_absolute_url() if file.call_import else "",
    ),
    Column(_("Arrived"), lambda file: file.seen_at, sort="seen_at"),
    Column(
        _("Status"),
        lambda file: str(file.get_state_display()),
        sort="state",
        show=lambda file: badge(file.get_state_display(), TONES.get(file.state, "plain")),
    ),
    Column(_("Problem"), lambda file: file.problem),
]


@center_view(Role.QA_MANAGER)
def inbox_page(request: CenterRequest) -> HttpResponseBase:
    center = request.center
    files = center.inbox_files.select_related("call_import__center").defer("call_import__warnings")
    return render_list(
        request,
        "intake/inbox.html",
        InboxFilters(request.GET, files),
        COLUMNS,
        name="watched-folder",
        order="-seen_at",
        folder=inbox.folder_of(center),
        problem_count=center.inbox_files.needing_attention().count(),
    )


@require_POST
@center_view(Role.QA_MANAGER)
def dismiss_problems(request: CenterRequest) -> HttpResponse:
    inbox.dismiss_problems(request.center, by=request.viewer)
    return redirect("intake:inbox", request.center.slug)


@center_view(Role.QA_MANAGER)
def profile_list(request: CenterRequest) -> HttpResponse:
    described = [
        (
            each,
            [
                (label_of(name), header)
                for name in MAPPABLE
                if (header := each.reading.columns.get(name))
            ],
        )
        for each in request.center.import_profiles.order_by("name")
    ]
    return render(request, "intake/profiles.html", {"profiles": described})


@require_POST
@center_view(Role.QA_MANAGER)
def delete_profile(request: CenterRequest, uuid: UUID) -> HttpResponse:
    profile = get_object_or_404(request.center.import_profiles, uuid=uuid)
    profiles.delete_profile(profile, by=request.viewer)
    messages.success(request, _("The profile “%s” is deleted.") % profile)
    return redirect("intake:profiles", request.center.slug)

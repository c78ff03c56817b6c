"""Self-reviews, and the scoring form that they share with calibration."""

from uuid import UUID, uuid4

import django_filters
from django.contrib import messages
from django.core.exceptions import PermissionDenied
from django.http import HttpResponse, HttpResponseBase
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _
from django.views.decorators.http import require_POST

from core.audit.services import record
from core.people.access import CENTER_STAFF, CenterRequest, center_view
from core.people.filters import member_filter
from core.web.filters import MonthFilter
from core.web.forms import next_page, posted, refusals_as_messages
from core.web.listing import Column, render_list
from dispatch.calls.views import get_call
from qa.reviews.blindness import seals_of
from qa.reviews.comparison import side_by_side
from qa.reviews.entries import Basis, Entries
from qa.reviews.forms import ReviewForm
from qa.reviews.models import Assessment, BlindReview
from qa.reviews.services import blind as services
from qa.reviews.views.sheet import attempt, autosave_reply, render_sheet


class SelfReviewFilters(django_filters.FilterSet):
    month = MonthFilter("call__month", label=_("Month"))
    dispatcher = member_filter(_("Dispatcher"), "author")
    status = django_filters.ChoiceFilter(label=_("Status"), choices=BlindReview.Status.choices)


COLUMNS: list[Column[BlindReview]] = [
    Column(_("Call"), str, sort="call__call_number", link=BlindReview.get_absolute_url),
    Column(_("Call date"), lambda blind: blind.call.date, sort="call__date"),
    Column(_("Complaint"), lambda blind: blind.call.complaint_name, sort="call__complaint"),
    Column(_("Dispatcher"), lambda blind: str(blind.author), sort="author__user__name"),
    Column(_("Asked by"), lambda blind: str(blind.asked_by or "")),
    Column(_("Begun"), lambda blind: blind.created_at, sort="created_at"),
    Column.status(_("Status"), "status", {"open": "warn", "submitted": "good"}),
]


@center_view(*CENTER_STAFF)
def self_review_list(request: CenterRequest) -> HttpResponseBase:
    rows = request.center.blind_reviews.visible_to(request.viewer).self_reviews()
    rows = rows.select_related("call", "author__user", "asked_by__user")
    filters = SelfReviewFilters(request.GET, rows, request=request)
    return render_list(
        request,
        "reviews/self_reviews.html",
        filters,
        COLUMNS,
        name="self-reviews",
        order="-created_at",
    )


@require_POST
@center_view(*CENTER_STAFF)
def begin_self_review(request: CenterRequest, uuid: UUID) -> HttpResponse:
    call = get_call(request, uuid)
    with refusals_as_messages(request):
        blind = services.begin_self_review(call, by=request.viewer)
        if blind.author == request.viewer:
            return redirect(blind)
        text = _("%s is asked to score this call, and sees its review after that.")
        messages.success(request, text % blind.author)
    return redirect(next_page(request, call.get_absolute_url()))


@center_view(*CENTER_STAFF)
def blind_page(request: CenterRequest, uuid: UUID) -> HttpResponse:
    blind, viewer = _get(request, uuid), request.viewer
    is_author = blind.author_id == viewer.pk
    if request.method == "POST":
        if not is_author:
            raise PermissionDenied
        form = _form(request, blind)
        return attempt(form, lambda: _act(request, blind, form)) or _sheet(request, blind, form)

    record("call.opened", blind.call, by=viewer)
    if blind.is_open and is_author:
        form = _form(request, blind)
        entries = Entries.of(blind) if blind.revision else form.blank_entries()
        form.start_from(entries, Basis(0, blind.revision, uuid4().hex))
        return _sheet(request, blind, form)
    if blind.kind == BlindReview.Kind.CALIBRATION:
        return redirect("calibration:list", request.center.slug)
    return _comparison(request, blind)


@require_POST
@center_view(*CENTER_STAFF)
def autosave(request: CenterRequest, uuid: UUID) -> HttpResponse:
    blind = get_object_or_404(request.viewer.blind_reviews, uuid=uuid)

    def save(entries: Entries, basis: Basis) -> int:
        return services.save_draft(blind, entries, basis, by=request.viewer).revision

    return autosave_reply(_form(request, blind), save)


@require_POST
@center_view(*CENTER_STAFF)
def decline(request: CenterRequest, uuid: UUID) -> HttpResponse:
    blind = _get(request, uuid)
    services.decline(blind, by=request.viewer)
    return redirect(_onward(request, blind))


@require_POST
@center_view(*CENTER_STAFF)
def resume(request: CenterRequest, uuid: UUID) -> HttpResponse:
    theirs = request.center.blind_reviews.visible_to(request.viewer).self_reviews()
    blind = get_object_or_404(theirs, uuid=uuid)
    with refusals_as_messages(request):
        services.resume(blind, by=request.viewer)
    return redirect(blind)


def _get(request: CenterRequest, uuid: UUID) -> BlindReview:
    return get_object_or_404(request.center.blind_reviews.visible_to(request.viewer), uuid=uuid)


def _form(request: CenterRequest, blind: BlindReview) -> ReviewForm:
    form = ReviewForm(posted(request), call=blind.call, standard=blind.standard)
    if blind.kind == BlindReview.Kind.SELF:
        form.fields["strengths"].help_text = ""
        form.fields["coaching"].label = gettext("What I would do differently")
    return form


def _sheet(request: CenterRequest, blind: BlindReview, form: ReviewForm) -> HttpResponse:
    draft_url = reverse("reviews:blind_draft", args=[request.center.slug, blind.uuid])
    return render_sheet(request, "reviews/blind.html", form, blind=blind, draft_url=draft_url)


def _act(request: CenterRequest, blind: BlindReview, form: ReviewForm) -> HttpResponse:
    action = request.POST.get("action")
    basis = Basis(0, blind.revision, uuid4().hex) if action == "overwrite" else form.basis()
    services.save_draft(blind, form.entries(), basis, by=request.viewer)
    if action != "submit":
        return redirect(blind)
    services.submit(blind, by=request.viewer)
    return redirect(_onward(request, blind))


def _onward(request: CenterRequest, blind: BlindReview) -> str:
    if blind.kind == BlindReview.Kind.SELF:
        return blind.get_absolute_url()
    following = seals_of(request.viewer).filter(kind=blind.kind).order_by("pk").first()
    if following:
        return following.get_absolute_url()
    return reverse("calibration:list", args=[request.center.slug])


def _comparison(request: CenterRequest, blind: BlindReview) -> HttpResponse:
    viewer = request.viewer
    reviews = request.center.reviews.visible_to(viewer).valid()
    review = reviews.filter(case__call=blind.call_id, dispatcher=blind.author_id).first()
    context: dict[str, object] = {"blind": blind, "call": blind.call, "review": review}
    context["why_not_resumable"] = services.why_not_resumable(blind)
    if blind.is_readable_by(viewer):
        scored: list[Assessment] = [blind, review] if review else [blind]
        rows = side_by_side(scored)
        context |= {"rows": rows, "differences": sum(row.differs for row in rows)}
    return render(request, "reviews/self_review.html", context)

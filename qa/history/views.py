from operator import attrgetter
from uuid import UUID

import django_filters
from django.contrib import messages
from django.http import HttpResponseBase
from django.shortcuts import get_object_or_404
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from core.imports.views import upload_page
from core.people.access import CENTER_STAFF, CenterRequest, center_view
from core.people.filters import member_filter, shift_filter
from core.people.models import Role
from core.tabular.writer import csv_chunks
from core.web.downloads import download_csv
from core.web.filters import MonthFilter, SearchFilter, UuidFilter
from core.web.listing import Column, render_list
from core.web.tags import score
from core.withdrawals.views import withdrawal_page
from qa.history.importing import COLUMNS, REVIEWS
from qa.history.models import PastReview, ReviewImport
from qa.history.withdrawing import PastReviewWayBack, ReviewImportWayBack
from qa.reviews.counting import as_text, why_not_counting
from qa.reviews.labels import VARIABLE_LABELS
from qa.reviews.scoring import VARIABLES

_WARNINGS_SHOWN = 3


class PastFilters(django_filters.FilterSet):
    q = SearchFilter("call_number", "dispatcher_name", "reviewer_name")
    month = MonthFilter(label=_("Month"))
    dispatcher = member_filter(_("Dispatcher"), "dispatcher")
    shift = shift_filter(_("Shift"), "shift")
    source = UuidFilter("rows__review_import__uuid")


class _ImportFilters(django_filters.FilterSet):
    q = SearchFilter("file_name")


def _standing(past: PastReview) -> str:
    if past.why_apart:
        return past.why_apart
    if past.review is None:
        return gettext("History")
    causes = why_not_counting(past.review)
    if [cause.key for cause in causes] == ["superseded"]:
        return gettext("It was its case's review, and has since been changed in Sextant.")
    if causes:
        return gettext("It no longer counts. %s") % as_text(causes)
    if past.review.case.is_focused:
        return gettext("It is the review of a call that is not in the random sample.")
    return gettext("It is its case's review.")


def _score_column(name: str) -> Column[PastReview]:
    value = attrgetter(name)
    return Column(VARIABLE_LABELS[name], value, name, show=lambda p: score(value(p)), numeric=True)


@center_view(*CENTER_STAFF)
def past_list(request: CenterRequest) -> HttpResponseBase:
    reviews = request.center.past_reviews.visible_to(request.viewer)
    columns: list[Column[PastReview]] = [
        Column(_("Call"), str, sort="call_number"),
        Column(_("Day"), lambda past: past.day, sort="day"),
        Column(_("Dispatcher"), lambda past: str(past.dispatcher or past.dispatcher_name)),
        Column(_("Reviewer"), lambda past: past.reviewer_name, sort="reviewer_name"),
        *map(_score_column, VARIABLES),
        Column(_("Level"), lambda past: str(past.get_level_display()), sort="level"),
        Column(_("Standing"), _standing),
    ]
    viewer = request.viewer
    if viewer.is_manager and "export" not in request.GET:
        columns.insert(
            1,  # the last columns are out of sight on most screens
            Column(
                _("Mistake?"),
                lambda past: "" if past.dispatcher_id == viewer.pk else gettext("Withdraw"),
                link=lambda past: "" if past.dispatcher_id == viewer.pk else past.withdrawal_url,
            ),
        )
    reviews = reviews.select_related("dispatcher__user").prefetch_related(
        "review__case__call",
        "review__dispatcher__user",
        "review__reviewer__user",
        "review__reviewer__certificates",
    )
    filters = PastFilters(request.GET, reviews, request=request)
    return render_list(
        request, "history/list.html", filters, columns, name="imported-reviews", order="-day"
    )


@center_view(Role.QA_MANAGER)
def import_page(request: CenterRequest) -> HttpResponseBase:
    if "template" in request.GET:
        return download_csv(csv_chunks([list(COLUMNS)]), "reviews")
    return upload_page(request, REVIEWS)


@center_view(Role.QA_MANAGER)
def import_list(request: CenterRequest) -> HttpResponseBase:
    center = request.center

    def its_reviews(each: ReviewImport) -> str:
        return "" if each.is_withdrawn else f"{center.url_of('history:list')}?source={each.uuid}"

    columns: list[Column[ReviewImport]] = [
        Column(_("File"), str, sort="file_name", link=its_reviews),
        Column(_("Imported"), lambda each: each.imported_at, sort="imported_at"),
        Column(_("By"), lambda each: str(each.imported_by or gettext("The command line"))),
        Column.count(_("Added"), "created"),
        Column.count(_("Updated"), "updated"),
        Column.count(_("Unchanged"), "unchanged"),
        Column.count(_("Rejected"), "rejected"),
        Column(
            _("Withdrawn"),
            lambda each: each.withdrawal.at if each.withdrawal else None,
        ),
    ]
    if "export" not in request.GET:
        columns.append(
            Column(
                _("Mistake?"),
                lambda each: gettext("Restore") if each.is_withdrawn else gettext("Withdraw"),
                link=lambda each: ReviewImportWayBack(each, by=request.viewer).url(),
            )
        )
    imports = ReviewImport.with_withdrawn.filter(center=center)
    filters = _ImportFilters(
        request.GET, imports.select_related("center", "imported_by", "withdrawal")
    )
    return render_list(
        request, "history/imports.html", filters, columns, name="imports", order="-imported_at"
    )


@center_view(Role.QA_MANAGER)
def withdraw(request: CenterRequest, uuid: UUID) -> HttpResponseBase:
    past = get_object_or_404(PastReview.with_withdrawn.visible_to(request.viewer), uuid=uuid)
    return _withdrawal_page(request, PastReviewWayBack(past, by=request.viewer), "history:list")


@center_view(Role.QA_MANAGER)
def withdraw_import(request: CenterRequest, uuid: UUID) -> HttpResponseBase:
    chosen = get_object_or_404(ReviewImport.with_withdrawn, center=request.center, uuid=uuid)
    way = ReviewImportWayBack(chosen, by=request.viewer)
    return _withdrawal_page(request, way, "history:imports")


def _withdrawal_page(
    request: CenterRequest, way: PastReviewWayBack | ReviewImportWayBack, back: str
) -> HttpResponseBase:
    response = withdrawal_page(request, way, back=request.center.url_of(back))
    apart = way.left_apart()
    for sentence in apart[:_WARNINGS_SHOWN]:
        messages.warning(request, sentence)
    if more := apart[_WARNINGS_SHOWN:]:
        text = gettext("Other reviews that are back, but do not count: %s. The list says why.")
        messages.warning(request, text % len(more))
    return response

from operator import attrgetter

import django_filters
from django.http import HttpResponseBase
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from core.imports.views import upload_page
from core.people.access import CENTER_STAFF, CenterRequest, center_view
from core.people.filters import member_filter, shift_filter
from core.people.models import Role
from core.tabular.writer import csv_chunks
from core.web.downloads import download_csv
from core.web.filters import MonthFilter, SearchFilter
from core.web.listing import Column, render_list
from core.web.tags import score
from qa.history.importing import COLUMNS, REVIEWS
from qa.history.models import PastReview
from qa.reviews.labels import VARIABLE_LABELS
from qa.reviews.scoring import VARIABLES
from qa.sampling.models import Case


class PastFilters(django_filters.FilterSet):
    q = SearchFilter("call_number", "dispatcher_name", "reviewer_name")
    month = MonthFilter(label=_("Month"))
    dispatcher = member_filter(_("Dispatcher"), "dispatcher")
    shift = shift_filter(_("Shift"), "shift")


def _standing(past: PastReview) -> str:
    if past.why_apart:
        return past.why_apart
    if past.review is None:
        return gettext("History")
    if past.review.case.status == Case.Status.VOID:
        return gettext("It is withdrawn, because its case is void.")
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
    filters = PastFilters(
        request.GET, reviews.select_related("dispatcher__user", "review__case"), request=request
    )
    return render_list(
        request, "history/list.html", filters, columns, name="imported-reviews", order="-day"
    )


@center_view(Role.QA_MANAGER)
def import_page(request: CenterRequest) -> HttpResponseBase:
    if "template" in request.GET:
        return download_csv(csv_chunks([list(COLUMNS)]), "reviews")
    return upload_page(request, REVIEWS)

"""Everything that a center has withdrawn, which is where a QA manager finds it to restore it."""

import django_filters
from django.http import HttpResponseBase
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from core.people.access import CenterRequest, center_view
from core.people.models import Role
from core.web.filters import SearchFilter
from core.web.listing import Column, render_list
from core.withdrawals.models import Withdrawal
from qa.reviews.blindness import seals_of


class _Filters(django_filters.FilterSet):
    q = SearchFilter("title", "reason")


_COLUMNS: list[Column[Withdrawal]] = [
    Column(_("When"), lambda each: each.at, sort="at"),
    Column(_("What"), lambda each: each.kind, sort="subject_type"),
    Column(_("Which"), str, sort="title", link=Withdrawal.get_absolute_url),
    Column(_("By"), lambda each: str(each.by or gettext("The command line")), sort="by__name"),
    Column(_("Why"), lambda each: each.reason),
]


@center_view(Role.QA_MANAGER)
def withdrawn_list(request: CenterRequest) -> HttpResponseBase:
    rows = request.center.withdrawals.filter(restored_at=None).select_related("by")
    # A reason is free text, and may tell of any call's result.
    is_sealed = seals_of(request.viewer).exists()
    filters = _Filters(request.GET, rows.none() if is_sealed else rows)
    return render_list(
        request,
        "upkeep/withdrawn.html",
        filters,
        _COLUMNS,
        name="withdrawn",
        order="-at",
        is_sealed=is_sealed,
    )

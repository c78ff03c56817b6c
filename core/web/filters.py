from collections.abc import Iterable
from datetime import date
from functools import cached_property
from typing import Any

import django_filters
from django import forms
from django.db.models import Q, QuerySet
from django.utils.translation import gettext_lazy as _

from core.months import month_key
from core.web.forms import MonthField
from core.web.tags import month_name


class MonthFilter(django_filters.Filter):
    """Offers the months that the list has, and takes any other from the URL."""

    parent: Any  # the FilterSet

    def months(self) -> Iterable[date]:
        rows = self.parent.queryset.order_by(f"-{self.field_name}")
        return list(filter(None, rows.values_list(self.field_name, flat=True).distinct()))

    @cached_property
    def field(self) -> MonthField:
        choices = [("", _("Any")), *((month_key(each), month_name(each)) for each in self.months())]
        return MonthField(label=self.label, required=False, widget=forms.Select(choices=choices))


class SearchFilter(django_filters.CharFilter):
    """Keeps the rows where every word is found in one of `fields`."""

    def __init__(self, *fields: str) -> None:
        super().__init__(label=_("Search"), max_length=200)
        self.fields = fields

    def filter(self, qs: QuerySet[Any], value: str) -> QuerySet[Any]:
        for word in (value or "").split():
            found = Q()
            for field in self.fields:
                found |= Q(**{f"{field}__icontains": word})
            qs = qs.filter(found)
        return qs


class YearFilters(django_filters.FilterSet):
    """For a list that has a row for each month."""

    year = django_filters.NumberFilter(
        "month", "year", label=_("Year"), min_value=1900, max_value=2999, decimal_places=0
    )


class LinkFilter(django_filters.CharFilter):
    """An exact match that only links set. "null" stands for empty text."""

    def __init__(self, field_name: str) -> None:
        super().__init__(field_name, widget=forms.HiddenInput)

    def filter(self, qs: QuerySet[Any], value: str) -> QuerySet[Any]:
        return (
            qs.filter(**{str(self.field_name): "" if value == "null" else value}) if value else qs
        )


class UuidFilter(django_filters.UUIDFilter):
    """Narrows a list to the rows behind a link."""

    def __init__(self, field_name: str) -> None:
        super().__init__(field_name, widget=forms.HiddenInput)

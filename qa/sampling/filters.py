from typing import Any
from uuid import UUID

from django.db.models import QuerySet
from django.utils.translation import gettext_lazy as _
from django_filters import ChoiceFilter

from core.web.filters import UuidFilter
from qa.sampling.models import Pick


def kind_filter(path_to_sample: str) -> ChoiceFilter:
    def narrow(rows: QuerySet[Any], name: str, value: str) -> QuerySet[Any]:
        return rows.filter(**{f"{name}__isnull": value == "focused"})

    choices = [("random", _("Random")), ("focused", _("Focused"))]
    return ChoiceFilter(path_to_sample, label=_("Kind"), choices=choices, method=narrow)


class RuleFilter(UuidFilter):
    """Give it the path to the case. A join would also find lapsed and withdrawn picks."""

    def filter(self, rows: QuerySet[Any], value: UUID | None) -> QuerySet[Any]:
        if value is None:
            return rows
        picked = Pick.objects.filter(rule__uuid=value).values("case")
        return rows.filter(**{f"{self.field_name}__in": picked})

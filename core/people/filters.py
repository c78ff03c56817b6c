"""Filters that offer a center's people and shifts. Their FilterSet needs the request."""

from typing import Any

from django.db.models import QuerySet
from django.utils.translation import gettext_lazy as _
from django_filters import ModelChoiceFilter
from django_stubs_ext import StrOrPromise

from core.people.models import Member, Role, Shift


class CenterChoiceFilter(ModelChoiceFilter):
    def __init__(self, label: StrOrPromise, field_name: str, rows: QuerySet[Any]) -> None:
        super().__init__(
            field_name, label=label, queryset=rows, null_label=_("None"), to_field_name="uuid"
        )

    def get_queryset(self, request: Any) -> QuerySet[Any]:
        rows = super().get_queryset(request)
        return rows.filter(center=request.center)


def member_filter(
    label: StrOrPromise, field_name: str, role: Role | None = None
) -> CenterChoiceFilter:
    members = Member.objects.by_name()
    return CenterChoiceFilter(label, field_name, members.with_role(role) if role else members)


def shift_filter(label: StrOrPromise, field_name: str) -> CenterChoiceFilter:
    return CenterChoiceFilter(label, field_name, Shift.objects.all())

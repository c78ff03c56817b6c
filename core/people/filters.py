"""Filters that offer a center's people and shifts."""

from django.utils.translation import gettext_lazy as _
from django_filters import ModelChoiceFilter
from django_stubs_ext import StrOrPromise

from core.people.access import CenterRequest
from core.people.models import Member, MemberQuerySet, Role


def member_filter(
    label: StrOrPromise, field_name: str, role: Role | None = None
) -> ModelChoiceFilter:
    def members(request: CenterRequest) -> MemberQuerySet:
        everyone: MemberQuerySet = Member.objects.filter(center=request.center).by_name()
        return everyone.with_role(role) if role else everyone

    return ModelChoiceFilter(
        field_name, label=label, null_label=_("None"), queryset=members, to_field_name="uuid"
    )


def shift_filter(label: StrOrPromise, field_name: str) -> ModelChoiceFilter:
    return ModelChoiceFilter(
        field_name,
        label=label,
        null_label=_("None"),
        queryset=lambda request: request.center.shifts.all(),
        to_field_name="uuid",
    )

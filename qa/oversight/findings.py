"""The kinds of finding that a log entry can rest on."""

from collections.abc import Callable
from dataclasses import dataclass
from datetime import date
from typing import Any

from django.db.models import Q, QuerySet
from django.utils.formats import date_format
from django.utils.translation import gettext_lazy as _
from django_stubs_ext import StrOrPromise

from core.people.models import Member
from qa.oversight.models import LogEntry
from qa.reviews.scoring import Level


@dataclass(frozen=True)
class FindingKind:
    name: str  # of the entry's field, and of the center's relation
    label: StrOrPromise
    related: tuple[str, ...]
    describe: Callable[[Any], str]
    notable_since: Callable[[date], Q]  # what the form offers unasked

    def visible_to(self, viewer: Member) -> QuerySet[Any]:
        rows: QuerySet[Any] = getattr(viewer.center, self.name).visible_to(viewer)
        return rows.prefetch_related(*self.related).order_by("-pk")

    def behind(self, entry: LogEntry, viewer: Member) -> QuerySet[Any]:
        return self.visible_to(viewer).filter(pk__in=getattr(entry, self.name).all())


FINDING_KINDS = (
    FindingKind(
        "reviews",
        _("Reviews"),
        ("case__call", "dispatcher__user"),
        lambda each: f"{each}, {each.dispatcher}: {each.get_level_display()}",
        lambda day: Q(
            is_current=True, reviewed_on__gte=day, level__in=[Level.LOW, Level.NON_COMPLIANT]
        ),
    ),
    FindingKind(
        "plans",
        _("Improvement plans"),
        ("dispatcher__user",),
        lambda each: f"{each}, {date_format(each.starts)}",
        lambda day: Q(ends__gte=day),
    ),
    FindingKind(
        "observations",
        _("Field observations"),
        ("dispatcher__user",),
        lambda each: f"{each}, {date_format(each.observed_on)}",
        lambda day: Q(observed_on__gte=day, seen__icontains="needs_work"),
    ),
    FindingKind(
        "ems_feedback",
        _("EMS feedback"),
        (),
        lambda each: f"{each}, {date_format(each.call_day)}: {each.get_kind_display()}",
        lambda day: Q(call_day__gte=day),
    ),
)

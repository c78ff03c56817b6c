"""The audit log, as a QA manager searches it."""

import re
from typing import Any

import django_filters
from django.db.models import Case, Exists, OuterRef, Q, QuerySet, Subquery, When
from django.http import HttpResponseBase
from django.utils.translation import gettext_lazy as _

from core.audit.models import AuditEntry
from core.people.access import CenterRequest, center_view
from core.people.directory import merged_people
from core.people.filters import CenterChoiceFilter
from core.people.models import Center, Member, Role, User
from core.web.filters import SearchFilter
from core.web.forms import DayField
from core.web.listing import Column, render_list
from dispatch.calls.models import Call
from qa.reviews.blindness import seals_of
from sextant.upkeep.audit_details import Describer

Entries = QuerySet[AuditEntry]

ACCESS = r"^((console_)?call|attachment|ems_feedback)\.opened$|^recording\.(listened|downloaded)$"
KINDS = {
    "access": (_("Opened or heard a call"), ACCESS),
    "accounts": (_("Sign-ins and tokens"), r"^(account|token)\."),
    "exports": (_("Exports"), r"\.exported$"),
    "retention": (_("Retention"), r"^(retention|hold)\.|\.purged$"),
}
# That one of these exists says something of a call's result.
TELLING = r"^(review|mitigation|appeal|plan)\."


class DayFilter(django_filters.DateFilter):
    field_class = DayField


class _WhoFilter(CenterChoiceFilter):
    def filter(self, entries: Entries, member: Any) -> Entries:
        """The log keeps a merged entry's name, but it is the kept person who did those things."""
        if not isinstance(member, Member):
            return super().filter(entries, member)
        merged = [each for each, kept in merged_people(member.center).items() if kept == member.pk]
        return entries.filter(actor__in=[each.user_id for each in (member, *merged)])


class AuditFilters(django_filters.FilterSet):
    call = django_filters.CharFilter(label=_("Call number"), method="filter_call", max_length=64)
    kind = django_filters.ChoiceFilter(
        label=_("Show"),
        method="filter_kind",
        choices=[(name, label) for name, (label, _pattern) in KINDS.items()],
    )
    person = _WhoFilter(_("Who"), "actor__memberships", Member.objects.by_name())
    q = SearchFilter("action")
    since = DayFilter("at", "date__gte", label=_("From"))
    until = DayFilter("at", "date__lte", label=_("To"))

    def filter_call(self, entries: Entries, name: str, value: str) -> Entries:
        center = getattr(self.request, "center", None)
        return entries.filter(
            call_id__in=Call.with_removed.filter(center=center, call_number=value)
        )

    def filter_kind(self, entries: Entries, name: str, value: str) -> Entries:
        return entries.filter(action__regex=KINDS[value][1])


def _action_in_words(entry: AuditEntry) -> str:
    words = entry.action.replace(".", ": ").replace("_", " ").capitalize()
    return re.sub(r"(?i)\b(cad|ems)\b", lambda short: short[0].upper(), words)


COLUMNS: list[Column[Any]] = [
    Column(_("When"), lambda entry: entry.at, sort="at"),
    Column(_("Who"), lambda entry: str(entry.actor or "Sextant")),
    Column(_("What"), _action_in_words),
    Column(_("Call"), lambda entry: entry.call_number),
    Column(_("About"), lambda entry: entry.person),
]
NUMBER: Column[Any] = Column(_("Entry"), lambda entry: entry.pk, numeric=True)


@center_view(Role.QA_MANAGER)
def audit_log(request: CenterRequest) -> HttpResponseBase:
    center, subject = request.center, OuterRef("subject_id")
    # Someone who has left may still sign in for another center.
    members = Member.with_withdrawn.filter(center=center)
    belonged = members.filter(
        Q(is_active=True)
        | Q(left_on__gte=OuterRef("at__date"))
        | Q(left_on=None, withdrawal__at__gte=OuterRef("at")),
        user=subject,
    )
    accounts = Q(Exists(belonged), center=None, subject_type="people.user")
    entries = AuditEntry.objects.filter(Q(center=center) | accounts | _open_tokens(center))
    is_sealed = seals_of(request.viewer).exists()
    columns = [*COLUMNS, Column(_("Details"), Describer(center, is_sealed=is_sealed)), NUMBER]
    if is_sealed:
        # A gap in the numbers would tell as much as the entry.
        entries, columns = entries.exclude(action__regex=TELLING), columns[:-1]
    named = entries.prefetch_related("actor").annotate(
        call_number=Subquery(
            Call.with_removed.filter(pk=OuterRef("call_id")).values("call_number")
        ),
        person=Case(
            When(subject_type="people.user", then=User.objects.filter(pk=subject).values("name")),
            When(
                subject_type="people.member",
                then=Member.with_withdrawn.filter(pk=subject).values("user__name"),
            ),
        ),
    )
    filters = AuditFilters(request.GET, named, request=request)
    return render_list(
        request,
        "upkeep/audit_log.html",
        filters,
        columns,
        name="audit-log",
        order="-at",
        is_sealed=is_sealed,
    )


def _open_tokens(center: Center) -> Q:
    """One that a command made belongs to no center, and works in all of its owner's."""
    owners = dict(center.members.active().values_list("user", "user__username"))
    is_theirs = Q(details__account__in=list(owners)) | Q(details__owner__in=list(owners.values()))
    return Q(is_theirs, center=None, subject_type="api.grant")

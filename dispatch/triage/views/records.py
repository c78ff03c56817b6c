"""Calls that were taken in the console, and what the audit found in them."""

from collections.abc import Iterator
from datetime import date
from typing import Any, NamedTuple
from uuid import UUID

import django_filters
from django.db.models import QuerySet
from django.http import HttpResponse, HttpResponseBase
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from core.audit.services import record
from core.people.access import CENTER_STAFF, CenterRequest, center_view, require
from core.people.filters import member_filter
from core.people.models import Role
from core.web.filters import MonthFilter, SearchFilter
from core.web.forms import posted, refusals_on, render_form
from core.web.listing import Column, render_list
from dispatch.triage.forms import NumberForm
from dispatch.triage.labels import FLAG_LABELS
from dispatch.triage.models import ConsoleCall, ConsoleCallQuerySet
from dispatch.triage.packs.pack import PROTOCOLS, Pack
from dispatch.triage.packs.wording import answer_text
from dispatch.triage.services.filing import set_call_number
from dispatch.triage.state import Did, Entry, Mark


class _TakenMonthFilter(MonthFilter):
    """By when it was taken, since a practice call has no `Call` and so no month of its own."""

    def months(self) -> list[date]:
        return [
            each.date() for each in self.parent.queryset.datetimes("started_at", "month", "DESC")
        ]

    def filter(self, qs: QuerySet[Any], value: date | None) -> QuerySet[Any]:
        return (
            qs.filter(started_at__year=value.year, started_at__month=value.month) if value else qs
        )


class RecordFilters(django_filters.FilterSet):
    q = SearchFilter("call_number", "protocol")
    month = _TakenMonthFilter(label=_("Month"))
    taker = member_filter(_("Dispatcher"), "taker")
    flag = django_filters.ChoiceFilter(
        label=_("Flag"),
        method="filter_flag",
        choices=[("any", _("Flagged for anything")), *FLAG_LABELS.items()],
    )
    show = django_filters.ChoiceFilter(
        label=_("Show"),
        method="filter_kind",
        choices=[("real", _("Real calls")), ("practice", _("Practice calls"))],
    )

    def filter_flag(self, calls: ConsoleCallQuerySet, name: str, topic: str) -> ConsoleCallQuerySet:
        return calls.exclude(flags="") if topic == "any" else calls.filter(flags__contains=topic)

    def filter_kind(self, calls: ConsoleCallQuerySet, name: str, kind: str) -> ConsoleCallQuerySet:
        return calls.filter(is_practice=kind == "practice")


def flags_of(call: ConsoleCall) -> str:
    return ", ".join(str(label) for topic, label in FLAG_LABELS.items() if topic in call.flags)


COLUMNS: list[Column[ConsoleCall]] = [
    Column(_("Call"), str, sort="call_number", link=ConsoleCall.get_absolute_url),
    Column(_("Taken"), lambda call: call.started_at, sort="started_at"),
    Column(_("Dispatcher"), lambda call: str(call.taker), sort="taker__user__name"),
    Column(_("Protocol"), lambda call: call.protocol, sort="protocol"),
    Column(_("Indicated"), lambda call: call.level_indicated, sort="level_indicated"),
    Column(_("Level sent"), lambda call: call.level_sent, sort="level_sent"),
    Column(_("Flags"), flags_of, sort="flags"),
]


@center_view(*CENTER_STAFF)
def record_list(request: CenterRequest) -> HttpResponseBase:
    calls = request.center.console_calls.visible_to(request.viewer).ended().defer("audit")
    real = calls.filter(is_practice=False)
    return render_list(
        request,
        "triage/records.html",
        RecordFilters(request.GET, calls.select_related("taker__user"), request=request),
        COLUMNS,
        name="audited-calls",
        order="-started_at",
        audited=real.count(),
        flagged=real.exclude(flags="").count(),
        under_triaged=real.filter(flags__contains="under_triage").count(),
    )


def _get(request: CenterRequest, uuid: UUID) -> ConsoleCall:
    return get_object_or_404(request.center.console_calls.visible_to(request.viewer), uuid=uuid)


@center_view(*CENTER_STAFF)
def record_page(request: CenterRequest, uuid: UUID) -> HttpResponse:
    call, viewer = _get(request, uuid), request.viewer
    record("console_call.opened", call, by=viewer)
    is_own = call.taker_id == viewer.pk
    context = {
        "call": call,
        "moments": list(_moments(call)),
        "is_own": is_own,
        "may_number": not call.is_practice and (is_own or viewer.is_manager),
        "sees_call": request.center.calls.visible_to(viewer).filter(console_call=call).exists(),
    }
    return render(request, "triage/record.html", context)


@center_view(*CENTER_STAFF)
def set_number(request: CenterRequest, uuid: UUID) -> HttpResponse:
    call = _get(request, uuid)
    if call.taker_id != request.viewer.pk:
        require(request.viewer, request.center, Role.QA_MANAGER)
    form = NumberForm(posted(request), initial={"call_number": call.call_number})
    if form.is_valid():
        with refusals_on(form):
            set_call_number(call, form.cleaned_data["call_number"], by=request.viewer)
            return redirect(call)
    return render_form(
        request,
        form,
        title=gettext("Number of this call"),
        intro=_("With the CAD's number, this call and the one that the CAD exports count as one."),
        button=gettext("Save number"),
        back=call.get_absolute_url(),
    )


class Moment(NamedTuple):
    second: int
    what: str
    result: str
    is_superseded: bool = False


def _moments(call: ConsoleCall) -> Iterator[Moment]:
    state = call.state
    for entry in state.entries:
        if entry.did != Did.PASS:
            what, result = _in_words(state.pack, entry, call.language)
            is_superseded = entry.did == Did.ANSWER and state.answered.get(entry.key) is not entry
            yield Moment(entry.second, what, result, is_superseded and bool(entry.value))


def _in_words(pack: Pack, entry: Entry, language: str) -> tuple[str, str]:
    key, value, taken_back = entry.key, entry.value, gettext("Taken back")
    if entry.did == Did.SEND:
        return gettext("Level sent"), f"{pack.levels[value].name} {entry.note}".strip()
    if key == PROTOCOLS:
        titles = (f"{code} {pack.protocols[code].title[language]}" for code in value.split())
        return gettext("Protocol"), ", ".join(titles) or taken_back
    if entry.did == Did.ANSWER:
        question = pack.questions[key]
        answer = answer_text(question, value, language) if value else taken_back
        return question.spec.ask[language], answer
    if entry.did == Did.STEP:
        variant, number = value.split("/")
        spec = pack.scripts[key].spec.variants[variant]
        step = spec.steps[int(number)]
        return step.say[language], gettext("%(script)s, step %(number)s") % {
            "script": spec.title[language],
            "number": int(number) + 1,
        }
    text = pack.scripts[key].spec.title if key in pack.scripts else pack.advice[key].text
    marks = {Mark.GIVEN.value: gettext("Given"), Mark.NOT_POSSIBLE.value: gettext("Not possible")}
    return text[language], marks.get(value, taken_back)

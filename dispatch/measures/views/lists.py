"""The calls and responses behind the figures."""

from collections.abc import Callable
from typing import Any

from django import forms
from django.db.models import QuerySet
from django.http import HttpResponseBase
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from core.people.access import WHOLE_CENTER, CenterRequest, center_view
from core.web.listing import Column, render_list
from core.web.tags import minutes_and_seconds
from dispatch.calls.models import Call, Response, flag_labels
from dispatch.calls.spellings import key_of, usual_spellings
from dispatch.measures.figures import CALL_GROUPS, TRANSPORT_GROUPS, Period
from dispatch.measures.forms import PeriodForm
from dispatch.measures.intervals import HOSPITAL_INTERVALS, Gap
from dispatch.measures.labels import GAP_LABELS
from dispatch.measures.timings import CallTiming, Transport, services_of_units

H_NUMBERS = {
    "at_hospital": 11,
    "triage_started": 12,
    "triage_ended": 13,
    "stretcher_free": 14,
    "left_hospital": 15,
    "at_post": 18,
}
CALL_TESTS: dict[str, Callable[[CallTiming], bool]] = {
    "": lambda each: True,
    "timed": lambda each: not isinstance(each.response, Gap),
    "missed": lambda each: each.met is False,
    "missed_initial": lambda each: each.met_initial is False,
    "on_scene": lambda each: each.ends_on_scene,
    Gap.MISSING: lambda each: each.response == Gap.MISSING,
    Gap.OUT_OF_ORDER: lambda each: each.response == Gap.OUT_OF_ORDER,
}


def hidden(choices: Any = None) -> forms.Field:
    if choices is None:
        return forms.CharField(required=False, widget=forms.HiddenInput, strip=False)
    options = [(each, each) for each in choices]
    return forms.ChoiceField(required=False, widget=forms.HiddenInput, choices=options)


class CallsForm(PeriodForm):
    show = forms.ChoiceField(
        label=_("Show"),
        required=False,
        choices=[
            ("", _("All calls")),
            ("timed", _("With a response time")),
            ("missed", _("Missed the objective")),
            ("missed_initial", _("Missed the initial objective")),
            ("on_scene", _("Timed to the scene")),
            *GAP_LABELS.items(),
        ],
    )
    priority, by, name = hidden(), hidden(CALL_GROUPS), hidden()


class UnitsForm(PeriodForm):
    show = forms.ChoiceField(
        label=_("Show"),
        required=False,
        choices=[("", _("All responses")), ("transports", _("Transports")), *GAP_LABELS.items()],
    )
    interval, by, name = hidden(HOSPITAL_INTERVALS), hidden(TRANSPORT_GROUPS), hidden()


class Chosen:
    """Rows that were picked in Python, in the shape that `render_list` takes."""

    def __init__(self, form: forms.Form, rows: QuerySet[Any]) -> None:
        self.form, self.qs = form, rows

    def is_valid(self) -> bool:
        return self.form.is_valid()


@center_view(*WHOLE_CENTER)
def timed_calls(request: CenterRequest) -> HttpResponseBase:
    center, form = request.center, CallsForm(request.GET, center=request.center)
    timings: dict[int, CallTiming] = {}
    if form.is_valid():
        asked = form.cleaned_data
        calls = Period(center, *form.months(), asked["priority"] or None).calls
        if asked["by"]:
            calls = [each for each in calls if _is_named(CALL_GROUPS[asked["by"]](each), asked)]
        timings = {each.call_id: each for each in filter(CALL_TESTS[asked["show"]], calls)}

    def seconds(call: Call) -> int | None:
        response = timings[call.pk].response
        return None if isinstance(response, Gap) else round(response)

    columns: list[Column[Call]] = [
        Column(_("Call"), str, sort="call_number", link=Call.get_absolute_url),
        Column(_("Received"), lambda call: call.received or call.date, sort="date,received"),
        Column(_("Complaint"), lambda call: call.complaint_name, sort="complaint"),
        Column(_("Initial priority"), lambda call: timings[call.pk].initial_priority),
        Column(_("Final priority"), lambda call: timings[call.pk].priority, sort="priority"),
        Column(
            _("Response"), seconds, show=lambda c: minutes_and_seconds(seconds(c)), numeric=True
        ),
        Column(_("Measured"), lambda call: _how_measured(timings[call.pk])),
        Column(_("Objective"), lambda call: _verdict(timings[call.pk].met)),
    ]
    rows = Chosen(form, center.calls.filter(pk__in=timings))
    return render_list(
        request, "measures/calls.html", rows, columns, name="timed-calls", order="-date,received"
    )


def _how_measured(timing: CallTiming) -> str:
    if isinstance(timing.response, Gap):
        return str(GAP_LABELS[timing.response])
    return gettext("To the scene") if timing.ends_on_scene else gettext("To the patient")


def _verdict(met: bool | None) -> str:
    return {True: gettext("Met"), False: gettext("Missed"), None: ""}[met]


@center_view(*WHOLE_CENTER)
def unit_times(request: CenterRequest) -> HttpResponseBase:
    """Each response's times, as the AS-810 form asks for them."""
    center, form = request.center, UnitsForm(request.GET, center=request.center)
    responses = Response.objects.none()
    if form.is_valid():
        responses = Response.objects.filter(call__center=center, call__month__range=form.months())
        asked = form.cleaned_data
        if asked["show"] or asked["by"]:
            transports = Period(center, *form.months()).transports
            responses = responses.filter(
                pk__in=[t.response_id for t in transports if _fits(t, asked)]
            )
    services = services_of_units(center)
    hospitals = usual_spellings(responses.exclude(hospital="").values_list("hospital", flat=True))

    def on_board(response: Response, name: str) -> Any:
        return getattr(getattr(response, "run", None), name, None)

    columns: list[Column[Response]] = [
        Column(
            _("Call"),
            lambda r: str(r.call),
            "call__call_number",
            lambda r: r.call.get_absolute_url(),
        ),
        Column(_("Unit"), lambda r: r.unit, sort="unit"),
        Column(_("Service"), lambda r: on_board(r, "service") or services.get(key_of(r.unit), "")),
        Column(_("Shift type"), lambda r: on_board(r, "shift_type"), sort="run__shift_type"),
        Column(_("Priority"), lambda r: r.call.priority, sort="call__priority"),
        Column(_("Hospital"), lambda r: hospitals.get(r.hospital, r.hospital), sort="hospital"),
        Column(_("Patients"), lambda r: on_board(r, "patients") or None, numeric=True),
        Column(_("Received"), lambda r: r.call.received, sort="call__received"),
        *map(_milestone_column, Response.MILESTONES),
        Column(_("Doubtful times"), _doubts),
    ]
    rows = Chosen(form, responses.select_related("call__center", "run"))
    return render_list(
        request, "measures/units.html", rows, columns, name="unit-times", order="-call__received"
    )


def _is_named(name: str, asked: dict[str, Any]) -> bool:
    return key_of(name) == key_of(asked["name"])


def _fits(transport: Transport, asked: dict[str, Any]) -> bool:
    if asked["by"] and not _is_named(TRANSPORT_GROUPS[asked["by"]](transport), asked):
        return False
    names = [asked["interval"]] if asked["interval"] else HOSPITAL_INTERVALS
    return asked["show"] not in GAP_LABELS or asked["show"] in map(transport.intervals.get, names)


def _label(name: str) -> str:
    label = str(getattr(Response, name).field.verbose_name)
    return f"{label} (H{H_NUMBERS[name]})" if name in H_NUMBERS else label


def _milestone_column(name: str) -> Column[Response]:
    return Column(_label(name), lambda response: getattr(response, name), sort=name)


def _doubts(response: Response) -> str:
    return "; ".join(f"{_label(name)}: {why}" for name, why in flag_labels(response.flags).items())

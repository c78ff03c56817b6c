"""The panel on which a crew's radio codes are entered."""

from collections.abc import Callable
from functools import partial
from typing import Any
from uuid import UUID

from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect
from django.utils.translation import gettext as _

from core.errors import Refused
from core.months import add_months
from core.people.access import CenterRequest, center_view, require
from core.people.models import Center
from core.web.forms import refusals_as_messages
from dispatch.board.forms import HospitalForm, LightsForm, TransportForm
from dispatch.board.labels import SIGNAL_KEYS, SIGNAL_LABELS
from dispatch.board.machine import ON_THE_WAY, Signal, possible_signals
from dispatch.board.models import Unit
from dispatch.board.services import assigning, correcting, fleet, signalling
from dispatch.board.services.turns import OPERATORS, WATCHERS
from dispatch.board.views.board import act_on_form, picture_for, render_board
from dispatch.calls.models import Response
from dispatch.calls.spellings import usual_spellings
from dispatch.priorities.rules import Driving

LATEST_EVENTS = 8


@center_view(*WATCHERS)
def unit_panel(request: CenterRequest, uuid: UUID) -> HttpResponse:
    center, asked = request.center, request.POST
    unit = get_object_or_404(center.units, uuid=uuid)
    run = signalling.open_run(unit)
    shown = {
        "transport": TransportForm(
            asked if asked.get("do") == "transport" else None,
            initial={"hospital": run.incident.destination if run else ""},
        ),
        "lights": LightsForm(asked if asked.get("do") == "lights" else None),
        "hospital": HospitalForm(
            asked if asked.get("do") == "hospital" else None, unit=unit, run=run
        ),
    }
    if request.method == "POST":
        require(request.viewer, center, *OPERATORS)
        actions: dict[str, Callable[..., None]] = {
            "transport": partial(signalling.report, unit, Signal.LEFT_SCENE),
            "lights": partial(_switch_to_lights, unit),
            "hospital": correcting.correct_hospital,
        }
        if "do" not in asked:
            with refusals_as_messages(request):
                _press(request, unit)
            return redirect(unit)
        if act_on_form(request, shown, actions):
            return redirect(unit)
        unit.refresh_from_db()

    picture = picture_for(request)
    rule = run and run.incident.rule
    signals = possible_signals(unit.state, picture.now)
    return render_board(
        request,
        picture,
        "unit",
        unit=unit,
        run=run,
        signals=[(each, SIGNAL_KEYS[each], SIGNAL_LABELS[each]) for each in signals],
        may_use_lights=unit.status in ON_THE_WAY and rule and rule.driving == Driving.ADJUSTABLE,
        forms=shown,
        hospitals=partial(_recent_hospitals, center),
        events=unit.events.select_related("by__user").reverse()[:LATEST_EVENTS],
    )


def _recent_hospitals(center: Center) -> list[str]:
    recent = Response.objects.filter(
        call__center=center, call__month__gte=add_months(center.this_month(), -1)
    )
    names = recent.exclude(hospital="").values_list("hospital", flat=True)
    return sorted(set(usual_spellings(names).values()))


def _switch_to_lights(unit: Unit, obstacle: str, **more: Any) -> None:
    assigning.switch_to_lights(unit, assigning.Obstacle(obstacle), **more)


def _press(request: CenterRequest, unit: Unit) -> None:
    """A signal's button also names the call that its page showed."""
    signal, _space, shown = request.POST.get("signal", "").partition(" ")
    if "shift_type" in request.POST:
        fleet.set_shift_type(unit, request.POST["shift_type"], by=request.viewer)
    elif signal in list(Signal):
        runs = unit.runs.select_related("incident").reverse()[:3]
        incident = next((run.incident for run in runs if str(run.incident.uuid) == shown), None)
        signalling.report(unit, Signal(signal), incident=incident, by=request.viewer)
    else:
        raise Refused(_("The board did not understand that."))

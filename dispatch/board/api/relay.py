"""Hands an event that a CAD has sent to the service that a dispatcher would use."""

from collections.abc import Callable
from dataclasses import dataclass, fields
from datetime import datetime, timedelta
from typing import Any

from django.db import transaction
from django.utils.translation import gettext as _

from core.errors import Refused, StaleEdit
from core.people.access import require
from core.people.models import Center, Member
from dispatch.board.machine import Signal
from dispatch.board.models import Incident, Reassessment, Receipt, Unit
from dispatch.board.services import assigning, entering, fleet, prioritizing, signalling
from dispatch.board.services.turns import OPERATORS, take_turn


@dataclass(frozen=True)
class Event:
    center: Center
    data: dict[str, Any]
    by: Member

    @property
    def stamp(self) -> dict[str, Any]:
        return {"at": self.data["at"], "by": self.by}

    def need(self, name: str) -> Any:
        if self.data[name] in (None, ""):
            facts = {"event": self.data["event"], "name": name}
            raise Refused(_("The event “%(event)s” needs “%(name)s”.") % facts, field=name)
        return self.data[name]

    def unit(self) -> Unit:
        name = self.need("unit")
        if units := fleet.units_named(self.center, name):
            return units[0]
        raise Refused(_("This center has no unit “%s”.") % name, field="unit")

    def incident(self, name: str = "call_number") -> Incident:
        at: datetime = self.data["at"]
        known = self.center.incidents.filter(call__call_number=self.need(name))
        # Numbers start again each year, so the one meant is the nearest in time.
        if nearest := min(known, key=lambda each: abs(each.received - at), default=None):
            return nearest
        raise StaleEdit(_("Call %s has not been entered.") % self.data[name], field=name)

    def optional_incident(self, name: str = "call_number") -> Incident | None:
        return self.incident(name) if self.data[name] else None


@transaction.atomic
def relay(center: Center, data: dict[str, Any], *, by: Member) -> bool:
    """False if it is a repeat. One that is refused leaves no trace, so it can be sent again."""
    require(by, center, *OPERATORS)
    take_turn(center)
    is_logged = data["event"] not in ("eta", "position")  # these come often, and the latest wins
    if is_logged and not Receipt.objects.get_or_create(center=center, event_id=data["id"])[1]:
        return False
    HANDLERS[data["event"]](Event(center, data, by))
    return True


def _call(event: Event) -> None:
    event.need("call_number")
    details = {each.name: event.data[each.name] for each in fields(entering.Details)}
    entering.enter_call(event.center, entering.Details(**details), **event.stamp)


def _priority(event: Event) -> None:
    more = {name: event.data[name] for name in ("diagnosis", "appointment")}
    prioritizing.set_priority(event.incident(), event.need("priority"), **more, **event.stamp)


def _reassessment(event: Event) -> None:
    more = {name: event.data[name] for name in ("priority", "diagnosis", "note")}
    result = Reassessment.Result(event.need("result"))
    prioritizing.reassess(event.incident(), result, **more, **event.stamp)


def _close(event: Event) -> None:
    prioritizing.close_call(event.incident(), event.need("note"), **event.stamp)


def _assign(event: Event) -> None:
    leaving = event.optional_incident("divert_from")
    assigning.assign(event.incident(), event.unit(), divert_from=leaving, **event.stamp)


def _eta(event: Event) -> None:
    time = timedelta(seconds=event.need("eta_seconds"))
    assigning.give_eta(event.incident(), event.unit(), time, **event.stamp)


def _lights(event: Event) -> None:
    obstacle = assigning.Obstacle(event.need("obstacle"))
    time = timedelta(seconds=event.need("eta_seconds"))
    assigning.switch_to_lights(event.unit(), obstacle, time, note=event.data["note"], **event.stamp)


def _position(event: Event) -> None:
    fleet.locate(event.unit(), (event.need("latitude"), event.need("longitude")), **event.stamp)


def _shift_type(event: Event) -> None:
    fleet.set_shift_type(event.unit(), event.need("shift_type"), **event.stamp)


def _signal(event: Event) -> None:
    more = {name: event.data[name] for name in ("hospital", "patients")}
    signal, incident = Signal(event.data["event"]), event.optional_incident()
    signalling.report(event.unit(), signal, incident=incident, **more, **event.stamp)


HANDLERS: dict[str, Callable[[Event], None]] = {
    "call": _call,
    "priority": _priority,
    "reassessment": _reassessment,
    "close": _close,
    "assign": _assign,
    "eta": _eta,
    "lights": _lights,
    "position": _position,
    "shift_type": _shift_type,
    **{signal.value: _signal for signal in Signal},
}

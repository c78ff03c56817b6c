"""Putting a call on the board: typed in, or from a CAD."""

from dataclasses import dataclass
from datetime import datetime

from django.db import transaction
from django.utils.translation import gettext as _

from core.errors import Refused
from core.people.models import Center, Member
from dispatch.board.models import BoardEvent, Incident
from dispatch.board.services.prioritizing import apply_priority, checked_priority, set_priority
from dispatch.board.services.turns import begin, log
from dispatch.calls.determinants import is_coded, standard_form
from dispatch.calls.models import Call
from dispatch.calls.services import apply_exclusion_rules, call_type_answers, open_call
from dispatch.priorities.services import current_scheme

# As a call type, so that a center can keep transfers out of its EMD calls.
TRANSFER = "Transfer between facilities"


@dataclass(frozen=True)
class Details:
    call_number: str = ""
    address: str = ""
    callback: str = ""
    complaint: str = ""
    code: str = ""
    priority: str = ""  # if it is empty, the grid decides
    latitude: float | None = None
    longitude: float | None = None
    destination: str = ""
    diagnosis: str = ""
    ready_at: datetime | None = None
    appointment: datetime | None = None
    aircraft_at: datetime | None = None


KEPT_ON_THE_BOARD = (
    *("latitude", "longitude", "destination", "diagnosis"),
    *("ready_at", "appointment", "aircraft_at"),
)


@transaction.atomic
def enter_call(
    center: Center, details: Details, *, at: datetime | None = None, by: Member
) -> Incident:
    """`at` is when the call was received. A CAD's repeat can only raise its priority."""
    received = begin(center, by, at)
    call = center.calls.near(details.call_number, received.astimezone(center.zone).date())
    if known := center.incidents.filter(call=call).first():
        if at is None:
            raise Refused(_("Call %s has already been entered.") % known, field="call_number")
        again = known.rules.named(details.priority) or known.rules.priority_for(details.code)
        if again and known.would_be_raised_by(again):
            set_priority(known, again.code, diagnosis=details.diagnosis, at=at, by=by)
        return known
    if call and abs(call.date - received.date()).days > 2:
        raise Refused(
            _("Call %s was on another day. Check the number.") % call, field="call_number"
        )

    call = call or open_call(center, details.call_number, received, None if at else by)
    incident = Incident(**{name: getattr(details, name) for name in KEPT_ON_THE_BOARD})
    put_on_board(incident, call, details.code, details.priority, received, by)
    code = standard_form(details.code)
    complaint = TRANSFER if details.destination else details.complaint
    facts = {
        "address": details.address,
        "callback": details.callback,
        "complaint": call_type_answers(center).known_as(complaint) or complaint,
        "determinant": code if is_coded(code) else "",
    }
    for name, fact in facts.items():
        setattr(call, name, getattr(call, name) or fact)
    call.save(update_fields=list(facts))
    if call.complaint == TRANSFER:
        center.call_types.get_or_create(name=TRANSFER)
    apply_exclusion_rules(center, Call.objects.filter(pk=call.pk))
    return incident


def put_on_board(
    incident: Incident, call: Call, code: str, named: str, received: datetime, by: Member
) -> None:
    incident.center, incident.call, incident.scheme = call.center, call, current_scheme(call.center)
    incident.received = incident.clock_started = min(received, call.received or received)
    incident.code, incident.needs_priority = standard_form(code), True
    mapped = incident.rules.priority_for(code)
    if mapped and not (named or mapped.is_transfer):
        named = mapped.code
    if incident.destination and not named:
        raise Refused(_("A transfer needs a priority."), field="priority")
    priority = checked_priority(incident, named) if named else None
    if priority:
        _check_times(incident, priority.code, incident.rules.takes_appointment(priority))
    incident.save()
    log(BoardEvent.Kind.ENTERED, received, by, incident=incident, detail=incident.code)
    if priority:
        apply_priority(incident, priority, received, by)


def _check_times(incident: Incident, priority: str, takes_appointment: bool) -> None:
    if incident.appointment and not takes_appointment:
        problem = _("This center does not time %s to an appointment.") % priority
        raise Refused(problem, field="appointment")
    if incident.aircraft_at and not (incident.destination and incident.rules.times_to_aircraft):
        raise Refused(_("This center does not time this call to an aircraft."), field="aircraft_at")
    for name in ("appointment", "aircraft_at"):
        if (moment := getattr(incident, name)) and moment < incident.received:
            raise Refused(_("That is before the call was received."), field=name)

"""A call's priority, its reassessment, and closing it without a unit."""

from datetime import datetime

from django.db import transaction
from django.utils.translation import gettext as _

from core.errors import Refused
from core.people.models import Member
from dispatch.board.machine import ON_THE_WAY, Signal
from dispatch.board.models import BoardEvent, Incident, Reassessment
from dispatch.board.services.progress import follow_runs
from dispatch.board.services.signalling import report
from dispatch.board.services.turns import begin, log, require_open
from dispatch.priorities.rules import Objective, Priority

Result = Reassessment.Result


@transaction.atomic
def set_priority(
    incident: Incident,
    code: str,
    *,
    diagnosis: str = "",
    appointment: datetime | None = None,
    at: datetime | None = None,
    by: Member,
) -> None:
    """The clock is not restarted. On an overdue call, this is its reassessment."""
    moment = begin(incident.center, by, at, incident)
    if at is None:
        require_open(incident)
    incident.diagnosis = diagnosis or incident.diagnosis
    incident.appointment = appointment or incident.appointment
    priority = checked_priority(incident, code)
    if incident.prioritized_at and moment < incident.prioritized_at:  # a later one stands
        if not incident.events.filter(kind=BoardEvent.Kind.PRIORITY, at__lte=moment).exists():
            incident.initial_priority = priority.code
            incident.save(update_fields=["initial_priority"])
        log(BoardEvent.Kind.PRIORITY, moment, by, incident=incident, detail=priority.code)
        return
    if not incident.reached_at and incident.must_be_reassessed(moment):
        result = Result.SAME if priority.code == incident.priority else Result.NEW_PRIORITY
        _record_reassessment(incident, result, priority.code, "", moment, by)
    apply_priority(incident, priority, moment, by)
    follow_runs(incident, moment)


@transaction.atomic
def reassess(
    incident: Incident,
    result: Reassessment.Result,
    *,
    priority: str = "",
    diagnosis: str = "",
    note: str = "",
    at: datetime | None = None,
    by: Member,
) -> None:
    """An alternative takes the place of an ambulance, so it closes the call."""
    moment = begin(incident.center, by, at, incident)
    if at is None:
        require_open(incident)
    if not incident.priority:
        raise Refused(_("Give the call a priority first."))
    if result == Result.ALTERNATIVE and not note.strip():
        raise Refused(_("Say what the clinical support unit has arranged."), field="note")
    if result != Result.NEW_PRIORITY and priority not in ("", incident.priority):
        raise Refused(_("A priority goes with the result “New priority”."), field="priority")
    incident.diagnosis = diagnosis or incident.diagnosis
    new = checked_priority(incident, priority) if result == Result.NEW_PRIORITY else None
    _record_reassessment(incident, result, new.code if new else incident.priority, note, moment, by)
    if new and moment >= (incident.prioritized_at or moment):
        apply_priority(incident, new, moment, by)
    follow_runs(incident, moment)
    if result == Result.ALTERNATIVE and not incident.reached_at:
        close_call(incident, note, at=at, by=by)


@transaction.atomic
def close_call(incident: Incident, reason: str, *, at: datetime | None = None, by: Member) -> None:
    """No more units are wanted, and any on their way are called off."""
    moment = begin(incident.center, by, at, incident)
    if incident.ended_at and at:
        return
    require_open(incident)
    if not reason.strip():
        raise Refused(_("Say why no unit is needed."), field="reason")
    log(BoardEvent.Kind.CLOSED, moment, by, incident=incident, detail=reason)
    wanted_again = (
        BoardEvent.Kind.PRIORITY,
        BoardEvent.Kind.ASSIGNED,
        BoardEvent.Kind.REOPENED,
        Signal.BACKUP_ASKED,
    )
    if incident.events.filter(kind__in=wanted_again, at__gt=moment).exists():
        return
    incident.why_closed = reason
    follow_runs(incident, moment)
    for run in incident.runs.filter(ended_at=None, unit__status__in=ON_THE_WAY):
        called_off = at and max(moment, run.unit.status_since or moment)
        report(run.unit, Signal.STAND_DOWN, at=called_off, by=by)
    incident.refresh_from_db()


def checked_priority(incident: Incident, code: str) -> Priority:
    rules = incident.rules
    priority = rules.named(code)
    if priority is None:
        known = ", ".join(each.code for each in rules.priorities)
        raise Refused(_("The priority must be one of: %s.") % known, field="priority")
    # A transfer can turn into an emergency, but an emergency call has nowhere to be moved to.
    if priority.is_transfer and not incident.destination:
        raise Refused(_("%s is for transfers, which need a destination.") % code, field="priority")
    if priority.diagnoses and incident.diagnosis not in priority.diagnoses:
        facts = {"code": priority.code, "list": "; ".join(priority.diagnoses)}
        raise Refused(_("%(code)s needs one of: %(list)s.") % facts, field="diagnosis")
    is_timed = incident.appointment or incident.aircraft_at
    if priority.objective == Objective.APPOINTMENT and not is_timed:
        raise Refused(_("%s needs the appointment's time.") % priority.code, field="appointment")
    return priority


def apply_priority(incident: Incident, priority: Priority, at: datetime, by: Member) -> None:
    if incident.would_be_raised_by(priority) and at >= (incident.ended_at or at):
        incident.why_closed = ""  # it was closed as a milder call
    incident.initial_priority = incident.initial_priority or priority.code
    incident.priority, incident.prioritized_at, incident.needs_priority = priority.code, at, False
    incident.save()
    incident.call.priority = priority.code
    incident.call.save(update_fields=["priority"])
    log(BoardEvent.Kind.PRIORITY, at, by, incident=incident, detail=priority.code)


def _record_reassessment(
    incident: Incident, result: Result, priority: str, note: str, at: datetime, by: Member
) -> None:
    incident.reassessments.create(at=at, result=result, priority=priority, note=note, by=by)
    incident.reassessed_at = max(at, incident.reassessed_at or at)
    detail = f"{result.label}. {note}".strip()
    log(BoardEvent.Kind.REASSESSED, at, by, incident=incident, detail=detail)

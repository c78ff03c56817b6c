"""The ways back from a slip on the board. Each leaves a line in the call's history."""

from datetime import timedelta

from django.db import transaction
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from core.errors import Refused
from core.names import tidy_name
from core.people.models import Member
from dispatch.board.models import BoardEvent, Incident, Run
from dispatch.board.services.progress import follow_runs
from dispatch.board.services.turns import begin, log, require_open
from dispatch.board.suggestions import Point
from dispatch.calls.models import Call
from dispatch.calls.services import apply_exclusion_rules, call_type_answers, mark_changed

_REOPENS_FOR = timedelta(hours=13)  # as long as whoever works the board still sees it
_LABELS = {
    "address": gettext_lazy("Address"),
    "destination": gettext_lazy("Destination"),
    "complaint": gettext_lazy("Complaint"),
    "callback": gettext_lazy("Call-back number"),
    "position": gettext_lazy("Position"),
}


@transaction.atomic
def correct_call(incident: Incident, *, by: Member, **changes: str | Point | None) -> None:
    """Change any of address, destination, complaint, callback and position."""
    now = begin(incident.center, by, None, incident)
    require_open(incident)
    if not changes:
        return
    call, center = incident.call, incident.center
    on_the_call = [name for name in ("address", "complaint", "callback") if name in changes]
    for name in on_the_call:
        setattr(call, name, changes[name])
    if "complaint" in changes:
        call.complaint = call_type_answers(center).known_as(call.complaint) or call.complaint
    call.save(update_fields=on_the_call)
    if "complaint" in changes:
        apply_exclusion_rules(center, Call.objects.filter(pk=call.pk))
        mark_changed(center, [call.month])
    if incident.destination and changes.get("destination"):
        incident.destination = str(changes["destination"])
    if "position" in changes:
        point = changes["position"]
        incident.latitude, incident.longitude = point if isinstance(point, tuple) else (None, None)
    incident.save()
    if "address" in changes or "position" in changes:
        incident.etas.all().delete()  # they were for the other place
    # Only which details: a purge does not reach the history.
    which = ", ".join(str(label) for name, label in _LABELS.items() if name in changes)
    log(BoardEvent.Kind.CORRECTED, now, by, incident=incident, detail=which)


@transaction.atomic
def correct_hospital(run: Run, hospital: str, *, by: Member) -> None:
    now = begin(run.incident.center, by, None, run)
    response, hospital = run.response, tidy_name(hospital)
    if not hospital:
        raise Refused(_("Name the hospital."), field="hospital")
    if hospital != response.hospital:
        response.hospital = hospital
        response.save(update_fields=["hospital"])
        kind = BoardEvent.Kind.CORRECTED
        log(kind, now, by, incident=run.incident, unit=run.unit, detail=hospital)


@transaction.atomic
def reopen_call(incident: Incident, *, by: Member) -> None:
    """For one that was closed by mistake. Its clock has kept running."""
    now = begin(incident.center, by, None, incident)
    if not incident.ended_at:
        raise Refused(_("Call %s is already on the board.") % incident)
    if not incident.was_closed_unattended:
        raise Refused(_("A crew reached this call. Enter a new call if another is needed."))
    if incident.call.is_excluded_by_hand:
        raise Refused(_("This call has been excluded. Enter a new call if a unit is needed."))
    if now - incident.ended_at > _REOPENS_FOR:
        raise Refused(_("This call was closed over 13 hours ago. Enter a new call."))
    incident.why_closed, incident.skipped_reassessment = "", False
    log(BoardEvent.Kind.REOPENED, now, by, incident=incident)
    follow_runs(incident, now)

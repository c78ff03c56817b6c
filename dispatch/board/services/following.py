"""Keeps the board in step with what the console and imports do to its calls."""

from collections.abc import Collection

from django.db import transaction
from django.utils import timezone
from django.utils.translation import gettext as _

from core.errors import Refused
from core.people.models import Center, Member
from dispatch.board.models import BoardEvent, Incident, Run
from dispatch.board.services.entering import put_on_board
from dispatch.board.services.prioritizing import apply_priority
from dispatch.board.services.progress import follow_runs
from dispatch.board.services.turns import log, take_turn
from dispatch.calls.models import Call, CallQuerySet, Response
from dispatch.calls.spellings import key_of
from dispatch.triage.models import ConsoleCall
from dispatch.triage.packs.pack import Level


def follow_console(console_call: ConsoleCall, level: Level, by: Member, **kwargs: object) -> None:
    """The level sent is the call's code. Sending another sets the priority anew."""
    center, call = console_call.center, console_call.call
    if not (center.uses_board and call):
        return
    take_turn(center)
    now, incident = timezone.now(), center.incidents.filter(call=call).first()
    if incident is None:
        put_on_board(Incident(), call, level.name, "", console_call.started_at, by)
    elif incident.code != level.name:
        priority = incident.rules.priority_for(level.name)
        was_set_by_hand = incident.rule != incident.rules.priority_for(incident.code)
        lowers = (
            priority and priority != incident.rule and not incident.would_be_raised_by(priority)
        )
        incident.code, incident.why_closed, incident.needs_priority = level.name, "", True
        log(BoardEvent.Kind.CODE, now, by, incident=incident, detail=level.name)
        if priority and not (lowers and was_set_by_hand):
            apply_priority(incident, priority, now, by)
        follow_runs(incident, now)


def follow_call_number(console_call: ConsoleCall, old: Call, by: Member, **kwargs: object) -> None:
    """What the console put on the board goes with it to the call that has the CAD's number."""
    center, call, level = console_call.center, console_call.call, console_call.state.sent
    if not (center.uses_board and call and level):
        return
    take_turn(center)
    entered = {"events__kind": BoardEvent.Kind.ENTERED, "events__at": console_call.started_at}
    own = center.incidents.filter(call=old, **entered).exclude(code="").first()
    theirs = center.incidents.filter(call=call).first()
    if own:
        for run in own.runs.select_related("response"):
            _move_response(run, call)
        if theirs:
            _merge(own, theirs, by)
        else:
            own.call = call
            own.save(update_fields=["call"])
            call.priority, call.closed = own.priority or call.priority, call.closed or own.ended_at
            call.save(update_fields=["priority", "closed"])
            _follow_call(own)
    if theirs or not own:
        follow_console(console_call, level, by)


def follow_import(center: Center, ids: Collection[int], **kwargs: object) -> None:
    # After the commit: a dispatcher takes the board and then a call, and an import holds calls.
    @transaction.atomic
    def follow() -> None:
        take_turn(center)
        on_the_board = center.incidents.values_list("call", flat=True)
        for call_id in filter(ids.__contains__, on_the_board):
            _follow_call(Incident.objects.get(call=call_id))

    if ids and center.uses_board:
        transaction.on_commit(follow)


def keep_board_calls(calls: CallQuerySet, **kwargs: object) -> None:
    if incident := Incident.objects.filter(call__in=calls).first():
        raise Refused(
            _("Call %s has been on the board, so the import cannot be undone.") % incident
        )


def _follow_call(incident: Incident) -> None:
    incident.received = incident.call.received or incident.received
    follow_runs(incident, timezone.now())


def _move_response(run: Run, call: Call) -> None:
    """If an export has brought the same unit's response, the board's times fill its gaps."""
    ours = run.response
    unclaimed = call.responses.filter(run=None).order_by("pk")
    exported = next((each for each in unclaimed if key_of(each.unit) == key_of(ours.unit)), None)
    if exported is None:
        ours.call = call
        ours.save(update_fields=["call"])
        return
    for name in (*Response.MILESTONES, "hospital"):
        setattr(exported, name, getattr(exported, name) or getattr(ours, name))
    exported.save()
    run.response = exported
    run.save(update_fields=["response"])
    ours.delete()


def _merge(duplicate: Incident, incident: Incident, by: Member) -> None:
    now = timezone.now()
    duplicate.runs.update(incident=incident)
    if duplicate.rule and duplicate.outranks(incident):
        apply_priority(incident, duplicate.rule, now, by)
    incident.backup = incident.backup or duplicate.backup
    duplicate.why_closed = _("The same call as %s") % incident
    log(BoardEvent.Kind.CLOSED, now, by, incident=duplicate, detail=duplicate.why_closed)
    follow_runs(duplicate, now)
    follow_runs(incident, now)

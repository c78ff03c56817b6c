"""Putting a recording on a call, and taking it off. Each change holds the center's lock."""

from django.core.exceptions import PermissionDenied
from django.db import transaction
from django.utils.formats import date_format
from django.utils.translation import gettext as _

from core.audit.services import record
from core.errors import Refused
from core.people.access import require
from core.people.models import Center, Member, Role
from dispatch.calls.models import Call
from dispatch.calls.services import calls_revision
from dispatch.recordings.candidates import find_match
from dispatch.recordings.models import HANDLERS, Recording


def match_waiting(center: Center) -> None:
    """Try again the unmatched recordings, if calls have changed since their last try."""
    untried = center.recordings.to_match().exclude(calls_revision=calls_revision(center))
    for recording in untried.defer("peaks"):
        with transaction.atomic():
            center.lock()
            recording.refresh_from_db()
            if not recording.is_withdrawn:
                match_if_certain(recording)


def match_if_certain(recording: Recording) -> None:
    _require_in_force(recording)
    if recording.call_id or recording.is_set_aside:
        return
    # Read first, so that calls which arrive during the search bring another try.
    recording.calls_revision = calls_revision(recording.center)
    if found := find_match(recording):
        _put_on(recording, Call.objects.get(pk=found.call_id), found.basis, by=None)
    else:
        recording.save(update_fields=["calls_revision"])


def claim(recording: Recording, call: Call, *, by: Member) -> None:
    """For a file uploaded straight to a call, which must not take it from another."""
    _require_in_force(recording)
    if recording.call_id is None:
        _put_on(recording, call, Recording.Basis.HAND, by=by)
    elif recording.call_id != call.pk:
        raise Refused(
            _("This file is already on another call. The QA manager can move it, under Recordings.")
        )


@transaction.atomic
def match_by_hand(recording: Recording, call: Call, *, by: Member) -> None:
    require(by, recording.center, Role.QA_MANAGER)
    require_handler(by, call)
    recording.center.lock()
    recording.refresh_from_db()
    move(recording, call, by=by)


def move(recording: Recording, call: Call, *, by: Member) -> None:
    """For a service that has checked that `by` may, and holds the center's lock."""
    _require_in_force(recording)
    _put_on(recording, call, Recording.Basis.HAND, by=by)


@transaction.atomic
def set_aside(recording: Recording, *, by: Member) -> None:
    """Say that it belongs to no call. It is kept, and can still be matched by hand."""
    require(by, recording.center, Role.QA_MANAGER)
    recording.center.lock()
    recording.refresh_from_db()
    _require_in_force(recording)
    record("recording.set_aside", recording, by=by, previous_call=recording.call_id)
    recording.call, recording.basis, recording.is_set_aside = None, "", True
    recording.save(update_fields=["call", "basis", "is_set_aside"])


def require_handler(actor: Member, call: Call) -> None:
    require(actor, call.center, *HANDLERS)
    if not Call.objects.visible_to(actor).filter(pk=call.pk).exists():
        raise PermissionDenied


def _require_in_force(recording: Recording) -> None:
    if withdrawal := recording.withdrawal:
        problem = _(
            "This file was withdrawn on %s, and stays so. "
            "The QA manager can restore it under Settings, Withdrawn."
        )
        raise Refused(problem % date_format(withdrawal.at.astimezone(recording.center.zone).date()))


def _put_on(recording: Recording, call: Call, basis: str, *, by: Member | None) -> None:
    details = {"call": call.pk, "previous_call": recording.call_id, "basis": basis}
    recording.call, recording.basis = call, basis
    recording.is_set_aside, recording.calls_revision = False, None
    recording.save(update_fields=["call", "basis", "is_set_aside", "calls_revision"])
    record("recording.matched", recording, by=by, **details)

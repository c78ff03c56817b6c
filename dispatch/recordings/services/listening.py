"""The only two ways to a recording's sound. Each leaves an audit entry before it opens a file."""

from datetime import timedelta
from uuid import UUID

from django.core.exceptions import PermissionDenied
from django.core.files import File
from django.db import transaction
from django.db.models.fields.files import FieldFile
from django.utils import timezone

from core.audit.models import AuditEntry
from core.audit.services import record
from core.people.access import CENTER_STAFF, require
from core.people.models import Member, Role
from dispatch.recordings.models import HANDLERS, Recording

LISTENED = "recording.listened"
# The browser chooses the listen's id, so one entry must not cover it for ever.
LONGEST_LISTEN = timedelta(minutes=30)


def open_to_listen(recording: Recording, listen: UUID | None, *, by: Member) -> File[bytes]:
    """A browser fetches a recording in many pieces. Those with the same `listen` count once."""
    _require_sight(recording, by, *CENTER_STAFF)
    listen_id = listen.hex if listen else ""
    entries = AuditEntry.objects.filter(
        subject_type=Recording._meta.label_lower,
        subject_id=recording.pk,
        action=LISTENED,
        actor=by.user_id,
        at__gt=timezone.now() - LONGEST_LISTEN,
        details__listen=listen_id,
    )
    if not entries.exists():
        with transaction.atomic():
            recording.lock()  # the first pieces may be asked for at once
            if not entries.exists():
                record(LISTENED, recording, by=by, listen=listen_id, call=recording.call_id)
    return _open(recording.playable)


def open_original(recording: Recording, *, by: Member) -> File[bytes]:
    _require_sight(recording, by, *HANDLERS)
    record("recording.downloaded", recording, by=by, call=recording.call_id)
    return _open(recording.original)


def _require_sight(recording: Recording, actor: Member, *roles: Role) -> None:
    require(actor, recording.center, *roles)
    if not Recording.objects.visible_to(actor).filter(pk=recording.pk).exists():
        raise PermissionDenied


def _open(file: FieldFile) -> File[bytes]:
    return file.storage.open(file.name or "")

"""Taking in a file, and making it playable."""

import tempfile
from collections.abc import Callable
from pathlib import Path, PureWindowsPath
from typing import NamedTuple

from django.core.files import File
from django.db import transaction
from django.template.defaultfilters import filesizeformat
from django.utils.translation import gettext as _

from core.audit.services import record
from core.errors import Refused
from core.jobs.services import enqueue
from core.people.access import require
from core.people.models import Center, Member, Role
from core.storage import sha256_of
from dispatch.calls.models import Call
from dispatch.recordings import conversion, decoding, formats
from dispatch.recordings.models import LONGEST_NAME, Recording, playable_path
from dispatch.recordings.services import pairing
from dispatch.recordings.services.withdrawing import RecordingWayBack

CONVERSION_JOB = "recordings.convert"


class Added(NamedTuple):
    recording: Recording
    is_new: bool
    was_restored: bool = False


def add_recording(center: Center, file: File[bytes], *, by: Member | None) -> Recording:
    """Store a file once, and match it to its call if that is certain."""
    return add_and_match(center, file, by=by).recording


def add_and_match(center: Center, file: File[bytes], *, by: Member | None) -> Added:
    require(by, center, Role.QA_MANAGER)
    return _store(center, file, by, place=pairing.match_if_certain)


def add_to_call(call: Call, file: File[bytes], *, by: Member, restores: bool = False) -> Added:
    """With `restores`, a file that was withdrawn from another call comes back on this one."""
    pairing.require_handler(by, call)

    def place(recording: Recording) -> None:
        way = RecordingWayBack(recording, by=by)
        if restores and recording.is_withdrawn and recording.call != call and way.is_allowed():
            way.restore()
            pairing.move(recording, call, by=by)
        else:
            pairing.claim(recording, call, by=by)

    return _store(call.center, file, by, place=place)


def make_playable(recording: Recording, progress: Callable[[int], None]) -> None:
    if recording.playable:
        return
    with tempfile.TemporaryDirectory(prefix="sextant-") as folder:
        path = Path(folder) / "copy.mp3"
        with recording.original.open("rb") as original:
            converted = conversion.convert(original, path, progress)
        # A worker that was killed may have left one.
        recording.playable.storage.delete(playable_path(recording, path.name))
        with path.open("rb") as copy:
            recording.playable.save(path.name, File(copy), save=False)
    recording.length, recording.peaks = converted.length, converted.peaks
    fields = {name: getattr(recording, name) for name in ("playable", "length", "peaks")}
    if not Recording.with_withdrawn.filter(pk=recording.pk).update(**fields):  # purged meanwhile
        recording.playable.delete(save=False)


def _store(
    center: Center, file: File[bytes], by: Member | None, place: Callable[[Recording], None]
) -> Added:
    new = _examine(center, file, by)
    same = Recording.with_withdrawn.filter(center=center, sha256=new.sha256)
    # Copying comes before the transaction, which on SQLite holds up every other writer.
    if not same.exists():
        new.original.save(new.name, file, save=False)
    is_kept = False
    try:
        with transaction.atomic():
            center.lock()
            recording = same.first() or _register(new)
            was_withdrawn = recording.is_withdrawn
            place(recording)
        is_kept = recording is new
    finally:
        if not is_kept:
            new.original.delete(save=False)
    return Added(recording, is_new=is_kept, was_restored=was_withdrawn)


def _examine(center: Center, file: File[bytes], by: Member | None) -> Recording:
    if not file.size:
        raise Refused(_("This file is empty."))
    if file.size > formats.LARGEST_FILE:
        raise Refused(too_large())
    description = decoding.describe(file)
    return Recording(
        center=center,
        name=_plain_name(file.name or ""),
        size=file.size,
        sha256=sha256_of(file),
        length=description.length,
        tagged_at=description.tagged_at.isoformat() if description.tagged_at else "",
        added_by=by,
    )


def too_large() -> str:
    return _("This file is over the limit of %s.") % filesizeformat(formats.LARGEST_FILE)


def _plain_name(path: str) -> str:
    name = PureWindowsPath(path).name  # which knows both kinds of slash
    return "".join(filter(str.isprintable, name))[-LONGEST_NAME:] or "recording"


def _register(recording: Recording) -> Recording:
    recording.job = enqueue(CONVERSION_JOB, recording.center, recording=str(recording.uuid))
    recording.save()
    record("recording.added", recording, by=recording.added_by, sha256=recording.sha256)
    return recording

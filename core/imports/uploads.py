"""A file's way from the upload form, past its check page, to being imported or discarded."""

from __future__ import annotations

import hashlib
from dataclasses import asdict
from functools import partial
from typing import TYPE_CHECKING

from django.core.files import File
from django.core.files.storage import default_storage
from django.db import transaction
from django.utils import timezone
from django.utils.translation import gettext as _

from core.errors import Refused
from core.imports.importer import Importer, Options
from core.imports.importing import import_rows
from core.imports.models import UPLOADS_KEPT_FOR, TableUpload
from core.imports.reading import Reading, read
from core.storage import sha256_of
from core.web.uploads import on_disk

if TYPE_CHECKING:
    from core.people.models import Center, Member


@transaction.atomic
def receive(
    importer: Importer,
    center: Center,
    file: File[bytes],
    options: Options,
    *,
    check_first: bool = False,
    form_id: str = "",
    by: Member | None,
) -> TableUpload:
    """Import the file at once if nothing about it is a guess. Otherwise keep it for checking.

    One form that is sent twice with one file gives the same upload.
    """
    importer.permit(by, center)
    sent = f"{form_id} {check_first} {options} {sha256_of(file)}"
    digest = hashlib.sha256(sent.encode()).hexdigest() if form_id else ""
    upload = TableUpload(
        center=center,
        kind=importer.kind,
        name=(file.name or "")[:255],
        digest=digest,
        options=asdict(options),
    )
    center.lock()
    earlier = center.table_uploads.filter(kind=importer.kind, digest=digest)
    if digest and (same := earlier.exclude(state=TableUpload.State.DISCARDED).first()):
        return same
    with on_disk(file) as path:
        reading = read(importer, center, path, options, with_doubtful=True)
    reading.name = upload.name
    if reading.needs_no_check and not check_first:
        _import_unless_in_doubt(upload, reading, by)
    if upload.is_waiting:
        upload.file.save(upload.uuid.hex, file, save=False)
    upload.save()
    return upload


def reading_of(importer: Importer, upload: TableUpload) -> Reading:
    try:
        with default_storage.open(upload.file.name or "") as file, on_disk(file) as path:
            options = Options(**upload.options)
            reading = read(importer, upload.center, path, options, with_doubtful=True)
    except FileNotFoundError:
        raise Refused(_("Sextant no longer has this file. Discard it and send it again.")) from None
    reading.name = upload.name
    return reading


@transaction.atomic
def set_options(
    importer: Importer, upload: TableUpload, options: Options, *, by: Member | None
) -> None:
    if _claim(importer, upload, by):
        upload.options = asdict(options)
        reading_of(importer, upload)  # options that make the file unreadable are not kept
        upload.save(update_fields=["options"])


@transaction.atomic
def import_upload(
    importer: Importer, upload: TableUpload, reading: Reading, *, save_as: str, by: Member | None
) -> None:
    """It does nothing to an upload that is imported or discarded already."""
    if _claim(importer, upload, by):
        upload.result = asdict(import_rows(upload.center, reading, save_as=save_as, by=by).result)
        _close(upload, TableUpload.State.IMPORTED)


@transaction.atomic
def discard(importer: Importer, upload: TableUpload, *, by: Member | None) -> None:
    if _claim(importer, upload, by):
        _close(upload, TableUpload.State.DISCARDED)


def forget_old_uploads(center: Center) -> None:
    """Files that nobody came back to, and results, which name people."""
    old = center.table_uploads.filter(uploaded_at__lt=timezone.now() - UPLOADS_KEPT_FOR)
    if not old.exists():
        return
    with transaction.atomic():
        center.lock()
        for upload in old:
            _delete_file(upload)
        old.delete()


@transaction.atomic
def _import_unless_in_doubt(upload: TableUpload, reading: Reading, by: Member | None) -> None:
    sheet = import_rows(upload.center, reading, by=by)
    if sheet.needs_check:
        transaction.set_rollback(True)
    else:
        upload.result, upload.state = asdict(sheet.result), TableUpload.State.IMPORTED


def _claim(importer: Importer, upload: TableUpload, by: Member | None) -> bool:
    """Whether it still waits, now that no other request can take it."""
    importer.permit(by, upload.center)
    upload.center.lock()
    upload.refresh_from_db(fields=["state", "file", "result"])
    return upload.is_waiting


def _close(upload: TableUpload, state: TableUpload.State) -> None:
    _delete_file(upload)
    upload.state, upload.file = state, ""
    upload.save()


def _delete_file(upload: TableUpload) -> None:
    if name := upload.file.name:
        transaction.on_commit(partial(default_storage.delete, name))

"""Import a table, or see what importing it would do."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING

from django.db import transaction

from core.imports.importer import Importer, Options
from core.imports.profiles import save_profile
from core.imports.reading import Reading, read
from core.imports.sheet import Sheet
from core.tabular.results import ImportResult

if TYPE_CHECKING:
    from core.people.models import Center, Member


def import_file(
    importer: Importer,
    center: Center,
    path: Path,
    options: Options,
    *,
    save_as: str = "",
    dry_run: bool = False,
    by: Member | None,
) -> ImportResult:
    """With nobody to ask, a doubtful column is left unread and named in the result."""
    importer.permit(by, center)
    reading = read(importer, center, path, options)
    return import_rows(center, reading, save_as=save_as, dry_run=dry_run, by=by).result


@transaction.atomic
def import_rows(
    center: Center, reading: Reading, *, save_as: str = "", dry_run: bool = False, by: Member | None
) -> Sheet:
    """A dry run is the real import, taken back, so the two cannot disagree."""
    importer, sheet = reading.importer, reading.sheet()
    importer.permit(by, center)
    center.lock()
    # A dry run gets a copy, since a rollback does not take back what was set on the object.
    importer.take(type(center).objects.get(pk=center.pk) if dry_run else center, sheet, by)
    sheet.result.warnings.sort(key=lambda problem: problem["line"])
    is_misread = len(sheet.result.rejected) == sheet.result.rows > 0
    if save_as and reading.table and not is_misread:
        save_profile(
            importer, center, save_as, reading.table, reading.columns, reading.date_order, by=by
        )
        sheet.result.saved_profile = None if dry_run else save_as
    if dry_run:
        transaction.set_rollback(True)
    return sheet

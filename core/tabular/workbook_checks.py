"""Refuse a workbook that is none, or too large, before it is loaded into this process."""

import subprocess
import sys
from mmap import ACCESS_READ, mmap
from pathlib import Path
from zipfile import ZipFile

from django.utils.translation import gettext as _

from core.tabular import limits, trial_load
from core.tabular.errors import TableError
from core.tabular.formats import OLE, ZIP
from core.tabular.limits import MEGABYTE

_WORKBOOK_PARTS = {"xl/workbook.xml", "xl/workbook.bin", "content.xml"}
_ENCRYPTED_PART = "EncryptedPackage".encode("utf-16-le")


def check_workbook(path: Path) -> None:
    if _is_encrypted_xlsx(path):
        raise locked_workbook()
    size = _unpacked_size(path)
    if size > limits.MAX_UNPACKED_BYTES:
        message = _("Unpacked, the workbook is larger than the limit of %d MB. Save it as CSV.")
        raise TableError(message % (limits.MAX_UNPACKED_BYTES // MEGABYTE))

    memory = limits.WORKBOOK_BASE_MEMORY_BYTES + limits.WORKBOOK_MEMORY_PER_BYTE * size
    status = _try_loading(path, memory)
    # An unreadable workbook passes: loading it again gives the cause.
    if status not in (trial_load.FITS, trial_load.UNREADABLE):
        raise _too_large(status, memory)


def damaged_workbook() -> TableError:
    return TableError(_("The file is a damaged workbook, or not a workbook. Export it again."))


def locked_workbook() -> TableError:
    return TableError(_("The workbook has a password. Save a copy without one."))


def _is_encrypted_xlsx(path: Path) -> bool:
    """Such a file is wrapped in the container of an XLS, and calamine takes it for a broken one."""
    with path.open("rb") as file, mmap(file.fileno(), 0, access=ACCESS_READ) as content:
        return content[: len(OLE)] == OLE and content.find(_ENCRYPTED_PART) >= 0


def _unpacked_size(path: Path) -> int:
    with path.open("rb") as file:
        if file.read(len(ZIP)) != ZIP:
            return path.stat().st_size
        with ZipFile(file) as archive:
            parts = archive.infolist()
    if _WORKBOOK_PARTS.isdisjoint(part.filename.lower().replace("\\", "/") for part in parts):
        raise TableError(
            _("The file is a ZIP archive or a document, not a workbook. Send the table itself.")
        )
    return sum(part.file_size for part in parts)


def _try_loading(path: Path, memory: int) -> int:
    # -P keeps the modules beside the script from hiding those of the same name elsewhere.
    script = [sys.executable, "-P", trial_load.__file__]
    try:
        return subprocess.run(
            [*script, str(path), str(limits.MAX_SHEET_CELLS), str(memory)],
            capture_output=True,
            timeout=limits.MAX_WORKBOOK_SECONDS,
        ).returncode
    except subprocess.TimeoutExpired:
        message = _("Opening the workbook takes over the limit of %d seconds. Save it as CSV.")
        raise TableError(message % limits.MAX_WORKBOOK_SECONDS) from None


def _too_large(status: int, memory: int) -> TableError:
    if status == trial_load.TOO_MANY_CELLS:
        cause = _("A sheet spans more than the limit of %s cells.") % f"{limits.MAX_SHEET_CELLS:,}"
    else:
        message = _("The workbook is damaged, or needs more than the limit of %d MB of memory.")
        cause = message % (memory // MEGABYTE)
    return TableError(cause + " " + _("Delete any stray cells far from the table, or use CSV."))

"""Tell what a file is from its first bytes. Names lie: many an ".xls" export is text."""

import re

from django.utils.translation import gettext as _

from core.tabular.decoding import unicode_encoding
from core.tabular.errors import TableError

ZIP = b"PK\x03\x04"  # XLSX and ODS
OLE = b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1"  # XLS, and any workbook with a password

_OTHER_FORMATS = {
    "PDF": rb"%PDF-",
    "PNG": rb"\x89PNG",
    "JPEG": rb"\xff\xd8\xff",
    "WAV": rb"RIFF....WAVE",
    "gzip": rb"\x1f\x8b",
    "7-Zip": rb"7z\xbc\xaf",
    "SQLite": rb"SQLite format 3",
    "RTF": rb"\{\\rtf",
    "HTML": rb"(?i)\s*(?:<!doctype html|<(?:html|head|body|table|meta|style|div)\b|MIME-Version:)",
    "XML": rb"\s*<\?xml",
    "JSON": rb'\s*(?:\[\s*)?\{\s*"',
}
_CONTROL = re.compile(r"[\x00-\x08\x0e-\x19\x1b]")


def is_workbook(head: bytes) -> bool:
    return head.startswith((ZIP, OLE))


def check_is_text(head: bytes) -> None:
    text = head.decode(unicode_encoding(head) or "latin-1", "replace").removeprefix("\ufeff")
    start = text.encode("latin-1", "replace")
    for name, signature in _OTHER_FORMATS.items():
        if re.match(signature, head, re.DOTALL) or re.match(signature, start):
            raise TableError(
                _("The file holds %s, not a table. Export or save it as CSV or XLSX.") % name
            )
    # A stray control character spoils only its row.
    if len(_CONTROL.findall(text)) > max(2, len(text) // 20):
        raise TableError(
            _("The file holds binary data, not a table. Export or save it as CSV or XLSX.")
        )

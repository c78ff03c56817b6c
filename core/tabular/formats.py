"""Tell what a file is from its first bytes. Names lie: many an ".xls" export is text."""

import re
from enum import Enum, auto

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
}
_CONTROL = re.compile(r"[\x00-\x08\x0e-\x19\x1b]")


class TextFormat(Enum):
    DELIMITED = auto()
    JSON = auto()
    HTML = auto()
    WEB_ARCHIVE = auto()
    XML = auto()


_PROLOG = r"(?:<\?[^>]*>\s*|<!--(?:(?!-->).)*-->\s*)*"
_HTML_TAGS = (
    "html|head|body|table|meta|style|div|title|link|script|form|center|font|span|h[1-6]|br|p|b"
)
# The first that fits counts. Headers such as "[Call],[Unit]" and "<call>,<unit>" fit none.
_STARTS = (
    (TextFormat.JSON, r"""\{\s*["'}]|\[\s*(?:[\[{"]|\]\s*$|(?:null|[-\d.]+)\s*,)"""),
    (TextFormat.WEB_ARCHIVE, r"(?:[\w-]+:[^\n]*\n(?:[ \t][^\n]*\n)*)*?MIME-Version:"),
    (TextFormat.HTML, _PROLOG + r"<(?:!doctype\s+)?html\b"),
    (TextFormat.HTML, _PROLOG + r"<table\b.*?<t[rdh]\b"),
    (TextFormat.XML, r"<\?xml"),
    (TextFormat.HTML, _PROLOG + rf"<(?:{_HTML_TAGS})(?:\s[^>]*|/)?>(?![,;|]|\t<[^>]*>\t)"),
    (TextFormat.XML, _PROLOG + r"<(?:!doctype|[\w:.-]+(?:\s+[\w:]+\s*=|/>|>(?=[ \r\n]\s*<|<)))"),
    (TextFormat.HTML, r"<!--|[^\n\r\"]*<table\b[^>]*>\s*<t[rhb]"),
)


def is_workbook(head: bytes) -> bool:
    return head.startswith((ZIP, OLE))


def text_format(head: bytes) -> TextFormat:
    text = _as_text(head).lstrip()
    fitting = (kind for kind, start in _STARTS if re.match(start, text, re.IGNORECASE | re.DOTALL))
    return next(fitting, TextFormat.DELIMITED)


def check_is_text(head: bytes) -> None:
    text = _as_text(head)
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


def _as_text(head: bytes) -> str:
    return head.decode(unicode_encoding(head) or "latin-1", "replace").removeprefix("\ufeff")

"""The text of a web page, saved as HTML or packed with its pictures as MHTML."""

import email
import re
from functools import partial
from pathlib import Path

from django.utils.translation import gettext as _

from core.tabular import limits
from core.tabular.decoding import (
    Encoding,
    decode,
    known_encoding,
    settle_encoding,
    text_chunks,
    unicode_encoding,
)
from core.tabular.errors import TableError
from core.tabular.html_tables import Page

_CHARSET = re.compile(
    rb"""<(?:meta|\?xml)[^<>]*?(?:charset|encoding)\s*=\s*["']?([\w.:-]+)""", re.I
)


def html_page(path: Path, head: bytes, named: str | None) -> tuple[Page, Encoding]:
    declared = _declared_encoding(head)
    # A page in Unicode proves it. One that only says so is settled like any other text.
    if declared and declared.startswith("utf"):
        declared = None
    encoding = settle_encoding(path, head, named or declared)
    if not named and declared and encoding.name != declared:
        encoding = Encoding(encoding.name)  # no note: the user did not ask for the other
    return partial(text_chunks, path, encoding.name), encoding


def web_archive_page(path: Path) -> tuple[Page, Encoding]:
    """The archive's pages end to end. Excel writes one for each sheet."""
    if path.stat().st_size > limits.MAX_WEB_ARCHIVE_BYTES:
        message = _("The web archive (MHTML) is larger than the limit of %d MB. Save it as CSV.")
        raise TableError(message % (limits.MAX_WEB_ARCHIVE_BYTES // limits.MEGABYTE))
    try:
        parts = list(
            email.message_from_bytes(path.read_bytes().lstrip(b"\xef\xbb\xbf \r\n")).walk()
        )
    except RecursionError:
        raise TableError(_("The web archive (MHTML) is damaged. Save it as CSV.")) from None
    pages: list[str] = []
    encoding = "utf-8"
    for part in parts:
        content = part.get_payload(decode=True)
        if part.get_content_type() == "text/html" and isinstance(content, bytes):
            encoding = (
                unicode_encoding(content[:1024])
                or known_encoding(part.get_content_charset(""))
                or _declared_encoding(content[:8192])
                or "utf-8"
            )
            pages.append(decode(content, encoding))
    text, size = "".join(pages), limits.CHUNK_CHARACTERS
    return lambda: (text[at : at + size] for at in range(0, len(text), size)), Encoding(encoding)


def _declared_encoding(head: bytes) -> str | None:
    declared = _CHARSET.search(head)
    return known_encoding(declared[1].decode()) if declared else None

"""Settle a text file's encoding."""

import codecs
import re
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple, TextIO

from django.utils.translation import gettext as _

from core.tabular.codepages import CODE_PAGES, likely_code_pages
from core.tabular.errors import TableError, UnknownEncoding
from core.tabular.limits import CHUNK_CHARACTERS, MEGABYTE

# Stands for bytes that mean nothing in the encoding, so that they spoil one row and not the file.
# No decoder gives a lone surrogate for good input.
UNDECODABLE = "\udfff"
_MARK_UNDECODABLE = "sextant.tabular"

_BYTE_ORDER_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",  # before UTF-16, whose mark it starts with
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
    codecs.BOM_UTF8: "utf-8",
}
_ALIASES = {"ansi": "cp1252", "oem": "cp850", "dos": "cp850", "utf-8-bom": "utf-8"}
_WORD = re.compile(rb"[0-9A-Za-z\x80-\xff]+")
_ENOUGH_WORDS = 500
_LONGEST_WORD = 60


class Encoding(NamedTuple):
    name: str
    note: str | None = None


def _mark_undecodable(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeDecodeError)
    return UNDECODABLE, error.end


codecs.register_error(_MARK_UNDECODABLE, _mark_undecodable)


def open_text(path: Path, encoding: str) -> TextIO:
    codec = "utf-8-sig" if encoding == "utf-8" else encoding
    return path.open(encoding=codec, errors=_MARK_UNDECODABLE, newline="")


def decode(content: bytes, encoding: str) -> str:
    return content.decode(encoding, _MARK_UNDECODABLE)


def text_chunks(path: Path, encoding: str) -> Iterator[str]:
    with open_text(path, encoding) as file:
        while chunk := file.read(CHUNK_CHARACTERS):
            yield chunk


def _chunks(path: Path) -> Iterator[bytes]:
    """The file in large pieces that end with a line, so that no character is cut in two."""
    with path.open("rb") as file:
        while chunk := file.read(MEGABYTE):
            yield chunk + file.readline(MEGABYTE)


def unicode_encoding(head: bytes) -> str | None:
    """The encoding that a file's first bytes prove, if they prove one."""
    for mark, name in _BYTE_ORDER_MARKS.items():
        if head.startswith(mark):
            return name
    # Digits, delimiters and Latin letters have a zero for every other byte in UTF-16.
    even, odd = head[0::2].count(0), head[1::2].count(0)
    if max(even, odd) * 8 > len(head) and min(even, odd) * 10 < max(even, odd):
        return "utf-16-le" if odd > even else "utf-16-be"
    return None


def settle_encoding(path: Path, head: bytes, named: str | None) -> Encoding:
    """What the file proves outranks what was `named`, which may come from last month's profile."""
    named = _codec_name(named) if named else None
    if proven := unicode_encoding(head):
        return _proven(proven, named)
    words = _non_ascii_words(path)
    if words and sum(map(_is_utf8, words)) * 2 > len(words):
        return _proven("utf-8", named)
    if named:
        _check_fits(named, words)
        return Encoding(named)
    return _guess([word[:_LONGEST_WORD] for word in words]) if words else Encoding("utf-8")


def known_encoding(label: str) -> str | None:
    """Python's name for the encoding that a file declares, or None if there is no such thing."""
    try:
        name = _codec_name(label)
    except TableError:
        return None
    # Files with these labels hold Windows' curly quotes all the same, as browsers assume.
    return "cp1252" if name in ("ascii", "iso8859-1") else name


def _codec_name(named: str) -> str:
    spelling = named.strip().lower()
    try:
        name = codecs.lookup(_ALIASES.get(spelling, spelling)).name
        # Python also has codecs that are no character set, such as "hex" and "idna".
        b"a,b\n".decode(name, _MARK_UNDECODABLE)
    except (LookupError, ValueError):
        message = _("“%s” is not an encoding. Try utf-8, utf-16, cp1252 or cp850.") % named
        raise TableError(message) from None
    return "utf-8" if name == "utf-8-sig" else name


def _proven(name: str, named: str | None) -> Encoding:
    if named is None or named.startswith(name) or name.startswith(named):
        return Encoding(name)
    note = _("The file is in %(actual)s, so it was not read as %(named)s.")
    return Encoding(name, note % {"actual": name, "named": named})


def _non_ascii_words(path: Path) -> list[bytes]:
    words: dict[bytes, None] = {}
    for chunk in _chunks(path):
        if not chunk.isascii():
            lines = b"\n".join(line for line in chunk.splitlines() if not line.isascii())
            words.update((word, None) for word in _WORD.findall(lines) if not word.isascii())
        if len(words) >= _ENOUGH_WORDS:
            break
    return list(words)[:_ENOUGH_WORDS]


def _is_utf8(word: bytes) -> bool:
    return UNDECODABLE not in word.decode("utf-8", _MARK_UNDECODABLE)


def _check_fits(named: str, words: list[bytes]) -> None:
    """By now the file has shown that it is in no form of Unicode, unless it is plain ASCII."""
    if named.startswith(("utf-16", "utf-32")) or (named in ("utf-8", "ascii") and words):
        candidates = (likely_code_pages(words) or CODE_PAGES[:2]) if words else ["utf-8"]
        raise UnknownEncoding(
            _("The file is not in %(named)s. Name another encoding, such as %(candidates)s.")
            % {"named": named, "candidates": ", ".join(candidates)},
            candidates,
        )


def _guess(words: list[bytes]) -> Encoding:
    pages = likely_code_pages(words)
    if len(pages) == 1:
        note = _("The file was read as %(encoding)s. If “%(word)s” looks wrong, name the encoding.")
        example = max(words[:10], key=len).decode(pages[0], "replace")
        return Encoding(pages[0], note % {"encoding": pages[0], "word": example})

    candidates = pages or CODE_PAGES[:4]
    telling = max(words, key=lambda word: len({word.decode(p, "replace") for p in candidates}))
    readings = ", ".join(f"{page} (“{telling.decode(page, 'replace')}”)" for page in candidates)
    raise UnknownEncoding(
        _("The file's encoding cannot be told. Name the encoding: it may be %s.") % readings,
        candidates,
    )

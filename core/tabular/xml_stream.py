"""Read XML of any size as a stream of tags and text, with DTDs and entities refused."""

import codecs
import re
from collections.abc import Iterable, Iterator, Mapping
from pathlib import Path
from xml.parsers import expat

from defusedxml import DefusedXmlException
from defusedxml.ElementTree import DefusedXMLParser
from django.utils.translation import gettext as _

from core.tabular import limits
from core.tabular.decoding import UNDECODABLE, known_encoding, text_chunks, unicode_encoding
from core.tabular.errors import TableError, too_deep, too_long_tag

START, TEXT, END = "start", "text", "end"

# (START, name, attributes), (TEXT, text, {}) or (END, name, {}). Names come without a namespace,
# and a long text comes in several pieces. A plain tuple, since millions are made.
XmlEvent = tuple[str, str, Mapping[str, str]]

_NO_ATTRIBUTES: Mapping[str, str] = {}
_DECLARED_ENCODING = re.compile(rb"""\s*<\?xml[^>]*?encoding\s*=\s*["']([\w.:-]+)""")
_ENDS_EARLY = {
    expat.errors.XML_ERROR_NO_ELEMENTS,
    expat.errors.XML_ERROR_UNCLOSED_TOKEN,
    expat.errors.XML_ERROR_UNCLOSED_CDATA_SECTION,
}


def read_xml(path: Path) -> Iterator[XmlEvent]:
    """The file's events, in order. A broken or oversized file raises `TableError`."""
    with path.open("rb") as file:
        head = file.read(1024)
    return _Parser().events(text_chunks(path, _encoding(head)))


def read_xml_bytes(chunks: Iterable[bytes]) -> Iterator[XmlEvent]:
    """Like `read_xml`, for a part of an archive."""
    return _Parser().events(codecs.iterdecode(chunks, "utf-8-sig", "replace"))


def root_name(path: Path) -> str:
    return next(name for kind, name, _attributes in read_xml(path) if kind == START)


def text_of(events: Iterator[XmlEvent]) -> str:
    """Take the rest of the element that has just started, and give the text inside it.

    An overlong text is cut somewhere past the limit of a cell, so that it still shows as too long.
    """
    text, depth = "", 1
    for kind, piece, _attributes in events:
        if kind != TEXT:
            depth += 1 if kind == START else -1
            if not depth:
                break
        elif len(text) <= limits.MAX_CELL_CHARACTERS:
            text += piece
    return text


def _encoding(head: bytes) -> str:
    if proven := unicode_encoding(head):
        return proven
    declared = _DECLARED_ENCODING.match(head)
    name = known_encoding(declared[1].decode()) if declared else None
    # .NET declares UTF-16 in files that it then saves as UTF-8.
    return "utf-8" if name is None or name.startswith("utf") else name


class _LocalNames(dict[str, str]):
    def __missing__(self, name: str) -> str:
        if len(self) >= limits.MAX_XML_NAMES:
            message = _("The XML has more than the limit of %d different names.")
            raise TableError(message % limits.MAX_XML_NAMES)
        self[name] = name.rpartition("}")[2]
        return self[name]


class _Parser:
    def __init__(self) -> None:
        self._events: list[XmlEvent] = []
        self._names = _LocalNames()
        self._depth = 0
        self._lines_skipped = 0
        # The guards are defusedxml's. The handlers that would build a tree are replaced.
        self._expat = DefusedXMLParser(forbid_dtd=True).parser
        self._expat.ordered_attributes = False
        self._expat.StartElementHandler = self._start
        self._expat.EndElementHandler = self._end
        self._expat.CharacterDataHandler = self._text
        self._expat.StartNamespaceDeclHandler = self._count_prefix
        self._expat.DefaultHandlerExpand = None
        self._expat.CommentHandler = None
        self._expat.ProcessingInstructionHandler = None

    def events(self, chunks: Iterable[str]) -> Iterator[XmlEvent]:
        held = 0  # expat keeps a tag or comment whole until its end comes
        for number, chunk in enumerate(chunks):
            self._feed(chunk if number else self._without_leading_space(chunk))
            held = 0 if self._events else held + len(chunk)
            if held > limits.MAX_TOKEN_CHARACTERS:
                raise too_long_tag(self._line)
            yield from self._events
            self._events.clear()
        self._feed("", is_last=True)
        yield from self._events

    @property
    def _line(self) -> int:
        return self._expat.CurrentLineNumber + self._lines_skipped

    def _without_leading_space(self, chunk: str) -> str:
        """Templates often leave a blank line before the declaration, which XML forbids."""
        stripped = chunk.lstrip()
        self._lines_skipped = chunk.count("\n", 0, len(chunk) - len(stripped))
        return stripped

    def _feed(self, chunk: str, *, is_last: bool = False) -> None:
        readable, undecodable, _rest = chunk.partition(UNDECODABLE)
        try:
            self._expat.Parse(readable, is_last)
        except DefusedXmlException:
            message = _(
                "The XML has a DTD or an entity on line %d, which is not safe to read. "
                "Export it without a DOCTYPE."
            )
            raise TableError(message % self._line) from None
        except expat.ExpatError as error:
            cause = expat.errors.messages[error.code]
            raise self._broken(
                _("the file ends too early") if cause in _ENDS_EARLY else cause
            ) from None
        if undecodable:
            raise self._broken(_("it holds bytes that are not valid in its encoding"))

    def _broken(self, cause: str) -> TableError:
        message = _("The XML is broken on line %(line)d: %(cause)s. Export it again.")
        return TableError(message % {"line": self._line, "cause": cause})

    def _start(self, name: str, attributes: dict[str, str]) -> None:
        self._depth += 1
        if self._depth > limits.MAX_DEPTH:
            raise too_deep(self._line)
        names = self._names
        if attributes:
            attributes = {names[key]: value for key, value in attributes.items()}
        self._events.append((START, names[name], attributes))

    def _end(self, name: str) -> None:
        self._depth -= 1
        self._events.append((END, self._names[name], _NO_ATTRIBUTES))

    def _text(self, text: str) -> None:
        self._events.append((TEXT, text, _NO_ATTRIBUTES))

    def _count_prefix(self, prefix: str | None, uri: str | None) -> None:
        self._names[f"{prefix}={uri}"]  # expat remembers these too

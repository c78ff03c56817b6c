"""Read JSON of any size as a stream of ijson's events, within limits."""

import re
from collections.abc import Iterable, Iterator
from itertools import islice
from pathlib import Path
from typing import Any

import ijson
from django.utils.translation import gettext as _

from core.tabular import limits
from core.tabular.decoding import UNDECODABLE, text_chunks
from core.tabular.errors import TableError

JsonEvent = tuple[str, Any]  # such as ("map_key", "unit") or ("end_array", None)

# Carries UNDECODABLE through the parser, which takes only valid UTF-8. It is no character.
UNDECODABLE_STAND_IN = "\ufdd0"

_DEPTH_CHANGE = {"start_map": 1, "start_array": 1, "end_map": -1, "end_array": -1}
_ENDLESS_DIGITS = re.compile(r"([0-9]{999})([0-9])")


class BrokenJson(Exception):
    """Its text is the cause, to be put into a sentence."""


def read_json(path: Path, encoding: str) -> Iterator[JsonEvent]:
    """The file's events, in order. A broken or oversized file raises `TableError`."""
    parser = _Parser()
    good_chunks = 0
    try:
        for chunk in text_chunks(path, encoding):
            yield from parser.feed(chunk)
            good_chunks += 1
        yield from parser.close()
    except BrokenJson as cause:
        line = _broken_line(text_chunks(path, encoding), good_chunks)
        message = _("The JSON cannot be read on line %(line)d: %(cause)s.")
        raise TableError(message % {"line": line, "cause": cause}) from None


def read_json_text(text: str) -> list[JsonEvent]:
    """The events of one short JSON text. A broken one raises `BrokenJson`."""
    parser = _Parser()
    return parser.feed(text) + parser.close()


def _broken_line(chunks: Iterator[str], good_chunks: int) -> int:
    """The parser does not count lines, so it is given the bad chunk again, a line at a time."""
    parser, line = _Parser(), 1
    for chunk in islice(chunks, good_chunks):
        parser.feed(chunk)
        line += chunk.count("\n")
    for piece in next(chunks, "").splitlines(keepends=True):
        try:
            parser.feed(piece)
        except BrokenJson:
            break
        line += piece.count("\n")
    return line


class _Parser:
    def __init__(self) -> None:
        self._events: list[JsonEvent] = ijson.sendable_list()
        self._ijson = ijson.basic_parse_coro(self._events)
        self._depth = 0
        self._held = 0  # the parser keeps a value whole until its end comes

    def feed(self, text: str) -> list[JsonEvent]:
        # ijson's C code fails unsafely on a number with more digits than Python takes. With one
        # digit escaped, such a number is a plain syntax error, and a string is still the same.
        text = _ENDLESS_DIGITS.sub(r"\1\\u003\2", text)
        events = self._parse(text.replace(UNDECODABLE, UNDECODABLE_STAND_IN).encode())
        self._held = 0 if events else self._held + len(text)
        if self._held > limits.MAX_TOKEN_CHARACTERS:
            cause = _("a value is longer than the limit of %d characters")
            raise BrokenJson(cause % limits.MAX_TOKEN_CHARACTERS)
        return events

    def close(self) -> list[JsonEvent]:
        return self._parse(None)

    def _parse(self, data: bytes | None) -> list[JsonEvent]:
        try:
            if data is None:
                self._ijson.close()
            else:
                self._ijson.send(data)
        except ijson.JSONError as error:
            raise BrokenJson(_("it ends too early") if data is None else _cause(error)) from None
        except (ArithmeticError, UnicodeError):
            raise BrokenJson(_("it holds a number or a character that does not exist")) from None
        events = self._events[:]
        self._events.clear()
        self._check_depth(events)
        return events

    def _check_depth(self, events: Iterable[JsonEvent]) -> None:
        for change in [_DEPTH_CHANGE[kind] for kind, _value in events if kind in _DEPTH_CHANGE]:
            self._depth += change
            if self._depth > limits.MAX_DEPTH:
                cause = _("it is nested deeper than the limit of %d levels")
                raise BrokenJson(cause % limits.MAX_DEPTH)


def _cause(error: Exception) -> str:
    """Only the first line of the parser's message. The rest quotes the file, names and all."""
    message = error.args[0]
    text = message.decode(errors="replace") if isinstance(message, bytes) else str(message)
    return text.partition("\n")[0].split(" error: ", 1)[-1].rstrip(".")

"""Find the records in a JSON file: a list of objects, bare or wrapped, or one object a line."""

from collections.abc import Iterator, Set
from functools import partial
from itertools import islice, pairwise
from pathlib import Path
from typing import NamedTuple

from django.utils.translation import gettext as _

from core.tabular import limits
from core.tabular.decoding import open_text, text_chunks
from core.tabular.errors import TableError, oversized_row
from core.tabular.json_objects import read_item
from core.tabular.json_stream import BrokenJson, JsonEvent, read_json, read_json_text
from core.tabular.named_records import Columns, NamedRecords
from core.tabular.records import NamedRecord

_TELLING_LINES = 20
_MOST_NAMED = 5  # of the lists left unread
_FEATURES = "features"


class _List(NamedTuple):
    number: int  # among the file's lists
    name: str
    columns: Columns


def open_json(path: Path, encoding: str, known: Set[str]) -> tuple[NamedRecords, str | None]:
    """The file's records, and a note if there may be more. This reads it all for its keys."""
    lines = partial(_read_lines, path, encoding)
    is_list = next(text_chunks(path, encoding)).lstrip().startswith("[")
    first = [] if is_list else list(islice(lines(), _TELLING_LINES))
    if _are_json_lines(first):
        return NamedRecords(lines, Columns(lines())), None

    document = _Document(path, encoding)
    best, note = document.best_list(known)
    if len(first) == 1 and first[0][1] and not first[0][2]:
        # One object on one line is either JSON Lines of one record, or a wrapper.
        own = Columns(first)
        in_list = best.columns.count_known(known) if best else 0
        if not document.has_lists or own.count_known(known) > max(in_list, 1):
            return NamedRecords(lines, own), None
    if best is None:
        raise TableError(_("The JSON holds no list of objects, so there are no rows to read."))
    return NamedRecords(partial(document.items, best.number), best.columns), note


def _are_json_lines(first: list[NamedRecord]) -> bool:
    """Within one JSON text, a line that is a whole object is never the last, nor before another."""
    whole = [bool(values) and not problem for _line, values, problem in first]
    if len(whole) < 2:
        return False
    is_last = whole[-1] and len(whole) < _TELLING_LINES
    return whole[0] or is_last or any(map(all, pairwise(whole)))


def _read_lines(path: Path, encoding: str) -> Iterator[NamedRecord]:
    longest = limits.MAX_RECORD_CHARACTERS
    with open_text(path, encoding) as file:
        for number, line in enumerate(iter(partial(file.readline, longest + 1), ""), start=1):
            if len(line) > longest:
                while line and not line.endswith(("\n", "\r")):
                    line = file.readline(longest)
                yield number, {}, oversized_row()
            elif not line.isspace():
                yield _read_line(number, line)


def _read_line(number: int, line: str) -> NamedRecord:
    try:
        events = iter(read_json_text(line.rstrip("\r\n")))
    except BrokenJson as cause:
        return number, {}, _("The line cannot be read as JSON: %s.") % cause
    return read_item(number, next(events)[0], events)


class _Document:
    """One JSON text, which is a list or has lists somewhere inside its objects."""

    def __init__(self, path: Path, encoding: str) -> None:
        self._read = partial(read_json, path, encoding)
        self.has_lists = False
        self._is_cut_off = False

    def best_list(self, known: Set[str]) -> tuple[_List | None, str | None]:
        def fit(each: _List) -> tuple[bool, int, int]:
            return each.name == _FEATURES, each.columns.count_known(known), each.columns.size

        best: _List | None = None
        names: list[str] = []
        for number, (name, items) in enumerate(self._lists()):
            self.has_lists = True
            found = _List(number, name, Columns(items))
            # Beside its features, ArcGIS lists their fields. Those are no rows, even if alone.
            if found.columns.size or name == _FEATURES:
                best = max(best, found, key=fit) if best else found
                names = [*names, name][: _MOST_NAMED + 1]
        if best is None or not best.columns.size:
            return None, None
        return best, self._note(best.name, [name for name in names if name != best.name])

    def items(self, number: int) -> Iterator[NamedRecord]:
        for _name, items in islice(self._lists(), number, number + 1):
            yield from items

    def _note(self, read: str, others: list[str]) -> str | None:
        if self._is_cut_off:
            return _("ArcGIS says that it has more records than this file holds. Export the rest.")
        if others and read != _FEATURES:
            note = _("The list “%(read)s” was read. Lists left unread: %(others)s.")
            return note % {"read": read, "others": ", ".join(others)}
        return None

    def _lists(self) -> Iterator[tuple[str, Iterator[NamedRecord]]]:
        """Each list that is in no other list, with its key. Its items are there until the next."""
        events, key = self._read(), ""
        for kind, value in events:
            if kind == "map_key":
                key = value[:100]  # it is only shown
            elif kind == "start_array":
                items = _items(events, is_feature=key == _FEATURES)
                yield key, items
                for _unread in items:
                    pass
            elif key == "exceededTransferLimit" and value is True:
                self._is_cut_off = True


def _items(events: Iterator[JsonEvent], *, is_feature: bool) -> Iterator[NamedRecord]:
    for position, (kind, _value) in enumerate(events, start=1):
        if kind == "end_array":
            return
        if kind != "null":
            yield read_item(position, kind, events, is_feature=is_feature)

"""Read the rows of a web page's tables as a stream, closing what the page leaves open."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from html.parser import HTMLParser
from typing import NamedTuple

from django.utils.translation import gettext as _

from core.tabular import limits
from core.tabular.errors import TableError, too_deep, too_long_tag, too_many_tables
from core.tabular.grid import GridRow
from core.tabular.merged_cells import MergedCells
from core.tabular.records import Record

_Attributes = list[tuple[str, str | None]]

_SECTIONS = frozenset({"thead", "tbody", "tfoot"})
_LINE_BREAKS = frozenset({"br", "p", "div", "li"})
_SPAN = re.compile(r"\s*([0-9]{1,9})")
_SPACE = re.compile(r"[ \t\r\n\f]+")
_TO_THE_END = 1_000_000_000  # what rowspan="0" means


class PageRow(NamedTuple):
    table: int  # its number in the page, from 0
    depth: int  # how many tables it is inside
    record: Record  # numbered through all the page's tables


@dataclass
class _OpenTable:
    number: int
    merged: MergedCells = field(default_factory=MergedCells)
    rows: int = 0  # spans count these, and not the rows of tables inside
    row: GridRow | None = None
    line: int = 0
    cell: str | None = None  # the text so far
    spans: tuple[int, int] = (1, 1)

    def write(self, text: str) -> None:
        if self.cell is None:
            return
        if len(self.cell) <= 2 * limits.MAX_CELL_CHARACTERS:  # with room for spaces to be dropped
            self.cell += text
        elif self.row:
            problem = _("A cell is longer than the limit of %d characters.")
            self.row.problem = problem % limits.MAX_CELL_CHARACTERS


class PageReader(HTMLParser):
    def __init__(self) -> None:
        super().__init__()
        self.is_cut_short = False
        self._has_ended = False
        self._open: list[_OpenTable] = []
        self._finished: list[PageRow] = []
        self._tables = self._lines = 0

    def rows(self, chunks: Iterable[str]) -> Iterator[PageRow]:
        for chunk in chunks:
            try:
                self.feed(chunk)
            except ValueError:  # "&#" and more digits than Python takes
                message = _("The page is damaged on line %d: a character's code is too long.")
                raise TableError(message % self.getpos()[0]) from None
            if len(self.rawdata) > limits.MAX_TOKEN_CHARACTERS:  # what the parser still holds
                raise too_long_tag(self.getpos()[0])
            yield from self._finished
            self._finished.clear()
        self.is_cut_short = bool(self._open) and not self._has_ended
        if self.is_cut_short and (row := self._open[-1].row):
            row.problem = _("The file ends in the middle of this row.")
        while self._open:
            self._end_table()
        yield from self._finished

    def handle_starttag(self, tag: str, attrs: _Attributes) -> None:
        if tag == "table":
            self._start_table()
        elif not self._open:
            return
        elif tag in ("td", "th"):
            self._start_cell(self._open[-1], attrs)
        elif tag == "tr":
            self._start_row(self._open[-1])
        elif tag in _SECTIONS:
            self._end_section(self._open[-1])
        elif tag in _LINE_BREAKS:
            self._open[-1].write("\n")

    def handle_endtag(self, tag: str) -> None:
        if not self._open:
            return
        if tag in ("td", "th"):
            self._end_cell(self._open[-1])
        elif tag == "tr":
            self._end_row(self._open[-1])
        elif tag in _SECTIONS:
            self._end_section(self._open[-1])
        elif tag == "table":
            self._end_table()
        elif tag in ("body", "html"):
            self._has_ended = True
        elif tag in _LINE_BREAKS:
            self._open[-1].write("\n")

    def handle_data(self, data: str) -> None:
        if self._open and self._open[-1].cell is not None and not self.cdata_elem:
            self._open[-1].write(_SPACE.sub(" ", data))

    def parse_html_declaration(self, i: int) -> int:
        # Office writes marks such as <![if …]>. Python 3.11 raises on those it does not know.
        if self.rawdata.startswith("<![", i):
            end = self.rawdata.find(">", i)
            return end + 1 if end >= 0 else -1
        return super().parse_html_declaration(i)

    def _start_table(self) -> None:
        if self._open and self._open[-1].cell is None:
            self._end_table()  # only a cell can hold a table
        if len(self._open) >= limits.MAX_DEPTH:
            raise too_deep(self.getpos()[0])
        if self._tables >= limits.MAX_TABLES:
            raise too_many_tables()
        self._open.append(_OpenTable(self._tables))
        self._tables += 1

    def _start_row(self, table: _OpenTable) -> None:
        self._end_row(table)
        self._has_ended = False  # pages are joined end to end, and pasted into cells
        self._lines += 1
        table.rows += 1
        table.row, table.line = GridRow(table.rows, table.merged), self._lines

    def _start_cell(self, table: _OpenTable, attributes: _Attributes) -> None:
        self._end_cell(table)
        if table.row is None:
            self._start_row(table)
        table.cell, table.spans = "", _spans(attributes) if attributes else (1, 1)

    def _end_cell(self, table: _OpenTable) -> None:
        if table.row and table.cell is not None:
            table.row.add(_tidy(table.cell), *table.spans)
        table.cell = None

    def _end_row(self, table: _OpenTable) -> None:
        self._end_cell(table)
        if table.row is None:
            return
        _row, cells, problem = table.row.finish()
        table.row = None
        depth = len(self._open) - 1
        self._finished.append(PageRow(table.number, depth, (table.line, cells, problem)))
        if depth:  # a table in a cell is that cell's text as well
            self._open[-2].write("\n" + " ".join(filter(None, cells)) + "\n")

    def _end_section(self, table: _OpenTable) -> None:
        self._end_row(table)
        table.merged = MergedCells()  # no span reaches from the head into the body

    def _end_table(self) -> None:
        self._end_row(self._open[-1])
        self._open.pop()


def _spans(attributes: _Attributes) -> tuple[int, int]:
    spans = {
        name: int(digits[1])
        for name, value in attributes
        if name in ("colspan", "rowspan") and (digits := _SPAN.match(value or ""))
    }
    return spans.get("colspan") or 1, spans.get("rowspan", 1) or _TO_THE_END


def _tidy(text: str) -> str:
    if "\n" not in text and "  " not in text:
        return text.strip()
    lines = (_SPACE.sub(" ", line).strip() for line in text.split("\n"))
    return "\n".join(filter(None, lines))

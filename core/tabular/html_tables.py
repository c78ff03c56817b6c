"""Choose the table of a web page that holds the data. Many an ".xls" export is such a page."""

import re
from collections.abc import Callable, Iterable, Iterator, Set
from dataclasses import dataclass, field

from django.utils.translation import gettext as _

from core.tabular import limits
from core.tabular.cells import clean_csv_cell
from core.tabular.errors import TableError
from core.tabular.headers import count_known, find_header
from core.tabular.html_rows import PageReader, PageRow
from core.tabular.records import Record, Row, sample_of

Page = Callable[[], Iterable[str]]  # gives the page's text in pieces, from the start each time

_TELLING_CHARACTERS = 200  # of a cell, to find a header by


class HtmlTable:
    clean = staticmethod(clean_csv_cell)  # pages that are meant for Excel write ="007" too

    def __init__(self, page: Page, tables: Set[int], last_line: int) -> None:
        self._page = page
        self._tables = tables
        self.last_line = last_line

    def records(self) -> Iterator[Record]:
        rows = PageReader().rows(self._page())
        return (record for table, _depth, record in rows if table in self._tables)


@dataclass
class _Table:
    number: int
    depth: int
    sample: list[Row] = field(default_factory=list)
    filled_rows: int = 0
    width: int = 0
    last_line: int = 0


@dataclass
class _Series:
    """Tables that are one to a reader: a report's pages, or a fixed header and its body."""

    depth: int
    known_names: int
    width: int
    tables: set[int] = field(default_factory=set)
    data_rows: int = 0
    last_line: int = 0

    @property
    def fit(self) -> tuple[bool, int, int]:
        # One known name proves little: a title may say "Shift".
        known_names = self.known_names if self.known_names > 1 else 0
        return self.data_rows > 0 or known_names > 0, known_names, self.data_rows * self.width


def open_html_table(page: Page, known: Set[str]) -> tuple[HtmlTable, str | None]:
    """The table that holds the data, and a note if there may be more. This reads the whole page."""
    reader = PageReader()
    found = _series(_tables(reader.rows(page())), known)
    if not found:
        raise TableError(
            _("The file is a web page with no table in it. Export or save it as CSV or XLSX.")
        )
    best = max(found, key=lambda series: series.fit)
    others = sum(
        each is not best and each.depth == best.depth and each.data_rows > 0 and each.width > 1
        for each in found
    )
    note = None
    if reader.is_cut_short:
        note = _("The page ends before its table does. Check that no rows are missing.")
    elif others:
        note = _("The page has %d other table(s), which were left unread.") % others
    return HtmlTable(page, best.tables, best.last_line), note


def _tables(rows: Iterable[PageRow]) -> Iterator[_Table]:
    """Each table that holds anything, once its last row has passed."""
    latest: dict[int, _Table] = {}  # at each depth
    for number, depth, record in rows:
        line, cells, _problem = record
        if not any(cells):
            continue
        if depth in latest and latest[depth].number != number:
            yield latest.pop(depth)
        table = latest.get(depth) or latest.setdefault(depth, _Table(number, depth))
        table.filled_rows += 1
        table.width = max(table.width, len(cells))
        table.last_line = line
        if table.filled_rows <= limits.SAMPLE_ROWS:
            starts = [cell[:_TELLING_CHARACTERS] for cell in cells]
            table.sample += sample_of([(line, starts, None)])
    yield from latest.values()


def _series(tables: Iterable[_Table], known: Set[str]) -> list[_Series]:
    by_header: dict[int, _Series] = {}
    latest: dict[int, _Series] = {}  # at each depth, of those whose header is sure
    for table in tables:
        header = find_header(table.sample, known)
        known_names = count_known(header, known) if header else 0
        series = latest.get(table.depth)
        if series and known_names < 2 and _may_continue(series, table, header):
            series.data_rows += table.filled_rows
        else:
            key = hash((table.depth, *header.cells)) if header else hash((table.number,))
            series = by_header.setdefault(key, _Series(table.depth, known_names, table.width))
            if header:
                series.data_rows += table.filled_rows - table.sample.index(header) - 1
        series.tables.add(table.number)
        series.last_line = table.last_line
        if known_names > 1:
            latest[table.depth] = series
    return list(by_header.values())


def _may_continue(series: _Series, table: _Table, header: Row | None) -> bool:
    """It has the same columns, and is neither a title nor a table with a header of its own."""
    if table.width != series.width or all(sum(map(bool, row.cells)) < 2 for row in table.sample):
        return False
    has_own_header = (
        header and table.filled_rows > 1 and not re.search(r"\d", "".join(header.cells))
    )
    return not (has_own_header and series.data_rows)

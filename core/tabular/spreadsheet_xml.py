"""SpreadsheetML, the XML workbook of Excel 2003, which report writers still save as ".xls"."""

import re
from collections.abc import Iterator, Mapping, Set
from datetime import datetime, time, timedelta
from itertools import islice
from pathlib import Path

from django.utils.translation import gettext as _

from core.tabular import limits
from core.tabular.cells import clean_cell
from core.tabular.errors import TableError, too_many_tables
from core.tabular.grid import GridRow
from core.tabular.merged_cells import MergedCells
from core.tabular.percents import as_percent, is_percent_format
from core.tabular.records import Record, sample_of
from core.tabular.sheets import as_text, table_fit, unread_sheets_note
from core.tabular.xml_stream import END, START, XmlEvent, read_xml, text_of

_PERCENT, _DURATION, _CLOCK = "percent", "duration", "clock"
_DAY_ZERO = datetime.fromisoformat("1899-12-31")  # the day that Excel gives a bare time
_SHOWS_CLOCK = re.compile(r"h+\W?m|time|general date", re.IGNORECASE)
_MOST_STYLES = 65_536  # as in Excel
_MOST_NAMED = 20  # of the sheets left unread


class XmlSheet:
    clean = staticmethod(clean_cell)

    def __init__(self, path: Path, number: int, name: str, last_line: int, percents: bool) -> None:
        self._path = path
        self._number = number
        self._percents = percents
        self.name = name
        self.last_line = last_line

    def records(self) -> Iterator[Record]:
        sheets = _Workbook(self._path, self._percents).sheets()
        for sheet in islice(sheets, self._number, self._number + 1):
            yield from sheet.records


def open_xml_sheet(
    path: Path, known: Set[str], *, percents: bool = False
) -> tuple[XmlSheet, str | None]:
    """The sheet that holds the table, and a note if others hold something too."""
    best: XmlSheet | None = None
    best_fit = (False, -1, 0)
    filled: list[str] = []
    for number, sheet in enumerate(_Workbook(path, percents).sheets()):
        if number >= limits.MAX_TABLES:
            raise too_many_tables()
        sample = sample_of(sheet.records)
        last_line = max((line for line, cells, _problem in sheet.records if any(cells)), default=0)
        if not sample or sheet.is_hidden:
            continue
        last_line = last_line or sample[-1].line
        filled = [*filled, sheet.name][:_MOST_NAMED]
        if (fit := table_fit(sample, last_line, known)) > best_fit:
            best, best_fit = XmlSheet(path, number, sheet.name, last_line, percents), fit
    if best is None:
        raise TableError(_("The workbook is empty."))
    return best, unread_sheets_note(best.name, filled)


class _Workbook:
    def __init__(self, path: Path, percents: bool) -> None:
        self._events = read_xml(path)
        self._percents = percents
        self._styles: dict[int, str] = {}  # by the hash of the id, which can be of any length

    def sheets(self) -> Iterator["_Sheet"]:
        style = 0
        for kind, name, attributes in self._events:
            if kind == START and name == "Style" and len(self._styles) < _MOST_STYLES:
                style = hash(attributes.get("ID"))
                self._styles[style] = self._styles.get(hash(attributes.get("Parent")), "")
            elif kind == START and name == "NumberFormat":
                self._styles[style] = self._shown_as(attributes.get("Format", ""))
            elif kind == START and name == "Worksheet":
                yield _Sheet(attributes.get("Name", "")[:100], self._events, self._styles)

    def _shown_as(self, number_format: str) -> str:
        if number_format == "Percent" or is_percent_format(number_format):
            return _PERCENT if self._percents else ""
        if number_format.lower().startswith(("[h", "[m", "[s")):
            return _DURATION
        return _CLOCK if _SHOWS_CLOCK.search(number_format) else ""


class _Sheet:
    """A sheet being read. Whether it is hidden is known only after its last record."""

    def __init__(self, name: str, events: Iterator[XmlEvent], styles: Mapping[int, str]) -> None:
        self.name = name
        self.is_hidden = False
        self.records = self._records()
        self._events = events
        self._styles = styles
        self._column_styles: dict[int, str | None] = {}
        self._table_style = "Default"
        self._merged = MergedCells()
        self._line = self._column = 0

    def _records(self) -> Iterator[Record]:
        for kind, name, attributes in self._events:
            if kind == START and name == "Row":
                self._line = max(self._number(attributes, "Index"), self._line + 1)
                record = self._read_row(attributes.get("StyleID"))
                self._line += self._number(attributes, "Span")
                yield record
            elif kind == START and name == "Column":
                self._note_column(attributes)
            elif kind == START and name == "Table":
                self._table_style = attributes.get("StyleID", "Default")
            elif kind == START and name == "Visible":
                self.is_hidden = "Hidden" in text_of(self._events)
            elif kind == END and name == "Worksheet":
                return

    def _note_column(self, attributes: Mapping[str, str]) -> None:
        first = self._number(attributes, "Index") or self._column + 1
        self._column = first + self._number(attributes, "Span")
        for place in range(first - 1, min(self._column, limits.MAX_COLUMNS)):
            self._column_styles[place] = attributes.get("StyleID", "")[:100]

    def _read_row(self, row_style: str | None) -> Record:
        row = GridRow(self._line, self._merged)
        for kind, name, attributes in self._events:
            if kind == START and name == "Cell":
                if index := self._number(attributes, "Index"):
                    row.move_to(index - 1)
                style = attributes.get("StyleID") or row_style or self._column_styles.get(row.place)
                text = self._read_cell(self._styles.get(hash(style or self._table_style), ""))
                across = self._number(attributes, "MergeAcross")
                row.add(text, across + 1, self._number(attributes, "MergeDown") + 1)
            elif kind == END and name == "Row":
                break
        return row.finish()

    def _read_cell(self, shown_as: str) -> str:
        text = ""
        for kind, name, attributes in self._events:
            if kind == START and name == "Data":
                text = _as_shown(text_of(self._events), attributes.get("Type"), shown_as)
            elif kind == START:
                text_of(self._events)  # a comment, which has Data of its own
            elif kind == END:
                break
        return text

    def _number(self, attributes: Mapping[str, str], name: str) -> int:
        text = attributes.get(name)
        if text is None:
            return 0
        if not (text.strip().isdecimal() and len(text) < 10):
            message = _("The workbook is damaged near row %(line)d: “%(name)s” is not a count.")
            raise TableError(message % {"line": max(self._line, 1), "name": name})
        return int(text)


def _as_shown(text: str, kind: str | None, shown_as: str) -> str:
    """The text that the same cell gives in an XLSX. A value unfit for its type stays as written."""
    try:
        if kind == "Number" and shown_as == _PERCENT:
            return as_percent(float(text))
        if kind == "Number" and not text.isdecimal():  # a long call number keeps every digit
            return as_text(float(text))
        if kind == "DateTime":
            return _moment_as_shown(datetime.fromisoformat(text.strip()), shown_as)
    except ValueError:
        return text
    return {"0": "false", "1": "true"}.get(text, text) if kind == "Boolean" else text


def _moment_as_shown(moment: datetime, shown_as: str) -> str:
    if moment.tzinfo:
        return as_text(moment)
    if shown_as == _DURATION and moment >= _DAY_ZERO:
        return as_text(moment - _DAY_ZERO)
    if -timedelta(days=1) <= moment - _DAY_ZERO < timedelta(days=1):
        return as_text(moment.time())
    return as_text(moment.date() if moment.time() == time() and shown_as != _CLOCK else moment)

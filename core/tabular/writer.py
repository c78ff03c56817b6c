"""Write CSV and XLSX in which text stays text and numbers stay numbers."""

import csv
import io
import math
import re
from collections.abc import Iterable, Iterator, Sequence
from datetime import date, datetime, time
from itertools import chain, islice
from typing import NamedTuple

from django.utils.translation import gettext as _
from xlsxwriter import Workbook
from xlsxwriter.worksheet import Worksheet

from core.tabular.cells import FORMULA_STARTS, escape
from core.tabular.errors import TableError

Cell = str | int | float | bool | date | datetime | None

EXCEL_ROWS = 1_048_576
EXCEL_COLUMNS = 16_384
EXCEL_CELL_CHARACTERS = 32_767
EXCEL_NAME_CHARACTERS = 31
_CHUNK_CHARACTERS = 64 * 1024
_ROWS_MEASURED = 500


class Sheet(NamedTuple):
    name: str
    rows: Iterable[Sequence[Cell]]  # the first is the header


def csv_chunks(rows: Iterable[Sequence[Cell]]) -> Iterator[str]:
    """Whole lines, some tens of kilobytes at a time, with no byte-order mark."""
    buffer = io.StringIO()
    writer = csv.writer(buffer)
    for row in rows:
        writer.writerow(map(_csv_text, row))
        if buffer.tell() >= _CHUNK_CHARACTERS:
            yield buffer.getvalue()
            buffer.seek(0)
            buffer.truncate()
    if buffer.tell():
        yield buffer.getvalue()


def _csv_text(value: Cell) -> str:
    match value:
        case str():
            return escape(value)
        case None:
            return ""
        case bool():
            return str(value).lower()
        case int() | float():
            return str(value) if math.isfinite(value) else ""
        case date():
            return value.isoformat()
    return escape(str(value))  # a lazy translation, say


def xlsx_bytes(sheets: Sequence[Sheet]) -> bytes:
    """Rows past Excel's limit continue on another sheet, under the same header."""
    output = io.BytesIO()
    with Workbook(output, {"constant_memory": True, "remove_timezone": True}) as workbook:
        book = _Book(workbook)
        for sheet in sheets:
            book.add(sheet)
    return output.getvalue()


class _Book:
    def __init__(self, workbook: Workbook) -> None:
        self.workbook = workbook
        self.names = {"history"}  # Excel keeps this one for itself
        self.bold = workbook.add_format({"bold": True})
        self.day = workbook.add_format({"num_format": "yyyy-mm-dd"})
        self.moment = workbook.add_format({"num_format": "yyyy-mm-dd hh:mm:ss"})
        # Stays text even after someone edits the cell.
        self.literal = workbook.add_format({"quote_prefix": True})

    def add(self, sheet: Sheet) -> None:
        rows = iter(sheet.rows)
        header = next(rows, ())
        self._add_page(sheet.name, header, islice(rows, EXCEL_ROWS - 1))
        for row in rows:
            self._add_page(sheet.name, header, chain([row], islice(rows, EXCEL_ROWS - 2)))

    def _add_page(self, name: str, header: Sequence[Cell], rows: Iterable[Sequence[Cell]]) -> None:
        page = self.workbook.add_worksheet(self._legal_name(name))
        widths: dict[int, int] = {}
        number = 0
        for number, row in enumerate(chain([header], rows)):
            if len(row) > EXCEL_COLUMNS:
                raise TableError(_("Excel takes at most %d columns. Use CSV.") % EXCEL_COLUMNS)
            for column, value in enumerate(row):
                self._write(page, number, column, value)
                if number < _ROWS_MEASURED:
                    widths[column] = max(widths.get(column, 0), _width(value))
        for column, width in widths.items():
            page.set_column(column, column, min(max(width + 3, 9), 60))  # 3 for the filter button
        if header:
            page.freeze_panes(1, 0)
            page.autofilter(0, 0, number, len(header) - 1)

    def _write(self, page: Worksheet, row: int, column: int, value: Cell) -> None:
        style = self.bold if row == 0 else None
        match value:
            case None | "":
                pass
            case bool():
                page.write_boolean(row, column, value, style)
            case float() if not math.isfinite(value):
                pass
            case int() if abs(value) >= 10**15:  # Excel would round it
                self._write_text(page, row, column, str(value))
            case int() | float():
                page.write_number(row, column, value, style)
            case datetime() if row and value.year > 1900:
                page.write_datetime(row, column, value, self.moment)
            case date() if row and value.year > 1900:
                page.write_datetime(row, column, datetime.combine(value, time()), self.day)
            case _:
                self._write_text(page, row, column, str(value))

    def _write_text(self, page: Worksheet, row: int, column: int, text: str) -> None:
        if len(text) > EXCEL_CELL_CHARACTERS:
            message = _("Excel takes at most %d characters in a cell. Use CSV.")
            raise TableError(message % EXCEL_CELL_CHARACTERS)
        if text.startswith("<r>") and text.endswith("</r>"):
            # XlsxWriter takes this for its own rich-text markup, and would not escape it.
            page.write_rich_string(row, column, text[0], text[1], text[2:])
        elif row == 0:
            page.write_string(row, column, text, self.bold)
        else:
            style = self.literal if text.startswith(FORMULA_STARTS) else None
            page.write_string(row, column, text, style)

    def _legal_name(self, wanted: str) -> str:
        stem = " ".join(re.sub(r"[\[\]:*?/\\\x00-\x1f]", " ", str(wanted)).split())
        stem = stem.strip("' ") or _("Sheet")
        name, repeat = stem[:EXCEL_NAME_CHARACTERS].rstrip("' "), 1
        while name.lower() in self.names:
            repeat += 1
            suffix = f" ({repeat})"
            name = stem[: EXCEL_NAME_CHARACTERS - len(suffix)] + suffix
        self.names.add(name.lower())
        return name


def _width(value: Cell) -> int:
    if isinstance(value, datetime):
        return len("2026-04-27 14:05:00")
    if isinstance(value, float):
        return len(f"{value:g}")
    return 0 if value is None else len(str(value))

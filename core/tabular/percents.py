"""Find the cells that a workbook shows as percentages. Calamine gives values, but no formats."""

import io
import posixpath
import re
from collections.abc import Iterator, Mapping
from functools import partial
from pathlib import Path
from zipfile import ZipFile

import xlrd

from core.tabular import limits
from core.tabular.formats import OLE
from core.tabular.xml_stream import END, START, XmlEvent, read_xml_bytes

# For each line that has any, its percent cells as bits: 0b101 is columns A and C.
PercentCells = dict[int, int]

_BUILT_IN_FORMATS = {"9": "0%", "10": "0.00%"}
# Quoted, escaped and padding characters are only shown: 85 in the format 0"%" is not 8500%.
_LITERAL = re.compile(r'"[^"]*"|[\\_*].|\[[^\]]*\]')
_LAST_LINE, _LAST_COLUMN = 1_048_576, 16_384  # as in Excel


def is_percent_format(number_format: str) -> bool:
    return "%" in _LITERAL.sub("", number_format).partition(";")[0]


def as_percent(value: float) -> str:
    return f"{value * 100:.15g}%"  # 15 digits, so that 0.07 is not 7.000000000000001%


def find_percent_cells(path: Path, sheet_name: str) -> PercentCells:
    with path.open("rb") as file:
        if file.read(len(OLE)) == OLE:
            return _in_xls(path, sheet_name)
    with ZipFile(path) as archive:
        package = _Package(archive)
        if "xl/workbook.xml" in package.parts:
            return _in_xlsx(package, sheet_name)
        return _in_ods(package, sheet_name)


class _Package:
    """The XML files inside an XLSX or ODS. One that is missing reads as empty."""

    def __init__(self, archive: ZipFile) -> None:
        self._archive = archive
        self.parts = {name.lower().replace("\\", "/"): name for name in archive.namelist()}

    def events(self, part: str) -> Iterator[XmlEvent]:
        if name := self.parts.get(part.lower()):
            with self._archive.open(name) as file:
                yield from read_xml_bytes(iter(partial(file.read, limits.CHUNK_CHARACTERS), b""))

    def find(self, part: str, element: str, key: str, value: str) -> Mapping[str, str]:
        """The attributes of the first such element whose attribute `key` has that value."""
        for _kind, name, attributes in self.events(part):
            if name == element and attributes.get(key) == value:
                return attributes
        return {}


def _in_xlsx(package: _Package, sheet_name: str) -> PercentCells:
    cells: PercentCells = {}
    if not (styles := _xlsx_percent_styles(package)):
        return cells
    sheet = package.find("xl/workbook.xml", "sheet", "name", sheet_name)
    link = package.find("xl/_rels/workbook.xml.rels", "Relationship", "Id", sheet["id"])
    target = link["Target"].removeprefix("xl/")
    line = column = 0
    for kind, name, attributes in package.events(
        posixpath.normpath(posixpath.join("/xl", target))[1:]
    ):
        # A row or cell that does not say where it is follows the one before.
        if kind == START and name == "row":
            line, column = int(attributes.get("r", line + 1)), 0
        elif kind == START and name == "c":
            line, column = _place(attributes["r"]) if "r" in attributes else (line, column + 1)
            if attributes.get("s", "0") in styles and column <= _LAST_COLUMN:
                cells[line] = cells.get(line, 0) | 1 << column - 1
    return cells


def _xlsx_percent_styles(package: _Package) -> set[str]:
    formats = dict(_BUILT_IN_FORMATS)
    format_ids: list[str] = []
    section = ""  # other sections have elements of the same names
    for kind, name, attributes in package.events("xl/styles.xml"):
        if kind == START and name in ("numFmts", "cellXfs"):
            section = name
        elif kind == END and name == section:
            section = ""
        elif kind == START and (section, name) == ("numFmts", "numFmt"):
            formats[attributes.get("numFmtId", "")] = attributes.get("formatCode", "")
        elif kind == START and (section, name) == ("cellXfs", "xf"):
            format_ids.append(attributes.get("numFmtId", "0"))
    percent_ids = {key for key, code in formats.items() if is_percent_format(code)}
    return {str(style) for style, key in enumerate(format_ids) if key in percent_ids}


def _place(reference: str) -> tuple[int, int]:
    """The line and column, from 1, of a reference such as "AB12"."""
    letters = reference.rstrip("0123456789")
    column = 0
    for letter in letters.upper():
        column = column * 26 + ord(letter) - ord("A") + 1
    return int(reference[len(letters) :]), column


def _in_ods(package: _Package, sheet_name: str) -> PercentCells:
    cells: PercentCells = {}
    is_chosen = False
    line, repeats, column, bits = 1, 1, 0, 0
    for kind, name, attributes in package.events("content.xml"):
        if kind == START and name == "table":
            is_chosen = attributes.get("name") == sheet_name
        elif is_chosen and kind == START and name == "table-row":
            repeats, column, bits = int(attributes.get("number-rows-repeated", 1)), 0, 0
        elif is_chosen and kind == START and name in ("table-cell", "covered-table-cell"):
            width = int(attributes.get("number-columns-repeated", 1))
            if attributes.get("value-type") == "percentage" and column + width <= _LAST_COLUMN:
                bits |= (1 << width) - 1 << column
            column += width
        elif is_chosen and kind == END and name == "table-row":
            if bits:
                cells.update(dict.fromkeys(range(line, min(line + repeats, _LAST_LINE + 1)), bits))
            line += repeats
    return cells


def _in_xls(path: Path, sheet_name: str) -> PercentCells:
    # xlrd prints its warnings unless it is given somewhere else to put them.
    with xlrd.open_workbook(
        str(path), logfile=io.StringIO(), formatting_info=True, on_demand=True, ragged_rows=True
    ) as book:
        keys = {
            key for key, each in book.format_map.items() if is_percent_format(each.format_str or "")
        }
        styles = {style.xf_index for style in book.xf_list if style.format_key in keys}
        if not styles:
            return {}
        sheet = book.sheet_by_name(sheet_name)
        return {
            row + 1: bits
            for row in range(sheet.nrows)
            if (
                bits := sum(
                    1 << at for at, cell in enumerate(sheet.row(row)) if cell.xf_index in styles
                )
            )
        }

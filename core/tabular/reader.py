"""Open a call export, a roster or a list of reviews, whatever wrote it."""

from collections.abc import Iterable, Iterator, Set
from itertools import dropwhile
from pathlib import Path

from django.utils.translation import gettext as _

from core.tabular.cells import NO_VALUE
from core.tabular.decoding import UNDECODABLE, Encoding, settle_encoding, unicode_encoding
from core.tabular.delimited import DelimitedText
from core.tabular.errors import TableError, UnknownEncoding
from core.tabular.formats import TextFormat, check_is_text, is_workbook, text_format
from core.tabular.furniture import MAY_BE_TOTAL, is_decoration, is_total
from core.tabular.headers import column_names, find_header, header_key
from core.tabular.html_tables import Page, open_html_table
from core.tabular.json_tables import open_json
from core.tabular.limits import MAX_CELL_CHARACTERS, MAX_COLUMNS, MAX_FILE_BYTES, MEGABYTE
from core.tabular.named_records import NamedRecords
from core.tabular.nemsis import open_nemsis_calls
from core.tabular.records import Row, Source, sample_of
from core.tabular.spreadsheet_xml import open_xml_sheet
from core.tabular.web_pages import html_page, web_archive_page
from core.tabular.workbooks import open_worksheet
from core.tabular.xml_stream import root_name

__all__ = ["Row", "Table", "TableError", "UnknownEncoding", "open_table"]


def open_table(
    path: Path, *, encoding: str | None = None, expected: Iterable[str] = (), percents: bool = False
) -> "Table":
    """Read the file's header. `expected` names help to find it, and none of them is required.

    With `percents`, a workbook's 0.875 reads as "87.5%" if its cell is formatted as a percentage.
    """
    known = frozenset(filter(None, map(header_key, expected)))
    head = _read_head(path)
    if is_workbook(head):
        worksheet, note = open_worksheet(path, known, percents=percents)
        return Table(worksheet, known, encoding=None, note=note)
    check_is_text(head)
    # JSON and XML say how they are encoded, so there is never a code page to ask about or save.
    unicode = unicode_encoding(head) or "utf-8"
    match text_format(head):
        case TextFormat.JSON:
            records, note = open_json(path, unicode, known)
            return Table(records, known, encoding=unicode, note=note)
        case TextFormat.XML if root_name(path) == "Workbook":
            sheet, note = open_xml_sheet(path, known, percents=percents)
            return Table(sheet, known, encoding=unicode, note=note, is_workbook=True)
        case TextFormat.XML:
            return Table(open_nemsis_calls(path), known, encoding=unicode, note=None)
        case TextFormat.HTML:
            return _open_page(*html_page(path, head, encoding), known)
        case TextFormat.WEB_ARCHIVE:
            return _open_page(*web_archive_page(path), known)
        case TextFormat.DELIMITED:
            encoding, note = settle_encoding(path, head, encoding)
            return Table(DelimitedText(path, encoding, known), known, encoding=encoding, note=note)


def _open_page(page: Page, encoding: Encoding, known: Set[str]) -> "Table":
    source, note = open_html_table(page, known)
    table = Table(source, known, encoding=encoding.name, note=note)
    if encoding.note:
        table.notes.insert(0, encoding.note)
    return table


def _read_head(path: Path) -> bytes:
    try:
        if path.stat().st_size > MAX_FILE_BYTES:
            message = _("The file is larger than the limit of %d MB. Export a shorter period.")
            raise TableError(message % (MAX_FILE_BYTES // MEGABYTE))
        with path.open("rb") as file:
            return file.read(8192)
    except OSError as error:
        message = _("“%(name)s” cannot be opened: %(cause)s.")
        raise TableError(message % {"name": path.name, "cause": error.strerror}) from error


class Table:
    """A header and the rows under it. It keeps no file open between readings."""

    def __init__(
        self,
        source: Source,
        known: Set[str],
        *,
        encoding: str | None,
        note: str | None,
        is_workbook: bool = False,
    ) -> None:
        above, header, below = _split_at_header(source, known)
        names = [" ".join((source.clean(cell) or cell).split()) for cell in header.cells]

        self.headers = column_names(header._replace(cells=names), below)
        self.header_line = header.line  # 0 if the header is no line of the file
        self.encoding = encoding
        self.is_workbook = is_workbook or encoding is None  # midnight may show as a bare day
        self.notes = [note] if note else []
        if above:
            note = _("The header is on line %d. The lines above it were left unread.")
            self.notes.append(note % header.line)
        self._source = source
        # A paged report repeats its title and header, and so do exports joined end to end.
        self._repeats = {"".join(map(source.clean, row.cells)) for row in (*above[:1], header)} - {
            ""
        }
        self._check_header(header)

    @property
    def estimated_rows(self) -> int:
        """Near enough for a progress bar: the true number may be a little higher or lower."""
        return max(self._source.last_line - self.header_line, 0)

    def rows(self) -> Iterator[Row]:
        """The data rows, from the first each time, each with one cell for every header.

        Only a row with a problem can have more.
        """
        if isinstance(self._source, NamedRecords):
            return (row for row, _text in self._filled_rows(has_furniture=False))
        return self._rows_above_totals()

    def _rows_above_totals(self) -> Iterator[Row]:
        totals: list[Row] = []  # held back, since only the end of the file proves them a footer
        for row, text in self._filled_rows(has_furniture=True):
            if MAY_BE_TOTAL.match(text) and is_total(row.cells):
                totals.append(row)
                continue
            if totals:
                yield from totals
                totals.clear()
            yield row

    def _filled_rows(self, *, has_furniture: bool) -> Iterator[tuple[Row, str]]:
        # This loop runs a million times a file. Tests on the cells run together keep an ordinary
        # row from being looked at cell by cell.
        width, clean, repeats = len(self.headers), self._source.clean, self._repeats
        records = dropwhile(lambda record: record[0] <= self.header_line, self._source.records())
        for line, written, problem in records:
            cells = list(map(str.strip, written))
            text = "".join(cells)
            if "'" in text or '="' in text or not text.isprintable():
                problem = problem or self._unreadable(text)
                cells = [clean(_storable(cell)) for cell in written]
                text = "".join(cells)
            elif not NO_VALUE.isdisjoint(cells):
                cells = ["" if cell in NO_VALUE else cell for cell in cells]
                text = "".join(cells)

            if not has_furniture:
                if not text and not problem:
                    continue
            elif (
                not text
                or text in repeats
                or ((text[0] in "-=_+|" or text in cells) and is_decoration(cells))
            ):
                continue
            if len(cells) != width or len(text) > MAX_CELL_CHARACTERS:
                problem = problem or self._oversized(cells)
                kept = MAX_COLUMNS if any(cells[width:]) else width
                cells = [cell[:MAX_CELL_CHARACTERS] for cell in cells[:kept]]
                cells += [""] * (width - len(cells))
            yield Row(line, cells, problem), text

    def _check_header(self, header: Row) -> None:
        if len(self.headers) > MAX_COLUMNS:
            raise TableError(_("The file has more than the limit of %d columns.") % MAX_COLUMNS)
        text = "".join(self.headers)
        if problem := header.problem or self._unreadable(text) or self._oversized(self.headers):
            if header.line:
                message = _("The header on line %(line)d cannot be read. %(problem)s")
            else:
                message = _("A column's name cannot be read. %(problem)s")
            raise TableError(message % {"line": header.line, "problem": problem})

    def _unreadable(self, text: str) -> str | None:
        if "\0" in text:
            return _("The row holds a NUL character, a sign of a damaged file.")
        if UNDECODABLE in text:
            return _("The row holds bytes that are not valid %s.") % self.encoding
        return None

    def _oversized(self, cells: list[str]) -> str | None:
        if any(cells[len(self.headers) :]):
            return _(
                "The row has more cells than the header's %d, so its values may have shifted."
            ) % len(self.headers)
        if max(map(len, cells)) > MAX_CELL_CHARACTERS:
            return _("A cell is longer than the limit of %d characters.") % MAX_CELL_CHARACTERS
        return None


def _split_at_header(source: Source, known: Set[str]) -> tuple[list[Row], Row, list[Row]]:
    """The rows above the header, the header, and a sample of the rows below it."""
    if isinstance(source, NamedRecords):
        return [], Row(0, source.names, None), []
    sample = sample_of(source.records())
    if not sample:
        raise TableError(_("The file is empty."))
    header = find_header(sample, known)
    if header is None:
        raise TableError(_("The file has no header. Add a first row that names the columns."))
    place = sample.index(header)
    return sample[:place], header, sample[place + 1 :]


def _storable(cell: str) -> str:
    """Even a bad row is shown and stored, and PostgreSQL takes neither of these characters."""
    return cell.replace("\0", "\ufffd").replace(UNDECODABLE, "\ufffd")

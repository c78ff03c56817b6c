"""XLSX, XLS and ODS, read by calamine."""

from collections.abc import Iterator, Sequence, Set
from contextlib import contextmanager
from datetime import date, datetime, time
from itertools import islice
from pathlib import Path

from django.utils.translation import gettext as _
from python_calamine import CalamineSheet, CalamineWorkbook, PasswordError

from core.tabular.cells import clean_cell
from core.tabular.errors import TableError
from core.tabular.limits import SAMPLE_ROWS
from core.tabular.merged_cells import MergedCells
from core.tabular.percents import PercentCells, as_percent, find_percent_cells
from core.tabular.records import Record, sample_of
from core.tabular.sheets import as_text, table_fit, unread_sheets_note
from core.tabular.trial_load import visible_sheets
from core.tabular.workbook_checks import check_workbook, damaged_workbook, locked_workbook


class Worksheet:
    clean = staticmethod(clean_cell)

    def __init__(self, sheet: CalamineSheet) -> None:
        self.sheet = sheet
        self.last_line = sheet.end[0] + 1 if sheet.end else 0
        self.percent_cells: PercentCells = {}
        self._first_column = sheet.start[1] if sheet.start else 0  # calamine's rows start there
        self._merged_down: dict[int, list[tuple[int, int]]] = {}  # line: (place, last line)
        for (top, left), (bottom, _right) in sheet.merged_cell_ranges or ():
            place = left - self._first_column
            if bottom > top and 0 <= place < sheet.width:
                self._merged_down.setdefault(top + 1, []).append((place, bottom + 1))

    def records(self) -> Iterator[Record]:
        return self._with_merges_filled() if self._merged_down else self._as_written()

    def _with_merges_filled(self) -> Iterator[Record]:
        merged = MergedCells()
        for line, cells, problem in self._as_written():
            merged.fill(line, cells)
            for place, last_line in self._merged_down.get(line, ()):
                merged.add(place, cells[place], last_line)
            yield line, cells, problem

    def _as_written(self) -> Iterator[Record]:
        with _calamine_errors():
            # Calamine gives a bare date for midnight. Among dates with times, it is a time too.
            timed: set[int] = set()
            for values in islice(self.sheet.iter_rows(), SAMPLE_ROWS):
                timed.update(at for at, value in enumerate(values) if type(value) is datetime)
            for line, values in enumerate(self.sheet.iter_rows(), start=1):
                cells = []
                for at, value in enumerate(values):
                    if type(value) is datetime:
                        timed.add(at)
                    elif type(value) is date and at in timed:
                        value = datetime.combine(value, time())
                    cells.append(value if type(value) is str else as_text(value))
                if line in self.percent_cells:
                    self._show_percents(line, values, cells)
                yield line, cells, None

    def _show_percents(self, line: int, values: Sequence[object], cells: list[str]) -> None:
        columns = self.percent_cells[line] >> self._first_column
        for at, value in enumerate(values):
            if columns >> at & 1 and isinstance(value, int | float) and type(value) is not bool:
                cells[at] = as_percent(value)


def open_worksheet(
    path: Path, known: Set[str], *, percents: bool = False
) -> tuple[Worksheet, str | None]:
    """The sheet that holds the table, and a note if others hold something too."""
    # Given a path, calamine would go by the file's extension.
    with _calamine_errors(), path.open("rb") as file:
        check_workbook(path)
        with CalamineWorkbook.from_filelike(file) as workbook:
            filled: list[str] = []
            best = max(_filled_sheets(workbook, filled), key=lambda s: _fit(s, known), default=None)
    if best is None:
        raise TableError(_("The workbook is empty."))
    if percents:
        with _calamine_errors():
            best.percent_cells = find_percent_cells(path, best.sheet.name)
    return best, unread_sheets_note(best.sheet.name, filled)


def _filled_sheets(workbook: CalamineWorkbook, names: list[str]) -> Iterator[Worksheet]:
    """Load the visible sheets one at a time, adding the name of each to `names`."""
    for name in visible_sheets(workbook):
        worksheet = Worksheet(workbook.get_sheet_by_name(name))
        if worksheet.last_line:
            names.append(name)
            yield worksheet


def _fit(worksheet: Worksheet, known: Set[str]) -> tuple[bool, int, int]:
    return table_fit(sample_of(worksheet.records()), worksheet.last_line, known)


@contextmanager
def _calamine_errors() -> Iterator[None]:
    try:
        yield
    except PasswordError as error:
        raise locked_workbook() from error
    except (TableError, GeneratorExit, KeyboardInterrupt, SystemExit):
        raise
    except BaseException as error:  # a panic in Rust is no Exception, and cannot be imported
        raise damaged_workbook() from error

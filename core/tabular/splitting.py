"""Split lines into cells. A quote left open costs its own line, never the lines after it."""

import csv
from collections.abc import Iterable, Iterator

from django.utils.translation import gettext as _

from core.tabular.limits import MAX_CELL_CHARACTERS, MAX_LINE_CHARACTERS, MAX_ROW_LINES
from core.tabular.records import Record

_REGULAR_LINES = 20


def split_records(lines: Iterable[str], delimiter: str, header_width: int = 0) -> Iterator[Record]:
    return _Splitter(lines, delimiter, header_width).records()


class _Splitter:
    def __init__(self, lines: Iterable[str], delimiter: str, header_width: int) -> None:
        self.header_width = header_width  # 0 if it is not known
        self.unread = iter(lines)
        self.put_back: list[str] = []  # lines read while looking for a closing quote, last first
        self.delimiter = delimiter
        self.width = 0  # of the latest line that split without trouble
        self.width_since = 1  # the line since which it has not changed

    def records(self) -> Iterator[Record]:
        delimiter, put_back, unread = self.delimiter, self.put_back, self.unread
        strict = csv.reader((), delimiter=delimiter, skipinitialspace=True, strict=True).dialect
        number = 1
        while line := put_back.pop() if put_back else next(unread, ""):
            try:
                if '"' in line:
                    cells = next(csv.reader((line,), strict))
                else:
                    cells = line.rstrip("\r\n").split(delimiter)
            except csv.Error:
                cells, problem, line_count = self._split_irregular(line)
                yield number, cells, problem
                number += line_count
            else:
                problem = None
                if len(cells) != self.width:
                    problem = self._note_width(number, line, len(cells))
                yield number, cells, problem
                number += 1

    def _note_width(self, number: int, line: str, width: int) -> str | None:
        """Some programs leave out empty cells at the end, so a short row is rarely a problem."""
        was_regular = number - self.width_since > _REGULAR_LINES
        if was_regular and width < self.width and not line.endswith(("\n", "\r")):
            return _("The file ends in the middle of this row.")
        if width > 1:
            self.width, self.width_since = width, number
        return None

    def _split_irregular(self, line: str) -> tuple[list[str], str | None, int]:
        """Split a line that has a cell running on to further lines, or a misplaced quote."""
        lines = [line]
        try:
            cells = next(self._reader(self._read_ahead(lines)))
        except (csv.Error, EOFError):
            cells = []

        if cells and len(lines) == 1:
            # Text after a closing quote is harmless, unless it has made two cells one.
            shifted = len(cells) < self.width
            return cells, _("A quotation mark is out of place.") if shifted else None, 1
        if cells and self._closes_properly(lines):
            return cells, self._swallowed_rows(lines), len(lines)

        self.put_back.extend(reversed(lines[1:]))
        if len(lines) == 1 and len(line) > MAX_CELL_CHARACTERS:
            problem = _("A cell is longer than the limit of %d characters.") % MAX_CELL_CHARACTERS
        else:
            problem = _("A quotation mark is opened and never closed.")
        return line.rstrip("\r\n").split(self.delimiter), problem, 1

    def _reader(self, lines: Iterable[str], *, strict: bool = False) -> Iterator[list[str]]:
        return csv.reader(lines, delimiter=self.delimiter, skipinitialspace=True, strict=strict)

    def _read_ahead(self, taken: list[str]) -> Iterator[str]:
        """The line in `taken`, then further ones, each added to it, until the quote closes."""
        yield taken[0]
        size = 0
        while len(taken) < MAX_ROW_LINES and size < MAX_LINE_CHARACTERS:
            line = self.put_back.pop() if self.put_back else next(self.unread, "")
            if not line:
                break
            taken.append(line)
            size += len(line)
            yield line
        raise EOFError

    def _closes_properly(self, lines: list[str]) -> bool:
        """False if what ends the cell is really the opening quote of a later row's cell."""
        try:
            # Spaces go first, as padding after a closing quote is no fault.
            next(self._reader((line.replace(" ", "") for line in lines), strict=True))
        except csv.Error:
            return False
        return True

    def _swallowed_rows(self, lines: list[str]) -> str | None:
        """Two stray quotes are valid CSV, so they show only by the rows caught between them."""
        first, *rest = lines
        width = self.header_width or self.width

        def is_row(line: str) -> bool:
            fills_columns = line.count(self.delimiter) + 1 >= width > 1
            return fills_columns and line[0].isdigit() == first.lstrip('"')[:1].isdigit()

        if is_row(first.lstrip('"')) and sum(map(is_row, rest)) * 2 > len(rest):
            problem = _("A quotation mark opened here takes in the next %d line(s) of data.")
            return problem % len(rest)
        return None

"""CSV and its relatives."""

import re
from collections import Counter
from collections.abc import Iterator, Set
from functools import cached_property
from itertools import islice
from pathlib import Path

from django.utils.translation import gettext as _

from core.tabular.cells import clean_csv_cell
from core.tabular.decoding import open_text
from core.tabular.errors import TableError
from core.tabular.headers import count_known
from core.tabular.limits import MAX_LINE_CHARACTERS, MEGABYTE, SAMPLE_ROWS
from core.tabular.records import Record, sample_of
from core.tabular.splitting import split_records

DELIMITERS = ",;\t|"
_SEP_LINE = re.compile(r'"?sep=([^"\w\r\n])"?[,;\t]*\s*', re.IGNORECASE)  # Excel's way to name it


class DelimitedText:
    clean = staticmethod(clean_csv_cell)

    def __init__(self, path: Path, encoding: str, known: Set[str]) -> None:
        self.path = path
        self.encoding = encoding
        head = list(islice(filter(str.strip, self._lines()), SAMPLE_ROWS))
        declared = _SEP_LINE.fullmatch(head[0]) if head else None
        self.has_sep_line = declared is not None
        self.delimiter = (
            declared[1] if declared else max(DELIMITERS, key=lambda mark: _fit(head, mark, known))
        )
        sample = sample_of(split_records(head, self.delimiter))
        header = max(sample, key=lambda row: count_known(row, known), default=None)
        self.header_width = len(header.cells) if header and count_known(header, known) > 1 else 0

    def records(self) -> Iterator[Record]:
        records = split_records(self._lines(), self.delimiter, self.header_width)
        return islice(records, self.has_sep_line, None)

    @cached_property
    def last_line(self) -> int:
        """Exact for a small file, and judged from the first megabytes of a large one."""
        with self.path.open("rb") as file:
            head = file.read(4 * MEGABYTE)
        ends = max(head.count(b"\n"), head.count(b"\r"))
        unended = not head.rstrip(b"\0").endswith((b"\n", b"\r"))
        return round(ends * self.path.stat().st_size / len(head)) + unended

    def _lines(self) -> Iterator[str]:
        with open_text(self.path, self.encoding) as file:
            while line := file.readline(MAX_LINE_CHARACTERS + 1):
                if len(line) > MAX_LINE_CHARACTERS:
                    message = _("A line is longer than the limit of %d characters.")
                    raise TableError(message % MAX_LINE_CHARACTERS)
                yield line


def _fit(lines: list[str], delimiter: str, known: Set[str]) -> tuple[int, int, int, int]:
    """The right delimiter shows known headers, and splits the most lines, and splits them alike."""
    sample = sample_of(split_records(lines, delimiter))
    split = [row for row in sample if len(row.cells) > 1]
    if not split:
        return 0, 0, 0, 0
    matches = max(count_known(row, known) for row in split)
    width, alike = Counter(len(row.cells) for row in split).most_common(1)[0]
    return matches if matches > 1 else 0, len(split) + alike, alike, width

"""What workbooks of every format share: a value's text, and which sheet holds the table."""

from collections.abc import Iterable, Sequence, Set
from datetime import date, time, timedelta

from django.utils.translation import gettext as _

from core.tabular.headers import count_known, find_header
from core.tabular.records import Row


def table_fit(sample: Sequence[Row], last_line: int, known: Set[str]) -> tuple[bool, int, int]:
    """The highest is the sheet with rows under a header, then known names, then the most cells."""
    header = find_header(sample, known)
    if header is None:
        return False, 0, 0
    rows = last_line - header.line
    return rows > 0, count_known(header, known), rows * sum(map(bool, header.cells))


def unread_sheets_note(read: str, filled: Iterable[str]) -> str | None:
    others = [name for name in filled if name != read]
    note = _("The sheet “%(read)s” was read. Sheets left unread: %(others)s.")
    return note % {"read": read, "others": ", ".join(others)} if others else None


def as_text(value: object) -> str:
    match value:
        case bool():
            return str(value).lower()
        case float() if value.is_integer():
            return str(int(value))
        case float():
            return f"{value:.15g}"  # the digits that a spreadsheet shows
        case date() | time():
            return value.isoformat()
        case timedelta():
            minutes, seconds = divmod(round(abs(value.total_seconds())), 60)
            sign = "-" if value < timedelta() else ""
            return f"{sign}{minutes // 60:02}:{minutes % 60:02}:{seconds:02}"
    return str(value)

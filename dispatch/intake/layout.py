"""Settle what holds for a whole file: its columns, and the order of day and month."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import chain, islice
from pathlib import Path

from django.utils.translation import gettext as _

from core.errors import Refused
from core.tabular.errors import AmbiguousDateOrder, DateOrder, TableError
from core.tabular.headers import header_key
from core.tabular.limits import SAMPLE_ROWS
from core.tabular.moments import settle_date_order
from core.tabular.reader import Table, open_table
from dispatch.intake.fields import EVENTS, FIELDS, MOMENTS, REJECTED_HEADERS
from dispatch.intake.guessing import guess_columns, known_headers
from dispatch.intake.midnights import order_shown_by_midnights
from dispatch.intake.options import Options


class MissingColumn(Refused):
    """The user has to say which column holds `field`."""


@dataclass(frozen=True)
class Layout:
    table: Table
    columns: dict[str, str]  # field to header
    only: dict[str, list[str]]  # header to the values that are kept
    only_coded: bool
    date_order: DateOrder | None
    fills_only: bool

    @property
    def is_rejected_rows(self) -> bool:
        return str(REJECTED_HEADERS[0]) in self.table.headers

    @property
    def unread_columns(self) -> list[str]:
        read = {*self.columns.values(), *self.only, *map(str, REJECTED_HEADERS)}
        return [header for header in self.table.headers if header not in read]


def open_export(path: Path, options: Options, also_expected: Sequence[str] = ()) -> Table:
    expected = [*known_headers(), *also_expected, *options.columns.values()]
    return open_table(path, encoding=options.encoding, expected=expected)


def settle_layout(table: Table, options: Options, *, stop_early: bool = False) -> Layout:
    """`stop_early` is that of `settle_date_order`."""
    columns = settle_columns(table, options.columns)
    if "call_number" not in columns:
        raise _missing(table, _("No column was recognized as the call number."), "call_number")
    if "received" not in columns and "date" not in columns:
        raise _missing(table, _("No column was recognized as the time received."), "received")
    if options.only_coded and "determinant" not in columns:
        raise _missing(table, _("No column was recognized as the determinant."), "determinant")
    only: dict[str, list[str]] = {}
    for name, values in options.only.items():
        only.setdefault(_find_header(table, name, columns), []).extend(values)
    order = _date_order(table, columns, options, stop_early)
    return Layout(table, columns, only, options.only_coded, order, options.fills_only)


def settle_columns(table: Table, asked: Mapping[str, str]) -> dict[str, str]:
    for field in asked.keys() - FIELDS:
        raise Refused(
            _("There is no field “%(field)s”. The fields are: %(fields)s.")
            % {"field": field, "fields": ", ".join(FIELDS)}
        )
    chosen = {field: name and _find_header(table, name, {}) for field, name in asked.items()}
    columns = guess_columns(table.headers, chosen)
    sample = [row.cells for row in islice(table.rows(), SAMPLE_ROWS)]
    for field in (columns.keys() & EVENTS) - chosen.keys():
        place = table.headers.index(columns[field])
        if columns[field] != field and _are_not_times([cells[place] for cells in sample]):
            del columns[field]
    return {field: columns[field] for field in FIELDS if field in columns}


def _are_not_times(cells: list[str]) -> bool:
    """A column named "Closed" may hold Y and N, and "Dispatch Time" a count of seconds."""
    filled = list(filter(None, cells))
    return len(filled) > 1 and all(len(cell) < 4 or cell.isalpha() for cell in filled)


def _find_header(table: Table, name: str, columns: Mapping[str, str]) -> str:
    alike = (header for header in table.headers if header_key(header) == header_key(name))
    found = name if name in table.headers else next(alike, columns.get(name))
    if found is None:
        raise Refused(
            _("The file has no column “%(name)s”. Its columns are: %(headers)s.")
            % {"name": name, "headers": ", ".join(table.headers)}
        )
    return found


def _missing(table: Table, cause: str, field: str) -> MissingColumn:
    listed = _("The file's columns are: %s.") % ", ".join(table.headers)
    return MissingColumn(f"{cause} {listed}", field=field)


def _date_order(
    table: Table, columns: Mapping[str, str], options: Options, stop_early: bool
) -> DateOrder | None:
    named, usual = options.date_order, options.usual_date_order
    try:
        proven = _proven_order(table, columns, stop_early)
    except AmbiguousDateOrder as doubt:
        # Habit decides, unless it would scatter a run of days over many months.
        if order := named or (usual if doubt.likely in (None, usual) else None):
            return order
        raise
    except TableError:
        if named is None:
            raise
        return named
    # Going on would reject the days after the 12th and misread all the others.
    if named and proven and named != proven:
        raise Refused(
            _("The date order %(named)s was named, but the file's dates are in %(proven)s order.")
            % {"named": named, "proven": proven},
            field="date_order",
        )
    return named or proven or usual


def _proven_order(table: Table, columns: Mapping[str, str], stop_early: bool) -> DateOrder | None:
    try:
        values = chain.from_iterable(_cells(table, columns, MOMENTS))
        return settle_date_order(values, stop_early=stop_early)
    except AmbiguousDateOrder:
        if order := order_shown_by_midnights(_cells(table, columns, EVENTS)):
            return order
        raise


def _cells(table: Table, columns: Mapping[str, str], fields: Sequence[str]) -> Iterator[list[str]]:
    places = [table.headers.index(columns[field]) for field in fields if field in columns]
    return ([row.cells[at] for at in places] for row in table.rows() if not row.problem)

"""Settle what holds for a whole file: its columns, its zone, and the order of day and month."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from datetime import UTC, tzinfo
from itertools import chain
from pathlib import Path
from zoneinfo import ZoneInfo

from django.utils.translation import gettext as _

from core.columns.assignment import Guess, find_header, named_columns
from core.columns.column import Column, sample_columns
from core.columns.time_columns import Reader, TimeColumn
from core.columns.zones import zone_in_column
from core.errors import Refused
from core.people.models import Center
from core.people.services.centers import zone_names
from core.tabular.errors import AmbiguousDateOrder, DateOrder, TableError
from core.tabular.moments import settle_date_order
from core.tabular.reader import Table, open_table
from dispatch.intake.columns.export import Export
from dispatch.intake.columns.time_layout import TimeLayout, Times
from dispatch.intake.fields import (
    DAY_PARTS,
    EVENTS,
    FIELDS,
    MAPPABLE,
    MOMENTS,
    REJECTED_HEADERS,
    label_of,
)
from dispatch.intake.guessing import guess_export, known_headers, names_another_event
from dispatch.intake.midnights import order_shown_by_midnights
from dispatch.intake.options import Options


class MissingColumn(Refused):
    """The user has to say which column holds `field`. It may be one of `candidates`."""

    candidates: Sequence[str] = ()


@dataclass(frozen=True)
class Layout:
    table: Table
    columns: dict[str, str]  # field to header
    only: dict[str, list[str]]  # header to the values that are kept
    only_coded: bool
    date_order: DateOrder | None
    fills_only: bool
    times: Times = field(default_factory=dict)
    zone: tzinfo | None = None  # of the time of the call, if not the center's
    keep: list[str] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    doubts: dict[str, list[str]] = field(default_factory=dict)  # unread fields, with candidates
    unread_received: str = ""  # a column that is named as the time received, and is not read

    @property
    def is_rejected_rows(self) -> bool:
        return str(REJECTED_HEADERS[0]) in self.table.headers

    @property
    def derives_numbers(self) -> bool:
        return "call_number" not in self.columns

    @property
    def unread_columns(self) -> list[str]:
        halves = (each.half_place for each in self.times.values() if isinstance(each, TimeColumn))
        read = {*self.columns.values(), *self.only, *self.keep, *map(str, REJECTED_HEADERS)}
        read.update(self.table.headers[place] for place in halves if place is not None)
        return [header for header in self.table.headers if header not in read]


def open_export(path: Path, options: Options, also_expected: Sequence[str] = ()) -> Table:
    expected = [*known_headers(), *also_expected, *options.columns.values()]
    return open_table(path, encoding=options.encoding, expected=expected)


def guess_layout(table: Table, options: Options, center: Center | None) -> tuple[Export, Guess]:
    columns = sample_columns(table, leave_out=map(str, REJECTED_HEADERS))
    export = Export(columns, _file_zone(options, center, columns))
    chosen = named_columns(table.headers, options.columns, MAPPABLE)
    if options.derives_numbers and not chosen.get("call_number"):
        chosen["call_number"] = ""
    if set(FIELDS) <= set(table.headers):  # Sextant's own export
        chosen = {name: name for name in FIELDS} | chosen
    people = _people(center) if center and "dispatcher" not in chosen else []
    return export, guess_export(export, chosen, people=people, passed_over=options.passed_over)


def settle_layout(
    table: Table, options: Options, *, stop_early: bool = False, center: Center | None = None
) -> Layout:
    """A doubtful guess is left unread. `stop_early` is that of `settle_date_order`."""
    export, guess = guess_layout(table, options, center)
    return layout_from(table, options, export, guess, guess.columns(), stop_early=stop_early)


def layout_from(
    table: Table,
    options: Options,
    export: Export,
    guess: Guess,
    columns: Mapping[str, str],
    *,
    stop_early: bool = False,
) -> Layout:
    """`columns` is as much of the guess as is taken."""
    _check_required(table, options, guess, columns)
    only: dict[str, list[str]] = {}
    for name, values in options.only.items():
        header = columns[name] if name in columns and name not in table.headers else name
        only.setdefault(find_header(table.headers, header), []).extend(values)
    settled = TimeLayout(table, export, columns, options.with_seconds)
    times = settled.times()
    durations = dict.fromkeys(
        (columns[name] for name in settled.durations), _("It holds durations.")
    )
    columns = {name: header for name, header in columns.items() if name not in settled.durations}
    doubts = {name: headers for name, headers in guess.doubts().items() if name not in columns}
    first = times.get("received")
    if not options.timezone:
        settled.notes += (
            _("The times were read as %(zone)s, as “%(column)s” says.")
            % {"zone": export.zone, "column": each.header}
            for each in export.columns
            if zone_in_column(each, export.zone)
        )
    return Layout(
        table,
        columns,
        only,
        options.only_coded,
        _date_order(table, times, options, stop_early),
        options.fills_only,
        times,
        first.zone if isinstance(first, TimeColumn) else export.zone,
        list(dict.fromkeys(find_header(table.headers, name) for name in options.keep)),
        [*guess.cautions, *_notes(columns, guess.ruled_out | durations, doubts), *settled.notes],
        doubts,
        ""
        if first
        else next((each for each in guess.ruled_out if not names_another_event(each)), ""),
    )


def settle_columns(table: Table, asked: Mapping[str, str]) -> dict[str, str]:
    return guess_layout(table, Options(columns=dict(asked)), None)[1].columns()


def _file_zone(options: Options, center: Center | None, columns: Sequence[Column]) -> tzinfo:
    if not options.timezone:
        home = center.zone if center else UTC
        return next(filter(None, (zone_in_column(each, home) for each in columns)), home)
    for name in zone_names():
        if name.casefold() == options.timezone.casefold():
            return ZoneInfo(name)
    problem = _("“%s” is not a time zone. Write it like UTC or America/Chicago.")
    raise Refused(problem % options.timezone, field="timezone")


def _people(center: Center) -> list[str]:
    names = center.members.values_list("user__name", "user__username")
    return [
        *chain.from_iterable(names),
        *center.cad_ids.exclude(member=None).values_list("value", flat=True),
    ]


def _check_required(
    table: Table, options: Options, guess: Guess, columns: Mapping[str, str]
) -> None:
    def missing(name: str, cause: str) -> MissingColumn:
        sentences, candidates = [cause], guess.doubts().get(name, [])
        if candidates:
            sentences += [_("It may be: %s.") % ", ".join(candidates), guess.choices[name].why]
        sentences += _left_unread(guess.ruled_out)
        sentences.append(_("The file's columns are: %s.") % ", ".join(table.headers))
        error = MissingColumn(" ".join(sentences), field=name)
        error.candidates = candidates
        return error

    if "call_number" not in columns and not options.derives_numbers:
        raise missing("call_number", _("No column was recognized as the call number."))
    parts = columns.keys() & DAY_PARTS.keys()
    if parts and parts != DAY_PARTS.keys():
        lacking = next(part for part in DAY_PARTS if part not in parts)
        raise missing(lacking, _("A date in parts needs a column each for day, month and year."))
    if not (parts or "received" in columns or "date" in columns):
        name = (
            "date" if "date" in guess.doubts() and "received" not in guess.doubts() else "received"
        )
        raise missing(name, _("No column was recognized as the time received."))
    if not (parts or "date" in columns) and "date" in guess.doubts():
        raise missing("date", _("No column was recognized as the date of the call."))
    if options.only_coded and "determinant" not in columns:
        raise missing("determinant", _("No column was recognized as the determinant."))


def _notes(
    columns: Mapping[str, str], ruled_out: Mapping[str, str], doubts: Mapping[str, list[str]]
) -> Iterator[str]:
    if "call_number" not in columns:
        yield _(
            "The file has no call number, so Sextant made one from each call's time and address. "
            "The same call gets the same number in a later file."
        )
    if "received" in columns and names_another_event(columns["received"]):
        note = _("No column is named as the time received, so “%s” stands in for it.")
        yield note % columns["received"]
    for name, headers in doubts.items():
        note = _("%(field)s was left unread, as its column is not certain. It may be: %(headers)s.")
        yield note % {"field": label_of(name), "headers": ", ".join(headers)}
    yield from _left_unread({h: why for h, why in ruled_out.items() if h not in columns.values()})


def _left_unread(ruled_out: Mapping[str, str]) -> Iterator[str]:
    for header, why in ruled_out.items():
        yield _("“%(column)s” was left unread. %(why)s") % {"column": header, "why": why}


def _date_order(table: Table, times: Times, options: Options, stop_early: bool) -> DateOrder | None:
    named, usual = options.date_order, options.usual_date_order
    try:
        proven = _proven_order(table, times, stop_early)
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


def _proven_order(table: Table, times: Times, stop_early: bool) -> DateOrder | None:
    try:
        values = chain.from_iterable(_cells(table, times, MOMENTS))
        return settle_date_order(values, stop_early=stop_early)
    except AmbiguousDateOrder:
        if order := order_shown_by_midnights(_cells(table, times, EVENTS)):
            return order
        raise


def _cells(table: Table, times: Times, fields: Sequence[str]) -> Iterator[list[str]]:
    """Each row's dates as they are written, with any time that belongs to them."""
    readers = [
        _as_written(each) for name in fields if isinstance(each := times.get(name), TimeColumn)
    ]
    for row in table.rows():
        if not row.problem:
            with suppress(ValueError):
                yield [read(row.cells) for read in readers]


def _as_written(column: TimeColumn) -> Reader:
    read = replace(column, day=None, half_after=None).reader(None)
    if not isinstance(column.day, TimeColumn):
        return read
    read_day = column.day.reader(None)

    def read_both(cells: Sequence[str]) -> str:
        clock = read(cells)
        is_bare = clock and ":" in clock[:3]
        return f"{read_day(cells).partition(' ')[0]} {clock}" if is_bare else clock

    return read_both

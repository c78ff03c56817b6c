"""Settle how a file is read: its encoding, profile, columns and date order."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path
from typing import TYPE_CHECKING, cast

from django.utils.translation import gettext as _

from core.columns.assignment import Guess
from core.imports.choosing import choose_columns, own_columns
from core.imports.dates import spell_out_dates
from core.imports.importer import Importer, Options
from core.imports.models import TableProfile
from core.imports.profiles import best_fit, code_page_of, profiles_of
from core.imports.sheet import Entry, Sheet
from core.tabular.errors import AmbiguousDateOrder, DateOrder, TableError, UnknownEncoding
from core.tabular.moments import settle_date_order
from core.tabular.reader import Table, open_table
from core.tabular.results import ImportResult

if TYPE_CHECKING:
    from core.people.models import Center


class MissingColumn(TableError):
    """`field` is the first one that has no column."""


class UnsettledDates(TableError):
    """The dates contradict each other, and only naming their order gets past that."""


@dataclass
class Reading:
    importer: Importer
    table: Table | None = None  # None until the encoding is known
    profile: TableProfile | None = None
    guess: Guess = field(default_factory=Guess)
    columns: dict[str, str] = field(default_factory=dict)
    entries: list[Entry] = field(default_factory=list)
    date_order: DateOrder | None = None
    has_usual_date_order: bool = False  # the profile's, as the file proves none
    question: TableError | None = None  # what someone has to answer before it can be imported
    name: str = ""  # of the file

    @property
    def headers(self) -> list[str]:
        return self.table.headers if self.table else []

    @property
    def unread_columns(self) -> list[str]:
        return [header for header in self.headers if header not in self.columns.values()]

    @property
    def ruled_out(self) -> list[str]:
        """A sentence or two for each column that has a field's name, but not its values."""
        return [
            _("“%(header)s” was not read. %(why)s") % {"header": header, "why": why}
            for header, why in self.guess.ruled_out.items()
        ]

    @property
    def has_own_headers(self) -> bool:
        return self.columns == own_columns(self.importer, self.headers)

    @property
    def needs_no_check(self) -> bool:
        is_usual = self.profile or all(group[0] in self.columns for group in self.importer.required)
        is_known = all(each.is_given for each in self.guess.choices.values())
        return bool(is_usual) and is_known and not self.question

    def sheet(self) -> Sheet:
        if self.question:
            raise self.question
        assert self.table
        places = {name: self.headers.index(header) for name, header in self.columns.items()}
        result = ImportResult.of(self.table, places, len(self.entries))
        result.profile = self.profile.name if self.profile else None
        doubts = self.guess.doubts().items()
        result.doubts = {name: headers for name, headers in doubts if name not in self.columns}
        result.notes += self.ruled_out
        return Sheet(self.entries, self.date_order, result, name=self.name)


def read(
    importer: Importer, center: Center, path: Path, options: Options, *, with_doubtful: bool = False
) -> Reading:
    """It raises only if no answer would help. A check page shows doubtful columns as read."""
    reading = Reading(importer, name=path.name)
    try:
        table, reading.profile = _open(importer, center, path, options)
        reading.table = table
        reading.guess = choose_columns(
            importer, center, table, options.columns, reading.profile, keeps_doubts=with_doubtful
        )
        chosen = reading.guess.columns(with_doubtful=with_doubtful)
        reading.columns = {name: chosen[name] for name in importer.labels if name in chosen}
        if missing := importer.missing_from(reading.columns):
            raise _missing_column(reading, missing)
        reading.entries = _entries(reading, table, center)
        reading.date_order = options.date_order or _date_order(reading)
    except (UnknownEncoding, MissingColumn, AmbiguousDateOrder, UnsettledDates) as question:
        reading.question = question
    return reading


def _open(
    importer: Importer, center: Center, path: Path, options: Options
) -> tuple[Table, TableProfile | None]:
    profiles = list(profiles_of(importer, center)) if options.use_profile else []
    expected = [
        *(each for others in importer.spellings.values() for each in others),
        *(each for meaning in importer.meanings(center, []) for each in meaning.spellings()),
        *(header for profile in profiles for header in profile.headers),
        *options.columns.values(),
    ]

    def opened(encoding: str | None) -> tuple[Table, TableProfile | None]:
        table = open_table(path, encoding=encoding, expected=expected, percents=True)
        return table, best_fit(profiles, table.headers)

    def in_a_saved_code_page() -> tuple[Table, TableProfile] | None:
        for encoding in dict.fromkeys(each.encoding for each in profiles if each.encoding):
            with suppress(TableError):
                table, profile = opened(encoding)
                if profile and profile.encoding == encoding:
                    return table, profile
        return None

    try:
        table, profile = opened(options.encoding)
    except UnknownEncoding:
        if options.encoding or not (saved := in_a_saved_code_page()):
            raise
        return saved
    is_guessed = code_page_of(table) and not options.encoding
    return (in_a_saved_code_page() if is_guessed else None) or (table, profile)


def _missing_column(reading: Reading, missing: Sequence[Sequence[str]]) -> MissingColumn:
    doubts, sentences = reading.guess.doubts(), []
    fields = [next((name for name in group if name in doubts), group[0]) for group in missing]
    for name, group in zip(fields, missing, strict=True):
        if name in doubts:
            sentence = _("Sextant is not sure which column is “%(name)s”. It may be: %(headers)s.")
            sentences.append(sentence % {"name": name, "headers": ", ".join(doubts[name])})
        else:
            names = _(" or ").join(f"“{each}”" for each in group)
            sentences.append(_("The file needs a %s column.") % names)
    sentences += reading.ruled_out
    sentences.append(_("The file's columns are: %s.") % ", ".join(reading.headers))
    return MissingColumn(" ".join(sentences), field=fields[0])


def _entries(reading: Reading, table: Table, center: Center) -> list[Entry]:
    places = {name: table.headers.index(header) for name, header in reading.columns.items()}
    entries = [
        Entry(row.line, {name: row.cells[at] for name, at in places.items()}, row.problem)
        for row in table.rows()
    ]
    for name in places.keys() & reading.importer.dates:
        spelled = spell_out_dates([entry.cells[name] for entry in entries], center.zone)
        for entry, text in zip(entries, spelled, strict=True):
            entry.cells[name] = text
    return entries


def _date_order(reading: Reading) -> DateOrder | None:
    dates = (entry.cells.get(name) for entry in reading.entries for name in reading.importer.dates)
    try:
        return settle_date_order(filter(None, dates))
    except AmbiguousDateOrder:
        if not (reading.profile and reading.profile.date_order):
            raise
        reading.has_usual_date_order = True
        return cast(DateOrder, reading.profile.date_order)
    except TableError as error:
        raise UnsettledDates(str(error)) from error

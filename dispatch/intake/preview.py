"""What the check page shows: a file as it would be read, or what must be answered first."""

from collections import Counter
from dataclasses import dataclass, field, replace
from datetime import date, datetime
from itertools import islice
from pathlib import Path

from core.columns.assignment import Guess
from core.columns.timing import Holds
from core.errors import Refused
from core.people.models import CadId, Center
from core.tabular.errors import AmbiguousDateOrder, DateOrder, UnknownEncoding
from dispatch.calls.determinants import nhtsa_complaint
from dispatch.calls.services import call_type_answers
from dispatch.intake.columns.export import Export
from dispatch.intake.fields import EVENTS, FIELDS, LABELS
from dispatch.intake.layout import Layout, guess_layout, layout_from, open_export
from dispatch.intake.options import Options
from dispatch.intake.reading import RowReader, tidy_text
from dispatch.intake.records import CallRow, Problem

ROWS_SHOWN = 8
# More than this is free text rather than a list of types, and would not fit in a form.
MOST_CALL_TYPES = 400
MOST_UNKNOWN_IDS = 100

Value = str | date | datetime | None


@dataclass
class Preview:
    headers: list[str] = field(default_factory=list)
    columns: dict[str, str] = field(default_factory=dict)
    notes: list[str] = field(default_factory=list)
    encoding: str | None = None  # as read; a workbook has none
    date_order: DateOrder | None = None
    # What keeps the file from being read. The last two are questions.
    obstacle: Refused | None = None
    unknown_encoding: UnknownEncoding | None = None
    ambiguous_dates: AmbiguousDateOrder | None = None

    rows: list[list[Value]] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)
    unread_columns: list[str] = field(default_factory=list)
    call_types: dict[str, int] = field(default_factory=dict)  # with how many rows have each
    unknown_ids: dict[str, int] = field(default_factory=dict)  # likewise
    has_new_call_types: bool = False
    guess: Guess = field(default_factory=Guess)
    lacks_number: bool = False  # the manager may agree to numbers made from the rows
    examples: dict[str, str] = field(default_factory=dict)  # a value for each header
    times_of_day: list[str] = field(default_factory=list)  # events whose column has no day

    @property
    def is_readable(self) -> bool:
        return not (self.obstacle or self.unknown_encoding or self.ambiguous_dates)

    @property
    def raises_no_question(self) -> bool:
        is_doubtful = any(choice.is_doubtful for choice in self.guess.choices.values())
        is_familiar = not (self.has_new_call_types or self.unknown_ids or is_doubtful)
        return self.is_readable and bool(self.rows) and is_familiar

    @property
    def labels(self) -> list[str]:
        return [str(LABELS[name]) for name in self.shown_fields]

    @property
    def shown_fields(self) -> list[str]:
        always = {"call_number", "date" if "day" in self.columns else ""}
        return [name for name in FIELDS if name in self.columns or name in always]


def preview_of(center: Center, path: Path, options: Options) -> Preview:
    preview = Preview()
    try:
        table = open_export(path, options)
        preview = Preview(table.headers, notes=table.notes, encoding=table.encoding)
        export, guess = guess_layout(table, options, center)
        _note_guess(preview, export, guess)
        layout = layout_from(table, options, export, guess, preview.columns)
        preview.notes = [
            *table.notes,
            *(each for each in layout.notes if each not in guess.cautions),
        ]
        _read_first_rows(preview, layout, center)
        _count_values(preview, layout, center)
        return replace(preview, unread_columns=layout.unread_columns, date_order=layout.date_order)
    except UnknownEncoding as question:
        return replace(preview, unknown_encoding=question)
    except AmbiguousDateOrder as question:
        return replace(preview, ambiguous_dates=question)
    except Refused as obstacle:
        return replace(preview, obstacle=obstacle)


def _note_guess(preview: Preview, export: Export, guess: Guess) -> None:
    preview.guess, preview.columns = guess, guess.columns(with_doubtful=True)
    # A doubtful column is shown as read, but the call number is too costly to take on trust.
    if "call_number" in guess.doubts():
        del preview.columns["call_number"]
    preview.lacks_number = "call_number" not in preview.columns
    preview.examples = {column.header: column.example for column in export.columns}
    preview.times_of_day = [
        name
        for name, choice in guess.choices.items()
        if name in EVENTS and export.timing(choice.column).holds is Holds.CLOCKS
    ]


def _read_first_rows(preview: Preview, layout: Layout, center: Center) -> None:
    def warn(line: int, name: str, reason: str) -> None:
        preview.problems.append(Problem(line, layout.columns.get(name, ""), reason))

    for row in islice(RowReader(layout, center, warn).rows(), ROWS_SHOWN):
        if isinstance(row, CallRow):
            values = _values(row)
            preview.rows.append([values.get(name) for name in preview.shown_fields])
        else:
            preview.problems.append(row.problem)


def _values(row: CallRow) -> dict[str, Value]:
    values: dict[str, Value] = {"call_number": row.call_number, "date": row.date}
    values |= {"received": row.date, **row.texts, **row.times}
    if name := nhtsa_complaint(row.texts.get("determinant", "")):
        values["determinant"] = f"{values['determinant']} ({name})"
    for run in row.runs:
        values |= {"unit": run.unit, "hospital": run.hospital, **run.times}
    return values


def _count_values(preview: Preview, layout: Layout, center: Center) -> None:
    fields = [name for name in ("complaint", "dispatcher") if name in layout.columns]
    places = [layout.table.headers.index(layout.columns[name]) for name in fields]
    reader = RowReader(layout, center, lambda *warning: None)
    rows = filter(reader.keeps, layout.table.rows()) if fields else ()
    counts: dict[str, Counter[str]] = {"complaint": Counter(), "dispatcher": Counter()}
    for cells, count in Counter(tuple(row.cells[at] for at in places) for row in rows).items():
        for name, cell in zip(fields, cells, strict=True):
            if text := tidy_text(name, cell):
                counts[name][text] += count
    answers = call_type_answers(center)
    call_types = Counter(answers.one_of_each(dict(counts["complaint"].most_common())))
    preview.call_types = dict(call_types.most_common(MOST_CALL_TYPES))

    identified = center.cad_ids.exclude(member=None, is_system_account=False)
    usernames = center.members.values_list("user__username", flat=True)
    known = {*identified.values_list("key", flat=True), *map(CadId.key_of, usernames)}
    spellings: dict[str, str] = {}
    unknown: Counter[str] = Counter()
    for value, count in counts["dispatcher"].items():
        if (key := CadId.key_of(value)) not in known:
            unknown[spellings.setdefault(key, value)] += count
    preview.unknown_ids = dict(sorted(unknown.most_common(MOST_UNKNOWN_IDS)))
    preview.has_new_call_types = not all(map(answers.known_as, preview.call_types))

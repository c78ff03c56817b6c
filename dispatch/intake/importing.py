"""The two halves of an import: read every row into a spool, then write the spool."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import closing, contextmanager
from datetime import date
from pathlib import Path

from django.utils.translation import gettext as _

from core.months import month_of
from core.tabular.batches import batches
from dispatch.calls.models import Call
from dispatch.calls.removal import hide_calls
from dispatch.calls.services import mark_changed, reviewed_among
from dispatch.calls.signals import calls_rewritten, dispatchers_changed, releasing_calls
from dispatch.intake import journal, storing
from dispatch.intake.assembly import assemble, is_same_call
from dispatch.intake.directory import Directory
from dispatch.intake.express import ExpressLane, is_one_plain_call
from dispatch.intake.layout import Layout, open_export, settle_layout
from dispatch.intake.long_write import Steps, in_steps
from dispatch.intake.merging import merge, only_what_is_missing
from dispatch.intake.models import CallImport
from dispatch.intake.options import Options
from dispatch.intake.reading import RowReader
from dispatch.intake.records import CallRecord, CallRow, PlainRow, Skipped
from dispatch.intake.report import Report
from dispatch.intake.spool import Group, Spool
from dispatch.intake.tuning import writing_batches

Progress = Callable[[int, int], None]  # rows read, and about how many there are

ROWS_BETWEEN_PROGRESS = 5_000
CALLS_PER_BATCH = 5_000
_MERGED_PER_BATCH = 1_000
_MERGING = CALLS_PER_BATCH // _MERGED_PER_BATCH
_ROWS_PER_PART = 25_000
_WORTH_A_PAUSE = 0.3  # seconds


class Importer:
    def __init__(self, call_import: CallImport, layout: Layout) -> None:
        self.call_import, self.center, self.layout = call_import, call_import.center, layout
        notes = [*layout.table.notes, *layout.notes]
        self.report = Report(layout.columns, layout.unread_columns, notes)
        self.report.doubtful_columns, self.report.kept_columns = layout.doubts, layout.keep
        self.reader = RowReader(layout, self.center, self.report.warn)
        self.express = ExpressLane(self.reader)
        self.spool = Spool()
        self.days: set[date] = set()  # of every call in the file
        self.changed_days: set[date] = set()
        self.rewritten: set[int] = set()
        self.has_new_dispatchers = False

    def close(self) -> None:
        self.spool.close()

    def read(self, progress: Progress | None) -> None:
        report, spool, table = self.report, self.spool, self.layout.table
        if self.layout.only_coded:
            why = _(
                "Only calls with an MPDS determinant were kept. That also drops medical calls "
                "that have a local code or none, and those are EMD calls too."
            )
            report.warn(table.header_line or 1, "determinant", why)

        if header := self.layout.unread_received:
            why = _("“%s” could not be read as times, so the calls have only their day.")
            report.warn(table.header_line or 1, "received", why % header)

        for row in self.reader.rows(self.express.read):
            if progress and report.rows % ROWS_BETWEEN_PROGRESS == 0:
                progress(report.rows, max(table.estimated_rows, report.rows + 1))
            report.rows += 1
            if not isinstance(row, Skipped):
                spool.add(row)
                continue
            spool.skip(row)
            if row.kind == "rejected":
                report.rejected.append(row.problem)
            else:
                report.filtered += 1
        if progress:
            progress(report.rows, report.rows)

        if report.rows and report.filtered == report.rows:
            report.warn(table.header_line or 1, "", _("The filter left out every row."))

    def write(self, steps: Steps | None = None) -> None:
        """Without `steps`, call this in a transaction that holds the center's lock."""
        if steps is None:
            with in_steps(self.center) as steps:
                return self.write(steps)
        with steps.step():
            directory = Directory(self.center, by=self.call_import.created_by)
            newcomers = storing.Newcomers(self.center)
        rows_left = self.report.rows - self.report.filtered - len(self.report.rejected)
        with writing_batches() as after_batch:
            groups = self.spool.groups(storing.numbers_in_use(self.center, self.spool.days))
            for part in _parts(groups, _ROWS_PER_PART if steps.can_pause else 0):
                for batch in _batches_of_equal_work(part):
                    with steps.step():
                        if steps.others_wrote:
                            directory.refresh()
                            newcomers.look()
                        self._write_batch(newcomers.added_to(batch), directory)
                        if steps.can_pause:
                            newcomers.skip_ours()
                            self._note_additions(directory)
                        after_batch()
                rows_left -= sum([len(rows) for rows, _ids in part])
                if rows_left:
                    steps.pause(after=_WORTH_A_PAUSE)  # while the next part is loaded
        with steps.step():
            self._announce(directory)
        return None

    def replace(self, ids: Iterable[int], steps: Steps) -> None:
        """Hide stored calls that the file has under other numbers. An undo brings them back."""
        for batch in batches(sorted(ids), _MERGED_PER_BATCH):
            with steps.step():
                calls = Call.objects.filter(pk__in=batch)
                self.changed_days.update(calls.values_list("date", flat=True).distinct())
                journal.write_hidden(self.call_import, calls)
                releasing_calls(calls=calls)
                self.report.replaced += hide_calls(calls)

    def _write_batch(self, batch: Iterable[Group], directory: Directory) -> None:
        plain, others = [], []
        for rows, stored_ids in batch:
            if not stored_ids and is_one_plain_call(rows):
                plain.append(rows)
            else:
                others.append((rows, stored_ids))
        self._insert_plain(plain, directory)
        self._merge(others, directory)

    def _note_additions(self, directory: Directory) -> None:
        CallImport.objects.filter(pk=self.call_import.pk).update(added=directory.added())

    def _announce(self, directory: Directory) -> None:
        report = self.report
        report.months = set(map(month_of, self.days | self.changed_days))
        report.warnings.sort(key=lambda warning: warning.line)
        report.unknown_cad_ids = sorted(directory.unknown_cad_ids)
        report.new_call_types = sorted(directory.new_call_types)
        self.call_import.added = directory.added()
        mark_changed(self.center, map(month_of, self.changed_days))
        calls_rewritten(center=self.center, ids=self.rewritten)
        if self.has_new_dispatchers:
            dispatchers_changed(center=self.center)

    def _insert_plain(self, calls: Sequence[Sequence[PlainRow]], directory: Directory) -> None:
        journal.write(self.call_import, self.express.insert(self.center, calls, directory))
        self.report.created += len(calls)
        self.changed_days.update(rows[0][1] for rows in calls)

    def _merge(self, groups: list[Group], directory: Directory) -> None:
        report = self.report
        new, changed, unchanged = [], [], []
        stored = storing.load([pk for _rows, ids in groups for pk in ids])
        directory.reviewed = reviewed_among([call.id for call in stored.values() if call.id])
        tomorrow = self.reader.tomorrow
        misdated = {number: year for (year, number), call in stored.items() if call.date > tomorrow}
        for rows, _ids in groups:
            calls = assemble(list(map(self.express.as_call_row, rows)), report.warn)
            for before, row in _paired(calls, stored, misdated):
                if before and self._yields_to(before, row):
                    row = only_what_is_missing(row, before)
                call = merge(before, row, directory, report)
                self.days.add(call.date)
                if call == before:
                    unchanged.append(call.id)
                    continue
                self.changed_days.update((call.date, (before or call).date))
                if before is None:
                    new.append(call)
                else:
                    changed.append((before, call))
                    self.has_new_dispatchers |= call.dispatcher_id != before.dispatcher_id

        storing.save(self.center, new, changed)
        journal.write(self.call_import, [call.id for call in new], changed, unchanged)
        report.created += len(new)
        self.rewritten.update(call.id for _before, call in changed if call.id)
        report.updated += len(changed)
        report.unchanged += len(unchanged)

    def _yields_to(self, stored: CallRecord, row: CallRow) -> bool:
        # A row that was rejected and fixed is still a row of its first file, where the earliest
        # one speaks for the call.
        received = row.times.get("received")
        is_later = bool(received and stored.received and received > stored.received)
        return self.layout.fills_only or (is_later and self.layout.is_rejected_rows)


@contextmanager
def read_file(
    call_import: CallImport, path: Path, options: Options, progress: Progress | None
) -> Iterator[Importer]:
    """An importer that has read every row, in the date order that the whole file shows."""
    table = open_export(path, options)
    center = call_import.center
    layout = settle_layout(table, options, stop_early=True, center=center)
    with closing(Importer(call_import, layout)) as importer:
        importer.read(progress)
        # Dates that disagree with the first ones show up as cells that cannot be read.
        has_trouble = importer.report.rejected or importer.reader.times.unreadable
        whole = settle_layout(table, options, center=center) if has_trouble else layout
        if whole.date_order == layout.date_order:
            yield importer
            return
    with closing(Importer(call_import, whole)) as importer:
        importer.read(progress)
        yield importer


def _parts(groups: Iterable[Group], rows_each: int) -> Iterator[list[Group]]:
    """Whole batches, as many as it takes to have that many rows."""
    part: list[Group] = []
    count = 0
    for batch in batches(groups, CALLS_PER_BATCH):
        part += batch
        count += sum([len(rows) for rows, _ids in batch])
        if count >= rows_each:
            yield part
            part, count = [], 0
    yield part


def _batches_of_equal_work(groups: list[Group]) -> Iterator[list[Group]]:
    """A call that has to be merged takes several times as long as a plain new one."""
    for batch in batches(groups, CALLS_PER_BATCH):
        work = sum(
            [
                len(rows) + (_MERGING if ids or type(rows[0]) is CallRow else 0)
                for rows, ids in batch
            ]
        )
        yield from batches(batch, max(1, len(batch) * CALLS_PER_BATCH // work))


def _paired(
    rows: list[CallRow], stored: dict[tuple[int, str], CallRecord], misdated: dict[str, int]
) -> Iterator[tuple[CallRecord | None, CallRow]]:
    """Each row with its stored call: that of its own year, or one just across New Year.

    Failing those, it corrects a call dated in the future. `misdated` has their years, by number.
    """
    same_year = [stored.pop((row.date.year, row.call_number), None) for row in rows]
    for call, row in zip(same_year, rows, strict=True):
        for year in (row.date.year - 1, row.date.year + 1):
            key = (year, row.call_number)
            if call is None and key in stored and is_same_call(stored[key].date, row.date):
                call = stored.pop(key)
        yield call or stored.pop((misdated.get(row.call_number, 0), row.call_number), None), row

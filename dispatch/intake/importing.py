"""The two halves of an import: read every row into a spool, then write the spool."""

from collections.abc import Callable, Iterator
from datetime import date

from django.utils.translation import gettext as _

from core.months import month_of
from core.people.models import Center, Member
from dispatch.calls.models import Call
from dispatch.calls.services import mark_changed
from dispatch.calls.signals import dispatchers_changed
from dispatch.intake import storing
from dispatch.intake.assembly import assemble, is_same_call
from dispatch.intake.bulk import batches
from dispatch.intake.directory import Directory
from dispatch.intake.layout import Layout
from dispatch.intake.merging import merge
from dispatch.intake.reading import RowReader
from dispatch.intake.records import CallRecord, CallRow, Skipped
from dispatch.intake.report import Report
from dispatch.intake.spool import Spool

Progress = Callable[[int, int], None]  # rows read, and about how many there are

ROWS_BETWEEN_PROGRESS = 2_000
CALLS_PER_BATCH = 500


def read_rows(layout: Layout, center: Center, spool: Spool, progress: Progress | None) -> Report:
    report = Report(layout.columns, layout.unread_columns, list(layout.table.notes))
    if layout.only_coded:
        why = _(
            "Only calls with an MPDS determinant were kept. That also drops medical calls that "
            "have a local code or none, and those are EMD calls too."
        )
        report.warn(layout.table.header_line, "determinant", why)

    for row in RowReader(layout, center, report.warn):
        if progress and report.rows % ROWS_BETWEEN_PROGRESS == 0:
            progress(report.rows, max(layout.table.estimated_rows, report.rows + 1))
        report.rows += 1
        if isinstance(row, Skipped) and row.kind == "rejected":
            report.rejected.append(row.problem)
        elif isinstance(row, Skipped):
            report.filtered += 1
        spool.add(row)
    if progress:
        progress(report.rows, report.rows)

    if report.rows and report.filtered == report.rows:
        report.warn(layout.table.header_line, "", _("The filter left out every row."))
    return report


def write_calls(center: Center, spool: Spool, report: Report, *, by: Member | None) -> None:
    """Call this in a transaction that holds the center's lock."""
    directory = Directory(center, by=by)
    changed_months: set[date] = set()
    has_new_dispatchers = False
    for groups in batches(spool.by_call_number(), CALLS_PER_BATCH):
        rows = [call for group in groups for call in assemble(group, report.warn)]
        changes: list[storing.Change] = []
        for before, row in _paired(rows, storing.load(center, rows)):
            call = merge(before, row, directory, report.warn)
            report.months.add(month_of(call.date))
            if call == before:
                report.unchanged += 1
                continue
            changes.append((before, call))
            changed_months.add(month_of(call.date))
            if before is None:
                report.created += 1
            else:
                report.updated += 1
                changed_months.add(month_of(before.date))
                has_new_dispatchers |= call.dispatcher_id != before.dispatcher_id
        storing.save(center, changes)

    report.warnings.sort(key=lambda warning: warning.line)
    report.unknown_cad_ids = sorted(directory.unknown_cad_ids)
    mark_changed(center, changed_months)
    if has_new_dispatchers:
        dispatchers_changed.send(Call, center=center)


def _paired(
    rows: list[CallRow], stored: dict[tuple[int, str], CallRecord]
) -> Iterator[tuple[CallRecord | None, CallRow]]:
    """Each row with its stored call: that of its own year, or one just across New Year."""
    same_year = [stored.pop((row.date.year, row.call_number), None) for row in rows]
    for call, row in zip(same_year, rows, strict=True):
        for year in (row.date.year - 1, row.date.year + 1):
            key = (year, row.call_number)
            if call is None and key in stored and is_same_call(stored[key].date, row.date):
                call = stored.pop(key)
        yield call, row

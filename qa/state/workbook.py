"""One month of every center, in one workbook."""

from collections.abc import Iterator

from core.tabular.writer import Cell, Sheet, xlsx_bytes
from qa.reports.figures import Variables
from qa.reports.models import Report
from qa.reports.services.formatting import as_the_state_reads
from qa.reviews.statistics import Compliance
from qa.state.standings import Standing, pooled

COUNTS = ("call_volume", "required", "reviewed", "met")
COMPLIANCE = ["variable", *Compliance.model_fields]


def month_workbook(standings: list[Standing]) -> bytes:
    shown = [each.report for each in standings if each.report and not each.is_sealed]
    whole = Report.objects.in_bulk([each.pk for each in shown])
    reports = [
        (each.center.name, as_the_state_reads(whole[each.pk].figures, each.center))
        for each in shown
    ]
    centers = ["center", "state", "due", "sent", "late", "amendment", *COUNTS, "draw", "answer"]
    service = (row for name, figures in reports for row in _rows(figures.service, name))
    sheets = [
        Sheet("Centers", [centers, *map(_center, standings)]),
        Sheet("Statewide", [COMPLIANCE, *_rows(pooled(standings).measures)]),
        Sheet("Service", [["center", *COMPLIANCE], *service]),
    ]
    for section in ("shifts", "dispatchers"):
        rows = [
            row
            for name, figures in reports
            if section not in figures.omitted
            for each in getattr(figures, section)
            for row in _rows(each.variables, name, getattr(each, "label", each.name), each.calls)
        ]
        if rows:
            sheets.append(Sheet(section.title(), [["center", "name", "calls", *COMPLIANCE], *rows]))
    return xlsx_bytes(sheets)


def _center(standing: Standing) -> list[Cell]:
    row: list[Cell] = [standing.center.name, str(standing.state.label), standing.due]
    if report := standing.report:
        row += [standing.sent_on, standing.is_late, report.amendment]
        row += [getattr(report.headline, name) for name in COUNTS]
        done = (standing.verification, standing.answer)
        row += [str(each.get_kind_display()) if each else None for each in done]
    return row


def _rows(variables: Variables, *labels: Cell) -> Iterator[list[Cell]]:
    for name, each in variables.items():
        yield [*labels, name, *each.model_dump().values()]

"""The columns of a center's list of reports."""

from collections.abc import Callable
from typing import Any

from django.utils.translation import gettext as _

from core.tabular.writer import Cell
from core.web.listing import Column
from core.web.tags import badge
from qa.reports.formats import wording
from qa.reports.models import Report


def status_text(report: Report) -> str:
    return _("Returned by the state") if report.is_returned else str(report.status.label)


def status_badge(report: Report | None, text: str) -> str:
    if report and report.is_returned:
        return badge(text, "bad")
    return badge(text, "plain" if report is None else "good" if report.sent_on else "warn")


def outcome_badge(report: Report) -> str:
    return badge(wording.outcome(report.headline), "good" if report.headline.met else "bad")


def outcome_columns(report_of: Callable[[Any], Report | None]) -> list[Column[Any]]:
    """Columns about a row's signed report, which are empty where it has none."""

    def read(value: Callable[[Report], Cell]) -> Callable[[Any], Cell]:
        return lambda row: value(report) if (report := report_of(row)) else None

    return [
        Column(_("Result"), read(lambda r: wording.outcome(r.headline)), show=read(outcome_badge)),
        Column(_("EMD calls"), read(lambda report: report.headline.call_volume), numeric=True),
        Column(_("Required"), read(lambda report: report.headline.required), numeric=True),
        Column(_("Reviewed"), read(lambda report: report.headline.reviewed), numeric=True),
        Column(_("Amendment"), read(lambda report: report.amendment or None), numeric=True),
        Column(_("Sent"), read(lambda report: report.sent_on)),
    ]

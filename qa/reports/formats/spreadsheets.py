"""The report as numbers. The headers are the JSON's names, since scripts read them too."""

from collections.abc import Iterator

from pydantic import BaseModel

from core.tabular.writer import Cell, Sheet, csv_chunks, xlsx_bytes
from core.web.downloads import BYTE_ORDER_MARK
from qa.reports.figures import Figures, FollowUp, Variables
from qa.reports.formats import wording
from qa.reports.formats.wording import cause_label
from qa.sampling.models import Replacement

Record = dict[str, Cell]

SUMMARY = (
    "center",
    "center_name",
    "month",
    "qa_manager",
    "call_volume",
    "required",
    "drawn",
    "reviewed",
    "met",
    "margin",
)


def render_xlsx(figures: Figures) -> bytes:
    parts = _parts(figures).items()
    return xlsx_bytes([Sheet(name.title(), _rows(records)) for name, records in parts if records])


def render_csv(figures: Figures) -> bytes:
    """One table, whose first column says which of the workbook's sheets a row is from."""
    records: list[Record] = [
        {"section": name} | record for name, part in _parts(figures).items() for record in part
    ]
    return "".join([BYTE_ORDER_MARK, *csv_chunks(_rows(records))]).encode()


def _rows(records: list[Record]) -> Iterator[list[Cell]]:
    columns = list(dict.fromkeys(column for record in records for column in record))
    yield list(columns)
    for record in records:
        yield [record.get(column) for column in columns]


def _parts(figures: Figures) -> dict[str, list[Record]]:
    follow_up = None if "follow_up" in figures.omitted else figures.follow_up
    parts: dict[str, list[Record]] = {
        "summary": [{"name": name, "value": value} for name, value in _summary(figures)],
        "service": _compliance({}, figures.service),
        "shifts": [
            record
            for shift in figures.shifts
            for record in _compliance(_plain(shift), shift.variables)
        ],
        "dispatchers": [
            record
            for each in figures.dispatchers
            for record in _compliance(_plain(each), each.variables)
        ],
        "levels": [
            {"name": level, "count": count, "official_count": figures.official_levels[level]}
            for level, count in figures.levels.items()
        ],
        "left out": [_plain(each) for each in figures.left_out],
        "replacements": [
            _plain(each) | {"reason": str(Replacement.Reason(each.reason).label)}
            for each in figures.replacements
        ],
        "voided": [_plain(each) | {"cause": cause_label(each)} for each in figures.voided],
        "reviewers": [_plain(each) for each in figures.reviewers],
        **(_follow_up(follow_up) if follow_up else {}),
    }
    return {
        name: rows for name, rows in parts.items() if name.replace(" ", "_") not in figures.omitted
    }


def _follow_up(follow_up: FollowUp) -> dict[str, list[Record]]:
    focused = follow_up.focused
    counts = {
        "focused_reviewed": focused.reviewed,
        "focused_open": focused.open,
        **{f"focused_by_{origin}": count for origin, count in focused.origins.items()},
        "self_reviews": follow_up.self_reviews,
        "calibration_scores": follow_up.calibration_scores,
    }
    return {
        "other reviews": [{"name": name, "value": value} for name, value in counts.items()],
        "focused": _compliance({}, focused.variables) if focused.reviewed else [],
        "mitigations": [_plain(each) for each in follow_up.mitigations],
        "feedback": [{"name": name, "value": value} for name, value in follow_up.feedback],
    }


def _summary(figures: Figures) -> Iterator[tuple[str, Cell]]:
    yield from ((name, getattr(figures, name)) for name in SUMMARY)
    yield "verdict", wording.verdict(figures)
    yield "version", wording.version(figures)
    if figures.signature:
        yield from _plain(figures.signature).items()
    if figures.draw:
        yield "commitment", figures.draw.commitment
    yield from (("note", note) for note in [*wording.findings(figures), *wording.method(figures)])


def _compliance(group: Record, variables: Variables) -> list[Record]:
    return [group | {"variable": name} | _plain(each) for name, each in variables.items()]


def _plain(part: BaseModel) -> Record:
    return part.model_dump(exclude={"uuid", "variables"})

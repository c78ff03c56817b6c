"""Patient care reports in NEMSIS 3 XML, the US standard for EMS data."""

from collections.abc import Container, Iterator
from functools import partial
from pathlib import Path
from typing import NamedTuple

from django.utils.translation import gettext as _

from core.tabular import limits
from core.tabular.errors import TableError, oversized_row
from core.tabular.named_records import Columns, NamedRecords
from core.tabular.records import NamedRecord
from core.tabular.xml_stream import END, START, XmlEvent, read_xml, text_of

# What a report says about the call. Nothing else is read, so no patient's name, birth date or
# narrative can reach a preview or a download of rejected rows.
CALL_ELEMENTS = (
    *("eResponse.03", "eResponse.13", "eResponse.14"),
    *("eDispatch.01", "eDispatch.02", "eDispatch.03", "eDispatch.05", "eDispatch.06"),
    *(f"eTimes.{number:02}" for number in range(1, 17)),
    *("eScene.15", "eDisposition.01"),
)
_REPORT = "PatientCareReport"


class PatientCareReport(NamedTuple):
    position: int  # in the file, from 1. Many files are one long line
    uuid: str  # blank before NEMSIS 3.5
    values: dict[str, list[str]]  # each element's texts, in order. A nil one is ""
    problem: str | None  # why the report cannot be trusted


def read_reports(path: Path, elements: Container[str]) -> Iterator[PatientCareReport]:
    """Each report with only the named `elements`, such as "eTimes.01", one in memory at a time.

    The reports may be inside anything, such as a web service's envelope. Other XML has none.
    """
    events, position = read_xml(path), 0
    for kind, name, attributes in events:
        if name == _REPORT and kind == START:
            position += 1
            values, problem = _read_report(events, elements)
            yield PatientCareReport(position, attributes.get("UUID", ""), values, problem)


def open_nemsis_calls(path: Path) -> NamedRecords:
    """A row for each report. This reads the whole file, for the elements that occur in it."""
    calls = partial(_calls, path)
    columns = Columns(calls())
    if not columns.last_line:
        raise TableError(
            _(
                "The file holds XML, but no NEMSIS 3 patient care report and no Excel sheet. "
                "Export or save it as CSV or XLSX."
            )
        )
    if not columns.size:
        raise TableError(_("The NEMSIS reports hold no call number, dispatch details or times."))
    source = NamedRecords(calls, columns)
    source.names.sort(key=CALL_ELEMENTS.index)
    return source


def _calls(path: Path) -> Iterator[NamedRecord]:
    for report in read_reports(path, frozenset(CALL_ELEMENTS)):
        # The standard lets none of these repeat.
        values = {name: next(filter(None, texts), "") for name, texts in report.values.items()}
        yield report.position, values, report.problem


def _read_report(
    events: Iterator[XmlEvent], elements: Container[str]
) -> tuple[dict[str, list[str]], str | None]:
    values: dict[str, list[str]] = {}
    room = limits.MAX_RECORD_CHARACTERS
    for kind, name, attributes in events:
        if kind == START and name in elements and room >= 0:
            text = text_of(events).strip()
            is_nil = attributes.get("nil") in ("true", "1")
            values.setdefault(name, []).append("" if is_nil else text)
            room -= len(name) + len(text)
        elif kind == END and name == _REPORT:
            break
    return values, oversized_row() if room < 0 else None

"""However a CAD or a spreadsheet writes the same two calls, the same two calls are stored."""

from datetime import UTC, date, datetime, time
from zoneinfo import ZoneInfo

import openpyxl
import pytest

HEADER = ["Call Number", "Received", "Call Type", "Unit", "On Scene", "Available"]
CALLS = [
    ["007", datetime(2026, 5, 13, 23, 55), "Détresse", "M1", datetime(2026, 5, 14, 0, 4), None],
    [
        "42",
        datetime(2026, 5, 14, 12, 5),
        "Blessé léger",
        "12",
        datetime(2026, 5, 14, 13, 0),
        None,
    ],
]
EXPECTED = [
    ("007", "2026-05-13T23:55:00-04:00", "Détresse", "M1", "2026-05-14T00:04:00-04:00", ""),
    ("42", "2026-05-14T12:05:00-04:00", "Blessé léger", "12", "2026-05-14T13:00:00-04:00", ""),
]


def text(times="%Y-%m-%d %H:%M:%S", *, mark=",", end="\n", header=HEADER, empty="", pad=""):
    def cell(value):
        if isinstance(value, datetime):
            value = times(value) if callable(times) else value.strftime(times)
        return f"{pad}{value or empty}{pad}"

    return "".join(mark.join(map(cell, row)) + end for row in [header, *CALLS])


def in_utc(moment):
    return moment.replace(tzinfo=ZoneInfo("America/New_York")).astimezone(UTC).isoformat()


def day_number(moment):
    return f"{(moment - datetime(1899, 12, 30)).total_seconds() / 86400:.6f}"


FORMS = {
    "clean": text().encode(),
    "byte-order mark": text().encode("utf-8-sig"),
    "UTF-16 with tabs": text(mark="\t").encode("utf-16"),
    "Windows code page with semicolons": text(mark=";", end="\r\n").encode("cp1252"),
    "DOS code page": text().encode("cp850"),
    "carriage returns": text(end="\r").encode(),
    "title rows": ("Monthly call report\nPrinted 06/01/2026\n\n" + text()).encode(),
    "blank rows": text(end="\n,,,,,\n\n").encode(),
    "totals line": (text() + "Total,2,,,,\n").encode(),
    "header case and spacing": text(
        header=[name.upper().replace(" ", "_ ") for name in HEADER]
    ).encode(),
    "padding": text(pad="  ").encode(),
    "NULL": text(empty="NULL").encode(),
    "zero dates": text(empty="0000-00-00 00:00:00").encode(),
    "12-hour times": text("%m/%d/%Y %I:%M:%S %p").encode(),
    "day first with two-digit years": text("%d/%m/%y %H:%M").encode(),
    "fractions of a second": text("%Y-%m-%d %H:%M:%S.000").encode(),
    "offsets": text(in_utc).encode(),
    "spreadsheet day numbers": text(day_number).encode(),
    "a date and times apart": (
        "Call Number,Date,Time,Call Type,Unit,On Scene\n"
        "007,2026-05-13,23:55,Détresse,M1,00:04\n"
        "42,2026-05-14,12:05 PM,Blessé léger,12,1:00 PM\n"
    ).encode(),
}


@pytest.fixture
def stored(world, command, exported):
    def import_and_export(path):
        result = command("import_calls", path, "--center", "harbor", "--json")
        assert (result["rows"], result["warnings"]) == (2, [])
        names = ("call_number", "received", "complaint", "unit", "on_scene", "available")
        return [tuple(row[name] for name in names) for row in exported()]

    return import_and_export


@pytest.mark.parametrize("form", FORMS)
def test_a_text_file(stored, tmp_path, form):
    (tmp_path / "export").write_bytes(FORMS[form])
    assert stored(tmp_path / "export") == EXPECTED


def test_a_workbook_with_date_time_and_number_cells(stored, tmp_path):
    book = openpyxl.Workbook()
    book.active.append(["Call Number", "Date", "Time", "Call Type", "Unit", "On Scene"])
    book.active.append(["007", date(2026, 5, 13), time(23, 55), "Détresse", "M1", time(0, 4)])
    book.active.append([42, date(2026, 5, 14), time(12, 5), "Blessé léger", 12, time(13)])
    book.save(tmp_path / "export.xlsx")
    assert stored(tmp_path / "export.xlsx") == EXPECTED

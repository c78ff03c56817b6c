import io
from datetime import date, datetime
from itertools import count
from zoneinfo import ZoneInfo

import openpyxl
import pytest

from core.tabular.errors import TableError
from core.tabular.writer import Sheet, csv_chunks, xlsx_bytes

RECEIVED = datetime(2020, 4, 7, 23, 53, 8, tzinfo=ZoneInfo("America/New_York"))
FORMULAS = ["=1+1", "+1 207 555 0100", "-5", "@SUM(A1)", "\t=1", "\r=1"]


def workbook_of(*sheets):
    return openpyxl.load_workbook(io.BytesIO(xlsx_bytes(sheets)))


def test_csv_spells_each_kind_of_value():
    row = ["a,b", -5, -0.25, True, None, float("nan"), date(2020, 4, 7), RECEIVED]
    expected = '"a,b",-5,-0.25,true,,,2020-04-07,2020-04-07T23:53:08-04:00\r\n'
    assert "".join(csv_chunks([row])) == expected


@pytest.mark.parametrize("text", FORMULAS)
def test_csv_text_cannot_run_as_a_formula(text):
    assert "".join(csv_chunks([[text]])).strip('"\n\r') == "'" + text


def test_csv_is_streamed():
    assert next(csv_chunks([number] for number in count())).startswith("0\r\n1\r\n")


@pytest.mark.parametrize("text", ["=1", "-", "'=1", "''@a", "'a", "'", '="007"', "NULL", "'NULL"])
def test_csv_reads_back_unchanged(read, text):
    rows = [["call", "+/-"], ["1", text]]
    assert read("".join(csv_chunks(rows)), expected=["call"]) == rows


@pytest.mark.parametrize("text", [*FORMULAS[:-1], "{=1}", "007", "<r>a & b</r>", "http://a.test"])
def test_xlsx_text_stays_text(text):
    cell = workbook_of(Sheet("Calls", [["note"], [text]])).active["A2"]
    assert (cell.value, cell.data_type, cell.hyperlink) == (text, "s", None)


def test_xlsx_has_real_numbers_and_wall_clock_dates():
    row = [
        -5,
        0.25,
        True,
        None,
        float("inf"),
        10**17 + 1,
        date(1, 1, 1),
        date(2020, 4, 7),
        RECEIVED,
    ]
    sheet = workbook_of(Sheet("Calls", [list("abcdefghi"), row])).active
    assert [cell.value for cell in sheet[2]] == [
        *(-5, 0.25, True, None, None, "100000000000000001", "0001-01-01"),
        *(datetime(2020, 4, 7), datetime(2020, 4, 7, 23, 53, 8)),
    ]


def test_the_header_is_bold_frozen_and_filters_columns_wide_enough():
    sheet = workbook_of(Sheet("Calls", iter([["call", "at"], [1, RECEIVED]]))).active
    assert (sheet["A1"].font.b, sheet.freeze_panes, sheet.auto_filter.ref) == (True, "A2", "A1:B2")
    assert sheet.column_dimensions["B"].width > 19


def test_sheet_names_are_made_legal():
    wanted = ["A/B: [x]?", "'a b x'", "", "History", "x" * 40, "x" * 41]
    legal = ["A B x", "a b x (2)", "Sheet", "History (2)", "x" * 31, "x" * 27 + " (2)"]
    assert workbook_of(*(Sheet(name, []) for name in wanted)).sheetnames == legal


def test_rows_past_excels_limit_continue_on_another_sheet(monkeypatch):
    monkeypatch.setattr("core.tabular.writer.EXCEL_ROWS", 3)
    workbook = workbook_of(Sheet("Calls", [["call"], [1], [2], [3], [4], [5]]))
    assert {sheet.title: [row[0] for row in sheet.values] for sheet in workbook} == {
        "Calls": ["call", 1, 2],
        "Calls (2)": ["call", 3, 4],
        "Calls (3)": ["call", 5],
    }


def test_text_too_long_for_excel_is_refused_rather_than_cut():
    with pytest.raises(TableError, match="32767 characters"):
        xlsx_bytes([Sheet("Calls", [["note"], ["x" * 40_000]])])

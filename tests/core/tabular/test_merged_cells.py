import io
from pathlib import Path

import openpyxl

FILES = Path(__file__).parent / "files"
HEADER = ["call", "type", "unit"]


def merged(rows, *ranges):
    workbook = openpyxl.Workbook()
    for row in rows:
        workbook.active.append(row)
    for cells in ranges:
        workbook.active.merge_cells(cells)
    output = io.BytesIO()
    workbook.save(output)
    return output.getvalue()


def test_a_cell_merged_downward_fills_the_rows_that_it_spans_and_no_more(read):
    rows = [HEADER, [1, "Fall", "M1"], ["", "", "E2"], ["", "", "L3"], ["", "", "M4"]]
    assert read(merged(rows, "A2:A4", "B2:B3"))[1:] == [
        ["1", "Fall", "M1"],
        ["1", "Fall", "E2"],
        ["1", "", "L3"],
        ["", "", "M4"],
    ]


def test_a_table_away_from_the_corner_is_filled_in_the_right_column(read):
    rows = [[], [None, *HEADER], [None, 1, "Fall", "M1"], [None, 2, None, "E2"]]
    assert read(merged(rows, "C3:C9", "A1:A9", "H1:H9"))[2] == ["2", "Fall", "E2"]


def test_a_title_merged_across_and_down_is_not_the_header(table_of):
    table = table_of(merged([["Calls of May"], [], HEADER, [1, "Fall", "M1"]], "A1:C2"))
    assert (table.headers, table.header_line) == (HEADER, 3)


def test_a_row_that_is_only_two_rows_tall_is_read_once(read):
    rows = [HEADER, [1, "Fall", "M1"], [], [2, "Burn", "E2"]]
    assert read(merged(rows, "A2:A3", "B2:B3", "C2:C3"))[1:] == [
        ["1", "Fall", "M1"],
        ["2", "Burn", "E2"],
    ]


def test_a_header_in_two_tiers_gets_the_names_merged_down_into_it(read):
    rows = [["call", "Times"], [None, "sent", "arrived"], [1, "14:05", "14:11"]]
    content = merged(rows, "A1:A2", "B1:C1")
    assert read(content, expected=["call", "sent"])[0] == ["call", "sent", "arrived"]


def test_merged_cells_in_an_xls(read):
    rows = read((FILES / "merged_percents.xls").read_bytes())
    assert [row[0] for row in rows] == ["call", "26-001", "26-001", "26-001"]

"""What holds for JSON, HTML and XML alike."""

import tracemalloc
from contextlib import suppress

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from core.tabular.errors import TableError
from core.tabular.reader import open_table

SHEET_ROW = '<Row><Cell MergeDown="0"><Data Type="String">%s</Data></Cell></Row>'
# The start, a row with a place for its value, and the end.
FORMATS = {
    "JSON": ('{"records": [', '{"note": "%s", "at": {"x": [1.5]}},', "null]}"),
    "JSON Lines": ("", '{"note": "%s"}\n', ""),
    "HTML": ("<table><tr><th>note", "<tr><td rowspan=1>%s</td></tr>", "</table>"),
    "SpreadsheetML": (
        "<Workbook><Worksheet>" + SHEET_ROW % "note",
        SHEET_ROW,
        "</Worksheet></Workbook>",
    ),
    "NEMSIS": (
        "<EMSDataSet>",
        "<PatientCareReport><eScene.15>%s</eScene.15></PatientCareReport>",
        "</EMSDataSet>",
    ),
}


@pytest.mark.parametrize("name", FORMATS)
def test_memory_stays_far_below_the_size_of_the_file(tmp_path, name):
    start, row, end = FORMATS[name]
    path = tmp_path / "export"
    path.write_text(start + row % ("x" * 16_000) * 2000 + end)
    tracemalloc.start()
    try:
        assert sum(1 for _row in open_table(path).rows()) == 2000
        assert tracemalloc.get_traced_memory()[1] < path.stat().st_size / 4
    finally:
        tracemalloc.stop()


@pytest.mark.parametrize("name", FORMATS)
@settings(derandomize=True, database=None, deadline=None, suppress_health_check=list(HealthCheck))
@given(st.integers(0, 400), st.integers(0, 20), st.binary(max_size=4))
def test_damage_gives_rows_that_can_be_stored_or_a_refusal(table_of, name, at, lost, added):
    start, row, end = FORMATS[name]
    content = (start + row % "Fall" * 3 + end).encode()
    at %= len(content)
    assert len(list(table_of(content).rows())) == 3  # so a refusal is for the damage
    with suppress(TableError):
        table = table_of(content[:at] + added + content[at + lost :])
        for each in table.rows():
            assert len(each.cells) == len(table.headers) or each.problem
            assert b"\0" not in "".join(each.cells).encode()

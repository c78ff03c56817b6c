import io
from datetime import date, datetime, time, timedelta
from pathlib import Path
from zipfile import ZipFile

import openpyxl
import pytest

from core.tabular.errors import TableError

FILES = Path(__file__).parent / "files"
CALLS = [
    ["Call", "Unit", "Received", "Day", "On scene", "Complaint"],
    ["1", "007", "2020-04-07T23:53:08", "2020-04-07", "00:02:21", "Convulsión"],
    ["2", "M5", "2020-04-08T00:00:00", "2020-04-08", "00:09:00", ""],
]


def xlsx(hidden=(), **sheets):
    workbook = openpyxl.Workbook()
    workbook.remove(workbook.active)
    for name, rows in sheets.items():
        sheet = workbook.create_sheet(name)
        sheet.sheet_state = "hidden" if name in hidden else "visible"
        if isinstance(rows, dict):
            for place, value in rows.items():
                sheet[place] = value
        else:
            for row in rows:
                sheet.append(row)
    output = io.BytesIO()
    workbook.save(output)
    return output.getvalue()


def zipped(parts):
    output = io.BytesIO()
    with ZipFile(output, "w") as archive:
        for name, content in parts.items():
            archive.writestr(name, content)
    return output.getvalue()


def ods(*rows):
    def cell(value):
        kind, _colon, content = value.partition(":")
        if not content:
            opening = '<table:table-cell office:value-type="string">'
            return f"{opening}<text:p>{value}</text:p></table:table-cell>"
        attribute = "value" if kind == "float" else f"{kind}-value"
        return f'<table:table-cell office:value-type="{kind}" office:{attribute}="{content}"/>'

    body = "".join(f"<table:table-row>{''.join(map(cell, row))}</table:table-row>" for row in rows)
    # LibreOffice describes the unused rest of the sheet like this.
    body += (
        '<table:table-row table:number-rows-repeated="1048000">'
        '<table:table-cell table:number-columns-repeated="1024"/></table:table-row>'
    )
    namespaces = " ".join(
        f'xmlns:{name}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"'
        for name in ("office", "table", "text")
    )
    return zipped(
        {
            "mimetype": "application/vnd.oasis.opendocument.spreadsheet",
            "META-INF/manifest.xml": "<manifest/>",
            "content.xml": f"<office:document-content {namespaces}><office:body>"
            f'<office:spreadsheet><table:table table:name="Calls">{body}</table:table>'
            "</office:spreadsheet></office:body></office:document-content>",
        }
    )


def test_xlsx_is_read_whatever_its_name(read):
    rows = [
        CALLS[0],
        [
            1.0,
            "007",
            datetime(2020, 4, 7, 23, 53, 8),
            date(2020, 4, 7),
            time(0, 2, 21),
            CALLS[1][5],
        ],
        [2, " M5 ", datetime(2020, 4, 8), date(2020, 4, 8), time(0, 9), "#N/A"],
        ["Total", 2],
    ]
    assert read(xlsx(Calls=rows), name="export.csv") == CALLS


def test_xls_is_read(read):
    assert read((FILES / "calls.xls").read_bytes()) == CALLS


def test_ods_is_read(read):
    first = ["date:2020-04-07T23:53:08", "date:2020-04-07", "time:PT00H02M21S", "Convulsión"]
    second = ["date:2020-04-08T00:00:00", "date:2020-04-08", "time:PT00H09M00S", "NULL"]
    assert read(ods(CALLS[0], ["float:1", "007", *first], ["float:2", "M5", *second])) == CALLS


@pytest.mark.parametrize(
    ("value", "text"),
    [
        (202004070000123, "202004070000123"),
        (0.1 + 0.2, "0.3"),
        (True, "true"),
        (timedelta(hours=25, seconds=5), "25:00:05"),
        ("'=1", "'=1"),
    ],
)
def test_cells_read_as_a_spreadsheet_shows_them(read, value, text):
    assert read(xlsx(Calls=[["call", "value"], [1, value]]))[1] == ["1", text]


def test_rows_keep_the_numbers_they_have_in_the_sheet(table_of):
    table = table_of(xlsx(Calls={"C2": "April", "C4": "call", "D4": "unit", "C6": 1, "D6": "M5"}))
    assert list(table.rows()) == list(table.rows()) == [(6, ["1", "M5"], None)]
    assert (table.headers, table.encoding, table.is_workbook) == (["call", "unit"], None, True)


def test_the_sheet_with_the_table_is_chosen_and_named(table_of):
    content = xlsx(
        Cover=[["Calls of April"]],
        Empty=[],
        Codes=[["code", "meaning"], *[[n, "x"] for n in range(9)]],
        Calls=[["call", "unit"], [1, "M5"]],
        Old=[["call", "unit"], [1, "E1"], [2, "E2"]],
        hidden=["Old"],
    )
    table = table_of(content, expected=["call"])
    assert [row.cells for row in table.rows()] == [["1", "M5"]]
    assert table.notes == ["The sheet “Calls” was read. Sheets left unread: Cover, Codes."]
    assert table_of(content).headers == ["code", "meaning"]


@pytest.mark.parametrize(
    ("make", "cause"),
    [
        (lambda: xlsx(Calls=[]), "workbook is empty"),
        (lambda: xlsx(Calls=CALLS)[:2000], "damaged workbook"),
        (lambda: (FILES / "calls.xls").read_bytes()[:1000], "damaged"),
        (lambda: zipped({"xl/workbook.xml": "<workbook"}), "damaged workbook"),
        (lambda: (FILES / "password.xlsx").read_bytes(), "has a password"),
        (lambda: zipped({"calls.csv": "call\n1\n"}), "ZIP archive"),
        (lambda: xlsx(Calls={"A1": "call", "XFD1048576": 1}), "limit of 20,000,000 cells"),
        (lambda: xlsx(Calls={"A1": "call", "CA1000000": 1}), "limit of"),
        (lambda: (FILES / "far_corner.xls").read_bytes(), "limit of"),
    ],
)
def test_a_workbook_that_cannot_be_read_is_refused_with_the_cause(table_of, make, cause):
    with pytest.raises(TableError, match=cause):
        table_of(make())


@pytest.mark.parametrize("limit", ["MAX_UNPACKED_BYTES", "MAX_SHEET_CELLS", "MAX_WORKBOOK_SECONDS"])
def test_each_limit_refuses_a_workbook_past_it(table_of, monkeypatch, limit):
    monkeypatch.setattr(f"core.tabular.limits.{limit}", 0)
    with pytest.raises(TableError, match="limit of 0"):
        table_of(xlsx(Calls=CALLS))

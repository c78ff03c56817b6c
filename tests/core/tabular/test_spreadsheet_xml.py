import pytest

from core.tabular.errors import TableError

FORMATS = {"percent": "Percent", "tenths": "0.0%", "clock": "m/d/yy\\ h:mm", "long": "[h]:mm:ss"}
HIDDEN = "<WorksheetOptions><Visible>SheetHidden</Visible></WorksheetOptions>"


def cell(value, kind="String", **attributes):
    written = "".join(f' ss:{name}="{text}"' for name, text in attributes.items())
    return f'<Cell{written}><Data ss:Type="{kind}">{value}</Data></Cell>'


def row(*cells, attributes=""):
    written = (each if each.startswith("<Cell") else cell(each) for each in cells)
    return f"<Row {attributes}>{''.join(written)}</Row>\n"


def sheet(*rows, name="Calls", options=""):
    return f'<Worksheet ss:Name="{name}"><Table>{"".join(rows)}</Table>{options}</Worksheet>'


def workbook(*sheets):
    styles = "".join(
        f'<Style ss:ID="{name}"><NumberFormat ss:Format="{code}"/></Style>'
        for name, code in FORMATS.items()
    )
    namespace = "urn:schemas-microsoft-com:office:spreadsheet"
    return (
        '<?xml version="1.0"?><?mso-application progid="Excel.Sheet"?>'
        f'<Workbook xmlns="{namespace}" xmlns:ss="{namespace}"><Styles>{styles}'
        f'<Style ss:ID="child" ss:Parent="percent"/></Styles>{"".join(sheets)}</Workbook>'
    )


HEADER = row("call", "type", "unit")


@pytest.mark.parametrize(
    ("written", "text"),
    [
        (cell("007"), "007"),
        (cell("<B>Chest</B> <I>pain</I>"), "Chest pain"),
        (cell("Fall").replace("</Cell>", "<Comment><Data>Ask</Data></Comment></Cell>"), "Fall"),
        ("<Cell/>", ""),
        (cell("1.0", "Number"), "1"),
        (cell("0.30000000000000004", "Number"), "0.3"),
        (cell("202605140000000123", "Number"), "202605140000000123"),
        (cell("0.85", "Number", StyleID="percent"), "0.85"),
        (cell("1", "Boolean"), "true"),
        (cell("#N/A", "Error"), ""),
        (cell("2026-05-14T14:05:09.000", "DateTime"), "2026-05-14T14:05:09"),
        (cell("2026-05-14T00:00:00.000", "DateTime"), "2026-05-14"),
        (cell("2026-05-14T00:00:00.000", "DateTime", StyleID="clock"), "2026-05-14T00:00:00"),
        (cell("1899-12-31T14:05:00.000", "DateTime"), "14:05:00"),
        (cell("1899-12-31T00:00:00.000", "DateTime"), "00:00:00"),
        (cell("1900-01-01T01:00:05.000", "DateTime", StyleID="long"), "25:00:05"),
        (cell("soon", "DateTime"), "soon"),
    ],
)
def test_cells_read_as_they_do_in_any_workbook(read, written, text):
    assert read(workbook(sheet(HEADER, row("1", written, "M5"))))[1] == ["1", text, "M5"]


def test_percentages_follow_the_style_of_the_cell_the_row_or_the_column(read):
    number = cell("0.5", "Number")
    content = sheet(
        '<Column ss:Index="3" ss:StyleID="percent"/>',
        row("a", "b", "c"),
        row(cell("0.875", "Number", StyleID="tenths"), cell("85", "Number"), number),
        row(number, cell("2", "Number", StyleID="Default"), attributes='ss:StyleID="child"'),
    )
    assert read(workbook(content), percents=True)[1:] == [["87.5%", "85", "50%"], ["50%", "2", ""]]


def test_indexes_and_merges_keep_cells_in_their_places(table_of):
    content = sheet(
        row(cell("Calls of May", MergeAcross=2, MergeDown=1)),
        row("call", "type", "unit", attributes='ss:Index="3"'),
        row(cell("1", MergeDown=2), cell("Fall", MergeDown=1), "M1"),
        row(cell("E2", Index=3)),
        row(cell("L3", Index=3)),
        row(attributes='ss:Span="1"'),
        row(cell("2", MergeAcross=1), "M4"),
    )
    table = table_of(workbook(content).encode("utf-16"), name="export.xls")
    assert list(table.rows()) == [
        (4, ["1", "Fall", "M1"], None),
        (5, ["1", "Fall", "E2"], None),
        (6, ["1", "", "L3"], None),
        (9, ["2", "", "M4"], None),
    ]
    assert (table.is_workbook, table.encoding, table.estimated_rows) == (True, "utf-16", 6)


def test_the_sheet_with_the_table_is_chosen_and_named(table_of):
    content = workbook(
        sheet(row("Calls of May"), name="Cover"),
        sheet(name="Empty"),
        sheet(HEADER, row("9", "Old", "E1") * 5, name="Old", options=HIDDEN),
        sheet(row("code", "meaning"), row("1", "x") * 300, name="Codes"),
        sheet(HEADER, row("1", "Fall", "M5")),
    )
    table = table_of(content, expected=["call"])
    assert [each.cells for each in table.rows()] == [["1", "Fall", "M5"]]
    assert table.notes == ["The sheet “Calls” was read. Sheets left unread: Cover, Codes."]
    assert table_of(content).estimated_rows == 300


@pytest.mark.parametrize(
    ("make", "cause"),
    [
        (lambda: cell("x", Index=999_999_999), "more cells than the header's 3"),
        (lambda: cell("x" * 1_500_000), "limit of 32767 characters"),
    ],
)
def test_an_oversized_row_spoils_no_other(table_of, make, cause):
    content = workbook(sheet(HEADER, row("1", make()), row("2", "Fall", "M5")))
    bad, good = table_of(content, expected=["call", "unit"]).rows()
    assert cause in bad.problem
    assert good == (3, ["2", "Fall", "M5"], None)


REFUSED = {
    "workbook is empty": workbook(sheet(row(""))),
    "near row 2: “Index” is not a count": workbook(sheet(HEADER, row(cell("1", Index=-1)))),
    "line 3: the file ends too early": workbook(sheet(HEADER, row("1")))[:-15],
}


@pytest.mark.parametrize("cause", REFUSED)
def test_a_workbook_that_cannot_be_read_is_refused_with_the_cause(table_of, cause):
    with pytest.raises(TableError, match=cause):
        table_of(REFUSED[cause])

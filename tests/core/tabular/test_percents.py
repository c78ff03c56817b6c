import io
from pathlib import Path
from zipfile import ZipFile

import openpyxl
import pytest
import xlsxwriter

FILES = Path(__file__).parent / "files"


def scores(*cells):
    """The table is far from the corner of the second sheet, so places have to be right."""
    workbook = openpyxl.Workbook()
    workbook.active["AB3"].number_format = "0%"
    sheet = workbook.create_sheet("Q&A")
    sheet["AA2"], sheet["AB2"] = "call", "score"
    for line, (value, number_format) in enumerate(cells, start=3):
        sheet[f"AA{line}"], sheet[f"AB{line}"] = line, value
        sheet[f"AB{line}"].number_format = number_format
    output = io.BytesIO()
    workbook.save(output)
    return output.getvalue()


@pytest.mark.parametrize(
    ("value", "number_format", "text"),
    [
        (1, "0%", "100%"),
        (0, "0%", "0%"),
        (0.875, "0%", "87.5%"),
        (0.07, "0.00%", "7%"),
        (-0.5, "0.0 %;[Red]-0.0 %", "-50%"),
        (85, "General", "85"),
        (85, '0"%"', "85"),
        (85, r"0\%", "85"),
        (85, "0_%", "85"),
        ("good", "0%", "good"),
        (True, "0%", "true"),
        (None, "0%", ""),
    ],
)
def test_a_cell_reads_as_its_format_shows_it(read, value, number_format, text):
    assert read(scores((value, number_format)), percents=True)[1] == ["3", text]


def test_a_column_may_mix_plain_numbers_and_percentages(read):
    content = scores((85, "General"), (0.85, "0%"))
    assert read(content, percents=True)[1:] == [["3", "85"], ["4", "85%"]]
    assert read(content)[1:] == [["3", "85"], ["4", "0.85"]]


def test_a_formula_is_a_percentage_but_a_conditional_format_makes_none(read):
    output = io.BytesIO()
    with xlsxwriter.Workbook(output) as workbook:
        sheet = workbook.add_worksheet()
        percent = workbook.add_format({"num_format": "0.0%"})
        sheet.write_row(0, 0, ["points", "score"])
        sheet.write(1, 0, 17)
        sheet.write_formula(1, 1, "=A2/20", percent, 0.85)
        sheet.conditional_format("A2", {"type": "blanks", "format": percent})
    assert read(output.getvalue(), percents=True)[1] == ["17", "85%"]


def test_percentages_in_an_xls(read):
    rows = read((FILES / "merged_percents.xls").read_bytes(), percents=True)
    assert [row[2] for row in rows] == ["score", "100%", "87.5%", "85"]


def test_percentages_in_an_ods_with_repeated_rows_and_cells(read):
    def cell(kind, value, repeats=1):
        return (
            f'<table:table-cell office:value-type="{kind}" office:value="{value}" '
            f'table:number-columns-repeated="{repeats}"/>'
        )

    def row(cells, repeats=1):
        opening = f'<table:table-row table:number-rows-repeated="{repeats}">'
        return f"{opening}<table:table-cell/>{cells}</table:table-row>"

    header = "".join(
        f'<table:table-cell office:value-type="string"><text:p>{name}</text:p></table:table-cell>'
        for name in "abc"
    )
    rows = row("", 2) + row(header) + row(cell("percentage", 0.85, 2) + cell("float", 85), 2)
    rows += row(cell("float", 1, 2) + cell("percentage", 1))
    namespaces = " ".join(
        f'xmlns:{name}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"'
        for name in ("office", "table", "text")
    )
    output = io.BytesIO()
    with ZipFile(output, "w") as archive:
        archive.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        archive.writestr("META-INF/manifest.xml", "<manifest/>")
        archive.writestr(
            "content.xml",
            f"<office:document-content {namespaces}><office:body><office:spreadsheet>"
            f'<table:table table:name="Cover">{row(cell("percentage", 1, 3))}</table:table>'
            f'<table:table table:name="Reviews">{rows}</table:table>'
            "</office:spreadsheet></office:body></office:document-content>",
        )
    assert read(output.getvalue(), percents=True)[1:] == [
        ["85%", "85%", "85"],
        ["85%", "85%", "85"],
        ["1", "1", "100%"],
    ]


def test_text_files_are_read_the_same_either_way(read):
    assert read("call,score\n1,0.85\n2,85%\n", percents=True)[1:] == [["1", "0.85"], ["2", "85%"]]

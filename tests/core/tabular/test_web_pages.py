import base64
import quopri

import pytest

from core.tabular.errors import TableError

TABLE = [["call", "unit", "complaint"], ["007", "M5", "Fall"], ["008", "E2", "Chest pain"]]
KNOWN = ["call", "unit"]


def table(*rows):
    lines = ("<tr>" + "".join(f"<td>{cell}</td>" for cell in row) + "</tr>\n" for row in rows)
    return f"<table>\n{''.join(lines)}</table>"


CLEAN = table(*TABLE)
TITLE = table(["Knox County", "May 2026"], ["Printed by", "Ann"])
FORMS = {
    "a bare table": CLEAN,
    "a page": f"\ufeff\n<!DOCTYPE html><html><title>Calls</title><body>{CLEAN}</body></html>",
    "XHTML": f'<?xml version="1.0"?><!DOCTYPE html PUBLIC "a" "b"><html>{CLEAN}</html>',
    "a comment first": f"<!-- saved -->{CLEAN}",
    "a heading first": f"<h1>Calls</h1>{CLEAN}",
    "words first": f"Calls of May<br>{CLEAN}",
    "capitals": CLEAN.replace("td>", "TD>").replace("tr>", "TR>").replace("table>", "TABLE>"),
    "unclosed cells and rows": CLEAN.replace("</td>", "").replace("</tr>", ""),
    "an unclosed table": CLEAN.replace("</table>", "</body></html>"),
    "markup in cells": CLEAN.replace("Chest pain", "<b>Chest</b>\n   <a href='>'>pa</a>in"),
    "no-break spaces": CLEAN.replace(" ", "&nbsp;").replace("M5", "&nbsp;M5&#160;"),
    "scripts and styles": CLEAN.replace("M5", "<script>'<td>'</script><style>a{}</style>M5"),
    "Office's marks": CLEAN.replace(
        "M5", "<![if x]>M5<![endif]><![odd[ ]><!--[if y]>z<![endif]-->"
    ),
    "text formulas": CLEAN.replace("007", '="007"'),
    "a title table": TITLE + CLEAN,
    "a title row": CLEAN.replace("<table>", "<table><tr><td colspan=3 rowspan=2>Calls<tr>"),
    "a footer table": CLEAN + "<table><tr><td colspan=3>Confidential</table>",
    "a layout around it": table(["Calls"], [CLEAN], ["Knox County"]),
    "a table in a cell": CLEAN.replace("Chest pain", table(["Chest", "pain"])),
    "a table for each page": table(*TABLE[:2]) + TITLE + table(TABLE[0], TABLE[2]),
    "totals": table(*TABLE, ["Total", "2"]),
}


@pytest.mark.parametrize("form", FORMS)
@pytest.mark.parametrize("expected", [(), KNOWN])
def test_every_form_reads_as_the_same_table(read, form, expected):
    assert read(FORMS[form], name="export.xls", expected=expected) == TABLE


def test_a_header_and_its_rows_may_be_in_tables_of_their_own(read):
    assert read(table(TABLE[0]) + table(*TABLE[1:]), expected=KNOWN) == TABLE
    rows = [*TABLE, ["009", "L3", ""]]
    assert read("".join(map(table, rows)), expected=KNOWN) == rows


def test_another_table_as_wide_is_left_unread_with_a_note(table_of):
    summary = table(["type", "count", "share"], *[["Fall", 1, "50%"]] * 5)
    page = table_of(CLEAN + summary, expected=KNOWN)
    assert [row.cells for row in page.rows()] == TABLE[1:]
    assert page.notes == ["The page has 1 other table(s), which were left unread."]


def test_a_report_with_no_calls_has_no_rows(read):
    assert read(TITLE + table(TABLE[0]), expected=KNOWN) == TABLE[:1]


def test_rows_are_numbered_through_the_page(table_of):
    page = table_of((TITLE + CLEAN).replace("\n", ""))
    assert [row.line for row in page.rows()] == [4, 5]
    assert (page.estimated_rows, page.is_workbook) == (2, False)


def test_a_line_break_stays_in_a_cell_and_is_a_space_in_a_header(read):
    page = table(["call<br>number", "note"], [1, "Fall <br/>\n A &amp; E<p>awake</p>"])
    assert read(page) == [["call number", "note"], ["1", "Fall\nA & E\nawake"]]


def test_spans_keep_cells_in_their_columns(read):
    page = """<table><thead><tr><th rowspan=9>call<th>type<th>place<th>unit</thead>
        <tr><td rowspan=3>1<td colspan=2 rowspan="2">Fall<td>M1
        <tr><td>E2
        <tr><td>Burn<td colspan=x>Elm<td rowspan=0>L3
        <tr><td colspan=3>2</table>"""
    assert read(page)[1:] == [
        ["1", "Fall", "", "M1"],
        ["1", "Fall", "", "E2"],
        ["1", "Burn", "Elm", "L3"],
        ["2", "", "", "L3"],
    ]


@pytest.mark.parametrize(
    ("charset", "written", "reported", "name"),
    [
        ("windows-1252", "cp1252", "cp1252", "Michèle"),
        ("ISO-8859-1", "cp1252", "cp1252", "O\u2019Brien"),
        ("windows-1251", "cp1251", "cp1251", "Иван"),
        ("utf-8", "utf-8", "utf-8", "李"),
        ("unicode", "utf-16", "utf-16", "李"),
        ("windows-1252", "utf-8", "utf-8", "José"),
        ("utf-8", "cp1252", "cp1252", "José"),
        ("klingon", "cp1252", "cp1252", "José"),
    ],
)
def test_the_declared_charset_counts_unless_the_bytes_disprove_it(
    table_of, charset, written, reported, name
):
    meta = f'<meta http-equiv=Content-Type content="text/html; charset={charset}">'
    page = table_of(f"<html>{meta}{table(['id', 'name'], [1, name])}".encode(written))
    assert ([row.cells for row in page.rows()], page.encoding) == ([["1", name]], reported)


def test_a_named_encoding_outranks_the_declared_one(read):
    page = "<meta charset=windows-1252>" + table(["id", "name"], [1, "José"])
    assert read(page.encode("cp850"), encoding="cp850")[1] == ["1", "José"]


def archive(transfer="quoted-printable", encode=quopri.encodestring):
    sheet = table(["call", "name"], [1, "Michèle " * 20 + "Roy"]).encode("cp1252")
    return (
        b'MIME-Version: 1.0\nContent-Type: multipart/related; boundary="part"\n\n'
        b"--part\nContent-Type: text/html\n\n<html><frameset></frameset></html>\n"
        b'--part\nContent-Type: text/html; charset="windows-1252"\n'
        b"Content-Transfer-Encoding: %s\n\n%s\n--part--\n" % (transfer.encode(), encode(sheet))
    )


@pytest.mark.parametrize(
    "content", [archive(), b"From: <Saved>\n" + archive("base64", base64.encodebytes)], ids=len
)
def test_a_web_archive_is_read(read, content):
    assert read(content) == [["call", "name"], ["1", "Michèle " * 20 + "Roy"]]


def test_a_web_archive_past_its_limit_is_refused(table_of, monkeypatch):
    monkeypatch.setattr("core.tabular.limits.MAX_WEB_ARCHIVE_BYTES", 0)
    with pytest.raises(TableError, match=r"MHTML\) is larger than the limit of 0 MB"):
        table_of(archive())


def test_a_page_cut_short_has_a_bad_last_row_and_a_note(table_of):
    page = table_of(CLEAN[: CLEAN.index(" pain")])
    assert [row.problem for row in page.rows()] == [
        None,
        "The file ends in the middle of this row.",
    ]
    assert "ends before its table does" in page.notes[0]


BAD_ROWS = {
    "limit of 32767 characters": "<td>2<td>" + "x" * 1_500_000,
    "limit of 1000000 characters": f"<td>{'x' * 30_000}" * 40,
    "more cells than the header's 3": "<td colspan=999999999>2<td>M5",
}


@pytest.mark.parametrize("cause", BAD_ROWS)
def test_an_oversized_row_spoils_no_other(table_of, cause):
    page = CLEAN.replace("<tr><td>008", f"<tr>{BAD_ROWS[cause]}<tr><td>008")
    first, bad, last = table_of(page, expected=KNOWN).rows()
    assert (first, last) == ((2, TABLE[1], None), (4, TABLE[2], None))
    assert cause in bad.problem


REFUSED = {
    "web page with no table": "<html><body>Please sign in</body></html>",
    "no table in it": table(["&nbsp;", ""]),
    "no header": table([1, 2], [3, 4]),
    "line 65, the file is nested deeper than the limit of 64": "<table><tr><td>\n" * 100,
    "line 2 is longer than the limit of 1000000": "<html>\n<!--" + "x" * 1_200_000,
    "damaged on line 2": table(["&#" + "9" * 5000 + ";"]),
    "limit of 1000 columns": table([f"c{n}" for n in range(1500)]),
    "limit of 100000 tables": "<html>" + "<table>" * 100_001,
}


@pytest.mark.parametrize("cause", REFUSED)
def test_a_page_that_cannot_be_read_is_refused_with_the_cause(table_of, cause):
    with pytest.raises(TableError, match=cause):
        table_of(REFUSED[cause])

import tracemalloc

import pytest

from core.tabular.errors import TableError
from core.tabular.headers import header_key
from core.tabular.reader import open_table

CLEAN = "call,unit,complaint\n007,M5,Fall\n008,E2,Chest pain\n"
TABLE = [["call", "unit", "complaint"], ["007", "M5", "Fall"], ["008", "E2", "Chest pain"]]
FORMS = {
    "clean": CLEAN,
    "semicolons": CLEAN.replace(",", ";"),
    "tabs": CLEAN.replace(",", "\t"),
    "pipes": CLEAN.replace(",", "|"),
    "a sep line": "sep=~\n" + CLEAN.replace(",", "~"),
    "Windows line ends": CLEAN.replace("\n", "\r\n"),
    "old Mac line ends": CLEAN.replace("\n", "\r"),
    "doubled line ends": CLEAN.replace("\n", "\r\r\n"),
    "no last line end": CLEAN.rstrip(),
    "a DOS end of file": CLEAN + "\x1a",
    "trailing delimiters": CLEAN.replace("\n", ",,\n"),
    "padding": CLEAN.replace(",", " \xa0,\u200b  "),
    "no-break spaces inside": CLEAN.replace(" ", "\xa0"),
    "quotes": '"call","unit","complaint"\n"007","M5","Fall"\n"008","E2","Chest pain"\n',
    "padded quotes": 'call,unit,complaint\n"007" , "M5" , "Fall" \n008,E2,Chest pain\n',
    "text formulas": 'call,unit,complaint\n="007",M5,Fall\n"=""008""",E2,Chest pain\n',
    "titles": "Knox County\nCalls, April 2020\n\n,,\n" + CLEAN,
    "a title with another delimiter": "Calls, by unit, April\n" + CLEAN.replace(",", ";"),
    "a title with an open quote": '"Calls\n' + CLEAN,
    "blank rows": "\n" + CLEAN.replace("\n", "\n\n , ,\n"),
    "a rule": CLEAN.replace("complaint\n", "complaint\n----,----,---------\n"),
    "a second export": CLEAN.replace("008", "\ufeffcall,unit,complaint\n008"),
    "pages": "Calls\n" + CLEAN.replace("008", "Page 1 of 2\nCalls\ncall,unit,complaint\n008"),
    "totals": CLEAN + "Subtotal,,2\nGrand Total:,2,\n\n",
    "a count": CLEAN + "Total calls: 2\n",
    "a query's footer": CLEAN + "\n(2 rows affected)\n\nCompletion time: 2020-04-07T23:53:08\n",
}


@pytest.mark.parametrize("form", FORMS)
@pytest.mark.parametrize("expected", [(), ("Call", "UNIT", "address")])
def test_every_form_reads_as_the_clean_file(read, form, expected):
    assert read(FORMS[form], expected=expected) == TABLE


def test_text_is_read_as_text_whatever_its_name(read):
    assert read(CLEAN, name="export.xls") == TABLE


@pytest.mark.parametrize(
    "header", ["[Call],[Unit]", "<call>,<unit>", "<b>,<p>", "{call},{unit}", "<call>\t<unit>"]
)
def test_brackets_in_a_header_do_not_make_it_json_or_markup(read, header):
    assert read(f"{header}\n{'1' + header[len(header) // 2]}M5\n")[1:] == [["1", "M5"]]


def test_markup_in_a_cell_does_not_make_a_web_page(read):
    assert read("call,note\n1,<table><tr><td>x\n")[1] == ["1", "<table><tr><td>x"]


def test_commas_in_every_value_do_not_hide_the_semicolons(read):
    assert read("name;score\nLee, Ann, Jr;9,5\nRay, Bob, Sr;8,5\n")[1] == ["Lee, Ann, Jr", "9,5"]


def test_a_file_may_have_one_column_or_no_rows(read):
    assert read("username\nann\nbob\n") == [["username"], ["ann"], ["bob"]]
    assert read("call;unit\n") == [["call", "unit"]]


def test_known_names_find_the_header_under_a_title_as_wide(table_of):
    table = table_of("Agency,Knox,Confidential\n" + CLEAN, expected=["call", "unit"])
    assert table.headers == TABLE[0]
    assert table.notes == ["The header is on line 2. The lines above it were left unread."]


def test_a_known_name_in_the_data_does_not_make_it_the_header(read):
    assert read("nom,fonction\nann,dispatcher\n", expected=["dispatcher"])[0] == ["nom", "fonction"]


def test_blank_and_repeated_headers_get_names_of_their_own(table_of):
    table = table_of(",Time,Time,Time (2),unit\n1,2,3,4,5\n")
    assert table.headers == ["Column 1", "Time", "Time (3)", "Time (2)", "unit"]


def test_header_keys_fold_case_accents_spacing_and_punctuation():
    assert header_key(" Heure d'ARRIVÉE_2 (h) ") == "heuredarrivee2h"


@pytest.mark.parametrize(
    "marker",
    ["NULL", "\\N", "#N/A", "n/a", "0000-00-00 00:00:00", "1900-01-01 00:00:00.000", "1/0/1900"],
)
def test_markers_of_no_value_are_blank(read, marker):
    assert read(f"call,unit\n1, {marker}\n")[1] == ["1", ""]


@pytest.mark.parametrize("name", ["NA", "None", "Null", "nan", "0", "'t Hooft", '5" nail'])
def test_values_that_only_look_special_are_kept(read, name):
    assert read(f"call,unit\n1,{name}\n")[1] == ["1", name]


@pytest.mark.parametrize("rows", ["total,Tom Otal\n", "Total,5\nann,6\n", "Totale,5\n", "ann,\n"])
def test_data_is_never_taken_for_a_footer(read, rows):
    assert read("username,name\n" + rows)[1:] == [row.split(",") for row in rows.splitlines()]


def test_rows_know_the_line_they_start_on(table_of):
    table = table_of('sep=,\nCalls\n\ncall,note,unit\n1,"two\nlines",M5\n\n2\n')
    assert list(table.rows()) == [(5, ["1", "two\nlines", "M5"], None), (8, ["2", "", ""], None)]


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("2,Lee, Ann,M5", "more cells than the header's 3"),
        ("2,a\0b,M5", "NUL"),
        ('2,"open,M5', "never closed"),
        ('2,"open,"M5"', "out of place"),
        (f"2,{'x' * 40_000},M5", "limit of 32767 characters"),
        (f'2,"{"x" * 200_000}",M5', "limit of 32767 characters"),
    ],
    ids=["extra cell", "NUL", "open quote", "stray quote", "long cell", "long quoted cell"],
)
@pytest.mark.parametrize("later", ["Fall", '"Fall"'])
def test_a_bad_row_says_why_and_spoils_no_other(table_of, line, cause, later):
    first, bad, last = table_of(f"call,note,unit\n1,Fall,E1\n{line}\n3,{later},E2\n").rows()
    assert (first, last) == ((2, ["1", "Fall", "E1"], None), (4, ["3", "Fall", "E2"], None))
    assert cause in bad.problem
    assert (bad.line, len(bad.cells)) == (3, 4 if "more cells" in bad.problem else 3)
    assert "\0" not in "".join(bad.cells)


def test_an_open_quote_early_in_a_long_file_loses_no_row(table_of):
    rows = list(table_of('call,note\n1,"open\n' + "2,Fall\n" * 3000).rows())
    assert [row.line for row in rows] == list(range(2, 3003))
    assert [row.line for row in rows if row.problem] == [2]


def test_rows_caught_between_two_stray_quotes_are_reported(table_of):
    caught, last = table_of('call,note,unit\n1,"a,E1\n2,b,E2\n3,nail 5",E3\n4,d,E4\n').rows()
    assert "takes in the next 2 line(s)" in caught.problem
    assert last == (5, ["4", "d", "E4"], None)


def test_a_file_cut_short_has_a_bad_last_row(table_of):
    *whole, cut = table_of("call,time,unit\n" + "1,11:53:08,M5\n" * 30 + "2,11:53").rows()
    assert not any(row.problem for row in whole)
    assert cut.problem == "The file ends in the middle of this row."


def test_rows_can_be_read_again_and_are_counted_beforehand(table_of):
    table = table_of("Calls\n" + CLEAN)
    assert list(table.rows()) == list(table.rows())
    assert table.estimated_rows == 2


def test_rows_are_streamed(table_of):
    table = table_of("call,note\n" + f"1,{'x' * 200}\n" * 20_000)
    tracemalloc.start()
    try:
        assert sum(1 for _row in table.rows()) == 20_000
        assert tracemalloc.get_traced_memory()[1] < 500_000
    finally:
        tracemalloc.stop()


REFUSED = {
    "empty": b"",
    "is empty": b"\xef\xbb\xbf \r\n,,\r\n",
    "no header": b"1,2020-04-07,5\n2,2020-04-08,6\n",
    "header on line 1 cannot be read": b'call,"unit,note\n1,2,3\n',
    "PDF": b"%PDF-1.7\n",
    "gzip": b"\x1f\x8b\x08\x00",
    "binary data": bytes(range(256)) * 4,
    "limit of 1000 columns": ",".join(f"c{n}" for n in range(1001)).encode(),
    "limit of 1000000 characters": b"x" * 1_000_001,
}


@pytest.mark.parametrize("cause", REFUSED)
def test_a_file_that_is_no_table_is_refused_with_the_cause(table_of, cause):
    with pytest.raises(TableError, match=cause):
        table_of(REFUSED[cause])


def test_a_file_over_the_size_limit_is_refused(table_of, monkeypatch):
    monkeypatch.setattr("core.tabular.reader.MAX_FILE_BYTES", 1024 * 1024)
    with pytest.raises(TableError, match="limit of 1 MB"):
        table_of(CLEAN * 30_000)


def test_a_missing_file_is_refused(tmp_path):
    with pytest.raises(TableError, match=r"gone\.csv” cannot be opened"):
        open_table(tmp_path / "gone.csv")

import json

import pytest

from core.tabular.errors import TableError

CALLS = [{"call": "007", "unit": "M5"}, {"call": "008", "unit": "É2"}]
TABLE = [["call", "unit"], ["007", "M5"], ["008", "É2"]]
FIELDS = [{"name": name, "type": "text", "alias": name} for name in ("call", "unit", "more")]
POINT = {"type": "Point", "coordinates": [-73.4, 41.3]}
FEATURES = [{"type": "Feature", "id": 1, "geometry": POINT, "properties": call} for call in CALLS]


def dumped(value, **options):
    return json.dumps(value, ensure_ascii=False, **options)


FORMS = {
    "a list": dumped(CALLS),
    "an indented list": "\n " + dumped(CALLS, indent=2),
    "a list with an object a line": "[\n" + ",\n".join(map(dumped, CALLS)) + "\n]",
    "a list with a null": dumped([CALLS[0], None, CALLS[1]]),
    "escapes": json.dumps(CALLS),
    "JSON Lines": "\n".join(map(dumped, CALLS)),
    "JSON Lines with blank lines": "\r\n\r\n".join(map(dumped, CALLS)) + "\r\n",
    "ArcGIS": dumped(
        {"fields": FIELDS, "features": [{"attributes": c, "geometry": {"x": 1}} for c in CALLS]}
    ),
    "GeoJSON": dumped({"type": "FeatureCollection", "bbox": [1, 2], "features": FEATURES}),
    "GeoJSON lines": "\n".join(map(dumped, FEATURES)),
    "a wrapper": dumped({"count": 2, "tags": ["a"], "records": CALLS, "next": None}),
    "a wrapper in a wrapper": dumped({"d": {"results": CALLS}}, indent=1),
}


@pytest.mark.parametrize("form", FORMS)
@pytest.mark.parametrize("expected", [(), ("call", "unit")])
def test_every_form_reads_as_the_same_table(table_of, form, expected):
    table = table_of(FORMS[form], expected=expected)
    assert [table.headers, *(row.cells for row in table.rows())] == TABLE
    assert (table.notes, table.encoding, table.is_workbook) == ([], "utf-8", False)


@pytest.mark.parametrize("form", ["a list", "JSON Lines"])
@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32"])
def test_every_unicode_encoding_is_read_whatever_was_named(read, table_of, form, encoding):
    assert read(FORMS[form].encode(encoding), encoding="cp850") == TABLE
    assert table_of(FORMS[form].encode(encoding)).encoding.startswith("utf")


@pytest.mark.parametrize(
    ("written", "text"),
    [
        *((digits, digits) for digits in ("1778767509000", "26.10", "0.00000001", "9" * 30)),
        ("1.5e3", "1500"),
        ("1e999999", "1e+999999"),
        ("null", ""),
        ("false", "false"),
        ('" NULL "', ""),
        ('["M1", null, 2]', "M1, 2"),
        ("[]", ""),
        pytest.param(f'"{"7" * 5000}"', "7" * 5000, id="a long text of digits"),
    ],
)
def test_a_value_reads_as_it_is_written(read, written, text):
    assert read(f'[{{"call": 1, "value": {written}}}]')[1] == ["1", text]


def test_a_key_that_only_the_last_object_has_is_a_column(read):
    header, first, *_rest, last = read(dumped([{"call": 1}] * 9000 + [{"unit": "M5", "call": 2}]))
    assert (header, first, last) == (["call", "unit"], ["1", ""], ["2", "M5"])


def test_nested_objects_are_flattened(read):
    calls = [
        {"call": 1, "at": None, "units": [{"id": "M1"}, {"id": "E2"}]},
        {"call": 2, "at": {"street": {"name": "Elm"}, "town": "Knox"}, "units": []},
    ]
    assert read(dumped(calls)) == [
        ["call", "units.id", "at.street.name", "at.town"],
        ["1", "M1, E2", "", ""],
        ["2", "", "Elm", "Knox"],
    ]


def test_an_object_that_is_no_map_feature_keeps_all_its_keys(table_of):
    table = table_of(dumped([{"id": 1, "type": "Fall", "attributes": {"url": "x"}}]))
    assert table.headers == ["id", "type", "attributes.url"]


def test_no_object_is_taken_for_a_header_or_a_footer(table_of):
    calls = [{"1": "call", "2": "unit"}, {"1": "1", "2": "2"}, {"1": "Total", "2": 2}]
    table = table_of(dumped(calls), expected=["call", "unit"])
    assert (table.headers, table.estimated_rows) == (["1", "2"], 3)
    assert list(table.rows()) == [
        (1, ["call", "unit"], None),
        (2, ["1", "2"], None),
        (3, ["Total", "2"], None),
    ]


def test_one_object_on_one_line_is_one_row(read):
    assert read(dumped(CALLS[0])) == TABLE[:2]
    with_list = dumped(CALLS[0] | {"notes": [{"text": "Fall"}]})
    assert read(with_list, expected=["call", "unit"])[1] == ["007", "M5", "Fall"]


def test_of_several_lists_the_one_with_known_names_is_read_and_named(table_of):
    table = table_of(dumped({"result": {"fields": FIELDS, "records": CALLS}}), expected=["call"])
    assert table.headers == ["call", "unit"]
    assert table.notes == ["The list “records” was read. Lists left unread: fields."]


def test_an_arcgis_answer_that_was_cut_off_says_so(table_of):
    table = table_of(
        dumped({"features": [{"attributes": CALLS[0]}], "exceededTransferLimit": True})
    )
    assert "more records than this file holds" in table.notes[0]


BAD_LINES = {
    "ends too early": '{"call": 2, "un',
    "cannot be read as JSON": '{"call": 2} {"call": 2}',
    "not a JSON object": "[2]",
    "limit of 64 levels": '{"a":' * 65 + "1" + "}" * 65,
    "limit of 1000000 characters": dumped({"call": "x" * 2_500_000}),
    "limit of 32767 characters": dumped({"call": "x" * 40_000}),
    "NUL": r'{"call": "\u0000"}',
}


@pytest.mark.parametrize("cause", BAD_LINES)
def test_a_damaged_line_spoils_no_other(table_of, cause):
    first, bad, last = table_of(f'{{"call": 1}}\n\n{BAD_LINES[cause]}\n{{"call": 3}}\n').rows()
    assert (first, bad.line, last) == ((1, ["1"], None), 3, (4, ["3"], None))
    assert cause in bad.problem


def test_json_lines_may_start_with_a_damaged_line(table_of):
    bad, good = table_of('{"call": \n{"call": 2}\n').rows()
    assert ("ends too early" in bad.problem, good) == (True, (2, ["2"], None))


BAD_ITEMS = {
    "not a JSON object": b'["a", {"b": 1}]',
    "not valid utf-8": b'{"call": "Jos\xe9"}',
    "limit of 1000000 characters": dumped({"call": ["x" * 30_000] * 40}).encode(),
}


@pytest.mark.parametrize("cause", BAD_ITEMS)
def test_a_bad_item_of_a_list_spoils_no_other(table_of, cause):
    first, bad, last = table_of(b'[{"call": 1}, %s, {"call": 3}]' % BAD_ITEMS[cause]).rows()
    assert (first, bad.line, last) == ((1, ["1"], None), 2, (3, ["3"], None))
    assert cause in bad.problem


REFUSED = {
    "line 9002: invalid": "[\n" + '{"call": "007"},\n' * 9000 + '{"call": oops},\n{"call": 1}]',
    "line 3: it ends too early": '[\n{"call": 1},\n{"call": 2}',
    "line 1: trailing garbage": '[{"call": 1}] x',
    "line 1: invalid": "{'call': 1}",
    "line 2: it is nested deeper than the limit of 64 levels": "[\n" + "[" * 100_000,
    "line 2: a value is longer than the limit of 1000000": '[\n{"a": "' + "x" * 1_200_000 + '"}]',
    "cannot be read on line 1": '[{"call": ' + "1" * 5000 + "}]",
    "does not exist": '[{"call": 1e99999999999999999999999}]',
    "limit of 1000 columns": dumped([{f"c{n}": n} for n in range(1500)]),
    "column's name cannot be read": dumped([{"x" * 40_000: 1}]),
    "no list of objects": "[]",
    "holds no list of objects": "[[1, 2], [3, 4]]",
    "no rows to read": dumped({"fields": FIELDS, "features": []}),
    "so there are no rows": dumped({"error": {"code": 400}}, indent=1),
}


@pytest.mark.parametrize("cause", REFUSED)
def test_json_that_cannot_be_read_is_refused_with_the_cause(table_of, cause):
    with pytest.raises(TableError, match=cause):
        table_of(REFUSED[cause])

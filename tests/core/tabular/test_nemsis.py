import pytest

from core.tabular.errors import TableError
from core.tabular.nemsis import read_reports

PATIENT = (
    "<ePatient><ePatient.02>Howell</ePatient.02><ePatient.17>1979-04-08</ePatient.17></ePatient>"
    "<eNarrative><eNarrative.01>Found on the floor</eNarrative.01></eNarrative>"
)
NIL = '<eTimes.01 xsi:nil="true" NV="7701003"/>'


def element(name, text):
    return f"<{name}>{text}</{name}>"


def report(number, more=""):
    call = element("eResponse", element("eResponse.03", number))
    return f'<PatientCareReport UUID="id-{number[:9]}">{call}{more}{PATIENT}</PatientCareReport>\n'


def data_set(*reports, declaration='<?xml version="1.0" encoding="UTF-8"?>'):
    return (
        f'{declaration}\n<EMSDataSet xmlns="http://www.nemsis.org" '
        'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">\n'
        f"<Header>{''.join(reports)}</Header></EMSDataSet>"
    )


def test_each_report_is_a_row_of_the_call_elements_that_occur(table_of):
    received = element("eTimes.01", "2026-05-14T20:20:00-04:00")
    hospital = element("eDisposition.DestinationGroup", element("eDisposition.01", "A &amp; E"))
    table = table_of(
        data_set(
            report("26-1", received),
            report("26-2", element("eDispatch.03", "10D2") + NIL + hospital),
        )
    )
    assert table.headers == ["eResponse.03", "eDispatch.03", "eTimes.01", "eDisposition.01"]
    assert list(table.rows()) == [
        (1, ["26-1", "", "2026-05-14T20:20:00-04:00", ""], None),
        (2, ["26-2", "10D2", "", "A & E"], None),
    ]
    assert (table.notes, table.estimated_rows, table.is_workbook) == ([], 2, False)


def test_only_the_elements_about_the_call_are_read(table_of):
    sections = ("eResponse", "eDispatch", "eTimes", "ePatient", "eScene", "eDisposition")
    everything = "".join(element(f"{name}.{n:02}", "x") for name in sections for n in range(1, 25))
    assert table_of(data_set(report("1", everything))).headers == [
        *("eResponse.03", "eResponse.13", "eResponse.14"),
        *("eDispatch.01", "eDispatch.02", "eDispatch.03", "eDispatch.05", "eDispatch.06"),
        *(f"eTimes.{n:02}" for n in range(1, 17)),
        *("eScene.15", "eDisposition.01"),
    ]


@pytest.mark.parametrize(
    ("declaration", "encoding"),
    [
        ("", "utf-8"),
        ('\n<?xml version="1.0"?>', "utf-8-sig"),
        ('<?xml version="1.0" encoding="UTF-16"?>', "utf-16"),
        ('<?xml version="1.0" encoding="UTF-16"?>', "utf-8"),
        ("<?xml version='1.0' encoding='ISO-8859-1'?>", "latin-1"),
    ],
)
def test_the_encoding_is_the_files_own(table_of, declaration, encoding):
    table = table_of(data_set(report("É-1"), declaration=declaration).encode(encoding))
    assert [row.cells for row in table.rows()] == [["É-1"]]
    assert table.encoding.startswith("utf")


def test_reports_may_have_a_prefix_and_an_envelope(read):
    inside = report("1").replace("<", "<n:").replace("<n:/", "</n:")
    assert read(f'<Envelope xmlns:n="http://www.nemsis.org">{inside}</Envelope>')[1:] == [["1"]]


def test_a_large_attachment_is_passed_over_and_a_long_value_spoils_only_its_row(table_of):
    content = data_set(report("1", element("eOther.11", "A" * 3_000_000)), report("2" * 40_000))
    good, bad = table_of(content).rows()
    assert good == (1, ["1"], None)
    assert "limit of 32767 characters" in bad.problem


def test_other_elements_can_be_asked_for_and_may_repeat(tmp_path):
    path = tmp_path / "reports.xml"
    repeated = element("eArrest.03", "3003001") + element("eArrest.03", "3003005")
    endless = element("eArrest.03", "x" * 30_000) * 40
    path.write_text(data_set(report("1", repeated + NIL), report("2", endless)))
    good, bad = read_reports(path, {"eArrest.03", "eTimes.01"})
    assert good == (1, "id-1", {"eArrest.03": ["3003001", "3003005"], "eTimes.01": [""]}, None)
    assert "limit of 1000000 characters" in bad.problem


def with_doctype(doctype):
    return data_set(report("&a;"), declaration=f'<?xml version="1.0"?>\n<!DOCTYPE E {doctype}>')


REFUSED = {
    "holds XML, but no NEMSIS": '<?xml version="1.0"?><calls><call id="1"/></calls>',
    "no NEMSIS 3 patient care report": data_set(),
    "no Excel sheet": "<calls>\n<call>1</call></calls>",
    "hold no call number": data_set(element("PatientCareReport", PATIENT)),
    "DTD or an entity on line 2": with_doctype('[<!ENTITY a "b">]'),
    "not safe to read": with_doctype('SYSTEM "missing.dtd"'),
    "without a DOCTYPE": with_doctype('[<!ENTITY a SYSTEM "missing.txt">]'),
    "line 3: undefined entity": data_set(report("&a;")),
    "line 5: mismatched tag": "\n" + data_set(report("1"), report("2", "<eTimes>")),
    "line 4: the file ends too early": data_set(report("1"), report("2"))[:-60],
    "line 4: it holds bytes that are not valid": data_set(report("1"), report("é")).encode(
        "cp1252"
    ),
    "line 3, the file is nested deeper than the limit of 64": data_set("<a>" * 100),
    "line 3 is longer than the limit of 1000000": data_set(f'<a b="{"x" * 1_200_000}"/>'),
    "limit of 10000 different names": data_set(*(f"<a{n}/>" for n in range(10_001))),
}


@pytest.mark.parametrize("cause", REFUSED)
def test_xml_that_cannot_be_read_is_refused_with_the_cause(table_of, cause):
    with pytest.raises(TableError, match=cause):
        table_of(REFUSED[cause])

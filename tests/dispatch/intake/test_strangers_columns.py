"""Exports that Sextant has never seen are read by their headers' words and by their values."""

import json
from datetime import datetime, timedelta

import pytest
from django.core.management import CommandError

from dispatch.calls.models import Call
from dispatch.intake.models import ImportProfile

START = datetime(2026, 5, 13, 6, 7, 11)
TYPES = ["Chest Pain", "Fall", "Sick Person", "Breathing Problem", "Stroke"]


def later(seconds):
    return lambda n: f"{START + timedelta(minutes=97 * n, seconds=seconds + n):%Y-%m-%d %H:%M:%S}"


def one_of(*values):
    return lambda n: values[n % len(values)]


def number(n):
    return f"26-{1000 + 3 * n}"


def street(n):
    return f"{10 + n} Mill Road"


def table(columns, rows=12):
    lines = [[cell(n) for cell in columns.values()] for n in range(rows)]
    return "\n".join(map(",".join, [list(columns), *lines]))


# Each header, with its values and the field that it holds, if any.
EXPORTS = {
    "underscores": {
        "ID": (str, None),
        "Master_Inc_Nbr": (number, "call_number"),
        "Response_Date": (later(4), None),
        "Time_PhonePickUp": (later(0), "received"),
        "Time_CallEnteredQueue": (later(30), None),
        "Time_First_Unit_Assigned": (later(50), "dispatched"),
        "TIME_FIRST_UNIT_ENROUTE": (later(90), "en_route"),
        "TIME_FIRST_UNIT_ARRIVED": (later(400), "on_scene"),
        "Time_CallClosed": (later(3000), "closed"),
        "Priority_Description": (one_of("Urgent", "Routine"), "priority"),
        "CallTaking_Performed_By": (one_of("Vale", "Wren"), "dispatcher"),
    },
    "run together": {
        "incidentid": (number, "call_number"),
        "calltimestamp": (later(0), "received"),
        "callcode": (one_of("353010", "353020"), None),
        "calldescription": (one_of(*TYPES), "complaint"),
        "respondingunit": (one_of("1201", "1202"), "unit"),
        "dispatchtime": (one_of("36.2", "9.9", "1.4"), None),
        "time_on_scene": (one_of("12.9", "45.4"), None),
    },
    "a description beside a category": {
        "IncidentNumber": (number, "call_number"),
        "IncidentType": (one_of("EMS"), None),
        "DispatchComplaint": (one_of(*TYPES), "complaint"),
        "PSAPDispatchTime": (later(0), "received"),
        "UnitNotifiedByDispatch": (later(60), "dispatched"),
        "PrimaryUnit": (one_of("Medic 10", "Medic 7"), "unit"),
    },
    "times called dates": {
        "Incident Num": (number, "call_number"),
        "Inc Type Desc": (one_of(*TYPES), "complaint"),
        "911 Date": (later(0), "received"),
        "Notify Date": (later(60), "dispatched"),
        "Arrival Date": (later(400), "on_scene"),
        "Clear Date": (later(2000), "available"),
    },
    "NEMSIS labels": {
        "Response Incident Number (eResponse.03)": (number, "call_number"),
        "When (eTimes.01)": (later(0), "received"),
        "Card (eDispatch.03)": (one_of("10D2", "17B1"), "determinant"),
        "Unit Notified (eTimes.03)": (later(60), "dispatched"),
    },
    "French": {
        "NO_CARTE": (number, "call_number"),
        "DH réception appel": (later(0), "received"),
        "Hre affectation": (later(60), "dispatched"),
        "Arrivée sur les lieux": (later(500), "on_scene"),
        "Départ des lieux": (later(1500), "left_scene"),
        "Arrivée CH": (later(2400), "at_hospital"),
        "Nature de l'appel": (one_of("Chute", "Détresse"), "complaint"),
        "Véhicule": (one_of("A12", "A40"), "unit"),
        "Adr": (lambda n: f"{n + 1} rue Principale", "address"),
    },
    "headers that say nothing": {
        "Call No": (number, "call_number"),
        "Field2": (later(0), "received"),
        "Field3": (one_of("10D02", "17B01G", "26A1"), "determinant"),
        "Field4": (one_of("D1", "Noel", "D2"), "dispatcher"),
    },
    "a name that its values belie": {
        "Call Number": (one_of("911"), None),
        "Event Ref": (number, "call_number"),
        "Received": (later(0), "received"),
        "Closed": (one_of("Y", "N"), None),
        "Dispatched": (later(-7200), None),
        "Units": (one_of("1", "2", "1"), None),
        "Location": (lambda n: f"-70.{2531 + n}", None),
    },
    "a request before its dispatch, and an empty rival": {
        "Call No": (number, "call_number"),
        "Dispatch Request Date & Time": (later(0), "received"),
        "Dispatch Date & Time": (later(200), "dispatched"),
        "Reason for Dispatch #1": (one_of(*TYPES), "complaint"),
        "addr_2": (one_of(""), None),
        "street": (lambda n: f"Lane{n}", "address"),
    },
    "the order of times decides": {
        "Call No": (number, "call_number"),
        "Received": (later(0), "received"),
        "Arrived": (later(2400), None),
        "Arrival": (later(400), "on_scene"),
        "Left Scene": (later(1500), "left_scene"),
    },
}


@pytest.mark.parametrize("name", EXPORTS)
def test_an_export_is_read_unaided(bring, name):
    columns = EXPORTS[name]
    report = bring(table({header: values for header, (values, _field) in columns.items()}))
    assert report.columns == {field: header for header, (_, field) in columns.items() if field}
    assert (report.created, report.warnings) == (12, [])


def test_with_no_time_received_the_earliest_stands_in_and_says_so(bring):
    report = bring(table({"ID": str, "Arrive_Time": later(300), "Dispatch_Time": later(0)}))
    assert report.columns == {
        "call_number": "ID",
        "received": "Dispatch_Time",
        "on_scene": "Arrive_Time",
    }
    assert "“Dispatch_Time” stands in" in report.notes[0]


def test_a_column_that_numbers_rows_is_not_taken_for_the_call_number(world, write, command):
    rows = {"ID": str, "Received": lambda n: later(0)(n // 2), "Unit": one_of("M1", "E2")}
    with pytest.raises(
        CommandError, match=r"It may be: ID\. .* may number rows.*--map call_number"
    ):
        command("import_calls", write(table(rows)), "--center", "harbor")
    result = command(
        "import_calls", write(table(rows)), "--center", "harbor", "--derive-numbers", "--json"
    )
    assert result["created"] == 6


def test_the_command_prints_its_guess_and_names_the_candidates_for_a_doubt(world, write, command):
    path = write(table({"Inc Nbr": number, "CallDateTime": later(0), "Level": one_of("1", "2")}))
    printed = command("import_calls", path, "--center", "harbor")
    assert "call_number=Inc Nbr, received=CallDateTime" in printed
    assert "Priority was left unread, as its column is not certain. It may be: Level." in printed
    assert not Call.objects.exclude(priority="").exists()


def test_made_numbers_are_the_same_in_a_later_export_with_more_rows_and_columns(
    world, write, command
):
    def bring_in(text):
        return command("import_calls", write(text), "--center", "harbor", "--json")

    first = bring_in(table({"timeStamp": later(0), "addr": street}, rows=5))
    lines = table({"addr": street, "title": one_of(*TYPES), "timeStamp": later(0)}).splitlines()
    second = bring_in("\n".join([lines[0], *reversed(lines[1:])]))

    assert "has no call number" in first["notes"][0]
    assert (second["created"], second["updated"], Call.objects.count()) == (7, 5, 12)


@pytest.mark.parametrize(("units", "calls"), [(("M1", "E2"), 1), (("", ""), 2), (("M1", "M1"), 2)])
def test_rows_that_look_alike_are_one_call_only_if_they_are_different_units(bring, units, calls):
    rows = [f"2026-05-14 10:00,Fall,{unit}" for unit in units]
    assert bring("\n".join(["Received,Type,Unit", *rows]), derives_numbers=True).created == calls


def test_an_older_profile_keeps_its_meaning(bring):
    columns = {"Call No": number, "Received": later(0), "CallTaking_Performed_By": one_of("D1")}
    bring(table(columns, rows=0), save_as="Old")
    # As it was stored when that header was not recognized.
    ImportProfile.objects.update(
        options={"columns": {"call_number": "Call No", "received": "Received"}}
    )

    report = bring(table(columns | {"Chief Complaint": one_of(*TYPES)}))
    assert (report.profile, set(report.columns)) == (
        "Old",
        {"call_number", "received", "complaint"},
    )


@pytest.mark.parametrize("code", ["10D2 - CHEST PAIN", "10-D-2 Chest pain", "Chest pain (10D02)"])
def test_a_determinant_beside_words_is_still_a_determinant(bring, code):
    bring(f"Call No,Date,Determinant\n1,2026-05-14,{code}\n2,2026-05-14,ALS 2", only_coded=True)
    assert Call.objects.get().determinant == "10-D-2"


def test_nemsis_codes_are_shown_by_name(bring):
    bring("""
        eResponse.03,eTimes.01,eDispatch.01,eDispatch.05
        1,2026-05-14T20:20:00-04:00,2301033,2305001
        2,2026-05-14T21:20:00-04:00,7701003,Not Recorded
    """)
    assert list(Call.objects.order_by("call_number").values_list("complaint", "priority")) == [
        ("Falls", "Critical"),
        ("", ""),
    ]


ROW = {"Call Number": "A1", "Received": "2026-05-14 14:05:00"}
CELLS = [list(ROW), list(ROW.values())]
FORMATS = {
    "JSON": json.dumps([ROW]),
    "JSON Lines": json.dumps(ROW) + "\n",
    "ArcGIS": json.dumps(
        {"features": [{"attributes": {"inc_no": "A1", "dispatch_dt": 1778781900000}}]}
    ),
    "HTML": "<table>" + "".join("<tr><td>" + "<td>".join(row) for row in CELLS) + "</table>",
    "SpreadsheetML": '<?xml version="1.0"?>'
    + '<Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet">'
    + "<Worksheet><Table>"
    + "".join(
        "<Row>" + "".join(f"<Cell><Data>{c}</Data></Cell>" for c in row) + "</Row>" for row in CELLS
    )
    + "</Table></Worksheet></Workbook>",
    "NEMSIS": '<EMSDataSet xmlns="http://www.nemsis.org"><PatientCareReport>'
    "<eResponse.03>A1</eResponse.03><eTimes.01>2026-05-14T14:05:00-04:00</eTimes.01>"
    "</PatientCareReport></EMSDataSet>",
}


@pytest.mark.parametrize("kind", FORMATS)
def test_a_call_comes_in_from_every_format(bring, exported, kind):
    bring(FORMATS[kind])
    [row] = exported()
    assert (row["call_number"], row["received"]) == ("A1", "2026-05-14T14:05:00-04:00")


def test_many_shifts_cost_a_few_queries_each_and_the_list_is_read_once(
    bring, django_assert_max_num_queries
):
    text = "\n".join(["id,date,shift", *(f"{n},2026-05-01,S{n}" for n in range(200))])
    with django_assert_max_num_queries(3 * 200) as queries:
        bring(text)
    assert sum('FROM "people_shift"' in query["sql"] for query in queries) < 10

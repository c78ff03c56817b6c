"""Each column's way of writing times is settled once, and none is misread in silence."""

from datetime import UTC, datetime, timedelta
from zoneinfo import ZoneInfo

import openpyxl
import pytest
from django.core.management import CommandError

from dispatch.calls.models import Call, Response

MAINE = ZoneInfo("America/New_York")
# Night, noon, the half hour after midnight, and a call that runs past midnight.
RECEIVED = [
    datetime(2026, 5, day, *clock, tzinfo=MAINE)
    for day, clock in [(13, (4, 35, 12)), (14, (12, 5, 9)), (15, (0, 1, 47)), (16, (23, 58, 10))]
]
WAIT = timedelta(minutes=7)


def stored():
    calls = Call.objects.order_by("call_number").values_list("received", "responses__on_scene")
    return list(calls)


def unpadded(form):
    return lambda at: str(int(at.strftime(form)))


def in_zone(name, form="%Y-%m-%d %H:%M:%S"):
    return lambda at: at.astimezone(ZoneInfo(name)).strftime(form)


DAY, CLOCK = "%m/%d/%Y", "%H:%M:%S"
# For the call and then for the arrival: each column's header, and how it is written.
LAYOUTS = {
    "HHMMSS numbers": (
        {"Call Date": DAY, "CALL_TIME": unpadded("%H%M%S")},
        {"ARR_TIME": unpadded("%H%M%S")},
    ),
    "padded HHMMSS": ({"Date": "%Y%m%d", "Received": "%H%M%S"}, {"On Scene": "%H%M%S"}),
    "dotted clocks": ({"Date": DAY, "Time": "%H.%M.%S"}, {"Arrival Time": "%H.%M.%S"}),
    "epoch seconds": (
        {"created": lambda at: f"{at.timestamp():.0f}"},
        {"arrived": lambda at: f"{at.timestamp():.1f}"},
    ),
    "epoch milliseconds": (
        {"created": lambda at: f"{at.timestamp():.0f}000"},
        {"arrived": lambda at: f"/Date({at.timestamp():.0f}000)/"},
    ),
    "compact stamps": ({"Received": "%Y%m%d%H%M%S"}, {"Arrived": "%y%m%d%H%M%S"}),
    "compact, month first": ({"Alarm": unpadded("%m%d%Y%H%M%S")}, {"Arrival": "%m%d%Y%H%M%S"}),
    "two-letter zones": (
        {"Created": "%Y%m%d%H%M%SED"},
        {"Arrived": in_zone("America/Chicago", "%Y%m%d%H%M%SCD")},
    ),
    "far zones": (
        {"Received": in_zone("Australia/Sydney", "%d %b %Y %I:%M:%S %p %Z")},
        {"Arrived": in_zone("America/Anchorage", "%Y-%m-%d %H:%M:%S %Z")},
    ),
    "UTC in both headers": ({"Received (UTC)": in_zone("UTC")}, {"arrived_gmt": in_zone("UTC")}),
    "UTC in the first header only": (
        {"Received (UTC)": in_zone("UTC")},
        {"Arrived": in_zone("UTC")},
    ),
    "UTC in one column only": ({"Received (UTC)": in_zone("UTC")}, {"Arrived": f"{DAY} {CLOCK}"}),
    "another zone in the header": (
        {"Received CST": in_zone("America/Chicago")},
        {"Arrived": in_zone("America/Chicago")},
    ),
    "AM and PM beside each time": (
        {"Date": DAY, "Time": "%I:%M:%S", "AM/PM": "%p"},
        {"Arrival Time": "%I:%M:%S", "Half": "%p"},
    ),
    "AM and PM for the call only": (
        {"Date": DAY, "Time": "%I:%M:%S", "Period": "%p"},
        {"Arrival Time": "%I:%M:%S"},
    ),
    "month by name": (
        {"Day": "%d", "Month": "%B", "Year": "%Y", "Time of Call": CLOCK},
        {"Arrived": CLOCK},
    ),
    "parts in French": (
        {"Année": "%y", "Mois": "%m", "Jour": "%d", "Heure": CLOCK},
        {"Arrivée": CLOCK},
    ),
    "a date for each time": (
        {"Call Date": "%Y-%m-%dT00:00:00", "Call Time": CLOCK},
        {"Arrive Date": "%Y-%m-%dT00:00:00", "Arrive Time": CLOCK},
    ),
    "spreadsheet days": (
        {"Date": lambda at: str(at.toordinal() - 693594), "Time": unpadded("%H%M%S")},
        {"On Scene": CLOCK},
    ),
}


def export(call_columns, arrival_columns, wait=WAIT):
    def cells(columns, at):
        return [form(at) if callable(form) else at.strftime(form) for form in columns.values()]

    rows = [
        [f"C{number}", *cells(call_columns, at), *cells(arrival_columns, at + wait)]
        for number, at in enumerate(RECEIVED)
    ]
    return "\n".join(map(",".join, [["Call No", *call_columns, *arrival_columns], *rows]))


@pytest.mark.parametrize("layout", LAYOUTS)
def test_every_layout_gives_the_true_times(bring, layout):
    report = bring(export(*LAYOUTS[layout]))
    assert stored() == [(at, at + WAIT) for at in RECEIVED]
    assert (report.warnings, report.unread_columns) == ([], [])


def test_a_date_column_of_its_own_can_put_an_event_on_a_later_day(bring):
    wait = timedelta(hours=25)
    bring(export(*LAYOUTS["a date for each time"], wait))
    assert stored() == [(at, at + wait) for at in RECEIVED]


def test_night_times_that_all_look_like_spreadsheet_days_are_still_times(bring):
    bring("No,Call Date,Created Time\n1,5/14/2026,40102\n2,5/14/2026,45959")
    assert [f"{at.astimezone(MAINE):%d %T}" for at, _ in stored()] == ["14 04:01:02", "14 04:59:59"]


@pytest.mark.parametrize(
    "written", ["41,530", "41 530", "41.530", "4.153E+04", "41530.0", "\uff14\uff11530"]
)
def test_a_time_that_a_spreadsheet_took_for_an_amount_is_still_a_time(bring, written):
    bring(f"No;Call Date;Created Time\n1;5/14/2026;{written}\n2;5/14/2026;140509")
    assert f"{stored()[0][0].astimezone(MAINE):%T}" == "04:15:30"


def test_a_stray_number_among_times_of_day_is_not_another_day(bring):
    report = bring("No,Date,Time\n1,5/14/2026,43512\n2,5/14/2026,10:00\n3,5/14/2026,11:00")
    assert (Call.objects.get(call_number="1").date.year, report.warnings[0].line) == (2026, 2)


def test_a_time_received_that_cannot_be_read_at_all_is_a_warning(bring):
    report = bring("No,Date,Time Received\n1,5/14/2026,morning\n2,5/14/2026,evening")
    assert "“Time Received” could not be read as times" in report.warnings[0].reason


def test_a_profile_remembers_that_the_numbers_have_seconds(bring):
    bring("No,Date,Time\n1,5/14/2026,140509", save_as="Nightly")
    bring("No,Date,Time\n2,5/15/2026,147")
    assert f"{stored()[1][0].astimezone(MAINE):%T}" == "00:01:47"


def test_hours_and_minutes_as_a_number(bring):
    bring("No,Date,Time\n1,5/14/2026,5\n2,5/14/2026,435\n3,5/14/2026,2310")
    assert [f"{at.astimezone(MAINE):%R}" for at, _ in stored()] == ["00:05", "04:35", "23:10"]


def test_a_form_that_shows_only_late_in_a_long_file_holds_for_all_of_it(bring):
    early = [f"A{n:03},5/14/2026,{100 + n % 60}," for n in range(600)]
    late = [f"B{n:03},5/14/2026,{43500 + n},{44000 + n}" for n in range(30)]
    bring("\n".join(["Call No,Date,Time,Arrival Time", *early, *late]))
    assert stored()[1][0] == datetime(2026, 5, 14, 0, 1, 1, tzinfo=MAINE)
    assert stored()[600][1] == datetime(2026, 5, 14, 4, 40, tzinfo=MAINE)


def test_seconds_counted_by_the_local_clock_are_known_by_a_column_of_hours(bring):
    times = [datetime(2026, 5, 14, hour, 30) for hour in range(0, 24, 4)]
    rows = [f"{n},{at.replace(tzinfo=UTC).timestamp():.0f},{at.hour}" for n, at in enumerate(times)]
    bring("\n".join(["Call No,Received,Hour", *rows]))
    assert [at for at, _ in stored()] == [at.replace(tzinfo=MAINE) for at in times]


@pytest.mark.parametrize("zero", ["00:00:00", "0:00", "0"])
def test_a_midnight_that_stands_for_never_is_no_time_and_drags_nothing_along(bring, zero):
    report = bring(f"""
        Call No,Date,Time,Arrival Time,Clear Time
        1,5/14/2026,14:02,{zero},14:06
        2,5/14/2026,21:26,{zero},{zero}
        3,5/14/2026,09:00,09:08,09:40
    """)
    runs = Response.objects.order_by("call__call_number").values_list("on_scene", "available")
    shown = [[at and f"{at.astimezone(MAINE):%d %R}" for at in run] for run in runs]
    assert shown == [[None, "14 14:06"], ["14 09:08", "14 09:40"]]
    assert any("00:00 was taken to mean" in note for note in report.notes)


def test_a_real_midnight_is_kept(bring):
    bring("Call No,Date,Time,Arrival Time\n1,5/14/2026,23:54,0:00\n2,5/15/2026,0:00,0:09")
    midnight = datetime(2026, 5, 15, tzinfo=MAINE)
    assert (stored()[0][1], stored()[1][0]) == (midnight, midnight)


@pytest.mark.parametrize("columns", [{}, {"date": "Incident Date", "received": ""}])
def test_midnight_among_other_times_of_a_date_column_is_a_time(bring, columns):
    bring("Inc Num,Incident Date\n1,5/14/2026 0:00\n2,5/14/2026 3:55", columns=columns)
    assert stored()[0][0] == datetime(2026, 5, 14, tzinfo=MAINE)


def test_a_column_of_midnights_is_a_column_of_days(bring):
    bring("Inc Num,Incident Date\n1,5/14/2026 0:00\n2,5/15/2026 0:00")
    assert stored() == [(None, None)] * 2


DURATIONS = {
    "minutes and seconds": ["0:52", "1:10", "18:20", "2:05", "7:45", "0:31"],
    "with hours": ["00:05:42", "00:11:02", "00:07:13", "00:04:09", "00:21:50", "00:06:30"],
    "decimal minutes": ["0.3", "36.2", "9.9", "1.7", "12.0", "4.1"],
    "seconds": ["362", "460", "89", "1210", "275", "598"],
}


@pytest.mark.parametrize("is_mapped", [False, True])
@pytest.mark.parametrize("kind", DURATIONS)
def test_a_column_of_durations_is_never_a_time(bring, kind, is_mapped):
    rows = [f"{n},2026-05-14 {9 + 2 * n}:15,{value}" for n, value in enumerate(DURATIONS[kind])]
    columns = {"on_scene": "On Scene Time"} if is_mapped else {}
    report = bring("\n".join(["Call No,Received,On Scene Time", *rows]), columns=columns)
    assert (report.created, Response.objects.count()) == (6, 0)
    assert any("On Scene Time" in note and "durations" in note for note in report.notes)


@pytest.mark.parametrize(
    ("received", "arrived"),
    [
        ("2026-05-14 24:22:00", "2026-05-14 24:30:00"),
        ("2026-05-13 23:58:00", "2026-05-13 24:30:00"),
    ],
)
def test_hour_24_is_kept_and_flagged(bring, received, arrived):
    report = bring(f"Call No,Received,Arrived\n1,{received},{arrived}")
    assert stored()[0][1] == datetime(2026, 5, 14, 0, 30, tzinfo=MAINE)
    assert Response.objects.get().flags == {"on_scene": "hour_24"}
    assert "hour 24" in report.warnings[0].reason


@pytest.mark.parametrize(
    ("cell", "warnings"),
    [("  :  :", 0), ("__/__/__", 0), ("Not Recorded", 0), ("soon", 1), ("25:61", 1)],
)
def test_an_unreadable_optional_time_costs_only_its_cell(bring, cell, warnings):
    report = bring(f"""
        Call No,Received,Arrived,Depart Scene
        1,2026-05-14 13:55,2026-05-14 14:03,{cell}
        2,2026-05-14 15:10,2026-05-14 15:18,2026-05-14 15:30
    """)
    run = Response.objects.get(call__call_number="1")
    assert (run.on_scene.minute, run.left_scene, report.rejected) == (3, None, [])
    assert [(each.line, each.column) for each in report.warnings] == [
        (2, "Depart Scene")
    ] * warnings


def test_an_overlong_unit_costs_only_its_cell(bring):
    report = bring(f"Call No,Received,Unit\n1,2026-05-14 13:55,{'M' * 65}")
    assert (report.created, report.warnings[0].column) == (1, "Unit")


@pytest.mark.parametrize("row", ["1,5/14/2026,noonish,", "1,,,2026-05-14 10:00"])
def test_a_call_whose_time_is_lost_keeps_its_day_with_a_warning(bring, row):
    other = "2,5/15/2026,10:00,2026-05-15 10:05\n3,5/16/2026,11:00,2026-05-16 11:05"
    report = bring(f"Call No,Date,Time,Arrived\n{row}\n{other}")
    call = Call.objects.get(call_number="1")
    assert (call.date.day, call.received, report.warnings[0].column) == (14, None, "Time")


def test_a_file_can_be_declared_to_be_in_another_zone(world, write, command):
    path = write("Call No,Received,Arrived\n1,2026-06-01 02:05,02:12\n2,2026-06-01 02:05-04:00,")
    with pytest.raises(CommandError, match="“Mars” is not a time zone"):
        command("import_calls", path, "--center", "harbor", "--file-timezone", "Mars")

    result = command("import_calls", path, "--center", "harbor", "--file-timezone", "utc", "--json")
    first = datetime(2026, 5, 31, 22, 5, tzinfo=MAINE)
    assert stored() == [(first, first + WAIT), (first + timedelta(hours=4), None)]
    assert result["months"] == ["2026-05", "2026-06"]


def test_an_abbreviation_with_several_meanings_is_read_where_it_is_at_home(bring):
    text = "Call No,Received\n1,2026-05-14 14:05 BST"
    assert len(bring(text).rejected) == 1
    bring(text, timezone="Europe/London")
    assert stored()[0][0] == datetime(2026, 5, 14, 13, 5, tzinfo=UTC)


def test_merged_cells_speak_for_each_row_that_they_span(world, tmp_path, command):
    book = openpyxl.Workbook()
    for row in (["Call No", "Received", "Unit"], ["7", "2026-05-14 10:00", "M4"], ["", "", "E9"]):
        book.active.append(row)
    book.active.merge_cells("A2:A3")
    book.active.merge_cells("B2:B3")
    book.save(tmp_path / "calls.xlsx")
    command("import_calls", tmp_path / "calls.xlsx", "--center", "harbor")
    assert {run.unit for run in Call.objects.get().responses.all()} == {"M4", "E9"}


@pytest.mark.parametrize("zone", ["UTC", "Etc/UTC"])
def test_a_column_that_names_the_zone_is_heeded(bring, zone):
    bring(f"Call No,Received,Time Zone\n1,2026-05-14 14:05,{zone}")
    assert stored()[0][0] == datetime(2026, 5, 14, 14, 5, tzinfo=UTC)

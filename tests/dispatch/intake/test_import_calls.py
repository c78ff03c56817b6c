import io
import json
from datetime import date, datetime

import openpyxl
import pytest
from django.core.management import CommandError, call_command
from django.db import IntegrityError

from core.audit.models import AuditEntry
from core.people.services.cad_ids import cad_id_for, identify
from core.tabular.errors import TableError
from dispatch.calls.models import Call, Exclusion, Response
from dispatch.intake.directory import Directory
from dispatch.intake.models import CallImport
from dispatch.intake.options import Options
from dispatch.intake.services import import_calls
from tests.world import MAY, make_center

ONE_CALL = "call_number,received\n1,2026-05-01 10:00\n"


def test_rows_of_one_call_need_not_be_adjacent_and_the_earliest_time_counts(bring, exported):
    report = bring("""
        Call No,Received,Unit,Dispatched,MPDS
        007,2026-05-01 10:02,M1,2026-05-01 10:03,
        008,2026-05-01 11:00,,,
        007,2026-05-01 10:00,E2,2026-05-01 10:01,10D02
        007,2026-05-01 10:02,M1,2026-05-01 10:40,
        007,2026-05-01 10:02,M1,2026-05-01 10:40,
    """)

    assert (report.rows, report.created) == (5, 2)
    rows = exported()
    assert [row["unit"] for row in rows] == ["E2", "M1", "M1", ""]
    assert (rows[0]["call_number"], rows[0]["determinant"]) == ("007", "10-D-2")
    assert rows[1]["received"] == "2026-05-01T10:00:00-04:00"


@pytest.mark.parametrize("received", ["2026-05-31 23:30", "2026-06-01T03:30:00Z"])
def test_a_call_late_on_the_last_day_belongs_to_that_month(bring, received):
    bring(f"call_number,received\n1,{received}")
    assert Call.objects.values_list("month", "date").get() == (MAY, date(2026, 5, 31))


def test_numbers_restart_each_year_but_a_call_may_straddle_new_year(bring):
    bring("""
        call_number,received,unit
        1,2025-01-01 00:10,M1
        1,2026-01-01 00:10,M1
        900,2026-01-01 00:01,M2
        900,2025-12-31 23:58,M1
    """)
    assert set(Call.objects.values_list("year", "call_number")) == {
        (2025, "1"),
        (2026, "1"),
        (2025, "900"),
    }


def test_dates_that_read_both_ways_stop_the_import_until_the_order_is_named(world, write, command):
    arguments = ["import_calls", write("id,date\n1,05/04/2026"), "--center", "harbor"]
    with pytest.raises(CommandError, match="--date-order"):
        command(*arguments)

    command(*arguments, "--date-order", "dmy")
    assert Call.objects.values_list("date", "received").get() == (date(2026, 4, 5), None)


def test_a_call_that_runs_past_midnight_shows_the_date_order(bring):
    bring("id,received,on scene\n1,07/04/2026 23:55,08/04/2026 00:02")
    assert Call.objects.get().date == date(2026, 4, 7)


def test_codes_written_as_decimals_are_whole_numbers(bring):
    bring("id,date,priority,determinant\n41.0,2026-05-01,2.0,12.0", only_coded=True)
    assert Call.objects.values_list("call_number", "priority", "determinant").get() == (
        "41",
        "2",
        "12",
    )


def test_midnight_in_a_workbook_is_a_time(world, tmp_path, command, exported):
    book = openpyxl.Workbook()
    for row in (["id", "received"], [1, datetime(2026, 5, 1)], [2, datetime(2026, 5, 1, 9)]):
        book.active.append(row)
    book.save(tmp_path / "calls.xlsx")

    command("import_calls", tmp_path / "calls.xlsx", "--center", "harbor")
    assert exported()[0]["received"] == "2026-05-01T00:00:00-04:00"


def test_good_rows_go_in_and_every_bad_row_is_listed(world, write):
    path = write("""
        Call No,Received,On Scene
        1,2026-05-01 10:00,
        ,2026-05-01 10:00,
        3,2026-02-30 10:00,
        4,2026-05-01 10:00,soon
        2.01E+08,2026-05-01 10:00,
        6,,
        7,2026-05-01 10:00,,shifted
    """)
    output = io.StringIO()
    with pytest.raises(CommandError, match=r"Rows rejected: 5\. The first is line 3"):
        call_command("import_calls", path, "--center", "harbor", "--json", stdout=output)

    rejected = json.loads(output.getvalue())["rejected"]
    assert [(each["line"], each["column"]) for each in rejected] == [
        *[(3, "Call No"), (4, "Received")],
        *[(6, "Call No"), (7, "Received"), (8, "")],
    ]
    assert {call.call_number for call in Call.objects.all()} == {"1", "4"}


@pytest.mark.parametrize(
    ("text", "flags", "cause"),
    [
        ("ref,received\n1,2026-05-01", [], "--map call_number=COLUMN"),
        (ONE_CALL, ["--map", "color=received"], "no field “color”"),
        (ONE_CALL, ["--map", "unit=Rig"], "no column “Rig”"),
        (ONE_CALL, ["--only", "Kind"], "NAME=VALUE"),
        (ONE_CALL, ["--only-coded"], "--map determinant=COLUMN"),
        ("id,date\n1,04/13/2026\n2,04/05/2026", ["--date-order", "dmy"], "are in mdy order"),
    ],
)
def test_a_refusal_names_its_cause(world, write, command, text, flags, cause):
    with pytest.raises(CommandError, match=cause):
        command("import_calls", write(text), "--center", "harbor", *flags)


def test_only_takes_any_value_of_a_column_and_every_column(world, write, command):
    path = write("""
        id,date,kind,town
        1,2026-05-01,EMS,Bath
        2,2026-05-01,crash,Bath
        3,2026-05-01,Fire,Bath
        4,2026-05-01,EMS,York
    """)
    only = ["--only", "kind=EMS", "--only", "Kind=Crash", "--only", "town=Bath"]
    result = command("import_calls", path, "--center", "harbor", *only, "--json")
    assert (result["created"], result["filtered"]) == (2, 2)


def test_doubtful_values_are_kept_flagged_and_shown(world, bring, client_of):
    report = bring(
        "id,date,time,determinant,dispatched,on scene\n1,2026-05-01,10:00,90,10:05,10:04",
        only_coded=True,
    )

    call = Call.objects.get()
    assert (call.determinant, call.flags) == ("90", {"determinant": "damaged_echo"})
    assert Response.objects.get().flags == {"on_scene": "out_of_order"}
    assert {each.column for each in report.warnings if each.line == 2} == {
        "determinant",
        "on scene",
    }
    page = client_of(world.manager).get(call.get_absolute_url()).text
    assert "Probably an Echo code" in page
    assert "Earlier than an event" in page


def test_dispatchers_shifts_and_exclusions_follow_the_center(world, bring):
    identify(cad_id_for(world.center, "AUTO"), is_system_account=True, by=None)
    world.center.call_types.create(name="Fire", is_emd=False)

    report = bring("""
        id,date,dispatcher,shift,complaint
        1,2026-05-01,d1,,Falls
        2,2026-05-01,Noel,Swing,Falls
        3,2026-05-01,auto,,Falls
        4,2026-05-01,X9,,Fire
    """)

    calls = Call.objects.order_by("call_number")
    assert list(calls.values_list("cad_id", "dispatcher", "shift__name", "exclusion")) == [
        ("D1", world.dispatcher.pk, "Day", ""),
        ("Noel", world.night_dispatcher.pk, "Swing", ""),
        ("AUTO", None, None, Exclusion.SYSTEM_ACCOUNT),
        ("X9", None, None, Exclusion.CALL_TYPE),
    ]
    assert report.unknown_cad_ids == ["X9"]
    assert world.center.call_types.get(name="Falls").is_emd
    assert AuditEntry.objects.filter(action="calls.imported").count() == 1


def test_a_dry_run_counts_but_saves_nothing(world, write, command):
    result = command("import_calls", write(ONE_CALL), "--center", "harbor", "--dry-run", "--json")
    assert result["created"] == 1
    assert not Call.objects.exists()
    assert not CallImport.objects.exists()


def test_an_interrupted_import_leaves_nothing(world, bring, monkeypatch):
    def interrupt(*arguments):
        raise KeyboardInterrupt

    monkeypatch.setattr("dispatch.intake.services.save_skipped", interrupt)
    with pytest.raises(KeyboardInterrupt):
        bring(ONE_CALL)
    assert not Call.objects.exists()
    assert not world.center.call_months.exists()


def test_a_saved_profile_reads_the_next_file_unless_it_is_turned_off(world, write, command):
    def run(text, *flags):
        return command("import_calls", write(text), "--center", "harbor", *flags, "--json")

    flags = ["--map", "call_number=ref", "--map", "address=", "--only", "kind=EMS"]
    run("ref,date,kind,address\n1,2026-05-01,EMS,Elm St", *flags, "--save-profile", "Nightly")

    later = "REF,date,kind,address\n2,2026-05-02,EMS,Oak St\n3,2026-05-02,Fire,Oak St"
    result = run(later)
    assert (result["profile"], result["created"], result["filtered"]) == ("Nightly", 1, 1)
    assert not Call.objects.exclude(address="").exists()
    with pytest.raises(CommandError, match="call number"):
        run(later, "--no-profile")


def test_dates_that_disagree_only_late_in_a_long_file_still_stop_it(bring):
    month_first = [f"{n},04/{13 + n % 15}/2026" for n in range(6000)]
    day_first = [f"x{n},{13 + n % 15}/05/2026" for n in range(600)]
    with pytest.raises(TableError, match="dates disagree"):
        bring("\n".join(["id,date", *month_first, *day_first]))


def test_an_order_that_shows_only_late_in_a_long_file_is_used(bring):
    iso = [f"{n},2026-04-01" for n in range(6000)]
    report = bring("\n".join(["id,date", *iso, "a,02/05/2026", "b,13/05/2026", "c,14/05/2026"]))
    assert (report.rejected, Call.objects.get(call_number="a").date) == ([], date(2026, 5, 2))


def test_calls_are_put_together_across_a_file_too_large_for_memory(bring, monkeypatch):
    monkeypatch.setattr("dispatch.intake.spool.ROWS_IN_MEMORY", 7)
    rows = [f"{n},2026-05-01 10:00,{unit}" for unit in ("M1", "E2") for n in range(40)]
    text = "\n".join(["id,received,unit", *rows, ",,M3"])
    assert (bring(text).created, bring(text).unchanged) == (40, 40)
    assert (
        list(Response.objects.order_by("call", "pk").values_list("unit", flat=True))
        == ["M1", "E2"] * 40
    )


def test_a_reference_to_nothing_is_still_caught_by_the_database(
    transactional_db, write, monkeypatch
):
    monkeypatch.setattr(Directory, "_shift_of", lambda self, key: 987654)
    with pytest.raises(IntegrityError):
        import_calls(make_center(), write(ONE_CALL), Options(), by=None)
    assert not Call.objects.exists()

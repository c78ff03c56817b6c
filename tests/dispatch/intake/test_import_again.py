import pytest

from dispatch.calls.models import Call, Exclusion, Response
from dispatch.calls.services import name_dispatcher, set_exclusion
from dispatch.calls.signals import dispatchers_changed
from tests.world import APRIL, MAY

HEADER = "id,received,dispatcher,determinant,address,unit,dispatched,on scene,available\n"
FIRST = HEADER + "1,2026-05-01 10:00,D1,9E1,=1 Elm St,M1,10:01,10:08,10:20"


def revisions(world):
    return dict(world.center.call_months.values_list("month", "revision"))


def test_the_same_file_changes_nothing(world, bring):
    bring(FIRST)
    report = bring(FIRST)
    assert (report.created, report.updated, report.unchanged) == (0, 0, 1)
    assert Response.objects.count() == 1
    assert revisions(world) == {MAY: 1}


def test_a_later_file_corrects_but_never_blanks(bring, exported):
    bring(FIRST)
    assert bring(HEADER + "1,2026-05-01 10:00:30,,90,,M1,10:02,,").updated == 1

    [row] = exported()
    assert (row["dispatcher"], row["determinant"]) == ("D1", "9-E-1")
    assert Call.objects.get().address == "=1 Elm St"
    times = [row[name][11:19] for name in ("received", "dispatched", "on_scene")]
    assert times == ["10:00:30", "10:02:00", "10:08:00"]


def test_a_unit_sent_again_in_a_later_file_is_a_second_response(bring):
    bring(FIRST)
    bring(HEADER + "1,2026-05-01 10:00,,,,M1,10:22,10:30,")
    assert Response.objects.count() == 2


def test_a_corrected_time_loses_its_flag(bring):
    bring(HEADER + "1,2026-05-01 10:00,,,,M1,10:01,09:58,")
    bring(FIRST)
    assert Response.objects.get().flags == {}


def test_a_call_that_moves_changes_both_months(world, bring):
    bring(FIRST)
    bring(FIRST.replace("05-01", "04-30"))
    assert revisions(world) == {APRIL: 1, MAY: 2}
    assert Response.objects.count() == 1


def test_a_call_across_new_year_is_found_from_either_side(bring):
    bring("id,received\n9,2026-01-01 00:01")
    bring("id,received\n9,2025-12-31 23:58")
    assert Call.objects.get().year == 2025


def test_what_was_set_by_hand_survives(world, bring):
    bring(FIRST)
    name_dispatcher(Call.objects.get(), world.night_dispatcher, by=world.manager)
    set_exclusion(Call.objects.get(), Exclusion.TEST, by=world.manager)
    assert bring(FIRST).unchanged == 1


def test_a_drawn_call_keeps_its_month_and_says_that_its_dispatcher_changed(world, bring):
    bring(FIRST)
    Call.objects.update(is_drawn=True)

    report = bring("id,received,dispatcher,priority\n1,2026-04-30 10:00,D2,3")

    call = Call.objects.get()
    assert (call.month, call.dispatcher, call.priority) == (MAY, world.night_dispatcher, "3")
    assert [warning.column for warning in report.warnings] == ["received", "dispatcher"]


@pytest.mark.parametrize(("cad_id", "signals"), [("D1", 0), ("D2", 1)])
def test_other_apps_hear_of_a_new_dispatcher(bring, cad_id, signals):
    heard = []

    def listen(center, **kwargs):
        heard.append(center)

    dispatchers_changed.connect(listen)
    bring(FIRST)
    bring(FIRST.replace("D1", cad_id))
    dispatchers_changed.disconnect(listen)
    assert len(heard) == signals


def test_an_export_imports_again_unchanged(world, bring, command):
    bring(FIRST + "\n2,2025-11-02 01:30,,,,M1,01:31,01:29,\n3,2026-05-02,X9,ALS,,,,,")
    name_dispatcher(Call.objects.get(call_number="2"), world.supervisor, by=world.manager)

    report = bring(command("export_calls", "--center", "harbor"))
    assert (report.unchanged, report.rejected, report.unread_columns) == (3, [], [])


def test_no_profile_is_applied_to_sextants_own_export(world, bring, command):
    bring(
        "call_number,date,priority\n1,2026-05-01,Stroke",
        columns={"complaint": "priority"},
        save_as="Odd",
    )
    assert bring(command("export_calls", "--center", "harbor")).profile is None


@pytest.mark.parametrize(("received", "moved"), [("05-01 21:59", 0), ("05-02 10:00", 1)])
def test_a_call_that_moves_by_half_a_day_is_pointed_out(bring, received, moved):
    bring("id,received\n1,2026-05-01 10:00")
    report = bring(f"id,received\n1,2026-{received}")
    assert (report.moved, len(report.warnings)) == (moved, moved)


def test_another_months_call_with_a_drawn_calls_number_leaves_it_alone(bring, exported):
    bring(FIRST)
    Call.objects.update(is_drawn=True)
    before = exported()
    report = bring(FIRST.replace("05-01", "03-15").replace("Elm", "Oak").replace("D1", "D2"))
    assert (exported(), report.moved, report.warnings[0].column) == (before, 1, "id")


def test_a_call_dated_in_a_future_year_is_corrected_by_its_number(bring):
    bring(FIRST.replace("2026", "2099"))
    assert (bring(FIRST).updated, Call.objects.get().year) == (1, 2026)

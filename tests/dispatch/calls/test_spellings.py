"""Case and spacing make no second hospital, service, unit or call type."""

import csv
import io

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.urls import reverse

from core.errors import Refused
from dispatch.board.api.relay import Event
from dispatch.board.services.fleet import save_unit
from dispatch.calls.models import Response
from dispatch.calls.services import set_emd_call_types
from dispatch.intake.services import upload
from dispatch.measures.figures import Period
from tests.world import JUNE, MAY, make_calls

TYPED = "call_number,received,complaint\n"


def groups(world, by):
    return {row.name: row.transports for row in Period(world.center, JUNE, JUNE).hospital_by(by)}


def test_stored_imported_and_typed_spellings_are_one_hospital(world, bring, desk, client_of):
    for call in make_calls(world.center, JUNE, 2):
        call.responses.create(unit="9", hospital="Hôpital  Nord")
    bring("call_number,received,unit,hospital\n1,2026-06-02 10:00,7,HÔPITAL NORD")
    unit = desk.at_hospital(hospital="hôpitalnord")
    assert groups(world, "hospital") == {"Hôpital Nord": 4}
    asked = {"by": "hospital", "name": "hôpital nord", "export": "csv"}
    export = client_of(world.manager).get(world.center.url_of("measures:units"), asked)
    rows = csv.DictReader(io.StringIO(b"".join(export.streaming_content).decode("utf-8-sig")))
    assert [row["Hospital"] for row in rows] == ["Hôpital Nord"] * 4
    panel = client_of(world.dispatcher).get(unit.get_absolute_url())
    assert panel.context["hospitals"]() == ["Hôpital Nord"]


def test_services_and_a_cads_priorities_are_grouped_likewise(world, bring, desk):
    desk.unit("Medic 1", service="North EMS")
    desk.unit("Medic 2", service="NORTH  EMS")
    bring("""
        call_number,received,priority,unit,hospital
        1,2026-06-02 10:00,Hot,MEDIC1,General
        2,2026-06-02 11:00,Hot,Medic 1,General
        3,2026-06-02 12:00,HOT,Medic 2,General
    """)
    assert groups(world, "service") == {"North EMS": 3}
    assert [row.name for row in Period(world.center, JUNE, JUNE).response_by("priority")] == ["Hot"]


def test_a_unit_is_one_unit_on_the_board_and_to_a_cad(world, desk):
    unit = desk.unit("Équipe 1")
    with pytest.raises(Refused, match="already a unit called “Équipe 1”"):
        desk.unit("équipe1")
    assert Event(world.center, {"unit": "ÉQUIPE  1"}, desk.by).unit() == unit


def test_a_unit_that_was_stored_twice_keeps_its_events_and_can_be_retired(world, desk):
    first, twin = desk.unit("Medic 1"), world.center.units.create(name="Medic1")
    assert Event(world.center, {"unit": "medic1"}, desk.by).unit() == twin
    twin.is_active = False
    save_unit(twin, by=world.manager)
    assert Event(world.center, {"unit": "medic1"}, desk.by).unit() == first


@pytest.mark.parametrize("files", [1, 2])
def test_an_import_takes_two_spellings_of_a_unit_for_one_run(bring, files):
    header = "call_number,received,unit,dispatched\n"
    rows = [f"1,2026-05-02 10:00,{unit},2026-05-02 10:01\n" for unit in ("Medic 1", "MEDIC1")]
    for text in rows if files == 2 else ["".join(rows)]:
        bring(header + text)
    assert Response.objects.count() == 1


def test_a_call_type_keeps_its_answer_in_another_spelling(world, bring, desk):
    set_emd_call_types(world.center, {"Fire alarm": False}, since=None, by=None)
    bring(TYPED + "1,2026-05-02 10:00,FIRE ALARM")
    desk.call("P3", complaint="firealarm")
    assert list(world.center.calls.values_list("exclusion", flat=True)) == ["call_type"] * 2
    assert world.center.call_imports.get().new_call_types == []


def test_settings_asks_once_about_a_call_type_and_answers_for_every_spelling(
    world, bring, client_of
):
    bring(TYPED + "1,2026-05-02 10:00,Fire\n2,2026-05-02 11:00,FIRE")
    client, url = client_of(world.manager), reverse("calls:call_types", args=["harbor"])
    assert client.get(url).text.count('name="emd"') == 1
    client.post(url, {"since": "2026-05"})
    assert not world.center.calls.emd().exists()
    assert not world.center.call_types.filter(is_unconfirmed=True).exists()


def test_an_answer_on_the_check_page_covers_every_spelling_in_the_file(world, bring):
    bring(TYPED + "1,2026-05-02 10:00,Fire\n2,2026-05-02 11:00,FIRE", call_types={"Fire": False})
    assert not world.center.calls.emd().exists()
    assert world.center.call_imports.get().new_call_types == []


def test_spellings_that_were_given_different_answers_keep_them(world, client_of):
    medical = world.center.call_types.create(name="Fall")
    world.center.call_types.create(name="FALL", is_emd=False)
    make_calls(world.center, MAY, 1, complaint="Fall")
    client, url = client_of(world.manager), reverse("calls:call_types", args=["harbor"])
    assert client.get(url).text.count('name="emd"') == 2
    client.post(url, {"emd": medical.pk, "since": "2026-05"})
    assert dict(world.center.call_types.values_list("name", "is_emd")) == {
        "Fall": True,
        "FALL": False,
    }


def test_the_check_page_asks_once_about_a_call_type(world, client_of):
    set_emd_call_types(world.center, {"Alarm": False}, since=None, by=None)
    rows = [f"{n},2026-05-02 1{n}:00,{name}\n" for n, name in enumerate(["FALL", "Fall", "ALARM"])]
    file = SimpleUploadedFile("calls.csv", (TYPED + "".join(rows)).encode())
    waiting = upload(world.center, file, by=world.manager)
    page = client_of(world.manager).get(reverse("intake:check", args=["harbor", waiting.uuid]))
    asked = page.context["form"].fields["emd"]
    assert ([name for name, _label in asked.choices], asked.initial) == (
        ["FALL", "ALARM"],
        ["FALL"],
    )

"""Calls that came in before their dispatcher did."""

from dataclasses import replace
from functools import partial

import pytest
from django.urls import reverse

from core.people.models import Role
from core.people.services.cad_ids import cad_id_for
from core.people.services.members import MemberDetails, add_dispatcher_for, update_member
from tests.tables import counts, places, run_import
from tests.world import MAY, make_calls, make_member


@pytest.fixture
def load(world, tmp_path):
    return partial(run_import, "import_staff", tmp_path / "roster.csv")


def call_by(world, cad_id):
    cad_id_for(world.center, cad_id)
    return make_calls(world.center, MAY, 1, cad_id=cad_id)[0]


def taker(call):
    call.refresh_from_db()
    return call.dispatcher and (call.dispatcher.user.username, call.dispatcher.user.name)


@pytest.mark.parametrize(
    ("cad_id", "text", "username"),
    [
        ("T9", "username,name,cad_id,role\niq,Ida Quill,t9,dispatcher\n", "iq"),
        ("T9", "First Name,Last Name,CAD ID\nIda,Quill,T9\n", "iquill"),
        ("4471", "Badge #,Employee Name\n4471,Ida Quill\n", "iquill"),
        ("QUILL, IDA", "username,name\niq,Ida Quill\n", "iq"),
        ("iq", "username,name\niq,Ida Quill\n", "iq"),
    ],
)
def test_a_roster_completes_a_person_made_from_a_cad_id(world, load, cad_id, text, username):
    call = call_by(world, cad_id)
    add_dispatcher_for(world.center, cad_id, by=None)
    assert [counts(load(text)), counts(load(text))] == [(0, 1, 0, 0), (0, 0, 1, 0)]
    assert taker(call) == (username, "Ida Quill")


def test_someone_who_signs_in_with_their_cad_id_keeps_that_username(world, load):
    call = call_by(world, "T9")
    user = add_dispatcher_for(world.center, "T9", by=None).user
    user.set_password("three quiet harbors")
    user.save()
    text = "username,name,cad_id\niq,Ida Quill,T9\n"
    assert places(load(text)["warnings"]) == [(2, "username")]
    assert (counts(load(text)), taker(call)) == ((0, 0, 1, 0), ("t9", "Ida Quill"))


@pytest.mark.parametrize("rows", ["iq,Ida Quill,T9\nba,Bo Ash,T9\n", "dana,Dana,T9\n"])
def test_a_contested_stand_in_is_left_as_it_is(world, load, rows):
    call = call_by(world, "T9")
    add_dispatcher_for(world.center, "T9", by=None)
    result = load(f"username,name,cad_id\n{rows}")
    assert {each["column"] for each in result["rejected"]} == {"cad_id"}
    assert taker(call) == ("t9", "T9")


@pytest.mark.parametrize("cad_id", ["IQ", "Quill, Ida", "QUILL, IDA M.", "ida quill"])
def test_an_unknown_id_finds_the_person_whom_it_spells(world, client_of, cad_id):
    call, strangers = call_by(world, cad_id), call_by(world, "Quill, Ian")
    person = {"name": "Ida Quill", "username": "iq", "roles": ["dispatcher"]}
    client_of(world.manager).post(reverse("people:add", args=["harbor"]), person)
    assert (taker(call), taker(strangers)) == (("iq", "Ida Quill"), None)


def test_a_name_that_a_later_row_shares_links_to_neither(world, load):
    shared, single = call_by(world, "Quill, Ida"), call_by(world, "Ash, Bo")
    result = load("username,name\niq,Ida Quill\nba,Bo Ash\niq2,Ida Quill\n")
    assert (taker(shared), taker(single)) == (None, ("ba", "Bo Ash"))
    assert "Ash, Bo = Bo Ash" in " ".join(result["notes"])


def test_a_made_username_takes_no_calls_that_could_be_anothers(world, load):
    shared, single = call_by(world, "iquill"), call_by(world, "bash")
    load("name\nIan Quill\nIda Quill\nBo Ash\n")
    assert (taker(shared), taker(single)) == (None, ("bash", "Bo Ash"))


def test_an_id_taken_from_a_person_does_not_come_back(world):
    ida = make_member(world.center, "iq", Role.DISPATCHER, cad_id="iq")
    update_member(ida, replace(MemberDetails.of(ida), cad_ids=()), by=world.manager)
    assert not ida.cad_ids.exists()

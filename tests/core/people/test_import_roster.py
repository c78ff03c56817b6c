from datetime import date

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.core.management import CommandError
from django.urls import reverse

from core.people.models import Role, User
from core.people.roster import import_roster
from tests.world import MAY, make_calls

HEADER = "username,name,cad_id,role,shift,edq_expires\n"


@pytest.fixture
def load(world, tmp_path):
    def run(rows, by=None, header=HEADER):
        path = tmp_path / "roster.csv"
        path.write_text(header + rows)
        return import_roster(world.center, path, by=by)

    return run


def member(world, username):
    return world.center.members.get(user__username=username)


def test_a_roster_adds_people_with_roles_shifts_and_certificates(world, load):
    result = load("JRoe,Jo Roe,007; J7,Dispatcher / QA Manager; ED-Q,Swing,12/31/2027\n")
    jo = member(world, "jroe")
    assert (result.created, result.rejected) == (1, [])
    assert jo.roles == {Role.DISPATCHER, Role.QA_MANAGER, Role.REVIEWER}
    assert (str(jo), jo.cad_id, jo.shift.name) == ("Jo Roe", "007", "Swing")
    assert jo.edq.expires == date(2027, 12, 31)
    assert not jo.user.has_usable_password()


def test_the_same_roster_again_changes_nothing(load):
    load("jo,Jo Roe,J1,dispatcher,Day,\n")
    again = load("jo,Jo Roe,J1,dispatcher,day.,\n")
    assert (again.created, again.updated, again.unchanged) == (0, 0, 1)


def test_a_roster_never_blanks_a_detail_or_takes_a_role(world, load):
    load("riley,,,dispatcher,,\n")
    riley = member(world, "riley")
    assert (str(riley), riley.edq.number) == ("Riley", "Q-100")
    assert riley.roles == {Role.REVIEWER, Role.DISPATCHER}


def test_every_bad_row_is_listed_and_the_good_ones_go_in(world, load):
    result = load(
        "a,A,,pilot,,\n"
        "b,B,,reviewer,,,one too many\n"
        "c,C,d1,dispatcher,,\n"
        ",,,dispatcher,,\n"
        "e f,E,,dispatcher,,\n"
        "g,G,,,,\n"
        "ok,Okay,,dispatcher,,\n"
    )
    assert [(each["line"], each["column"]) for each in result.rejected] == [
        (2, "role"),
        (3, ""),
        (4, "cad_id"),
        (5, "username"),
        (6, "username"),
        (7, "role"),
    ]
    assert "belongs to Dana" in result.rejected[2]["reason"]
    assert result.created == 1
    assert not User.objects.filter(username__in=["a", "b", "c", "g"]).exists()


def test_calls_imported_before_the_roster_find_their_dispatcher(world, load):
    make_calls(world.center, MAY, 2, cad_id="J1")
    load("jo,Jo Roe,J1,dispatcher,Night,\n")
    assert set(world.center.calls.values_list("dispatcher__user__name", "shift__name")) == {
        ("Jo Roe", "Night")
    }


def test_a_new_shift_in_a_roster_leaves_past_calls_alone(world, load):
    make_calls(world.center, MAY, 1, world.dispatcher)
    load("dana,Dana,D1,dispatcher,Night,\n")
    assert member(world, "dana").shift.name == "Night"
    assert world.center.calls.get().shift.name == "Day"


def test_a_manager_cannot_name_a_coordinator_or_claim_a_namesakes_account(world, load):
    result = load(
        "me,Me,,state coordinator,,\noakley,Another Oakley,,dispatcher,,\n", by=world.manager
    )
    assert [
        "administrator" in result.rejected[0]["reason"],
        "taken" in result.rejected[1]["reason"],
    ] == [True, True]


def test_the_command_line_can_name_a_coordinator_who_joins_no_center(load):
    load("state,State,,state_coordinator,,\n")
    user = User.objects.get(username="state")
    assert (user.is_state_coordinator, user.memberships.count()) == (True, 0)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("shift,role\nDay,dispatcher\n", "needs a “username” or “name”.*--map username=COLUMN"),
        (HEADER + "a,A,,pilot,,\n", "line 2: “pilot” is not a role"),
        (HEADER + "a,A,,reviewer,,03/04/2027\n", "03/04/2027"),
    ],
)
def test_the_command_fails_with_the_cause(world, command, tmp_path, text, cause):
    (tmp_path / "roster.csv").write_text(text)
    with pytest.raises(CommandError, match=cause):
        command("import_staff", tmp_path / "roster.csv", "--center", "harbor")


def test_a_roster_saved_by_excel_imports_in_the_browser(world, client_of):
    text = "Staff\r\n\r\nUsername;Name;Role;ED-Q Expires\r\njose;José Ñandú;reviewer;03/04/2027\r\n"
    data = {"file": SimpleUploadedFile("staff.csv", text.encode("cp1252")), "date_order": "dmy"}
    page = client_of(world.manager).post(reverse("people:import", args=["harbor"]), data)
    assert "1 added" in page.text
    jose = member(world, "jose")
    assert (str(jose), jose.edq.expires) == ("José Ñandú", date(2027, 4, 3))


def test_an_old_roster_does_not_undo_a_renewal(world, load):
    [problem] = load("riley,Riley,,reviewer,,2025-01-31\n").rejected
    assert (problem["column"], member(world, "riley").edq.expires.year) == ("edq_expires", 2099)

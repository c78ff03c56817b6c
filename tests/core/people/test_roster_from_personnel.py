"""A roster as a personnel office writes it: its own headers, job titles and no usernames."""

from datetime import date
from functools import partial

import pytest

from core.people.job_titles import roles_in
from core.people.models import Role, User
from tests.tables import counts, places, run_import
from tests.world import make_member


@pytest.fixture
def load(world, tmp_path):
    return partial(run_import, "import_staff", tmp_path / "roster.csv")


def member(world, username):
    return world.center.members.get(user__username=username)


@pytest.mark.parametrize(
    "text",
    [
        "Username,First Name,Last Name\niq,Ida,Quill\n",
        "LOGIN_NAME,SURNAME,GIVEN_NAME\niq,Quill,Ida\n",
        "user name,EmpLastName,EmpFirstName,Supervisor Name\niq,Quill,Ida,Al Boss\n",
        "Username,Last,First\niq,Quill,Ida\n",
        "Username,Name,Surname\niq,Ida,Quill\n",
        "Username,Name,First Name,Last Name\niq,Ida Quill,Ida,Quill\n",
        "Identifiant;Nom;Prénom\niq;Quill;Ida\n",
        "Identifiant;Nom de famille;Prénom\niq;Quill;Ida\n",
        "Nom d'utilisateur;Nom\niq;Ida Quill\n",
    ],
)
def test_a_name_may_be_in_one_column_or_two(world, load, text):
    load(text)
    assert str(member(world, "iq")) == "Ida Quill"


@pytest.mark.parametrize(
    "header",
    [
        "Employee ID,Last Name,First Name,E-mail Address,Job Title,Shift,EMD Cert #,EMD Expiration",
        "Emp No,Surname,Forename,Work Email,Position,Platoon,EMD Number,EMD Cert Exp Date",
        "BADGE_NBR,LAST_NM,FIRST_NM,EMAIL_ADDR,TITLE,TEAM,EMD_CERT_NO,EMD_EXP_DT",
        "Matricule,Nom,Prénom,Courriel,Poste,Quart,No de certificat RMU,Échéance RMU",
    ],
)
def test_an_export_with_no_usernames_goes_in_and_again_changes_nothing(world, load, header):
    text = f"{header}\n0207,Quill,Ida,iq@example.org,Telecommunicator II,B,5150,8/31/2027\n"
    first = load(text)
    ida = member(world, "iquill")
    assert (counts(first), first["unread_columns"]) == ((1, 0, 0, 0), [])
    assert (str(ida), ida.user.email, ida.employee_id) == ("Ida Quill", "iq@example.org", "0207")
    assert (ida.roles, ida.shift.name) == ({Role.DISPATCHER}, "B")
    assert (ida.emd.number, ida.emd.expires) == ("5150", date(2027, 8, 31))
    assert counts(load(text)) == counts(load(text.replace("0207", "207"))) == (0, 0, 1, 0)


@pytest.mark.parametrize(
    ("title", "roles"),
    [
        ("Call-Taker", "dispatcher"),
        ("Senior Public Safety Telecommunicator", "dispatcher"),
        ("9-1-1 Dispatcher (Part-Time)", "dispatcher"),
        ("Police/Fire Dispatcher", "dispatcher"),
        ("Emergency Communications Officer III", "dispatcher"),
        ("Dispatcher, Trainee", "dispatcher"),
        ("Répartitrice médicale d'urgence", "dispatcher"),
        ("Shift Supervisor", "supervisor"),
        ("Chef d'équipe", "supervisor"),
        ("Supervisor, Reviewer", "supervisor reviewer"),
        ("Dispatcher & ED-Q", "dispatcher reviewer"),
        ("Quality Assurance Specialist", "reviewer"),
        ("QA/QI Manager", "qa_manager"),
        ("Manager, Quality Assurance", "qa_manager"),
        ("Responsable de l'assurance qualité", "qa_manager"),
        ("EMS Medical Director", "medical_director"),
        *(
            (title, "")
            for title in (
                *("Manager", "Communications Manager", "Assistant to the QA Manager", "Director"),
                *("Former dispatcher", "Supervisor, Payroll", "EMS Supervisor", "EMD Coordinator"),
                *("Fire/EMS Supervisor", "Senior", "Police", "?"),
            )
        ),
    ],
)
def test_a_job_title_grants_only_what_it_plainly_says(title, roles):
    assert (roles_in(title) or set()) == set(roles.split())


def test_manager_is_a_role_under_that_header_but_not_as_a_job_title(world, load):
    titled = load("Name,Job Title\nAl Ash,Manager\nBo Birch,Director\nCy Cedar,EMD Manager\n")
    assert places(titled["rejected"]) == [(2, "Job Title"), (3, "Job Title"), (4, "Job Title")]
    load("Name,Role\nAl Ash,Manager\nBo Birch,Telecommunicator\n")
    assert [member(world, name).roles for name in ("aash", "bbirch")] == [
        {Role.QA_MANAGER},
        {Role.DISPATCHER},
    ]


def test_an_unknown_title_leaves_a_known_person_their_roles(world, load):
    result = load("username,Job Title,email\ndana,Office Manager,dana@example.org\n")
    assert (counts(result), places(result["warnings"])) == ((0, 1, 0, 0), [(2, "Job Title")])
    assert member(world, "dana").roles == {Role.DISPATCHER}


def test_with_no_role_column_new_people_are_dispatchers_and_it_says_so(world, load):
    result = load("username,name\niq,Ida Quill\nriley,Riley\nmistyped,\n")
    assert "no role column" in " ".join(result["notes"])
    assert places(result["rejected"]) == [(4, "")]
    assert member(world, "iq").roles == {Role.DISPATCHER}
    assert member(world, "riley").roles == {Role.REVIEWER}


def test_an_unreadable_detail_costs_only_that_cell(world, load):
    result = load(
        "username,name,role,email,emd_number,emd_expires,license_expires\n"
        "iq,Ida Quill,dispatcher,none on file,77,pending,2027-01-31\n"
    )
    ida = member(world, "iq")
    assert places(result["warnings"]) == [(2, "email"), (2, "emd_expires"), (2, "emd_number")]
    assert (ida.user.email, ida.emd, ida.license.expires) == ("", None, date(2027, 1, 31))


@pytest.mark.parametrize("written", ["20270831", "08312027", "46630", "1819728000"])
def test_a_column_of_dates_may_be_written_as_numbers(world, load, written):
    load(f"username,EMD Exp\ndana,{written}\n")
    assert member(world, "dana").emd.expires == date(2027, 8, 31)


def test_one_username_for_two_names_rejects_both_rows(load):
    result = load("username,name,role\njr,Jo Roe,dispatcher\nJR,Jim Ray,supervisor\n")
    assert places(result["rejected"]) == [(2, "username"), (3, "username")]
    assert "Line 3" in result["rejected"][0]["reason"]
    assert not User.objects.filter(username="jr").exists()


def test_the_row_with_the_stored_name_keeps_a_contested_username(world, load):
    result = load("username,name,role\ndana,Dan Other,supervisor\ndana,Dana,reviewer\n")
    assert places(result["rejected"]) == [(2, "username")]
    assert member(world, "dana").roles == {Role.DISPATCHER, Role.REVIEWER}


@pytest.mark.parametrize("header", ["username", "Employee Number", "email", "cad_id"])
def test_one_person_may_have_two_rows(world, load, header):
    text = f"{header},name,role\nq@x.org,Ida Quill,dispatcher\nq@x.org,Ida Quill,reviewer\n"
    assert [counts(load(text)), counts(load(text))] == [(1, 1, 0, 0), (0, 0, 2, 0)]
    assert world.center.members.get(user__name="Ida Quill").roles == {"dispatcher", "reviewer"}


@pytest.mark.parametrize("header", ["Employee Number", "email", "cad_id"])
def test_namesakes_stay_two_people_in_any_order(world, load, header):
    rows = ["a@x.org,Ida Quill,Day\n", "b@x.org,Ida Quill,Night\n"]
    load(f"{header},name,shift\n{rows[0]}")
    assert counts(load(f"{header},name,shift\n{rows[1]}{rows[0]}")) == (1, 0, 1, 0)
    assert counts(load(f"{header},name,shift\n{rows[0]}{rows[1]}")) == (0, 0, 2, 0)
    assert [member(world, name).shift.name for name in ("iquill", "iquill2")] == ["Day", "Night"]


@pytest.mark.parametrize(
    ("stored", "rows"),
    [
        ([], "Ida Quill,\nIda Quill,\n"),
        (["", ""], "Ida Quill,\n"),
        (["a@x.org"], "Ida Quill,b@x.org\n"),
        ([""], "Ida Quill,a@x.org\nIda Quill,b@x.org\n"),
    ],
)
def test_namesakes_that_cannot_be_told_apart_are_rejected(world, load, stored, rows):
    for number, email in enumerate(stored):
        make_member(world.center, f"ida{number}", Role.DISPATCHER, name="Ida Quill", email=email)
    result = load(f"name,email\n{rows}")
    assert counts(result) == (0, 0, 0, rows.count("\n"))
    assert "Give this row a username" in result["rejected"][0]["reason"]


def test_a_name_alone_finds_its_one_owner_and_keeps_their_spelling(world, load):
    make_member(world.center, "iq", Role.DISPATCHER, name="Ida Quill")
    assert counts(load('Employee,Team\n"QUILL, IDA M",Night\n')) == (0, 1, 0, 0)
    assert (str(member(world, "iq")), member(world, "iq").shift.name) == ("Ida Quill", "Night")


def test_an_employee_number_follows_a_marriage_but_not_a_stranger(world, load):
    load("employee_id,name\n7,Ida Quill\n")
    married, stranger = (load(f"employee_id,name\n7,{name}\n") for name in ("Ida Reed", "Bo Ash"))
    assert "Ida Quill becomes Ida Reed" in married["warnings"][0]["reason"]
    assert "belongs to Ida Reed" in stranger["rejected"][0]["reason"]
    assert str(member(world, "iquill")) == "Ida Reed"


def test_a_made_username_is_never_that_of_another_account_or_row(world, load):
    elsewhere = make_member(
        world.outsider.center, "iquill", Role.QA_MANAGER, name="Ida Quill", email="iq@x.org"
    )
    text = "username,name,email\n,Ida Quill,iq@x.org\niquill2,Ian Quill,\n"
    assert [counts(load(text)), counts(load(text))] == [(2, 0, 0, 0), (0, 0, 2, 0)]
    assert (str(member(world, "iquill3")), elsewhere.user.memberships.count()) == ("Ida Quill", 1)


@pytest.mark.parametrize(
    ("name", "username"),
    [
        ("Dr. Ida Quill", "iquill"),
        ("Ida Quill, M.D.", "iquill"),
        ("Quill Jr., Ian B", "iquill"),
        ("Émile O'Quill", "eoquill"),
        ("Quill", "quill"),
    ],
)
def test_a_username_is_an_initial_and_a_last_name(world, load, name, username):
    load(f'name,role\n"{name}",dispatcher\n')
    assert str(member(world, username)) == name


@pytest.mark.parametrize("name", ["VACANT", "Vacant Position 2", "TBD", "14", "?"])
def test_an_unfilled_job_is_not_a_person(load, name):
    assert places(load(f"name,role\n{name},dispatcher\n")["rejected"]) == [(2, "name")]


@pytest.mark.parametrize("number", ["4207.0", "4,207", "4 207", "004207"])
def test_an_employee_number_survives_a_spreadsheets_format(load, number):
    load("employee_id,name\n4207,Ida Quill\n")
    assert counts(load(f'employee_id,name\n"{number}",Ida Quill\n')) == (0, 0, 1, 0)


def test_a_number_that_a_spreadsheet_shortened_is_left_out(world, load):
    result = load("username,emd_number,emd_expires\ndana,5.15E+11,2027-08-31\n")
    assert places(result["warnings"]) == [(2, "emd_number")]
    assert member(world, "dana").emd.number == ""


@pytest.mark.parametrize(
    ("header", "here", "gone"), [("Status", "Active", "Terminated"), ("Active", "Y", "N")]
)
def test_someone_who_has_left_is_not_added(world, write, command, header, here, gone):
    path = write(f"Name,Role,{header}\nIvy Stays,Dispatcher,{here}\nJo Gone,Dispatcher,{gone}")
    result = command("import_staff", path, "--center", "harbor", "--json")
    assert (result["created"], [each["line"] for each in result["warnings"]]) == (1, [3])
    assert not world.center.members.filter(user__name="Jo Gone").exists()

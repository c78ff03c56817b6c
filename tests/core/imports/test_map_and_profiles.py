"""What every table's command offers, tried with rosters."""

from datetime import date
from functools import partial

import pytest
from django.core.management import CommandError

from core.audit.models import AuditEntry
from core.imports.models import TableProfile
from core.people.models import User
from tests.tables import counts, run_import

ODD = "Who,Does,Work Email\nIda Quill,Dispatcher,iq@example.org\n"
MAP = ("--map", "name=Who", "--map", "role=does")


@pytest.fixture
def load(world, tmp_path):
    return partial(run_import, "import_staff", tmp_path / "roster.csv")


def test_it_prints_what_it_guessed_and_names_what_it_doubts(world, command, tmp_path):
    path = tmp_path / "roster.csv"
    path.write_text("Login Name,Expiration,Locker\ndana,2027-01-31,12\n")
    printed = command("import_staff", path, "--center", "harbor")
    assert "Columns read: username=Login Name." in printed
    assert "Columns left unread: Expiration, Locker." in printed
    assert "may be in: Expiration. To read it, use --map emd_expires=COLUMN." in printed
    assert world.dispatcher.emd is None


def test_a_doubtful_role_column_makes_nobody_a_dispatcher(load):
    result = load("name,Does\nIda Quill,Supervisor\n")
    assert (counts(result), result["doubts"]) == ((0, 0, 0, 1), {"role": ["Does"]})


@pytest.mark.parametrize(
    ("flags", "cause"),
    [
        ((), "Use --map username=COLUMN"),
        (("--map", "nickname=Who"), "no field “nickname”"),
        (("--map", "name=Whom"), "no column “Whom”"),
        (("--map", "Who"), "FIELD=COLUMN"),
    ],
)
def test_a_missing_or_wrong_map_names_its_cause(load, flags, cause):
    with pytest.raises(CommandError, match=cause):
        load(ODD, *flags)


def test_a_mapped_column_is_taken_from_the_field_that_its_header_names(load):
    result = load("user,name\nX7,Ida Quill\n", "--map", "cad_id=user")
    assert result["columns"] == {"name": "name", "cad_id": "user"}


def test_a_dry_run_reports_the_same_and_saves_nothing(load):
    before = (User.objects.count(), AuditEntry.objects.count(), 0)
    result = load(ODD, *MAP, "--dry-run", "--save-profile", "HR")
    assert (counts(result), result["dry_run"]) == ((1, 0, 0, 0), True)
    assert (
        User.objects.count(),
        AuditEntry.objects.count(),
        TableProfile.objects.count(),
    ) == before


def test_a_profile_reads_the_next_file_and_keeps_out_of_what_it_passed_over(load):
    load(ODD, *MAP, "--map", "email=", "--save-profile", "HR")
    result = load("WHO,Does,Work Email,Platoon\nBo Ash,Dispatcher,ba@example.org,B\n")
    assert (result["profile"], result["unread_columns"]) == ("HR", ["Work Email"])
    assert result["columns"] == {"name": "WHO", "role": "Does", "shift": "Platoon"}
    with pytest.raises(CommandError, match="needs a"):
        load(ODD, "--no-profile")


def test_a_profile_is_for_its_own_layout_kind_and_center(world, load):
    load(ODD, *MAP, "--save-profile", "HR")
    assert load("username,name\nba,Bo Ash\n")["profile"] is None
    for change in ({"kind": "reviews"}, {"kind": "roster", "center": world.outsider.center}):
        TableProfile.objects.update(**change)
        assert load(ODD, *MAP)["profile"] is None


def test_a_profiles_date_order_serves_only_a_file_that_proves_none(world, load):
    def expiry_from(text, *flags):
        load(f"username,emd_expires\ndana,{text}\n", *flags)
        return world.center.members.get(user__username="dana").emd.expires

    assert expiry_from("01/02/2027", "--date-order=dmy", "--save-profile=HR") == date(2027, 2, 1)
    assert expiry_from("01/03/2027") == date(2027, 3, 1)
    assert expiry_from("04/30/2027") == date(2027, 4, 30)


def test_a_profile_remembers_a_code_page(load):
    load(
        "Who,Does\nZoé Ash,Dispatcher\n".encode("cp850"),
        *MAP,
        "--encoding=cp850",
        "--save-profile=H",
    )
    load("Who,Does\nRené Côté,Dispatcher\n".encode("cp850"))
    assert User.objects.get(username="rcote").name == "René Côté"


def test_a_reading_that_rejects_every_row_is_not_saved(load):
    result = load(ODD, "--map", "name=Does", "--map", "role=Who", "--save-profile", "HR")
    assert (counts(result), TableProfile.objects.count()) == ((0, 0, 0, 1), 0)

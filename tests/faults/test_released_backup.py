"""What the first release stored opens whole, on either database."""

import json
import zipfile

import pytest
from django.apps import apps

from tests.faults.installation import orm_on
from tests.processes import environment, running, sextant
from tests.world import shared_file

pytestmark = pytest.mark.embedded


def stored_ids(backup):
    """Read from the archive itself. A table is a line of column names, then a line for each row."""
    with zipfile.ZipFile(backup) as archive:
        for name in archive.namelist():
            if name.startswith("tables/"):
                columns, *rows = map(json.loads, archive.read(name).splitlines())
                if "id" in columns and rows:
                    label = name.removeprefix("tables/").removesuffix(".jsonl")
                    yield label, {row[columns.index("id")] for row in rows}


def ids_in(label):
    return set(apps.get_model(label)._base_manager.values_list("id", flat=True))


@pytest.mark.parametrize("database", ["sqlite", "postgresql"])
def test_the_first_releases_backup_restores_whole_and_its_draws_still_replay(
    database, request, tmp_path, django_db_blocker
):
    backup, env = shared_file("../released/backup-4a62d78.zip"), environment(tmp_path / "data")
    if database == "postgresql":
        env["DATABASE_URL"] = request.getfixturevalue("postgres").create("released")
    # It runs every migration, which on a busy machine takes longer than `sextant` would wait.
    with running(env, tmp_path / "log", "restore", backup) as restoring:
        assert restoring.wait(600) == 0, (tmp_path / "log").read_text()

    stored = dict(stored_ids(backup))
    assert {"calls.call", "reviews.review", "reports.report"} <= set(stored)
    url = env.get("DATABASE_URL", f"sqlite:///{tmp_path}/data/sextant.sqlite3")
    with django_db_blocker.unblock(), orm_on(url):
        assert [label for label, ids in stored.items() if ids - ids_in(label)] == []

    checked = sextant(env, "check_integrity")
    assert (checked.returncode, "29 draws, 55 signed reports" in checked.stdout) == (0, True)
    drawn = sextant(env, "draw", "--center", "puffin-bay", "--month", "2026-03", "--json")
    (tmp_path / "draw.json").write_text(drawn.stdout)
    assert json.loads(drawn.stdout)["format"] == 1
    assert sextant(env, "verify_draw", tmp_path / "draw.json").returncode == 0

"""What the first release stored opens whole."""

import json

import pytest

from tests.processes import environment, sextant
from tests.world import shared_file

pytestmark = pytest.mark.embedded


def test_the_first_releases_backup_restores_and_its_draws_still_replay(tmp_path):
    backup, env = shared_file("../released/backup-4a62d78.zip"), environment(tmp_path / "data")
    assert sextant(env, "restore", backup).returncode == 0

    checked = sextant(env, "check_integrity")
    assert (checked.returncode, "29 draws, 55 signed reports" in checked.stdout) == (0, True)
    drawn = sextant(env, "draw", "--center", "puffin-bay", "--month", "2026-03", "--json")
    (tmp_path / "draw.json").write_text(drawn.stdout)
    assert json.loads(drawn.stdout)["format"] == 1
    assert sextant(env, "verify_draw", tmp_path / "draw.json").returncode == 0

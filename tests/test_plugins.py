"""No test slips out of CI by a missing marker or a skip."""

import re
import subprocess
import sys

import pytest

from tests.processes import MANAGE, environment

pytestmark = pytest.mark.embedded

MARKED_OR_NOT = """
import multiprocessing, platform, subprocess, sys
import pytest
from playwright.sync_api import sync_playwright

def start(): subprocess.run([sys.executable, "-c", ""])

@pytest.fixture
def new_page(): pass
@pytest.fixture
def page(new_page): pass
@pytest.fixture
def migrated(): start()
@pytest.fixture
def server(): start()
@pytest.fixture
def live_server(): pass
@pytest.fixture
def db(): pass

def test_page(page): pass
def test_own_database(migrated): pass
@pytest.mark.embedded
def test_marked(): start()
def test_client(live_server): start()
def test_library(): platform._Processor.from_subprocess()

def test_process(): start()
def test_process_of_a_fixture(server): pass
def test_fork():
    child = multiprocessing.get_context("fork").Process()
    child.start()
    child.join()
def test_own_playwright(live_server):
    with sync_playwright(): pass
@pytest.mark.embedded
def test_kept_off_postgresql(db): pass
"""
SKIPS = """
import pytest
def test_program(): pytest.skip("no Chromium")
def test_data(): pytest.skip("calls.csv is not in ../shared/data")
"""


@pytest.fixture
def outcomes(tmp_path):
    """Run some tests in a project of their own that has the plugins, and say how each ended."""
    project = tmp_path / "project"
    (project / "tests").mkdir(parents=True)
    (project / "pytest.ini").touch()

    def run(source, *options, ci=""):
        (project / "tests/test_some.py").write_text(source)
        env = environment(
            tmp_path, PYTHONPATH=str(MANAGE.parent), PYTEST_DISABLE_PLUGIN_AUTOLOAD="1", CI=ci
        )
        command = [sys.executable, "-P", "-m", "pytest", "-v", "--import-mode=importlib", *options]
        command += ["-p", "tests.markers", "-p", "tests.skips"]
        run = subprocess.run(command, env=env, cwd=project, capture_output=True, text=True)
        print(run.stdout, run.stderr)
        ended = re.findall(r"^tests/test_some.py::test_(\w+) ([A-Z]+)", run.stdout, re.MULTILINE)
        return dict(ended) or run.stdout

    return run


def test_a_fixture_gives_its_marker_to_the_tests_that_use_it(outcomes):
    assert outcomes(MARKED_OR_NOT, "-m", "browser") == {"page": "PASSED"}
    assert outcomes(MARKED_OR_NOT, "-m", "embedded") == {
        "own_database": "PASSED",
        "marked": "PASSED",
        "kept_off_postgresql": "ERROR",
    }


def test_a_test_that_starts_a_process_without_its_marker_fails(outcomes):
    assert outcomes(MARKED_OR_NOT, "-m", "not browser and not embedded") == {
        "client": "PASSED",
        "library": "PASSED",
        "process": "FAILED",
        "process_of_a_fixture": "ERROR",
        "fork": "FAILED",
        "own_playwright": "FAILED",
    }


@pytest.mark.parametrize(
    ("options", "ci", "has_shared", "program", "data"),
    [
        ([], "", False, "SKIPPED", "SKIPPED"),
        ([], "true", False, "SKIPPED", "FAILED"),
        (["--no-skips"], "", False, "FAILED", "SKIPPED"),
        (["--no-skips"], "", True, "FAILED", "FAILED"),
        (["--no-skips"], "true", False, "FAILED", "FAILED"),
    ],
)
def test_only_a_contributor_may_do_without_the_shared_files(
    outcomes, tmp_path, options, ci, has_shared, program, data
):
    if has_shared:
        (tmp_path / "shared").mkdir()
    assert outcomes(SKIPS, *options, ci=ci) == {"program": program, "data": data}


def test_a_whole_file_cannot_skip_itself_either(outcomes):
    source = "import pytest\npytest.importorskip('not_installed')"
    assert "Not allowed to skip" in outcomes(source, "--no-skips")

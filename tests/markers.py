"""CI chooses tests by marker, so this plugin gives a test its markers, or fails it for lacking one.

A fixture that opens a browser's page or brings a database marks every test that uses it. A test
that starts a process in some other way has to be marked by hand.
"""

import subprocess
import traceback
from contextlib import contextmanager
from multiprocessing.process import BaseProcess

import pytest

MARKER_OF_FIXTURE = {
    "new_page": "browser",  # not `browser`, which is also a name for a test client
    "installation": "embedded",
    "migrated": "embedded",
    "postgres": "embedded",
}
# Processes that Sextant or a library starts for itself call for no marker.
MARKER_OF_STARTER = {"playwright": "browser", "tests": "embedded", "benchmarks": "embedded"}
GO_BETWEENS = {"asyncio", "concurrent", "multiprocessing", "subprocess"}


@pytest.hookimpl(wrapper=True)
def pytest_collection_modifyitems(items):
    for item in items:
        for fixture in MARKER_OF_FIXTURE.keys() & item.fixturenames:
            item.add_marker(MARKER_OF_FIXTURE[fixture])
    yield
    # The longest files go first, so that no worker is left alone with one at the end.
    long_files = {item.path for item in items if item.get_closest_marker("embedded")}
    items.sort(key=lambda item: item.path not in long_files)


@pytest.hookimpl(wrapper=True)
def pytest_runtest_setup(item):
    markers = {marker.name for marker in item.iter_markers()}
    uses_database = "django_db" in markers or {"db", "transactional_db"} & set(item.fixturenames)
    if uses_database and "embedded" in markers and "browser" not in markers:
        pytest.fail(
            "It uses the test database, and `embedded` would keep it off PostgreSQL.", False
        )
    with _watching_processes(item):
        return (yield)


@pytest.hookimpl(wrapper=True)
def pytest_runtest_call(item):
    with _watching_processes(item):
        return (yield)


@contextmanager
def _watching_processes(item):
    needed = set()

    def watched(start):
        def note_and_start(*arguments, **options):
            needed.add(MARKER_OF_STARTER.get(_starter()))
            return start(*arguments, **options)

        return note_and_start

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(subprocess.Popen, "__init__", watched(subprocess.Popen.__init__))
        patch.setattr(BaseProcess, "start", watched(BaseProcess.start))
        yield
    if "live_server" in item.fixturenames:
        needed.discard("embedded")  # the process is a client of the test database's server
    for marker in sorted(needed - {None}):
        if not item.get_closest_marker(marker):
            pytest.fail(f"It starts a process that calls for `pytest.mark.{marker}`.", False)


def _starter():
    """The package whose code has asked for the process."""
    modules = (frame.f_globals.get("__name__", "") for frame, _line in traceback.walk_stack(None))
    packages = (module.partition(".")[0] for module in modules if module != __name__)
    return next((package for package in packages if package not in GO_BETWEENS), None)

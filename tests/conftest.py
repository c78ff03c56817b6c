import io
import json
import re
import shutil

import pytest
import time_machine
from django.core.management import call_command
from django.test import Client
from hypothesis import settings as hypothesis_settings

from core.jobs import services as jobs
from core.jobs.models import Job
from tests.board import Desk
from tests.importing import bring, exported, write  # noqa: F401
from tests.mailserver import mail_server
from tests.processes import environment, sextant
from tests.world import NOW, make_world

hypothesis_settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
hypothesis_settings.load_profile("seeded")

# Besides races, CI repeats on PostgreSQL what has SQL of its own, and what touches every URL.
ON_BOTH = re.compile(
    r"intake/test_(import_calls|import_again|express|undo|left_out|same_calls|kept_columns)"
    r"|test_(lists|draw|times|void_picks|draw_waits)\.py"
    r"|test_(report_figures|retention|integrity|api_cycle|api_schema|text_stays_text|status_and_logs)"
)


def pytest_addoption(parser):
    parser.addoption("--no-skips", action="store_true", help="count a skipped test as a failure")


@pytest.hookimpl(wrapper=True)
def pytest_collection_modifyitems(items):
    for item in items:
        fixtures = set(item.fixturenames)
        is_racing = "transactional_db" in fixtures and "browser" not in fixtures
        if is_racing or ("db" in fixtures and ON_BOTH.search(item.nodeid)):
            item.add_marker("on_both")
    yield
    # The longest files go first, so that no worker is left alone with one at the end.
    items.sort(key=lambda item: not item.get_closest_marker("embedded"))


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport(item):
    report = yield
    if report.skipped and item.config.getoption("--no-skips"):
        report.outcome, report.longrepr = "failed", f"Not allowed to skip: {report.longrepr}"
    return report


@pytest.fixture
def clock():
    with time_machine.travel(NOW) as traveller:
        yield traveller


@pytest.fixture
def world(db, clock):
    return make_world()


@pytest.fixture
def client_of():
    """A test client signed in as a member or a user."""

    def sign_in(person):
        client = Client()
        client.force_login(getattr(person, "user", person))
        return client

    return sign_in


@pytest.fixture
def command():
    """Run a `sextant` command and return what it printed, parsed if it was given --json."""

    def run(*arguments):
        output = io.StringIO()
        call_command(*map(str, arguments), stdout=output)
        return json.loads(output.getvalue()) if "--json" in arguments else output.getvalue()

    return run


@pytest.fixture
def run_jobs():
    """Do in this process what a worker would do with the jobs that are due."""

    def run():
        for job in Job.objects.filter(state=Job.State.QUEUED).order_by("pk"):
            jobs.run(job.pk)

    return run


@pytest.fixture
def mailbox(settings):
    """Mail is set up, and goes to a server of the test's own."""
    with mail_server() as mailbox:
        settings.MAIL_CONFIGURED = True
        settings.EMAIL_BACKEND = "django.core.mail.backends.smtp.EmailBackend"
        settings.EMAIL_HOST, settings.EMAIL_PORT = "127.0.0.1", mailbox.port
        yield mailbox


@pytest.fixture
def still(world):
    """A clock that moves only when it is told to."""
    with time_machine.travel(NOW, tick=False) as traveller:
        yield traveller


@pytest.fixture
def desk(world):
    return Desk(world)


@pytest.fixture(scope="session")
def migrated(tmp_path_factory):
    """Gives a data folder an empty, migrated SQLite database, since migrating takes seconds."""
    shared = tmp_path_factory.mktemp("migrated")
    assert sextant(environment(shared), "migrate").returncode == 0

    def copy_to(folder):
        folder.mkdir(parents=True)
        return shutil.copy(shared / "sextant.sqlite3", folder)

    return copy_to

import io
import json
import shutil

import pytest
import time_machine
from django.core.management import call_command
from django.test import Client
from hypothesis import settings as hypothesis_settings

from core.audit import chain
from core.jobs import services as jobs
from core.jobs.models import Job
from tests.board import Desk
from tests.faults.installation import orm_on
from tests.faults.servers import own_postgres
from tests.importing import bring, exported, write  # noqa: F401
from tests.mailserver import mail_server
from tests.processes import environment, sextant
from tests.quick_world import quick_world
from tests.world import NOW

hypothesis_settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
hypothesis_settings.load_profile("seeded")


@pytest.fixture
def clock():
    with time_machine.travel(NOW) as traveller:
        yield traveller


@pytest.fixture
def world(db, clock):
    chain.set_anchor("")  # the file outlives an earlier test's database
    return quick_world()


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


@pytest.fixture(scope="session")
def postgres(django_db_blocker):
    """A server of the tests' own, with a database named "migrated" to make others from."""
    with own_postgres() as server:
        with django_db_blocker.unblock(), orm_on(server.create("migrated")):
            call_command("migrate", verbosity=0)
        yield server

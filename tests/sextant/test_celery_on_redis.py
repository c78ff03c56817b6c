import io
import os
from urllib.parse import urlsplit
from uuid import uuid4

import pypdf
import pytest
import redis
from django.db import connection

from core.months import add_months
from core.people.services.centers import update_center
from qa.reports.models import Report
from tests.processes import environment, running, wait_until
from tests.reviewing import review, sign
from tests.world import make_calls, make_world

pytestmark = pytest.mark.redis


@pytest.fixture
def celery(transactional_db, settings, mailbox, tmp_path):
    """A worker and beat in processes of their own, on the test's database and mail server."""
    if not (redis_url := os.environ.get("REDIS_URL")):
        pytest.skip("REDIS_URL names no Redis server")
    name, queue = connection.settings_dict["NAME"], f"sextant-test-{uuid4().hex}"
    database_url = f"sqlite:///{name}"
    if settings.DATABASE_URL:
        database_url = urlsplit(settings.DATABASE_URL)._replace(path=f"/{name}").geturl()
    env = environment(
        settings.DATA_DIR,
        DATABASE_URL=database_url,
        REDIS_URL=redis_url,
        EMAIL_URL=f"smtp://127.0.0.1:{mailbox.port}",
        SEXTANT_QUEUE=queue,
        SEXTANT_SWEEP_SECONDS="1",
    )
    app = ["-m", "celery", "-A", "sextant"]
    worker = [*app, "worker", "--concurrency=2", "--without-mingle", "--without-gossip"]
    yield lambda: (
        running(env, tmp_path / "worker.log", *worker),
        running(env, tmp_path / "beat.log", *app, "beat", "--schedule", tmp_path / "schedule"),
    )
    redis.from_url(redis_url).delete(queue, f"_kombu.binding.{queue}")


def test_a_real_worker_closes_a_month_drafts_its_report_and_mails_it(celery, mailbox):
    world = make_world()
    center = world.center
    month = add_months(center.this_month(), -1)
    update_center(center, first_qa_month=month, coordinator_email="state@example.org", by=None)
    make_calls(center, month, 31, world.dispatcher)
    make_calls(center, center.this_month(), 1, world.dispatcher)

    worker, beat = celery()
    with worker, beat:
        draft = wait_until(Report.objects.first)
        assert (draft.status, draft.figures.call_volume, draft.figures.drawn) == ("draft", 31, 31)
        for case in center.cases.filter(sample__month=month):
            review(case)
        sign(world, month)
        wait_until(Report.objects.sent().exists)

    [message] = [each for each in mailbox.messages if each["To"] == "state@example.org"]
    pdf = pypdf.PdfReader(io.BytesIO(next(message.iter_attachments()).get_content()))
    assert "Reviews done: 31, exactly the number required" in pdf.pages[0].extract_text()

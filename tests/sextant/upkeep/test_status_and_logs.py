"""The health endpoint, the audit log's page, and what logs and error pages keep quiet about."""

import logging
import re
from datetime import timedelta

import pytest
from django.db import IntegrityError
from django.urls import reverse

from core.audit.services import record
from core.jobs import services as jobs
from core.logs import DiscreetFormatter
from core.people.models import User
from core.people.services.members import set_active
from dispatch.calls import views as call_views
from sextant.tasks import sweep
from sextant.upkeep.models import Milestone
from tests.audio import add_tone
from tests.processes import environment, sextant
from tests.reviewing import closed_may

LOG = "/centers/harbor/settings/audit-log/"


def test_health_follows_the_sweep_the_backup_and_stuck_jobs(
    world, clock, client, client_of, monkeypatch
):
    def health():
        reply = client.get("/health/")
        return reply.status_code, reply.json()["status"], reply.json()["stuck_jobs"]

    assert health() == (503, "failing", 0)
    sweep()
    assert health() == (200, "warning", 0)
    Milestone.reach(Milestone.Kind.BACKUP)
    assert health() == (200, "ok", 0)

    monkeypatch.setitem(jobs.handlers, "broken", lambda job: 1 / 0)
    job = jobs.enqueue("broken", world.center)
    for _attempt in range(3):
        jobs.run(job.pk)
        clock.shift(timedelta(minutes=3))
    assert health() == (200, "warning", 1)
    User.objects.filter(username="morgan").update(is_administrator=True)
    assert "ZeroDivisionError" in client_of(world.manager).get("/status/").text
    monkeypatch.setitem(jobs.handlers, "broken", lambda job: None)
    client_of(world.manager).post(reverse("upkeep:retry_job", args=[job.uuid]))
    jobs.run(job.pk)
    assert health() == (200, "ok", 0)


def test_a_manager_finds_who_opened_or_heard_a_call(world, client_of, run_jobs):
    first, other = closed_may(world, 2)
    recording = add_tone(world.center, f"{first}.wav")
    run_jobs()
    client_of(world.director).get(first.call.get_absolute_url())
    client_of(world.supervisor).get(other.call.get_absolute_url())
    client_of(world.reviewer).get(reverse("recordings:audio", args=["harbor", recording.uuid]))

    def rows(**query):
        page = client_of(world.manager).get(LOG, query)
        return [re.findall(r">([^<]*)</td>", cells)[1:4] for _entry, cells in page.context["rows"]]

    assert rows(call=str(first), kind="access") == [
        ["Riley", "Recording: listened", str(first)],
        ["Devon", "Call: opened", str(first)],
    ]
    assert ["Sextant", "Recording: matched", str(first)] in rows(call=str(first))
    assert rows(person=world.supervisor.uuid) == [["Sam", "Call: opened", str(other)]]
    assert "Oakley" not in client_of(world.manager).get(LOG, {"export": "csv"}).getvalue().decode()


def test_the_sign_ins_of_someone_who_has_left_are_no_longer_shown(world, clock, client_of):
    record("account.code_accepted", world.dispatcher.user, by=None)
    set_active(world.dispatcher, False, by=world.manager)
    clock.shift(timedelta(days=1))
    record("account.code_refused", world.dispatcher.user, by=None)
    page = client_of(world.manager).get(LOG, {"kind": "accounts"}).text
    assert ("code accepted" in page, "code refused" in page) == (True, False)


def test_a_fault_that_quotes_a_caller_reaches_neither_the_log_nor_the_page(
    world, client_of, monkeypatch, caplog
):
    [case] = closed_may(world, 1)
    world.center.calls.update(address="9 Secret Lane")

    def fail(call):
        try:
            int(call.address)
        except ValueError as error:
            raise IntegrityError(f"Failing row contains ({call.address})") from error

    monkeypatch.setattr(call_views, "timeline", fail)
    client = client_of(world.manager)
    client.raise_request_exception = False
    page = client.get(case.call.get_absolute_url(), {"q": "Secret"})
    [handler] = [each for each in logging.getLogger().handlers if each.name == "stderr"]
    logged = "".join(map(handler.format, caplog.records))
    assert (page.status_code, "Secret" in page.text + logged) == (500, False)
    assert all(part in logged for part in ("IntegrityError", "ValueError", "in call_page"))


@pytest.mark.parametrize(
    ("logger", "message", "arguments"),
    [
        ("celery.app.trace", "Task %(name)s: %(exc)s", {"name": "run", "exc": "9 Secret Lane"}),
        ("gunicorn.error", "Error handling request %s", "/calls/?q=Secret"),
    ],
)
def test_celery_and_gunicorn_log_a_fault_without_its_words(logger, message, arguments):
    error = ValueError("9 Secret Lane")
    record = logging.LogRecord(
        logger, logging.ERROR, "", 0, message, (arguments,), (ValueError, error, None)
    )
    assert "Secret" in record.getMessage()
    line = DiscreetFormatter().format(record)
    assert ("ValueError" in line, "Secret" in line) == (True, False)


@pytest.mark.parametrize(
    ("path", "more"), [("/sign-in/", set()), ("/api/v1/docs/", {"img-src 'self' data:"})]
)
def test_a_page_may_load_nothing_inline_or_from_elsewhere(world, client, path, more):
    page = client.get(path)
    assert page.status_code == 200
    assert set(page["Content-Security-Policy"].split("; ")) == more | {
        "default-src 'self'",
        "base-uri 'none'",
        "object-src 'none'",
        "form-action 'self'",
        "frame-ancestors 'none'",
    }


@pytest.mark.embedded
def test_the_deployment_check_is_clean_in_server_mode(tmp_path):
    env = environment(
        tmp_path,
        DATABASE_URL="postgres://127.0.0.1/never_opened",
        REDIS_URL="redis://127.0.0.1/0",
        SEXTANT_PUBLIC_URL="https://qa.example.org",
    )
    result = sextant(env, "check", "--deploy", "--fail-level", "WARNING")
    assert result.returncode == 0, result.stderr

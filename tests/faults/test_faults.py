"""Real processes are killed, starved and doubled. Afterwards everything is there, once."""

import subprocess
from concurrent.futures import ThreadPoolExecutor
from datetime import datetime, timedelta

import pytest
import time_machine
from celery import Celery
from django.core.files.uploadedfile import SimpleUploadedFile
from django.db import connection
from django.db.models import F

from benchmarks.exports import write_export
from core.jobs.models import Job
from core.people.models import Role
from core.people.services.centers import update_center
from dispatch.intake import services as intake
from dispatch.intake.models import CallImport
from dispatch.intake.options import Options
from dispatch.recordings.models import Recording
from qa.reports.models import Report
from qa.reviews.models import Review
from qa.sampling.services.draws import draw
from sextant.upkeep.integrity import check_integrity
from sextant.upkeep.models import Milestone
from tests.audio import tone
from tests.processes import wait_until
from tests.reviewing import answers, closed_may, review, sign
from tests.world import JUNE, MAY, make_calls, make_center, make_member, make_world

pytestmark = pytest.mark.embedded
on_a_server = pytest.mark.parametrize("installation", ["server"], indirect=True)

API = "/api/v1/centers/harbor/"
# Four calls on each day of May, and one that shows that May is over.
MAY_AND_A_DAY = "call_number,received,dispatcher\nJ1,2026-06-01 09:00,D1\n" + "".join(
    f"M{number},2026-05-{number % 31 + 1:02} 10:00,D{number % 2 + 1}\n" for number in range(124)
)


def start_import(world, content=None):
    file = SimpleUploadedFile("calls.csv", content or MAY_AND_A_DAY.encode())
    upload = intake.upload(world.center, file, by=world.manager)
    intake.start(upload, Options(), by=world.manager)
    return upload


def let_minutes_pass(minutes):
    """As far as jobs can tell."""
    past = timedelta(minutes=minutes)
    Job.objects.update(
        **{name: F(name) - past for name in ("created_at", "run_after", "heartbeat_at")}
    )


def let_the_day_for_checking_pass():
    CallImport.objects.update(finished_at=F("finished_at") - timedelta(days=2))


def wait_for_sweeps(count=2):
    sweeps = Milestone.objects.filter(kind="sweep")
    for _sweep in range(count):
        wait_until(sweeps.exclude(at__in=list(sweeps.values_list("at", flat=True))).exists)


def assert_one_may(center, calls=124):
    sample = center.samples.get(month=MAY)
    assert (sample.draws.filter(kind="closing").count(), sample.cases.count()) == (1, 100)
    assert (
        center.calls.filter(month=MAY).count() == center.reports.get().figures.call_volume == calls
    )
    assert check_integrity().problems == []


def test_a_worker_is_killed_in_an_import_a_draw_and_a_report(installation):
    world = make_world()
    center = world.center
    start_import(world)
    for table, unfinished in (
        ("intake_journalpage", center.calls),
        ("sampling_case", center.samples),
        ("reports_report", center.reports),
    ):
        if table == "sampling_case":
            installation.start_workers()
            wait_until(center.calls.exists)
            installation.kill()
            let_the_day_for_checking_pass()
        with installation.stalled_at(table) as is_stalled:
            installation.start_workers()
            wait_until(is_stalled)
            installation.kill()
        assert not unfinished.filter(month=MAY).exists()
        let_minutes_pass(11)
    installation.start_workers()
    wait_until(center.reports.exists)
    assert_one_may(center)
    assert center.call_imports.get().created == 125


def test_off_from_the_28th_to_the_5th_and_then_mail_is_down_for_a_day(installation, mailbox):
    with time_machine.travel(datetime.fromisoformat("2026-05-28T18:00-04:00")):
        world = make_world()
        center = world.center
        update_center(center, coordinator_email="state@example.org", by=None)
        make_calls(center, MAY, 112, world.dispatcher, days=range(1, 29))
        early = review(draw(center, MAY, by=None).cases.first())
    make_calls(center, MAY, 12, world.dispatcher, days=(29, 30, 31))
    make_calls(center, JUNE, 1, world.dispatcher)
    mailbox.is_refusing = True
    installation.start()
    wait_until(center.reports.exists)
    assert center.reviews.counted().get() == early

    report = sign(world, explanation="The server was off")
    job = Job.objects.filter(pk=report.mail_job_id, state="queued")
    for tries, hours in enumerate((1, 7, 16), start=1):
        wait_until(job.filter(attempts__gte=tries).exists)
        let_minutes_pass(hours * 60)
    page = installation.client(world.manager).get(installation.url(report.get_absolute_url())).text
    assert ("did not take the message" in page, Report.objects.sent().exists()) == (True, False)
    assert (
        installation.client(world.manager).get(installation.url("/health/")).json()["status"]
        == "warning"
    )

    mailbox.is_refusing = False
    wait_until(lambda: let_minutes_pass(60) or Report.objects.sent().exists())
    wait_for_sweeps()
    assert [each["To"] for each in mailbox.messages].count("state@example.org") == 1
    assert center.samples.get(month=MAY).draws.filter(kind="closing").count() == 1


@on_a_server
def test_two_workers_two_beats_and_every_task_delivered_twice(installation, mailbox):
    world = make_world()
    jobs = [start_import(world).job_id]
    centers = [world.center, *(make_center(f"center{number}") for number in range(4))]
    for center in centers[1:]:
        make_member(center, center.slug, Role.QA_MANAGER, email=f"{center.slug}@example.org")
        make_calls(center, MAY, 124)
        make_calls(center, JUNE, 1)
    with Celery(broker=installation.redis.url, set_as_current=False) as sender:
        sender.conf.broker_write_url = installation.redis.url
        for name, arguments in [("sextant.run_job", jobs), ("sextant.sweep", [])] * 2:
            sender.send_task(name, arguments, queue="sextant")
    for _pair in range(2):
        installation.start_workers()
    wait_until(world.center.calls.exists)
    let_the_day_for_checking_pass()
    wait_until(lambda: len(mailbox.messages) >= 5)
    wait_for_sweeps()
    for center in centers:
        assert_one_may(center)
    assert len({each["To"] for each in mailbox.messages}) == len(mailbox.messages) == 5
    assert "Traceback" not in installation.logs()


@on_a_server
def test_redis_goes_down_and_comes_back_empty_and_then_the_database_crashes(installation):
    world = make_world()
    client, health = installation.client(world.manager), installation.url("/health/")
    installation.start()
    wait_for_sweeps(1)

    installation.redis.crash()
    files = {"file": ("J1.wav", tone())}
    assert (
        client.post(installation.url(API + "recordings/"), files=files, timeout=10).status_code
        == 201
    )
    assert (client.get(health).status_code, client.get(health).json()["broker"]) == (503, False)
    installation.redis.start()
    wait_until(Recording.objects.exclude(playable="").exists)

    with installation.stalled_at("intake_journalpage") as is_stalled:
        start_import(world)
        wait_until(is_stalled)
        installation.postgres.crash()
    try:
        page = client.get(installation.url("/"))
        assert (page.status_code, "database is not answering" in page.text) == (503, True)
        assert client.get(health).json()["database"] is False
    finally:
        installation.postgres.start()
        connection.close()
    wait_until(lambda: let_minutes_pass(11) or world.center.calls.exists())
    let_the_day_for_checking_pass()
    wait_until(world.center.reports.exists)
    assert_one_may(world.center)
    assert client.get(health).status_code == 200


def test_the_first_sweep_does_not_wait_for_its_interval(installation):
    installation.env["SEXTANT_SWEEP_SECONDS"] = "3600"
    installation.start_workers()
    assert wait_until(Milestone.objects.filter(kind="sweep").exists)


@on_a_server
def test_beat_stops_when_told_to_in_its_first_sweep(installation):
    with installation.stalled_at("upkeep_milestone") as is_stalled:
        installation.spawn("celery", "-A", "sextant", "beat")
        wait_until(is_stalled)
        [beat] = installation.processes
        beat.terminate()
        assert beat.wait(60) == 0


def test_a_full_disk_refuses_an_upload_by_name_and_keeps_no_part_of_it(installation):
    if subprocess.run(["sh", "-c", "unshare -rm true"], capture_output=True).returncode:
        pytest.skip("this system gives a process no mounts of its own")
    client, files = installation.client(make_world().manager), installation.folder / "files"
    files.mkdir()
    small_disk = f'mount -t tmpfs -o size=400k none "{files}" && exec "$@"'
    installation.start_web(prefix=["unshare", "-rm", "sh", "-c", small_disk, "sh"])

    def upload(seconds):
        return client.post(
            installation.url(API + "recordings/"), files={"file": ("a.wav", tone(seconds=seconds))}
        )

    refused = upload(60)
    assert (refused.status_code, refused.json()["code"]) == (507, "disk_full")
    assert not Recording.objects.exists()
    assert upload(2).status_code == 201  # which takes the room that a leftover would have used


@pytest.mark.parametrize("installation", ["embedded"], indirect=True)
def test_twenty_people_save_reviews_while_a_large_import_is_writing(installation, tmp_path):
    world = make_world()
    reviewers = [make_member(world.center, f"r{number}", Role.REVIEWER) for number in range(20)]
    work = []
    for reviewer, case in zip(reviewers, closed_may(world, 20), strict=True):
        world.center.cases.filter(pk=case.pk).update(reviewer=reviewer, is_pinned=True)
        work.append(
            (installation.client(reviewer), installation.url(f"{API}cases/{case.uuid}/review/"))
        )
    write_export(tmp_path / "large.csv", 100_000)
    upload = start_import(world, (tmp_path / "large.csv").read_bytes())
    installation.start()
    wait_until(Job.objects.filter(pk=upload.job_id, progress=100_000).exists)  # read, so writing

    assert world.center.calls.count() < 100_020
    with ThreadPoolExecutor(20) as people:
        replies = people.map(lambda each: each[0].post(each[1], json={"answers": answers()}), work)
        assert [each.status_code for each in replies] == [201] * 20
    wait_until(lambda: world.center.calls.count() == 100_020)
    assert (Review.objects.count(), "locked" in installation.logs()) == (20, False)

"""What is purged, when, and what stays whole."""

from datetime import date, timedelta
from pathlib import Path

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.urls import reverse

from core.audit.models import AuditEntry
from core.errors import Refused
from dispatch.board.services.prioritizing import close_call
from dispatch.intake.services import upload
from dispatch.intake.undo import undo_import
from dispatch.recordings.models import Recording
from dispatch.triage.services import ending, taking
from qa.reports.computation import compute
from qa.retention.services import place_hold, release_hold, set_policy
from qa.sampling.records import replays
from tests.audio import add_tone
from tests.console import live_call
from tests.reviewing import closed_may, review, sign
from tests.world import MAY, make_calls

URL = "/centers/harbor/settings/retention/"


def keep(world, recordings=None, callers=None):
    periods = {"recording_months": recordings, "caller_months": callers}
    set_policy(world.center, accepts_short=True, by=world.manager, **periods)


def with_details(world):
    return world.center.calls.exclude(address="").count()


def test_nothing_is_purged_by_default(world, purge_on):
    make_calls(world.center, MAY, 1, address="1 Elm")
    purge_on("2040-01-01")
    assert with_details(world) == 1


def test_mays_details_last_36_whole_months_and_recordings_have_their_own_period(world, purge_on):
    [call] = make_calls(world.center, MAY, 1, address="1 Elm", callback="555-0100")
    add_tone(world.center, f"{call}.wav")
    keep(world, callers=36)
    purge_on("2029-05-31")
    assert with_details(world) == 1
    purge_on("2029-06-01")
    call.refresh_from_db()
    assert (call.address, call.callback, call.recordings.count()) == ("", "", 1)


def test_reviews_draws_and_signed_reports_stay_whole(world, purge_on, client_of, run_jobs):
    [case] = closed_may(world, 1)
    recording = add_tone(world.center, f"{case}.wav")
    run_jobs()
    recording.refresh_from_db()
    files = [recording.original.name, recording.playable.name]
    given = review(case, recordings=[str(recording.uuid)])
    report = sign(world)
    keep(world, 1, 1)
    purge_on("2026-07-01")
    assert not Recording.objects.exists()
    assert not any(map(recording.original.storage.exists, files))
    assert compute(world.center, MAY).digest() == report.figures.digest()
    assert replays(case.sample)
    assert "since been purged" in client_of(world.manager).get(given.get_absolute_url()).text
    assert AuditEntry.objects.filter(action="recording.purged").count() == 1


def test_holds_and_open_cases_are_spared(world, purge_on):
    closed_may(world, 1)
    held, _other = make_calls(world.center, date(2026, 3, 1), 2)
    world.center.calls.update(address="1 Elm")
    keep(world, callers=1)
    holds = [place_hold(world.center, call, "Subpoena", by=world.director) for call in (None, held)]
    left = []
    for day, hold in enumerate([*holds, None], start=1):
        purge_on(f"2026-08-0{day}")
        left.append(with_details(world))
        if hold:
            release_hold(hold, by=world.manager)
    assert left == [3, 2, 1]


def test_no_trace_of_a_callers_details_is_left_in_the_database(world, purge_on, command, tmp_path):
    call = live_call(world, location="9 Secret Lane", callback="555-0142")
    taking.send(call, by=world.dispatcher)
    ending.end_call(call, by=world.dispatcher)
    world.center.cases.update(status="dropped")
    for address in ("7 Secret Lane", "8 Secret Lane"):
        (tmp_path / "c.csv").write_text(
            f"call_number,received,address\n1,2026-05-02 10:00,{address}\n,,Secret Lane\n"
        )
        with pytest.raises(Exception, match="Rows rejected"):
            command("import_calls", tmp_path / "c.csv", "--center", "harbor")

    def holders():
        rows = command("dumpdata", "--format", "jsonl").splitlines()
        return [row for row in rows if "Secret Lane" in row or "555-0142" in row]

    assert len(holders()) >= 6
    keep(world, callers=1)
    purge_on("2026-08-01")
    assert holders() == []


def test_periods_are_previewed_warned_of_and_wait_a_week(world, client_of, purge_on):
    make_calls(world.center, date(2024, 1, 1), 3, address="1 Elm")
    client, asked = client_of(world.manager), {"caller_months": 24}
    preview = client.post(URL, asked).text
    assert "before June 2024 that would lose their caller details: 3." in preview
    assert "under the three years" in preview
    assert "under the three years" not in client.post(URL, {"caller_months": 36}).text
    assert "Confirm that you mean" in client.post(URL, asked | {"confirm": "None-24"}).text
    assert (
        client.post(
            URL, {"caller_months": 2, "confirm": "None-24", "accepts_short": "on"}
        ).status_code
        == 200
    )
    assert (
        client.post(URL, asked | {"confirm": "None-24", "accepts_short": "on"}).status_code == 302
    )
    assert AuditEntry.objects.get(action="retention.set").details["callers"] == 24

    assert (
        "no such call"
        in client.post(
            reverse("retention:hold", args=["harbor"]), {"call_number": "X", "reason": "R"}
        ).text
    )
    start = world.center.today() + timedelta(days=7)
    purge_on(start - timedelta(days=1))
    assert with_details(world) == 3
    purge_on(start)
    assert with_details(world) == 0


def test_a_hold_on_everything_stops_an_undo(world, command, tmp_path):
    (tmp_path / "c.csv").write_text("call_number,received\n1,2026-05-02 10:00\n")
    command("import_calls", tmp_path / "c.csv", "--center", "harbor")
    place_hold(world.center, None, "Subpoena", by=world.manager)
    with pytest.raises(Refused, match="legal hold"):
        undo_import(world.center.call_imports.get(), by=world.manager)


def test_a_transfer_loses_its_destination_and_diagnosis(world, desk, purge_on):
    incident = desk.transfer("P5", diagnosis="Sepsis")
    close_call(incident, "Cancelled", by=desk.by)
    keep(world, callers=1)
    purge_on("2026-08-01")
    incident.refresh_from_db()
    assert (incident.destination, incident.diagnosis) == ("[purged]", "")


def test_a_file_that_was_never_imported_goes_with_the_callers_details(world, purge_on):
    file = SimpleUploadedFile(
        "calls.csv", b"call_number,received,address\nC1,2026-05-01 10:00,1 Elm"
    )
    path = Path(upload(world.center, file, by=world.manager).file.path)
    keep(world, callers=36)
    purge_on("2029-06-30")  # it came in June
    assert path.exists()
    purge_on("2029-07-01")
    assert (path.exists(), world.center.call_imports.exists()) == (False, False)

"""A recording that should not be there is withdrawn, and stays so until someone restores it."""

from datetime import datetime, timedelta

import pytest
from django.core.exceptions import PermissionDenied
from django.core.files.base import ContentFile
from django.test import Client
from django.urls import reverse

from core.errors import Refused
from core.people.models import Role
from dispatch.recordings.models import Recording
from dispatch.recordings.services import match_waiting, pairing
from dispatch.recordings.services.adding import add_to_call
from dispatch.recordings.services.withdrawing import RecordingWayBack
from qa.retention.purging import purge
from qa.retention.services import place_hold, release_hold, set_policy
from sextant.tasks import sweep
from sextant.upkeep.integrity import check_integrity
from tests.audio import add_tone, tone
from tests.reviewing import closed_may, review
from tests.world import MAY, make_calls, make_member


def withdraw(recording, by):
    return RecordingWayBack(recording, by=by).withdraw("The wrong file")


def url(name, row):
    return reverse(f"recordings:{name}", args=["harbor", row.uuid])


def upload(client, address):
    return client.post(address, {"file": ContentFile(tone(), "again.wav")}).json()


def test_it_cannot_be_heard_or_found_by_page_or_api_until_it_is_restored(
    world, client_of, command, run_jobs
):
    [case] = closed_may(world, 1)
    recording = add_tone(world.center, f"{case} 2075550142.wav")
    withdrawal = withdraw(recording, world.manager)
    run_jobs()
    client = client_of(world.manager)
    api = Client(headers={"Authorization": f"Bearer {command('create_token', 'morgan').strip()}"})
    base = "/api/v1/centers/harbor/recordings/"

    def statuses():
        pages = [client.get(url(name, recording)) for name in ("audio", "original", "player")]
        answers = [api.get(f"{base}{recording.uuid}/{end}") for end in ("", "audio/")]
        return {each.status_code for each in (*pages, *answers)}

    assert statuses() == {404}
    assert api.get(base).json()["results"] == []
    for page in ("/centers/harbor/recordings/", case.call.get_absolute_url()):
        assert "2075550142" not in client.get(page).text
    assert "2075550142" not in withdrawal.title
    assert list(world.center.cases.needing_a_recording()) == [case]
    assert check_integrity().problems == []
    client.post(url("withdraw", recording), {"restore": ""})
    assert statuses() == {200}
    assert not world.center.cases.needing_a_recording().exists()


def test_neither_the_sweep_nor_a_stale_page_matches_it(world, client_of):
    recording = add_tone(world.center, "C000001.wav")
    stale = Recording.objects.get()
    withdraw(recording, world.manager)
    [call] = make_calls(world.center, MAY, 1)
    match_waiting(world.center)
    with pytest.raises(Refused, match="withdrawn"):
        pairing.match_by_hand(stale, call, by=world.manager)
    answer = client_of(world.manager).post(url("match", recording), {"call": call.uuid})
    assert answer.url == url("withdraw", recording)
    assert Recording.with_withdrawn.get().call is None
    RecordingWayBack(recording, by=world.manager).restore()
    match_waiting(world.center)
    assert call.recordings.get() == recording


def test_a_review_says_which_of_its_recordings_are_withdrawn_or_purged(world, client_of):
    [case] = closed_may(world, 1)
    heard = [
        add_tone(world.center, f"{case} part {name}.wav", tone(pitches=(pitch,)))
        for name, pitch in (("one", 300), ("two", 400), ("three", 500))
    ]
    given = review(case, recordings=[str(each.uuid) for each in heard])
    withdraw(heard[1], world.manager)

    def page():
        return client_of(world.dispatcher).get(given.get_absolute_url()).text

    assert "since been withdrawn" in page()
    assert "part two" not in page() and "since been purged" not in page()
    heard[2].delete()
    assert "since been purged" in page() and "part one" in page()


def test_the_same_file_is_refused_by_page_api_and_folder(
    world, client_of, command, settings, tmp_path, clock, run_jobs
):
    [call] = make_calls(world.center, MAY, 1)
    withdraw(add_tone(world.center, f"{call}.wav"), world.manager)
    cause = "This file was withdrawn on Jun 10, 2026"
    for address in ("/centers/harbor/recordings/upload/", url("upload_to_call", call)):
        assert cause in upload(client_of(world.manager), address)["refusal"]
    api = Client(headers={"Authorization": f"Bearer {command('create_token', 'morgan').strip()}"})
    assert cause in str(upload(api, "/api/v1/centers/harbor/recordings/"))

    settings.INBOX_DIR = tmp_path
    (tmp_path / "harbor").mkdir()
    (tmp_path / "harbor" / "copy.wav").write_bytes(tone())
    for _minute in range(3):
        sweep()
        run_jobs()
        clock.shift(timedelta(minutes=1))
    assert cause in world.center.inbox_files.needing_attention().get().problem
    assert (Recording.objects.count(), Recording.with_withdrawn.count()) == (0, 1)


@pytest.mark.parametrize("was_waiting", [False, True])
def test_a_reviewer_takes_it_off_the_wrong_call_and_adds_it_to_the_right_one(
    world, client_of, was_waiting
):
    wrong, right = (case.call for case in closed_may(world, 2))
    if was_waiting:
        add_tone(world.center, "export.wav")
    client = client_of(world.reviewer)
    upload(client, url("upload_to_call", wrong))
    address = url("withdraw", wrong.recordings.get())
    assert address in client.get(wrong.get_absolute_url()).text
    assert "is withdrawn" in client.post(address, {"reason": "Wrong call"}, follow=True).text
    assert "Restored" in upload(client, url("upload_to_call", right))["result"]
    assert (wrong.recordings.count(), right.recordings.count()) == (0, 1)


def test_a_reviewer_undoes_nothing_that_someone_else_did(world):
    first, second = (case.call for case in closed_may(world, 2))
    file = ContentFile(tone(), "export.wav")
    recording = add_to_call(first, file, by=world.reviewer).recording
    with pytest.raises(PermissionDenied):
        withdraw(recording, make_member(world.center, "robin", Role.REVIEWER))
    withdraw(recording, world.manager)
    with pytest.raises(PermissionDenied):
        RecordingWayBack(recording, by=world.reviewer).restore()
    with pytest.raises(Refused, match="withdrawn"):
        add_to_call(second, file, by=world.reviewer, restores=True)
    RecordingWayBack(recording, by=world.manager).restore()
    pairing.match_by_hand(recording, second, by=world.manager)
    with pytest.raises(PermissionDenied):
        withdraw(recording, world.reviewer)


def test_a_hold_keeps_it_and_then_retention_purges_it(
    world, clock, client_of, django_capture_on_commit_callbacks
):
    [call] = make_calls(world.center, MAY, 1)
    recording = add_tone(world.center, f"{call}.wav")
    withdrawal = withdraw(recording, world.manager)
    hold = place_hold(world.center, call, "Subpoena", by=world.manager)
    set_policy(world.center, recording_months=36, caller_months=None, by=world.manager)
    clock.move_to(datetime.fromisoformat("2029-06-01T12:00-04:00").timestamp())
    purge(world.center)
    assert Recording.with_withdrawn.exists()
    release_hold(hold, by=world.manager)
    with django_capture_on_commit_callbacks(execute=True):
        purge(world.center)
    assert not Recording.with_withdrawn.exists()
    assert not recording.original.storage.exists(recording.original.name)
    page = client_of(world.manager).get(withdrawal.url, follow=True)
    assert "has been purged, so it cannot be restored" in page.text

import pytest
from django.core.exceptions import PermissionDenied
from django.core.files.base import ContentFile
from django.urls import reverse

from core.errors import Refused
from dispatch.recordings.services import match_waiting, pairing
from dispatch.recordings.services.adding import add_to_call
from tests.audio import add_tone, tone
from tests.reviewing import closed_may, review
from tests.world import MAY, make_calls


def call_of(recording):
    recording.refresh_from_db()
    return recording.call


def test_the_same_file_is_stored_once_and_its_name_is_no_path(world):
    first = add_tone(world.center, "../../one.wav")
    assert add_tone(world.center, "two.wav") == first
    assert (first.name, "one" in first.original.name) == ("one.wav", False)


def test_a_time_in_the_tags_finds_the_call(world):
    [call] = make_calls(world.center, MAY, 1)
    content = tone("ipod", "aac", tags={"creation_time": "2026-05-01T15:59:50Z"})
    assert add_tone(world.center, "export.m4a", content).call == call


def test_a_recording_waits_for_its_call_and_again_if_the_call_is_deleted(
    world, django_assert_num_queries
):
    recording = add_tone(world.center, "C000001.wav")
    with django_assert_num_queries(2):
        match_waiting(world.center)
    for _ in range(2):
        [call] = make_calls(world.center, MAY, 1)
        match_waiting(world.center)
        assert call_of(recording) == call
        call.delete()


def test_a_wrong_match_is_moved_or_set_aside_and_stays_so(world, client_of):
    first, second = make_calls(world.center, MAY, 2)
    recording, client = add_tone(world.center, f"{first}.wav"), client_of(world.manager)
    assert str(second.uuid) in client.get(recording.get_absolute_url(), {"q": second}).text
    client.post(reverse("recordings:match", args=["harbor", recording.uuid]), {"call": second.uuid})
    assert call_of(recording) == second
    pairing.set_aside(recording, by=world.manager)
    match_waiting(world.center)
    assert call_of(recording) is None


def test_an_upload_to_a_call_needs_sight_of_it_and_takes_nothing_from_another(world):
    first, second = closed_may(world, 2)
    [undrawn] = make_calls(world.center, MAY, 1)
    file = ContentFile(tone(), f"{second}.wav")
    assert add_to_call(first.call, file, by=world.reviewer).recording.call == first.call
    with pytest.raises(Refused, match="another call"):
        add_to_call(second.call, file, by=world.reviewer)
    with pytest.raises(PermissionDenied):
        add_to_call(undrawn, file, by=world.reviewer)


def test_only_open_cases_with_nothing_to_hear_need_a_recording(world, client_of, run_jobs):
    reviewed, heard, damaged, silent = closed_may(world, 4)
    review(reviewed)
    add_tone(world.center, f"{heard}.wav")
    add_tone(world.center, f"{damaged}.mp3", tone("mp3", "libmp3lame")[:6000])
    run_jobs()
    url = reverse("sampling:needed_recordings", args=["harbor"])
    lines = client_of(world.manager).get(url, {"export": "csv"}).getvalue().decode().splitlines()
    assert [line.split(",")[0] for line in lines[1:]] == [str(damaged), str(silent)]

import hashlib
import math
import struct
from array import array
from datetime import timedelta

import av
import pytest
from django.core.files.base import ContentFile

from core.errors import Refused
from dispatch.recordings import formats
from dispatch.recordings.models import Recording
from dispatch.recordings.services import add_recording
from tests.audio import FILES, add_tone, tone

EVERY_FORMAT = {
    "pcm": tone,
    "mu-law": lambda: tone("wav", "pcm_mulaw"),
    "a-law": lambda: tone("wav", "pcm_alaw"),
    "adpcm": lambda: tone("wav", "adpcm_ima_wav"),
    "gsm": (FILES / "gsm.wav").read_bytes,
    "mp3": lambda: tone("mp3", "libmp3lame"),
    "m4a": lambda: tone("ipod", "aac"),
    "wma": lambda: tone("asf", "wmav2"),
    "opus": lambda: tone("ogg", "libopus"),
    "vorbis": (FILES / "vorbis.ogg").read_bytes,
}


@pytest.fixture
def converted(world, run_jobs):
    def convert(content):
        recording = add_tone(world.center, "call.wav", content)
        run_jobs()
        return Recording.objects.get(pk=recording.pk)

    return convert


def loudness(recording, pitch):
    """The amplitude of one pitch in the copy's second second, by a Fourier sum."""
    with av.open(recording.playable.path) as copy:
        frames = list(copy.decode(audio=0))
    rate = frames[0].sample_rate
    samples = [x for f in frames for x in array("f", bytes(f.planes[0]))[: f.samples]]
    turns = (math.e ** (1j * math.tau * pitch * index / rate) for index in range(rate))
    return 2 * abs(sum(x * turn for x, turn in zip(samples[rate:], turns, strict=False))) / rate


@pytest.mark.parametrize("kind", EVERY_FORMAT)
def test_every_format_converts_whole_and_its_original_is_untouched(converted, kind):
    content = EVERY_FORMAT[kind]()
    recording = converted(content)
    assert recording.problem == ""
    assert recording.length.total_seconds() == pytest.approx(3, abs=0.2)
    assert loudness(recording, 440) > 0.3
    assert max(recording.peaks) == 100
    assert recording.original.read() == content
    assert recording.sha256 == hashlib.sha256(content).hexdigest()


@pytest.mark.parametrize("stated_length", [75 * 65, 75 * 65 + 1])
def test_a_gsm_file_with_an_odd_data_length_converts_whole(converted, stated_length):
    head, mark, rest = (FILES / "gsm.wav").read_bytes().partition(b"data")
    recording = converted(head + mark + struct.pack("<I", stated_length) + rest[4:])
    assert (recording.problem, recording.length) == ("", timedelta(seconds=3))


def test_both_parties_of_a_stereo_file_are_heard(converted):
    recording = converted(tone(pitches=(440, 1000)))
    assert min(loudness(recording, 440), loudness(recording, 1000)) > 0.2


@pytest.mark.parametrize("kind", EVERY_FORMAT)
def test_a_file_that_was_cut_off_is_never_played_as_a_shorter_one(converted, kind):
    content = EVERY_FORMAT[kind]()
    whole = converted(content)
    assert whole.playable
    try:
        recording = converted(content[: len(content) * 2 // 3])
    except Refused:
        assert list(Recording.objects.all()) == [whole]
    else:
        assert "damaged" in recording.problem
        assert not recording.playable


@pytest.mark.parametrize("kind", ["mp3", "m4a", "opus"])
def test_a_hole_in_the_middle_is_reported(converted, kind):
    codec = {"mp3": ("mp3", "libmp3lame"), "m4a": ("ipod", "aac"), "opus": ("ogg", "libopus")}
    content = bytearray(tone(*codec[kind], seconds=8))
    content[9000:15000] = bytes(6000)
    if kind == "opus":
        with pytest.raises(Refused, match="end of this recording is missing"):
            converted(bytes(content))
    else:
        assert "damaged" in converted(bytes(content)).problem


def test_what_is_not_audio_is_refused_whatever_its_name(world):
    with pytest.raises(Refused, match="not WAV, MP3"):
        add_tone(world.center, "call.mp3", b"call_number,received\n" * 50)
    with pytest.raises(Refused, match="empty"):
        add_recording(world.center, ContentFile(b"", "call.wav"), by=None)


def test_a_playlist_or_an_unlisted_format_is_not_opened(world, tmp_path):
    (tmp_path / "other.wav").write_bytes(tone())
    playlist = f"ffconcat version 1.0\nfile '{tmp_path}/other.wav'\n".encode()
    for content in (playlist, tone("flac", "flac")):
        with pytest.raises(Refused, match="not WAV, MP3"):
            add_tone(world.center, "call.wav", content)


def test_the_limits_are_named(world, monkeypatch):
    monkeypatch.setattr(formats, "LONGEST_RECORDING", timedelta(seconds=2))
    with pytest.raises(Refused, match="limit of 2 hours"):
        add_tone(world.center, "call.wav")
    monkeypatch.setattr(formats, "LARGEST_FILE", 1024)
    with pytest.raises(Refused, match=r"limit of 1\.0\sKB"):
        add_tone(world.center, "call.wav")

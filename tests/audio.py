"""Real audio files for tests. Those that PyAV cannot write are three-second tones made by SoX."""

import io
import math
from array import array
from pathlib import Path

import av
from django.core.files.base import ContentFile

from dispatch.recordings.services import add_recording

FILES = Path(__file__).parent / "dispatch" / "recordings" / "files"
RATE = 8000


def tone(container="wav", codec="pcm_s16le", *, pitches=(440,), seconds=3, tags=None):
    """A channel for each pitch, where 0 is silence."""
    layout = {1: "mono", 2: "stereo"}[len(pitches)]
    samples = array(
        "h",
        (
            int(16000 * math.sin(math.tau * pitch * index / RATE))
            for index in range(seconds * RATE)
            for pitch in pitches
        ),
    )
    frame = av.AudioFrame(format="s16", layout=layout, samples=seconds * RATE)
    frame.planes[0].update(samples.tobytes())
    frame.sample_rate, frame.pts = RATE, 0
    content = io.BytesIO()
    with av.open(content, "w", format=container) as output:
        output.metadata.update(tags or {})
        stream = output.add_stream(codec, rate=RATE, layout=layout)
        stream.bit_rate = 32_000
        output.mux(stream.encode(frame))
        output.mux(stream.encode(None))
    return content.getvalue()


def add_tone(center, name, content=None):
    return add_recording(center, ContentFile(content or tone(), name), by=None)

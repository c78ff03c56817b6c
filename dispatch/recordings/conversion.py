"""Making the copy that browsers play, a frame at a time."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from datetime import timedelta
from itertools import chain, groupby
from pathlib import Path
from typing import IO

import av
from av.filter import Graph

from dispatch.recordings import decoding
from dispatch.recordings.waveform import Waveform

# Every browser plays MP3, and at a constant bit rate it seeks exactly. Telephones carry 8 kHz.
SAMPLE_RATE = 16_000
BIT_RATE = 40_000
SAMPLES_BETWEEN_REPORTS = 5 * 60 * SAMPLE_RATE


@dataclass(frozen=True)
class Converted:
    length: timedelta
    peaks: list[int]


def convert(
    original: IO[bytes], target: Path, progress: Callable[[int], None] = lambda seconds: None
) -> Converted:
    waveform, written, reported = Waveform(), 0, 0
    with av.open(str(target), "w", format="mp3") as copy:
        stream = copy.add_stream("libmp3lame", rate=SAMPLE_RATE, layout="mono")
        assert isinstance(stream, av.AudioStream)
        stream.bit_rate = BIT_RATE
        for frame in _as_mono(decoding.frames(original)):
            waveform.add(memoryview(frame.planes[0]).cast("h")[: frame.samples])
            frame.pts = written
            copy.mux(stream.encode(frame))
            written += frame.samples
            if written - reported > SAMPLES_BETWEEN_REPORTS:
                reported = written
                progress(written // SAMPLE_RATE)
        copy.mux(stream.encode(None))
    return Converted(timedelta(seconds=written / SAMPLE_RATE), waveform.peaks())


def _as_mono(frames: Iterable[av.AudioFrame]) -> Iterator[av.AudioFrame]:
    """Loggers give each party a channel, and a dispatch headset covers only one ear."""
    # A file joined from several can change its form midway.
    for form, alike in groupby(frames, _form):
        mixer = _mixer(*form)
        for frame in chain(alike, [None]):
            mixer.push(frame)
            yield from _drain(mixer)


def _form(frame: av.AudioFrame) -> tuple[int, str, str]:
    return frame.sample_rate, frame.format.name, frame.layout.name


def _mixer(rate: int, sample_format: str, layout: str) -> Graph:
    # FFmpeg's own mix is for film sound, and would drop the fourth of six channels.
    channels = "+".join(f"c{index}" for index in range(av.AudioLayout(layout).nb_channels))
    graph = Graph()
    graph.link_nodes(
        graph.add(
            "abuffer", sample_rate=str(rate), sample_fmt=sample_format, channel_layout=layout
        ),
        graph.add("pan", f"mono|c0<{channels}"),
        graph.add("aformat", sample_fmts="s16p", sample_rates=str(SAMPLE_RATE)),
        graph.add("abuffersink"),
    ).configure()
    return graph


def _drain(mixer: Graph) -> Iterator[av.AudioFrame]:
    while True:
        try:
            frame = mixer.pull()
        except (BlockingIOError, EOFError):
            return
        assert isinstance(frame, av.AudioFrame)
        yield frame

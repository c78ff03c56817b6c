"""Reading an audio file, and refusing one that is not audio, not whole or too long."""

from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from datetime import datetime, timedelta
from typing import IO

import av
from av.container import InputContainer
from django.utils.translation import gettext as _

from core.errors import Refused
from core.web.tags import duration
from dispatch.recordings import formats, headers

# Encoders pad and trim the ends, so a whole file may differ this much from its stated length.
LENGTH_TOLERANCE = timedelta(seconds=0.5)


@dataclass(frozen=True)
class Description:
    length: timedelta | None  # None where the file does not state it
    tagged_at: datetime | None  # naive where the file names no zone


def describe(file: IO[bytes]) -> Description:
    """A quick look, which finds every fault that shows without decoding."""
    with _opened(file) as container:
        kind = container.format.name
        length = timedelta(microseconds=container.duration) if container.duration else None
        tagged_at = _tagged_time(container.metadata | container.streams.audio[0].metadata)
    if headers.is_cut_short(file, kind):
        raise Refused(_("The end of this recording is missing. Export it from the logger again."))
    if kind == "mp3" and not headers.mp3_states_its_length(file):
        length = None
    if length:
        _check_length(length)
    return Description(length, tagged_at)


def frames(file: IO[bytes]) -> Iterator[av.AudioFrame]:
    """All of the sound, or else a refusal that says how far it got."""
    stated, heard = describe(file).length, timedelta()
    with _opened(file) as container:
        stream = container.streams.audio[0]
        try:
            for packet in container.demux(stream):
                # A WAV file pads its data to an even length, and GSM comes in blocks of 65 bytes.
                if packet.size == 1 and stream.codec_context.name == "gsm_ms":
                    continue
                for frame in stream.decode(packet):
                    heard += timedelta(seconds=frame.samples / frame.sample_rate)
                    _check_length(heard)
                    yield frame
        except av.FFmpegError:
            raise _damaged(heard) from None
    if not heard:
        raise _no_sound()
    if stated and heard < stated - LENGTH_TOLERANCE:
        raise _damaged(heard)


@contextmanager
def _opened(file: IO[bytes]) -> Iterator[InputContainer]:
    file.seek(0)
    only_this_file = {"format_whitelist": ",".join(formats.CONTAINERS), "protocol_whitelist": ""}
    try:
        container = av.open(
            _Nameless(file), "r", container_options=only_this_file, metadata_errors="replace"
        )
    except (av.FFmpegError, OSError, ValueError):
        raise Refused(
            _("This file is damaged, or is not WAV, MP3, M4A, WMA or Ogg audio.")
        ) from None
    with container:
        streams = container.streams.audio
        if not streams:
            raise _no_sound()
        if len(streams) > 1:
            raise Refused(_("This file has several sound tracks. Export it as mono or stereo."))
        if not streams[0].codec_context:
            raise Refused(_("Sextant cannot read this kind of audio. Export it as PCM WAV or MP3."))
        yield container


class _Nameless:
    """Hides a file's name from FFmpeg, so that only the content decides the format."""

    def __init__(self, file: IO[bytes]) -> None:
        self.read, self.seek, self.tell = file.read, file.seek, file.tell


def _tagged_time(tags: dict[str, str]) -> datetime | None:
    day, time = tags.get("date", ""), tags.get("creation_time", "")
    # Broadcast WAV splits the moment between the two tags. Other formats use either.
    for text in (f"{day} {time.replace('-', ':')}", time, day):
        with suppress(ValueError):
            if ":" in text and 1990 < (moment := datetime.fromisoformat(text.strip())).year < 2100:
                return moment
    return None


def _check_length(length: timedelta) -> None:
    if length > formats.LONGEST_RECORDING:
        raise Refused(
            _("This recording is over the limit of %d hours. Export only the call.")
            % formats.LONGEST_HOURS
        )


def _no_sound() -> Refused:
    return Refused(_("This file holds no sound."))


def _damaged(heard: timedelta) -> Refused:
    return Refused(
        _("This recording is damaged: only %s of it can be read. Export it from the logger again.")
        % duration(heard)
    )

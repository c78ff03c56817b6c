"""What a file's own structure says about whether all of it is there.

FFmpeg is made to play whatever it can, so it reads a file that was cut off as a shorter one.
"""

import io
import struct
from typing import IO
from uuid import UUID

UNKNOWN_WAV_SIZES = (0x7FFFF000, 0x7FFFFFFF, 0xFFFFFFFF)  # from writers that cannot seek back
ASF_FILE_PROPERTIES = UUID("8cabdca1-a947-11cf-8ee4-00c00c205365").bytes_le
OGG_PAGE_HEADER = struct.Struct("<4sxB20xB")
OGG_END_OF_STREAM = 4


def is_cut_short(file: IO[bytes], container: str) -> bool:
    size = file.seek(0, io.SEEK_END)
    file.seek(0)
    check = {"wav": _wav_is_cut, "asf": _asf_is_cut, "ogg": _ogg_is_cut}.get(container)
    return bool(check and check(file, size))


def mp3_states_its_length(file: IO[bytes]) -> bool:
    """Otherwise FFmpeg guesses the length from the first frames, and may be far off."""
    file.seek(0)
    tag = file.read(10)
    if tag.startswith(b"ID3"):
        file.seek(sum(byte << 7 * place for place, byte in enumerate(tag[:5:-1])), io.SEEK_CUR)
    first_frame = file.read(64)
    return any(mark in first_frame for mark in (b"Xing", b"Info", b"VBRI"))


def _wav_is_cut(file: IO[bytes], size: int) -> bool:
    if not file.read(12).startswith(b"RIFF"):
        return False
    while len(header := file.read(8)) == 8:
        name, length = struct.unpack("<4sI", header)
        if name == b"data":
            # Some writers count a padding byte that they never write.
            return length not in UNKNOWN_WAV_SIZES and file.tell() + length > size + 1
        file.seek(length + length % 2, io.SEEK_CUR)
    return False


def _asf_is_cut(file: IO[bytes], size: int) -> bool:
    properties = file.read(64 * 1024).partition(ASF_FILE_PROPERTIES)[2]
    if len(properties) < 76:
        return False
    stated_size, flags = struct.unpack_from("<24xQ40xI", properties)
    is_broadcast = flags & 1  # then the size means nothing
    return not is_broadcast and stated_size > size


def _ogg_is_cut(file: IO[bytes], size: int) -> bool:
    flags = 0
    while len(header := file.read(OGG_PAGE_HEADER.size)) == OGG_PAGE_HEADER.size:
        mark, page_flags, segments = OGG_PAGE_HEADER.unpack(header)
        if mark != b"OggS":
            break
        flags = page_flags
        if file.seek(sum(file.read(segments)), io.SEEK_CUR) > size:
            return True
    return not flags & OGG_END_OF_STREAM

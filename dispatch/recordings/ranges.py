"""Answering a Range request, which a browser needs in order to seek and Django does not do."""

import re
from collections.abc import Iterator

from django.core.files import File
from django.http import HttpResponse, HttpResponseBase, StreamingHttpResponse

ONE_RANGE = re.compile(r"bytes=(\d{0,20})-(\d{0,20})", re.ASCII)


def ranged_response(file: File[bytes], header: str, content_type: str) -> HttpResponseBase:
    """Send the part of `file` that `header` asks for, and close it."""
    size = file.size
    asked = _asked_range(header, size)
    if asked is not None and not asked:
        file.close()
        return HttpResponse(status=416, headers={"Content-Range": f"bytes */{size}"})
    part = asked or range(size)
    headers = {"Accept-Ranges": "bytes", "Content-Length": str(len(part))}
    if asked:
        headers["Content-Range"] = f"bytes {part[0]}-{part[-1]}/{size}"
    return StreamingHttpResponse(
        _Part(file, part), content_type=content_type, status=206 if asked else 200, headers=headers
    )


def _asked_range(header: str, size: int) -> range | None:
    """None for a header to ignore, as RFC 9110 allows for several ranges or a malformed one."""
    found = ONE_RANGE.fullmatch(header)
    if not (found and any(found.groups())):
        return None
    first, last = found.groups()
    if not first:
        return range(max(size - int(last), 0), size)
    if last and int(last) < int(first):
        return None
    return range(int(first), min(int(last) + 1, size) if last else size)


class _Part:
    """Django calls `close` when the response ends, even if none of it was read."""

    def __init__(self, file: File[bytes], part: range) -> None:
        self.file, self.part, self.close = file, part, file.close

    def __iter__(self) -> Iterator[bytes]:
        self.file.seek(self.part.start)
        for start in self.part[:: File.DEFAULT_CHUNK_SIZE]:
            yield self.file.read(min(File.DEFAULT_CHUNK_SIZE, self.part.stop - start))

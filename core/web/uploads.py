import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from django.core.files import File


@contextmanager
def on_disk(file: File[bytes]) -> Iterator[Path]:
    """A temporary copy, for readers that need a path."""
    with tempfile.TemporaryDirectory(prefix="sextant-") as folder:
        path = Path(folder) / "upload"
        with path.open("wb") as copy:
            copy.writelines(file.chunks())
        yield path

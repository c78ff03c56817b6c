import hashlib
import os
from typing import Any

from django.core.files import File
from django.core.files.storage import FileSystemStorage


class WholeFileStorage(FileSystemStorage):
    """A file is on the disk in full before a row names it, and a failed write leaves no part."""

    def _save(self, name: str, content: Any) -> str:
        try:
            name = str(super()._save(name, content))  # type: ignore[misc]
            with self.open(name, "r+b") as file:
                os.fsync(file.fileno())
        except OSError:
            self.delete(name)
            raise
        return name


def sha256_of(file: File[bytes]) -> str:
    digest = hashlib.sha256()
    for chunk in file.chunks():
        digest.update(chunk)
    file.seek(0)  # for whoever reads it next
    return digest.hexdigest()

"""The backup's format: a ZIP file of a manifest, each table as JSON lines, and the stored files."""

import hashlib
import re
import zipfile
import zlib
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Literal

from django.apps.registry import Apps
from django.db import models
from django.utils.translation import gettext as _
from pydantic import AwareDatetime, BaseModel, ValidationError

from core.errors import Refused

MANIFEST, TABLES, FILES = "manifest.json", "tables/", "files/"
# Django rebuilds these, or they only matter for minutes.
LEFT_OUT = ("auth", "axes", "contenttypes", "once", "sessions")
PLAIN_PART = re.compile(r"\w[\w.-]*")


class Manifest(BaseModel):
    kind: Literal["sextant-backup"] = "sextant-backup"
    format: int = 1
    created_at: AwareDatetime
    migrations: list[tuple[str, str]]
    rows: int = 0
    sha256: dict[str, str] = {}  # of every other member
    missing_files: list[str] = []
    last_ids: dict[str, int] = {}  # by table
    audit_anchor: str = ""

    def summary(self) -> dict[str, object]:
        return {
            "created_at": self.created_at.isoformat(timespec="seconds"),
            "rows": self.rows,
            "files": sum(name.startswith(FILES) for name in self.sha256),
            "missing_files": self.missing_files,
        }


def tables_of(apps: Apps) -> list[type[models.Model]]:
    every = apps.get_models(include_auto_created=True)
    return [model for model in every if model._meta.app_label not in LEFT_OUT]


def member_of(model: type[models.Model]) -> str:
    return f"{TABLES}{model._meta.label_lower}.jsonl"


def add(archive: zipfile.ZipFile, manifest: Manifest, name: str, chunks: Iterable[bytes]) -> None:
    digest = hashlib.sha256()
    with archive.open(name, "w", force_zip64=True) as member:
        for chunk in chunks:
            digest.update(chunk)
            member.write(chunk)
    manifest.sha256[name] = digest.hexdigest()


@contextmanager
def verified(path: Path) -> Iterator[tuple[zipfile.ZipFile, Manifest]]:
    """Every byte is checked before anything is done with it."""
    with path.open("rb") as file:
        try:
            archive = zipfile.ZipFile(file)
            manifest = Manifest.model_validate_json(archive.read(MANIFEST))
            _verify(archive, manifest)
        except (KeyError, ValidationError):
            raise Refused(_("%s is not a Sextant backup.") % path) from None
        except (zipfile.BadZipFile, zlib.error, EOFError, OSError, RuntimeError) as error:
            raise Refused(_("The backup is damaged: %s.") % error) from None
        yield archive, manifest


def _verify(archive: zipfile.ZipFile, manifest: Manifest) -> None:
    if manifest.format != Manifest.model_fields["format"].default:
        raise Refused(_("This backup is from a newer Sextant. Upgrade this one first."))
    if odd := sorted(set(archive.namelist()) ^ {MANIFEST, *manifest.sha256}):
        raise Refused(_("The backup is damaged: %s is missing or does not belong.") % odd[0])
    for name, expected in manifest.sha256.items():
        if not all(map(PLAIN_PART.fullmatch, name.split("/"))):
            raise Refused(_("The backup is damaged: %s would leave its folder.") % name)
        with archive.open(name) as member:
            if hashlib.file_digest(member, "sha256").hexdigest() != expected:  # type: ignore[call-overload]
                raise Refused(_("The backup is damaged: %s has changed.") % name)

"""Remember how an export is read, and know it again by its columns."""

from dataclasses import asdict, replace
from pathlib import Path
from typing import Any

from django.db import transaction
from django.utils import timezone

from core.audit.services import record
from core.columns.time_columns import TimeColumn
from core.columns.time_forms import Form
from core.imports.profiles import code_page_of, likeness
from core.people.access import require
from core.people.models import Center, Member, Role
from core.tabular.errors import UnknownEncoding
from core.tabular.headers import header_key
from dispatch.intake.fields import FIELDS, REJECTED_HEADERS
from dispatch.intake.layout import Layout, open_export
from dispatch.intake.models import CallImport, ImportProfile
from dispatch.intake.options import Options

VERSIONED = ("headers", "options", "source_id")
_VERSIONS_KEPT = 20


def profile_for(center: Center, path: Path) -> ImportProfile | None:
    """The profile whose columns are most like the file's, if one is like enough."""
    profiles = list(center.import_profiles.order_by("-saved_at"))
    known = [header for profile in profiles for header in profile.headers]
    headers = {
        encoding: _header_keys(path, encoding, known)
        for encoding in {profile.reading.encoding for profile in profiles}
    }
    fits = {each: _likeness(each, headers[each.reading.encoding]) for each in profiles}
    return max(filter(fits.get, profiles), key=fits.__getitem__, default=None)


def with_profile(asked: Options, profile: ImportProfile | None) -> Options:
    """The profile's options, except where `asked` says otherwise."""
    if profile is None:
        return asked
    saved = profile.reading
    return replace(
        asked,
        columns=saved.columns | asked.columns,
        only=asked.only or saved.only,
        only_coded=asked.only_coded or saved.only_coded,
        encoding=asked.encoding or saved.encoding,
        usual_date_order=saved.date_order,
        timezone=asked.timezone or saved.timezone,
        keep=asked.keep or saved.keep,
        derives_numbers=asked.derives_numbers or saved.derives_numbers,
        # What a profile leaves unread stays so. A column that the CAD adds later can be guessed.
        passed_over=profile.headers,
        with_seconds=saved.with_seconds,
    )


def save_profile(call_import: CallImport, layout: Layout, name: str) -> None:
    headers = layout.table.headers
    asked = Options(**call_import.options)
    options = Options(
        columns=asked.columns | layout.columns,
        timezone=asked.timezone,
        keep=layout.keep,
        with_seconds=[
            name
            for name, column in layout.times.items()
            if isinstance(column, TimeColumn) and column.form is Form.HHMMSS
        ],
        derives_numbers=layout.derives_numbers,
        only=layout.only,
        only_coded=layout.only_coded,
        encoding=code_page_of(layout.table) or None,
        date_order=layout.date_order,
    )
    profile = call_import.center.import_profiles.filter(name=name).first()
    if profile is None:
        profile = ImportProfile(center=call_import.center, name=name)
    else:
        last = {field: getattr(profile, field) for field in VERSIONED}
        profile.replaced = last | {"replaced": _latest_versions(profile.replaced, _VERSIONS_KEPT)}
    profile.headers = [header for header in headers if header not in map(str, REJECTED_HEADERS)]
    profile.options, profile.source, profile.saved_at = asdict(options), call_import, timezone.now()
    profile.save()
    record("import_profile.saved", profile, by=call_import.created_by, name=name)


def take_back_profile(profile: ImportProfile, *, by: Member | None) -> None:
    """Its source is undone, and the next file must not be read in the same wrong way."""
    undone = set(profile.center.call_imports.exclude(undone_at=None).values_list("pk", flat=True))
    version = profile.replaced
    while version and version["source_id"] in undone:
        version = version.get("replaced")
    if not version:
        delete_profile(profile, by=by)
        return
    ImportProfile.objects.filter(pk=profile.pk).update(**{"replaced": None} | version)
    record("import_profile.restored", profile, by=by, name=profile.name)


@transaction.atomic
def delete_profile(profile: ImportProfile, *, by: Member | None) -> None:
    require(by, profile.center, Role.QA_MANAGER)
    record("import_profile.deleted", profile, by=by, name=profile.name)
    profile.delete()


def _latest_versions(version: dict[str, Any] | None, count: int) -> dict[str, Any] | None:
    """Each version holds the one before it."""
    if not (version and count):
        return None
    return version | {"replaced": _latest_versions(version.get("replaced"), count - 1)}


def _header_keys(path: Path, encoding: str | None, known: list[str]) -> set[str]:
    try:
        table = open_export(path, Options(encoding=encoding), known)
    except UnknownEncoding:
        return set()
    return set(map(header_key, table.headers)) - {
        header_key(str(each)) for each in REJECTED_HEADERS
    }


def _likeness(profile: ImportProfile, found: set[str]) -> float:
    reading, had = profile.reading, set(map(header_key, profile.headers))
    if found >= set(map(header_key, FIELDS)) and found != had:
        return 0  # Sextant's own export
    read = (*reading.columns.values(), *reading.only, *reading.keep)
    return likeness(profile.headers, filter(None, read), found)

"""What the check page shows: the first rows as they will be read, and what would become of all."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import TYPE_CHECKING

from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy
from django_stubs_ext import StrOrPromise

from core.errors import Refused
from core.imports.importing import import_rows
from core.imports.reading import MissingColumn, Reading
from core.tabular.results import ImportResult

if TYPE_CHECKING:
    from core.people.models import Center, Member

_OUTCOMES = {
    "created": gettext_lazy("Add"),
    "updated": gettext_lazy("Update"),
    "unchanged": gettext_lazy("No change"),
}


@dataclass(frozen=True)
class Preview:
    obstacle: str = ""
    result: ImportResult | None = None
    labels: list[StrOrPromise] = field(default_factory=list)
    rows: list[list[object]] = field(default_factory=list)


def preview_of(center: Center, reading: Reading, *, by: Member | None) -> Preview:
    labels = reading.importer.labels
    if isinstance(reading.question, MissingColumn):
        groups = reading.importer.missing_from(reading.columns)
        needed = (_(" or ").join(str(labels[name]) for name in group) for group in groups)
        request = _("Below, choose the column for: %s.") % "; ".join(needed)
        return Preview(" ".join([*reading.ruled_out, request]))
    if reading.question:
        return Preview()  # the form asks it
    try:
        sheet = import_rows(center, reading, dry_run=True, by=by)
    except Refused as refusal:
        return Preview(str(refusal))
    filled = {name for row in sheet.first_rows for name, value in row.values.items() if value}
    shown = [name for name in labels if name in filled]
    return Preview(
        result=sheet.result,
        labels=[_("Line"), _("Action"), *(labels[name] for name in shown)],
        rows=[
            [row.line, _OUTCOMES[row.outcome], *map(row.values.get, shown)]
            for row in sheet.first_rows
        ],
    )

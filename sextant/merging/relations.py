"""Move the rows that point at one member to another. Any app's new relation is found by itself."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from django.db import models
from django.db.models import Exists, OuterRef, Q, QuerySet

from core.people.models import Member
from core.tabular.batches import batches

_IDS_AT_A_TIME = 5000  # SQLite limits the values in one query

# History that names whoever made it, as they were called then.
_HISTORY = {
    "people.merge.duplicate",
    "people.merge.kept",
    "reports.report.signed_by",
    "sampling.draw.drawn_by",
    "sampling.replacement.replaced_by",
}
# `details` copies these, so that later edits to the kept person cannot cost the other theirs.
_COPIED = {"people.rolegrant.member", "people.certificate.member", "people.shiftperiod.member"}
# Where both people have the same row, the kept one's is enough.
_SPARE = {"notices.notice.member", "reviews.draft.author"}


@dataclass(frozen=True)
class Relation:
    model: type[models.Model]
    field: str

    @property
    def key(self) -> str:
        return f"{self.model._meta.label_lower}.{self.field}"

    @property
    def tolerates_clashes(self) -> bool:
        return self.key in _SPARE or bool(self.model._meta.auto_created)

    def rows_of(self, member: Member) -> QuerySet[Any]:
        """Withdrawn and removed ones too, since they can come back."""
        return self.model._base_manager.filter(**{self.field: member})

    def clashing(self, duplicate: Member, kept: Member) -> QuerySet[Any]:
        """The duplicate's rows that `kept` has already, where a person may have only one."""
        clashes = Q(pk__in=[])
        for fields, condition in self._unique_sets():
            same = {name: OuterRef(name) for name in fields if name != self.field}
            clashes |= condition & Q(Exists(self.rows_of(kept).filter(condition, **same)))
        return self.rows_of(duplicate).filter(clashes)

    def moving(self, duplicate: Member, kept: Member) -> QuerySet[Any]:
        rows = self.rows_of(duplicate).exclude(pk__in=self.clashing(duplicate, kept).values("pk"))
        if self.key == "reviews.blindreview.author":
            # A calibration has one score of a call from each of those who took part.
            rows = rows.exclude(
                Exists(self.rows_of(kept).filter(call=OuterRef("call"), kind="calibration")),
                kind="calibration",
            )
        return rows

    def move(self, ids: list[Any], *, source: Member, target: Member) -> None:
        """A row that has gone to a third person since is left there."""
        for batch in batches(ids, _IDS_AT_A_TIME):
            self.rows_of(source).filter(pk__in=batch).update(**{self.field: target})

    def _unique_sets(self) -> Iterator[tuple[tuple[str, ...], Q]]:
        meta = self.model._meta
        sets = [(tuple(fields), Q()) for fields in meta.unique_together]
        sets += [
            (tuple(each.fields), each.condition or Q())
            for each in meta.constraints
            if isinstance(each, models.UniqueConstraint)
        ]
        if meta.get_field(self.field).one_to_one:
            sets.append(((self.field,), Q()))
        return (each for each in sets if self.field in each[0])


def movable_relations() -> list[Relation]:
    found = (
        Relation(each.related_model, each.field.name)
        for each in Member._meta.get_fields(include_hidden=True)
        if isinstance(each, models.ManyToOneRel)
    )
    return [each for each in found if each.key not in _HISTORY | _COPIED]

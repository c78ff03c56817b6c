"""Give each stored review an import, so that its whole file can be withdrawn."""

from bisect import bisect_left
from collections.abc import Iterable
from datetime import timedelta
from typing import Any

from django.apps.registry import Apps
from django.db import migrations
from django.db.backends.base.schema import BaseDatabaseSchemaEditor

# The rows of one file were stamped milliseconds apart.
LONGEST_GAP = timedelta(minutes=1)
DATES = ("day", "reviewed_on")
OTHERS = (
    *("year", "is_dated_by_review", "dispatcher_name", "reviewer_name", "level"),
    *("all_caller", "protocol_selection", "complaint_questions", "priority"),
    *("pre_arrival", "post_dispatch"),
)


def files_of(reviews: Iterable[Any], endings: list[Any]) -> list[tuple[list[Any], Any]]:
    """Each run of reviews, with the audit entry that ended its import, if there is one."""
    times, last_place = [entry.at for entry in endings], None
    files: list[tuple[list[Any], Any]] = []
    for past in reviews:
        place = bisect_left(times, past.imported_at)
        if place != last_place or past.imported_at - files[-1][0][-1].imported_at > LONGEST_GAP:
            files.append(([], endings[place] if place < len(endings) else None))
        files[-1][0].append(past)
        last_place = place
    return [
        (run, ending if ending and ending.at - run[-1].imported_at <= LONGEST_GAP else None)
        for run, ending in files
    ]


def group_reviews(apps: Apps, schema_editor: BaseDatabaseSchemaEditor) -> None:
    database = schema_editor.connection.alias
    reviews = apps.get_model("history", "PastReview").objects.using(database)
    imports = apps.get_model("history", "ReviewImport").objects.using(database)
    row = apps.get_model("history", "ImportedRow")
    log = apps.get_model("audit", "AuditEntry").objects.using(database)
    for center in set(reviews.values_list("center", flat=True)):
        theirs = reviews.filter(center=center, rows=None).order_by("imported_at", "pk")
        endings = list(log.filter(center=center, action="reviews.imported").order_by("at"))
        for run, ending in files_of(theirs, endings):
            review_import = imports.create(
                center_id=center,
                imported_at=run[-1].imported_at,
                imported_by_id=ending and ending.actor_id,
                created=len(run),
                rejected=ending.details.get("rejected", 0) if ending else 0,
            )
            row.objects.using(database).bulk_create(
                (row(review_import=review_import, past=past, values=values(past)) for past in run),
                batch_size=2000,
            )


def values(past: Any) -> dict[str, Any]:
    dates = {name: getattr(past, name).isoformat() for name in DATES}
    return dates | {name: getattr(past, name) for name in OTHERS}


class Migration(migrations.Migration):
    # Apart from the one before, as PostgreSQL cannot index a table that has checks pending.
    dependencies = [("audit", "0002_link_auditentry_call_id"), ("history", "0002_ways_back")]

    operations = [migrations.RunPython(group_reviews, migrations.RunPython.noop)]

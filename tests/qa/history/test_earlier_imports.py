"""Reviews that were stored before imports had records of their own."""

from datetime import date, timedelta

import pytest
from django.db import connection
from django.db.migrations.executor import MigrationExecutor

from core.audit.models import AuditEntry
from qa.history.models import PastReview, ReviewImport
from qa.history.withdrawing import ReviewImportWayBack
from tests.qa.history.files import row
from tests.world import NOW

BEFORE = ("history", "0001_initial")


def migrate_to(*targets):
    executor = MigrationExecutor(connection)
    executor.migrate(targets or executor.loader.graph.leaf_nodes())


@pytest.fixture
def old_reviews(transactional_db, world):
    migrate_to(BEFORE)
    apps = MigrationExecutor(connection).loader.project_state(BEFORE).apps
    yield apps.get_model("history", "PastReview").objects
    migrate_to()


def test_they_are_grouped_by_when_they_came_and_can_then_be_withdrawn(old_reviews, world, take):
    day, start = date(2024, 3, 4), NOW - timedelta(days=9)
    ours, theirs = world.center.pk, world.outsider.center_id
    stored = [(ours, 0), (ours, 0.01), (ours, 20), (ours, 86_400), (theirs, 0)]
    for number, (center, seconds) in enumerate(stored):
        old_reviews.create(
            center_id=center,
            call_number=number,
            year=2024,
            day=day,
            month=day.replace(day=1),
            is_dated_by_review=True,
            reviewer_name="riley",
            reviewed_on=day,
            all_caller=90,
            imported_at=start + timedelta(seconds=seconds),
        )
    # Only the audit log tells the first two files apart.
    AuditEntry.objects.create(
        center=world.center,
        actor=world.manager.user,
        action="reviews.imported",
        subject_id=ours,
        details={"rejected": 4},
        at=start + timedelta(seconds=1),
    )

    migrate_to()

    imports = list(world.center.review_imports.order_by("imported_at"))
    assert [sorted(map(str, each.past_reviews.all())) for each in imports] == [
        ["0", "1"],
        ["2"],
        ["3"],
    ]
    assert [(each.imported_by, each.rejected) for each in imports[:2]] == [
        (world.manager.user, 4),
        (None, 0),
    ]
    assert len({past.uuid for past in PastReview.objects.all()}) == 5
    assert take(row("2", reviewed="2024-03-04", first="10"))["updated"] == 1
    for each in (imports[0], ReviewImport.objects.get(file_name="reviews.csv")):
        ReviewImportWayBack(each, by=None).withdraw("Wrong file")
    assert dict(world.center.past_reviews.values_list("call_number", "all_caller")) == {
        "2": 90,
        "3": 90,
    }

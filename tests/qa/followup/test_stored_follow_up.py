"""What was stored before follow-up had its ways back opens whole, and gains them."""

from datetime import date, timedelta
from decimal import Decimal

from django.db import connection
from django.db.migrations.executor import MigrationExecutor

from core.notices.models import Notice
from core.people.models import Role
from qa.ems import services as ems
from qa.ems.models import Feedback
from qa.followup.models import Mitigation
from qa.followup.services import coaching, mitigations
from qa.oversight.models import LogEntry
from qa.oversight.services import add_entry
from qa.training.models import Credit
from tests.reviewing import closed_may, make_course, review
from tests.world import MAY, make_member, make_world

TODAY = date(2026, 6, 10)
BEFORE = [
    ("oversight", "0001_review_program"),
    ("ems", "0001_review_program"),
    ("followup", "0002_withdrawal"),
    ("training", "0001_review_program"),
]


def store_as_before(world, clock):
    center, by = world.center, world.manager
    cases = closed_may(world, 2)
    closing = {"action": "retraining", "day": TODAY, "outcome": "Done", "hours": Decimal(2)}
    for case in cases:
        mitigations.close(review(case, ["location"]).mitigations.get(), by=by, **closing)
    Mitigation.objects.update(credit=None, due=date(2026, 1, 1))
    Credit.objects.latest("pk").delete()
    make_course(world, world.dispatcher).enrollments.update(exam_score=88)
    for text in ("First", "Second"):
        clock.shift(timedelta(minutes=5))
        coaching.commend(world.dispatcher, text, by=by)
        details = {"kind": "concern", "call_day": MAY, "call_reference": str(cases[0])}
        report = ems.file_feedback(center, service="Bay Rescue", text=text, by=by, **details)
        ems.review_call(report, text, by=by)
    Notice.objects.filter(text__contains="commended").update(url="/centers/harbor/commendations/")
    entry = None
    for day in (date(2026, 5, 1), date(2027, 6, 1), date(2026, 6, 1)):
        entry = LogEntry(center=center, kind="procedure", title="A", day=day, replaces=entry)
        add_entry(entry, {}, by=by)
    add_entry(LogEntry(center=center, kind="procedure", title="B", day=MAY), {}, by=by)


def test_the_migrations_link_and_repair_what_is_stored(transactional_db, clock, client_of):
    world = make_world()
    store_as_before(world, clock)
    try:
        MigrationExecutor(connection).migrate(BEFORE)
    finally:
        executor = MigrationExecutor(connection)
        executor.migrate(executor.loader.graph.leaf_nodes())

    stored = Mitigation.objects.order_by("pk").values_list("hours", "credit__hours", "due")
    assert list(stored) == [(2, 2, TODAY), (None, None, TODAY)]
    assert world.dispatcher.enrollments.get().exam_score == 88
    notices = Notice.objects.filter(text__contains="commended").order_by("pk")
    pages = [client_of(world.dispatcher).get(each.url) for each in notices]
    assert [page.context["commendation"].text for page in pages] == ["First", "Second"]
    liaison = make_member(world.center, "pat", Role.EMS_LIAISON, ems_service="bayrescue")
    reports = Feedback.objects.visible_to(liaison).order_by("pk")
    assert [each.pick.reason for each in reports] == ["First", "Second"]
    assert [each.status for each in LogEntry.objects.order_by("pk")] == [
        "Replaced",
        "Replaced",
        "In force",
        "In force",
    ]

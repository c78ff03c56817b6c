"""Seeded centers, whose draws and reports go through the real services."""

import sys
import time
from concurrent.futures import ProcessPoolExecutor
from copy import copy
from datetime import UTC, date, datetime, timedelta
from functools import partial
from multiprocessing import get_context
from random import Random
from uuid import uuid4
from zoneinfo import ZoneInfo

import time_machine
from django.core.management import call_command
from django.db import connection, transaction

from core.audit import chain
from core.audit.models import AuditEntry
from core.months import add_months, days_in, month_of
from core.people.models import Center, Member, Role, User
from core.people.services.centers import create_center, shift_named
from core.people.services.members import MemberDetails, add_member
from dispatch.calls.models import Call, Response
from dispatch.calls.services import mark_changed
from dispatch.intake import bulk
from qa.reports.computation import compute
from qa.reports.services.delivery import record_handing_in
from qa.reports.services.signing import sign_report
from qa.reviews.models import Review
from qa.reviews.services.reviewing import build_review
from qa.reviews.services.standards import standard_for
from qa.sampling.models import Case
from qa.sampling.services.draws import draw
from sextant.demo.calls import COMPLAINTS
from sextant.demo.mitigations import invent_mitigation, save_all
from sextant.demo.scoring import invent_entries

CENTERS, CALLS_A_MONTH = 29, 1_000_000 / 36
PREFIX = "bench-"
LARGEST = f"{PREFIX}0"
WEIGHTS = [1 / (rank + 2) for rank in range(CENTERS)]  # from about 4,600 calls a month to 310
FEWEST_CALLS = 62  # a month closes by itself only if it has calls on every day
ZONE = "America/New_York"
SHIFTS = ("Day", "Evening", "Night")
STAFF = {
    "manager": Role.QA_MANAGER,
    "reviewer": Role.REVIEWER,
    "second-reviewer": Role.REVIEWER,
    "supervisor": Role.SUPERVISOR,
    "director": Role.MEDICAL_DIRECTOR,
}
CALL_COLUMNS = [
    *("id", "uuid", "center_id", "call_number", "year", "month", "date", "received", "cad_id"),
    *("dispatcher_id", "shift_id", "complaint", "priority", "address", "determinant", "callback"),
    *("flags", "exclusion", "shift_is_exported", "is_drawn"),
]
RUN_MINUTES = {
    "dispatched": 1,
    "on_scene": 8,
    "at_patient": 10,
    "left_scene": 25,
    "at_hospital": 40,
    "stretcher_free": 58,
    "available": 80,
}


def build(centers: int, months: int, scale: float) -> None:
    """Each month is reported but the last, whose calls are in and not yet drawn."""
    start = time.perf_counter()
    call_command("migrate", verbosity=0)
    if User.objects.exists():
        sys.exit("The database is not empty. Name the steps to run on it.")
    User.objects.create(
        username=f"{PREFIX}coordinator", name="Coordinator", is_state_coordinator=True
    )
    connection.close()
    with ProcessPoolExecutor(
        2 if connection.vendor == "postgresql" else 1, get_context("fork")
    ) as pool:
        list(pool.map(partial(_build_center, months=months, scale=scale), range(centers)))
    chain.seal()
    if connection.vendor == "postgresql":  # as autovacuum would have, over three years
        connection.cursor().execute("VACUUM ANALYZE")
    calls, reviews = Call.objects.count(), Review.objects.count()
    seconds = time.perf_counter() - start
    print(f"{centers} centers, {calls:,} calls, {reviews:,} reviews in {seconds:.0f} s")


def scaled(calls_a_month: float, scale: float) -> int:
    return max(round(calls_a_month * scale), FEWEST_CALLS)


def found(slug: str, first_month: date, dispatchers: int) -> tuple[Center, list[Member]]:
    center = create_center(
        slug, name=slug.title(), timezone=ZONE, first_qa_month=first_month, by=None
    )
    people = STAFF | {f"dispatcher{number}": Role.DISPATCHER for number in range(dispatchers)}
    for number, (name, role) in enumerate(people.items()):
        details = MemberDetails(
            name=f"{name} {slug}".title(),
            roles=[role],
            shift=shift_named(center, SHIFTS[number % len(SHIFTS)], by=None),
            cad_ids=[f"D{number}"] if role == Role.DISPATCHER else [],
            edq_expires=date(2099, 1, 1) if role == Role.REVIEWER else None,
        )
        add_member(center, f"{slug}-{name}", details, by=None)
    return center, list(center.members.with_role(Role.DISPATCHER).prefetch_related("cad_ids"))


@transaction.atomic
def add_calls(center: Center, takers: list[Member], month: date, count: int) -> None:
    rng, calls, runs = Random(f"{center.slug} {month}"), list[bulk.Values](), list[bulk.Values]()
    start = datetime(month.year, month.month, 1, tzinfo=center.zone).astimezone(UTC)
    step = (timedelta(days=days_in(month)) - timedelta(hours=2)) / count
    ids = zip(bulk.next_ids(Call, count), bulk.ordered_uuids(count), strict=True)
    for number, (pk, uuid) in enumerate(ids):
        at, taker, complaint = start + step * number, rng.choice(takers), rng.choice(COMPLAINTS)
        which = (pk, uuid, center.pk, f"{month:%y%m}-{number:06}")
        when = (month.year, month, at.astimezone(center.zone).date(), at)
        who = (taker.cad_id, taker.pk, taker.shift_id)
        code = f"{complaint.protocol}-{rng.choice(complaint.levels)}-1"
        what = (complaint.name, f"P{rng.choice((0, 1, 3, 4))}", f"{number} Example Road", code)
        calls.append((*which, *when, *who, *what, "", {}, "", False, False))
        pace = timedelta(minutes=rng.uniform(0.5, 1.6))
        runs.append(
            (
                pk,
                f"M{number % 9}",
                f"Hospital {number % 4}",
                {},
                *(at + pace * each for each in RUN_MINUTES.values()),
            )
        )
    bulk.insert(Call, CALL_COLUMNS, calls)
    bulk.insert(Response, ["call_id", "unit", "hospital", "flags", *RUN_MINUTES], runs)
    mark_changed(center, [month])


def _build_center(rank: int, months: int, scale: float) -> None:
    volume = scaled(CALLS_A_MONTH * WEIGHTS[rank] / sum(WEIGHTS), scale)
    today = datetime.now(ZoneInfo(ZONE)).date()
    this_month = month_of(today)
    first = add_months(this_month, -months)
    center, takers = found(f"{PREFIX}{rank}", first, 8 + volume // 150)
    manager, models = center.managers().get(), list[Review]()
    for index in range(months):
        month = add_months(first, index)
        add_calls(center, takers, month, volume)
        if index == months - 1:
            break
        with time_machine.travel(add_months(month, 1).replace(day=9)), transaction.atomic():
            draw(center, month, close=True, by=None)
            _review(center, month, models, manager, today)
            report = sign_report(center, month, digest=compute(center, month).digest(), by=manager)
            record_handing_in(report, center.today(), by=manager)
    add_calls(center, takers, this_month, 1)


def _review(
    center: Center, month: date, models: list[Review], manager: Member, today: date
) -> None:
    """The first month's are scored as any review is. Later months repeat their answers."""
    rng, standard = Random(f"{center.slug} {month}"), standard_for(center, month)
    cases = center.cases.open().select_related("call").prefetch_related("reviewer")
    if not models:
        for case in cases:
            entries = invent_entries(rng, standard.rubric, case.call, 1)
            models.append(build_review(case, standard, entries, manager))
    reviews = []
    for case in cases:
        review = copy(rng.choice(models))
        assert case.reviewer and case.call.dispatcher_id
        review.uuid, review.case, review.reviewer = uuid4(), case, case.reviewer
        review.dispatcher_id, review.reviewed_on = case.call.dispatcher_id, center.today()
        review.submitted_at = review.acknowledged_at = datetime.now(UTC)
        reviews.append(review)
    Review.objects.bulk_create(reviews)
    save_all([invent_mitigation(rng, each, manager, today) for each in reviews if each.deviations])
    cases.update(status=Case.Status.REVIEWED, was_reviewed=True)
    AuditEntry.objects.bulk_create(
        AuditEntry(
            center=center,
            actor_id=each.reviewer.user_id,
            action=action,
            subject_type=kind,
            subject_id=pk,
            call_id=each.case.call_id,
        )
        for each in reviews
        for action, kind, pk in (
            ("call.opened", "calls.call", each.case.call_id),
            ("review.submitted", "reviews.review", each.pk),
        )
    )

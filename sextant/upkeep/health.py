"""Whether the installation is doing its work."""

from dataclasses import dataclass
from datetime import datetime, timedelta

from django.conf import settings
from django.db import Error as DatabaseError
from django.db.models import Q, QuerySet
from django.utils import timezone

from core.jobs.models import Job
from core.jobs.services import PRESUMED_DEAD_AFTER
from sextant.upkeep.models import Milestone

SWEEP_OVERDUE = timedelta(minutes=10)
BACKUP_OVERDUE = timedelta(days=2)
FAILURES_SHOWN_FOR = timedelta(days=7)
BROKER_SECONDS = 2


@dataclass(frozen=True)
class Health:
    database: bool
    broker: bool
    last_sweep: datetime | None = None
    stuck_jobs: int | None = None
    last_backup: datetime | None = None
    last_integrity_check: datetime | None = None
    integrity_problems: int | None = None

    @property
    def is_sweeping(self) -> bool:
        return _is_within(self.last_sweep, SWEEP_OVERDUE)

    @property
    def is_backed_up(self) -> bool:
        return _is_within(self.last_backup, BACKUP_OVERDUE)

    @property
    def status(self) -> str:
        if not (self.database and self.broker and self.is_sweeping):
            return "failing"
        is_amiss = self.stuck_jobs or self.integrity_problems or not self.is_backed_up
        return "warning" if is_amiss else "ok"


def examine() -> Health:
    broker = _broker_answers()
    try:
        reached = Milestone.objects.in_bulk()
        stuck = stuck_jobs().count()
    except DatabaseError:
        return Health(database=False, broker=broker)
    times, check = {kind: each.at for kind, each in reached.items()}, reached.get("check")
    return Health(
        database=True,
        broker=broker,
        last_sweep=times.get(Milestone.Kind.SWEEP),
        stuck_jobs=stuck,
        last_backup=times.get(Milestone.Kind.BACKUP),
        last_integrity_check=times.get(Milestone.Kind.CHECK),
        integrity_problems=len(check.problems) if check else None,
    )


def stuck_jobs() -> QuerySet[Job]:
    """Unfinished for too long, or stopped by a fault. One refused for bad input is its user's."""
    now = timezone.now()
    long_ago = now - PRESUMED_DEAD_AFTER
    return Job.objects.filter(center__withdrawal=None).filter(
        Q(state=Job.State.QUEUED, created_at__lt=long_ago)
        | Q(state=Job.State.RUNNING, heartbeat_at__lt=long_ago)
        | Q(state=Job.State.FAILED, is_fault=True, finished_at__gt=now - FAILURES_SHOWN_FOR)
    )


def _broker_answers() -> bool:
    if not settings.REDIS_URL:
        return True  # it is this process's memory
    import redis  # which takes 0.3 s that one machine has no need to spend

    waits = {"socket_connect_timeout": BROKER_SECONDS, "socket_timeout": BROKER_SECONDS}
    try:
        with redis.Redis.from_url(settings.REDIS_URL, retry=None, **waits) as client:
            return bool(client.ping())
    except redis.RedisError:
        return False


def _is_within(moment: datetime | None, span: timedelta) -> bool:
    return moment is not None and timezone.now() - moment < span

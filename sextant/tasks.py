"""The sweep: once a minute, do whatever the database says is due."""

import logging
from collections.abc import Callable

from celery import shared_task
from django.utils import timezone

from core.audit.chain import seal
from core.imports.uploads import forget_old_uploads
from core.jobs.services import revive
from core.notices.services import queue_digests
from core.once.models import forget_old_receipts
from core.people.models import Center
from dispatch.board.services.alerts import raise_alerts
from dispatch.intake.inbox import watch_folder
from dispatch.intake.recovery import recover_imports
from dispatch.recordings.services import match_waiting
from dispatch.triage.services.ending import end_calls_left_open
from qa.followup.services.mitigations import remind_of_overdue
from qa.history.adopting import adopt_waiting
from qa.reports.services.schedule import queue_what_is_due
from qa.retention.services import queue_purge
from qa.sampling.services.assignment import assign_open_cases
from qa.sampling.services.draws import draw_what_is_due
from qa.sampling.services.focused import pick_what_is_due
from qa.training.services.credentials import warn_of_expiry
from sextant.upkeep.models import Milestone
from sextant.upkeep.tasks import queue_weekly_check

logger = logging.getLogger(__name__)

STEPS: list[Callable[[Center], object]] = [
    raise_alerts,
    revive,
    recover_imports,
    watch_folder,
    end_calls_left_open,
    match_waiting,
    draw_what_is_due,
    pick_what_is_due,
    adopt_waiting,
    assign_open_cases,
    queue_what_is_due,
    remind_of_overdue,
    warn_of_expiry,
    queue_digests,
    queue_purge,
    forget_old_uploads,
]


@shared_task(name="sextant.sweep")
def sweep() -> None:
    for center in Center.objects.all():
        with timezone.override(center.zone):
            for step in STEPS:
                _attempt(step, center)
    _attempt(seal)
    _attempt(forget_old_receipts)
    _attempt(queue_weekly_check)
    Milestone.reach(Milestone.Kind.SWEEP)


def _attempt(step: Callable[..., object], *centers: Center) -> None:
    """One center's trouble must not cost another its draw."""
    try:
        step(*centers)
    except Exception:
        logger.exception("The sweep's %s failed for %s", step.__name__, [c.slug for c in centers])

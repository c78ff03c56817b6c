"""Setting retention periods and legal holds."""

from datetime import timedelta

from django.db import transaction
from django.db.models import Q
from django.utils import timezone
from django.utils.translation import gettext as _

from core.audit.services import record
from core.errors import Refused
from core.jobs.services import enqueue
from core.people.access import WHOLE_CENTER, require
from core.people.models import Center, Member, Role
from dispatch.calls.models import Call, CallQuerySet
from qa.retention.models import Hold, Policy

PURGE = "retention.purge"
ADVISED_MONTHS = 36  # EMDPRS III.4.E
GRACE = timedelta(days=7)


def policy_of(center: Center) -> Policy:
    return Policy.objects.filter(center=center).first() or Policy(center=center)


def is_short(*periods: int | None) -> bool:
    return any(months and months < ADVISED_MONTHS for months in periods)


@transaction.atomic
def set_policy(
    center: Center,
    *,
    recording_months: int | None,
    caller_months: int | None,
    accepts_short: bool = False,
    by: Member,
) -> Policy:
    require(by, center, Role.QA_MANAGER)
    if is_short(recording_months, caller_months) and not accepts_short:
        raise Refused(_("Confirm that you mean less than three years."), field="accepts_short")
    center.lock()
    policy = policy_of(center)
    was = {"recordings": policy.recording_months, "callers": policy.caller_months}
    policy.recording_months, policy.caller_months = recording_months, caller_months
    policy.starts = center.today() + GRACE
    policy.save()
    now = {"recordings": recording_months, "callers": caller_months, "unit": "months"}
    first_purge = policy.starts if policy.purges else None
    record("retention.set", center, by=by, **now, was=was, first_purge=first_purge)
    return policy


@transaction.atomic
def place_hold(center: Center, call: Call | None, reason: str, *, by: Member) -> Hold:
    require(by, center, *WHOLE_CENTER)
    center.lock()
    hold = center.holds.create(call=call, reason=reason, placed_by=by)
    record("hold.placed", hold, by=by, call=hold.call_id)
    return hold


@transaction.atomic
def release_hold(hold: Hold, *, by: Member) -> None:
    require(by, hold.center, Role.QA_MANAGER)
    if Hold.objects.in_force().filter(pk=hold.pk).update(released_at=timezone.now()):
        record("hold.released", hold, by=by, call=hold.call_id)


def queue_purge(center: Center) -> None:
    """The sweep's step."""
    policy, today = policy_of(center), center.today()
    if policy.purges and policy.starts and policy.starts <= today:
        enqueue(PURGE, center, key=f"{PURGE}:{today}")


def keep_held_calls(calls: CallQuerySet, **kwargs: object) -> None:
    covering = Q(call__in=calls) | Q(call=None, center__in=calls.values("center"))
    if Hold.objects.in_force().filter(covering).exists():
        raise Refused(_("A legal hold covers calls of this import, so it cannot be undone."))

"""Which signed months have changed. Working a month out is slow, so each answer is kept.

The overview works out again the months that show a sign of change. The sweep goes through all of
them once a day, and so finds a change that left no sign.
"""

from collections import defaultdict
from collections.abc import Collection, Iterator, Mapping
from datetime import date, timedelta
from hashlib import sha256
from typing import Any

from django.db.models import Count, F, Max, OuterRef, Q, Subquery
from django.utils import timezone

from core.audit.models import AuditEntry
from core.people.models import Center
from dispatch.calls.models import Call
from qa.reports.changes import Change
from qa.reports.computation import changes_since
from qa.reports.models import Recheck, Report
from qa.sampling.models import Case

_KEPT_FOR = timedelta(days=1)
_MOST_WITHOUT_A_SIGN = 3  # for one page. The sweep does the rest, one a minute
_MOST_ENTRIES_REREAD = 2000
# Audit entries that are about a call and change nothing of it.
_READING = r"\.(opened|listened|downloaded|acknowledged)$"
# Those that name no call, and may change any month.
_FAR_REACHING = r"^(member|cad_id|roster|shift|reviews)\.|^calls\.import_undone$"


def changed_months(center: Center) -> dict[date, tuple[Report, list[Change]]]:
    reports = center.reports.latest_signed()
    if not reports:
        return {}
    newest, marks = _newest_entry(), _marks(center)
    stored = {each.report_id: each for each in Recheck.objects.filter(report__in=reports.values())}
    checks = {month: stored.get(each.pk) or Recheck(report=each) for month, each in reports.items()}
    known = {month: check for month, check in checks.items() if check.pk}
    touched, latest_far_reaching = _logged_since(center, known.values())
    with_sign = [
        month
        for month, check in known.items()
        if check.mark != marks.get(month, "") or touched.get(month, 0) > check.last_entry
    ]
    in_doubt = [
        month
        for month, check in sorted(checks.items(), reverse=True)
        if month not in with_sign and (month not in known or latest_far_reaching > check.last_entry)
    ]
    for month in (*with_sign, *in_doubt[:_MOST_WITHOUT_A_SIGN]):
        checks[month] = _recheck(reports[month], marks, newest)
    if put_off := [known[m].pk for m in in_doubt[_MOST_WITHOUT_A_SIGN:] if m in known]:
        Recheck.objects.filter(pk__in=put_off).update(checked_at=None, last_entry=newest)
    if behind := [c.pk for c in checks.values() if c.pk and _is_far_behind(c, newest)]:
        Recheck.objects.filter(pk__in=behind).update(last_entry=newest)
    return {
        month: (reports[month], [Change(each) for each in check.changes])
        for month, check in sorted(checks.items())
        if check.changes
    }


def recheck_next(center: Center) -> None:
    """The sweep's step: one month, that which has waited longest."""
    is_fresh = Q(recheck__checked_at__gt=timezone.now() - _KEPT_FOR)
    waiting = center.reports.latest_versions().exclude(is_fresh)
    longest = F("recheck__checked_at").asc(nulls_first=True)
    if report := waiting.order_by(longest, "-month").first():
        newest = _newest_entry()
        _recheck(report, _marks(center, report.month), newest)


def note_signing(report: Report) -> None:
    """It has just been worked out. The caller holds the center's lock."""
    _keep(report, [], _marks(report.center, report.month), _newest_entry())


def _recheck(report: Report, marks: Mapping[date, str], newest: int) -> Recheck:
    """`marks` and `newest` were read first, so what changes meanwhile is still a sign later."""
    return _keep(report, changes_since(report.figures, report.center), marks, newest)


def _keep(report: Report, changes: list[Change], marks: Mapping[date, str], newest: int) -> Recheck:
    found = {
        "changes": changes,
        "mark": marks.get(report.month, ""),
        "last_entry": newest,
        "checked_at": timezone.now(),
    }
    return Recheck.objects.update_or_create(report=report, defaults=found)[0]


def _is_far_behind(check: Recheck, newest: int) -> bool:
    return newest - check.last_entry > _MOST_ENTRIES_REREAD


def _newest_entry() -> int:
    return AuditEntry.objects.aggregate(newest=Max("pk"))["newest"] or 0


def _logged_since(center: Center, checks: Collection[Recheck]) -> tuple[dict[date, int], int]:
    """The latest audit entry about each month's calls, and the latest that may touch any month."""
    if not checks:
        return {}, 0
    since = min(each.last_entry for each in checks)
    entries = AuditEntry.objects.filter(center=center, pk__gt=since)
    about_calls = entries.exclude(call_id=None).exclude(action__regex=_READING)
    month = Call.with_removed.filter(pk=OuterRef("call_id")).values("month")
    touched = about_calls.annotate(month=Subquery(month)).values_list("month").annotate(Max("pk"))
    far_reaching = entries.filter(action__regex=_FAR_REACHING).aggregate(latest=Max("pk"))
    return dict(touched), far_reaching["latest"] or 0


def _marks(center: Center, only: date | None = None) -> dict[date, str]:
    """For each month, a text that changes with its calls, its cases or a withdrawal."""
    parts: dict[date, list[object]] = defaultdict(list)
    for month, *facts in _facts(center, only):
        parts[month].append(facts)
    return {month: sha256(repr(facts).encode()).hexdigest() for month, facts in parts.items()}


def _facts(center: Center, only: date | None) -> Iterator[tuple[Any, ...]]:
    yield from center.call_months.values_list("month", "revision")
    cases = center.cases.standing().filter(sample__isnull=False)
    if only:
        cases = cases.filter(sample__month=only)
    yield from cases.values_list("sample__month").annotate(
        drawn=Count("pk"),
        done=Count("pk", filter=Q(status=Case.Status.REVIEWED)),
        reopened=Count("pk", filter=Q(status=Case.Status.OPEN, was_reviewed=True)),
    )
    withdrawals = center.withdrawals.exclude(months=[]).order_by("pk")
    for each in withdrawals.only("center", "months", "restored_at"):
        yield from ((month, each.pk, bool(each.restored_at)) for month in each.touched_months)

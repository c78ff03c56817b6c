"""Signed months that have changed since. Only one that shows a sign of it is worked out again."""

from collections.abc import Iterator
from datetime import date, datetime

from django.db.models import Count, Max, Q
from django.utils.translation import gettext as _

from core.people.models import Center, Member
from core.web.tags import month_name
from qa.reports.computation import is_outdated
from qa.reports.models import Report
from qa.reports.sealing import sealing_review
from qa.sampling.frame import emd_calls
from qa.sampling.models import Case, Draw
from sextant.home.todo import Task, center_url


def amendments_due(manager: Member) -> Iterator[Task]:
    center = manager.center
    reports = center.reports.latest_signed()
    changes = dict(_changed_reviews(manager, reports)) | dict(_changed_calls(center, reports))
    for month, text in sorted(changes.items()):
        if emd_calls(center, month).exists():
            yield Task(text, _("Amend the report"), center_url(center, "reports:draft", month))
        else:
            hint = _("It has no calls now. Import the right file before you amend the report.")
            yield Task(text, _("Import calls"), center_url(center, "intake:upload"), hint=hint)


def _changed_calls(center: Center, reports: dict[date, Report]) -> Iterator[tuple[date, str]]:
    revisions = dict(center.call_months.values_list("month", "revision"))
    samples = center.samples.values_list("month", "calls_revision").annotate(
        drawn=Max("draws__drawn_at"),
        voided=Max("draws__drawn_at", filter=Q(draws__kind=Draw.Kind.VOID)),
    )
    for month, revision, drawn, voided in samples:
        if (report := reports.get(month)) is None:
            continue
        if _is_since(voided, report):
            yield month, _("Picks of %s have become void since it was signed.") % month_name(month)
        elif revision != revisions.get(month) or _is_since(drawn, report):
            volumes = {"now": emd_calls(center, month).count(), "then": report.headline.call_volume}
            if volumes["now"] != volumes["then"]:
                text = _("%(month)s now has %(now)s EMD calls, and was signed with %(then)s.")
                yield month, text % {"month": month_name(month), **volumes}


def _changed_reviews(manager: Member, reports: dict[date, Report]) -> Iterator[tuple[date, str]]:
    center = manager.center
    by_month = (
        center.cases.standing()
        .values_list("sample__month")
        .annotate(
            drawn=Count("pk"),
            done=Count("pk", filter=Q(status=Case.Status.REVIEWED)),
            reopened=Count("pk", filter=Q(status=Case.Status.OPEN, was_reviewed=True)),
        )
    )
    counts = {month: numbers for month, *numbers in by_month}
    corrections = center.reviews.visible_to(manager).filter(version__gt=1)
    corrected = dict(corrections.values_list("case__sample__month").annotate(Max("submitted_at")))
    withdrawn = _withdrawn_since(center, reports)
    for month, report in reports.items():
        signed = report.headline
        has_moved = counts.get(month, [0, 0, 0]) != [signed.drawn, signed.reviewed, 0]
        if not (has_moved or month in withdrawn or _is_since(corrected.get(month), report)):
            continue
        if not sealing_review(manager.user, center, month) and is_outdated(report.figures, center):
            yield month, _("Reviews of %s have changed since it was signed.") % month_name(month)


def _withdrawn_since(center: Center, reports: dict[date, Report]) -> set[date]:
    return {
        month
        for each in center.withdrawals.exclude(months=[]).only(
            "center", "months", "at", "restored_at"
        )
        for month in each.touched_months
        if month in reports and _is_since(each.changed_at, reports[month])
    }


def _is_since(moment: datetime | None, report: Report) -> bool:
    return bool(moment and report.signed_at and moment > report.signed_at)

"""What the sweep does for reports: draft, remind, mail, and look for late changes."""

from datetime import date

from django.conf import settings
from django.db import transaction

from core.jobs import mail
from core.jobs.models import Job
from core.jobs.services import enqueue
from core.months import add_months, month_key, parse_month
from core.people.models import Center
from qa.reports.computation import due_date
from qa.reports.services.delivery import queue_mail
from qa.reports.services.rechecking import recheck_next
from qa.reports.services.signing import draft_report, latest_signed
from qa.sampling.progress import progress_of

DRAFT_REPORT = "reports.draft_report"
REMIND = "reports.remind"
REMINDER_DAYS = (1, 5)  # before the due day


def queue_what_is_due(center: Center) -> None:
    if center.is_remote:
        return
    closed = center.samples.exclude(closed_at=None)
    undrafted = closed.exclude(month__in=center.reports.values("month"))
    for month in undrafted.values_list("month", flat=True):
        _queue(DRAFT_REPORT, center, month)
    # These were signed before there was a mail server or an address to send them to.
    for report in center.reports.unsent().filter(mail_job=None):
        queue_mail(report)

    month = add_months(center.this_month(), -1)
    days_left = (due_date(center, month) - center.today()).days
    # After an outage only the latest reminder goes out.
    stage = next((days for days in REMINDER_DAYS if 0 <= days_left <= days), None)
    if stage and _needs_reminder(center, month):
        _queue(REMIND, center, month, f"{stage} days before")
    recheck_next(center)


@transaction.atomic
def draft(job: Job) -> None:
    month = parse_month(job.arguments["month"])
    draft_report(job.center, month)
    if _needs_reminder(job.center, month):
        _queue(REMIND, job.center, month, "drafted")


def remind(job: Job) -> None:
    center, month = job.center, parse_month(job.arguments["month"])
    addresses = center.manager_emails()
    if addresses and _needs_reminder(center, month):
        context = {
            "center": center,
            "month": month,
            "due": due_date(center, month),
            "progress": progress_of(center, month),
            "is_signed": latest_signed(center, month) is not None,
        }
        mail.send("reports/mail/reminder.txt", context, to=addresses)


def _needs_reminder(center: Center, month: date) -> bool:
    is_owed = month >= center.first_qa_month or center.samples.filter(month=month).exists()
    is_sent = center.reports.sent().filter(month=month).exists()
    return settings.MAIL_CONFIGURED and center.is_in_maine and is_owed and not is_sent


def _queue(kind: str, center: Center, month: date, occasion: str = "") -> None:
    key = f"{kind}:{month_key(month)}:{occasion}"
    enqueue(kind, center, key=key, month=month_key(month))

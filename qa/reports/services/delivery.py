"""Getting a signed report to the State EMD Coordinator."""

from datetime import date

from django.conf import settings
from django.db import transaction
from django.utils import timezone
from django.utils.translation import gettext as _

from core.audit.services import record
from core.errors import Refused
from core.jobs import mail
from core.jobs.models import Job
from core.jobs.services import TryLater, enqueue
from core.people.access import require
from core.people.models import Center, Member, Role
from core.web.downloads import CONTENT_TYPES
from qa.reports import formats
from qa.reports.formats.document import document_of
from qa.reports.models import Report
from qa.reports.services.formatting import as_sent

MAIL_REPORT = "reports.mail_report"
MAILED_FORMATS = ("pdf", "xlsx")


def can_mail(center: Center) -> bool:
    return bool(settings.MAIL_CONFIGURED and center.coordinator_email)


def queue_mail(report: Report) -> None:
    if can_mail(report.center):
        key = f"{MAIL_REPORT}:{report.pk}"
        job = enqueue(MAIL_REPORT, report.center, key=key, report=report.pk)
        while job.is_finished:  # it found the report handed in, which has since been taken back
            job = enqueue(MAIL_REPORT, report.center, key=f"{key}:{job.pk}", report=report.pk)
        report.mail_job = job
        report.save(update_fields=["mail_job"])


def mail_report(job: Job) -> None:
    report = job.center.reports.unsent().filter(pk=job.arguments["report"]).first()
    if report is None:
        return
    address = job.center.coordinator_email
    if not address:
        raise TryLater(_("The coordinator's address is missing from the settings."))
    figures = as_sent(report.figures, job.center)
    attachments = [
        mail.Attachment(
            f"{formats.file_stem(figures)}.{each}",
            formats.render(figures, each),
            CONTENT_TYPES[each],
        )
        for each in MAILED_FORMATS
    ]
    context = {"figures": figures, "document": document_of(figures)}
    mail.send("reports/mail/report.txt", context, to=[address], attachments=attachments)
    with transaction.atomic():
        report.mailed_to, report.mailed_at = address, timezone.now()
        report.save(update_fields=["mailed_to", "mailed_at"])
        record("report.mailed", report, by=None, to=address)


@transaction.atomic
def record_handing_in(report: Report, day: date, how: str = "", *, by: Member) -> None:
    center = report.center
    require(by, center, Role.QA_MANAGER)
    if report.signed_at is None:
        raise Refused(_("Sign the report first."))
    _check_day(report, day)
    unsent = center.reports.unsent().filter(pk=report.pk)
    if not unsent.update(handed_in_on=day, handed_in_how=how):
        raise Refused(_("This report has already been sent or amended."))
    record("report.handed_in", report, by=by, day=day)


@transaction.atomic
def correct_handing_in(report: Report, day: date, how: str = "", *, by: Member) -> None:
    _begin_correction(report, by)
    _check_day(report, day)
    record("report.handing_in_corrected", report, by=by, was=report.handed_in_on, day=day)
    report.handed_in_on, report.handed_in_how = day, how
    report.save(update_fields=["handed_in_on", "handed_in_how"])


@transaction.atomic
def take_back_handing_in(report: Report, *, by: Member) -> None:
    """The report is then owed again, and is mailed if it can be."""
    _begin_correction(report, by)
    record("report.handing_in_taken_back", report, by=by, was=report.handed_in_on)
    report.handed_in_on, report.handed_in_how = None, ""
    if not report.mailed_at:
        report.mail_job = None
    report.save(update_fields=["handed_in_on", "handed_in_how", "mail_job"])
    if report.center.reports.unsent().filter(pk=report.pk).exists():
        queue_mail(report)


def why_handing_in_stands(report: Report) -> str | None:
    if report.handed_in_on is None:
        return _("This report is not recorded as handed in.")
    if report.answer and report.center.is_in_maine:
        return _(
            "The state has answered this report, so its handing in stands. To change that, ask "
            "the coordinator to withdraw the answer."
        )
    return None


def _begin_correction(report: Report, by: Member) -> None:
    require(by, report.center, Role.QA_MANAGER)
    report.center.lock()
    report.refresh_from_db()
    if problem := why_handing_in_stands(report):
        raise Refused(problem)


def _check_day(report: Report, day: date) -> None:
    center = report.center
    assert report.signed_at
    if not report.signed_at.astimezone(center.zone).date() <= day <= center.today():
        raise Refused(_("Give a day between the signing and today."), field="day")

"""What the coordinator does with a report, or about one that has not come."""

from datetime import date

from django.conf import settings
from django.db import transaction
from django.urls import reverse
from django.utils.translation import gettext as _

from core.audit.services import record
from core.errors import Refused, StaleEdit
from core.jobs import mail
from core.jobs.models import Job
from core.jobs.services import enqueue
from core.months import month_key, parse_month
from core.notices.services import notify
from core.people.access import require_coordinator
from core.people.models import Center, User
from core.web.tags import month_name
from qa.reports.computation import due_date
from qa.reports.models import Report
from qa.sampling.certificate import Certificate
from qa.sampling.records import certificate_of, replays
from qa.state.models import Handling, Reminder
from qa.state.report_file import why_not_verified
from qa.state.standings import Standings, listed_centers, sent_reports

MAIL_CENTER = "state.mail_center"


def why_draw_fails(report: Report) -> str:
    """In words that name no call, since the coordinator sees none."""
    if report.center.is_remote:
        certificate = Certificate.model_validate_json(report.filing.certificate)
        holds = not why_not_verified(report.figures, certificate)
    else:
        sample = report.center.samples.get(month=report.month)
        certificate = certificate_of(sample, with_seed=True)
        holds = not why_not_verified(report.figures, certificate) and replays(sample)
    return (
        ""
        if holds
        else _("Replayed from its seed, the draw does not give what the report rests on.")
    )


@transaction.atomic
def verify_draw(report: Report, *, by: User) -> Handling:
    _begin(report, by)
    problem = why_draw_fails(report)
    kind = Handling.Kind.NOT_VERIFIED if problem else Handling.Kind.VERIFIED
    return _add(report, kind, problem, by)


@transaction.atomic
def answer_report(report: Report, kind: Handling.Kind, comment: str = "", *, by: User) -> Handling:
    """A receipt, or a return. A returned report stays so until it is received or amended."""
    _begin(report, by)
    center = report.center
    if center.reports.sent().filter(month=report.month, amendment__gt=report.amendment).exists():
        raise StaleEdit(_("A later amendment replaces this version."))
    if kind == Handling.Kind.RETURNED and not comment.strip():
        raise Refused(_("Say what the center should correct."), field="comment")
    handling = _add(report, kind, comment, by)
    tell_of_answer(handling)
    return handling


def tell_of_answer(answer: Handling) -> None:
    """That it was given, withdrawn or restored."""
    report = answer.report
    text = (
        _("The report for %(month)s: the state has withdrawn its answer “%(answer)s”.")
        if answer.is_withdrawn
        else _("The report for %(month)s: %(answer)s.")
    ) % {"month": month_name(report.month), "answer": answer.get_kind_display()}
    _tell(report.center, report.month, text, handling=answer.pk, is_withdrawn=answer.is_withdrawn)


@transaction.atomic
def remind_late_centers(month: date, *, by: User) -> tuple[list[Center], list[Center]]:
    """Those reminded, at most once a day, and those that Sextant has no way to reach."""
    require_coordinator(by)
    reminded, unreachable = [], []
    for standing in Standings([month], by).of_month(month):
        center = standing.center
        if not standing.is_outstanding:
            continue
        if not (center.managers().exists() or (settings.MAIL_CONFIGURED and _addresses(center))):
            unreachable.append(center)
        elif Reminder.objects.get_or_create(center=center, month=month, day=center.today())[1]:
            text = _("The State EMD Coordinator is waiting for the report for %s.")
            _tell(center, month, text % month_name(month))
            record("report.reminded", center, by=by, month=month)
            reminded.append(center)
    return reminded, unreachable


def mail_center(job: Job) -> None:
    center, month = job.center, parse_month(job.arguments["month"])
    handling = Handling.with_withdrawn.filter(pk=job.arguments["handling"]).first()
    if not _is_still_news(job, month, handling):
        return
    context = {
        "center": center,
        "month": month,
        "due": due_date(center, month),
        "handling": handling,
    }
    if addresses := _addresses(center):
        mail.send("state/mail/center.txt", context, to=addresses)


def _is_still_news(job: Job, month: date, handling: Handling | None) -> bool:
    """Mail can wait for hours, and what it tells of may be taken back meanwhile."""
    if handling is None:
        latest = sent_reports().filter(center=job.center, month=month).last()
        is_listed = listed_centers().contains(job.center)
        return is_listed and (latest is None or latest.is_returned)
    is_as_told = handling.is_withdrawn == job.arguments.get("is_withdrawn", False)
    return is_as_told and sent_reports().contains(handling.report)


def _begin(report: Report, by: User) -> None:
    require_coordinator(by)
    report.center.lock()
    if not sent_reports().contains(report):
        raise StaleEdit(_("This report is no longer with the state."))


def _add(report: Report, kind: Handling.Kind, comment: str, by: User) -> Handling:
    record(f"report.{kind}", report, by=by)
    return report.handlings.create(kind=kind, comment=comment, by=by)


def _tell(
    center: Center, month: date, text: str, handling: int | None = None, is_withdrawn: bool = False
) -> None:
    notify(center.managers(), text, reverse("reports:month", args=[center.slug, month]))
    if settings.MAIL_CONFIGURED:
        enqueue(
            MAIL_CENTER,
            center,
            month=month_key(month),
            handling=handling,
            is_withdrawn=is_withdrawn,
        )


def _addresses(center: Center) -> list[str]:
    if center.is_remote:
        return [center.remote.email] if center.remote.email else []
    return center.manager_emails()

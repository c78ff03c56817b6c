"""Centers with installations of their own, and the files that they send."""

from datetime import date
from uuid import uuid4

from django.db import transaction
from django.utils import timezone
from django.utils.translation import gettext as _

from core.audit.services import record
from core.errors import Refused
from core.names import tidy_name
from core.people.access import require, require_coordinator
from core.people.models import Center, Member, Role, User
from core.people.services.centers import create_center, require_new_name
from qa.reports.figures import Figures
from qa.reports.models import Report
from qa.reports.services.formatting import as_sent
from qa.sampling.records import certificate_of
from qa.state import report_file, senders
from qa.state.models import Filing, Remote
from qa.state.services.handling import verify_draw


def write_report_file(report: Report, *, by: Member) -> bytes:
    center = report.center
    require(by, center, Role.QA_MANAGER)
    certificate = certificate_of(center.samples.get(month=report.month), with_seed=True)
    record("report.exported", report, by=by)
    return report_file.write(as_sent(report.figures, center), certificate)


@transaction.atomic
def save_remote_center(
    center: Center | None,
    *,
    name: str,
    email: str,
    timezone: str,
    first_qa_month: date,
    report_due_day: int,
    by: User,
) -> Center:
    require_coordinator(by)
    name = tidy_name(name)
    if center is None:
        center = create_center(f"remote-{uuid4().hex[:8]}", name=name, timezone=timezone, by=None)
    else:
        center.lock()
        _require_remote(center)
        if name != center.name:
            require_new_name(name, but=center)
    center.name, center.timezone, center.is_remote = name, timezone, True
    center.first_qa_month, center.report_due_day = first_qa_month, report_due_day
    center.save()
    Remote.objects.update_or_create(center=center, defaults={"email": email})
    record("center.remote_saved", center, by=by)
    return center


@transaction.atomic
def take_in(
    center: Center, content: bytes, *, arrived_on: date, is_same_center: bool = False, by: User
) -> Report:
    """A draw that does not replay is taken in and marked, so that it can be returned."""
    require_coordinator(by)
    # All of them, or one file could go in under two centers at the same moment.
    for each in Center.objects.filter(is_remote=True).order_by("pk"):
        each.lock()
    _require_remote(center)
    figures, certificate = report_file.read(content)
    signature = figures.signature
    assert signature
    _check_sender(center, figures, is_same_center)
    if signature.signed_at > timezone.now():
        raise Refused(_("The report is signed in the future. Ask the center to check its clock."))
    if not signature.signed_at.date() <= arrived_on <= center.today():
        problem = _("Give a day between the signing, %s, and today.") % signature.signed_at.date()
        raise Refused(problem, field="arrived_on")
    figures.omitted = []  # here the state's format decides
    version = {"month": figures.first_day, "amendment": signature.amendment}
    if known := center.reports.filter(**version).first():
        if (known.figures.digest(), known.figures.signature) != (figures.digest(), signature):
            raise Refused(
                _(
                    "Another file of this version has been taken in. Ask for an amendment, or "
                    "withdraw that file if it is the wrong one."
                )
            )
        return known
    report = center.reports.create(
        **version,
        content=figures.model_dump_json(),
        signed_at=signature.signed_at,
        handed_in_on=arrived_on,
    )
    Filing.objects.create(report=report, certificate=certificate.model_dump_json(), taken_in_by=by)
    if not senders.goes_by(center, name := senders.sender_name(figures)):
        Remote.objects.filter(center=center).update(own_name=name)
    record("report.taken_in", report, by=by, sha256=report.sha256)
    verify_draw(report, by=by)
    return report


def _require_remote(center: Center) -> None:
    center.refresh_from_db()
    if center.is_withdrawn:
        raise Refused(_("%s is withdrawn. Restore it first.") % center, field="center")
    if not center.is_remote:
        raise Refused(_("%s runs on this installation.") % center, field="center")


def _check_sender(center: Center, figures: Figures, is_confirmed: bool) -> None:
    if problem := senders.why_not_of(center, figures):
        raise Refused(problem, field="center")
    name = senders.sender_name(figures)
    if not (is_confirmed or senders.goes_by(center, name)):
        problem = _("This file is from “%(sender)s”, and you chose “%(center)s”.")
        raise Refused(problem % {"sender": name, "center": center}, field="is_same_center")

"""Drafting, signing and amending a month's report (EMDPRS III.4.G)."""

from datetime import date

from django.db import transaction
from django.utils import timezone
from django.utils.translation import gettext as _

from core.audit.services import record
from core.errors import Refused, StaleEdit
from core.people.access import require
from core.people.models import Center, Member, Role
from dispatch.intake.long_write import require_whole_calls
from qa.reports.computation import compute
from qa.reports.figures import Figures, Signature
from qa.reports.models import Report
from qa.reports.services.delivery import queue_mail
from qa.reports.services.rechecking import note_signing
from qa.sampling.services.draws import draw


def latest_signed(center: Center, month: date) -> Report | None:
    return center.reports.signed().filter(month=month).last()


def figures_in_force(center: Center, month: date) -> Figures:
    """The signed report, else a draft of today's figures."""
    signed = latest_signed(center, month)
    return signed.figures if signed else compute(center, month)


@transaction.atomic
def draft_report(center: Center, month: date) -> Report:
    center.lock()
    report = center.reports.filter(month=month).first()
    if report is None:
        content = compute(center, month).model_dump_json()
        report = center.reports.create(month=month, content=content)
        record("report.drafted", report, by=None)
    return report


def sign_report(
    center: Center,
    month: date,
    *,
    digest: str,
    explanation: str | None = None,
    amendment_reason: str = "",
    by: Member,
) -> Report:
    """Freeze the figures that the signer saw, which `digest` names. Signing again amends.

    With no `explanation` an amendment keeps the earlier one. An empty one drops it.
    """
    require(by, center, Role.QA_MANAGER)
    if not center.samples.filter(month=month).exclude(closed_at=None).exists():
        raise Refused(_("Close the month before you sign its report."))
    # Signing reveals the seed, so waiting calls are drawn first. That stands even if they
    # change the figures and the signing is refused.
    draw(center, month, by=None)

    with transaction.atomic():
        center.lock()
        require_whole_calls(center)
        figures, previous = compute(center, month), latest_signed(center, month)
        if previous and not amendment_reason:
            raise Refused(
                _("This month's report is signed. Say why it is being amended."),
                field="amendment_reason",
            )
        if figures.digest() != digest:
            raise StaleEdit(_("The figures changed after you opened this page. Check them again."))
        if explanation is None:
            explanation = _kept_note(previous, figures)
        if not figures.met and not explanation:
            raise Refused(_("Explain why the month is short."), field="explanation")
        figures.signature = Signature(
            amendment=previous.amendment + 1 if previous else 0,
            signed_by=str(by),
            signed_at=timezone.localtime(timezone=center.zone),
            explanation=explanation,
            amendment_reason=amendment_reason if previous else "",
        )
        if previous and _repeats(previous.figures, figures):
            raise Refused(_("This amendment has already been signed."))
        report = _freeze(center, figures, figures.signature, by)
        note_signing(report)
        queue_mail(report)
    return report


def _kept_note(previous: Report | None, figures: Figures) -> str:
    """A note on a month that was met does not explain why it is short now."""
    if previous is None or (previous.figures.met and not figures.met):
        return ""
    return previous.figures.note


def _repeats(earlier: Figures, later: Figures) -> bool:
    """The state is not sent a second amendment that says nothing new."""
    aside = {"signature": {"amendment", "signed_at"}}
    return earlier.model_dump(exclude=aside) == later.model_dump(exclude=aside)


def _freeze(center: Center, figures: Figures, signature: Signature, by: Member) -> Report:
    month = figures.first_day
    report = center.reports.update_or_create(
        month=month,
        amendment=signature.amendment,
        defaults={
            "content": figures.model_dump_json(),
            "signed_by": by,
            "signed_at": signature.signed_at,
        },
    )[0]
    center.samples.filter(month=month).update(is_reported=True)
    record("report.signed", report, by=by, amendment=report.amendment, sha256=report.sha256)
    return report

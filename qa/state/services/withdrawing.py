"""The coordinator's ways back: from a file, an answer or a center that was entered by mistake."""

from collections.abc import Collection

from django.db.models import Q, QuerySet
from django.urls import reverse
from django.utils.translation import gettext as _
from django.utils.translation import ngettext

from core.errors import Refused
from core.names import name_key
from core.people.models import Center, User
from core.people.services.centers import require_new_name
from core.web.tags import month_name
from core.withdrawals.models import Withdrawal
from core.withdrawals.way_back import WayBack
from qa.reports.models import Report
from qa.state import senders
from qa.state.models import Handling
from qa.state.services.handling import tell_of_answer
from qa.state.standings import listed_centers, sent_reports


def withdrawn_by_the_state() -> QuerySet[Withdrawal]:
    """What the coordinator can restore. What went with a center or a file comes back with it."""
    centers = Center.with_withdrawn.filter(is_remote=True)
    files = Report.with_withdrawn.filter(center__in=listed_centers())
    answers = Handling.with_withdrawn.filter(report__in=sent_reports())
    return Withdrawal.objects.filter(
        Q(pk__in=centers.values("withdrawal"))
        | Q(pk__in=files.values("withdrawal"))
        | Q(pk__in=answers.values("withdrawal"))
    )


class ReportFileWayBack(WayBack[Report, User]):
    audit_name = "report"

    def is_allowed(self) -> bool:
        """A center on this installation signed its own report, and amends it itself."""
        return self.by.is_state_coordinator and self.record.center.is_remote

    def url(self) -> str:
        return reverse("state:withdraw_report", args=[self.record.uuid])

    def title(self) -> str:
        return _title_of(self.record)

    def pages(self) -> Collection[str]:
        return []

    def effects(self) -> list[str]:
        report = self.record
        others = report.center.reports.filter(month=report.month).exclude(pk=report.pk)
        effects = [
            _("It leaves the statewide figures, the workbook and the pages of %s.") % report.center,
            _("The month's other versions stay. Withdraw each one that is wrong too.")
            if others.exists()
            else _("The center then has no report for %s.") % month_name(report.month),
            _("You can then take in the right file, or this one with the right center or day."),
        ]
        if name_key(name := senders.sender_name(report.figures)) != name_key(report.center.name):
            effects.append(
                _("The name “%s” is forgotten, unless another of its files has it.") % name
            )
        return effects

    def obstacle(self) -> str | None:
        report = self.record
        if not report.is_withdrawn:
            return None
        if not listed_centers().filter(pk=report.center_id).exists():
            return _("%s is withdrawn. Restore the center first.") % report.center
        if report.center.reports.filter(month=report.month, amendment=report.amendment).exists():
            return _("Another file has been taken in for this version. Withdraw that one first.")
        return senders.why_not_of(report.center, report.figures)

    def follow(self, withdrawal: Withdrawal) -> None:
        senders.relearn_name(self.record.center)


class RemoteCenterWayBack(WayBack[Center, User]):
    audit_name = "center"

    @property
    def center(self) -> Center:
        return self.record

    def is_allowed(self) -> bool:
        return self.by.is_state_coordinator and self.record.is_remote

    def url(self) -> str:
        return reverse("state:withdraw_center", args=[self.record.slug])

    def effects(self) -> list[str]:
        effects = [_("It leaves your pages, owes no report and gets no reminder.")]
        if count := self.record.reports.count():
            text = ngettext(
                "Its %s report leaves the statewide figures and the workbooks.",
                "Its %s reports leave the statewide figures and the workbooks.",
                count,
            )
            effects.append(text % count)
        return [*effects, _("Nothing changes in the center's own Sextant, and it is not told.")]

    def obstacle(self) -> str | None:
        center = self.record
        if not center.is_withdrawn:
            return None
        try:
            require_new_name(center.name, but=center)
        except Refused as refusal:
            return f"{refusal} {_('Rename or withdraw that one first.')}"
        for report in center.reports.iterator(10):
            if problem := senders.why_counted_twice(center, report.figures):
                return f"{_title_of(report)}: {problem}"
        return None


class AnswerWayBack(WayBack[Handling, User]):
    """It names no center, whose QA managers would then find it among their own to restore."""

    audit_name = "answer"

    def is_allowed(self) -> bool:
        return self.by.is_state_coordinator and self.record.is_answer

    def url(self) -> str:
        return reverse("state:withdraw_answer", args=[self.record.report.uuid, self.record.pk])

    def title(self) -> str:
        return f"{_title_of(self.record.report)}: {self.record.get_kind_display()}"

    def effects(self) -> list[str]:
        before = self.record.report.handlings.answers().exclude(pk=self.record.pk).last()
        return [
            _("The report then reads “%s”.") % before.get_kind_display()
            if before
            else _("The report then has no answer."),
            _("The center is told that you withdrew it."),
        ]

    def obstacle(self) -> str | None:
        if not sent_reports().filter(pk=self.record.report_id).exists():
            return _("Its report is no longer with the state.")
        return None

    def follow(self, withdrawal: Withdrawal) -> None:
        tell_of_answer(self.record)


def _title_of(report: Report) -> str:
    title = f"{report.center}, {month_name(report.month)}"
    return f"{title} ({_('Amendment %s') % report.amendment})" if report.amendment else title

"""The ways back from an EMS report, or a message on one, that was sent by mistake."""

from collections.abc import Collection
from datetime import date

from django.urls import reverse
from django.utils.formats import date_format
from django.utils.translation import gettext as _

from core.notices.models import Notice
from core.notices.services import notify
from core.people.models import Member
from core.withdrawals.models import Withdrawal
from core.withdrawals.way_back import WayBack
from qa.ems import services
from qa.ems.models import Feedback, Update
from qa.sampling.services.taking_back import picks_follow


def _can_read(feedback: Feedback, member: Member) -> bool:
    report = Feedback.with_withdrawn.filter(pk=feedback.pk)
    return member.is_active and report.visible_to(member).exists()


def _title(feedback: Feedback) -> str:
    """Without the call's reference, which may be an address."""
    facts = (feedback.service, feedback.get_kind_display(), date_format(feedback.call_day))
    return ", ".join(str(each) for each in facts if each)


class FeedbackWayBack(WayBack[Feedback, Member]):
    audit_name = "ems_feedback"

    def is_allowed(self) -> bool:
        """Whoever filed it, or the center's leaders."""
        is_in_charge = self.by.sees_whole_center or self.by.pk == self.record.filed_by_id
        return is_in_charge and _can_read(self.record, self.by)

    def url(self) -> str:
        return reverse("ems:withdraw", args=[self.record.center.slug, self.record.uuid])

    def title(self) -> str:
        return _title(self.record)

    def effects(self) -> list[str]:
        effects = [
            _("It leaves both sides' lists, with its messages, and needs no answer."),
            _("Both sides are told. Whoever filed it can read your reason."),
        ]
        if self.record.case_id:
            effects.append(
                _("Its request for a review goes with it, and comes back if it is restored.")
            )
            if self.by.sees_whole_center:
                effects += services.effects_on_review(self.record)
        return effects

    def months(self) -> Collection[date]:
        case = self.record.case
        return [case.call.month] if case else []

    def effects_on_reports(self) -> list[str]:
        return super().effects_on_reports() if self.by.sees_whole_center else []

    def obstacle(self) -> str | None:
        report, by = self.record, self.by
        if not report.is_withdrawn and by != report.filed_by and services.is_own_call(report, by):
            return _("You took this call, so someone else has to withdraw the report.")
        return None

    def follow(self, withdrawal: Withdrawal) -> None:
        report, everyone = self.record, services.both_sides_of(self.record)
        picks_follow(services.own_picks(report), withdrawal, by=self.by)
        if not report.is_withdrawn:
            Notice.objects.filter(url=self.url()).update(url=report.get_absolute_url())
            notify(
                everyone, _("An EMS report is restored."), report.get_absolute_url(), but=self.by
            )
            return
        for member in set(everyone):
            may_read_why = FeedbackWayBack(report, by=member).is_allowed()
            url = self.url() if may_read_why else report.center.url_of("ems:list")
            notify([member], _("An EMS report was withdrawn."), url, but=self.by)


class MessageWayBack(WayBack[Update, Member]):
    audit_name = "ems_message"

    def is_allowed(self) -> bool:
        """Its author, or the QA manager."""
        is_in_charge = self.by.is_manager or self.by.pk == self.record.author_id
        return is_in_charge and _can_read(self.record.feedback, self.by)

    def url(self) -> str:
        message = self.record
        arguments = [message.center.slug, message.feedback.uuid, message.pk]
        return reverse("ems:withdraw_message", args=arguments)

    def title(self) -> str:
        return f"{self.record.author}: {_title(self.record.feedback)}"

    def effects(self) -> list[str]:
        effects = [_("Neither side can read it. Both see that a message was withdrawn.")]
        if self.record.feedback.has_review:
            effects.append(
                _("The focused review of the call stays. Cancel it on the report's page.")
            )
        status = self._status(without=self.record)
        if status != self.record.feedback.status:
            effects.append(_("The report's status goes back to “%s”.") % status.label)
        return effects

    def obstacle(self) -> str | None:
        message, by = self.record, self.by
        if not Feedback.objects.filter(pk=message.feedback_id).exists():
            return _("Its report is withdrawn. Restore the report first.")
        if by != message.author and services.is_own_call(message.feedback, by):
            return _("You took this call, so only the message's author can do this.")
        return None

    def follow(self, withdrawal: Withdrawal) -> None:
        report = self.record.feedback
        report.status = self._status()
        report.save(update_fields=["status"])
        text, url = _("There is an update on EMS feedback."), report.get_absolute_url()
        notify(services.both_sides_of(report), text, url, but=self.by)

    def _status(self, without: Update | None = None) -> Feedback.Status:
        last = self.record.feedback.updates.exclude(pk=without.pk if without else 0).last()
        return Feedback.Status(last.status) if last else Feedback.Status.RECEIVED

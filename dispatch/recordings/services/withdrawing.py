"""The way back from a recording that is the wrong file, or that should never have been added."""

from django.urls import reverse
from django.utils import timezone
from django.utils.formats import date_format
from django.utils.translation import gettext as _

from core.audit.models import AuditEntry
from core.people.models import Member, Role
from core.withdrawals.way_back import WayBack
from dispatch.recordings.models import Recording


class RecordingWayBack(WayBack[Recording, Member]):
    audit_name = "recording"

    def is_allowed(self) -> bool:
        """The QA manager. A reviewer may take back only what they did themselves."""
        recording, by = self.record, self.by
        if by.center_id != recording.center_id or not by.is_active:
            return False
        if by.is_manager:
            return True
        if recording.withdrawal and recording.withdrawal.by_id != by.user_id:
            return False
        return (
            by.has_role(Role.REVIEWER)
            and self._was_put_on_its_call_by(by)
            and Recording.with_withdrawn.visible_to(by).filter(pk=recording.pk).exists()
        )

    def url(self) -> str:
        return reverse("recordings:withdraw", args=[self.record.center.slug, self.record.uuid])

    def title(self) -> str:
        """Never the file's name, which may hold the caller's number."""
        recording = self.record
        added = timezone.localtime(recording.added_at, recording.center.zone)
        facts = {"call": recording.call, "time": date_format(added, "DATETIME_FORMAT")}
        if recording.call:
            return _("Recording of call %(call)s, added %(time)s") % facts
        return _("Recording on no call, added %(time)s") % facts

    def effects(self) -> list[str]:
        recording = self.record
        effects = [_("Nobody can hear or download “%s”, and it leaves the lists.") % recording]
        if call := recording.call:
            if not call.recordings.usable().exclude(pk=recording.pk).exists():
                effects.append(_("Call %s will have no recording.") % call)
            effects.append(
                _("A review that was heard on it keeps its score, and says that it is withdrawn.")
            )
        return [
            *effects,
            _("If it belongs to another call, add the same file on that call's page afterwards."),
            _("The file stays on the server until retention purges it. A legal hold keeps it."),
        ]

    def _was_put_on_its_call_by(self, member: Member) -> bool:
        """The audit log knows, also of a file that was waiting here before they added it."""
        if self.record.basis != Recording.Basis.HAND:
            return False
        matches = AuditEntry.objects.filter(
            subject_type=Recording._meta.label_lower,
            subject_id=self.record.pk,
            action="recording.matched",
        )
        return matches.order_by("pk").values_list("actor", flat=True).last() == member.user_id

"""The way back from a protocol pack that was uploaded by mistake."""

from django.urls import reverse
from django.utils.translation import gettext as _

from core.people.access import WHOLE_CENTER, may
from core.people.models import Member
from core.withdrawals.way_back import WayBack
from dispatch.triage.models import PackVersion


class PackWayBack(WayBack[PackVersion, Member]):
    audit_name = "pack"

    def is_allowed(self) -> bool:
        return may(self.by, self.record.center, *WHOLE_CENTER)

    def url(self) -> str:
        return reverse("triage:withdraw_pack", args=[self.record.center.slug, self.record.uuid])

    def effects(self) -> list[str]:
        return [
            _("Nobody can read it, approve it or start a practice call with it."),
            _("Practice calls that used it are kept."),
            _("Another file can be uploaded with the same name and version."),
        ]

    def obstacle(self) -> str | None:
        version = self.record
        if version.is_withdrawn:
            same = version.center.pack_versions.filter(name=version.name, version=version.version)
            return _("Another %s has been uploaded since.") % version if same.exists() else None
        if version.added_by_id is None:
            return _("This version comes with Sextant, so it stays.")
        if version.approvals.exists():
            return _(
                "This version has been approved, so it stays on record. To stop its use, "
                "whoever approves packs can withdraw the approval on its page."
            )
        return None

"""The way back from a center that was added by mistake."""

from django.urls import reverse
from django.utils.translation import gettext as _

from core.people.models import Center, Member, User
from core.people.services.accounts import end_password_links
from core.people.services.centers import center_named
from core.withdrawals.models import Withdrawal
from core.withdrawals.way_back import WayBack


class CenterWayBack(WayBack[Center, User | None]):
    audit_name = "center"

    def is_allowed(self) -> bool:
        return self.by is None or self.by.is_administrator

    def url(self) -> str:
        return reverse("installation:withdraw_center", args=[self.record.slug])

    def effects(self) -> list[str]:
        center = self.record
        counts = {
            "people": center.members.count(),
            "calls": center.calls.count(),
            "reviews": center.reviews.current().count(),
            "recordings": center.recordings.count(),
            "reports": center.reports.signed().count(),
        }
        holds = _(
            "It holds: people %(people)d, calls %(calls)d, reviews %(reviews)d, "
            "recordings %(recordings)d, signed reports %(reports)d. Nothing is deleted."
        )
        effects = [
            holds % counts,
            _("Its people lose access to it at once, by page and by API token."),
            _("Their unused password links stop working."),
            _("Sextant stops importing, drawing, mailing and purging for it."),
            _("It leaves the state coordinator's pages and figures, with its reports."),
        ]
        if center.uses_console or center.uses_board:
            effects.append(_("Its console and board close, also during a live call."))
        return effects

    def obstacle(self) -> str | None:
        center = self.record
        if center.is_withdrawn and (other := center_named(center.name, but=center)):
            return (
                _("Another center is now called “%s”. Rename or withdraw that one first.") % other
            )
        return None

    def follow(self, withdrawal: Withdrawal) -> None:
        for member in Member.objects.filter(center=self.record).select_related("user"):
            end_password_links(member.user)

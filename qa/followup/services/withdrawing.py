"""The ways back from coaching that was recorded by mistake."""

from django.urls import reverse
from django.utils.formats import date_format
from django.utils.translation import gettext as _

from core.people.models import Member
from core.withdrawals.way_back import WayBack
from qa.followup.models import Observation


class ObservationWayBack(WayBack[Observation, Member]):
    audit_name = "observation"

    def is_allowed(self) -> bool:
        """Its observer or the center's leaders, but never the person whom it is about."""
        observation, by = self.record, self.by
        if by.center_id != observation.center_id or by.pk == observation.dispatcher_id:
            return False
        return by.is_active and (by.sees_whole_center or by.pk == observation.observer_id)

    def url(self) -> str:
        observation = self.record
        return reverse(
            "followup:withdraw_observation", args=[observation.center.slug, observation.uuid]
        )

    def title(self) -> str:
        return f"{self.record.dispatcher}, {date_format(self.record.observed_on)}"

    def effects(self) -> list[str]:
        return [
            _("%s can no longer read it.") % self.record.dispatcher,
            _("It leaves the lists, the feedback times and the management log's links."),
        ]

"""What a manager is shown before a step that leads to a purge. It counts the purge's own rows."""

from __future__ import annotations

from dataclasses import dataclass, replace
from datetime import date, timedelta
from operator import sub
from typing import NamedTuple

from django.db.models import Count, Sum

from qa.retention.expiry import Expired
from qa.retention.models import Hold, Policy
from qa.retention.services import GRACE, policy_of


class Tally(NamedTuple):
    recordings: int
    size: int  # of their originals
    calls: int
    console_calls: int
    rejected_rows: int
    uploads: int


@dataclass(frozen=True)
class Preview:
    expired: Expired
    tally: Tally

    @property
    def is_empty(self) -> bool:
        return not any(self.tally)

    @property
    def summary(self) -> str:
        """The form sends it back, so that nobody confirms other figures than they saw."""
        months = self.expired.recordings_before, self.expired.callers_before
        return " ".join(map(str, (*months, *self.tally)))


def preview_policy(policy: Policy) -> Preview:
    """Its first purge, if it were saved today."""
    expired = Expired(policy, policy.center.today() + GRACE)
    return Preview(expired, _tally(expired))


def preview_holds(preview: Preview) -> Preview:
    """What that purge would take as well, but for the holds."""
    holds = list(preview.expired.holds())
    return _beyond(preview, replace(preview.expired, released=holds))


def preview_release(hold: Hold) -> Preview:
    """What the next purge takes only if this hold is released."""
    policy = policy_of(hold.center)
    # Today's may have run already, and tomorrow's takes no less.
    day = max(hold.center.today() + timedelta(days=1), policy.starts or date.min)
    held = Expired(policy, day)
    return _beyond(Preview(held, _tally(held)), replace(held, released=[hold]))


def _beyond(narrower: Preview, wider: Expired) -> Preview:
    tally = _tally(wider) if wider.released else narrower.tally
    return Preview(wider, Tally(*map(sub, tally, narrower.tally)))


def _tally(expired: Expired) -> Tally:
    return Tally(
        **expired.recordings().aggregate(recordings=Count("pk"), size=Sum("size", default=0)),
        calls=expired.calls().count(),
        console_calls=expired.console_calls().count(),
        rejected_rows=expired.rejected_rows().count(),
        uploads=expired.uploads().count(),
    )

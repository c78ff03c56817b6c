"""What a center's calls say about a month, before anything is drawn from it."""

from datetime import date
from typing import NamedTuple

from django.db.models import Count, Max, Min

from core.months import add_months, days_in, last_day
from core.people.directory import spellings_in_draws
from core.people.models import Center
from dispatch.calls.models import CallQuerySet
from qa.sampling.allocation import Dispatcher, Urn
from qa.sampling.certificate import FrameEntry

MONTHS_OF_HISTORY = 3
DAYS_TO_JUDGE_BY, CALLS_TO_JUDGE_BY = 7, 100


class FrameChanges(NamedTuple):
    new: list[FrameEntry]
    withdrawn: list[str]
    regrouped: list[FrameEntry]


class Outlook(NamedTuple):
    expected_volume: int
    busiest_recent_month: int
    # A few calls from a day or two could make a busy center look like one that reviews them all.
    is_reliable: bool


def emd_calls(center: Center, month: date) -> CallQuerySet:
    return center.calls.emd().filter(month=month)


def frame_changes(center: Center, month: date, urn: Urn) -> FrameChanges:
    """How the month's EMD calls differ from those that the last draw saw."""
    names, owners = center.members.names_in_files(), center.cad_id_owners()
    spelled = spellings_in_draws(center)
    calls = emd_calls(center, month).values_list("call_number", "dispatcher", "cad_id")

    changes = FrameChanges([], [], [])
    gone = urn.frame.keys() - urn.picked
    for call_number, member, cad_id in sorted(calls, key=lambda call: call[0]):
        gone.discard(call_number)
        dispatcher: Dispatcher = names[member] if member else cad_id or None
        if call_number not in urn.frame:
            changes.new.append({"call_number": call_number, "dispatcher": dispatcher})
        # Reviewers name the dispatchers of picked calls only. Moving just those out of their
        # group would earn it a second quota, so only what the CAD id says moves a call.
        # A person who was renamed or merged takes their whole group along.
        elif (was := urn.frame[call_number]) != dispatcher and (
            (cad_id and member == owners.get(cad_id)) or (was and spelled.get(was, 0) == member)
        ):
            changes.regrouped.append({"call_number": call_number, "dispatcher": dispatcher})
    changes.withdrawn.extend(sorted(gone))
    return changes


def outlook(center: Center, month: date) -> Outlook:
    """The month's likely volume, from the daily rate in it and in the three before."""
    recent = (
        center.calls.emd()
        .filter(month__range=(add_months(month, -MONTHS_OF_HISTORY), month))
        .filter(date__lte=center.today())
        .values("month")
        .annotate(calls=Count("pk"), first=Min("date"), last=Max("date"))
    )
    volumes = [each["calls"] for each in recent]
    days = sum((each["last"] - each["first"]).days + 1 for each in recent)
    expected = round(sum(volumes) / days * days_in(month)) if days else 0
    is_reliable = days >= DAYS_TO_JUDGE_BY or sum(volumes) >= CALLS_TO_JUDGE_BY
    return Outlook(expected, max(volumes, default=0), is_reliable)


def days_without_calls(center: Center, month: date) -> list[date]:
    """The month's finished days that have no call of any type."""
    seen = set(center.calls.filter(month=month).values_list("date", flat=True).distinct())
    days = (month.replace(day=day) for day in range(1, days_in(month) + 1))
    today = center.today()
    return [day for day in days if day < today and day not in seen]


def is_evidently_complete(center: Center, month: date) -> bool:
    """Whether the month may close without the manager's word."""
    return (
        center.today() > last_day(month)
        and not days_without_calls(center, month)
        # A call dated in the future is a slip, and no sign that the CAD has moved on.
        and center.calls.filter(date__gt=last_day(month), date__lte=center.today()).exists()
    )

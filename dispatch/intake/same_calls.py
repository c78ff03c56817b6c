"""Find the calls of a file that are already in under other numbers."""

from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass, field
from datetime import date, timedelta

from django.utils.translation import gettext as _

from core.errors import Refused
from core.months import month_of
from core.people.models import Center
from core.tabular.batches import batches
from dispatch.calls.identity import Facts, Known, Neighbors, days_around, known_calls
from dispatch.calls.models import Call
from dispatch.calls.services import effects_of_removing
from dispatch.calls.signals import removing_calls
from dispatch.intake.records import CallRow, PlainRow
from dispatch.intake.spool import Spool

_IDS_PER_QUERY = 5_000
_ENOUGH_TO_SPEAK_FOR_A_MONTH = 5


class Question(Refused):
    """The import stopped, and goes on once the user has answered `field`."""


class AlreadyIn(Question):
    """The user has to say whether the file replaces those calls or adds to them."""


@dataclass
class Twins:
    center: Center
    stored_ids: set[int] = field(default_factory=set)
    months: set[date] = field(default_factory=set)
    numbers: dict[str, str] = field(default_factory=dict)  # in the file, to the stored one's
    is_mostly_in: bool = False

    def sentence(self) -> str:
        new, old = next(iter(self.numbers.items()))
        return _(
            "Calls of this file that are already in Sextant under other numbers: %(count)s. "
            "For example, its call “%(new)s” seems to be Sextant's call “%(old)s”."
        ) % {"count": len(self.numbers), "new": new, "old": old}

    def question(self) -> AlreadyIn:
        follows = effects_of_removing(self.center, self.stored_ids, self.months)
        intro = [_("Replacing them has these effects.")] if follows else []
        ask = _("Say whether the file replaces those calls, or adds to them.")
        return AlreadyIn(" ".join([self.sentence(), *intro, *follows, ask]), field="same_calls")

    def check_can_be_replaced(self) -> None:
        for ids in batches(self.stored_ids, _IDS_PER_QUERY):
            try:
                removing_calls(calls=Call.objects.filter(pk__in=ids))
            except Refused as refusal:
                problem = _("The calls that are already in cannot be replaced. %s") % refusal
                raise Refused(problem, field="same_calls") from refusal


def find_twins(
    center: Center, spool: Spool, as_call_row: Callable[[PlainRow | CallRow], CallRow]
) -> Twins:
    twins = Twins(center)
    neighbors, others = _other_calls(center, spool)
    in_file: Counter[date] = Counter()
    twinned: Counter[date] = Counter()
    at_the_same_time: set[int] = set()
    for group in spool.calls() if others else ():
        month = month_of(group[0][1])
        in_file[month] += 1
        if group[0][1] not in neighbors.days:
            continue
        found = [_same_as(as_call_row(row), neighbors) for row in group]
        at_the_same_time.update(call.id for calls, is_exact in found if is_exact for call in calls)
        if same := [call for calls, _is_exact in found for call in calls]:
            twins.stored_ids.update(call.id for call in same)
            twins.months.update(month_of(call.day) for call in same)
            twins.numbers[group[0][0]] = same[0].number
            twinned[month] += 1
    # A year's file may hold the one month that is in, and a wrong number may have merged calls.
    is_enough = twinned.total() > 2 or at_the_same_time == twins.stored_ids
    twins.is_mostly_in = (is_enough and 2 * twinned.total() > in_file.total()) or any(
        count >= _ENOUGH_TO_SPEAK_FOR_A_MONTH and 2 * count > min(in_file[month], others[month])
        for month, count in twinned.items()
    )
    # One look-alike at another time is more likely a second call from the same address.
    if not twins.is_mostly_in:
        twins.stored_ids &= at_the_same_time
    return twins


def _other_calls(center: Center, spool: Spool) -> tuple[Neighbors, Counter[date]]:
    """The stored calls around the file's days that it does not have by number, and how many."""
    neighbors, by_month = Neighbors(), Counter[date]()
    if not (days := {each for day in spool.days for each in days_around(day)}):
        return neighbors, by_month
    stored = center.calls.filter(date__range=(min(days), max(days)), received__isnull=False)
    rows = stored.values_list("call_number", "pk", "date").iterator(10_000)
    for ids in batches(spool.strangers(row for row in rows if row[2] in days), _IDS_PER_QUERY):
        # A call from the console or the board gets the CAD's number there, with all that it holds.
        for call in known_calls(Call.objects.filter(pk__in=ids, console_call=None, incident=None)):
            neighbors.add(call)
            by_month[month_of(call.day)] += 1
    return neighbors, by_month


def _same_as(row: CallRow, neighbors: Neighbors) -> tuple[list[Known], bool]:
    """And whether they have its very time."""
    received = row.times.get("received")
    facts = Facts.of(received, row.texts.get("address", ""), (run.unit for run in row.runs))
    near = [call for call in neighbors.near(row.date, facts) if call.number != row.call_number]
    exact = [
        call
        for call in near
        if facts.is_same_call(call.facts) or _has_only_a_time_to_go_by(facts, call.facts)
    ]
    misread = [call for call in near if facts.is_same_call_misread(call.facts)]
    return exact or (misread if _are_one_call(misread) else []), bool(exact)


def _are_one_call(calls: list[Known]) -> bool:
    times = [call.facts.received for call in calls if call.facts.received]
    return bool(times) and max(times) - min(times) <= timedelta(minutes=10)


def _has_only_a_time_to_go_by(one: Facts, other: Facts) -> bool:
    """With no address or unit to compare, the very same second has to do."""
    is_exact = bool(one.received and one.received.second and one.received == other.received)
    return is_exact and not one.can_compare_places(other)

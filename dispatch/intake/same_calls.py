"""Find the calls of a file that are already in under other numbers."""

from collections import Counter, defaultdict
from collections.abc import Callable
from dataclasses import dataclass, field
from datetime import date, datetime

from django.utils.translation import gettext as _

from core.errors import Refused
from core.months import month_of
from core.people.models import Center
from core.tabular.batches import batches
from dispatch.calls.models import Call
from dispatch.calls.removal import Facts, Known, known_calls, minute_of
from dispatch.intake.records import CallRow, PlainRow
from dispatch.intake.spool import Spool

_IDS_PER_QUERY = 5_000
_ENOUGH_TO_SPEAK_FOR_A_MONTH = 5


class AlreadyIn(Refused):
    """The user has to say whether the file replaces those calls or adds to them."""


@dataclass
class Twins:
    stored_ids: set[int] = field(default_factory=set)
    numbers: dict[str, str] = field(default_factory=dict)  # in the file, to the stored one's
    is_mostly_in: bool = False

    def sentence(self) -> str:
        new, old = next(iter(self.numbers.items()))
        return _(
            "Calls of this file that are already in Sextant under other numbers: %(count)s. "
            "For example, its %(new)s has the same time as %(old)s, and the same address or unit."
        ) % {"count": len(self.numbers), "new": new, "old": old}

    def question(self) -> AlreadyIn:
        ask = _("Say whether the file replaces those calls, or adds to them.")
        return AlreadyIn(f"{self.sentence()} {ask}", field="same_calls")


def find_twins(
    center: Center, spool: Spool, as_call_row: Callable[[PlainRow | CallRow], CallRow]
) -> Twins:
    twins = Twins()
    if not spool.days:
        return twins
    stored = center.calls.filter(date__range=(min(spool.days), max(spool.days)))
    rows = stored.filter(received__isnull=False).values_list("call_number", "pk", "date")
    on_its_days = (row for row in rows.iterator(10_000) if row[2] in spool.days)
    by_minute: dict[datetime, list[Known]] = defaultdict(list)
    others: Counter[date] = Counter()
    for ids in batches(spool.strangers(on_its_days), _IDS_PER_QUERY):
        # A call from the console or the board gets the CAD's number there, with all that it holds.
        for call in known_calls(Call.objects.filter(pk__in=ids, console_call=None, incident=None)):
            assert call.facts.received
            by_minute[minute_of(call.facts.received)].append(call)
            others[month_of(call.day)] += 1
    if not by_minute:
        return twins

    in_file: Counter[date] = Counter()
    twinned: Counter[date] = Counter()
    for group in spool.calls():
        call_rows = list(map(as_call_row, group))
        month = month_of(call_rows[0].date)
        in_file[month] += 1
        if same := [call for row in call_rows for call in _same_as(row, by_minute)]:
            twins.stored_ids.update(call.id for call in same)
            twins.numbers[call_rows[0].call_number] = same[0].number
            twinned[month] += 1
    # A year's file may hold the one month that is in, and a wrong number may have merged calls.
    twins.is_mostly_in = 2 * twinned.total() > in_file.total() or any(
        count >= _ENOUGH_TO_SPEAK_FOR_A_MONTH and 2 * count > min(in_file[month], others[month])
        for month, count in twinned.items()
    )
    return twins


def _same_as(row: CallRow, by_minute: dict[datetime, list[Known]]) -> list[Known]:
    received = row.times.get("received")
    near = by_minute.get(minute_of(received), []) if received else []
    facts = Facts.of(received, row.texts.get("address", ""), (run.unit for run in row.runs))
    return [
        call
        for call in near
        if call.number != row.call_number
        and (facts.is_same_call(call.facts) or _has_only_a_time_to_go_by(facts, call.facts))
    ]


def _has_only_a_time_to_go_by(one: Facts, other: Facts) -> bool:
    """With no address or unit to compare, the very same second has to do."""
    is_exact = bool(one.received and one.received.second and one.received == other.received)
    return is_exact and not one.can_compare_places(other)

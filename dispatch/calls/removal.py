"""Remove calls, and know them again when a later import brings them back.

A call that a case, a review or a hold points at keeps its row, which `Call.objects` hides.
"""

from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator
from datetime import date, datetime
from typing import NamedTuple

from django.db.models import PROTECT, Exists, ForeignObjectRel, OuterRef, Q, QuerySet

from core.people.models import Center
from core.tabular.batches import batches
from dispatch.calls.models import REMOVED, Call, CallQuerySet, Response
from dispatch.calls.signals import calls_returned, releasing_calls

_CALLS_PER_QUERY = 2_000


class Facts(NamedTuple):
    """What tells a call from any other, whatever its number."""

    received: datetime | None
    address: str
    units: frozenset[str]

    @classmethod
    def of(cls, received: datetime | None, address: str, units: Iterable[str]) -> "Facts":
        folded = " ".join(address.casefold().split())
        return cls(received, folded, frozenset(unit.casefold() for unit in units if unit))

    def is_same_call(self, other: "Facts") -> bool:
        """The same time, and the same address or unit."""
        return self.is_same_time(other) and self.is_same_place(other)

    def is_same_time(self, other: "Facts") -> bool:
        """One export may give the seconds that another leaves off."""
        if not (self.received and other.received):
            return False
        seconds = {self.received.second, other.received.second}
        return minute_of(self.received) == minute_of(other.received) and len(seconds - {0}) < 2

    def is_same_place(self, other: "Facts") -> bool:
        return bool((self.address and self.address == other.address) or self.units & other.units)

    def can_compare_places(self, other: "Facts") -> bool:
        return bool((self.address and other.address) or (self.units and other.units))


class Known(NamedTuple):
    id: int
    number: str
    day: date
    facts: Facts


def minute_of(moment: datetime) -> datetime:
    return moment.replace(second=0, microsecond=0)


def known_calls(calls: QuerySet[Call]) -> list[Known]:
    units = defaultdict(list)
    for call_id, unit in Response.objects.filter(call__in=calls).values_list("call", "unit"):
        units[call_id].append(unit)
    rows = calls.values_list("pk", "call_number", "date", "received", "address")
    return [
        Known(pk, number, day, Facts.of(received, address, units[pk]))
        for pk, number, day, received, address in rows
    ]


def remove_calls(calls: CallQuerySet) -> int:
    """The caller holds the center's lock, and sends `calls_left` afterwards."""
    releasing_calls.send(Call, calls=calls)
    hidden = hide_calls(calls.filter(_is_pointed_at(only_firmly=True)))
    return hidden + calls.only("pk").delete()[1].get(Call._meta.label, 0)


def hide_calls(calls: CallQuerySet) -> int:
    return calls.update(exclusion=REMOVED, year=None)


def follow_returned_calls(center: Center) -> None:
    """Move what points at a removed call to the row that the call has now."""
    removed = Call.with_removed.filter(center=center, year=None)
    ids: dict[int, int] = {}
    if removed.exists():
        for batch in batches(known_calls(removed.filter(_is_pointed_at())), _CALLS_PER_QUERY):
            ids.update(_returned(center, batch))
    for relation in _relations():
        # A call has only one case, so `calls_returned` leaves that to its own app.
        if relation.name != "cases":
            rows = relation.related_model._base_manager
            for old in ids.keys() & rows.filter(call__in=removed).values_list("call", flat=True):
                rows.filter(call=old).update(call=ids[old])
    calls_returned.send(Call, center=center, ids=ids)


def _relations() -> Iterator[ForeignObjectRel]:
    for relation in Call._meta.related_objects:
        if relation.one_to_many and relation.related_model is not Response:
            yield relation


def _is_pointed_at(*, only_firmly: bool = False) -> Q:
    found = Q(pk__in=[])
    for relation in _relations():
        if relation.on_delete is PROTECT or not only_firmly:
            rows = relation.related_model._base_manager
            found |= Q(Exists(rows.filter(call=OuterRef("pk"))))
    return found


def _returned(center: Center, removed: Collection[Known]) -> Iterator[tuple[int, int]]:
    years = {month.year for month in center.call_months.values_list("month", flat=True)}
    same_number = center.calls.filter(year__in=years, call_number__in=[c.number for c in removed])
    same_day = center.calls.filter(date__in={call.day for call in removed})
    by_number, by_minute = defaultdict(list), defaultdict(list)
    for call in known_calls(same_number):
        by_number[call.number].append(call)
    for call in known_calls(same_day):
        if call.facts.received:
            by_minute[minute_of(call.facts.received)].append(call)
    for old in removed:
        at_the_time = by_minute[minute_of(old.facts.received)] if old.facts.received else []
        if new := _only_match(old, by_number[old.number], at_the_time):
            yield old.id, new.id


def _only_match(old: Known, same_number: list[Known], at_the_time: list[Known]) -> Known | None:
    """Surest test first. If two calls pass one, a review must not be given to either."""
    facts = old.facts
    at_the_time = [new for new in at_the_time if facts.is_same_time(new.facts)]
    unplaced = [new for new in at_the_time if not facts.can_compare_places(new.facts)]
    for matches in (
        [new for new in same_number if facts.is_same_time(new.facts)],
        [new for new in at_the_time if facts.address and facts.address == new.facts.address],
        [new for new in at_the_time if facts.is_same_place(new.facts)],
        # The wrong file had the right number, and a wrong time.
        [new for new in same_number if facts.address and facts.address == new.facts.address],
        [new for new in same_number if _may_be_misdated(old, new)],
        unplaced if unplaced == at_the_time else [],
    ):
        if matches:
            return matches[0] if len(matches) == 1 else None
    return None


def _may_be_misdated(old: Known, new: Known) -> bool:
    has_other_address = old.facts.address and new.facts.address
    return not has_other_address and abs(old.day - new.day).days <= 1

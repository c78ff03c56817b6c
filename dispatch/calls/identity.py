"""Tell whether two calls are the same one, whatever their numbers."""

from collections import defaultdict
from collections.abc import Iterable
from datetime import date, datetime, timedelta
from typing import NamedTuple

from django.db.models import QuerySet

from dispatch.calls.models import Call, Response
from dispatch.calls.spellings import key_of

_OTHER_EVENT, _FARTHEST_ZONE = timedelta(minutes=10), timedelta(hours=14)


class Facts(NamedTuple):
    """What tells a call from any other, whatever its number."""

    received: datetime | None
    address: str
    units: frozenset[str]

    @classmethod
    def of(cls, received: datetime | None, address: str, units: Iterable[str]) -> "Facts":
        folded = " ".join(address.casefold().split())
        return cls(received, folded, frozenset(key_of(unit) for unit in units if unit))

    def is_same_call(self, other: "Facts") -> bool:
        """The same time, and the same address or unit."""
        return self.is_same_time(other) and self.is_same_place(other)

    def is_same_call_misread(self, other: "Facts") -> bool:
        """As if one file took another of the call's times for it, or had the wrong zone."""
        if not (self.received and other.received):
            return False
        apart = abs(self.received - other.received)
        is_other_zone = apart <= _FARTHEST_ZONE and not apart % timedelta(minutes=30)
        if self.address and other.address:
            return self.address == other.address and (is_other_zone or apart <= _OTHER_EVENT)
        return is_other_zone and bool(self.received.second and self.units & other.units)

    def is_same_time(self, other: "Facts") -> bool:
        """One export may give the seconds that another leaves off."""
        if not (self.received and other.received):
            return False
        seconds = {self.received.second, other.received.second}
        return _minute_of(self.received) == _minute_of(other.received) and len(seconds - {0}) < 2

    def is_same_place(self, other: "Facts") -> bool:
        return bool((self.address and self.address == other.address) or self.units & other.units)

    def can_compare_places(self, other: "Facts") -> bool:
        return bool((self.address and other.address) or (self.units and other.units))


class Known(NamedTuple):
    id: int
    number: str
    day: date
    facts: Facts


class Neighbors:
    """Calls, filed so that those that could be a given one are found at once."""

    def __init__(self, calls: Iterable[Known] = ()) -> None:
        self._by_clock: dict[tuple[date, int], list[Known]] = defaultdict(list)
        self._by_address: dict[tuple[date, str], list[Known]] = defaultdict(list)
        self.days: set[date] = set()  # on which a call could have one
        for call in calls:
            self.add(call)

    def add(self, call: Known) -> None:
        if call.facts.received:
            self._by_clock[call.day, call.facts.received.minute % 30].append(call)
            if call.facts.address:
                self._by_address[call.day, call.facts.address].append(call)
            self.days.update(days_around(call.day))

    def near(self, day: date, facts: Facts) -> list[Known]:
        found: dict[int, Known] = {}
        for each in days_around(day) if facts.received else ():
            assert facts.received
            for call in (
                *self._by_clock.get((each, facts.received.minute % 30), ()),
                *self._by_address.get((each, facts.address), ()),
            ):
                found[call.id] = call
        return list(found.values())


def days_around(day: date) -> tuple[date, date, date]:
    return day - timedelta(days=1), day, day + timedelta(days=1)


def _minute_of(moment: datetime) -> datetime:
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

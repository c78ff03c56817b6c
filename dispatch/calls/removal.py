"""Remove calls, and know them again when a later import brings them back.

A call that a case, a review or a hold points at keeps its row, which `Call.objects` hides.
"""

from collections import defaultdict
from collections.abc import Collection, Iterator

from django.db.models import PROTECT, Exists, ForeignObjectRel, OuterRef, Q

from core.people.models import Center
from core.tabular.batches import batches
from dispatch.calls.identity import Known, Neighbors, days_around, known_calls
from dispatch.calls.models import REMOVED, Call, CallQuerySet, Response
from dispatch.calls.signals import calls_returned, releasing_calls

_CALLS_PER_QUERY = 2_000


def remove_calls(calls: CallQuerySet) -> int:
    """The caller holds the center's lock, and sends `calls_left` afterwards."""
    releasing_calls(calls=calls)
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
    calls_returned(center=center, ids=ids)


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
    nearby = center.calls.filter(date__in={day for c in removed for day in days_around(c.day)})
    by_number, neighbors = defaultdict(list), Neighbors(known_calls(nearby))
    for call in known_calls(same_number):
        by_number[call.number].append(call)
    for old in removed:
        if new := _only_match(old, by_number[old.number], neighbors.near(old.day, old.facts)):
            yield old.id, new.id


def _only_match(old: Known, same_number: list[Known], near: list[Known]) -> Known | None:
    """Surest test first. If two calls pass one, a review must not be given to either."""
    facts = old.facts
    at_the_time = [new for new in near if facts.is_same_time(new.facts)]
    unplaced = [new for new in at_the_time if not facts.can_compare_places(new.facts)]
    for matches in (
        [new for new in same_number if facts.is_same_time(new.facts)],
        [new for new in at_the_time if facts.address and facts.address == new.facts.address],
        [new for new in at_the_time if facts.is_same_place(new.facts)],
        # The wrong file had the right number, and a wrong time.
        [new for new in same_number if facts.address and facts.address == new.facts.address],
        [new for new in near if facts.is_same_call_misread(new.facts)],
        [new for new in same_number if _may_be_misdated(old, new)],
        unplaced if unplaced == at_the_time else [],
    ):
        if matches:
            return matches[0] if len(matches) == 1 else None
    return None


def _may_be_misdated(old: Known, new: Known) -> bool:
    has_other_address = old.facts.address and new.facts.address
    return not has_other_address and abs(old.day - new.day).days <= 1

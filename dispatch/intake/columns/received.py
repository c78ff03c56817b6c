"""Find when a call came in: the first of the moments of taking it, or else the earliest time."""

from collections.abc import Collection

from django.utils.translation import gettext as _

from core.columns.assignment import Choice, Guess
from core.columns.column import Column
from core.columns.meaning import SURE
from core.columns.timing import Holds, Timing
from core.tabular.headers import header_key
from dispatch.intake.columns.event_order import usual_gap
from dispatch.intake.columns.export import Export
from dispatch.intake.fields import EVENTS

NO_EVENT = frozenset(("updated", "birth", "expires", "closed", "cleared", "duration"))

_CLOSE_SCORES = 0.1
_SAME_MOMENT = 10 * 60  # seconds


def best_received(export: Export, found: Guess, passed_over: Collection[str]) -> Choice | None:
    choice = found.choices.get("received")
    if choice and choice.is_given:
        return choice
    if not choice or choice.is_doubtful or export.timing(choice.column).holds is Holds.NOTHING:
        return _earliest(export, found, set(map(header_key, passed_over))) or choice
    for rival in found.rivals("received"):
        first, other = export.timing(choice.column), export.timing(rival.column)
        is_as_good = rival.score >= max(SURE, choice.score - _CLOSE_SCORES)
        is_near = other.holds is Holds.STAMPS and usual_gap(first, other) >= -_SAME_MOMENT
        if is_as_good and is_near and _comes_before(other, first):
            choice = rival
    return choice


def _earliest(export: Export, found: Guess, passed_over: Collection[str]) -> Choice | None:
    taken = {choice.column: choice for choice in found.choices.values()}
    times = [
        export.timing(column)
        for column in export.columns
        if header_key(column.header) not in passed_over
        and _may_stand_in(export.timing(column), taken.get(column))
    ]
    if not times:
        return None
    earliest = next((each for each in times if each.holds is Holds.STAMPS), times[0])
    for other in times:
        if other.holds is earliest.holds and _comes_before(other, earliest):
            earliest = other
    # An unnamed "1:20" may be a duration, but a day with its time cannot be.
    is_doubtful = earliest.holds is Holds.CLOCKS and (
        earliest.column not in taken or _are_all_short(earliest.column)
    )
    why = _("No column says when the call was received. This is the earliest time in the file.")
    return Choice("received", earliest.column, SURE, why, is_doubtful)


def _may_stand_in(timing: Timing, taken: Choice | None) -> bool:
    column = timing.column
    if timing.holds not in (Holds.STAMPS, Holds.CLOCKS) or column.filled < 0.8 * len(column.cells):
        return False
    if taken:
        return taken.field in EVENTS and not taken.is_given
    is_written = timing.holds is Holds.STAMPS and not column.example.isdigit()
    is_named = not column.words.isdisjoint(("date", "time"))
    return column.words.isdisjoint(NO_EVENT) and (is_written or is_named)


def _comes_before(one: Timing, other: Timing) -> bool:
    """A time does not come first just because its seconds were left off."""
    gap = usual_gap(one, other)
    return gap >= 60 or (gap > 0 and one.has_seconds)


def _are_all_short(column: Column) -> bool:
    return column.share(lambda value: value.startswith(("0:", "00:", "1:", "01:"))) > 0.8

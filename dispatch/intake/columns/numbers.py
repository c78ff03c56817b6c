"""A wrong call number is the costliest mistake, so a guess is tested against the calls' times."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace

from django.utils.translation import gettext as _

from core.columns.assignment import Choice, Guess
from core.columns.column import Column
from core.columns.meaning import SURE
from core.columns.timing import Timing
from dispatch.intake.columns.export import Export

_ROWS_THAT_SHOW_A_RULE = 8
_MOST_TIMES_PER_NUMBER = 4  # each unit's row may have a time of its own


def judge_number(export: Export, found: Guess, number: Choice) -> Choice:
    rivals = found.rivals("call_number")
    received = found.choices.get("received")
    facts = [found.choices[name].column for name in ("date", "address") if name in found.choices]
    if number.is_given:
        fault = _fault_of(number.column, export.timing(received.column), facts) if received else ""
        if number.header != number.field and (fault := fault or _counts_rows(number.column)):
            caution = _("“%(column)s” may be the wrong call number. %(why)s")
            found.cautions.append(caution % {"column": number.header, "why": fault})
        return number
    faults = []
    for option in (number, *(each for each in rivals if each.score >= SURE)):
        fault = _fault_of(option.column, export.timing(received.column), facts) if received else ""
        if not fault:
            return replace(option, is_doubtful=False) if _is_a_plain_id(option.column) else option
        faults.append(fault)
    return replace(number, why=faults[0], is_doubtful=True)


def _is_a_plain_id(column: Column) -> bool:
    """A bare “ID” is the call's, if nothing has a better claim and its values allow it."""
    is_short = column.filled < _ROWS_THAT_SHOW_A_RULE
    return column.words == {"id"} and (is_short or column.variety > 0.12)


def _counts_rows(column: Column) -> str:
    counting = [str(place) for place in range(1, len(column.cells) + 1)]
    if len(counting) < _ROWS_THAT_SHOW_A_RULE or list(column.cells) != counting:
        return ""
    return _("It counts 1, 2, 3 down the file. If the next file does too, its calls will collide.")


def _fault_of(numbers: Column, received: Timing, facts: Sequence[Column]) -> str:
    """Why the column cannot number the calls, if their times show that."""
    if len(numbers.cells) < _ROWS_THAT_SHOW_A_RULE:
        return ""
    calls = zip(received.column.cells, *(fact.cells for fact in facts), strict=True)
    numbers_of: dict[tuple[str, ...], set[str]] = defaultdict(set)
    for number, call in zip(numbers.cells, calls, strict=True):
        if number and call[0]:
            numbers_of[call].add(number)
    tells_calls_apart = received.has_seconds or any(fact.variety > 0.2 for fact in facts)
    split = sum(len(each) > 1 for each in numbers_of.values())
    if tells_calls_apart and len(numbers_of) > 2 and split > len(numbers_of) / 4:
        return _("Rows with the same time have different values in it, so it may number rows.")
    if len(numbers_of) > _MOST_TIMES_PER_NUMBER * len(numbers.counts):
        return _("One value in it covers many different times, so it may not number calls.")
    return ""

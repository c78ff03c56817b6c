"""Guess which column of an export holds which field, from its header's words and its values."""

from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from datetime import UTC
from functools import cache, partial

from django.utils.translation import gettext as _

from core.columns.assignment import Guess, guess
from core.columns.column import Column
from core.columns.meaning import SURE, Meaning
from core.columns.timing import Holds
from core.tabular.headers import header_key
from dispatch.intake.columns import value_checks
from dispatch.intake.columns.days import add_days, as_days
from dispatch.intake.columns.export import Export
from dispatch.intake.columns.meanings import DATE, EVENT_MEANINGS, TEXT_MEANINGS
from dispatch.intake.columns.numbers import judge_number
from dispatch.intake.columns.received import best_received
from dispatch.intake.fields import EVENTS, MAPPABLE

KNOWN_HEADERS: dict[str, list[str]] = {
    meaning.field: list(meaning.spellings()) for meaning in (*TEXT_MEANINGS, DATE, *EVENT_MEANINGS)
}


@cache
def known_headers() -> Iterable[str]:
    """They help to find the header among title rows."""
    names = [name for spellings in KNOWN_HEADERS.values() for name in spellings]
    timed = (f"{name} time" for event in EVENTS for name in KNOWN_HEADERS[event])
    return frozenset(map(header_key, (*names, *timed)))


def guess_columns(headers: Sequence[str], chosen: Mapping[str, str]) -> dict[str, str]:
    """From the headers alone. `chosen` goes first; a blank there means none."""
    return guess_export(Export([Column(header) for header in headers], UTC), chosen).columns()


def guess_export(
    export: Export,
    chosen: Mapping[str, str],
    *,
    people: Collection[str] = (),
    passed_over: Collection[str] = (),
) -> Guess:
    """`people` are the names and ids of those who take calls."""
    meanings = list(_meanings(export, people))
    guess_with = partial(
        guess, meanings, export.columns, passed_over=passed_over, agree=export.agree
    )
    found = guess_with(chosen)
    received = None if "received" in chosen else best_received(export, found, passed_over)
    if received and received is not found.choices.get("received"):
        # The other times have to follow this one, and none takes the place that it leaves.
        left = {
            name: ""
            for name, options in found.candidates.items()
            if any(each.column is received.column and not each.is_doubtful for each in options)
            and name not in chosen
            and names_another_event(received.header)
        }
        found = guess_with({**chosen, **left, "received": received.header})
        found.choices["received"] = received
    add_days(export, found, chosen)
    if number := found.choices.get("call_number"):
        found.choices["call_number"] = judge_number(export, found, number)
    _explain_times_left_unread(export, found)
    _share_type_and_determinant(found)
    found.choices = {
        name: choice
        for name in MAPPABLE
        if (choice := found.choices.get(name))
        and not (choice.is_doubtful and name in EVENTS and _is_empty(export, choice.column))
    }
    return found


def names_another_event(header: str) -> bool:
    """Whether a column that is read as the time received is called something else."""
    best = max(EVENT_MEANINGS, key=lambda meaning: meaning.header_score(header))
    return best.field != "received" or best.header_score(header) < SURE


def _meanings(export: Export, people: Collection[str]) -> Iterator[Meaning]:
    for meaning in EVENT_MEANINGS:
        yield replace(meaning, values=lambda column: value_checks.as_event(export.timing(column)))
    yield as_days(export, DATE)
    checks = value_checks.text_checks(people)
    for meaning in TEXT_MEANINGS:
        yield replace(meaning, values=checks[meaning.field])


def _is_empty(export: Export, column: Column) -> bool:
    return export.timing(column).holds is Holds.NOTHING


def _explain_times_left_unread(export: Export, found: Guess) -> None:
    for event in EVENTS[1:]:
        for choice in found.rivals(event):
            if choice.is_doubtful or event in found.choices:
                continue
            found.ruled_out[choice.header] = (
                _("Its values do not follow the call's time, so they seem to be durations.")
                if export.timing(choice.column).holds is Holds.CLOCKS
                else _("Its times do not fit in with the call's other times.")
            )


def _share_type_and_determinant(found: Guess) -> None:
    """Some CADs have one column for both: a determinant where there is one, else a local type."""
    for has, lacks in (("determinant", "complaint"), ("complaint", "determinant")):
        if has in found.choices and lacks not in found.choices:
            for choice in found.candidates.get(lacks, []):
                if choice.column is found.choices[has].column and not choice.is_doubtful:
                    found.choices[lacks] = choice

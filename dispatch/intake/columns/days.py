"""Find the day for each time that has none: in a column of its own, or in three."""

from collections.abc import Mapping
from dataclasses import replace
from functools import partial

from django.utils.translation import gettext as _

from core.columns.assignment import Choice, Guess, guess
from core.columns.meaning import Meaning
from core.columns.timing import Holds
from dispatch.intake.columns import value_checks
from dispatch.intake.columns.export import Export
from dispatch.intake.columns.meanings import DAY_PART_MEANINGS, EVENT_MEANINGS
from dispatch.intake.columns.received import NO_EVENT
from dispatch.intake.fields import DAY_OF, DAY_PARTS, EVENTS


def as_days(export: Export, meaning: Meaning) -> Meaning:
    return replace(meaning, values=lambda column: value_checks.as_day(export.timing(column)))


def add_days(export: Export, found: Guess, chosen: Mapping[str, str]) -> None:
    holds = {
        name: export.timing(choice.column).holds
        for name, choice in found.choices.items()
        if name in EVENTS
    }
    date = found.choices.get("date")
    doubtful_date = found.choices.pop("date") if date and date.is_doubtful else None
    needs_day = holds.get("received") is not Holds.STAMPS and "date" not in found.choices

    meanings = [
        as_days(export, replace(meaning, field=DAY_OF[meaning.field], names=""))
        for meaning in EVENT_MEANINGS[1:]
        if holds.get(meaning.field) is Holds.CLOCKS or chosen.get(DAY_OF[meaning.field])
    ]
    if needs_day or any(map(chosen.get, DAY_PARTS)):
        meanings += [
            replace(meaning, values=partial(value_checks.as_day_part, meaning.field))
            for meaning in DAY_PART_MEANINGS
        ]
    taken = {choice.header for choice in found.choices.values()} - set(chosen.values())
    days = guess(meanings, [each for each in export.columns if each.header not in taken], chosen)
    has_all_parts = days.choices.keys() >= DAY_PARTS.keys()
    for name, choice in days.choices.items():
        if choice.is_given or (has_all_parts if name in DAY_PARTS else not choice.is_doubtful):
            found.choices[name] = choice
    if doubtful_date and needs_day and not has_all_parts:
        found.choices["date"] = _sure_if_alone(doubtful_date, found)


def _sure_if_alone(date: Choice, found: Guess) -> Choice:
    if len(found.candidates["date"]) > 1 or not date.column.words.isdisjoint(NO_EVENT):
        return date
    return replace(date, why=_("It is the only column of days."), is_doubtful=False)

"""Choose each field's column: as told, else as saved, else by its own name, else by a guess."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import TYPE_CHECKING

from django.utils.translation import gettext as _

from core.columns.assignment import Choice, Guess, guess, named_columns
from core.columns.column import Column, sample_columns
from core.columns.meaning import Meaning
from core.imports.importer import Importer
from core.imports.models import TableProfile
from core.tabular.headers import find_columns, header_key
from core.tabular.reader import Table

if TYPE_CHECKING:
    from core.people.models import Center


def own_columns(importer: Importer, headers: Sequence[str]) -> dict[str, str]:
    """The columns under Sextant's own headers, if they are enough to import the file.

    In a stranger's table the same word may mean something else, so its values get a say.
    """
    places = find_columns(headers, importer.spellings, ())
    found = {name: headers[at] for name, at in places.items()}
    return {} if importer.missing_from(found) else found


def choose_columns(
    importer: Importer,
    center: Center,
    table: Table,
    asked: Mapping[str, str],
    profile: TableProfile | None,
    *,
    keeps_doubts: bool,
) -> Guess:
    """Every choice says why it was made.

    A check page sends back all its columns with any answer. With `keeps_doubts`, that does not
    take the mark off a doubtful one.
    """
    headers, fields = table.headers, list(importer.labels)
    columns = sample_columns(table)
    meanings = importer.meanings(center, columns)
    passed_over = profile.passed_over if profile else []
    closed = set(map(header_key, passed_over))
    own = own_columns(importer, headers)
    own = {name: header for name, header in own.items() if header_key(header) not in closed}
    saved = named_columns(headers, profile.columns, fields) if profile else {}
    told = named_columns(headers, asked, fields)

    def choose(given: Mapping[str, str]) -> Guess:
        result = guess(meanings, columns, given, passed_over=passed_over)
        _borrow(importer, meanings, result, given)
        return result

    unaided = choose(_overlaid(own, saved))
    for name, choice in unaided.choices.items():
        if name in saved:
            unaided.choices[name] = replace(choice, why=_("The profile says so."))
        elif name in own:
            unaided.choices[name] = replace(choice, why=_("Sextant knows this header."))
    if not told:
        return unaided
    result = choose(_overlaid(_overlaid(own, saved), told))
    for name, choice in result.choices.items():
        earlier = unaided.choices.get(name)
        if earlier and earlier.header == choice.header:
            is_doubtful = choice.is_doubtful or (keeps_doubts and earlier.is_doubtful)
            result.choices[name] = replace(choice, why=earlier.why, is_doubtful=is_doubtful)
        elif name in told:
            result.choices[name] = replace(choice, why=_("You chose it."))
    return result


def _overlaid(weaker: Mapping[str, str], stronger: Mapping[str, str]) -> dict[str, str]:
    """A column that is given to one field is taken from the field that had it."""
    moved = {header for name, header in stronger.items() if weaker.get(name) != header}
    return {name: header for name, header in weaker.items() if header not in moved} | dict(stronger)


def _borrow(
    importer: Importer, meanings: Sequence[Meaning], result: Guess, given: Mapping[str, str]
) -> None:
    for meaning in meanings:
        name = meaning.field
        lender = result.choices.get(importer.borrows.get(name, ""))
        is_open = name not in given and name not in result.columns()
        if lender and is_open and (choice := _sure_choice(meaning, lender.column)):
            result.choices[name] = choice


def _sure_choice(meaning: Meaning, column: Column) -> Choice | None:
    choice = guess([meaning], [column], {}).choices.get(meaning.field)
    return None if choice is None or choice.is_doubtful else choice

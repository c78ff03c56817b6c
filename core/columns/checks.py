"""Tests of a column's values that fields of several importers share."""

import re
from collections.abc import Callable, Iterable

from django.utils.translation import gettext as _

from core.columns.column import Column
from core.columns.meaning import Fit
from core.tabular.headers import header_key

ENOUGH_TO_JUDGE_VARIETY = 30

_DAY_OR_CLOCK = re.compile(r"(?:\d{4}[-/]\d\d?[-/]\d\d?|\d\d?/\d\d?/\d{2,4})(?:$|[ T])|\d\d?:\d\d")
_YES_OR_NO = {"y", "n", "yes", "no", "true", "false", "oui", "non", "vrai", "faux"}


def not_text(column: Column) -> Fit | None:
    """Why the column holds no names, codes or descriptions, if it does not."""
    if column.share(_DAY_OR_CLOCK.match) > 0.5:
        return Fit(0, _("It holds dates or times."))
    if column.share(lambda value: value.casefold() in _YES_OR_NO) == 1 and (
        len(column.counts) > 1 or len(column.example) > 1
    ):
        return Fit(0, _("It holds only yes and no."))
    return None


def text(column: Column) -> Fit:
    return not_text(column) or Fit()


def few_values(most: int) -> Callable[[Column], Fit]:
    def check(column: Column) -> Fit:
        if len(column.counts) > most:
            return Fit(0.5, _("It has %s different values, which is many.") % len(column.counts))
        return not_text(column) or Fit()

    return check


def person_key(name: str) -> str:
    """The same for “ROY, ANN” and “Ann Roy”."""
    return header_key(" ".join(reversed(name.split(",", 1))))


def people(known: Iterable[str]) -> Callable[[Column], Fit]:
    """`known` holds the names, usernames and ids of the people who could be in the column."""
    keys = set(map(person_key, known)) - {""}

    def check(column: Column) -> Fit:
        if unfit := not_text(column):
            return unfit
        share = column.share(lambda value: person_key(value) in keys)
        if share >= 0.5:
            # Small numbers match by chance: priority 2 is not call taker 2.
            is_telling = column.share(lambda value: len(value) > 2 or not value.isdigit()) > 0.5
            why = _("%d%% of its values are people on the roster.") % round(100 * share)
            return Fit(1, why, alone=0.65 * is_telling)
        if column.filled >= ENOUGH_TO_JUDGE_VARIETY and column.variety > 0.9:
            return Fit(0.5, _("Hardly any value repeats, as a person's name would."))
        return Fit(0.95, is_mute=True)

    return check

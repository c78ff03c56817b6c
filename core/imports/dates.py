"""Columns of dates: knowing one, and spelling out one that is written as numbers."""

from collections import Counter
from collections.abc import Sequence
from contextlib import suppress
from datetime import UTC, tzinfo

from django.utils.translation import gettext as _

from core.columns.column import Column, says_nothing
from core.columns.meaning import Fit
from core.columns.time_forms import Form, settle_form, spell_out
from core.tabular.moments import parse_date


def holds_dates(column: Column) -> Fit:
    form = settle_form(column.counts, expects_clock=False)
    if column.share(lambda value: _is_date(_spelled(form, value, UTC))) >= 0.5:
        return Fit(1, _("It holds dates."))
    return Fit(0, _("It does not hold dates."))


def spell_out_dates(cells: Sequence[str], zone: tzinfo) -> list[str]:
    """A whole column, so that each cell can be read by itself."""
    filled = ["" if says_nothing(cell) else cell for cell in cells]
    form = settle_form(Counter(filter(None, filled)), expects_clock=False)
    return [_spelled(form, cell, zone) for cell in filled]


def _spelled(form: Form, text: str, zone: tzinfo) -> str:
    try:
        return spell_out(form, text, zone)
    except ValueError:
        return text  # its row will say that it is no date


def _is_date(text: str) -> bool:
    for order in ("mdy", "dmy"):
        with suppress(ValueError):
            return bool(parse_date(text, order))
    return False

"""The one table of fields that a column can be read as, in the order of an export.

Both lanes of an import take every field's rules from here.
"""

import re
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from typing import Literal, NamedTuple

from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _
from django_stubs_ext import StrOrPromise

from dispatch.calls import determinants
from dispatch.calls.models import Flag, Response
from dispatch.intake.nemsis_codes import NAMES, NOT_VALUES

_ROUNDED_BY_A_SPREADSHEET = re.compile(r"[0-9](?:[.,][0-9]+)?E\+[0-9]+", re.IGNORECASE)


class Doubt(NamedTuple):
    reason: str  # may quote the cell
    summary: str = ""  # never does


@dataclass(frozen=True)
class Field:
    name: str
    label: StrOrPromise
    of: Literal["call", "unit"]


@dataclass(frozen=True)
class Text(Field):
    longest: int = 64
    tidy: Callable[[str], str] | None = None
    check: Callable[[str], tuple[str, Doubt | None]] | None = None
    is_identifier: bool = False  # cut short, two could become one
    repeats: bool = True  # it has few values, so each is worth working out only once

    def read(self, cell: str) -> tuple[str, Doubt | None]:
        """The value to store, and what to say about it."""
        # Programs that take a column of codes for numbers write 12 as 12.0.
        text = cell[:-2] if cell[-2:] == ".0" and cell[:-2].isdigit() else cell
        if self.tidy:
            text = self.tidy(text)
        if len(text) > self.longest:
            return self._too_long(text)
        return self.check(text) if self.check else (text, None)

    def _too_long(self, text: str) -> tuple[str, Doubt]:
        if not self.is_identifier:
            reason = gettext("Only the first %d characters fit.") % self.longest
            return text[: self.longest].rstrip(), Doubt(reason)
        limit = {"field": self.label, "limit": self.longest}
        summary = gettext("%(field)s is longer than %(limit)d characters") % limit
        return "", Doubt(f"{summary}.", summary)


def kept_and_flagged(flag: str, value: str) -> str:
    parts = {"value": value, "why": Flag(flag).label}
    return gettext("%(why)s: “%(value)s” was kept and flagged.") % parts


def _unless_missing(text: str) -> str:
    return "" if len(text) < 15 and text.lower() in NOT_VALUES else text


def _named(field: str, text: str) -> str:
    return NAMES[field].get(text) or _unless_missing(" ".join(text.split()))


def _standard_code(text: str) -> str:
    return determinants.standard_form(_unless_missing(text))


def _check_number(text: str) -> tuple[str, Doubt | None]:
    if "+" not in text or not _ROUNDED_BY_A_SPREADSHEET.fullmatch(text):
        return text, None
    why = gettext("A spreadsheet rounded this number to “%s”. Use the file as the CAD wrote it.")
    return "", Doubt(why % text, gettext("A spreadsheet rounded the call number"))


def _check_code(text: str) -> tuple[str, Doubt | None]:
    is_damaged = determinants.is_damaged_echo(text)
    return text, Doubt(kept_and_flagged(Flag.DAMAGED_ECHO, text)) if is_damaged else None


_ROWS = (
    Text(
        "call_number",
        _("Call number"),
        "call",
        check=_check_number,
        is_identifier=True,
        repeats=False,
    ),
    Field("date", _("Date"), "call"),
    Field("received", _("Received"), "call"),
    Field("closed", _("Closed"), "call"),
    Text("dispatcher", _("Dispatcher"), "call", is_identifier=True),
    Text("shift", _("Shift"), "call", 60, is_identifier=True),
    Text("complaint", _("Call type"), "call", 200, partial(_named, "complaint")),
    Text("determinant", _("Determinant"), "call", tidy=_standard_code, check=_check_code),
    Text("priority", _("Priority"), "call", tidy=partial(_named, "priority")),
    Text("address", _("Address"), "call", 500, _unless_missing, repeats=False),
    Text("callback", _("Callback number"), "call", repeats=False),
    Text("unit", _("Unit"), "unit", tidy=_unless_missing, is_identifier=True),
    Field("dispatched", _("Dispatched"), "unit"),
    Field("en_route", _("En route"), "unit"),
    Field("on_scene", _("On scene"), "unit"),
    Field("at_patient", _("At patient"), "unit"),
    Field("left_scene", _("Left scene"), "unit"),
    Text("hospital", _("Hospital"), "unit", 200, _unless_missing),
    Field("at_hospital", _("At hospital"), "unit"),
    Field("triage_started", _("Triage started"), "unit"),
    Field("triage_ended", _("Triage ended"), "unit"),
    Field("stretcher_free", _("Stretcher free"), "unit"),
    Field("left_hospital", _("Left hospital"), "unit"),
    Field("available", _("Available"), "unit"),
    Field("at_post", _("At post"), "unit"),
)

LABELS = {field.name: field.label for field in _ROWS}
FIELDS = tuple(LABELS)
CALL_FIELDS = tuple(field.name for field in _ROWS if field.of == "call")
UNIT_FIELDS = tuple(field.name for field in _ROWS if field.of == "unit")

TEXT_RULES = {field.name: field for field in _ROWS if isinstance(field, Text)}
TEXTS = tuple(TEXT_RULES)
CALL_TEXTS = tuple(name for name in TEXTS if name in CALL_FIELDS and name != "call_number")
UNIT_TEXTS = tuple(name for name in TEXTS if name in UNIT_FIELDS)
# These are stored as they are read. A dispatcher and a shift are looked up.
PLAIN_TEXTS = tuple(name for name in CALL_TEXTS if name not in ("dispatcher", "shift"))

MILESTONES = Response.MILESTONES
# In the order in which they should happen. A call closes without waiting for units to get home.
EVENTS = ("received", *MILESTONES[:-1], "closed", "at_post")
MOMENTS = ("date", *EVENTS)

# Columns that only supply the day of one of those.
DAY_PARTS = {"day": _("Day"), "month": _("Month"), "year": _("Year")}
DAY_OF = {event: f"{event}_date" for event in EVENTS[1:]}
DAY_FIELDS = (*DAY_PARTS, *DAY_OF.values())
MAPPABLE = (*FIELDS, *DAY_FIELDS)

# The columns that a download of rejected rows has before the file's own.
REJECTED_HEADERS = (_("Rejected line"), _("Rejected column"), _("What to fix"))


def label_of(name: str) -> str:
    if name in LABELS or name in DAY_PARTS:
        return str((LABELS | DAY_PARTS)[name])
    return gettext("%s: date") % LABELS[name.removesuffix("_date")]

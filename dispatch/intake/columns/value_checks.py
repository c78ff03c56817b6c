"""What the values of each field of a call look like."""

import re
from collections.abc import Callable, Collection

from django.utils.translation import gettext as _

from core.columns import checks
from core.columns.checks import ENOUGH_TO_JUDGE_VARIETY, not_text
from core.columns.column import Column
from core.columns.meaning import Fit
from core.columns.time_forms import is_number, plain_number
from core.columns.timing import Holds, Timing
from core.tabular.spellings import MONTHS, normalize
from dispatch.calls import determinants
from dispatch.intake.fields import TEXT_RULES
from dispatch.intake.nemsis_codes import NAMES

Check = Callable[[Column], Fit]

_ENOUGH_TO_JUDGE_NUMBERS = 8
_LIKE_A_NUMBER = re.compile(r"(?=.*\d)\S{1,40}|[A-Z]{1,5} [\d -]+").fullmatch
_COORDINATE = re.compile(r"(?:POINT ?)?[(\[]? ?-?\d+\.\d{3,}(?:[, ]+-?\d+\.\d+ ?[)\]]?)?").fullmatch
_HAS_A_WORD = re.compile(r"[^\W\d_]{4}").search
_STREET_WORD = (
    r"\b(?:st|street|rd|road|ave?|avenue|blvd|dr|drive|ln|lane|way|ct|hwy|rue|boul|chemin)\b"
)
_STREET = re.compile(
    rf"\d+\s.*{_STREET_WORD}|.+\s{_STREET_WORD}\s*(?:$|[/&,;])", re.IGNORECASE
).match
_HAS_A_TIME = re.compile(r"\d:\d\d").search
_PHONE = re.compile(r"\+?(?:[-(). ]*\d){7,15}(?: ?(?:x|ext\.?) ?\d+)?").fullmatch
_UNIT = re.compile(r"[A-Za-z]{1,10}[ -]?\d{1,4}[A-Za-z]?\b|\d{1,2}[A-Za-z]{1,2}\d{1,3}\b").match
_SAYS_HOW_MANY = re.compile(
    r"unit[eé]?s|vehicles|resources|ances|(?:num|number|no).?of", re.I
).search
_HOSPITAL = re.compile(r"h[oô]s?p|medical|clini|health|regional|memorial|\bCH[UR]?\b", re.I).search
_NO_NUMBER = {"row", "date", "time", "phone", "latitude", "x", "y", "second", "zip", "address"}
_BROAD_TYPES = {"ems", "fire", "medical", "police", "law", "other", "rescue", "e", "f", "p", "m"}


def text_checks(people: Collection[str]) -> dict[str, Check]:
    return {
        "call_number": _call_number,
        "dispatcher": checks.people(people),
        "shift": checks.few_values(12),
        "complaint": _call_type,
        "determinant": _determinant,
        "priority": checks.few_values(30),
        "address": _address,
        "callback": _callback,
        "unit": _unit,
        "hospital": _hospital,
    }


def as_event(timing: Timing) -> Fit:
    match timing.holds:
        case Holds.STAMPS:
            return Fit(1, _("It holds dates with times."))
        case Holds.CLOCKS:
            return Fit(1, _("It holds times of day."))
        case Holds.DAYS:
            return Fit(0)
        case Holds.AMOUNTS:
            return Fit(0, _("It holds durations or counts, such as “%s”.") % timing.column.example)
        case Holds.TEXT:
            return Fit(0, _("Values such as “%s” are not times.") % timing.column.example)
    return Fit(0.8, is_mute=True)


def as_day(timing: Timing) -> Fit:
    is_written = not is_number(timing.column.example)  # 38426 is a day only if its header says so
    if timing.holds is Holds.DAYS:
        return Fit(1, _("It holds days."), alone=0.3 * is_written)
    return Fit(0.8 if timing.holds is Holds.NOTHING else 0)


def as_day_part(part: str, column: Column) -> Fit:
    def fits(value: str) -> bool:
        value = plain_number(value).removesuffix(".0")
        if not (value.isascii() and value.isdigit() and len(value) <= 4):
            return part == "month" and normalize(value).rstrip(".") in MONTHS
        return len(value) in (2, 4) if part == "year" else 1 <= int(value) <= _LAST[part]

    return Fit(column.share(fits) >= 0.5)


_LAST = {"day": 31, "month": 12}


def _call_number(column: Column) -> Fit:
    if unfit := not_text(column):
        return unfit
    if column.share(lambda value: TEXT_RULES["call_number"].read(value)[1]) > 0.5:
        return Fit()  # so that each row is rejected with the cause
    if column.share(_COORDINATE) > 0.5 and column.share(lambda value: value[0] in "-(P[") > 0.5:
        return Fit(0, _("It holds coordinates."))
    if column.filled < _ENOUGH_TO_JUDGE_NUMBERS:
        is_words = column.share(_HAS_A_WORD) == 1 and not column.share(_LIKE_A_NUMBER)
        return Fit(0.55 if is_words else 1)
    if column.share(_LIKE_A_NUMBER) < 0.5:
        return Fit(0.3, _("Values such as “%s” do not look like numbers.") % column.example)
    if (share := column.filled / len(column.cells)) < 0.9:
        return Fit(0.65 if share >= 0.7 else 0.5, _("It is empty in many rows."))
    # With a row for each unit, a number repeats a few times.
    if column.variety < 0.12 or len(column.counts) == 1:
        return Fit(0.2, _("It has too few different values to number calls."))
    if column.variety > 0.9:
        is_bare = (
            column.share(
                lambda value: len(value) > 3 and not set(".,/:") & set(value.removesuffix(".0"))
            )
            > 0.9
        )
        is_bare = is_bare and column.words.isdisjoint(_NO_NUMBER)
        return Fit(1, _("Nearly every row has its own value."), alone=0.3 * is_bare)
    return Fit(0.98, _("Its values repeat a little, as with a row for each unit."))


def _call_type(column: Column) -> Fit:
    if unfit := not_text(column) or _not_a_type(column):
        return unfit
    if column.share(lambda value: value.casefold() in _BROAD_TYPES) >= 0.9:
        return Fit(0.8, _("It holds only broad categories."))
    if not _is_in_words(column):
        return Fit(0.76, _("It holds codes, such as “%s”.") % column.example)
    if len(column.counts) == 1 and column.filled >= _ENOUGH_TO_JUDGE_NUMBERS:
        return Fit(0.78, _("It has the same value in every row."))
    if column.filled < 0.5 * len(column.cells):
        return Fit(0.85, _("It is empty in many rows."))
    # Between two descriptions, the one that tells more calls apart is the type, not its category.
    return Fit(min(1, 0.87 + 0.026 * len(column.counts)), _("It holds descriptions that repeat."))


def _not_a_type(column: Column) -> Fit | None:
    if column.share(_STREET) > 0.5 or column.share(_COORDINATE) > 0.5:
        return Fit(0, _("It holds places."))
    is_varied = column.filled >= _ENOUGH_TO_JUDGE_NUMBERS and column.variety > 0.9
    is_long = is_varied and column.share(lambda value: len(value) > 60) > 0.5
    if is_long or column.share(_HAS_A_TIME) > 0.5:
        return Fit(0.3, _("It holds free text."))
    if is_varied and column.filled >= ENOUGH_TO_JUDGE_VARIETY * (4 if _is_in_words(column) else 1):
        return Fit(0.4, _("Hardly any value repeats, as a call type would."))
    return None


def _is_in_words(column: Column) -> bool:
    return column.share(lambda value: _HAS_A_WORD(value) or value in NAMES["complaint"]) >= 0.5


def _determinant(column: Column) -> Fit:
    share = column.share(determinants.is_whole_code)
    if share >= 0.3:
        # Box numbers and grid squares look like determinants too, but never mostly of 1 to 39.
        is_medical = column.share(_is_medical_code) >= 0.8 * share
        is_place = not column.words.isdisjoint(("unit", "city", "station", "grid", "box", "map"))
        why = _("%d%% of its values look like determinants.") % round(100 * share)
        return Fit(1, why, alone=0 if is_place else 0.62 if is_medical else 0.4)
    if column.share(determinants.is_coded) >= 0.5:
        return Fit(0.85)
    return not_text(column) or Fit(0.7, _("Its values do not look like determinants."))


def _is_medical_code(value: str) -> bool:
    protocol = determinants.standard_form(value).partition("-")[0]
    return determinants.is_whole_code(value) and int(protocol) < 50


def _address(column: Column) -> Fit:
    if unfit := not_text(column):
        return unfit
    if column.share(lambda value: _COORDINATE(value) or ("@" in value and "." in value)) > 0.5:
        return Fit(0, _("It does not hold addresses."))
    if column.share(_STREET) >= 0.5:
        return Fit(1, _("Its values look like addresses."), alone=0.45)
    if column.filled >= _ENOUGH_TO_JUDGE_NUMBERS and column.variety < 0.4:
        return Fit(0.65, _("Its values repeat more than addresses would."))
    has_letters = column.share(lambda value: any(map(str.isalpha, value))) >= 0.5
    return Fit(0.8 if has_letters else 0.3, is_mute=True)


def _callback(column: Column) -> Fit:
    if column.share(_PHONE) >= 0.5:
        return Fit(1, _("Its values look like phone numbers."))
    return not_text(column) or Fit(0.7, is_mute=True)


def _unit(column: Column) -> Fit:
    if column.share(lambda value: value.removesuffix(".0").isdecimal() and float(value) < 100) == 1:
        is_plural = _SAYS_HOW_MANY(column.header)
        if is_plural or (len(column.counts) > 1 and column.share(("0", "1").__contains__) >= 0.2):
            return Fit(0, _("It holds counts."))
    if column.share(_UNIT) >= 0.5:
        return not_text(column) or Fit(1, _("Its values look like units."))
    return not_text(column) or Fit(0.9, is_mute=True)


def _hospital(column: Column) -> Fit:
    if column.share(_HOSPITAL) >= 0.4:
        return Fit(1, _("Its values look like hospitals."))
    return not_text(column) or Fit(0.9, is_mute=True)

"""Settle how a column writes its times, since 43512 is a day in one and 04:35:12 in another."""

import re
import unicodedata
from collections import Counter
from collections.abc import Callable, Mapping
from datetime import UTC, datetime, tzinfo
from decimal import Decimal
from enum import StrEnum

_NUMBER = re.compile(r"-?\d+(?:[.,]\d+)?", re.ASCII)
_THOUSANDS = re.compile(r"[1-9]\d{0,2}([,. ])\d{3}(?:\1\d{3})*", re.ASCII)
_EXPONENT = re.compile(r"[1-9](?:[.,](\d+))?E\+?(\d\d?)", re.ASCII | re.IGNORECASE)
_ZEROS_LEFT_OFF = 1  # with more, it has probably been rounded
_WHOLE = re.compile(r"(\d+)(?:\.0+)?", re.ASCII)
_DOTNET_DATE = re.compile(r"\\?/Date\((\d+)(?:[-+]\d{4})?\)\\?/", re.ASCII)
_CLOCK = r"(?:[01]\d|2[0-4])[0-5]\d"
_MONTH_AND_DAY = r"(?:0[1-9]|1[0-2])(?:0[1-9]|[12]\d|3[01])"
_YEAR_FIRST = re.compile(rf"(?:19|20)\d\d{_MONTH_AND_DAY}(?:{_CLOCK}(?:[0-5]\d)?)?")
_SHORT_YEAR_FIRST = re.compile(rf"[0-3]\d{_MONTH_AND_DAY}{_CLOCK}(?:[0-5]\d)?")
_YEAR_LAST = re.compile(rf"([0-3]\d)([0-3]\d)((?:19|20)\d\d)({_CLOCK}(?:[0-5]\d)?)?")
_DOTTED_CLOCK = re.compile(r"(?:[01]?\d|2[0-3])\.[0-5]\d\.[0-5]\d")
_EPOCH_SECONDS = range(946_684_800, 4_102_444_800)  # the years 2000 to 2099
_LIKELY_EPOCH_SECONDS = range(946_684_800, 2_208_988_800)  # to 2039
_SPREADSHEET_DAYS = range(32_874, 62_094)  # the years 1990 to 2069
_ENOUGH_TO_RULE_OUT_CHANCE = 4


class Form(StrEnum):
    WRITTEN = "written"  # each value can be read by itself
    HHMM = "hhmm"
    HHMMSS = "hhmmss"
    DOTTED = "dotted"  # 14.05.09
    EPOCH_SECONDS = "epoch_seconds"
    EPOCH_MILLISECONDS = "epoch_milliseconds"
    COMPACT = "compact"  # 20260514 or 20260514140509
    YEAR_LAST = "year_last"  # 05142026 or 140520261405
    SHORT_YEAR_FIRST = "short_year_first"  # 2605141405
    AMOUNTS = "amounts"  # numbers that are no times: durations or counts


def is_number(text: str) -> bool:
    return bool(_NUMBER.fullmatch(plain_number(text)) or _DOTNET_DATE.fullmatch(text))


def plain_number(text: str) -> str:
    """A spreadsheet takes 41530 for an amount, and may write it as 41,530 or 4.1530E+04."""
    if not text.isascii():
        text = unicodedata.normalize("NFKC", text)
    if _THOUSANDS.fullmatch(text):
        return re.sub(r"\D", "", text)
    if (found := _EXPONENT.fullmatch(text)) and len(found[1] or "") + _ZEROS_LEFT_OFF >= int(
        found[2]
    ):
        return f"{Decimal(text.replace(',', '.')):f}"
    return text


def settle_form(counts: Mapping[str, int], *, expects_clock: bool) -> Form:
    """`counts` holds the column's values. `expects_clock` says that its day is given elsewhere."""
    # Zero is how many programs write "never", so it speaks for no form.
    if not (telling := {text: count for text, count in counts.items() if text.strip("0.,")}):
        return Form.WRITTEN if not counts else Form.HHMMSS if expects_clock else Form.AMOUNTS
    counts = telling
    numbers = Counter({text: count for text, count in counts.items() if is_number(text)})
    total = sum(counts.values())
    if numbers.total() * 2 < total or not numbers:
        dotted = sum(count for text, count in counts.items() if _DOTTED_CLOCK.fullmatch(text))
        return Form.DOTTED if expects_clock and dotted * 2 > total else Form.WRITTEN
    return _form_of_numbers(numbers, expects_clock)


def spell_out(form: Form, text: str, zone: tzinfo) -> str:
    """The value as text that needs no context. One that is not in the column's form raises."""
    if form is Form.DOTTED:
        return text.replace(".", ":")
    if form is Form.WRITTEN or not is_number(text):
        return text
    if spelled := _SPELLERS[form](_digits(text), zone):
        return spelled
    if not text.strip("0."):
        return ""
    raise ValueError(text)


def _form_of_numbers(telling: Counter[str], expects_clock: bool) -> Form:
    if form := _form_of_stamps(telling):
        return form
    is_spreadsheet = _mostly(telling, _is_spreadsheet_number)
    if expects_clock or not is_spreadsheet:
        widths = Counter(len(_digits(text)) for text in telling)
        is_wide = (widths[5] + widths[6]) * 100 > widths.total()
        form = Form.HHMMSS if is_wide else Form.HHMM
        if max(widths) > 2 and _fits(telling, form):
            return form
    return Form.WRITTEN if is_spreadsheet else Form.AMOUNTS


def _form_of_stamps(counts: Mapping[str, int]) -> Form | None:
    if _mostly(counts, lambda text: _YEAR_FIRST.fullmatch(_digits(text))):
        return Form.COMPACT
    # 1905141405 is a time in May 2019, and also a count of seconds that ends in 2030.
    is_epoch = _mostly(counts, lambda text: int(_digits(text) or 0) in _LIKELY_EPOCH_SECONDS)
    if is_epoch and len(counts) < _ENOUGH_TO_RULE_OUT_CHANCE:
        return Form.EPOCH_SECONDS
    forms = (Form.SHORT_YEAR_FIRST, Form.EPOCH_SECONDS, Form.YEAR_LAST, Form.EPOCH_MILLISECONDS)
    return next((form for form in forms if _fits(counts, form)), None)


def _fits(counts: Mapping[str, int], form: Form) -> bool:
    return _mostly(counts, lambda text: _SPELLERS[form](_digits(text), UTC))


def _mostly(counts: Mapping[str, int], test: Callable[[str], object]) -> bool:
    """All but a tenth, or in a short column all but one."""
    total = sum(counts.values())
    failing = sum(count for text, count in counts.items() if not test(text))
    return failing <= max(total // 10, total > 2)


def _is_spreadsheet_number(text: str) -> bool:
    """A count of days, or a part of one with more digits than a count of minutes would have."""
    days, _mark, fraction = plain_number(text).replace(",", ".").partition(".")
    return days.isdigit() and (
        int(days) in _SPREADSHEET_DAYS or (days == "0" and len(fraction) > 2)
    )


def _digits(text: str) -> str:
    text = plain_number(text)
    found = _WHOLE.fullmatch(text) or _DOTNET_DATE.fullmatch(text)
    if found is None and re.fullmatch(r"\d{10}\.\d+", text):
        return text[:10]  # epoch seconds with a fraction
    return found[1] if found and len(found[1]) <= 14 else ""


def _clock(digits: str, width: int) -> str:
    padded = digits.zfill(width)
    if not digits or len(padded) > width or not re.fullmatch(rf"{_CLOCK}(?:[0-5]\d)?", padded):
        return ""
    return ":".join(padded[at : at + 2] for at in range(0, width, 2))


def _epoch(digits: str, per_second: int, zone: tzinfo) -> str:
    if not digits or int(digits) // per_second not in _EPOCH_SECONDS:
        return ""
    seconds, rest = divmod(int(digits), per_second)
    moment = datetime.fromtimestamp(seconds, zone)
    return moment.replace(microsecond=rest * 1_000_000 // per_second).isoformat(" ")


def _year_first(digits: str, zone: tzinfo) -> str:
    if not _YEAR_FIRST.fullmatch(digits):
        return ""
    clock = digits[8:]
    return f"{digits[:4]}-{digits[4:6]}-{digits[6:8]} {_clock(clock, len(clock))}".rstrip()


def _year_last(digits: str, zone: tzinfo) -> str:
    found = _YEAR_LAST.fullmatch(digits.zfill(len(digits) + len(digits) % 2))
    if found is None or not 1 <= min(int(found[1]), int(found[2])) <= 12:
        return ""
    clock = found[4] or ""
    return f"{found[1]}/{found[2]}/{found[3]} {_clock(clock, len(clock))}".rstrip()


_SPELLERS: dict[Form, Callable[[str, tzinfo], str]] = {
    Form.HHMM: lambda digits, zone: _clock(digits, 4),
    Form.HHMMSS: lambda digits, zone: _clock(digits, 6),
    Form.EPOCH_SECONDS: lambda digits, zone: _epoch(digits, 1, zone),
    Form.EPOCH_MILLISECONDS: lambda digits, zone: _epoch(digits, 1000, zone),
    Form.COMPACT: _year_first,
    Form.YEAR_LAST: _year_last,
    Form.SHORT_YEAR_FIRST: lambda digits, zone: (
        _year_first(f"20{digits}", zone) if _SHORT_YEAR_FIRST.fullmatch(digits) else ""
    ),
    Form.AMOUNTS: lambda digits, zone: "",
}

"""Tell a row whose year was corrected from another call's review that has the same number."""

from collections import defaultdict
from contextlib import suppress
from datetime import date
from functools import cached_property

from core.imports.sheet import Sheet
from core.names import name_key
from core.tabular.moments import parse_date
from qa.history.models import PastReview, ReviewImport


class OtherYears:
    """Call numbers start again each year, so only strong evidence lets a row replace another."""

    def __init__(self, sheet: Sheet) -> None:
        self.sheet = sheet
        self._is_resent: dict[int, bool] = {}

    def lookalike(self, past: PastReview, stored: list[PastReview]) -> PastReview | None:
        """A stored review of this number in another year, which may be the same one."""
        alike = (old for old in stored if _is_alike(past, old) and not self._has(old, past))
        return next(alike, None)

    def is_correction(self, past: PastReview, old: PastReview) -> bool:
        if old.review_id or not _has_same_reviewer(past, old):
            return False
        if past.reviewed_on == old.reviewed_on:
            return True
        is_twin = _is_same_day(past.reviewed_on, old.reviewed_on) and _has_same_result(past, old)
        return is_twin and any(map(self._is_sent_again, old.imports.all()))

    def _has(self, old: PastReview, past: PastReview) -> bool:
        """Whether the file has the stored review too, on a line of its own."""
        lines = self._days[past.call_number]
        return len(lines) > 1 and any(
            day.year == old.year or reviewed == old.reviewed_on != past.reviewed_on
            for day, reviewed in lines
        )

    def _is_sent_again(self, earlier: ReviewImport) -> bool:
        """Whether this file has at least half of that one's reviews, each with its day."""
        if earlier.pk not in self._is_resent:
            rows = earlier.rows.values_list("past__call_number", "past__reviewed_on")
            found = [any(day == on for _day, day in self._days[number]) for number, on in rows]
            self._is_resent[earlier.pk] = 2 * sum(found) >= len(found)
        return self._is_resent[earlier.pk]

    @cached_property
    def _days(self) -> dict[str, list[tuple[date, date]]]:
        """For each call number, the days of the call and of the review on each of its lines."""
        days, order = defaultdict(list), self.sheet.date_order
        for _line, cells, _problem in self.sheet.entries:
            with suppress(ValueError):
                day = reviewed = parse_date(cells["reviewed"], order)
                with suppress(ValueError):
                    day = parse_date(cells.get("received", ""), order)
                days[" ".join(cells["call_number"].split())].append((day, reviewed))
        return days


def _is_alike(past: PastReview, old: PastReview) -> bool:
    is_same_reviewer = _has_same_reviewer(past, old)
    if _is_same_day(past.reviewed_on, old.reviewed_on):
        return is_same_reviewer or _has_same_result(past, old)
    return _is_same_day(past.day, old.day) and is_same_reviewer and _has_same_result(past, old)


def _is_same_day(one: date, other: date) -> bool:
    return (one.month, one.day) == (other.month, other.day)


def _has_same_result(past: PastReview, old: PastReview) -> bool:
    is_same_dispatcher = name_key(past.dispatcher_name) == name_key(old.dispatcher_name)
    return is_same_dispatcher and past.scores == old.scores


def _has_same_reviewer(past: PastReview, old: PastReview) -> bool:
    return name_key(past.reviewer_name) == name_key(old.reviewer_name)

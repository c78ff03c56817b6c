"""A row's times as UTC text, if they are in order and need no judgment."""

from collections.abc import Sequence
from datetime import date, datetime, time, timedelta, tzinfo
from functools import partial

from core.columns.time_columns import moment_or_none
from dispatch.intake.memo import Memo
from dispatch.intake.placing import LONGEST_SURE_ROLLOVER
from dispatch.intake.row_times import RowTimes
from dispatch.intake.utc_text import UtcText

# Counted in whole hours, and with one to spare for a change of the clocks.
_MOST_HOURS_LATER = LONGEST_SURE_ROLLOVER // timedelta(hours=1) - 2
_SHORTEST_WITH_A_DAY = len("1/1/20 00:00")


class ExpressTimes:
    def __init__(self, times: RowTimes, home: tzinfo, last_day: date) -> None:
        self._last_day = last_day
        self._utc = UtcText(times.zone, times.order).read
        is_possible = times.events[:1] == ["received"] and all(
            times.zones[name] == times.zone for name in times.events
        )
        self._readers = [times.readers[name] for name in times.events] if is_possible else []
        self._day_at_home = None if times.zone == home else Memo(partial(_day_in, home))
        self._clocks = Memo(_plain_clock)
        self._days, self._hours = Memo(_that_day_and_the_next), Memo(_hour_number)

    def read(self, cells: Sequence[str]) -> tuple[date, list[str | None]] | None:
        """The center's day on which the call came, and a time for each of the file's events."""
        times: list[str | None] = []
        first_day, day, latest = None, None, ""
        for read in self._readers:
            try:
                text = read(cells)
            except ValueError:
                return None
            if not text:
                times.append(None)
                continue
            if day and len(text) < _SHORTEST_WITH_A_DAY and (clock := self._clocks[text]):
                found = self._following(clock, day, latest)
            else:
                found = self._utc(text)
            if found is None or found[0] < latest:
                return None
            latest, day = found
            first_day = first_day or day
            times.append(latest)
        if not (first_day and times[0]):
            return None
        if self._day_at_home is not None:
            first_day = self._day_at_home[times[0][:16]]
        return (first_day, times) if first_day <= self._last_day else None

    def _following(self, clock: str, day: date, latest: str) -> tuple[str, date] | None:
        """A time of day comes soon after the event before it, that day or the next."""
        same_day, next_day = self._days[day]
        found = self._utc(same_day + clock)
        if found and found[0] < latest:
            found = self._utc(next_day + clock)
        if found and self._hours[found[0][:13]] - self._hours[latest[:13]] <= _MOST_HOURS_LATER:
            return found
        return None


def _plain_clock(text: str) -> str:
    clock = moment_or_none(text, None)
    return clock.isoformat() if isinstance(clock, time) and not clock.tzinfo else ""


def _day_in(zone: tzinfo, utc_minute: str) -> date:
    return datetime.fromisoformat(f"{utc_minute}Z").astimezone(zone).date()


def _that_day_and_the_next(day: date) -> tuple[str, str]:
    return f"{day} ", f"{day + timedelta(days=1)} "


def _hour_number(utc_hour: str) -> float:
    return datetime.fromisoformat(f"{utc_hour}:00Z").timestamp() // 3600

from collections.abc import Sequence
from datetime import tzinfo

from core.columns.assignment import Choice
from core.columns.column import Column
from core.columns.timing import DAY, Timing, is_halves
from dispatch.intake.columns.event_order import can_follow
from dispatch.intake.fields import EVENTS


class Export:
    """A file's columns, with what their values are as times."""

    def __init__(self, columns: Sequence[Column], zone: tzinfo) -> None:
        self.columns, self.zone = columns, zone
        self.halves = list(filter(is_halves, columns))
        # With AM and PM apart, a time by itself is only known up to half a day.
        self.period = DAY // 2 if self.halves else DAY
        self._days = {each for each in columns if not each.words.isdisjoint(("date", "day"))}
        self._timings: dict[Column, Timing] = {}

    def timing(self, column: Column) -> Timing:
        if column not in self._timings:
            has_day = bool(self._days - {column})
            self._timings[column] = Timing(column, self.zone, has_day_elsewhere=has_day)
        return self._timings[column]

    def agree(self, first: Choice, second: Choice) -> bool:
        if first.field not in EVENTS or second.field not in EVENTS or second.is_given:
            return True
        earlier, later = self.timing(first.column), self.timing(second.column)
        return can_follow(first.field, earlier, second.field, later, self.period)

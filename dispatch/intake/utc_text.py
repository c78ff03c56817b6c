"""Turn a full date and time into the UTC text that both databases take, with no `datetime` made.

A file's times share their hours, and within an hour the minutes and seconds carry over as they
are. So each hour is worked out once, and the rest is joining strings.
"""

import re
from datetime import UTC, date, datetime, time, tzinfo

from core.tabular.errors import DateOrder
from core.tabular.moments import parse_moment
from dispatch.intake.memo import Memo

_AFTER_THE_HOUR = re.compile(
    r"(?P<minute>[0-5]\d)(?::(?P<second>[0-5]\d)(?:\.(?P<fraction>\d{1,6}))?)?"
    r"(?P<rest>(?:[^\d.,:].*)?)",
    re.ASCII,
)

Hour = tuple[str, date]  # in UTC, such as "2026-05-01 14", and the local day


class UtcText:
    def __init__(self, zone: tzinfo, order: DateOrder | None) -> None:
        self._zone, self._order = zone, order
        self._tails = Memo(_split_tail)
        self._hours = Memo(self._hour)

    def read(self, text: str) -> tuple[str, date] | None:
        """The UTC text and the local day. None for anything that needs judgment or is wrong."""
        head, _colon, tail = text.partition(":")
        if (split := self._tails[tail]) and (hour := self._hours[head, split[1]]):
            return hour[0] + split[0], hour[1]
        return None

    def _hour(self, head_and_end: tuple[str, str]) -> Hour | None:
        try:
            last = parse_moment("".join(head_and_end), self._order)
        except ValueError:
            return None
        if not isinstance(last, datetime) or last.minute != 59:
            return None
        zone, wall = last.tzinfo or self._zone, last.time()
        # Times that exist twice or not at all have another offset with `fold` set.
        edges = (wall, time(wall.hour), time(wall.hour, 59, 59, fold=1), time(wall.hour, fold=1))
        if len({datetime.combine(last, edge, zone).utcoffset() for edge in edges}) > 1:
            return None
        utc = datetime.combine(last, wall, zone).astimezone(UTC)
        local = utc.astimezone(self._zone)
        if utc.minute != 59 or local.minute != 59:  # a zone that is not a whole hour from UTC
            return None
        return utc.isoformat(" ")[:13], local.date()


def _split_tail(tail: str) -> tuple[str, str] | None:
    """From "05:09 PM", the ":05:09" that carries over and ":59:59 PM", to ask about the hour."""
    found = _AFTER_THE_HOUR.fullmatch(tail)
    if found is None:
        return None
    fraction = f".{found['fraction']:0<6}" if int(found["fraction"] or 0) else ""
    end = ":59:59" if found["second"] else ":59"  # in the same shape, which may be what is wrong
    return f":{found['minute']}:{found['second'] or '00'}{fraction}", end + found["rest"]

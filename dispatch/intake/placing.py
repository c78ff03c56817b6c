"""Place a row's times on the UTC line: past midnight, and through the changes of the clocks."""

from collections.abc import Iterable, Mapping
from datetime import UTC, date, datetime, time, timedelta, tzinfo
from itertools import pairwise
from typing import NamedTuple

# The values of `dispatch.calls.models.Flag` that concern times.
AMBIGUOUS = "ambiguous"
NONEXISTENT = "nonexistent"
UNSURE_DAY = "unsure_day"
OUT_OF_ORDER = "out_of_order"

DAY = timedelta(days=1)
# A time this little before the last one is a late keystroke or a clock change, not tomorrow.
LONGEST_STEP_BACK = timedelta(hours=3)
LONGEST_STEP_BEFORE_THE_DAY = timedelta(minutes=15)
LONGEST_SURE_ROLLOVER = timedelta(hours=12)


class Placed(NamedTuple):
    times: dict[str, datetime]  # in UTC
    flags: dict[str, str]


def place(events: Mapping[str, datetime | time], day: date, zone: tzinfo) -> Placed:
    """`events` are in the order in which they should happen, and the first is on `day`."""
    dated, flags = _give_days(events, day, zone)
    times, second_time_round = {}, {}
    for name, moment in dated.items():
        if moment.tzinfo:
            times[name] = moment.astimezone(UTC)
            continue
        times[name] = first = moment.replace(tzinfo=zone).astimezone(UTC)
        second = moment.replace(tzinfo=zone, fold=1).astimezone(UTC)
        if second > first:
            second_time_round[name] = second
        elif second < first:
            flags[name] = NONEXISTENT
    if second_time_round:
        times, undecided = _settle_repeated_hour(times, second_time_round)
        flags |= dict.fromkeys(undecided, AMBIGUOUS)
    return Placed(times, flags)


def out_of_order(received: datetime | None, times: Iterable[tuple[str, datetime]]) -> list[str]:
    """The events that are earlier than the call, or than the event listed before them."""
    found, previous = [], received
    for name, moment in times:
        if (previous and moment < previous) or (received and moment < received):
            found.append(name)
        previous = moment
    return found


def _give_days(
    events: Mapping[str, datetime | time], day: date, zone: tzinfo
) -> tuple[dict[str, datetime], dict[str, str]]:
    dated, flags = {}, {}
    latest: datetime | None = None  # as the wall clock showed it
    for name, event in events.items():
        if isinstance(event, datetime):
            moment = event
        elif latest is None:
            moment = datetime.combine(day, event)
        else:
            moment = _next_showing(event, latest, day, zone)
            if moment.date() > latest.date() and _wall(moment, zone) > (
                latest + LONGEST_SURE_ROLLOVER
            ):
                flags[name] = UNSURE_DAY
        dated[name] = moment
        if name not in flags:  # one doubtful time must not drag the rest into its day
            latest = max(latest, _wall(moment, zone)) if latest else _wall(moment, zone)
    return dated, flags


def _next_showing(clock: time, latest: datetime, day: date, zone: tzinfo) -> datetime:
    moment = datetime.combine(latest.date() - DAY, clock)
    while True:
        wall = _wall(moment, zone)
        leeway = LONGEST_STEP_BACK if wall.date() >= day else LONGEST_STEP_BEFORE_THE_DAY
        if wall >= latest - leeway:
            return moment
        moment += DAY


def _wall(moment: datetime, zone: tzinfo) -> datetime:
    return moment.astimezone(zone).replace(tzinfo=None) if moment.tzinfo else moment


def _settle_repeated_hour(
    times: dict[str, datetime], second_time_round: dict[str, datetime]
) -> tuple[dict[str, datetime], list[str]]:
    """Try the change of the clocks between each two events, and keep what leaves them in order.

    Where several readings do, the shortest call is taken, and the times that differ are returned.
    """
    repeated = list(second_time_round.items())
    readings = [times | dict(repeated[change:]) for change in range(len(repeated), -1, -1)]
    fewest = min(map(_steps_back, readings))
    fitting = [reading for reading in readings if _steps_back(reading) == fewest]
    best = min(fitting, key=lambda reading: max(reading.values()) - min(reading.values()))
    return best, [name for name in times if any(each[name] != best[name] for each in fitting)]


def _steps_back(times: dict[str, datetime]) -> int:
    return sum(later < earlier for earlier, later in pairwise(times.values()))

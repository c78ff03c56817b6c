"""Whether two columns can be two events of one call: in their order, a plausible gap apart."""

from statistics import median

from core.columns.timing import DAY, HOUR, Holds, Timing
from dispatch.intake.fields import EVENTS

_LATE_KEYSTROKE = 15 * 60
_ROWS_THAT_SHOW_A_RULE = 3
# How long after the call an event comes, for most calls. Used where only the time of day is known.
_LONGEST_WAIT = {
    **dict.fromkeys(EVENTS, 8 * HOUR),
    **dict.fromkeys(("dispatched", "en_route"), 2 * HOUR),
    **dict.fromkeys(("on_scene", "at_patient"), 3 * HOUR),
}
_LONGEST_DATED_WAIT = 3 * DAY
# A call closes before or after its units are free, and a crew may be free before it leaves.
_IN_NO_FIXED_ORDER = {"closed", "at_post", "stretcher_free", "left_hospital"}


def share_in_time(
    received: Timing, event: str, later: Timing, period: int = DAY
) -> tuple[float, int]:
    """The share of rows where the event follows the call plausibly, and how many have both."""
    is_dated = received.holds is later.holds is Holds.STAMPS
    longest = _LONGEST_DATED_WAIT if is_dated else _LONGEST_WAIT[event]
    return _best_share(received, later, -_LATE_KEYSTROKE, longest, period)


def can_follow(first: str, earlier: Timing, second: str, later: Timing, period: int = DAY) -> bool:
    """`first` is the event that should come first."""
    if first == "received":
        share, rows = share_in_time(earlier, second, later, period)
        # "Dispatch Time" is as often a duration as a time, so it has to prove itself.
        if later.is_bare_digits and not earlier.is_bare_digits and rows < _ROWS_THAT_SHOW_A_RULE:
            return False  # 1201 may as well be a unit
        is_suspect = later.holds is Holds.CLOCKS and "time" in later.column.words
        if rows < (1 if is_suspect else _ROWS_THAT_SHOW_A_RULE):
            return True
        if share < (0.65 if later.holds is Holds.CLOCKS and rows > 2 else 0.5):
            return False
    if first != "received" and not _IN_NO_FIXED_ORDER.isdisjoint((first, second)):
        return True
    share, rows = _best_share(earlier, later, -60, _LONGEST_DATED_WAIT, period)
    return rows < _ROWS_THAT_SHOW_A_RULE or share >= 0.4


def usual_gap(earlier: Timing, later: Timing) -> float:
    """In seconds, and negative if `later` is as a rule the earlier one."""
    return min((median(gaps) for gaps in earlier.gaps_to(later) if gaps), key=abs, default=0)


def _best_share(
    earlier: Timing, later: Timing, least: int, most: int, period: int
) -> tuple[float, int]:
    shares = (
        (sum(least <= gap <= most for gap in gaps) / len(gaps), len(gaps))
        for gaps in earlier.gaps_to(later, period=period)
        if gaps
    )
    return max(shares, default=(1, 0))

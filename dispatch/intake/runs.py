"""Tell a unit's second run on a call from a second mention of its first."""

from collections.abc import Callable
from datetime import datetime, timedelta

from dispatch.calls.spellings import key_of
from dispatch.intake.placing import AMBIGUOUS, OUT_OF_ORDER
from dispatch.intake.records import Run

# Without a time at which it became available, a unit is taken to be busy this much longer.
STILL_BUSY = timedelta(minutes=10)
CLOCK_CHANGE = timedelta(hours=1)


def add_run(runs: list[Run], run: Run) -> None:
    """Add what a row says to the runs that the same file gave the call."""
    for index, known in enumerate(runs):
        if _same_unit(known, run) and (_same_dispatch(known, run) or _repeats(known, run)):
            runs[index] = _overlaid(known, run)
            return
    runs.append(run)


def merge_runs(stored: list[Run], incoming: list[Run], *, call_moved: bool) -> list[Run]:
    """The stored runs, filled in and corrected by a later file, and then that file's new ones."""
    tests: list[Callable[[Run, Run], bool]] = [
        lambda old, new: _same_unit(old, new) and old.times == new.times,
        _same_dispatch,
        lambda old, new: _same_unit(old, new) and _repeats(old, new),
        lambda old, new: _same_unit(old, new) and (call_moved or not _are_apart(old, new)),
        lambda old, new: not (old.unit and new.unit) and _repeats(old, new),
    ]
    merged, unclaimed, waiting = list(stored), dict(enumerate(stored)), incoming
    for is_same in tests:  # surest first, so that a doubtful pair cannot take a sure one's place
        unmatched = []
        for run in waiting:
            index = next((at for at, old in unclaimed.items() if is_same(old, run)), None)
            if index is None:
                unmatched.append(run)
            else:
                merged[index] = _overlaid(unclaimed.pop(index), run)
        waiting = unmatched
    return merged + waiting


def overlay_times(
    times: dict[str, datetime],
    flags: dict[str, str],
    new_times: dict[str, datetime],
    new_flags: dict[str, str],
) -> tuple[dict[str, datetime], dict[str, str]]:
    """A flag goes with its value. Those for order are dropped, to be worked out afresh."""
    times = dict(times)
    flags = {name: flag for name, flag in flags.items() if name in times and flag != OUT_OF_ORDER}
    for name, moment in new_times.items():
        old = times.get(name)
        says_no_more = (
            old and new_flags.get(name) == AMBIGUOUS and abs(old - moment) == CLOCK_CHANGE
        )
        if old != moment and not says_no_more:
            times[name] = moment
            flags.pop(name, None)
            if name in new_flags:
                flags[name] = new_flags[name]
    return times, flags


def _overlaid(old: Run, new: Run) -> Run:
    times, flags = overlay_times(old.times, old.flags, new.times, new.flags)
    return Run(new.unit or old.unit, new.hospital or old.hospital, times, flags, old.id)


def _same_unit(one: Run, other: Run) -> bool:
    return one.unit == other.unit or key_of(one.unit) == key_of(other.unit)


def _same_dispatch(one: Run, other: Run) -> bool:
    is_same_unit = bool(one.unit) and _same_unit(one, other)
    dispatched = one.times.get("dispatched")
    return is_same_unit and dispatched is not None and dispatched == other.times.get("dispatched")


def _repeats(one: Run, other: Run) -> bool:
    """Nothing in one contradicts the other, and neither begins after the other is over."""
    shared = one.times.keys() & other.times.keys()
    agree = all(one.times[name] == other.times[name] for name in shared)
    return agree and (bool(shared) or not _follows_release(one, other))


def _follows_release(one: Run, other: Run) -> bool:
    return any(
        "available" in first.times
        and "dispatched" in second.times
        and second.times["dispatched"] >= first.times["available"]
        for first, second in ((one, other), (other, one))
    )


def _are_apart(one: Run, other: Run) -> bool:
    if not (one.times and other.times):
        return False
    first, second = sorted((one, other), key=lambda run: min(run.times.values()))
    free = first.times.get("available") or max(first.times.values()) + STILL_BUSY
    return min(second.times.values()) >= free

"""Spreading cases over reviewers."""

from collections.abc import Mapping


def spread(dispatchers: Mapping[int, int | None], loads: Mapping[int, int]) -> dict[int, int]:
    """Give each case to the least loaded reviewer who did not take the call.

    `dispatchers` maps cases to their dispatcher and `loads` maps reviewers to the cases they
    have. A case that nobody may review is left out of the result.
    """
    loads = dict(loads)
    assigned = {}
    # Reviewers' own calls have the fewest takers, so they go first. Dealing one dispatcher's
    # cases in a row lets several reviewers hear each dispatcher.
    for case in sorted(
        dispatchers, key=lambda case: (dispatchers[case] not in loads, dispatchers[case] or 0, case)
    ):
        takers = [reviewer for reviewer in loads if reviewer != dispatchers[case]]
        if takers:
            assigned[case] = min(takers, key=lambda reviewer: (loads[reviewer], reviewer))
            loads[assigned[case]] += 1
    return assigned

"""Tell the date order from the calls that run past midnight.

A unit sent on 04/07 at 23:55 that arrives on 04/08 at 00:02 took seven minutes, not a month.
"""

from collections import Counter
from collections.abc import Iterable, Sequence
from datetime import datetime, timedelta
from itertools import pairwise

from core.tabular.errors import DateOrder
from core.tabular.moments import parse_moment

ORDERS: tuple[DateOrder, ...] = ("mdy", "dmy")
LONGEST_STEP = timedelta(hours=6)
ENOUGH_PROOF = 200
PROOFS_PER_TYPO = 20


def order_shown_by_midnights(rows: Iterable[Sequence[str]]) -> DateOrder | None:
    """Each row holds one call's times, in the order in which they should happen."""
    proofs: Counter[DateOrder] = Counter()
    for cells in rows:
        for before, after in pairwise(filter(None, cells)):
            if before.partition(" ")[0] != after.partition(" ")[0]:
                fitting = [order for order in ORDERS if _follows_closely(before, after, order)]
                proofs.update(fitting if len(fitting) == 1 else [])
        if proofs.total() >= ENOUGH_PROOF:
            break
    for order, count in proofs.items():
        if count > (proofs.total() - count) * PROOFS_PER_TYPO:
            return order
    return None


def _follows_closely(before: str, after: str, order: DateOrder) -> bool:
    try:
        first, second = parse_moment(before, order), parse_moment(after, order)
    except ValueError:
        return False
    if not (isinstance(first, datetime) and isinstance(second, datetime)):
        return False
    return timedelta() <= second.replace(tzinfo=None) - first.replace(tzinfo=None) <= LONGEST_STEP

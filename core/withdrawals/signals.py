"""How the apps above this one learn of changes. `sextant/wiring.py` says who listens."""

from collections.abc import Collection
from datetime import date

from core.events import event, question
from core.withdrawals.models import Withdrawal


@event(Withdrawal)
def withdrawal_changed(*, withdrawal: Withdrawal, pages: Collection[str]) -> None:
    """A record was withdrawn or restored. `pages` are the addresses that showed it."""


@question(Withdrawal, answers=str)
def asking_what_withdrawal_means(*, center_id: int, months: Collection[date]) -> None:
    """What would follow if a record of these months went or came back? In sentences."""

"""How the apps above this one learn of changes. `sextant/wiring.py` says who listens."""

from core.events import event, question
from qa.training.models import Credit


@event(Credit)
def credit_withdrawn_or_restored(*, credit: Credit) -> None:
    """Hours stopped counting, or count again."""


@question(Credit, answers=str)
def asking_what_rests_on_credit(*, credit: Credit) -> None:
    """What else would change if these hours were withdrawn? In sentences."""

"""How the apps above this one learn of changes. `sextant/wiring.py` says who listens."""

from core.events import event
from core.people.models import Center
from qa.sampling.models import Case


@event(Case)
def cases_drawn(*, center: Center) -> None:
    """A draw has opened cases."""


@event(Case)
def cases_voided_or_revived(*, center: Center) -> None:
    """Some cases became void, or stopped being so."""


@event(Case)
def merging_cases(*, void: Case, case: Case) -> None:
    """A void case's call is back, and has a case of its own already."""

"""How the apps above this one learn of changes. `sextant/wiring.py` says who listens."""

from collections.abc import Collection, Mapping
from datetime import date

from core.events import event, question
from core.people.models import Center, Member
from dispatch.calls.models import Call, CallQuerySet, Departure


@event(Call)
def naming_dispatcher(*, call: Call, dispatcher: Member, by: Member) -> None:
    """A member is about to say who took a call. A receiver may raise Refused."""


@event(Call)
def dispatchers_changed(*, center: Center) -> None:
    """Some of a center's calls were given another dispatcher."""


@event(Call)
def removing_calls(*, calls: CallQuerySet) -> None:
    """May these calls go? A receiver may raise Refused, and writes nothing."""


@event(Call)
def releasing_calls(*, calls: CallQuerySet) -> None:
    """These calls are going now, so let go of what need not be kept."""


@event(Call)
def calls_left(*, center: Center, cause: Departure, reason: str, by: Member | None) -> None:
    """Calls that may have been picked were removed, excluded or moved to another month."""


@event(Call)
def calls_returned(*, center: Center, ids: Mapping[int, int]) -> None:
    """Calls that had left may be back. `ids` gives the new row of each that came back as one."""


@question(Call, answers=int)
def asking_which_are_reviewed(*, ids: Collection[int]) -> None:
    """Which of these calls has someone reviewed?"""


@question(Call, answers=str)
def asking_what_removal_means(
    *, center: Center, ids: Collection[int], months: Collection[date]
) -> None:
    """What would follow if these calls went? The answers are sentences."""


@event(Call)
def calls_rewritten(*, center: Center, ids: Collection[int]) -> None:
    """An import, or its undoing, changed calls that were there."""

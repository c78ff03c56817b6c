"""How the apps above this one learn of changes. `sextant/wiring.py` says who listens."""

from core.events import event
from core.people.models import CadId, Center, Member, User


@event(Member)
def member_changed(*, member: Member) -> None:
    """A member's roles, shift, certificates or activity changed."""


@event(CadId)
def cad_id_changed(*, cad_id: CadId, mistaken_owner: Member | None, by: Member | None) -> None:
    """It gained or lost its member or its system mark. It was never the `mistaken_owner`'s."""


@event(Member)
def people_named(*, center: Center) -> None:
    """People were added or renamed, so names that meant nobody may now mean them."""


@event(User)
def password_set(*, user: User) -> None:
    """Someone set their password through a link."""


@event(User)
def username_changed(*, user: User, was: str) -> None:
    """An account's username was corrected."""

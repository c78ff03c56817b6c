"""Give newcomers what was imported under their name before Sextant knew them."""

from collections.abc import Collection

from core.people.directory import People
from core.people.models import CadId, Center, Member
from core.people.services.cad_ids import identify
from core.people.signals import people_named


def link_newcomers(
    center: Center, members: Collection[Member], *, by: Member | None
) -> list[CadId]:
    """For people who were just added or renamed. It returns the CAD ids that found their owner.

    A roster calls it once at its end, since a later row may make a name ambiguous.
    """
    if not members:
        return []
    linked = []
    if unknown := list(center.cad_ids.filter(member=None, is_system_account=False)):
        people = People(center)
        for cad_id in unknown:
            if (owner := people.find(cad_id.value)) in members:
                identify(cad_id, member=owner, by=by)
                linked.append(cad_id)
    people_named(center=center)
    return linked

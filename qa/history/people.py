"""Link imported reviews to people whom Sextant comes to know later."""

from django.db.models import Q

from core.people.directory import People
from core.people.models import CadId, Center, Member
from qa.history.adopting import adopt_waiting
from qa.history.models import PastReview

__all__ = ["People", "follow_cad_id", "link_people"]


def link_people(center: Center, **kwargs: object) -> None:
    """Give reviews their dispatcher, and let those that lacked a reviewer count."""
    if unlinked := list(center.past_reviews.filter(dispatcher=None).select_related("call")):
        people = People(center)
        for past in unlinked:
            if past.call and past.call.dispatcher_id:
                past.attach_to(past.call)
                past.save(update_fields=["dispatcher", "shift"])
            elif dispatcher := people.find(past.dispatcher_name):
                _give(past, dispatcher)
    adopt_waiting(center)


def follow_cad_id(cad_id: CadId, mistaken_owner: Member | None, **kwargs: object) -> None:
    """As with calls, an id that passes to someone new leaves its old reviews where they are."""
    if not (cad_id.member or mistaken_owner):
        return
    reviews = cad_id.center.past_reviews.filter(Q(dispatcher=None) | Q(dispatcher=mistaken_owner))
    spellings = reviews.order_by().values_list("dispatcher_name", flat=True).distinct()
    spelled_so = [name for name in spellings if CadId.key_of(name) == cad_id.key]
    for past in reviews.filter(Q(dispatcher_name__in=spelled_so) | Q(call__cad_id=cad_id.value)):
        if past.dispatcher_id:
            past.shift = None
        _give(past, cad_id.member)


def _give(past: PastReview, dispatcher: Member | None) -> None:
    past.dispatcher = dispatcher
    past.shift_id = past.shift_id or (dispatcher.shift_id_on(past.day) if dispatcher else None)
    past.save(update_fields=["dispatcher", "shift"])

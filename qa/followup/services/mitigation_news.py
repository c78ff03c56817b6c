"""Telling whoever has to carry out a mitigation, or did, what has become of it."""

from collections.abc import Iterable

from django.db import transaction
from django.utils.translation import gettext as _

from core.notices.services import notify
from core.people.models import Center, Member
from qa.followup.models import HeldNotice, Mitigation
from qa.reviews.blindness import seal_on


def handlers(mitigation: Mitigation) -> list[Member | None]:
    return [mitigation.owner, mitigation.closed_by] if mitigation.is_serious else []


def tell(
    members: Iterable[Member | None], text: str, mitigation: Mitigation, but: Member | None = None
) -> None:
    for member in {each for each in members if each and each != but}:
        if not _deliver(member, text, mitigation):
            HeldNotice.objects.create(mitigation=mitigation, member=member, text=text)


def tell_cancelled(mitigation: Mitigation) -> None:
    if mitigation.hours:
        text = _("A retraining that you gave is no longer needed. Its hours still count.")
    elif mitigation.closed_on:
        text = _("A mitigation that you carried out is no longer needed.")
    elif mitigation.action == Mitigation.Action.RETRAINING:
        text = _("A retraining that you were to give is cancelled.")
    else:
        text = _("Coaching that you were to give is cancelled.")
    tell(handlers(mitigation), text, mitigation)


def tell_revived(mitigation: Mitigation) -> None:
    if mitigation.closed_on:
        text = _("A mitigation that you carried out counts again. There is nothing more to do.")
    else:
        text = _("A mitigation of yours that was cancelled is needed again.")
    tell(handlers(mitigation), text, mitigation)


def change_text(mitigation: Mitigation, earlier_action: str) -> str:
    if mitigation.action == earlier_action:
        return _("The deviations behind a mitigation of yours have changed.")
    if not mitigation.is_serious:
        return _("A mitigation of yours is cancelled. The dispatcher only has to read the review.")
    if mitigation.action == Mitigation.Action.COACHING:
        return _("A retraining that you were to give is cancelled. Coaching is enough.")
    return _("A mitigation of yours now needs retraining.")


def release_held(center: Center) -> None:
    for held in HeldNotice.objects.filter(member__center=center).order_by("pk"):
        with transaction.atomic():
            if _deliver(held.member, held.text, held.mitigation):
                held.delete()


def _deliver(member: Member, text: str, mitigation: Mitigation) -> bool:
    if seal_on(mitigation.review.case.call_id, member):
        return False
    if member.is_coach or mitigation.review.is_visible_to(member):
        notify([member], text, mitigation.get_absolute_url())
    return True

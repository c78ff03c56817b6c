"""The roles, certificates, shift and numbers that the kept person gains from the duplicate."""

from typing import Any

from django.db.models import Max
from django.utils import timezone
from django.utils.translation import gettext as _

from core.people.models import CadId, Certificate, Member, Role
from dispatch.calls.models import Call
from qa.history.models import PastReview

Notes = dict[str, Any]

_FILLED = ("employee_id", "certified_since", "ems_service")
_CERTIFICATE = ("id", "kind", "number", "expires", "recorded_on")


def describe_gains(duplicate: Member, kept: Member) -> list[str]:
    gains = []
    if roles := [str(role.label) for role in Role if role in duplicate.roles - kept.roles]:
        gains.append(_("Roles: %s") % ", ".join(roles))
    if cad_ids := list(map(str, duplicate.cad_ids.all())):
        gains.append(_("CAD ids: %s") % "; ".join(cad_ids))
    if certificates := _new_certificates(duplicate, kept):
        gains.append(_("Certificates: %d") % len(certificates))
    if _takes_shift(duplicate, kept):
        gains.append(_("Shift: %s") % (duplicate.shift or _("none now, but earlier ones")))
    if duplicate.employee_id and not kept.employee_id:
        gains.append(_("Employee number: %s") % duplicate.employee_id)
    return gains


def hand_over(duplicate: Member, kept: Member) -> Notes:
    """Call it before any row moves. It returns what `hand_back` needs."""
    notes: Notes = {
        "was_active": duplicate.is_active,
        "roles": sorted(duplicate.roles - kept.roles),
        "own_certificates": list(kept.certificates.values(*_CERTIFICATE)),
        "certificates": [],
        "filled": [
            name for name in _FILLED if getattr(duplicate, name) and not getattr(kept, name)
        ],
        "took_shift": _takes_shift(duplicate, kept),
        "cad_ids": [
            (each.pk, each.linked_at and each.linked_at.isoformat())
            for each in duplicate.cad_ids.all()
        ],
        "last_call": Call.with_removed.aggregate(last=Max("pk", default=0))["last"],
    }
    for role in notes["roles"]:
        kept.grants.create(role=role)
    for certificate in _new_certificates(duplicate, kept):
        certificate.pk, certificate.member = None, kept
        certificate.save()
        notes["certificates"].append(certificate.pk)
    for name in notes["filled"]:
        setattr(kept, name, getattr(duplicate, name))
    if notes["took_shift"]:
        kept.shift = duplicate.shift
        for period in duplicate.shift_periods.all():
            kept.shift_periods.create(shift=period.shift, starts=period.starts)
    kept.save(update_fields=[*_FILLED, "shift"])
    # Draws and reports go on spelling the kept person by their own first id.
    duplicate.cad_ids.update(linked_at=timezone.now())
    duplicate.is_active = False
    duplicate.save(update_fields=["is_active"])
    return notes


def hand_back(duplicate: Member, kept: Member, notes: Notes) -> None:
    """Call it after the rows have moved back. What was edited since the merge stays."""
    gained = set(notes["roles"])
    if Member.objects.filter(pk=kept.pk, center__designated_manager=kept).exists():
        gained.discard(Role.QA_MANAGER)
    if kept.grants.exclude(role__in=gained).exists():
        kept.grants.filter(role__in=gained).delete()
    _hand_back_certificates(kept, notes)
    for name in notes["filled"]:
        if getattr(kept, name) == getattr(duplicate, name):
            setattr(kept, name, getattr(Member(), name))
    if notes["took_shift"] and _periods(kept) == _periods(duplicate):
        kept.shift = None
        kept.shift_periods.all().delete()
    kept.save(update_fields=[*_FILLED, "shift"])
    for pk, linked_at in notes["cad_ids"]:
        CadId.objects.filter(pk=pk, member=duplicate).update(linked_at=linked_at)
    _hand_back_later_calls(duplicate, kept, notes["last_call"])
    for member in (duplicate, kept):
        if not member.shift_periods.exists():
            member.calls.filter(shift_is_exported=False).update(shift=None)
    duplicate.is_active = notes["was_active"]
    duplicate.save(update_fields=["is_active"])


def _hand_back_certificates(kept: Member, notes: Notes) -> None:
    """Saving a person's page folds certificates with near dates into one, which may be a copy."""
    copies = kept.certificates.filter(pk__in=notes["certificates"])
    kinds = set(copies.values_list("kind", flat=True))
    copies.delete()
    for own in notes["own_certificates"]:
        if own["kind"] in kinds:
            Certificate.objects.get_or_create(pk=own["id"], defaults={**own, "member": kept})


def _hand_back_later_calls(duplicate: Member, kept: Member, last_call: int) -> None:
    theirs = Call.with_removed.filter(
        dispatcher=kept, pk__gt=last_call, cad_id__in=duplicate.cad_ids.values("value")
    )
    PastReview._base_manager.filter(dispatcher=kept, call__in=theirs).update(dispatcher=duplicate)
    theirs.update(dispatcher=duplicate)


def _new_certificates(duplicate: Member, kept: Member) -> list[Certificate]:
    held = set(kept.certificates.values_list("kind", "expires"))
    return [each for each in duplicate.certificates.all() if (each.kind, each.expires) not in held]


def _takes_shift(duplicate: Member, kept: Member) -> bool:
    return duplicate.shift_periods.exists() and not kept.shift_periods.exists()


def _periods(member: Member) -> list[tuple[object, ...]]:
    return list(member.shift_periods.values_list("shift", "starts"))

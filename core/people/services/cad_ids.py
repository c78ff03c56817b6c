"""Which person, or which machine, stands behind a CAD id."""

from collections.abc import Sequence

from django.db import transaction
from django.utils import timezone
from django.utils.translation import gettext as _

from core.audit.services import record
from core.errors import Refused
from core.people.access import require
from core.people.models import CadId, Center, Member, Role
from core.people.signals import cad_id_changed
from core.validation import validate


def split_cad_ids(text: str) -> tuple[str, ...]:
    # Not on commas: some CADs spell a person "DOE, J".
    return tuple(part.strip() for part in text.split(";") if part.strip())


def cad_id_for(center: Center, value: str) -> CadId:
    """The center's record of this id, in any case or spacing; an unknown one if it is new."""
    validate(CadId(value=value), "value")
    return center.cad_ids.get_or_create(key=CadId.key_of(value), defaults={"value": value})[0]


def set_member_cad_ids(member: Member, values: Sequence[str]) -> None:
    wanted = [cad_id_for(member.center, value) for value in values]
    for cad_id in wanted:
        if cad_id.member and cad_id.member != member:
            raise Refused(
                _("The CAD id %(id)s belongs to %(owner)s.")
                % {"id": cad_id, "owner": cad_id.member},
                field="cad_ids",
            )
    for cad_id in member.cad_ids.exclude(pk__in=[cad_id.pk for cad_id in wanted]):
        _link(cad_id, None)
    for cad_id in wanted:
        if cad_id.member is None:
            _link(cad_id, member)


@transaction.atomic
def identify(
    cad_id: CadId,
    *,
    member: Member | None = None,
    is_system_account: bool = False,
    was_mistaken: bool = False,
    by: Member | None,
) -> None:
    """With `was_mistaken`, the id's earlier calls leave their owner too. Otherwise it is reused."""
    require(by, cad_id.center, Role.QA_MANAGER)
    if member and is_system_account:
        raise Refused(_("An id is either a person's or a system account, not both."))
    _link(cad_id, member, is_system_account, cad_id.member if was_mistaken else None, by)
    record(
        "cad_id.identified",
        cad_id,
        by=by,
        member=member and member.pk,
        is_system_account=is_system_account,
        was_mistaken=was_mistaken,
    )


def _link(
    cad_id: CadId,
    member: Member | None,
    is_system_account: bool = False,
    mistaken_owner: Member | None = None,
    by: Member | None = None,
) -> None:
    if member != cad_id.member:
        cad_id.linked_at = timezone.now() if member else None
    cad_id.member, cad_id.is_system_account = member, is_system_account
    cad_id.save()
    cad_id_changed(cad_id=cad_id, mistaken_owner=mistaken_owner, by=by)

"""A center's people, shifts and call types as an import looks them up, adding what is new."""

from datetime import date

from django.utils import timezone

from core.people.models import CadId, Center, Member
from core.people.services.centers import shift_named
from dispatch.calls.models import Exclusion


class Directory:
    """Build it while the center is locked."""

    def __init__(self, center: Center, *, by: Member | None) -> None:
        self.center, self.by = center, by
        members = center.members.select_related("user").prefetch_related("shift_periods")
        self.members = {member.pk: member for member in members}
        self.usernames = {CadId.key_of(member.user.username): member for member in members}
        self.cad_ids = {cad_id.key: cad_id for cad_id in center.cad_ids.all()}
        self.system_ids = {each.value for each in self.cad_ids.values() if each.is_system_account}
        self.is_emd = dict(center.call_types.values_list("name", "is_emd"))
        self.shift_ids: dict[str, int] = {}
        self.unknown_cad_ids: set[str] = set()

    def cad_id(self, spelling: str) -> CadId:
        key = CadId.key_of(spelling)
        if key not in self.cad_ids:
            member = self.usernames.get(key)
            self.cad_ids[key] = self.center.cad_ids.create(
                value=spelling, key=key, member=member, linked_at=timezone.now() if member else None
            )
        cad_id = self.cad_ids[key]
        if cad_id.member_id is None and not cad_id.is_system_account:
            self.unknown_cad_ids.add(cad_id.value)
        return cad_id

    def shift_id(self, name: str) -> int:
        if name not in self.shift_ids:
            self.shift_ids[name] = shift_named(self.center, name, by=self.by).pk
        return self.shift_ids[name]

    def shift_id_of(self, member_id: int | None, day: date) -> int | None:
        return self.members[member_id].shift_id_on(day) if member_id else None

    def note_call_type(self, name: str) -> None:
        if name and name not in self.is_emd:
            self.is_emd[name] = self.center.call_types.create(name=name).is_emd

    def exclusion(self, cad_id: str, complaint: str) -> str:
        """The same rule as `dispatch.calls.services.apply_exclusion_rules`, for one call."""
        if cad_id in self.system_ids:
            return Exclusion.SYSTEM_ACCOUNT.value
        return "" if self.is_emd.get(complaint, True) else Exclusion.CALL_TYPE.value

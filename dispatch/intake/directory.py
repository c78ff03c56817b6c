"""A center's people, shifts and call types as an import looks them up, adding what is new."""

from datetime import date

from django.db.models import Max
from django.utils import timezone

from core.people.models import CadId, Center, Member, shift_id_in
from core.people.services.centers import shift_finder
from dispatch.calls.models import Exclusion
from dispatch.calls.spellings import key_of
from dispatch.intake.memo import Memo

GROWING_LISTS = ("cad_ids", "call_types", "shifts")  # the center's related names


class Directory:
    """Build it while the center is locked."""

    def __init__(self, center: Center, *, by: Member | None) -> None:
        self._center, self._by = center, by
        self._ends_before = self._ends()
        self.unknown_cad_ids: set[str] = set()
        self.new_call_types: set[str] = set()
        self.reviewed: set[int] = set()  # among the calls being merged
        self.refresh()

    def refresh(self) -> None:
        """Again after each time that the lock was given up."""
        center = self._center
        members = center.members.select_related("user").prefetch_related("shift_periods")
        self._periods = {member.pk: list(member.shift_periods.all()) for member in members}
        self._usernames = {CadId.key_of(member.user.username): member for member in members}
        self._cad_ids = {cad_id.key: cad_id for cad_id in center.cad_ids.all()}
        self._system_ids = {each.value for each in self._cad_ids.values() if each.is_system_account}
        call_types = list(center.call_types.order_by("-pk"))
        self._is_emd = {each.name: each.is_emd for each in call_types}
        self._first_spellings = {key_of(each.name): each for each in call_types}
        find_shift = shift_finder(center, by=self._by)

        self.call_taker = Memo(self._call_taker)
        self.shift_id: Memo[str, int] = Memo(lambda name: find_shift(name).pk)
        self.shift_of = Memo(self._shift_of)
        self.exclusion = Memo(self._exclusion)

    def added(self) -> dict[str, tuple[int, int]]:
        """For each list, the range of ids of what the import has added to it."""
        return {name: (self._ends_before[name] + 1, end) for name, end in self._ends().items()}

    def _ends(self) -> dict[str, int]:
        return {
            name: getattr(self._center, name).aggregate(end=Max("pk", default=0))["end"]
            for name in GROWING_LISTS
        }

    def _call_taker(self, spelling: str) -> tuple[str, int | None]:
        """The CAD id as the center spells it, and its member."""
        if not spelling:
            return "", None
        key = CadId.key_of(spelling)
        if key not in self._cad_ids:
            member = self._usernames.get(key)
            self._cad_ids[key] = self._center.cad_ids.create(
                value=spelling, key=key, member=member, linked_at=timezone.now() if member else None
            )
        cad_id = self._cad_ids[key]
        if cad_id.member_id is None and not cad_id.is_system_account:
            self.unknown_cad_ids.add(cad_id.value)
        return cad_id.value, cad_id.member_id

    def _shift_of(self, member_and_day: tuple[int | None, date]) -> int | None:
        member_id, day = member_and_day
        return shift_id_in(self._periods[member_id], day) if member_id else None

    def _exclusion(self, cad_id_and_type: tuple[str, str]) -> str:
        """The same rule as `dispatch.calls.services.apply_exclusion_rules`, for one call."""
        cad_id, call_type = cad_id_and_type
        if call_type and call_type not in self._is_emd:
            self._add_call_type(call_type)
        if cad_id in self._system_ids:
            return Exclusion.SYSTEM_ACCOUNT.value
        return "" if self._is_emd.get(call_type, True) else Exclusion.CALL_TYPE.value

    def _add_call_type(self, name: str) -> None:
        """Another spelling of a known one takes its answer, and raises no question."""
        first = self._first_spellings.get(key_of(name))
        added = self._center.call_types.create(
            name=name,
            is_emd=first is None or first.is_emd,
            is_unconfirmed=first is None or first.is_unconfirmed,
        )
        self._first_spellings.setdefault(key_of(name), added)
        self._is_emd[name] = added.is_emd
        if added.is_unconfirmed:
            self.new_call_types.add(name)

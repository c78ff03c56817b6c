"""Find the person that a file names."""

from collections import defaultdict

from core.people.models import CadId, Center, Member
from core.people.names import read_name, same_name


class People:
    """Finds a center's member by username, CAD id or full name."""

    def __init__(self, center: Center) -> None:
        members = center.members.select_related("user")
        self._by_id: dict[str, Member] = {}
        self._by_name: dict[str, list[Member]] = defaultdict(list)
        for member in members.prefetch_related("cad_ids", "certificates", "shift_periods"):
            self._by_id |= {each.key: member for each in member.cad_ids.all()}
            self._by_name[read_name(member.user.name).key].append(member)
        self._by_id |= {m.user.username: m for same in self._by_name.values() for m in same}

    def find(self, text: str) -> Member | None:
        """A name that two people share finds neither."""
        if member := self._by_id.get(CadId.key_of(text)):
            return member
        namesakes = self.named(text)
        return namesakes[0] if len(namesakes) == 1 else None

    def named(self, text: str) -> list[Member]:
        alike = self._by_name.get(read_name(text).key, [])
        return [member for member in alike if same_name(member.user.name, text)]

    def spellings(self) -> list[str]:
        return [*self._by_id, *self._by_name]

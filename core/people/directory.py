"""Find the person that a file names."""

from collections import defaultdict

from core.people.models import CadId, Center, Member
from core.people.names import read_name, same_name


def merged_people(center: Center) -> dict[Member, int]:
    """Each entry that was merged away, with the id of the person who now has its records."""
    merges = center.merges.in_force().select_related("duplicate__user").defer("moved", "notes")
    into = {merge.duplicate: merge.kept_id for merge in merges}
    by_id = {duplicate.pk: kept for duplicate, kept in into.items()}
    for duplicate in into:
        while into[duplicate] in by_id:  # who was merged in their turn
            into[duplicate] = by_id[into[duplicate]]
    return into


def spellings_in_draws(center: Center) -> dict[str, int]:
    """Every way in which a draw may have spelled each member, then or now."""
    known: dict[str, int] = {}
    users = {member.user: member.pk for member in center.members.select_related("user")}
    users |= {duplicate.user: kept for duplicate, kept in merged_people(center).items()}
    for user, member in users.items():
        known |= dict.fromkeys(user.former_usernames, member)
    known |= {user.username: member for user, member in users.items()}
    return known | {value: owner for value, owner in center.cad_id_owners().items() if owner}


class People:
    """Finds a center's member by username, CAD id or full name, or by one that they once had."""

    def __init__(self, center: Center) -> None:
        members = center.members.select_related("user")
        self._by_id: dict[str, Member] = {}
        self._by_name: dict[str, list[Member]] = defaultdict(list)
        for member in members.prefetch_related("cad_ids", "certificates", "shift_periods"):
            self._by_id |= {each.key: member for each in member.cad_ids.all()}
            self._by_name[read_name(member.user.name).key].append(member)
        self._by_id |= {m.user.username: m for same in self._by_name.values() for m in same}
        by_pk = {member.pk: member for same in self._by_name.values() for member in same}
        self._merged = {each.user: by_pk[kept] for each, kept in merged_people(center).items()}
        for user, member in (*self._merged.items(), *((m.user, m) for m in by_pk.values())):
            for username in (user.username, *user.former_usernames):
                self._by_id.setdefault(username, member)

    def find(self, text: str) -> Member | None:
        """A name that two people share finds neither."""
        if member := self._by_id.get(CadId.key_of(text)):
            return member
        namesakes = self.named(text)
        return namesakes[0] if len(namesakes) == 1 else None

    def named(self, text: str) -> list[Member]:
        alike = self._by_name.get(read_name(text).key, [])
        found = [member for member in alike if same_name(member.user.name, text)]
        merged = (kept for user, kept in self._merged.items() if same_name(user.name, text))
        return found or list(dict.fromkeys(merged))

    def spellings(self) -> list[str]:
        return [*self._by_id, *self._by_name]

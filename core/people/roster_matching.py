"""Decide whose each row of a roster is. Where that would be a guess, the row is refused."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from itertools import chain, count

from django.utils.translation import gettext as _

from core.errors import Refused
from core.people.models import CadId, Center, Member, User
from core.people.names import is_a_name, read_name, same_name, share_a_name, username_stem
from core.people.roster_rows import RosterRow
from core.people.services.stand_ins import is_stand_in


class RosterMatcher:
    """It looks at the whole file before any row is stored, so the rows' order does not matter."""

    def __init__(self, center: Center, rows: Sequence[RosterRow]) -> None:
        self._rows = rows
        members = center.members.select_related("user").prefetch_related("cad_ids", "grants")
        self._members = list(members)
        self._stand_ins = set(filter(is_stand_in, self._members))
        self._cad_ids = dict(center.cad_ids.values_list("key", "member"))
        self._members_by: dict[tuple[str, str], list[Member]] = defaultdict(list)
        self._rows_by: dict[tuple[str, str], list[RosterRow]] = defaultdict(list)
        for member in self._members:
            for key in _keys_of_member(member):
                self._members_by[key].append(member)
        for row in rows:
            for key in _keys_of_row(row):
                self._rows_by[key].append(row)

        self._owners = {row: self._by_an_id(row) for row in rows}
        self._claimed = set(filter(None, self._owners.values()))
        self._added: dict[RosterRow, Member] = {}

    def member_for(self, row: RosterRow) -> Member | None:
        """None for someone new."""
        if not (row.username or row.name or self._owners[row]):
            raise Refused(_("The row has no name and no username."), field="username")
        member = self._owners[row]
        if not (member or row.username or is_a_name(row.name)):
            raise Refused(_("“%s” is not a person's name.") % row.name, field="name")
        self._refuse_contradictions(row, member)
        member = member or self._added_above(row) or self._by_name(row)
        self._refuse_anothers_cad_id(row, member)
        return member

    def note_added(self, row: RosterRow, member: Member) -> None:
        """A person may have a second row, for another role or certificate."""
        self._added[row] = member

    def new_username(self, row: RosterRow) -> str:
        """One that no account has, here or at another center, and that no row asks for."""
        stem = username_stem(row.name)

        def is_free(name: str) -> bool:
            if ("username", name) in self._rows_by or User.objects.filter(username=name).exists():
                return False
            # It would take the calls of a CAD id that is spelled the same.
            is_theirs = name in map(CadId.key_of, row.cad_ids)
            return is_theirs or name not in self._cad_ids or self._alone_would_spell(name)

        return next(filter(is_free, chain([stem], (f"{stem}{number}" for number in count(2)))))

    def _alone_would_spell(self, cad_id: str) -> bool:
        names = chain((row.name for row in self._rows), (m.user.name for m in self._members))
        is_unclaimed = self._cad_ids[cad_id] is None and ("cad_id", cad_id) not in self._rows_by
        return is_unclaimed and Counter(map(username_stem, names))[cad_id] == 1

    def _by_an_id(self, row: RosterRow) -> Member | None:
        for kind, value in _keys_of_row(row):
            found = self._members_by.get((kind, value), [])
            if kind in ("username", "employee_id") and found:
                return found[0]
            if kind == "cad_id" and found and self._may_be(row, found[0]):
                return found[0]
            if kind == "email" and not row.username:
                is_one_persons = len(found) == len(self._rows_by[kind, value]) == 1
                fitting = [
                    member
                    for member in found
                    if not _has_another_number(member, row)
                    and (
                        same_name(row.name, member.user.name)
                        or (is_one_persons and _same_first_name(row.name, member.user.name))
                    )
                ]
                if len(fitting) == 1:
                    return fitting[0]
        return None

    def _may_be(self, row: RosterRow, owner: Member) -> bool:
        """A CAD id can pass to someone new, so the name has to agree."""
        if owner in self._stand_ins:
            return True
        is_named_so = same_name(row.name, owner.user.name) or not (row.name or row.username)
        return is_named_so and not _has_another_number(owner, row)

    def _refuse_contradictions(self, row: RosterRow, member: Member | None) -> None:
        is_as_stored = member and same_name(row.name, member.user.name)
        for kind, value in _keys_of_row(row):
            # Any other CAD id has an owner by the time that a second row asks for it.
            is_contested = kind == "cad_id" and member in self._stand_ins
            if kind not in ("username", "employee_id") and not is_contested:
                continue
            other = next((o for o in self._rows_by[kind, value] if _are_two_people(row, o)), None)
            if other and not (is_as_stored and not same_name(row.name, other.name)):
                problem = _("Line %(line)s gives “%(value)s” to another person, %(name)s.")
                written = {"username": row.username, "employee_id": row.employee_id}
                shown = written.get(kind) or "; ".join(row.cad_ids)
                facts = {"line": other.line, "value": shown, "name": other.name or other.username}
                raise Refused(problem % facts, field=kind)
        if member is None or member in self._stand_ins:
            return
        if _has_another_number(member, row):
            problem = _("Sextant has %(name)s under the employee number %(number)s.")
            facts = {"name": member.user.name, "number": member.employee_id}
            raise Refused(problem % facts, field="employee_id")
        is_by_number = row.username != member.user.username
        if is_by_number and row.name and not share_a_name(row.name, member.user.name):
            raise Refused(_("This employee number belongs to %s.") % member, field="employee_id")

    def _added_above(self, row: RosterRow) -> Member | None:
        alike = (other for key in _keys_of_row(row) for other in self._rows_by[key])
        added = (self._added[o] for o in alike if o in self._added and _are_one_person(row, o))
        return next(added, None)

    def _by_name(self, row: RosterRow) -> Member | None:
        key = ("name", read_name(row.name).key)
        free = [
            member
            for member in self._members_by.get(key, [])
            if same_name(row.name, member.user.name)
            and member not in self._claimed
            and not _has_another_number(member, row)
        ]
        others = [
            other
            for other in self._rows_by.get(key, [])
            if other is not row
            and same_name(row.name, other.name)
            and not _are_one_person(row, other)
        ]
        if row.username:  # a new username is a new person, unless the calls brought them in first
            stand_ins = [member for member in free if member in self._stand_ins]
            return stand_ins[0] if len(stand_ins) == 1 and not others else None

        for other in others:
            is_rival = free and self._owners[other] is None
            if not _have_different_ids(row, other) or is_rival:
                raise _cannot_tell(_("Line %s has the same name.") % other.line)
        if len(free) > 1:
            raise _cannot_tell(_("Sextant has several people called %s.") % row.name)
        if free and free[0] not in self._stand_ins and (differing := _differing_id(row, free[0])):
            facts = {"name": free[0], "username": free[0].user.username, "id": differing}
            raise _cannot_tell(_("Sextant has %(name)s (%(username)s) with “%(id)s”.") % facts)
        return free[0] if free else None

    def _refuse_anothers_cad_id(self, row: RosterRow, member: Member | None) -> None:
        for value in row.cad_ids:
            for owner in self._members_by.get(("cad_id", CadId.key_of(value)), []):
                if owner != member and owner in self._stand_ins:
                    problem = _(
                        "The CAD id %s was added as a person of its own. On the CAD ids page, "
                        "give it to this person and tick that the link was a mistake."
                    )
                    raise Refused(problem % value, field="cad_id")


def _cannot_tell(cause: str) -> Refused:
    advice = _("Give this row a username, so that Sextant knows whether it is the same person.")
    return Refused(f"{cause} {advice}", field="name")


def _keys_of_row(row: RosterRow) -> list[tuple[str, str]]:
    return _keys(row.username, row.employee_id, row.cad_ids, row.email, row.name)


def _keys_of_member(member: Member) -> list[tuple[str, str]]:
    user, cad_ids = member.user, map(str, member.cad_ids.all())
    return _keys(user.username, member.employee_id, cad_ids, user.email, user.name)


def _keys(
    username: str, employee_id: str, cad_ids: Iterable[str], email: str, name: str
) -> list[tuple[str, str]]:
    """The surest first."""
    keys = [
        ("username", username),
        ("employee_id", Member.employee_key(employee_id)),
        *(("cad_id", CadId.key_of(value)) for value in cad_ids),
        ("email", email.casefold()),
        ("name", read_name(name).key),
    ]
    return [key for key in dict.fromkeys(keys) if key[1]]


def _differ(first: str, second: str) -> bool:
    return bool(first and second and first != second)


def _numbers_differ(first: str, second: str) -> bool:
    return _differ(Member.employee_key(first), Member.employee_key(second))


def _has_another_number(member: Member, row: RosterRow) -> bool:
    return _numbers_differ(member.employee_id, row.employee_id)


def _same_first_name(first: str, second: str) -> bool:
    return read_name(first).words[:1] == read_name(second).words[:1]


def _are_two_people(row: RosterRow, other: RosterRow) -> bool:
    return (
        (_differ(row.name, other.name) and not same_name(row.name, other.name))
        or _differ(row.username, other.username)
        or _numbers_differ(row.employee_id, other.employee_id)
    )


def _are_one_person(row: RosterRow, other: RosterRow) -> bool:
    """They share more than a name, and nothing in them disagrees."""
    shared = {kind for kind, _value in set(_keys_of_row(row)) & set(_keys_of_row(other))}
    is_sure = (
        "username" in shared or "employee_id" in shared or ("name" in shared and len(shared) > 1)
    )
    return is_sure and not _are_two_people(row, other)


def _have_different_ids(row: RosterRow, other: RosterRow) -> bool:
    """Enough to know them apart again in next month's roster."""
    ours, theirs = (set(map(CadId.key_of, each.cad_ids)) for each in (row, other))
    return (
        _numbers_differ(row.employee_id, other.employee_id)
        or _differ(row.email, other.email)
        or bool(ours and theirs and ours.isdisjoint(theirs))
    )


def _differing_id(row: RosterRow, member: Member) -> str:
    """Their email or CAD id, if the row has another. It may be a change, or a namesake."""
    if _differ(row.email, member.user.email.casefold()):
        return member.user.email
    return member.cad_id if row.cad_ids else ""

"""What a roster's usernames mean beyond the center's list as it is today."""

from django.utils.translation import gettext as _

from core.errors import Refused
from core.people.directory import People, merged_people
from core.people.models import Center, Member, User
from core.people.names import same_name
from core.people.roster_rows import RosterRow
from core.people.services.accounts import has_email


class FormerNames:
    """Personnel's file may go on using a username that was corrected, or a merged entry's."""

    def __init__(self, center: Center) -> None:
        self._members = center.members.select_related("user").in_bulk()
        self._merged = {each: self._members[kept] for each, kept in merged_people(center).items()}
        self._usernames = {member.user.username for member in self._members.values()}

    def bring_up_to_date(self, row: RosterRow) -> str:
        """It returns a warning if it changed the row."""
        if row.username in self._usernames:
            return ""
        for duplicate, kept in self._merged.items():
            if self._is_row_of(row, duplicate):
                row.username, row.name = kept.user.username, kept.user.name
                for detail in ("email", "employee_id"):  # the kept person's own stand
                    row.details.pop(detail, None)
                facts = {"was": duplicate.user.label, "now": kept.user.label}
                return _("%(was)s was merged into %(now)s, so this row is read as theirs.") % facts
        for member in self._members.values():
            if _had_username(row, member.user):
                facts = {"was": row.username, "now": member.user.username}
                row.username = member.user.username
                return _("The username “%(was)s” has been changed to “%(now)s”.") % facts
        return ""

    def _is_row_of(self, row: RosterRow, duplicate: Member) -> bool:
        if row.username:
            return row.username == duplicate.user.username or _had_username(row, duplicate.user)
        if not same_name(row.name, duplicate.user.name):
            return False
        ours, theirs = map(Member.employee_key, (row.employee_id, duplicate.employee_id))
        if ours and theirs:
            return ours == theirs
        return not any(same_name(row.name, each.user.name) for each in self._members.values())


def check_account(row: RosterRow, *, by: Member | None) -> str:
    """Before a row takes an account from outside the center. It returns a warning that says so."""
    user = User.objects.filter(username=row.username).first()
    if user is None:
        return ""
    is_named_so = not row.name or same_name(row.name, user.name)
    if by is None and not (is_named_so or has_email(user, row.email)):
        raise Refused(
            _(
                "The username “%(username)s” belongs to %(name)s. Choose another or, if this is "
                "the same person, give the name or email address that they have in Sextant."
            )
            % {"username": user.username, "name": user.name},
            field="username",
        )
    return _("This row uses the account that %s already has.") % user.label


def why_skipped(row: RosterRow, people: People) -> str:
    """For the row of someone who has left."""
    why = _("This person has left, so the row was skipped. A roster deactivates nobody.")
    member = people.find(row.username or row.name)
    if member and member.is_active:
        why += " " + _("%s is still active here, so deactivate them on their page.") % member
    if member and member.user.offices:
        offices = ", ".join(member.user.offices)
        why += " " + _("They are also %s, which only an administrator can end.") % offices
    return why


def _had_username(row: RosterRow, user: User) -> bool:
    """A username that was given up can pass to someone new, so the name has to agree."""
    is_named_so = not row.name or same_name(row.name, user.name)
    return row.username in user.former_usernames and is_named_so

"""Import a roster. It adds people and fills in details; it never removes or blanks any."""

from collections.abc import Collection
from dataclasses import dataclass, field, replace
from datetime import date
from pathlib import Path

from django.db import transaction
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from core.audit.services import record
from core.errors import Refused
from core.imports.importer import Importer, Options
from core.imports.importing import import_file
from core.imports.sheet import Outcome, Sheet
from core.people.access import require_manager
from core.people.directory import People
from core.people.models import CadId, Center, Certificate, Member, Role, User
from core.people.names import same_name
from core.people.roster_accounts import FormerNames, check_account, why_skipped
from core.people.roster_columns import (
    COLUMNS,
    DATE_COLUMNS,
    EXPIRY_COLUMNS,
    LABELS,
    SPELLINGS,
    roster_meanings,
)
from core.people.roster_matching import RosterMatcher
from core.people.roster_rows import COORDINATOR, ROLE_SPELLINGS, RosterRow, has_left, read_row
from core.people.services import accounts, members, stand_ins
from core.people.services.centers import shift_named
from core.people.services.linking import link_newcomers
from core.people.services.members import MemberDetails
from core.tabular.moments import DateOrder
from core.tabular.results import ImportResult

__all__ = [
    "COLUMNS",
    "COORDINATOR",
    "DATE_COLUMNS",
    "EXPIRY_COLUMNS",
    "ROLE_SPELLINGS",
    "ROSTER",
    "Outcome",
    "import_roster",
]

_FIELD_OF_FORM_FIELD = {"roles": "role", "cad_ids": "cad_id"}


def import_roster(
    center: Center,
    path: Path,
    *,
    encoding: str | None = None,
    date_order: DateOrder | None = None,
    by: Member | None,
) -> ImportResult:
    options = Options(encoding=encoding, date_order=date_order)
    return import_file(ROSTER, center, path, options, by=by)


def _take(center: Center, sheet: Sheet, by: Member | None) -> None:
    result = sheet.result
    rows = {
        entry.line: read_row(entry, sheet.date_order, role_header=result.columns.get("role", ""))
        for entry in sheet.entries
        if not (entry.problem or has_left(entry))
    }
    former, people = FormerNames(center), People(center)
    renamed = {line: former.bring_up_to_date(row) for line, row in rows.items()}
    has_no_roles = "role" not in result.columns and "role" not in result.doubts
    store = _Store(center, RosterMatcher(center, list(rows.values())), has_no_roles, by)
    for entry in sheet.entries:
        if has_left(entry):
            leaver = read_row(entry, sheet.date_order, role_header="")
            sheet.warn(entry.line, "status", why_skipped(leaver, people))
            continue
        try:
            if entry.problem:
                raise Refused(entry.problem)
            outcome, shown = store.take(rows[entry.line])
        except Refused as refusal:
            refusal.field = _FIELD_OF_FORM_FIELD.get(refusal.field or "", refusal.field)
            if refusal.field == "name" and "name" not in result.columns:
                refusal.field = "last_name"
            sheet.reject(entry.line, refusal)
        else:
            sheet.count(entry.line, outcome, shown.copy)
            for name, reason in [("username", renamed[entry.line]), *store.warnings]:
                if reason:
                    sheet.warn(entry.line, name, reason)
    result.notes += store.notes(link_newcomers(center, store.newly_named, by=by))
    record("roster.imported", center, by=by, rows=result.rows, rejected=len(result.rejected))


@dataclass
class _Store:
    center: Center
    matcher: RosterMatcher
    has_no_roles: bool
    by: Member | None
    warnings: list[tuple[str, str]] = field(default_factory=list)  # of the latest row
    newly_named: set[Member] = field(default_factory=set)
    made_usernames: int = 0
    made_dispatchers: int = 0

    @transaction.atomic
    def take(self, row: RosterRow) -> tuple[Outcome, dict[str, object]]:
        """What became of the row, and how it was understood."""
        self.warnings = [(name, _left_out(why)) for name, why in row.unread.items()]
        found = self.matcher.member_for(row)
        if found is None or found.user.username != row.username:
            self._check_account(row, found)
        if COORDINATOR in row.roles:
            outcome = _add_coordinator(row, self.by)
            if found is None and row.roles == {COORDINATOR}:
                return outcome, _shown(row, row.username, row.name, [])
        if found is None:
            return self._add(row)
        return self._update(row, self.center.members.get(pk=found.pk))

    def notes(self, linked: list[CadId]) -> list[str]:
        notes = []
        if self.made_usernames:
            note = _("Usernames made from the name: %d. The People page lists them.")
            notes.append(note % self.made_usernames)
        if self.made_dispatchers:
            note = _(
                "The file has no role column, so new people become dispatchers: %d. "
                "Give any other role on the person's page."
            )
            notes.append(note % self.made_dispatchers)
        if linked:
            pairs = "; ".join(f"{cad_id} = {cad_id.member}" for cad_id in linked)
            notes.append(_("CAD ids that spell a person's name or username: %s.") % pairs)
        return notes

    def _check_account(self, row: RosterRow, found: Member | None) -> None:
        is_only_coordinator = found is None and row.roles == {COORDINATOR}
        if found is None or COORDINATOR in row.roles or stand_ins.may_take_username(found):
            warning = check_account(row, by=self.by)
            coordinators = User.objects.filter(username=row.username, is_state_coordinator=True)
            if not (is_only_coordinator and coordinators.exists()):
                self.warnings.append(("username", warning))

    def _add(self, row: RosterRow) -> tuple[Outcome, dict[str, object]]:
        if row.unknown_title:
            raise Refused(_not_a_role(row.unknown_title), field="role")
        # With no name either, it is more likely a mistyped username than a new person.
        is_presumed = self.has_no_roles and bool(row.name)
        if not (row.roles or is_presumed):
            raise Refused(_("A new person needs a role, such as dispatcher."), field="role")
        username = row.username or self.matcher.new_username(row)
        blank = MemberDetails(
            name=row.name or username, roles={Role.DISPATCHER} if is_presumed else set()
        )
        details = self._filled_in(blank, row)
        member = members.add_member(self.center, username, details, links=False, by=self.by)
        self.matcher.note_added(row, member)
        self.newly_named.add(member)
        self.made_usernames += not row.username
        self.made_dispatchers += is_presumed
        return "created", _shown(row, username, details.name, details.roles)

    def _update(self, row: RosterRow, member: Member) -> tuple[Outcome, dict[str, object]]:
        is_stand_in, had_username = stand_ins.is_stand_in(member), member.user.username
        self._settle_username(row, member, is_stand_in)
        if row.unknown_title:
            self.warnings.append(("role", _left_out(_not_a_role(row.unknown_title))))
        before = MemberDetails.of(member)
        name = row.name or before.name
        if not is_stand_in and row.username != had_username and same_name(name, before.name):
            name = before.name  # “ROY, ANN” from personnel does not replace “Ann Roy”
        after = self._filled_in(replace(before, name=name), row)
        is_changed = replace(after, shift_since=None) != before
        if is_changed:
            members.update_member(member, after, links=False, by=self.by)

        is_renamed = member.user.username != had_username or name != before.name
        if is_renamed:
            self.newly_named.add(member)
        if not is_stand_in and before.name != had_username and not same_name(name, before.name):
            facts = {"was": before.name, "now": name}
            self.warnings.append(("name", _("The name %(was)s becomes %(now)s.") % facts))
        shown = _shown(row, member.user.username, name, after.roles)
        return "updated" if is_changed or is_renamed else "unchanged", shown

    def _settle_username(self, row: RosterRow, member: Member, is_stand_in: bool) -> None:
        if row.username == member.user.username:
            return
        is_wanted = row.username or (
            is_stand_in and row.name and not same_name(row.name, str(member))
        )
        if is_wanted and stand_ins.may_take_username(member):
            username = row.username or self.matcher.new_username(row)
            stand_ins.give_username(member, username, email=row.email, by=self.by)
        elif row.username:
            warning = _("Sextant has this person as “%s” already, and they keep that username.")
            self.warnings.append(("username", warning % member.user.username))

    def _filled_in(self, before: MemberDetails, row: RosterRow) -> MemberDetails:
        given = dict(row.details)
        if "shift" in given:
            given["shift"] = shift_named(self.center, given["shift"], by=self.by)
        if Member.employee_key(row.employee_id) == Member.employee_key(before.employee_id):
            given.pop("employee_id", None)
        for kind in Certificate.Kind:
            number, expires = f"{kind}_number", f"{kind}_expires"
            held = getattr(before, expires)
            # Last year's roster must not undo a renewal.
            if given.get(expires, date.max) < (held or date.min):
                raise Refused(
                    _("Sextant has a later date, %s. If that is wrong, correct it on their page.")
                    % held,
                    field=expires,
                )
            if not (held or expires in given) and given.pop(number, None):
                self.warnings.append((number, _left_out(_("The number has no expiry date."))))
        cad_ids: dict[str, str] = {}
        for value in (*before.cad_ids, *row.cad_ids):
            cad_ids.setdefault(CadId.key_of(value), value)
        roles = frozenset(before.roles) | {Role(role) for role in row.roles - {COORDINATOR}}
        return replace(before, roles=roles, cad_ids=tuple(cad_ids.values()), **given)


def _shown(row: RosterRow, username: str, name: str, roles: Collection[Role]) -> dict[str, object]:
    labels = [str(role.label) for role in Role if role in roles]
    if COORDINATOR in row.roles:
        labels.append(_("State EMD Coordinator"))
    shown = {"name": name, "username": username, "role": ", ".join(labels)}
    return shown | row.details | ({"cad_id": "; ".join(row.cad_ids)} if row.cad_ids else {})


def _left_out(cause: str) -> str:
    return _("%s This cell is left out.") % cause


def _not_a_role(title: str) -> str:
    facts = {"role": title, "roles": ", ".join(Role.values)}
    return _("“%(role)s” is not a role or a job title that Sextant knows. Use %(roles)s.") % facts


def _add_coordinator(row: RosterRow, by: Member | None) -> Outcome:
    if by and not by.user.is_administrator:
        raise Refused(_("Only the administrator can name a state coordinator."), field="role")
    if not row.username:
        raise Refused(_("A state coordinator needs a username."), field="username")
    user = accounts.find_or_create_account(
        row.username, name=row.name, email=row.details.get("email", ""), trusted=by is None
    )
    if user.is_state_coordinator:
        return "unchanged"
    accounts.set_state_coordinator(user, True, by=by.user if by else None)
    return "created"


ROSTER = Importer(
    kind="roster",
    title=gettext_lazy("Roster"),
    labels=LABELS,
    spellings=SPELLINGS,
    meanings=roster_meanings,
    required=[("username", "name", "last_name")],
    dates=DATE_COLUMNS,
    borrows={"cad_id": "employee_id"},
    permit=require_manager,
    take=_take,
    namespace="people",
    template="people/roster.html",
)

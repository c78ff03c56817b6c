"""Read one row of a roster. A detail that cannot be read costs only that detail."""

import re
from dataclasses import dataclass, field
from typing import Any

from django.core.exceptions import ValidationError
from django.core.validators import validate_email
from django.utils.translation import gettext as _

from core.imports.sheet import Entry
from core.people.job_titles import roles_in
from core.people.models import Role, User
from core.people.names import join_name
from core.people.roster_columns import DATE_COLUMNS
from core.people.services.cad_ids import split_cad_ids
from core.tabular.headers import header_key
from core.tabular.moments import DateOrder, parse_date

COORDINATOR = "state_coordinator"
ROLE_SPELLINGS: dict[str, str] = {header_key(role): role for role in Role.values} | {
    "emd": Role.DISPATCHER,
    "calltaker": Role.DISPATCHER,
    "edq": Role.REVIEWER,
    "qareviewer": Role.REVIEWER,
    "manager": Role.QA_MANAGER,
    "director": Role.MEDICAL_DIRECTOR,
    "liaison": Role.EMS_LIAISON,
    "coordinator": COORDINATOR,
    "statecoordinator": COORDINATOR,
}
# Short for a role under the header “Role”. As job titles they could be anyone's.
_SHORT_FORMS = frozenset(("manager", "director", "liaison", "coordinator"))
_HAS_LEFT = re.compile(
    r"term|inact|separated|resigned|retir|retrait|former|left|deceased|d[eé]mission|(?:no?|non|false)$",
    re.IGNORECASE,
).match
_LONGEST = {
    "email": 254,
    "employee_id": 40,
    "shift": 60,
    "license_number": 40,
    "emd_number": 40,
    "edq_number": 40,
    "ems_service": 150,
}


@dataclass(eq=False)
class RosterRow:
    line: int
    username: str
    name: str
    cad_ids: tuple[str, ...]
    roles: set[str] = field(default_factory=set)
    unknown_title: str = ""
    details: dict[str, Any] = field(default_factory=dict)  # the filled ones, by field
    unread: dict[str, str] = field(default_factory=dict)  # field to why

    @property
    def email(self) -> str:
        return str(self.details.get("email", "")).casefold()

    @property
    def employee_id(self) -> str:
        return str(self.details.get("employee_id", ""))


def has_left(entry: Entry) -> bool:
    """Personnel's lists often keep people whose status is “Terminated” or “Inactive”."""
    return not entry.problem and bool(_HAS_LEFT(entry.cells.get("status", "")))


def read_row(entry: Entry, order: DateOrder | None, *, role_header: str) -> RosterRow:
    cells = entry.cells
    row = RosterRow(
        line=entry.line,
        username=User.normalize_username(cells.get("username", "")),
        name=join_name(*(cells.get(name, "") for name in ("name", "first_name", "last_name"))),
        cad_ids=split_cad_ids(cells.get("cad_id", "")),
    )
    title = cells.get("role", "")
    roles = _read_roles(title, takes_short_forms=header_key(role_header) in ("role", "roles"))
    row.roles, row.unknown_title = roles, "" if roles else title
    for name in filter(cells.get, (*_LONGEST, *DATE_COLUMNS)):
        try:
            cell = cells[name]
            row.details[name] = _text(name, cell) if name in _LONGEST else parse_date(cell, order)
        except ValueError as error:
            row.unread[name] = str(error)
    return row


def _text(name: str, cell: str) -> str:
    text = " ".join(cell.split())
    if len(text) > _LONGEST[name]:
        raise ValueError(_("This is longer than %d characters.") % _LONGEST[name])
    if name == "employee_id" or name.endswith("_number"):
        return _without_number_format(text, is_key=name == "employee_id")
    if name == "email":
        try:
            validate_email(text)
        except ValidationError:
            raise ValueError(_("“%s” is not an email address.") % text) from None
    return text


def _without_number_format(text: str, *, is_key: bool) -> str:
    """A spreadsheet takes 1041 for an amount, and may write it as 1041.0 or 1,041."""
    if re.fullmatch(r"\d[.,]\d+E\+\d+", text, re.IGNORECASE):
        raise ValueError(_("A spreadsheet has shortened this number to “%s”.") % text)
    # Spaces may belong in a certificate's number. A key has to match next month's.
    if re.fullmatch(r"\d{1,3}(?:[,. ]\d{3})+" if is_key else r"\d{1,3}(?:,\d{3})+", text):
        return re.sub(r"\D", "", text)
    return re.sub(r"^(\d+)\.00?$", r"\1", text)


def _read_roles(text: str, *, takes_short_forms: bool) -> set[str]:
    """Empty unless all of it is understood."""
    roles: set[str] = set()
    for part in filter(header_key, re.split(r"[;,|/+&]|\band\b", text)):
        whole, words = header_key(part), set(map(header_key, part.split()))
        if whole in ROLE_SPELLINGS and (takes_short_forms or whole not in _SHORT_FORMS):
            roles.add(ROLE_SPELLINGS[whole])
        elif words <= ROLE_SPELLINGS.keys() - _SHORT_FORMS:
            roles |= {ROLE_SPELLINGS[word] for word in words}
        elif titled := roles_in(part):
            roles |= titled
        else:
            return set(roles_in(text) or ())
    return roles

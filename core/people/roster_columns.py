"""A roster's fields, and how to know each one's column in a table from personnel."""

from collections.abc import Callable, Sequence

from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from core.columns import checks
from core.columns.column import Column
from core.columns.meaning import Fit, Meaning
from core.imports.dates import holds_dates
from core.people.job_titles import roles_in
from core.people.models import CadId, Center
from core.tabular.headers import header_key

# Each column's own name, then other headers that mean the same.
COLUMNS: dict[str, list[str]] = {
    "username": ["user", "login", "user id"],
    "name": ["full name", "employee name"],
    "email": ["email address"],
    "cad_id": ["cad ids", "operator id"],
    "role": ["roles"],
    "shift": [],
    "shift_since": [],
    "license_number": ["license", "license no"],
    "license_expires": ["license expiry", "license expiration"],
    "emd_number": [],
    "emd_expires": ["emd expiry", "emd expiration"],
    "certified_since": ["first certified"],
    "ems_service": [],
    "edq_number": [],
    "edq_expires": ["edq expiry", "edq expiration"],
    "employee_id": [],
}
SPELLINGS: dict[str, list[str]] = COLUMNS | {"first_name": [], "last_name": [], "status": []}
LABELS = {
    "name": gettext_lazy("Full name"),
    "first_name": gettext_lazy("First name"),
    "last_name": gettext_lazy("Last name"),
    "username": gettext_lazy("Username"),
    "role": gettext_lazy("Role or job title"),
    "status": gettext_lazy("Still employed or not"),
    "email": gettext_lazy("Email"),
    "employee_id": gettext_lazy("Employee number"),
    "cad_id": gettext_lazy("CAD id"),
    "shift": gettext_lazy("Shift"),
    "shift_since": gettext_lazy("On this shift since"),
    "license_number": gettext_lazy("EMD license number"),
    "license_expires": gettext_lazy("License expires"),
    "emd_number": gettext_lazy("EMD certificate number"),
    "emd_expires": gettext_lazy("EMD certificate expires"),
    "certified_since": gettext_lazy("First certified as an EMD"),
    "edq_number": gettext_lazy("ED-Q number"),
    "edq_expires": gettext_lazy("ED-Q expires"),
    "ems_service": gettext_lazy("EMS service"),
}
EXPIRY_COLUMNS = ("license_expires", "emd_expires", "edq_expires")
DATE_COLUMNS = ("shift_since", "certified_since", *EXPIRY_COLUMNS)

_SOMEONE_ELSE = "supervisor superviseur manager gestionnaire contact emergency urgence spouse"
_NOT_A_NAME = f"{_SOMEONE_ELSE} user login role shift agency service station cad middle"
_OTHER_CERTIFICATES = "cpr rcr driver drivers conduire efd epd etc ncic cjis emt"


def roster_meanings(center: Center, columns: Sequence[Column]) -> list[Meaning]:
    return [
        *_names(columns),
        Meaning(
            "username",
            {0.95: "login, user name, user id, user, sign in name", 0.5: "account, network id"},
            names="username, identifiant, nom d'utilisateur, code d'utilisateur",
            harmless="id name sextant windows network",
            against=f"{_SOMEONE_ELSE} cad last role type",
            values=_usernames,
        ),
        Meaning(
            "role",
            {0.9: "role, role title", 0.5: "rank, classification, grade"},
            names="role, roles, job title, title, poste, titre, titre d'emploi, emploi",
            harmless="name current primary class sextant",
            against="number id code",
            values=_titles,
        ),
        Meaning(
            "status",
            {0.9: "status", 0.85: "active, actif"},
            harmless="employee employment current is",
            against=f"{_OTHER_CERTIFICATES} certificate license emd edq marital",
        ),
        Meaning(
            "email",
            {0.95: "email, e email, email address, e email address, address electronique"},
            harmless="work business employee primary professionnel travail",
            against=f"{_SOMEONE_ELSE} personal home",
            values=_addresses,
        ),
        Meaning(
            "employee_id",
            {0.95: "employee id, employee number, payroll id, payroll number"},
            names="matricule",
            against=f"{_SOMEONE_ELSE} cad phone",
            values=_one_for_each_person,
        ),
        Meaning(
            "cad_id",
            {
                0.95: "cad id, cad login, cad user, cad number, cad name, cad code, cad",
                0.8: "operator id, operator number, operator code, dispatcher id, taker id",
            },
            harmless="id name number call operator",
            values=_cad_ids(center),
        ),
        Meaning(
            "shift",
            {0.9: "shift", 0.7: "team, squad, crew, watch"},
            harmless="name assigned current work travail",
            against=f"{_SOMEONE_ELSE} since start end time hour pay differential lead",
            values=checks.few_values(30),
        ),
        Meaning(
            "shift_since",
            {0.9: "shift since, shift effective", 0.5: "shift start date"},
            harmless="date",
            values=holds_dates,
        ),
        *_certificate("license", "license", harmless="emd state", against="edq q"),
        *_certificate("emd", "emd", "rmu", harmless="certificate", against="license edq q"),
        *_certificate("edq", "edq", "ed q", "emd q", "emdq", harmless="certificate", against=""),
        Meaning(
            "certified_since",
            {0.9: "certified since, first certified", 0.5: "certified date"},
            harmless="emd date",
            against=f"{_OTHER_CERTIFICATES} expires edq q",
            values=holds_dates,
        ),
        Meaning(
            "ems_service",
            {0.9: "ems service, ems agency, ambulance service, service ambulancier"},
            harmless="name",
            values=checks.text,
        ),
    ]


def _names(columns: Sequence[Column]) -> list[Meaning]:
    first = Meaning(
        "first_name",
        {0.95: "first name, prenom, prenom name"},
        names="first, fname",
        harmless="employee legal",
        against=f"{_NOT_A_NAME} last surname",
        values=_holds_names,
    )
    # “Nom” is the last name beside “Prénom”, and the whole name without it.
    is_split = any(first.header_score(column.header) > 0.9 for column in columns)
    last = Meaning(
        "last_name",
        {0.95: "last name, surname, surname name"},
        names="last, lname, nom" if is_split else "lname",
        harmless="employee legal",
        against=f"{_NOT_A_NAME} first prenom",
        values=_holds_names,
    )
    alone = {0.9: "last first name, name prenom", 0.7: "name, employee, dispatcher, operator"}
    whole = Meaning(
        "name",
        {0.95: "full name", **({} if is_split else alone)},
        harmless="employee legal display dispatcher member person",
        against=f"{_NOT_A_NAME} id number type status first last surname prenom email",
        values=_holds_names,
    )
    return [whole, first, last]


def _certificate(kind: str, *words: str, harmless: str, against: str) -> list[Meaning]:
    def phrases(*endings: str) -> str:
        return ", ".join(f"{word} {ending}" for word in words for ending in endings)

    against = f"{against} {_OTHER_CERTIFICATES}"
    # A bare “Cert #” is probably the EMD certificate, but it could be any.
    bare_number = {0.5: "certificate number"} if kind == "emd" else {}
    bare_expiry = {0.5: "expires"} if kind == "emd" else {}
    return [
        Meaning(
            f"{kind}_number",
            {0.95: phrases("number", "id"), 0.7: phrases("certificate"), **bare_number},
            harmless=harmless,
            against=f"{against} expires date status",
            values=_one_for_each_person,
        ),
        Meaning(
            f"{kind}_expires",
            {
                0.95: phrases("expires", "valid until", "valid through", "valid to"),
                0.7: phrases("due", "renewal", "recert", "recertification"),
                **bare_expiry,
            },
            harmless=f"{harmless} date certificate",
            against=f"{against} last",
            values=holds_dates,
        ),
    ]


def _holds_names(column: Column) -> Fit:
    if column.share(lambda value: any(map(str.isdigit, value)) or "@" in value) > 0.5:
        return Fit(0, _("It does not hold names."))
    return checks.text(column)


def _usernames(column: Column) -> Fit:
    if column.share(lambda value: " " in value) > 0.5:
        return Fit(0, _("Its values have spaces, which a username cannot have."))
    return _one_for_each_person(column)


def _one_for_each_person(column: Column) -> Fit:
    if column.filled > 3 and column.variety <= 0.5:
        return Fit(0.4, _("Many rows have the same value."))
    return checks.text(column)


def _addresses(column: Column) -> Fit:
    if column.share(lambda value: "@" in value) >= 0.5:
        return Fit(1, _("It holds email addresses."), alone=0.4)
    return Fit(0, _("It does not hold email addresses."))


def _titles(column: Column) -> Fit:
    share = column.share(roles_in)
    if share >= 0.5:
        return Fit(1, _("It holds job titles that Sextant knows."), alone=0.5)
    if column.share(lambda value: header_key(value) in ("mr", "mrs", "ms", "dr", "m", "mme")) > 0.5:
        return Fit(0, _("It does not hold job titles."))
    return checks.not_text(column) or Fit(0.9)


def _cad_ids(center: Center) -> Callable[[Column], Fit]:
    known = set(center.cad_ids.values_list("key", flat=True))

    def is_known(value: str) -> bool:
        # Small numbers match by chance, and a name or a username finds its calls by itself.
        key = CadId.key_of(value)
        return key in known and len(key) > 2 and any(map(str.isdigit, key))

    def check(column: Column) -> Fit:
        if column.share(is_known) >= 0.5:
            return Fit(1, _("It holds CAD ids that Sextant knows."), alone=0.65)
        return checks.text(column)

    return check

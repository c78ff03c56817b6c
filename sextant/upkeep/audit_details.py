"""An audit entry's details in plain words. Only what is listed here is ever shown.

Checksums, row ids and most typed text are left out, since typed text may name a caller.
"""

import re
from collections.abc import Callable, Iterator
from contextlib import suppress
from datetime import date, datetime
from functools import cached_property
from typing import Any

from django.utils import timezone
from django.utils.formats import date_format
from django.utils.translation import gettext, ngettext
from django.utils.translation import gettext_lazy as _
from django_stubs_ext import StrOrPromise

from core.api.models import Grant
from core.audit.models import AuditEntry
from core.people.models import Center, Member, Role
from core.web.tags import quantity

# These say nothing of any call's result. A blind scorer sees the details of no others.
_NO_RESULT = re.compile(r"(account|token|member|center|shift|cad_id|retention|roster)\.")
# Whoever types one of these reasons is told that the log keeps it. The others are choices.
_HAS_SHOWN_REASON = re.compile(r".*\.withdrawn$|call\.excluded$|case\.replaced$")
# Elsewhere `was` and `now` may be row ids or typed text.
_CHANGES_MEMBER = ("call.dispatcher_named", "case.reassigned")
_CHANGES_NAME = (
    "account.username_changed",
    "member.username_set",
    "center.short_name_changed",
    "console_call.numbered",
    "ems_service.joined",
    "ems_service.renamed",
)


def _plain(value: Any) -> str:
    if isinstance(value, list):
        return ", ".join(map(_plain, value))
    if value is True or value == "True":
        return gettext("yes")
    return gettext("no") if value is False or value == "False" else str(value)


def _word(value: Any) -> str:
    return _plain(value).replace("_", " ")


def _day(value: Any) -> str:
    with suppress(ValueError, TypeError):
        return date_format(date.fromisoformat(value))
    return _plain(value)


def _month(value: Any) -> str:
    with suppress(ValueError, TypeError):
        return date_format(date.fromisoformat(f"{value[:7]}-01"), "YEAR_MONTH_FORMAT")
    return _plain(value)


def _period(months: int | None) -> str:
    if months is None:
        return gettext("for good")
    return ngettext("%d month", "%d months", months) % months


def _periods(details: dict[str, Any]) -> Iterator[tuple[StrOrPromise, str]]:
    yield _("Recordings are kept"), _period(details.get("recordings"))
    yield _("Caller details are kept"), _period(details.get("callers"))
    if was := details.get("was"):
        yield _("Recordings before"), _period(was.get("recordings"))
        yield _("Caller details before"), _period(was.get("callers"))
    if day := details.get("first_purge"):
        yield _("First purge"), _day(day)


def _closing(facts: dict[str, Any]) -> str:
    hours = facts["hours"] and gettext("%s hours") % quantity(facts["hours"])
    return ", ".join(filter(None, [facts["action"], _day(facts["closed_on"]), hours]))


def _roles(values: Any) -> str:
    return ", ".join(str(role.label) for role in Role if role in values)


_Show = Callable[[Any], str]
_DETAILS: dict[str, tuple[StrOrPromise, _Show]] = {
    "name": (_("Name"), _plain),
    "which": (_("Which"), _plain),
    "kind": (_("Kind"), _word),
    "status": (_("Status"), _word),
    # People and centers
    "roles": (_("Roles"), _roles),
    "shift": (_("Shift"), _plain),
    "cad_ids": (_("CAD ids"), _plain),
    "license_expires": (_("License expires"), _day),
    "emd_expires": (_("EMD certificate expires"), _day),
    "edq_expires": (_("ED-Q expires"), _day),
    "ems_service": (_("EMS service"), _plain),
    "duplicate": (_("Other entry"), _plain),
    "is_active": (_("In use"), _plain),
    "is_administrator": (_("Administrator"), _plain),
    "is_coordinator": (_("State coordinator"), _plain),
    "is_director": (_("State Medical Director"), _plain),
    "is_system_account": (_("System account"), _plain),
    "was_mistaken": (_("The earlier link was a mistake"), _plain),
    "wants_digest": (_("Daily mail"), _plain),
    "device": (_("Kind of code"), _plain),
    "is_in_maine": (_("In Maine"), _plain),
    "timezone": (_("Time zone"), _plain),
    "designated_manager": (_("Designated QA manager"), _plain),
    "first_qa_month": (_("First QA month"), _month),
    "target_count": (_("Reviews a month"), _plain),
    "target_percent": (_("Percentage of calls"), _plain),
    "report_due_day": (_("Day that the report is due"), _plain),
    "coordinator_email": (_("Coordinator's email"), _plain),
    "uses_console": (_("Console"), _plain),
    "uses_board": (_("Board"), _plain),
    "requires_two_step": (_("Two-step sign-in required"), _plain),
    # Imports and purges
    "rows": (_("Rows"), _plain),
    "created": (_("Added"), _plain),
    "updated": (_("Updated"), _plain),
    "unchanged": (_("Unchanged"), _plain),
    "rejected": (_("Rejected"), _plain),
    "removed": (_("Removed"), _plain),
    "restored": (_("Restored"), _plain),
    "count": (_("How many"), _plain),
    "calls": (_("Calls"), _plain),
    "since": (_("From"), _month),
    "before": (_("From before"), _day),
    # The console and the board
    "unit": (_("Unit"), _plain),
    "shift_type": (_("Shift type"), _word),
    "is_practice": (_("Practice"), _plain),
    "indicated": (_("Level indicated"), _plain),
    "sent": (_("Level sent"), _plain),
    "authority": (_("Authority"), _word),
    # Draws, reviews and reports
    "month": (_("Month"), _month),
    "first_month": (_("First month"), _month),
    "picked": (_("Calls picked"), _plain),
    "cause": (_("Cause"), _word),
    "origin": (_("Origin"), _word),
    "level": (_("Level"), _word),
    "version": (_("Version"), _plain),
    "reviewers": (_("Reviewers"), _plain),
    "severity": (_("Severity"), _word),
    "needs": (_("Needs"), _word),
    "due": (_("Due"), _day),
    "hours": (_("Hours"), _plain),
    "students": (_("Students"), _plain),
    "amendment": (_("Amendment"), _plain),
    "day": (_("Day"), _day),
    "to": (_("To"), _plain),
}
_PEOPLE: dict[str, StrOrPromise] = {
    "member": _("Person"),
    "owner": _("Owner"),
    "dispatcher": _("Dispatcher"),
}


class Describer:
    """For one reader of one center's log."""

    def __init__(self, center: Center, *, is_sealed: bool) -> None:
        self._center, self._is_sealed = center, is_sealed

    def __call__(self, entry: AuditEntry) -> str:
        if self._is_sealed and not _NO_RESULT.match(entry.action):
            return ""
        if entry.action == "retention.set":
            facts = _periods(entry.details)
        else:
            facts = self._token(entry) if entry.action.startswith("token.") else self._facts(entry)
        return " ".join(f"{label}: {text.rstrip('.')}." for label, text in facts if text)

    def _facts(self, entry: AuditEntry) -> Iterator[tuple[StrOrPromise, str]]:
        action, details = entry.action, entry.details
        for key, label in _PEOPLE.items():
            if isinstance(details.get(key), int):
                yield label, self._names.get(details[key], "")
        yield from self._change(entry)
        for key, (label, show) in _DETAILS.items():
            if details.get(key) is not None and not isinstance(details[key], dict):
                yield label, show(details[key])
        if action == "call_types.set":
            yield _("Call types changed"), str(len(details.get("changes", ())))
        if _HAS_SHOWN_REASON.match(action) and not self._is_sealed:
            reason = str(details.get("reason") or "")
            yield _("Why"), " ".join(reason.split()) if " " in reason else _word(reason)

    def _change(self, entry: AuditEntry) -> Iterator[tuple[StrOrPromise, str]]:
        for key, label in (("was", _("Before")), ("now", _("After"))):
            if entry.action in _CHANGES_MEMBER:
                yield label, self._names.get(entry.details.get(key), gettext("nobody"))
            elif entry.action in _CHANGES_NAME:
                yield label, entry.details.get(key) or ""
            elif entry.action.startswith("mitigation.") and isinstance(
                entry.details.get(key), dict
            ):
                yield label, _closing(entry.details[key])

    def _token(self, entry: AuditEntry) -> Iterator[tuple[StrOrPromise, str]]:
        details = entry.details
        yield _("Token"), details.get("name") or self._token_names.get(entry.subject_id, "")
        yield _("Owner"), details.get("owner", "")
        if "scopes" in details:
            yield _("Access"), Grant(scopes=details["scopes"]).scope_names
        if expires := details.get("expires"):
            day = timezone.localdate(datetime.fromisoformat(expires), self._center.zone)
            yield _("Expires"), date_format(day)

    @cached_property
    def _names(self) -> dict[Any, str]:
        members = Member.with_withdrawn.filter(center=self._center)
        return dict(members.values_list("pk", "user__name"))

    @cached_property
    def _token_names(self) -> dict[int, str]:
        """Older entries of a token's making lack its name."""
        revoked = AuditEntry.objects.filter(center=self._center, action="token.revoked")
        names = {each.subject_id: each.details.get("name", "") for each in revoked}
        return names | dict(Grant.objects.values_list("pk", "name"))

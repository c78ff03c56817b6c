from collections.abc import Iterable, Mapping
from datetime import date

from django.db import transaction
from django.db.models import Model
from django.urls import reverse
from django.utils.formats import date_format
from django.utils.translation import gettext as _

from core.audit.services import record
from core.errors import Refused
from core.names import name_key
from core.notices.services import notify
from core.people.access import CENTER_STAFF, WHOLE_CENTER, may, require
from core.people.models import Member
from core.withdrawals.models import Withdrawal
from core.withdrawals.way_back import WayBack
from qa.oversight.findings import FINDING_KINDS
from qa.oversight.models import LogEntry

Findings = Mapping[str, Iterable[Model]]  # by the name of their kind


@transaction.atomic
def add_entry(entry: LogEntry, findings: Findings, *, by: Member) -> None:
    """An entry that replaces another keeps that one's findings."""
    center, earlier = entry.center, entry.replaces
    require(by, center, *WHOLE_CENTER)
    center.lock()
    if earlier:
        _begin_change(earlier, by)
        if earlier.versions.last() != earlier:
            raise Refused(_("“%s” has already been replaced.") % earlier)
        entry.series = earlier.series
        entry.replaces = LogEntry.with_withdrawn.filter(series=earlier.series).latest("pk")
    entry.recorded_by = by
    entry.save()
    record("log_entry.added", entry, by=by, kind=entry.kind)
    if earlier:
        _copy_findings(earlier, entry)
    _link(entry, findings)
    _tell_staff(entry, _("There is a new written procedure."), entry.get_absolute_url(), by)


@transaction.atomic
def correct_day(entry: LogEntry, day: date, *, by: Member) -> None:
    _begin_change(entry, by)
    if day != entry.day:
        record("log_entry.day_corrected", entry, by=by, was=entry.day, day=day)
        entry.day = day
        entry.save(update_fields=["day"])
        text = _("The day from which a written procedure applies has been corrected.")
        _tell_staff(entry, text, entry.get_absolute_url(), by)


@transaction.atomic
def link_findings(entry: LogEntry, findings: Findings, *, by: Member) -> None:
    _begin_change(entry, by)
    _link(entry, findings)
    record("log_entry.linked", entry, by=by, **_ids(findings))


@transaction.atomic
def unlink_findings(entry: LogEntry, findings: Findings, *, by: Member) -> None:
    _begin_change(entry, by)
    ids = _ids(findings)
    if not any(ids.values()):
        raise Refused(_("Tick the findings that do not belong here."))
    for name, rows in ids.items():
        getattr(entry, name).remove(*rows)
    record("log_entry.unlinked", entry, by=by, **ids)


def namesake_of(entry: LogEntry) -> LogEntry | None:
    """Another procedure with its title, which it was perhaps meant to replace."""
    procedures = entry.center.log_entries.filter(kind=LogEntry.Kind.PROCEDURE)
    others = procedures.exclude(series=entry.series).with_status().defer("text")
    same = (each for each in others if name_key(each.title) == name_key(entry.title))
    standing = (each for each in same if not each.is_replaced)
    return next(standing, None) if entry.kind == LogEntry.Kind.PROCEDURE else None


class LogEntryWayBack(WayBack[LogEntry, Member]):
    audit_name = "log_entry"

    def is_allowed(self) -> bool:
        return may(self.by, self.record.center, *WHOLE_CENTER)

    def url(self) -> str:
        return reverse("oversight:withdraw", args=[self.record.center.slug, self.record.uuid])

    def title(self) -> str:
        return f"{self.record}, {date_format(self.record.day)}"

    def effects(self) -> list[str]:
        entry = self.record
        effects = [_("It leaves the management log.")]
        if entry.kind == LogEntry.Kind.PROCEDURE:
            effects.append(_("All staff are told that a procedure was withdrawn."))
        others = entry.versions.exclude(pk=entry.pk)
        if applying := others.filter(day__lte=entry.center.today()).last():
            effects.append(_("The version of %s is then in force.") % date_format(applying.day))
        elif others.exists():
            effects.append(_("None of its other versions is in force yet."))
        return effects

    def follow(self, withdrawal: Withdrawal) -> None:
        entry = self.record
        if entry.is_withdrawn:
            text, url = (
                _("A written procedure was withdrawn."),
                entry.center.url_of("oversight:log"),
            )
        else:
            text, url = _("A written procedure was restored."), entry.get_absolute_url()
        _tell_staff(entry, text, url, self.by)


def _begin_change(entry: LogEntry, by: Member) -> None:
    require(by, entry.center, *WHOLE_CENTER)
    entry.center.lock()
    entry.refresh_from_db()
    if entry.is_withdrawn:
        raise Refused(_("“%s” has been withdrawn.") % entry)


def _tell_staff(entry: LogEntry, text: str, url: str, by: Member) -> None:
    if entry.kind == LogEntry.Kind.PROCEDURE:
        notify(entry.center.members.active().with_any_role(*CENTER_STAFF), text, url, but=by)


def _copy_findings(earlier: LogEntry, entry: LogEntry) -> None:
    """Withdrawn ones too, so that one that is restored shows behind every version."""
    for kind in FINDING_KINDS:
        linked = getattr(earlier, kind.name)
        links = linked.through.objects.filter(logentry=earlier)
        getattr(entry, kind.name).add(*links.values_list(linked.target_field_name, flat=True))


def _link(entry: LogEntry, findings: Findings) -> None:
    for name, rows in findings.items():
        getattr(entry, name).add(*rows)


def _ids(findings: Findings) -> dict[str, list[int]]:
    return {name: [each.pk for each in rows] for name, rows in findings.items()}

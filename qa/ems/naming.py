"""A center's EMS services, which are the names on its liaisons' pages and on its reports."""

from dataclasses import dataclass, field

from django.db import transaction
from django.utils.translation import gettext as _

from core.audit.services import record
from core.errors import Refused
from core.names import name_key, tidy_name
from core.people.access import require
from core.people.models import Center, Member, Role
from qa.ems.models import Feedback, Renaming


@dataclass
class Service:
    name: str
    liaisons: list[Member] = field(default_factory=list)
    report_ids: list[int] = field(default_factory=list)  # withdrawn ones too
    reports: int = 0
    former_names: list[Renaming] = field(default_factory=list)

    def __str__(self) -> str:
        return self.name


def services_of(center: Center) -> list[Service]:
    """By name. Of two spellings, a liaison's is used before a report's."""
    renamings = center.ems_renamings.all()
    found: dict[str, Service] = {}

    def service(name: str) -> Service:
        name = tidy_name(renamings.followed_from(name))
        return found.setdefault(name_key(name), Service(name))

    for member in center.members.exclude(ems_service="").select_related("user").order_by("pk"):
        service(member.ems_service).liaisons.append(member)
    reports = Feedback.with_withdrawn.filter(center=center).exclude(service_key="").order_by("pk")
    for pk, name, withdrawal in reports.values_list("pk", "service", "withdrawal"):
        theirs = service(name)
        theirs.report_ids.append(pk)
        theirs.reports += withdrawal is None
    for renaming in renamings:
        service(renaming.new_name).former_names.append(renaming)
    return [found[key] for key in sorted(found)]


def services_in_use(center: Center) -> list[Service]:
    """Without those that only withdrawn reports name."""
    return [s for s in services_of(center) if s.liaisons or s.reports or s.former_names]


def find_service(center: Center, name: str) -> Service | None:
    key = name_key(center.ems_renamings.all().followed_from(name))
    return next((each for each in services_of(center) if name_key(each.name) == key), None)


def spelled_as_known(center: Center, name: str) -> str:
    service = find_service(center, name)
    return service.name if service else tidy_name(name)


@transaction.atomic
def rename_service(
    center: Center, name: str, new_name: str, *, may_join: bool = False, by: Member
) -> None:
    """With another service's name, the two become one."""
    require(by, center, Role.QA_MANAGER)
    center.lock()
    service, other = find_service(center, name), find_service(center, new_name)
    if service is None:
        raise Refused(_("No service is called “%s” any more.") % name)
    if not name_key(new_name):
        raise Refused(_("Give the service a name."), field="new_name")
    is_join = other is not None and other.name != service.name
    if is_join and not may_join:
        raise Refused(_("“%s” is another service.") % other, field="new_name")
    new_name = str(other) if is_join else tidy_name(new_name)
    liaison_ids = [each.pk for each in service.liaisons]
    _move(center, service.report_ids, liaison_ids, new_name)
    for former in service.former_names:
        if name_key(former.old_name) == name_key(new_name):
            former.delete()
        elif name_key(former.new_name) == name_key(service.name) == name_key(new_name):
            former.new_name = new_name
            former.save(update_fields=["new_name"])
    if name_key(new_name) != name_key(service.name):
        moved = {"report_ids": service.report_ids, "liaison_ids": liaison_ids} if is_join else {}
        center.ems_renamings.create(old_name=service.name, new_name=new_name, **moved)
    action = "ems_service.joined" if is_join else "ems_service.renamed"
    record(action, center, by=by, was=service.name, now=new_name, liaisons=liaison_ids)


@transaction.atomic
def free_name(renaming: Renaming, *, by: Member) -> None:
    """The former name stops meaning the service. If it was joined, it gets back what it had."""
    center = renaming.center
    require(by, center, Role.QA_MANAGER)
    center.lock()
    service = find_service(center, renaming.new_name)
    if service is None or renaming not in service.former_names:
        raise Refused(_("“%s” is no longer a former name of any service.") % renaming)
    report_ids = [pk for pk in service.report_ids if pk in renaming.report_ids]
    liaison_ids = [each.pk for each in service.liaisons if each.pk in renaming.liaison_ids]
    if not renaming.is_join:
        # Whoever is still there under an older name stays with the service.
        _move(center, [], [each.pk for each in service.liaisons], service.name)
        for older in service.former_names:
            if name_key(older.new_name) == name_key(renaming.old_name):
                older.new_name = renaming.new_name
                older.save(update_fields=["new_name"])
    _move(center, report_ids, liaison_ids, renaming.old_name)
    action = "ems_service.separated" if renaming.is_join else "ems_service.name_forgotten"
    record(action, center, by=by, name=renaming.old_name, of=service.name, liaisons=liaison_ids)
    renaming.delete()


def _move(center: Center, report_ids: list[int], liaison_ids: list[int], name: str) -> None:
    Feedback.with_withdrawn.filter(pk__in=report_ids).update(
        service=name, service_key=name_key(name)
    )
    center.members.filter(pk__in=liaison_ids).update(ems_service=name)

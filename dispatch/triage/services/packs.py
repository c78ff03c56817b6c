"""Adding a version of a protocol pack, and approving it for real calls."""

from collections.abc import Mapping
from functools import cache

from django.core.exceptions import PermissionDenied
from django.db import transaction
from django.utils import timezone
from django.utils.translation import gettext as _

from core.audit.services import record
from core.errors import Refused
from core.notices.services import notify
from core.people.access import WHOLE_CENTER, require
from core.people.models import Center, Member, Role, User
from dispatch.triage.models import Approval, PackVersion, PackVersionQuerySet
from dispatch.triage.models.packs import PackFiles
from dispatch.triage.packs.files import SHIPPED, digest_of, read_folder, shipped_names
from dispatch.triage.packs.loader import load_pack
from dispatch.triage.packs.yaml_reader import read_yaml


def versions_of(center: Center) -> PackVersionQuerySet:
    """A center's own, and those that this release of Sextant ships."""
    held = set(center.pack_versions.values_list("name", "version"))
    for (name, version), files in _shipped().items():
        if (name, version) not in held:
            _store(center, name, version, files, by=None)
    return center.pack_versions.all()


def add_version(center: Center, files: Mapping[str, str], *, by: Member) -> PackVersion:
    """Raises `BrokenPack` with every problem found."""
    require(by, center, *WHOLE_CENTER)
    spec = load_pack(files).spec
    if held := versions_of(center).filter(name=spec.name, version=spec.version).first():
        if held.source_id == digest_of(files):
            raise Refused(_("This center already has %s, unchanged.") % held)
        problem = _("There is already a different %s. Give this one a new version in pack.yaml.")
        raise Refused(problem % held)
    return _store(center, spec.name, spec.version, files, by=by)


def may_approve(user: User, center: Center) -> bool:
    if center.is_in_maine:
        return user.is_state_medical_director
    return center.members.active().with_role(Role.MEDICAL_DIRECTOR).filter(user=user).exists()


@transaction.atomic
def approve(version: PackVersion, statement: str = "", *, by: User) -> Approval:
    """Real calls use this version from now on. Those in progress keep theirs."""
    center = version.center
    if not may_approve(by, center):
        raise PermissionDenied
    if not center.pack_versions.select_for_update(no_key=True).filter(pk=version.pk):
        raise Refused(_("%s has been withdrawn.") % version)
    if PackVersion.objects.live(center) == version:
        raise Refused(_("%s is already approved and in use.") % version)
    approval = version.approvals.create(
        center=center,
        authority=Approval.authority_over(center),
        approved_by=by,
        approved_at=timezone.now(),
        statement=statement,
    )
    record("pack.approved", version, by=by, digest=version.source_id, authority=approval.authority)
    _announce(version, _("%s is approved, and real calls now use it.") % version)
    return approval


@transaction.atomic
def withdraw_approval(version: PackVersion, reason: str, *, by: User) -> None:
    if not may_approve(by, version.center):
        raise PermissionDenied
    standing = Approval.objects.standing(version.center).filter(pack_version=version)
    if not standing.update(withdrawn_by=by, withdrawn_at=timezone.now(), why_withdrawn=reason):
        raise Refused(_("%s is not approved.") % version)
    record("pack.approval_withdrawn", version, by=by)
    _announce(version, _("The approval of %s has been withdrawn.") % version)


def _announce(version: PackVersion, text: str) -> None:
    members = version.center.members.active()
    concerned = members.with_any_role(Role.DISPATCHER, Role.SUPERVISOR, Role.QA_MANAGER)
    notify(concerned, text, version.get_absolute_url())


@transaction.atomic
def _store(
    center: Center, name: str, version: str, files: Mapping[str, str], *, by: Member | None
) -> PackVersion:
    source, _is_new = PackFiles.objects.get_or_create(
        pk=digest_of(files), defaults={"files": files}
    )
    stored, is_new = center.pack_versions.get_or_create(
        name=name,
        version=version,
        defaults={"source": source, "added_by": by, "added_at": timezone.now()},
    )
    if is_new:
        record("pack.added", stored, by=by, digest=source.digest)
    return stored


@cache
def _shipped() -> dict[tuple[str, str], dict[str, str]]:
    packs = {}
    for name in shipped_names():
        files = read_folder(SHIPPED / name)
        packs[name, read_yaml("pack.yaml", files["pack.yaml"])[0]["version"]] = files
    return packs

"""How an administrator gives a center a QA manager, and takes a wrong one away."""

from dataclasses import replace

from django.db import transaction
from django.utils.translation import gettext as _

from core.audit.services import record
from core.errors import Refused
from core.people.access import require_administrator
from core.people.models import Center, Member, Role, User
from core.people.services import accounts, centers, members
from core.people.services.members import MemberDetails


def require_meant(username: str, details: MemberDetails, account: User | None) -> None:
    """Refuse a taken username, unless its `account` was confirmed or its email given."""
    holder = User.objects.filter(username=User.normalize_username(username)).first()
    if holder and holder != account and not accounts.has_email(holder, details.email):
        facts = {"username": holder.username, "name": holder}
        problem = _("The username “%(username)s” is taken by %(name)s. Choose another.")
        raise Refused(problem % facts, field="username")


def join_as_manager(center: Center, username: str, details: MemberDetails) -> Member:
    """For a service that has checked that it may. They may be on the center's list already."""
    member = center.members.filter(user__username=User.normalize_username(username)).first()
    if member is None:
        return members.add_member(center, username, details, by=None)
    members.set_active(member, True, by=None)
    roles = {*member.roles, *details.roles}
    return members.update_member(member, replace(MemberDetails.of(member), roles=roles), by=None)


@transaction.atomic
def name_manager(
    center: Center,
    *,
    username: str,
    name: str,
    email: str = "",
    account: User | None = None,
    by: User | None,
) -> Member:
    """They become the designated QA manager. The one before stays a QA manager until removed."""
    require_administrator(by)
    _begin(center)
    details = MemberDetails(name=name, email=email, roles=[Role.QA_MANAGER])
    require_meant(username, details, account)
    member = join_as_manager(center, username, details)
    centers.update_center(center, designated_manager=member, by=None)
    record("member.named_manager", member, by=by)
    return member


def why_manager_stays(member: Member) -> str | None:
    if not (member.is_active and member.is_manager):
        return _("%s is not a QA manager of this center now.") % member
    if member.center.designated_manager_id == member.pk:
        return _("%s is the designated QA manager. Name another one first.") % member
    return None


@transaction.atomic
def remove_manager(member: Member, *, keeps_other_roles: bool = False, by: User | None) -> None:
    """They leave the center, unless they have other roles and are to keep them."""
    require_administrator(by)
    _begin(member.center)
    member = member.center.members.get(pk=member.pk)
    if problem := why_manager_stays(member):
        raise Refused(problem)
    if others := member.roles - {Role.QA_MANAGER}:
        details = replace(MemberDetails.of(member), roles=others)
        member = members.update_member(member, details, by=None)
    if not (others and keeps_other_roles):
        members.set_active(member, False, by=None)
    record("member.removed_as_manager", member, by=by)


def _begin(center: Center) -> None:
    center.lock()
    center.refresh_from_db(fields=["designated_manager", "withdrawal"])
    if center.is_withdrawn:
        raise Refused(_("%s is withdrawn. Restore it first.") % center)

"""A center's people: roles, shifts, CAD ids and certificates."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass
from datetime import date
from itertools import chain, count

from django.db import transaction
from django.utils.text import slugify
from django.utils.translation import gettext as _

from core.audit.services import record
from core.errors import Refused
from core.people.access import require
from core.people.directory import merged_people
from core.people.models import Center, Certificate, Member, Role, RoleGrant, Shift, User
from core.people.services import accounts
from core.people.services.accounts import controls_account, find_or_create_account
from core.people.services.cad_ids import set_member_cad_ids
from core.people.services.linking import link_newcomers
from core.people.signals import member_changed
from core.validation import validate

SHORTEST_RENEWAL_DAYS = 180


@dataclass(frozen=True, kw_only=True)
class MemberDetails:
    name: str
    roles: Collection[Role]
    email: str = ""
    employee_id: str = ""
    shift: Shift | None = None
    cad_ids: Sequence[str] = ()
    license_number: str = ""
    license_expires: date | None = None
    emd_number: str = ""
    emd_expires: date | None = None
    certified_since: date | None = None
    ems_service: str = ""
    edq_number: str = ""
    edq_expires: date | None = None
    # The first day on `shift`, if it is a change. Today, when not given.
    shift_since: date | None = None
    # Taking time off an ED-Q voids the reviews made in it, so that has to be meant.
    corrects_edq: bool = False

    @classmethod
    def of(cls, member: Member) -> "MemberDetails":
        license, emd, edq = member.license, member.emd, member.edq
        return cls(
            name=member.user.name,
            email=member.user.email,
            employee_id=member.employee_id,
            roles=member.roles,
            shift=member.shift,
            cad_ids=tuple(cad_id.value for cad_id in member.cad_ids.all()),
            license_number=license.number if license else "",
            license_expires=license.expires if license else None,
            emd_number=emd.number if emd else "",
            emd_expires=emd.expires if emd else None,
            certified_since=member.certified_since,
            ems_service=member.ems_service,
            edq_number=edq.number if edq else "",
            edq_expires=edq.expires if edq else None,
        )


@transaction.atomic
def add_member(
    center: Center,
    username: str,
    details: MemberDetails,
    *,
    links: bool = True,
    account: User | None = None,
    by: Member | None,
) -> Member:
    """Without `links`, looking for calls and reviews under their name is left to the caller.

    `account` is one that an administrator has confirmed to be this person's.
    """
    require(by, center, Role.QA_MANAGER)
    _refuse_merged(center, User.normalize_username(username))
    if center.members.filter(user__username=User.normalize_username(username)).exists():
        raise Refused(_("“%s” is already on this center's list.") % username, field="username")
    trusted = by is None or (by.user.is_administrator and accounts.is_account_of(account, username))
    user = find_or_create_account(username, name=details.name, email=details.email, trusted=trusted)
    if user.has_access:
        accounts.end_password_links(user)
    member = Member.objects.create(center=center, user=user)
    member = _apply(member, details, "member.added", by)
    if links:
        link_newcomers(center, [member], by=by)
    return member


def add_dispatcher_for(center: Center, cad_id: str, *, by: Member | None) -> Member:
    """Someone known only by a CAD id, which stands in for their name until it is entered."""
    stem = slugify(cad_id) or "dispatcher"
    candidates = chain([stem], (f"{stem}-{number}" for number in count(2)))
    username = next(name for name in candidates if not User.objects.filter(username=name).exists())
    details = MemberDetails(name=cad_id, roles=[Role.DISPATCHER], cad_ids=[cad_id])
    return add_member(center, username, details, links=False, by=by)


@transaction.atomic
def update_member(
    member: Member, details: MemberDetails, *, links: bool = True, by: Member | None
) -> Member:
    require(by, member.center, Role.QA_MANAGER)
    if Role.QA_MANAGER not in details.roles:
        _keep_a_manager(member, field="roles")
        if member.is_manager:
            accounts.end_links_made_by(member.user, center=member.center)
    if (
        member.edq
        and (details.edq_expires or date.min) < member.edq.expires
        and not details.corrects_edq
    ):
        raise Refused(
            _(
                "Reviews made after the new date would stop counting. If the date on record is "
                "wrong, tick the box below. If they have only stopped reviewing, keep the date."
            ),
            field="edq_expires",
        )
    old_name = member.user.name
    _update_account(member.user, details, by)
    member = _apply(member, details, "member.updated", by)
    # Only then, or a CAD id that was just taken from them would come straight back.
    if links and member.user.name != old_name:
        link_newcomers(member.center, [member], by=by)
    return member


@transaction.atomic
def set_active(member: Member, is_active: bool, *, by: Member | None) -> None:
    require(by, member.center, Role.QA_MANAGER)
    member.refresh_from_db(fields=["is_active", "withdrawal"])
    if member.is_withdrawn:
        raise Refused(_("%s was merged into someone else. Take the merge back first.") % member)
    if member.is_active == is_active:
        return
    if not is_active:
        _keep_a_manager(member)
        accounts.end_links_made_by(member.user, center=member.center)
    accounts.end_password_links(member.user)
    member.is_active = is_active
    member.left_on = None if is_active else member.center.today()
    member.save(update_fields=["is_active", "left_on"])
    record("member.reactivated" if is_active else "member.deactivated", member, by=by)
    member_changed(member=member)


@transaction.atomic
def deactivate(member: Member, *, as_administrator_too: bool = False, by: Member) -> None:
    """A center's manager cannot remove an administrator, unless they are one themselves."""
    set_active(member, False, by=by)
    if as_administrator_too:
        accounts.set_administrator(member.user, False, by=by.user)


def _refuse_merged(center: Center, username: str) -> None:
    for duplicate, kept in merged_people(center).items():
        if duplicate.user.username == username:
            facts = {"username": username, "kept": center.members.get(pk=kept).user.label}
            raise Refused(
                _(
                    "“%(username)s” was merged into %(kept)s. If they are two people after all, "
                    "take the merge back under Settings, Withdrawn."
                )
                % facts,
                field="username",
            )


def _apply(member: Member, details: MemberDetails, action: str, by: Member | None) -> Member:
    center = member.center
    _set_roles(member, details.roles)
    _set_shift(member, details.shift, details.shift_since)
    _set_certificate(
        member, Certificate.Kind.LICENSE, details.license_number, details.license_expires
    )
    _set_certificate(member, Certificate.Kind.EMD, details.emd_number, details.emd_expires)
    _set_certificate(member, Certificate.Kind.EDQ, details.edq_number, details.edq_expires)
    member.certified_since = details.certified_since
    member.ems_service = " ".join(details.ems_service.split())
    _set_employee_id(member, details.employee_id.strip())
    validate(member, "ems_service", "employee_id")
    member.save(update_fields=["certified_since", "ems_service", "employee_id"])

    member = center.members.get(pk=member.pk)  # without the cached roles and prefetches
    set_member_cad_ids(member, details.cad_ids)
    if member.is_manager and member.is_active and center.designated_manager_id is None:
        center.designated_manager = member
        center.save(update_fields=["designated_manager"])
    record(
        action,
        member,
        by=by,
        roles=sorted(details.roles),
        shift=details.shift and details.shift.name,
        cad_ids=list(details.cad_ids),
        license_expires=details.license_expires,
        emd_expires=details.emd_expires,
        edq_expires=details.edq_expires,
        ems_service=member.ems_service,
    )
    member_changed(member=member)
    return member


def _keep_a_manager(member: Member, field: str | None = None) -> None:
    member.center.refresh_from_db(fields=["designated_manager"])
    if member.center.designated_manager_id == member.pk:
        raise Refused(
            _("%s is the designated QA manager. Designate someone else in Settings first.")
            % member,
            field=field,
        )


def _update_account(user: User, details: MemberDetails, by: Member | None) -> None:
    name = " ".join(details.name.split())
    if (name, details.email) == (user.name, user.email):
        return
    if not controls_account(by, user):
        raise Refused(
            _(
                "%s also has access outside this center, so only the Sextant administrator "
                "can change their name or email."
            )
            % user,
            field="name",
        )
    user.name, user.email = name, details.email
    validate(user, "name", "email")
    user.save(update_fields=["name", "email"])


def _set_employee_id(member: Member, number: str) -> None:
    if number != member.employee_id and (key := Member.employee_key(number)):
        for other in member.center.members.filter(employee_id__iendswith=key).exclude(pk=member.pk):
            if Member.employee_key(other.employee_id) == key:
                raise Refused(_("This employee number belongs to %s.") % other, field="employee_id")
    member.employee_id = number


def _set_roles(member: Member, roles: Collection[Role]) -> None:
    if not roles:
        raise Refused(_("Choose at least one role."), field="roles")
    member.grants.exclude(role__in=roles).delete()
    RoleGrant.objects.bulk_create(
        [RoleGrant(member=member, role=role) for role in roles], ignore_conflicts=True
    )


def _set_shift(member: Member, shift: Shift | None, since: date | None) -> None:
    if shift == member.shift:
        latest = member.shift_periods.exclude(starts=date.min).last()
        if since is None or latest is None:
            return
        latest.delete()  # the same change, on its corrected day
    since = since or member.center.today()
    if since > member.center.today():
        raise Refused(_("Record a change of shift once it has happened."), field="shift_since")
    # The first shift on record also covers the calls of earlier months that get imported.
    starts = since if member.shift_periods.exists() else date.min
    member.shift_periods.filter(starts__gte=starts).delete()
    member.shift_periods.create(shift=shift, starts=starts)
    member.shift = shift
    member.save(update_fields=["shift"])


def _set_certificate(
    member: Member, kind: Certificate.Kind, number: str, expires: date | None
) -> None:
    """A much later expiry is a renewal. Any other, or none, corrects the record."""
    held = member.certificates.filter(kind=kind)
    if expires is None:
        if number:
            raise Refused(_("Give the date on which it expires."), field=f"{kind}_expires")
        held.delete()
        return
    validate(Certificate(number=number), "number")
    replaced = [each for each in held if (expires - each.expires).days < SHORTEST_RENEWAL_DAYS]
    certificate = min(replaced, key=lambda each: each.expires, default=None) or Certificate(
        member=member, kind=kind, recorded_on=member.center.today()
    )
    certificate.number, certificate.expires = number, expires
    certificate.save()
    held.filter(pk__in=[each.pk for each in replaced]).exclude(pk=certificate.pk).delete()

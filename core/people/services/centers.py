"""Centers and their shifts."""

import unicodedata
from collections.abc import Callable
from datetime import date
from functools import cache
from zoneinfo import available_timezones

from django.db import transaction
from django.utils.translation import gettext as _

from core.audit.services import record
from core.errors import Refused
from core.names import name_key, tidy_name
from core.people.access import require, require_administrator
from core.people.models import Center, Member, Role, Shift, User
from core.validation import validate


@transaction.atomic
def create_center(
    slug: str, *, name: str, timezone: str, first_qa_month: date | None = None, by: User | None
) -> Center:
    require_administrator(by)
    center = Center(slug=slug, name=tidy_name(name), timezone=timezone)
    validate(center, "slug", "name")
    _check_zone(timezone)
    _claim_slug(slug, by)
    require_new_name(center.name)
    center.first_qa_month = first_qa_month or center.this_month()
    center.save()
    record("center.created", center, by=by)
    return center


def require_new_name(name: str, *, but: Center | None = None, field: str = "name") -> None:
    if other := center_named(name, but=but):
        raise Refused(_("A center called “%s” already exists.") % other, field=field)


def center_named(name: str, *, but: Center | None = None) -> Center | None:
    others = Center.objects.exclude(pk=but.pk if but else 0)
    return next((other for other in others if name_key(other.name) == name_key(name)), None)


def is_slug_free(slug: str) -> bool:
    holder = Center.with_withdrawn.filter(slug=slug).first()
    return holder is None or _gives_up_its_slug(holder)


def _gives_up_its_slug(center: Center) -> bool:
    """Draw certificates, reports and the addresses in notices all quote a center's short name."""
    was_used = center.calls.exists() or center.samples.exists() or center.reports.exists()
    return center.is_withdrawn and not was_used


def _claim_slug(slug: str, by: User | None) -> None:
    holder = Center.with_withdrawn.filter(slug=slug).first()
    if holder is None:
        return
    if not holder.is_withdrawn:
        raise Refused(_("A center called “%s” already exists.") % slug, field="slug")
    if not _gives_up_its_slug(holder):
        raise Refused(
            _(
                "The withdrawn center %(center)s keeps the short name “%(slug)s”, because it has "
                "calls or reports. Restore it under Installation, or choose another short name."
            )
            % {"center": holder, "slug": slug},
            field="slug",
        )
    holder.slug = f"{slug[:30]}-withdrawn-{holder.pk}"
    holder.save(update_fields=["slug"])
    record("center.short_name_changed", holder, by=by, was=slug, now=holder.slug)


@transaction.atomic
def update_center(center: Center, *, by: Member | None, **changes: object) -> None:
    require(by, center, Role.QA_MANAGER)
    center.lock()
    if "name" in changes:
        changes["name"] = tidy_name(str(changes["name"]))
    changes = {name: value for name, value in changes.items() if getattr(center, name) != value}
    # Each call's local day and month were fixed when it came in.
    if "timezone" in changes and center.calls.exists():
        raise Refused(_("The time zone cannot change once the center has calls."), field="timezone")
    for name, value in changes.items():
        setattr(center, name, value)
    validate(center, *changes)
    _check_zone(center.timezone)
    if "name" in changes:
        require_new_name(center.name, but=center)
    if center.designated_manager:
        require(center.designated_manager, center, Role.QA_MANAGER)
    center.save(update_fields=list(changes))
    record("center.updated", center, by=by, **{name: str(new) for name, new in changes.items()})


@transaction.atomic
def set_in_maine(center: Center, is_in_maine: bool, *, by: User | None) -> None:
    """It decides who approves the center's protocols, so the center does not set it itself."""
    require_administrator(by)
    center.is_in_maine = is_in_maine
    center.save(update_fields=["is_in_maine"])
    record("center.jurisdiction_set", center, by=by, is_in_maine=is_in_maine)


@transaction.atomic
def save_shift(shift: Shift, *, by: Member | None) -> None:
    require(by, shift.center, Role.QA_MANAGER)
    shift.name = tidy_name(shift.name)
    validate(shift, "name")
    twin = find_shift(shift.center, shift.name)
    if twin and twin != shift:
        raise Refused(_("There is already a shift called “%s”.") % twin, field="name")
    if shift.pk and not shift.is_active and shift.members.filter(is_active=True).exists():
        raise Refused(_("Move this shift's people to another one first."), field="is_active")
    shift.save()
    record("shift.saved", shift, by=by, name=shift.name, is_active=shift.is_active)


def find_shift(center: Center, name: str) -> Shift | None:
    return _look_up(_shifts_by_name(center), name)


def shift_named(center: Center, name: str, *, by: Member | None) -> Shift:
    """The shift that a file names, added if it is new."""
    return shift_finder(center, by=by)(name)


def shift_finder(center: Center, *, by: Member | None) -> Callable[[str], Shift]:
    """`shift_named` for many names. It reads the center's shifts only once."""
    known = _shifts_by_name(center)

    @transaction.atomic(savepoint=False)
    def add(shift: Shift) -> Shift:
        shift.save()
        record("shift.saved", shift, by=by, name=shift.name, is_active=True)
        return shift

    def find(name: str) -> Shift:
        if shift := _look_up(known, name):
            return shift
        require(by, center, Role.QA_MANAGER)
        shift = Shift(center=center, name=tidy_name(name))
        validate(shift, "name")
        known[name_key(_folded(name))] = add(shift)
        return shift

    return find


def _shifts_by_name(center: Center) -> dict[str, Shift]:
    """A center that already has both “Day 1” and “Day1” keeps them apart."""
    shifts = {_folded(shift.name): shift for shift in center.shifts.reverse()}
    return {name_key(name): shift for name, shift in shifts.items()} | shifts


def _look_up(shifts: dict[str, Shift], name: str) -> Shift | None:
    return shifts.get(_folded(name)) or shifts.get(name_key(_folded(name)))


def _folded(name: str) -> str:
    return " ".join(unicodedata.normalize("NFKC", name).casefold().split()).rstrip(".")


@cache
def zone_names() -> list[str]:
    return sorted(available_timezones() - {"Factory", "localtime"})


def _check_zone(name: str) -> None:
    if name not in zone_names():
        raise Refused(
            _("“%s” is not a time zone. Use a name such as America/New_York.") % name,
            field="timezone",
        )

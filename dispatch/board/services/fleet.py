"""The center's units, and where they are."""

from datetime import datetime

from django.db import transaction
from django.utils.translation import gettext as _

from core.audit.services import record
from core.errors import Refused
from core.people.access import require
from core.people.models import Center, Member, Role
from core.validation import validate
from dispatch.board.models import Unit
from dispatch.board.services.turns import begin, take_turn
from dispatch.board.suggestions import Point
from dispatch.calls.spellings import key_of

KEEPERS = (Role.QA_MANAGER, Role.SUPERVISOR)
EDITED = ("name", "service", "origin", "shift_type", "latitude", "longitude", "is_active")


def units_named(center: Center, name: str) -> list[Unit]:
    """In any case or spacing. If there are several, the likeliest is first."""
    names = center.units.values_list("name", flat=True)
    units = center.units.filter(name__in=[each for each in names if key_of(each) == key_of(name)])
    return sorted(units, key=lambda unit: (not unit.is_active, unit.name.lower() != name.lower()))


@transaction.atomic
def save_unit(unit: Unit, *, by: Member | None) -> None:
    require(by, unit.center, *KEEPERS)
    take_turn(unit.center)
    validate(unit, *EDITED)
    if (unit.latitude is None) != (unit.longitude is None):
        raise Refused(_("Give both latitude and longitude, or neither."), field="longitude")
    # Two that an earlier release let in under one name can still be edited and retired.
    is_named_anew = not unit.center.units.filter(pk=unit.pk, name=unit.name).exists()
    others = (each for each in units_named(unit.center, unit.name) if each != unit)
    if is_named_anew and (other := next(others, None)):
        raise Refused(_("There is already a unit called “%s”.") % other, field="name")
    if unit.pk and not unit.is_active and unit.runs.filter(ended_at=None).exists():
        raise Refused(_("%s is on a call.") % unit, field="is_active")
    unit.save(update_fields=EDITED if unit.pk else None)  # its status may have changed meanwhile
    record("unit.saved", unit, by=by, **{name: getattr(unit, name) for name in EDITED})


@transaction.atomic
def set_shift_type(unit: Unit, shift_type: str, *, at: datetime | None = None, by: Member) -> None:
    """A crew on a mixed schedule is H or F by the hour. A response keeps the type it began with."""
    moment = begin(unit.center, by, at, unit)
    if moment < (unit.shift_type_since or moment):
        return
    unit.shift_type, unit.shift_type_since = shift_type, moment
    validate(unit, "shift_type")
    unit.save(update_fields=["shift_type", "shift_type_since"])
    record("unit.shift_type_set", unit, by=by, shift_type=shift_type)


@transaction.atomic
def locate(unit: Unit, point: Point, *, at: datetime | None = None, by: Member) -> None:
    moment = begin(unit.center, by, at, unit)
    if moment >= (unit.located_at or moment):
        (unit.latitude, unit.longitude), unit.located_at = point, moment
        unit.save(update_fields=["latitude", "longitude", "located_at"])

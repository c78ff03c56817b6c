"""Who took a call, and whether it is an EMD call."""

import secrets
from collections.abc import Collection, Iterable, Mapping
from datetime import date, datetime
from itertools import zip_longest

from django.db import transaction
from django.db.models import F, Q, Sum
from django.utils.translation import gettext as _

from core.audit.services import record
from core.errors import Refused
from core.months import month_of
from core.people.access import require
from core.people.models import CadId, Center, Member, Role
from dispatch.calls.models import (
    EXCLUSIONS_BY_HAND,
    Call,
    CallMonth,
    CallQuerySet,
    Departure,
    Exclusion,
)
from dispatch.calls.signals import (
    asking_what_removal_means,
    asking_which_are_reviewed,
    calls_left,
    calls_returned,
    dispatchers_changed,
    naming_dispatcher,
)
from dispatch.calls.spellings import CallTypeAnswers, key_of


def mark_changed(center: Center, months: Iterable[date]) -> None:
    """Tell the sweep that these months gained or lost EMD calls."""
    months = set(months)
    CallMonth.objects.bulk_create(
        [CallMonth(center=center, month=month) for month in months], ignore_conflicts=True
    )
    center.call_months.filter(month__in=months).update(revision=F("revision") + 1)


def calls_revision(center: Center) -> int:
    """A number that grows whenever the calls of any month change."""
    return center.call_months.aggregate(total=Sum("revision"))["total"] or 0


def open_call(center: Center, number: str, received: datetime, taker: Member | None) -> Call:
    """A call that is being taken now. It does not wait for the center's lock, as it cannot wait."""
    day = received.astimezone(center.zone).date()
    call = center.calls.create(
        call_number=number or f"S{day:%y%m%d}-{secrets.token_hex(3).upper()}",
        year=day.year,
        month=month_of(day),
        date=day,
        received=received,
        dispatcher=taker,
        shift_id=taker.shift_id_on(day) if taker else None,
    )
    mark_changed(center, [call.month])
    return call


def reviewed_among(ids: Collection[int]) -> set[int]:
    return set(asking_which_are_reviewed(ids=ids)) if ids else set()


def effects_of_removing(
    center: Center, ids: Collection[int], months: Collection[date]
) -> list[str]:
    """In sentences, as the apps above see them."""
    return asking_what_removal_means(center=center, ids=ids, months=months)


def hold_for_qa(call: Call) -> None:
    call.is_held_for_qa = True
    call.save(update_fields=["is_held_for_qa"])


@transaction.atomic
def name_dispatcher(call: Call, dispatcher: Member, *, by: Member) -> None:
    """Say who took a call. Past draws keep the name they were made with."""
    is_picked = call.is_drawn or call.is_held_for_qa
    require(by, call.center, Role.QA_MANAGER, *([Role.REVIEWER] if is_picked else []))
    if dispatcher.center_id != call.center_id:
        raise Refused(_("%s is not on this center's list.") % dispatcher, field="dispatcher")
    if call.dispatcher_id == by.pk != dispatcher.pk:
        raise Refused(_("This call is recorded as yours, so someone else has to correct that."))
    naming_dispatcher(call=call, dispatcher=dispatcher, by=by)
    move_call(call, dispatcher, by=by)


def move_call(call: Call, dispatcher: Member | None, *, by: Member | None) -> None:
    """For a service that has checked that `by` may. No dispatcher means that nobody knows."""
    now = dispatcher and dispatcher.pk
    record("call.dispatcher_named", call, by=by, was=call.dispatcher_id, now=now)
    call.dispatcher = dispatcher
    if not call.shift_is_exported:
        call.shift_id = dispatcher.shift_id_on(call.date) if dispatcher else None
    call.save(update_fields=["dispatcher", "shift"])
    dispatchers_changed(center=call.center)


@transaction.atomic
def set_exclusion(
    call: Call, reason: Exclusion | None, *, by: Member, even_if_drawn: bool = False
) -> None:
    """Keep one call out of the draw and the call volume, or with no reason put it back."""
    require(by, call.center, Role.QA_MANAGER)
    call.center.lock()
    call.refresh_from_db(fields=["is_drawn", "exclusion"])
    if call.is_removed:
        raise Refused(_("This call was removed when its import was undone."))
    if call.is_drawn and not (reason and even_if_drawn):
        raise Refused(_("This call has been drawn. Excluding it makes its pick void."))
    if reason and call.dispatcher_id == by.pk:
        raise Refused(_("You took this call, so you cannot keep it out of the draw."))
    call.exclusion = reason or ""
    call.save(update_fields=["exclusion"])
    mark_changed(call.center, [call.month])
    record("call.excluded" if reason else "call.included", call, by=by, reason=reason)
    if reason is None:
        apply_exclusion_rules(call.center, Call.objects.filter(pk=call.pk))
        calls_returned(center=call.center, ids={})
    elif call.is_drawn:
        why = str(Exclusion(reason).label)
        calls_left(center=call.center, cause=Departure.NOT_EMD, reason=why, by=by)


def call_type_answers(center: Center) -> CallTypeAnswers:
    return CallTypeAnswers(dict(center.call_types.order_by("pk").values_list("name", "is_emd")))


@transaction.atomic
def set_emd_call_types(
    center: Center, is_emd: Mapping[str, bool], *, since: date | None, by: Member | None
) -> None:
    """Say which call types are EMD calls: for later imports, and for calls from month `since`."""
    require(by, center, Role.QA_MANAGER)
    center.lock()
    is_emd = call_type_answers(center).for_every_spelling(is_emd)
    known = dict(center.call_types.values_list("name", "is_emd"))
    changes = {name: value for name, value in is_emd.items() if known.get(name) != value}
    for name, value in changes.items():
        center.call_types.update_or_create(name=name, defaults={"is_emd": value})
    confirm_call_types(center, is_emd)
    if since:
        calls = Call.objects.filter(month__gte=since)
        apply_exclusion_rules(center, calls)
        exclude_drawn_calls(center, calls.filter(complaint__in=changes), by=by)
        calls_returned(center=center, ids={})
    record("call_types.set", center, by=by, changes=changes, since=since)


def confirm_call_types(center: Center, names: Collection[str]) -> None:
    keys = set(map(key_of, names))
    for call_type in center.call_types.filter(is_unconfirmed=True):
        if key_of(call_type.name) in keys:
            call_type.is_unconfirmed = False
            call_type.save(update_fields=["is_unconfirmed"])


def apply_exclusion_rules(center: Center, calls: CallQuerySet) -> None:
    """Bring `calls` in line with the center's system accounts and call types, unless drawn."""
    calls = calls.filter(center=center, is_drawn=False).exclude(exclusion__in=EXCLUSIONS_BY_HAND)
    for exclusion, rule in _exclusion_rules(center).items():
        _exclude(center, calls.filter(rule), exclusion)


def drawn_against_the_rules(center: Center, calls: CallQuerySet) -> CallQuerySet:
    """Drawn calls that the center's system accounts or call types would keep out of a draw."""
    return calls.filter(~_exclusion_rules(center)[""], center=center, is_drawn=True)


@transaction.atomic
def exclude_drawn_calls(center: Center, calls: CallQuerySet, *, by: Member | None) -> int:
    """Take those out of the sample and the volume, on the record. Returns how many."""
    require(by, center, Role.QA_MANAGER)
    center.lock()
    drawn, rules, total = calls.filter(center=center, is_drawn=True), _exclusion_rules(center), 0
    for exclusion, cause in (
        (Exclusion.SYSTEM_ACCOUNT, Departure.SYSTEM_ACCOUNT),
        (Exclusion.CALL_TYPE, Departure.NOT_EMD),
    ):
        if count := _exclude(center, drawn.filter(rules[exclusion]), exclusion):
            calls_left(center=center, cause=cause, reason="", by=by)
            total += count
    return total


@transaction.atomic
def exclude_other_calls(center: Center, month: date, *, by: Member) -> int:
    """Apply the center's rules to a whole month. Returns how many picks became void."""
    calls = center.calls.filter(month=month)
    count = exclude_drawn_calls(center, calls, by=by)
    apply_exclusion_rules(center, calls.emd())
    return count


def _exclusion_rules(center: Center) -> dict[str, Q]:
    is_system = Q(cad_id__in=center.cad_ids.filter(is_system_account=True).values("value"))
    is_other_type = Q(complaint__in=center.call_types.filter(is_emd=False).values("name"))
    return {
        Exclusion.SYSTEM_ACCOUNT: is_system,
        Exclusion.CALL_TYPE: ~is_system & is_other_type,
        "": ~is_system & ~is_other_type,
    }


def _exclude(center: Center, calls: CallQuerySet, exclusion: str) -> int:
    changing = calls.exclude(exclusion=exclusion)
    mark_changed(center, changing.values_list("month", flat=True).distinct())
    return changing.update(exclusion=exclusion)


def follow_cad_id(
    cad_id: CadId, mistaken_owner: Member | None, by: Member | None = None, **kwargs: object
) -> None:
    """Give an id's unclaimed calls to its owner. If an id is reused, old calls stay put."""
    center = cad_id.center
    center.lock()
    calls = Call.objects.filter(center=center, cad_id=cad_id.value)
    if cad_id.is_system_account:
        apply_exclusion_rules(center, calls)
        exclude_drawn_calls(center, calls, by=by)
    elif (once_system := calls.filter(exclusion=Exclusion.SYSTEM_ACCOUNT)).exists():
        apply_exclusion_rules(center, once_system)
        calls_returned(center=center, ids={})
    moved = 0
    if mistaken_owner:
        theirs = calls.filter(dispatcher=mistaken_owner)
        theirs.filter(shift_is_exported=False).update(shift=None)
        moved += theirs.update(dispatcher=None)
    if cad_id.member:
        moved += calls.filter(dispatcher=None).update(dispatcher=cad_id.member)
        follow_shifts(cad_id.member)
    if moved:
        dispatchers_changed(center=center)


def follow_shifts(member: Member, **kwargs: object) -> None:
    """Give each of a member's calls the shift they had on its day."""
    periods = list(member.shift_periods.all())
    for period, following in zip_longest(periods, periods[1:]):
        calls = member.calls.filter(shift_is_exported=False, date__gte=period.starts)
        if following:
            calls = calls.filter(date__lt=following.starts)
        calls.exclude(shift=period.shift_id).update(shift=period.shift_id)

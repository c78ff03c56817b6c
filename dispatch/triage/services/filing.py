"""A real console call is a `Call` like any other, and the same one as the CAD's of its number."""

from datetime import date, timedelta

from django.core.exceptions import PermissionDenied
from django.db import transaction
from django.db.models import ProtectedError
from django.utils.translation import gettext as _

from core.audit.services import record
from core.errors import Refused
from core.people.models import Member
from dispatch.calls.models import Call, CallQuerySet, Exclusion
from dispatch.calls.services import mark_changed, open_call
from dispatch.triage.models import ConsoleCall
from dispatch.triage.packs.questions import UNKNOWN
from dispatch.triage.signals import call_refiled

A_DAY = timedelta(days=1)
NUMBER_LENGTH = 64


def complaint_of(console_call: ConsoleCall) -> str:
    protocols = console_call.state.triage.protocols
    return protocols[0].title["en"][:200] if protocols else ""


def file_call(console_call: ConsoleCall) -> Call:
    """Bring its `Call` up to date. What the CAD or the board has written there stays."""
    call, state = console_call.call or _link(console_call), console_call.state
    known = {name: text for name, text in state.answers.items() if text != UNKNOWN}
    facts = {
        "address": known.get("location"),
        "callback": known.get("callback", "")[:NUMBER_LENGTH],
        "complaint": complaint_of(console_call),
        "priority": state.sent.name if state.sent else "",
    }
    changed = [name for name in _own_fields(console_call, call) if facts[name]]
    for name in changed:
        setattr(call, name, facts[name])
    call.save(update_fields=changed)
    return call


def _own_fields(console_call: ConsoleCall, call: Call) -> list[str]:
    """Those that are blank, or hold something that was entered in this console call."""
    pack, entries = console_call.state.pack, console_call.state.entries
    typed = {entry.value for entry in entries}
    entered = {
        "address": typed,
        "callback": {text[:NUMBER_LENGTH] for text in typed},
        "complaint": {each.title["en"][:200] for each in pack.protocols.values()},
        "priority": {level.name for level in pack.levels.values() if level.id in typed},
    }
    return [name for name, texts in entered.items() if getattr(call, name) in {"", *texts}]


@transaction.atomic
def set_call_number(console_call: ConsoleCall, number: str, *, by: Member) -> None:
    """Give the CAD's number, during the call or after it."""
    if not (by.pk == console_call.taker_id or (by.is_manager and by.center == console_call.center)):
        raise PermissionDenied
    console_call.lock()
    number = " ".join(number.split())
    if number == console_call.call_number:
        return
    if console_call.is_practice:
        raise _refusal(_("A practice call has no call number."))
    if not (0 < len(number) <= NUMBER_LENGTH and number.isprintable()):
        raise _refusal(_("A call number has 1 to %s characters.") % NUMBER_LENGTH)
    exported = _exported(console_call, number)
    _check_is_same_call(console_call, number, exported)
    record("console_call.numbered", console_call, by=by, was=console_call.call_number, now=number)
    console_call.call_number = number
    console_call.save(update_fields=["call_number"])
    if console_call.call:
        _refile(console_call, console_call.call, exported, by)


def keep_console_calls(calls: CallQuerySet, **kwargs: object) -> None:
    if taken := ConsoleCall.objects.filter(call__in=calls).first():
        problem = _("Call %s was also taken in the console, so the import cannot be undone.")
        raise Refused(problem % taken)


def _link(console_call: ConsoleCall) -> Call:
    day, taker = _day(console_call), console_call.taker
    call = _exported(console_call, console_call.call_number)
    try:
        _check_is_same_call(console_call, console_call.call_number, call)
    except Refused:  # the number was taken since it was typed, and that must not stop a send
        call, console_call.call_number = None, ""
    console_call.made_its_call = call is None
    call = call or open_call(
        console_call.center, console_call.call_number, console_call.started_at, taker
    )
    if call.dispatcher_id is None and not call.is_drawn:
        call.dispatcher, call.shift_id = taker, call.shift_id or taker.shift_id_on(day)
        call.save(update_fields=["dispatcher", "shift"])
    console_call.call, console_call.call_number = call, call.call_number
    console_call.save(update_fields=["call", "call_number", "made_its_call"])
    mark_changed(call.center, [call.month])
    return call


def _refile(console_call: ConsoleCall, old: Call, exported: Call | None, by: Member) -> None:
    old.center.lock()
    old.refresh_from_db()
    if old.is_drawn or old.is_held_for_qa:
        raise _refusal(_("Call %s has been picked for review, so it keeps its number.") % old)
    mark_changed(old.center, [old.month])
    # A CAD id shows that an export has named this call since, so the number is the CAD's too.
    is_own = console_call.made_its_call and not old.cad_id
    if is_own and not exported:
        old.call_number = console_call.call_number
        old.save(update_fields=["call_number"])
        return
    console_call.call = None
    file_call(console_call)
    call_refiled(console_call=console_call, old=old, by=by)
    if not is_own:  # it was someone else's call, and this patient's details do not belong on it
        Call.objects.filter(pk=old.pk).update(**dict.fromkeys(_own_fields(console_call, old), ""))
    else:
        try:
            old.delete()
        except ProtectedError:
            old.exclusion = Exclusion.DUPLICATE
            old.save(update_fields=["exclusion"])


def _exported(console_call: ConsoleCall, number: str) -> Call | None:
    return console_call.center.calls.near(number, _day(console_call))


def _check_is_same_call(console_call: ConsoleCall, number: str, exported: Call | None) -> None:
    others = console_call.center.console_calls.exclude(pk=console_call.pk)
    if number and others.open().filter(call_number=number).exists():
        raise _refusal(_("Another console call has the number %s.") % number)
    if exported is None:
        return
    if others.filter(call=exported).exists():
        raise _refusal(_("Another console call has the number %s.") % number)
    if abs(exported.date - _day(console_call)) > A_DAY:
        raise _refusal(_("Call %s was on another day. Check the number.") % number)
    if exported.dispatcher_id not in (None, console_call.taker_id):
        raise _refusal(_("The CAD gives call %s to someone else. Check the number.") % number)


def _day(console_call: ConsoleCall) -> date:
    return console_call.started_at.astimezone(console_call.center.zone).date()


def _refusal(problem: str) -> Refused:
    return Refused(problem, field="call_number")

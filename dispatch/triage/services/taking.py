"""Taking a call. Each step may carry a `request_id`, and one that has been seen does nothing."""

from django.core.exceptions import PermissionDenied
from django.db import transaction
from django.utils import timezone
from django.utils.translation import gettext as _

from core.audit.services import record
from core.errors import Refused
from core.people.access import CENTER_STAFF, require
from core.people.models import Center, Member, Role
from dispatch.triage.models import ConsoleCall, PackVersion
from dispatch.triage.prompts import named
from dispatch.triage.services import filing
from dispatch.triage.services.answers import checked_answer, checked_language
from dispatch.triage.services.packs import versions_of
from dispatch.triage.services.tasks import open_tasks
from dispatch.triage.signals import level_sent
from dispatch.triage.state import Did, Entry, Mark

OPERATORS = (Role.DISPATCHER, Role.SUPERVISOR)
MOST_EVENTS = 2000


@transaction.atomic
def start_call(
    center: Center,
    *,
    is_practice: bool,
    version: PackVersion | None = None,
    language: str = "",
    call_number: str = "",
    by: Member,
) -> ConsoleCall:
    """Practice may use any version. A real call uses the approved one."""
    require(by, center, *(CENTER_STAFF if is_practice else OPERATORS))
    live = PackVersion.objects.live(center)
    if not is_practice and (live is None or version not in (None, live)):
        raise Refused(
            _("That protocol version is not the approved one, so it is for practice only.")
        )
    version = version or live or versions_of(center).last()
    assert version
    usual = by.console_calls.order_by("pk").values_list("language", flat=True).last()
    if not language and usual in version.pack.spec.languages:
        language = str(usual)
    now = timezone.now()
    call = center.console_calls.create(
        pack_version=version,
        taker=by,
        is_practice=is_practice,
        language=checked_language(version.pack, language),
        started_at=now,
        active_at=now,
    )
    record("console_call.started", call, by=by, is_practice=is_practice)
    if call_number:
        filing.set_call_number(call, call_number, by=by)
    return call


@transaction.atomic
def answer(
    call: ConsoleCall, question: str, text: str, *, request_id: str = "", by: Member
) -> None:
    if begin_step(call, request_id, by):
        value = checked_answer(call.pack_version.pack, question, text)
        _add(call, Did.ANSWER, question, value, request_id=request_id)
        if call.call_id:
            filing.file_call(call)  # a corrected address has to reach the crew


@transaction.atomic
def move_past(call: ConsoleCall, prompt: str, *, request_id: str = "", by: Member) -> None:
    if begin_step(call, request_id, by):
        if not named(call.state, prompt):
            raise Refused(_("This pack has nothing called “%s”.") % prompt)
        _add(call, Did.PASS, prompt, call.state.triage.level_to_send.id, request_id=request_id)


@transaction.atomic
def reach_step(
    call: ConsoleCall, script: str, variant: str, step: int, *, request_id: str = "", by: Member
) -> None:
    if begin_step(call, request_id, by):
        found = call.pack_version.pack.scripts.get(script)
        spec = found.spec.variants.get(variant) if found else None
        if not (spec and 0 <= step < len(spec.steps)):
            raise Refused(_("This pack's scripts have no such step."), field="step")
        _add(call, Did.STEP, script, f"{variant}/{step}", request_id=request_id)


@transaction.atomic
def mark_instruction(
    call: ConsoleCall, instruction: str, mark: Mark | None, *, request_id: str = "", by: Member
) -> None:
    if begin_step(call, request_id, by):
        pack = call.pack_version.pack
        if instruction not in pack.scripts and instruction not in pack.advice:
            problem = _("This pack has no script or advice “%s”.") % instruction
            raise Refused(problem, field="instruction")
        _add(call, Did.MARK, instruction, mark or "", request_id=request_id)


@transaction.atomic
def send(
    call: ConsoleCall, level: str = "", reason: str = "", *, request_id: str = "", by: Member
) -> None:
    """With no level, the one indicated. Any higher one may be sent; a lower one takes a reason."""
    if not begin_step(call, request_id, by):
        return
    levels, indicated = call.pack_version.pack.levels, call.state.triage.level_to_send
    sent = levels.get(level or indicated.id)
    if sent is None:
        raise Refused(_("The level must be one of: %s.") % ", ".join(levels), field="level")
    if sent.urgency < indicated.urgency and not any(map(str.isalpha, reason)):
        problem = _("The answers call for %(indicated)s. Give a reason for sending %(sent)s.")
        raise Refused(problem % {"indicated": indicated.name, "sent": sent.name}, field="reason")
    _add(call, Did.SEND, indicated.id, sent.id, note=reason.strip(), request_id=request_id)
    record("console_call.sent", call, by=by, indicated=indicated.id, sent=sent.id)
    open_tasks(call)
    if not call.is_practice:
        filing.file_call(call)
        level_sent(console_call=call, level=sent, by=by)


def set_language(call: ConsoleCall, language: str, *, by: Member) -> None:
    require_taker(call, by)
    call.language = checked_language(call.pack_version.pack, language)
    call.save(update_fields=["language"])


def require_taker(call: ConsoleCall, member: Member) -> None:
    if call.taker_id != member.pk or not member.is_active:
        raise PermissionDenied


def begin_step(call: ConsoleCall, request_id: str, by: Member) -> bool:
    """Lock the call. False means that this step has been taken already."""
    require_taker(call, by)
    call.lock()
    if request_id and call.events.filter(request_id=request_id).exists():
        return False
    if call.ended_at:
        raise Refused(_("This call has ended, so it can no longer be changed."))
    return True


def _add(
    call: ConsoleCall, did: Did, key: str, value: str, *, note: str = "", request_id: str
) -> None:
    state, now = call.state, timezone.now()
    if len(state.entries) >= MOST_EVENTS and did != Did.SEND:
        raise Refused(_("This call has too many entries. End it, and start another."))
    call.events.create(at=now, did=did, key=key, value=value, note=note, request_id=request_id)
    call.active_at = now
    call.save(update_fields=["active_at"])
    state.add(Entry(call.second_of(now), did, key, value, note))

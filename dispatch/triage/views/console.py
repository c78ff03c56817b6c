"""The console. Its script posts each step to `screen`, and shows the screen that comes back."""

from uuid import UUID

from django.http import HttpResponse, QueryDict
from django.shortcuts import get_object_or_404, redirect
from django.template.loader import render_to_string
from django.urls import reverse
from django.utils.translation import gettext as _

from core.errors import Refused
from core.people.access import CENTER_STAFF, CenterRequest, center_view
from core.people.models import Member
from dispatch.triage.models import ConsoleCall, PackVersion
from dispatch.triage.packs.pack import PROTOCOLS
from dispatch.triage.services import ending, filing, taking
from dispatch.triage.services.references import references_of
from dispatch.triage.state import Mark
from dispatch.triage.views.screen import Screen

# Tells the script to load another page in place of showing a screen.
GO_TO = "X-Go-To"
MOST_OTHER_CALLS = 3  # the desk lists them all
LONGEST_REASON = 1000


def _own_call(request: CenterRequest, uuid: UUID) -> ConsoleCall:
    calls = request.viewer.console_calls.select_related("pack_version")
    call = get_object_or_404(calls, uuid=uuid)
    call.center = request.center
    return call


@center_view(*CENTER_STAFF)
def console(request: CenterRequest, uuid: UUID) -> HttpResponse:
    call = _own_call(request, uuid)
    if call.ended_at:
        return redirect(call)
    others = request.viewer.console_calls.open().exclude(pk=call.pk).select_related("center")
    is_live = not call.is_practice and PackVersion.objects.live(request.center)
    context = _context(Screen(call, request.GET.get("at", ""))) | {
        "other_calls": others.order_by("-active_at")[:MOST_OTHER_CALLS],
        "references": references_of(request.center),
        "next_is_practice": not is_live,
    }
    return HttpResponse(render_to_string("triage/console/page.html", context, request))


@center_view(*CENTER_STAFF)
def screen(request: CenterRequest, uuid: UUID) -> HttpResponse:
    asked = request.POST
    if asked.get("do") == "discard" and not ConsoleCall.objects.filter(uuid=uuid).exists():
        # The script sends a step again until it hears back.
        return HttpResponse(status=204, headers={GO_TO: request.center.url_of("triage:desk")})
    call = _own_call(request, uuid)
    at, problem = request.GET.get("at") or asked.get("then", ""), ""
    if request.method == "POST":
        try:
            if go_to := _act(call, asked, request.viewer):
                return HttpResponse(status=204, headers={GO_TO: go_to})
        except Refused as refusal:
            call = _own_call(request, uuid)  # without what the refused step had begun to change
            at, problem = asked.get("at", ""), str(refusal)
    if call.ended_at:
        return HttpResponse(status=204, headers={GO_TO: call.get_absolute_url()})
    shown = Screen(call, at, problem, asked if problem else QueryDict())
    html = render_to_string("triage/console/screen.html", _context(shown))
    return HttpResponse(html, status=422 if problem else 200)


@center_view(*CENTER_STAFF)
def search_protocols(request: CenterRequest, uuid: UUID) -> HttpResponse:
    shown = Screen(_own_call(request, uuid), typed=request.GET)
    return HttpResponse(render_to_string("triage/console/matches.html", _context(shown)))


def _context(shown: Screen) -> dict[str, object]:
    call = shown.call
    return {
        "screen": shown,
        "call": call,
        "pack": shown.pack,
        "language": call.language,
        "triage": call.state.triage,
    }


def _act(call: ConsoleCall, asked: QueryDict, by: Member) -> str | None:
    """Take one step. It returns the page to go to, if the screen will not do."""
    key, value = asked.get("key", ""), asked.get("value", "")
    once = asked.get("request_id", "")[:64]
    if any("\0" in text for text in asked.dict().values() if isinstance(text, str)):
        raise Refused(_("Text cannot hold a null character."))
    match asked.get("do"):
        case "answer":
            # A button's answer is posted after the text box of the same name, and so wins.
            taking.answer(call, key, value, request_id=once, by=by)
        case "add_protocol":
            chosen = call.state.answers.get(PROTOCOLS, "")
            taking.answer(call, PROTOCOLS, f"{chosen} {value}", request_id=once, by=by)
        case "pass":
            taking.move_past(call, key, request_id=once, by=by)
        case "step":
            variant, _slash, number = value.partition("/")
            step = int(number) if number.isdecimal() and len(number) < 4 else -1
            taking.reach_step(call, key, variant, step, request_id=once, by=by)
        case "mark":
            mark = Mark(value) if value in list(Mark) else None
            taking.mark_instruction(call, key, mark, request_id=once, by=by)
        case "send":
            reason = asked.get("reason", "")[:LONGEST_REASON]
            taking.send(call, value, reason, request_id=once, by=by)
        case other:
            return _act_on_whole_call(call, other, value, by)
    return None


def _act_on_whole_call(call: ConsoleCall, action: object, value: str, by: Member) -> str | None:
    match action:
        case "number":
            filing.set_call_number(call, value, by=by)
            return None
        case "language":
            taking.set_language(call, value, by=by)
            return call.console_url
        case "end":
            if value.strip():
                filing.set_call_number(call, value, by=by)
            ending.end_call(call, by=by)
            return call.get_absolute_url()
        case "discard":
            ending.discard_call(call, by=by)
            return reverse("triage:desk", args=[call.center.slug])
    raise Refused(_("The console did not understand that. Reload the page."))

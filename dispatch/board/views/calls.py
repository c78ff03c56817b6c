"""The panels that enter a call, and that work on one."""

from datetime import timedelta
from functools import partial
from typing import Any
from uuid import UUID

from django.contrib import messages
from django.db.models import Q
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect
from django.utils import timezone
from django.utils.html import format_html
from django.utils.translation import gettext as _

from core.audit.services import record
from core.errors import StaleEdit
from core.people.access import CenterRequest, center_view, require
from core.web.forms import posted, refusals_as_messages, refusals_on
from dispatch.board import forms
from dispatch.board.models import Incident, Reassessment
from dispatch.board.services import assigning, correcting, entering, prioritizing
from dispatch.board.services.turns import OPERATORS, WATCHERS
from dispatch.board.views.board import act_on_form, picture_for, render_board
from dispatch.priorities.labels import DRIVING_LABELS
from dispatch.priorities.services import current_scheme

# Whoever works the board sees every call on it, and for a shift's length those that have left it.
STAYS_IN_SIGHT = timedelta(hours=13)
FORMS = {
    "priority": forms.PriorityForm,
    "reassess": forms.ReassessForm,
    "eta": forms.EtaForm,
    "details": forms.DetailsForm,
    "close": forms.CloseForm,
}


@center_view(*OPERATORS)
def new_call(request: CenterRequest) -> HttpResponse:
    form = forms.CallForm(posted(request), rules=current_scheme(request.center).rules)
    return _enter(request, form, _("New call"))


@center_view(*OPERATORS)
def new_transfer(request: CenterRequest) -> HttpResponse:
    form = forms.TransferForm(posted(request), rules=current_scheme(request.center).rules)
    return _enter(request, form, _("New transfer"))


def _enter(request: CenterRequest, form: forms.EntryForm, title: str) -> HttpResponse:
    if form.is_valid():
        with refusals_on(form):
            return redirect(entering.enter_call(request.center, form.details(), by=request.viewer))
    return render_board(request, picture_for(request), "entry", form=form, title=title)


@center_view(*WATCHERS)
def incident_panel(request: CenterRequest, uuid: UUID) -> HttpResponse:
    center, viewer = request.center, request.viewer
    in_sight = Q(ended_at=None) | Q(ended_at__gt=timezone.now() - STAYS_IN_SIGHT)
    incidents = center.incidents.filter(in_sight | Q(call__in=center.calls.visible_to(viewer)))
    incident = get_object_or_404(incidents.select_related("call", "scheme"), uuid=uuid)
    shown = {
        name: form(request.POST if request.POST.get("do") == name else None, incident=incident)
        for name, form in FORMS.items()
    }
    if request.method == "POST":
        require(viewer, center, *OPERATORS)
        if "assign" in request.POST:
            return _assign(request, incident)
        if "reopen" in request.POST:
            with refusals_as_messages(request):
                correcting.reopen_call(incident, by=viewer)
            return redirect(incident)
        actions = {
            "priority": partial(prioritizing.set_priority, incident),
            "reassess": partial(_reassess, incident),
            "eta": partial(assigning.give_eta, incident),
            "details": partial(correcting.correct_call, incident),
            "close": partial(prioritizing.close_call, incident),
        }
        if act_on_form(request, shown, actions):
            return _leave(request, incident) if incident.ended_at else redirect(incident)
        incident.refresh_from_db()
    elif "live" not in request.GET:
        record("call.opened", incident.call, by=viewer)
    picture = picture_for(request)
    row = picture.row_of(incident)
    return render_board(
        request,
        picture,
        "incident",
        incident=incident,
        row=row,
        offers=[
            (each, picture.call_of(each.unit) if each.is_diversion else None)
            for each in (row.suggestions if row else [])
            if not each.why_not
        ],
        forms=shown,
        events=incident.events.select_related("unit", "by__user"),
    )


def _leave(request: CenterRequest, incident: Incident) -> HttpResponse:
    """Nothing else on the board leads to a call that has left it."""
    if incident.was_closed_unattended:
        text = _('Call {} is closed. <a href="{}">Closed by mistake?</a>')
        messages.success(request, format_html(text, incident, incident.get_absolute_url()))
    return redirect("board:board", request.center.slug)


def _reassess(incident: Incident, result: str, **more: Any) -> None:
    prioritizing.reassess(incident, Reassessment.Result(result), **more)


def _assign(request: CenterRequest, incident: Incident) -> HttpResponse:
    """The button says what its page showed: the unit, the call it leaves, and if it is extra."""
    center, (named, *shown) = request.center, request.POST["assign"].split(" ")
    unit = next((each for each in center.units.all() if str(each.uuid) == named), None)
    leaving = next((each for each in center.incidents.open() if str(each.uuid) in shown), None)
    with refusals_as_messages(request):
        if unit is None:
            raise StaleEdit(_("That unit is not on the board."))
        assigning.assign(
            incident, unit, divert_from=leaving, is_additional="extra" in shown, by=request.viewer
        )
        assert incident.rule
        facts = {"unit": unit, "call": incident, "driving": DRIVING_LABELS[incident.rule.driving]}
        messages.success(request, _("%(unit)s is assigned to %(call)s. %(driving)s.") % facts)
        return redirect(unit)
    return redirect(incident)

"""The page on which a case is reviewed, and the requests that it makes."""

from dataclasses import replace
from uuid import UUID, uuid4

from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST

from core.audit.services import record
from core.people.access import QA_TEAM, CenterRequest, center_view, require
from core.people.models import Member, Role
from core.web.forms import posted
from dispatch.calls.forms import DispatcherForm
from dispatch.calls.timeline import timeline
from qa.reviews.blindness import seal_on
from qa.reviews.entries import NO_WORDS, Basis, Entries
from qa.reviews.forms import ReviewForm
from qa.reviews.services import attachments, handover, reviewing
from qa.reviews.views.sheet import attempt, autosave_reply, render_sheet
from qa.sampling.forms import ReassignForm
from qa.sampling.models import Case
from qa.sampling.services.assignment import why_not_reviewer
from qa.sampling.views.cases import get_case


@center_view(*QA_TEAM)
def case_page(request: CenterRequest, uuid: UUID) -> HttpResponse:
    case, viewer = get_case(request, uuid), request.viewer
    if blind := seal_on(case.call_id, viewer):
        return redirect(blind)
    form = _form(request, case)
    if request.method == "POST":
        require(viewer, request.center, Role.REVIEWER)
        return attempt(form, lambda: _act(request, case, form)) or _render(request, case, form)

    review = reviewing.current_review(case)
    obstacle = reviewing.why_not_editable(case, viewer)
    is_done = case.status in (Case.Status.REVIEWED, Case.Status.VOID)
    if review and is_done and (obstacle or "amend" not in request.GET):
        return redirect(review)
    record("call.opened", case.call, by=viewer)
    if obstacle or case.call.dispatcher is None:
        return _render_waiting(request, case, obstacle)

    if draft := case.drafts.filter(author=viewer).first():
        entries, reader = Entries.of(draft), case.drafted_for
    elif review:
        entries, reader = replace(Entries.of(review), amendment_reason=""), review.dispatcher
    else:
        entries, reader = form.blank_entries(), None
    basis = _latest_basis(case, viewer, case.call.dispatcher.uuid)
    if reader in (None, case.call.dispatcher):
        form.start_from(entries, basis)
        return _render(request, case, form)
    form.start_from(replace(entries, **NO_WORDS), basis)
    return _render(request, case, form, earlier_dispatcher=reader, set_aside=entries.words)


@require_POST
@center_view(Role.REVIEWER)
def autosave(request: CenterRequest, uuid: UUID) -> HttpResponse:
    case = get_case(request, uuid)

    def save(entries: Entries, basis: Basis) -> int:
        return reviewing.save_draft(case, entries, basis, by=request.viewer).revision

    return autosave_reply(_form(request, case), save)


def _form(request: CenterRequest, case: Case) -> ReviewForm:
    standard = reviewing.standard_of(case, request.viewer)
    return ReviewForm(posted(request), call=case.call, standard=standard)


def _act(request: CenterRequest, case: Case, form: ReviewForm) -> HttpResponse:
    viewer, action = request.viewer, request.POST.get("action")
    if action == "discard":
        reviewing.discard_draft(case, by=viewer)
        return redirect(case)
    # Every other button saves the draft first, so that none can lose what was typed.
    basis = form.basis()
    if action == "overwrite":
        basis = _latest_basis(case, viewer, basis.dispatcher)
    draft = reviewing.save_draft(case, form.entries(), basis, by=viewer)
    attachments.attach_all(case, request.FILES.getlist("documents"), by=viewer)
    if remove := request.POST.get("remove"):
        for attachment in case.attachments.all():
            if str(attachment.uuid) == remove:
                attachments.remove(attachment, by=viewer)
    if action != "submit":
        place = "#documents" if request.FILES or remove else ""
        return redirect(f"{case.get_absolute_url()}?amend{place}")

    if problem := handover.why_misdirected(case, basis):
        messages.error(request, problem)
        return redirect(f"{case.get_absolute_url()}?amend")

    basis = replace(basis, draft_revision=draft.revision)
    is_amendment = case.status == Case.Status.REVIEWED
    review = reviewing.submit_review(case, form.entries(), basis, by=viewer)
    facts = {"call": case, "level": review.get_level_display()}
    messages.success(request, _("Call %(call)s is reviewed. Level: %(level)s.") % facts)
    if is_amendment:
        return redirect(review)
    following = viewer.cases.open().in_queue_order().first()
    return redirect(following) if following else redirect("queue", request.center.slug)


def _latest_basis(case: Case, viewer: Member, dispatcher: UUID | None) -> Basis:
    review, draft = reviewing.current_review(case), case.drafts.filter(author=viewer).first()
    revisions = review.version if review else 0, draft.revision if draft else 0
    return Basis(*revisions, uuid4().hex, dispatcher)


def _render(
    request: CenterRequest, case: Case, form: ReviewForm, **context: object
) -> HttpResponse:
    return render_sheet(
        request,
        "reviews/case.html",
        form,
        case=case,
        draft_url=reverse("reviews:draft", args=[request.center.slug, case.uuid]),
        earlier_review=reviewing.current_review(case),
        cases_left=request.viewer.cases.open().count(),
        documents=attachments.documents_for(case, case.call.dispatcher_id),
        reassign_form=ReassignForm(None, viewer=request.viewer),
        **context,
    )


def _render_waiting(request: CenterRequest, case: Case, obstacle: str | None) -> HttpResponse:
    """A case that this person cannot score as it stands."""
    viewer = request.viewer
    context = {
        "case": case,
        "call": case.call,
        "events": timeline(case.call),
        "obstacle": obstacle,
        "is_reviewer": viewer.has_role(Role.REVIEWER),
        "may_take": obstacle and not why_not_reviewer(viewer, case),
        "may_manage": viewer.is_manager or case.reviewer_id == viewer.pk,
        "dispatcher_form": DispatcherForm(None, center=request.center),
        "reassign_form": ReassignForm(None, viewer=viewer),
    }
    return render(request, "reviews/case_waiting.html", context)

"""The page on which a case is reviewed, and the requests that it makes."""

from dataclasses import replace
from uuid import UUID, uuid4

from django.contrib import messages
from django.core.exceptions import PermissionDenied
from django.http import HttpResponse, JsonResponse
from django.shortcuts import redirect, render
from django.template.loader import render_to_string
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST

from core.audit.services import record
from core.errors import Refused, StaleEdit
from core.people.access import WHOLE_CENTER, CenterRequest, center_view
from core.people.models import Member, Role
from dispatch.calls.forms import DispatcherForm
from dispatch.calls.timeline import timeline
from qa.reviews.forms import ReviewForm
from qa.reviews.scoring import Rubric, score_case
from qa.reviews.services import attachments, reviewing
from qa.reviews.services.reviewing import Basis, Entries
from qa.sampling.forms import ReassignForm
from qa.sampling.models import Case
from qa.sampling.services.assignment import why_not_reviewer
from qa.sampling.views.cases import get_case


@center_view(*WHOLE_CENTER, Role.REVIEWER)
def case_page(request: CenterRequest, uuid: UUID) -> HttpResponse:
    case, viewer = get_case(request, uuid), request.viewer
    if request.method == "POST":
        return _handle_post(request, case)

    review = reviewing.current_review(case)
    obstacle = reviewing.why_not_editable(case, viewer)
    if review and case.status == Case.Status.REVIEWED and (obstacle or "amend" not in request.GET):
        return redirect(review)
    record("call.opened", case.call, by=viewer)
    if obstacle or case.call.dispatcher_id is None:
        return _render_waiting(request, case, obstacle)

    draft = case.drafts.filter(author=viewer).first()
    if draft:
        entries = Entries.of(draft)
    else:
        entries = replace(Entries.of(review), amendment_reason="") if review else Entries()
    form = ReviewForm(None, rubric=reviewing.standard_of(case, viewer).rubric)
    form.start_from(entries, _latest_basis(case, viewer))
    return _render_form(request, case, form, entries)


@require_POST
@center_view(Role.REVIEWER)
def autosave(request: CenterRequest, uuid: UUID) -> HttpResponse:
    case = get_case(request, uuid)
    form = ReviewForm(request.POST, rubric=reviewing.standard_of(case, request.viewer).rubric)
    if not form.is_valid():
        name, errors = next(iter(form.errors.items()))
        return JsonResponse({"error": f"{form[name].label}: {errors[0]}"}, status=422)
    try:
        draft = reviewing.save_draft(case, form.entries(), form.basis(), by=request.viewer)
    except Refused as refusal:
        status = 409 if isinstance(refusal, StaleEdit) else 422
        return JsonResponse({"error": str(refusal)}, status=status)
    score = render_to_string("reviews/live_score.html", _live_score(form.rubric, form.entries()))
    return JsonResponse({"revision": draft.revision, "score": score})


def _handle_post(request: CenterRequest, case: Case) -> HttpResponse:
    if not request.viewer.has_role(Role.REVIEWER):
        raise PermissionDenied
    form = ReviewForm(request.POST, rubric=reviewing.standard_of(case, request.viewer).rubric)
    conflict = None
    if form.is_valid():
        try:
            return _act(request, case, form)
        except StaleEdit as stale:
            conflict = str(stale)
        except Refused as refusal:
            form.add_error(refusal.field, str(refusal))
    response = _render_form(request, case, form, form.entries(), conflict=conflict)
    response.status_code = 409 if conflict else 200
    return response


def _act(request: CenterRequest, case: Case, form: ReviewForm) -> HttpResponse:
    viewer, action = request.viewer, request.POST.get("action")
    if action == "discard":
        reviewing.discard_draft(case, by=viewer)
        return redirect(case)
    # Every other button saves the draft first, so that none can lose what was typed.
    basis = _latest_basis(case, viewer) if action == "overwrite" else form.basis()
    draft = reviewing.save_draft(case, form.entries(), basis, by=viewer)
    attachments.attach_all(case, request.FILES.getlist("documents"), by=viewer)
    if remove := request.POST.get("remove"):
        for attachment in case.attachments.all():
            if str(attachment.uuid) == remove:
                attachments.remove(attachment, by=viewer)
    if action != "submit":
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


def _latest_basis(case: Case, viewer: Member) -> Basis:
    review, draft = reviewing.current_review(case), case.drafts.filter(author=viewer).first()
    return Basis(review.version if review else 0, draft.revision if draft else 0, uuid4().hex)


def _live_score(rubric: Rubric, entries: Entries) -> dict[str, object]:
    return {
        "result": score_case(rubric, entries.answers),
        "answered": len(entries.answers),
        "item_count": sum(len(section.items) for section in rubric.sections),
    }


def _about(case: Case) -> dict[str, object]:
    return {"case": case, "call": case.call, "events": timeline(case.call)}


def _render_form(
    request: CenterRequest,
    case: Case,
    form: ReviewForm,
    entries: Entries,
    conflict: str | None = None,
) -> HttpResponse:
    context: dict[str, object] = {
        "form": form,
        "conflict": conflict,
        "standard": reviewing.standard_of(case, request.viewer),
        "earlier_review": reviewing.current_review(case),
        "cases_left": request.viewer.cases.open().count(),
        "reassign_form": ReassignForm(None, viewer=request.viewer),
    }
    context |= _about(case) | _live_score(form.rubric, entries)
    return render(request, "reviews/case.html", context)


def _render_waiting(request: CenterRequest, case: Case, obstacle: str | None) -> HttpResponse:
    """A case that this person cannot score as it stands."""
    viewer = request.viewer
    context = {
        "obstacle": obstacle,
        "is_reviewer": viewer.has_role(Role.REVIEWER),
        "may_take": obstacle and not why_not_reviewer(viewer, case),
        "may_manage": viewer.is_manager or case.reviewer_id == viewer.pk,
        "dispatcher_form": DispatcherForm(None, center=request.center),
        "reassign_form": ReassignForm(None, viewer=viewer),
    }
    return render(request, "reviews/case_waiting.html", context | _about(case))

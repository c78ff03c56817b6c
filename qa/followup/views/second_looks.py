from uuid import UUID

from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext_lazy as _

from core.people.access import COACHES, CenterRequest, center_view, require
from core.people.models import Role
from core.web.forms import ReasonForm, posted, refusals_on
from qa.followup.services import second_looks
from qa.reviews.services.reviewing import why_not_editable
from qa.sampling.services.focused import where_request_went


@center_view(*COACHES)
def second_look(request: CenterRequest, uuid: UUID) -> HttpResponse:
    center, viewer = request.center, request.viewer
    review = get_object_or_404(center.reviews.visible_to(viewer).current(), case__uuid=uuid)
    case = review.case
    if request.method == "POST":
        require(viewer, center, Role.REVIEWER)
    form = ReasonForm(posted(request), label=_("What did you listen for, and what did you hear?"))
    if form.is_valid():
        with refusals_on(form):
            second_looks.let_stand(case, form.cleaned_data["reason"], by=viewer)
            messages.success(request, _("The review stands, and whoever asked is told."))
            return redirect(request.path)
    waiting = set(second_looks.waiting_requests(center).filter(case=case))
    picks = case.picks.exclude(requested_by=None).select_related("second_look__reviewer__user")
    may_answer = waiting and not why_not_editable(case, viewer)
    context = {
        "review": review,
        "picks": [each for each in picks if each in waiting or hasattr(each, "second_look")],
        "whereabouts": where_request_went(case) if waiting else "",
        "form": form if may_answer or form.is_bound else None,
    }
    return render(request, "followup/second_look.html", context)

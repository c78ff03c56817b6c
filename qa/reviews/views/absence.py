"""What someone sees of a review that they were told of, and may no longer read."""

from uuid import UUID

from django.http import Http404, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render

from core.people.access import CenterRequest
from qa.reviews.blindness import seals_of
from qa.reviews.counting import why_not_counting
from qa.reviews.models import Review


def to_explanation(request: CenterRequest, **which: UUID) -> HttpResponse:
    """For the page of something that went with its review. `which` finds that review."""
    review = get_object_or_404(Review.with_withdrawn.known_to(request.viewer), **which)
    if not why_not_counting(review):
        raise Http404
    return redirect(review)


def explain_absence(request: CenterRequest, uuid: UUID) -> HttpResponse:
    """Whoever was told of a review learns why it is gone, but nothing more of its result."""
    viewer = request.viewer
    if blind := seals_of(viewer).filter(call__cases__reviews__uuid=uuid).first():
        return redirect(blind)
    review = get_object_or_404(Review.with_withdrawn.known_to(viewer), uuid=uuid)
    if not (causes := why_not_counting(review)):
        raise Http404
    in_force = Review.objects.visible_to(viewer).valid().filter(case=review.case_id)
    context = {
        "call_number": str(review),
        "causes": causes,
        "in_force": in_force.first(),
        "was_own": Review.objects.no_longer_of(viewer).filter(pk=review.pk).exists(),
        # Its reason is free text, and may be about a whole file of other people's reviews.
        "withdrawal": review.withdrawal if viewer.is_on_qa_team else None,
    }
    return render(request, "reviews/review_gone.html", context)

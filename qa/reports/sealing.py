"""A report's figures can give away one result, so they wait while its reader scores blind."""

from datetime import date

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render

from core.people.models import Center, User
from qa.reviews.models import BlindReview
from qa.reviews.models.blind import BlindReviewQuerySet


def sealing_review(user: User, center: Center, month: date) -> BlindReview | None:
    return seals_on_report(center, month).filter(author__user=user).first()


def sealed_months(user: User, center: Center) -> set[date]:
    seals = center.blind_reviews.sealing_reports().filter(author__user=user)
    return set(seals.values_list("call__month", flat=True))


def seals_on_report(center: Center, month: date) -> BlindReviewQuerySet:
    return center.blind_reviews.sealing_reports().filter(call__month=month)


def render_sealed(request: HttpRequest, blind: BlindReview) -> HttpResponse:
    return render(request, "reports/sealed.html", {"blind": blind}, status=409)

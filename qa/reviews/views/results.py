"""Submitted reviews: the list, one result, and its documents."""

from collections.abc import Iterator
from typing import Any
from uuid import UUID

import django_filters
from django import forms
from django.contrib import messages
from django.core.exceptions import PermissionDenied
from django.http import FileResponse, HttpResponse, HttpResponseBase
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from core.audit.services import record
from core.people.access import CENTER_STAFF, QA_TEAM, CenterRequest, center_view
from core.people.filters import member_filter, shift_filter
from core.people.models import Role
from core.web.forms import posted, refusals_on, render_form
from core.web.listing import Column, render_list
from core.web.tags import score
from core.withdrawals.views import withdrawal_page
from dispatch.calls.determinants import nhtsa_complaint
from dispatch.calls.filters import CallMonthFilter
from qa.reviews.counting import why_not_counting
from qa.reviews.forms import AcknowledgeForm
from qa.reviews.labels import (
    ANSWER_LABELS,
    CALLER_TAG_LABELS,
    LEVEL_LABELS,
    SEVERITY_LABELS,
    VARIABLE_LABELS,
)
from qa.reviews.models import Attachment, Review, ReviewQuerySet
from qa.reviews.scoring import VARIABLES, Answer
from qa.reviews.services import reviewing
from qa.reviews.services.attachments import DocumentWayBack, documents_of
from qa.reviews.templatetags.reviews import level_badge
from qa.reviews.views.absence import explain_absence
from qa.sampling.filters import RuleFilter, kind_filter


class ReviewFilters(django_filters.FilterSet):
    month = CallMonthFilter("case__call__month", label=_("Month"))
    since = CallMonthFilter("case__call__month", "gte", label=_("From month"))
    until = CallMonthFilter("case__call__month", "lte", label=_("To month"))
    item = django_filters.CharFilter(method="filter_item", widget=forms.HiddenInput)
    complaint = django_filters.CharFilter(method="filter_complaint", widget=forms.HiddenInput)
    dispatcher = member_filter(_("Dispatcher"), "dispatcher")
    shift = shift_filter(_("Shift"), "case__call__shift")
    reviewer = member_filter(_("Reviewer"), "reviewer", Role.REVIEWER)
    level = django_filters.ChoiceFilter(label=_("Level"), choices=list(LEVEL_LABELS.items()))
    kind = kind_filter("case__sample")
    rule = RuleFilter("case")
    caller = django_filters.ChoiceFilter(
        label=_("Caller"),
        method="filter_caller",
        choices=[
            ("none", _("No challenge")),
            ("any", _("Any challenge")),
            *CALLER_TAG_LABELS.items(),
        ],
    )
    deviation = django_filters.ChoiceFilter(
        label=_("Deviation in"),
        method="filter_deviation",
        choices=[("any", _("Any of the six")), *((v, VARIABLE_LABELS[v]) for v in VARIABLES)],
    )
    acknowledged = django_filters.ChoiceFilter(
        label=_("Acknowledged"),
        method="filter_acknowledged",
        choices=[("yes", _("Yes")), ("no", _("No")), ("comment", _("With a comment"))],
    )

    def filter_deviation(self, reviews: ReviewQuerySet, name: str, value: str) -> ReviewQuerySet:
        return reviews.filter(**{f"{'score' if value == 'any' else value}__lt": 100})

    def filter_item(self, reviews: ReviewQuerySet, name: str, value: str) -> ReviewQuerySet:
        every = reviews.select_related(None).prefetch_related(None).prefetch_related("standard")
        missed = [
            r.pk for r in every.defer(None) if any(item.topic == value for item in r.deviations)
        ]
        return reviews.filter(pk__in=missed)

    def filter_complaint(self, reviews: ReviewQuerySet, name: str, value: str) -> ReviewQuerySet:
        """By the name that pages give it. "null" stands for none."""
        wanted = "" if value == "null" else value
        calls = reviews.values_list("pk", "case__call__complaint", "case__call__determinant")
        found = [pk for pk, text, code in calls if (text or nhtsa_complaint(code)) == wanted]
        return reviews.filter(pk__in=found)

    def filter_caller(self, reviews: ReviewQuerySet, name: str, value: str) -> ReviewQuerySet:
        if value in CALLER_TAG_LABELS:
            return reviews.filter(caller_tags__icontains=value)
        return reviews.filter(caller_tags__0__isnull=value == "none")

    def filter_acknowledged(self, reviews: ReviewQuerySet, name: str, value: str) -> ReviewQuerySet:
        if value == "comment":
            return reviews.exclude(dispatcher_comment="")
        return reviews.filter(acknowledged_at__isnull=value == "no")


def reviewer_of(review: Review) -> str:
    name = str(review.reviewer)
    return str(_("%s (imported)") % name) if review.standard.is_imported else name


BY_TIME = "case__call__date,case__call__received"
CALL_COLUMNS: list[Column[Review]] = [
    Column(_("Call"), str, sort="case__call__call_number", link=Review.get_absolute_url),
    Column(_("Call date"), lambda review: review.case.call.date, sort=BY_TIME),
    Column(_("Complaint"), lambda review: review.case.call.complaint_name, "case__call__complaint"),
    Column(_("Dispatcher"), lambda review: str(review.dispatcher), sort="dispatcher__user__name"),
]
COLUMNS: list[Column[Review]] = [
    *CALL_COLUMNS,
    Column(_("Why picked"), lambda review: review.case.why_picked),
    Column(_("Reviewer"), reviewer_of, sort="reviewer__user__name"),
    Column(
        _("Level"),
        lambda review: str(review.get_level_display()),
        show=lambda review: level_badge(review.level),
    ),
    Column(
        _("Score"),
        lambda review: round(review.score, 1),
        sort="score",
        show=lambda review: score(review.score),
        numeric=True,
    ),
    Column(_("Acknowledged"), lambda review: review.acknowledged_at, sort="acknowledged_at"),
]


@center_view(*CENTER_STAFF)
def review_list(request: CenterRequest) -> HttpResponseBase:
    reviews = (
        request.center.reviews.visible_to(request.viewer)
        .valid()
        .without_text()
        .prefetch_related("case__picks", "standard")
    )
    reviews = reviews.select_related("case__call", "dispatcher__user", "reviewer__user")
    filters = ReviewFilters(request.GET, reviews, request=request)
    return render_list(
        request, "reviews/list.html", filters, COLUMNS, name="reviews", order=f"-{BY_TIME}"
    )


@center_view(*CENTER_STAFF)
def review_page(request: CenterRequest, uuid: UUID) -> HttpResponse:
    viewer = request.viewer
    visible = request.center.reviews.visible_to(viewer)
    if (review := visible.filter(uuid=uuid).first()) is None:
        return explain_absence(request, uuid)
    form = AcknowledgeForm(posted(request))
    if form.is_valid():
        with refusals_on(form):
            reviewing.acknowledge(review, form.cleaned_data["comment"], by=viewer)
            messages.success(request, _("You have acknowledged the review of call %s.") % review)
            following = visible.unread_by(viewer).first()
            return redirect(following or request.center)

    case, causes = review.case, why_not_counting(review)
    record("call.opened", case.call, by=viewer)
    earlier = visible.filter(case=case, version=review.version - 1)
    context = {
        "causes": causes,
        "in_force": visible.valid().filter(case=case).first() if causes else None,
        "before_appeal": earlier.first() if review.decided_by_id else None,
        "review": review,
        "case": case,
        "call": case.call,
        "sections": list(_sections(review)),
        "versions": visible.filter(case=case)
        .select_related("reviewer__user", "decided_by__user")
        .order_by("version"),
        "documents": [DocumentWayBack(each, by=viewer) for each in documents_of(review)],
        "form": form,
        "may_acknowledge": visible.unread_by(viewer).filter(pk=review.pk).exists(),
        "may_amend": not causes and not reviewing.why_not_editable(case, viewer),
    }
    return render(request, "reviews/review.html", context)


@center_view(*CENTER_STAFF)
def comment_page(request: CenterRequest, uuid: UUID) -> HttpResponse:
    review = request.center.reviews.visible_to(request.viewer).filter(uuid=uuid).first()
    if review is None:
        return explain_absence(request, uuid)
    if review.dispatcher != request.viewer:
        raise PermissionDenied
    form = AcknowledgeForm(posted(request), initial={"comment": review.dispatcher_comment})
    if form.is_valid():
        with refusals_on(form):
            reviewing.change_comment(review, form.cleaned_data["comment"], by=request.viewer)
            return redirect(review)
    return render_form(
        request,
        form,
        title=gettext("Your comment on the review of call %s") % review,
        intro=_("Empty the box to remove it. Your reviewer is told of the change."),
        button=gettext("Save the comment"),
        back=review.get_absolute_url(),
    )


@center_view(*CENTER_STAFF)
def attachment(request: CenterRequest, uuid: UUID) -> HttpResponseBase:
    viewer = request.viewer
    document = get_object_or_404(Attachment.objects.visible_to(viewer), uuid=uuid)
    record("attachment.opened", document, by=viewer)
    # Always a download, so that an uploaded page can never run as one of ours.
    return FileResponse(
        document.file.open(),
        as_attachment=True,
        filename=document.name,
        content_type="application/octet-stream",
    )


@center_view(*QA_TEAM)
def withdraw_document(request: CenterRequest, uuid: UUID) -> HttpResponse:
    document = get_object_or_404(Attachment.with_withdrawn.visible_to(request.viewer), uuid=uuid)
    way = DocumentWayBack(document, by=request.viewer)
    return withdrawal_page(request, way, back=document.case.get_absolute_url())


def _sections(review: Review) -> Iterator[dict[str, Any]]:
    for section in review.standard.rubric.sections:
        items = [
            {
                "text": item.text,
                "answer": review.answers[item.key],
                "answer_label": ANSWER_LABELS[review.answers[item.key]],
                "is_deviation": review.answers[item.key] == Answer.DEVIATION,
                "severity": SEVERITY_LABELS[item.severity],
                "note": review.notes.get(item.key, ""),
            }
            for item in section.items
        ]
        yield {
            "label": VARIABLE_LABELS[section.variable],
            "score": getattr(review, section.variable),
            "items": items,
            "is_remarked": any(item["is_deviation"] or item["note"] for item in items),
        }

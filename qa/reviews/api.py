from typing import Any

from django.shortcuts import get_object_or_404
from django.urls import path
from django.utils.translation import gettext as _
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from core.api.fields import Month, Reference, optional_text
from core.api.lists import Filters, Rows, listing
from core.api.scopes import Area
from core.api.views import operation
from core.audit.services import record
from core.errors import Refused
from core.people.models import Role
from core.web.forms import LONGEST_TEXT
from qa.reviews.counting import why_not_counting
from qa.reviews.entries import Basis, Entries
from qa.reviews.labels import CALLER_TAG_LABELS
from qa.reviews.models import Review, ReviewQuerySet
from qa.reviews.scoring import VARIABLES, Answer, Level, Severity
from qa.reviews.services import reviewing
from qa.sampling.models import Case

Serializer = serializers.Serializer[Any]
ANSWERS, LEVELS = [each.value for each in Answer], [each.value for each in Level]

_MARK: dict[str, Any] = {"min_value": 0, "max_value": 86400, "allow_null": True, "default": None}


class ReviewSerializer(Serializer):
    id = serializers.UUIDField(source="uuid")
    case = serializers.UUIDField(source="case.uuid")
    call = Reference(source="case.call")
    month = Month(source="case.call.month")
    version = serializers.IntegerField()
    is_current = serializers.BooleanField()
    is_focused = serializers.BooleanField(source="case.is_focused")
    is_imported = serializers.BooleanField(source="standard.is_imported")
    dispatcher = Reference()
    reviewer = Reference()
    reviewed_on = serializers.DateField()
    acknowledged_at = serializers.DateTimeField(allow_null=True)
    level = serializers.ChoiceField(LEVELS, allow_blank=True)
    score = serializers.FloatField()

    def get_fields(self) -> dict[str, Any]:
        scores = {name: serializers.FloatField(allow_null=True) for name in VARIABLES}
        return super().get_fields() | scores


class EntriesSerializer(Serializer):
    answers = serializers.DictField(
        child=serializers.ChoiceField(ANSWERS), help_text="By item key."
    )
    notes = serializers.DictField(
        child=serializers.CharField(max_length=LONGEST_TEXT), default=dict
    )
    strengths = optional_text(LONGEST_TEXT)
    coaching = optional_text(LONGEST_TEXT)
    amendment_reason = optional_text(LONGEST_TEXT)
    official_level = serializers.ChoiceField(LEVELS, allow_blank=True, default="")
    caller_tags = serializers.ListField(
        child=serializers.ChoiceField(list(CALLER_TAG_LABELS)), default=list
    )
    recordings = serializers.ListField(child=serializers.CharField(), default=list)
    heard_on_logger = serializers.BooleanField(default=False)
    is_cardiac_arrest = serializers.BooleanField(
        allow_null=True, default=None, help_text="False drops the marks. Null goes by them."
    )
    answered_second = serializers.IntegerField(**_MARK)
    recognition_second = serializers.IntegerField(**_MARK)
    compressions_second = serializers.IntegerField(**_MARK)


class NewReviewSerializer(EntriesSerializer):
    follows_version = serializers.IntegerField(
        default=0, min_value=0, help_text="Of the review that this one amends."
    )


class WholeReviewSerializer(ReviewSerializer, EntriesSerializer):
    dispatcher_comment = serializers.CharField(allow_blank=True)
    why_not_counting = serializers.SerializerMethodField(
        help_text="Empty while it is in force. Otherwise some of: void, case_replaced, "
        "case_dropped, other_dispatcher, superseded, no_certificate."
    )

    def get_why_not_counting(self, review: Review) -> list[str]:
        return [cause.key for cause in why_not_counting(review)]


class ScoringItemSerializer(Serializer):
    key = serializers.CharField()
    text = serializers.CharField()
    severity = serializers.ChoiceField([each.value for each in Severity])


class SectionSerializer(Serializer):
    variable = serializers.CharField()
    items = ScoringItemSerializer(many=True)


class ScoringFormSerializer(Serializer):
    standard = serializers.CharField(source="__str__")
    sections = SectionSerializer(source="rubric.sections", many=True)


class AcknowledgementSerializer(Serializer):
    comment = optional_text(LONGEST_TEXT)


class ReviewFilters(Filters):
    month = Month(source="case__call__month", required=False)
    dispatcher = serializers.UUIDField(source="dispatcher__uuid", required=False)
    reviewer = serializers.UUIDField(source="reviewer__uuid", required=False)
    level = serializers.ChoiceField(LEVELS, required=False)
    is_focused = serializers.BooleanField(source="case__sample__isnull", required=False)


class ReviewRows(Rows):
    area = Area.REVIEWS
    serializer: type[Serializer] = WholeReviewSerializer

    def rows(self) -> ReviewQuerySet:
        reviews = Review.objects.visible_to(self.viewer).select_related("case__call")
        return reviews.prefetch_related("standard", "dispatcher__user", "reviewer__user")


class Reviews(ReviewRows):
    serializer = ReviewSerializer

    def rows(self) -> ReviewQuerySet:
        return super().rows().valid().without_text()

    @listing("list_reviews", ReviewSerializer, ReviewFilters)
    def get(self, request: Request, slug: str) -> Response:
        """The review in force of each call."""
        return self.page(ReviewFilters)


class OneReview(ReviewRows):
    @operation("get_review", WholeReviewSerializer)
    def get(self, request: Request, slug: str, uuid: str) -> Response:
        review = self.row()
        record("call.opened", review.case.call, by=self.viewer)
        return self.one(review)


class Acknowledge(ReviewRows):
    @operation("acknowledge_review", WholeReviewSerializer, takes=AcknowledgementSerializer)
    def post(self, request: Request, slug: str, uuid: str) -> Response:
        """By the call's dispatcher."""
        review = self.row()
        reviewing.acknowledge(review, by=self.viewer, **self.read(AcknowledgementSerializer))
        return self.one(review)


class CaseReview(ReviewRows):
    roles = (Role.REVIEWER,)

    @operation("get_scoring_form", ScoringFormSerializer)
    def get(self, request: Request, slug: str, uuid: str) -> Response:
        """The items that a review of this case has to answer."""
        return Response(ScoringFormSerializer(reviewing.standard_of(self.case(), self.viewer)).data)

    @operation("submit_review", WholeReviewSerializer, takes=NewReviewSerializer, status=201)
    def post(self, request: Request, slug: str, uuid: str) -> Response:
        """A repeat gets 409, and so does one that would drop a draft begun in the browser."""
        case, given = self.case(), self.read(NewReviewSerializer)
        keys = {item.key for item in reviewing.standard_of(case, self.viewer).rubric.items()}
        for name in ("answers", "notes"):
            if unknown := sorted(given[name].keys() - keys):
                raise Refused(_("The standard has no item “%s”.") % unknown[0], field=name)
        basis = Basis(given.pop("follows_version"))
        given["answers"] = {key: Answer(each) for key, each in given["answers"].items()}
        return self.one(reviewing.submit_review(case, Entries(**given), basis, by=self.viewer), 201)

    def case(self) -> Case:
        return get_object_or_404(Case.objects.visible_to(self.viewer), uuid=self.kwargs["uuid"])


urlpatterns = [
    path("reviews/", Reviews.as_view(), name="reviews"),
    path("reviews/<uuid:uuid>/", OneReview.as_view(), name="review"),
    path("reviews/<uuid:uuid>/acknowledgement/", Acknowledge.as_view(), name="acknowledge"),
    path("cases/<uuid:uuid>/review/", CaseReview.as_view(), name="case_review"),
]

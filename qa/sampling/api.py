from collections.abc import Sequence
from datetime import date
from typing import Any

from django.db.models import QuerySet
from django.shortcuts import get_object_or_404
from django.urls import path
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from core.api.fields import Month, Reference, optional_text
from core.api.lists import Filters, Rows, listing
from core.api.scopes import Area
from core.api.views import operation
from core.people.access import QA_TEAM, WHOLE_CENTER, require
from core.people.models import Role
from qa.sampling.certificate import Certificate
from qa.sampling.models import Case, CaseQuerySet, Replacement, Sample
from qa.sampling.records import certificate_of
from qa.sampling.services.draws import draw_on_request, replace_case

Serializer = serializers.Serializer[Any]


class SampleSerializer(Serializer):
    month = Month()
    commitment = serializers.CharField()
    closed_at = serializers.DateTimeField(allow_null=True)
    is_reported = serializers.BooleanField()


class SampleFilters(Filters):
    since = Month(source="month__gte", required=False)
    is_reported = serializers.BooleanField(required=False)


class DrawSerializer(Serializer):
    close = serializers.BooleanField(default=False, help_text="The month's calls are all in.")


class CaseSerializer(Serializer):
    id = serializers.UUIDField(source="uuid")
    call = Reference()
    month = Month(source="call.month")
    status = serializers.ChoiceField(Case.Status.values)
    is_focused = serializers.BooleanField()
    why_picked = serializers.CharField(allow_blank=True)
    reviewer = Reference(allow_null=True)


class CaseFilters(Filters):
    month = Month(source="call__month", required=False)
    status = serializers.ChoiceField(Case.Status.values, required=False)
    reviewer = serializers.UUIDField(source="reviewer__uuid", required=False)
    is_focused = serializers.BooleanField(source="sample__isnull", required=False)


class ReplacementSerializer(Serializer):
    reason = serializers.ChoiceField(Replacement.Reason.values, write_only=True)
    note = optional_text(2000, write_only=True)
    substitute = CaseSerializer(allow_null=True, read_only=True)


class Samples(Rows):
    area, roles, serializer = Area.DRAWS, WHOLE_CENTER, SampleSerializer

    def rows(self) -> QuerySet[Sample]:
        return self.center.samples.all()


class Draws(Samples):
    @listing("list_draws", SampleSerializer, SampleFilters)
    def get(self, request: Request, slug: str) -> Response:
        """The months that have a sample."""
        return self.page(SampleFilters)


class MonthDraw(Samples):
    @operation("get_certificate", Certificate)
    def get(self, request: Request, slug: str, month: date) -> Response:
        """What `sextant verify_draw` replays. The seed is null until the report is signed."""
        return _certificate(get_object_or_404(self.rows(), month=month))

    @operation("draw", Certificate, takes=DrawSerializer)
    def post(self, request: Request, slug: str, month: date) -> Response:
        """Draws from the calls that are new, so a repeat changes nothing. For QA managers.

        A month that is over is drawn from only when it is closed.
        """
        require(self.viewer, self.center, Role.QA_MANAGER)
        return _certificate(
            draw_on_request(self.center, month, by=self.viewer, **self.read(DrawSerializer))
        )


class CaseRows(Rows):
    area, serializer = Area.DRAWS, CaseSerializer
    roles: Sequence[Role] = QA_TEAM

    def rows(self) -> CaseQuerySet:
        cases = Case.objects.visible_to(self.viewer)
        return cases.prefetch_related("call", "picks", "reviewer__user")


class Cases(CaseRows):
    @listing("list_cases", CaseSerializer, CaseFilters)
    def get(self, request: Request, slug: str) -> Response:
        """The calls picked for review, at random or by a focus rule. Void ones only by status."""
        return self.page(CaseFilters)

    def rows(self) -> CaseQuerySet:
        is_asked = self.request.query_params.get("status") == Case.Status.VOID
        return super().rows() if is_asked else super().rows().exclude(status=Case.Status.VOID)


class Replace(CaseRows):
    roles = (Role.QA_MANAGER, Role.REVIEWER)

    @operation("replace_case", ReplacementSerializer, takes=ReplacementSerializer, status=201)
    def post(self, request: Request, slug: str, uuid: str) -> Response:
        """For a drawn call that cannot be reviewed. The report shows the reason."""
        replacement = replace_case(self.row(), by=self.viewer, **self.read(ReplacementSerializer))
        return Response(ReplacementSerializer(replacement).data, 201)


def _certificate(sample: Sample) -> Response:
    return Response(certificate_of(sample, with_seed=sample.is_reported).model_dump(mode="json"))


urlpatterns = [
    path("draws/", Draws.as_view(), name="draws"),
    path("draws/<month:month>/", MonthDraw.as_view(), name="draw"),
    path("cases/", Cases.as_view(), name="cases"),
    path("cases/<uuid:uuid>/replacement/", Replace.as_view(), name="replace"),
]

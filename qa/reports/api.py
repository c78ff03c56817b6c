from collections.abc import Sequence
from datetime import date
from typing import Any

from django.db.models import QuerySet
from django.http import HttpResponse
from django.urls import path
from django.utils.translation import gettext as _
from drf_spectacular.types import OpenApiTypes
from pydantic import BaseModel, Field
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from core.api.fields import Month, optional_text
from core.api.lists import Filters, Rows, listing
from core.api.scopes import Area
from core.api.views import operation
from core.errors import StaleEdit
from core.months import month_key
from core.people.access import WHOLE_CENTER
from core.people.models import Role
from core.web.downloads import CONTENT_TYPES
from qa.reports.computation import compute
from qa.reports.figures import Figures
from qa.reports.models import Report
from qa.reports.sealing import sealed_months, sealing_review
from qa.reports.services import signing
from qa.reports.views.center import report_file

Serializer = serializers.Serializer[Any]
FILE_TYPES = ("pdf", "xlsx", "csv")


class ReportSerializer(Serializer):
    month = Month()
    amendment = serializers.IntegerField()
    status = serializers.ChoiceField(Report.Status.values)
    signed_at = serializers.DateTimeField()
    sent_on = serializers.DateField(allow_null=True)
    call_volume = serializers.IntegerField(source="headline.call_volume")
    required = serializers.IntegerField(source="headline.required")  # type: ignore[assignment]
    reviewed = serializers.IntegerField(source="headline.reviewed")
    met = serializers.BooleanField(source="headline.met")
    state_answer = serializers.ChoiceField(
        ["received", "returned"],
        source="answer.kind",
        allow_null=True,
        help_text="The coordinator's latest answer. A returned report's `status` stays `sent`.",
    )
    state_answered_at = serializers.DateTimeField(source="answer.at", allow_null=True)
    state_comment = serializers.CharField(
        source="answer.comment",
        allow_null=True,
        help_text="Null too while the token's owner is scoring one of the month's calls blind.",
    )


class ReportFilters(Filters):
    month = Month(required=False)
    since = Month(source="month__gte", required=False)


class DraftReport(BaseModel):
    digest: str = Field(description="To sign these figures with.")
    figures: Figures


class SigningSerializer(Serializer):
    digest = serializers.CharField(max_length=64)
    explanation = serializers.CharField(
        required=False,
        allow_blank=True,
        max_length=2000,
        help_text="Left out, an amendment keeps the last version's. Empty, it has none.",
    )
    amendment_reason = optional_text(2000)


class FileQuery(Serializer):
    type = serializers.ChoiceField(FILE_TYPES, default="pdf")


class ReportRows(Rows):
    area, serializer = Area.REPORTS, ReportSerializer
    roles: Sequence[Role] = WHOLE_CENTER

    def rows(self) -> QuerySet[Report]:
        return self.center.reports.signed().with_answers()

    def initial(self, request: Request, *args: Any, **kwargs: Any) -> None:
        super().initial(request, *args, **kwargs)
        if "month" in kwargs and sealing_review(self.viewer.user, self.center, kwargs["month"]):
            raise StaleEdit(_("First submit or decline your blind score of this month's call."))


class Reports(ReportRows):
    @listing("list_reports", ReportSerializer, ReportFilters)
    def get(self, request: Request, slug: str) -> Response:
        """Every signed version."""
        page = self.page(ReportFilters)
        sealed = set(map(month_key, sealed_months(self.viewer.user, self.center)))
        for row in page.data["results"]:
            if row["month"] in sealed:
                row["state_comment"] = None
        return page


class MonthReport(ReportRows):
    @operation("get_report", Figures)
    def get(self, request: Request, slug: str, month: date) -> Response:
        """The latest signed report, else a draft."""
        return Response(signing.figures_in_force(self.center, month).model_dump(mode="json"))


class File(ReportRows):
    @operation(
        "get_report_file",
        OpenApiTypes.BINARY,
        status=tuple((200, CONTENT_TYPES[each].split(";")[0]) for each in FILE_TYPES),
        parameters=[FileQuery],
    )
    def get(self, request: Request, slug: str, month: date) -> HttpResponse:
        """The same, in the center's chosen format."""
        extension = self.read(FileQuery, request.GET)["type"]
        return report_file(signing.figures_in_force(self.center, month), self.center, extension)


class Draft(ReportRows):
    @operation("get_draft_report", DraftReport)
    def get(self, request: Request, slug: str, month: date) -> Response:
        """Today's figures."""
        figures = compute(self.center, month)
        draft = DraftReport(digest=figures.digest(), figures=figures)
        return Response(draft.model_dump(mode="json"))


class Sign(ReportRows):
    roles = (Role.QA_MANAGER,)

    @operation("sign_report", ReportSerializer, takes=SigningSerializer, status=201)
    def post(self, request: Request, slug: str, month: date) -> Response:
        """Signs in the name of the token's owner. It gets 409 if the figures have changed."""
        given = self.read(SigningSerializer)
        return self.one(signing.sign_report(self.center, month, by=self.viewer, **given), 201)


urlpatterns = [
    path("reports/", Reports.as_view(), name="reports"),
    path("reports/<month:month>/", MonthReport.as_view(), name="report"),
    path("reports/<month:month>/file/", File.as_view(), name="report_file"),
    path("reports/<month:month>/draft/", Draft.as_view(), name="draft_report"),
    path("reports/<month:month>/signature/", Sign.as_view(), name="sign_report"),
]

"""Calls through the API. They go in by the importer, so the same rules hold as for a file."""

import tempfile
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any

from django.db import transaction
from django.urls import path
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from core.api.errors import flattened
from core.api.fields import Day, Moment, Month, Reference, optional_text
from core.api.lists import Filters, Rows, listing
from core.api.scopes import Area
from core.api.views import operation
from core.audit.services import record
from core.errors import Refused
from core.people.access import require
from core.people.models import Role
from core.tabular.writer import Cell, csv_chunks
from dispatch.calls import models
from dispatch.intake.fields import CALL_FIELDS, FIELDS, UNIT_FIELDS
from dispatch.intake.options import Options
from dispatch.intake.report import Report
from dispatch.intake.services import import_calls

LARGEST_BATCH, MOST_RESPONSES = 1000, 50
FIRST_LINE = 2

Serializer = serializers.Serializer[Any]


class UnitResponseSerializer(Serializer):
    unit = optional_text(64)
    hospital = optional_text(200)

    def get_fields(self) -> dict[str, Any]:
        times = {name: Moment(default=None, allow_null=True) for name in models.Response.MILESTONES}
        return super().get_fields() | times


class NewCallSerializer(Serializer):
    call_number = serializers.CharField(max_length=64)
    received = Moment(default=None, allow_null=True, help_text="This or `date` is needed.")
    date = Day(default=None, allow_null=True)
    closed = Moment(default=None, allow_null=True)
    dispatcher = optional_text(64, help_text="The CAD id.")
    shift = optional_text(60)
    complaint = optional_text(200)
    determinant = optional_text(64)
    priority = optional_text(64)
    address = optional_text(500)
    callback = optional_text(64)
    responses = serializers.ListField(
        child=UnitResponseSerializer(), default=list, max_length=MOST_RESPONSES
    )


class BatchSerializer(Serializer):
    calls = serializers.ListField(
        child=serializers.DictField(), min_length=1, max_length=LARGEST_BATCH
    )


class CallSerializer(Serializer):
    id = serializers.UUIDField(source="uuid")
    call_number = serializers.CharField()
    date = serializers.DateField()
    received = serializers.DateTimeField(allow_null=True)
    closed = serializers.DateTimeField(allow_null=True)
    cad_id = serializers.CharField(allow_blank=True)
    dispatcher = Reference(allow_null=True)
    shift = Reference(allow_null=True)
    complaint = serializers.CharField(allow_blank=True)
    determinant = serializers.CharField(allow_blank=True)
    priority = serializers.CharField(allow_blank=True)
    exclusion = serializers.CharField(allow_blank=True)
    is_drawn = serializers.BooleanField()


class WholeCallSerializer(CallSerializer):
    address = serializers.CharField(allow_blank=True)
    callback = serializers.CharField(allow_blank=True)
    responses = UnitResponseSerializer(many=True)
    kept_columns = serializers.ListField(
        child=serializers.ListField(child=serializers.CharField()),
        help_text="Further columns of the export, each as its header and its text.",
    )


class ProblemSerializer(Serializer):
    index = serializers.IntegerField(help_text="Of the call in the request, from 0.")
    field = serializers.CharField(allow_blank=True)
    reason = serializers.CharField()


class BatchResultSerializer(Serializer):
    created = serializers.IntegerField()
    updated = serializers.IntegerField()
    unchanged = serializers.IntegerField()
    rejected = ProblemSerializer(many=True)
    warnings = ProblemSerializer(many=True)


class StoredCallSerializer(CallSerializer):
    warnings = serializers.ListField(child=serializers.CharField())


class CallFilters(Filters):
    month = Month(required=False)
    since = Day(source="date__gte", required=False)
    until = Day(source="date__lte", required=False)
    call_number = serializers.CharField(required=False)
    dispatcher = serializers.UUIDField(source="dispatcher__uuid", required=False)
    is_drawn = serializers.BooleanField(required=False)


class CallRows(Rows):
    area, serializer = Area.CALLS, CallSerializer

    def rows(self) -> models.CallQuerySet:
        calls = self.center.calls.visible_to(self.viewer)
        return calls.prefetch_related("dispatcher__user", "shift")

    def take(self, calls: Sequence[dict[str, Any]]) -> Report:
        options = Options(columns={name: name for name in FIELDS}, encoding="utf-8")
        with tempfile.TemporaryDirectory(prefix="sextant-") as folder:
            file = Path(folder) / "API"
            file.write_bytes("".join(csv_chunks([FIELDS, *_lines(calls)])).encode())
            return import_calls(self.center, file, options, is_from_api=True, by=self.viewer)


class Calls(CallRows):
    @listing("list_calls", CallSerializer, CallFilters)
    def get(self, request: Request, slug: str) -> Response:
        """Without caller details."""
        return self.page(CallFilters)

    @operation("send_call", StoredCallSerializer, takes=NewCallSerializer, status=(200, 201))
    def post(self, request: Request, slug: str) -> Response:
        """Adds a call (201), or corrects the one of that number and year (200). For QA managers."""
        require(self.viewer, self.center, Role.QA_MANAGER)
        given = self.read(NewCallSerializer)
        with transaction.atomic():
            report = self.take([given])
            if report.rejected:
                raise Refused(report.rejected[0].reason, field=report.rejected[0].column)
        day = given["received"].date() if given["received"] else given["date"]
        number = " ".join(given["call_number"].split())
        stored = CallSerializer(self.rows().near(number, day) or self.rows().latest("pk")).data
        warnings = [each.reason for each in report.warnings]
        return Response({**stored, "warnings": warnings}, 201 if report.created else 200)


class Batch(CallRows):
    roles = (Role.QA_MANAGER,)

    @operation("send_calls", BatchResultSerializer, takes=BatchSerializer)
    def post(self, request: Request, slug: str) -> Response:
        """Each as for `send_call`. Good calls go in, bad ones are listed. It may be repeated."""
        good, rejected = {}, []
        for index, call in enumerate(self.read(BatchSerializer)["calls"]):
            given = NewCallSerializer(data=call)
            if given.is_valid():
                good[index] = given.validated_data
            else:
                name, reason = next(flattened(given.errors, ""))
                rejected.append({"index": index, "field": name, "reason": reason})
        report = self.take(list(good.values())) if good else Report({}, [], [])
        of_line = [index for index, call in good.items() for _line in _lines([call])]

        def placed(problems: Sequence[Any]) -> list[dict[str, Any]]:
            return [
                {"index": of_line[max(line - FIRST_LINE, 0)], "field": name, "reason": reason}
                for line, name, reason in problems
            ]

        result = {
            "rejected": rejected + placed(report.rejected),
            "warnings": placed(report.warnings),
        }
        return Response(BatchResultSerializer(vars(report) | result).data)


class OneCall(CallRows):
    serializer = WholeCallSerializer

    @operation("get_call", WholeCallSerializer)
    def get(self, request: Request, slug: str, uuid: str) -> Response:
        """With caller details, so it is logged as opening the call."""
        call = self.row()
        record("call.opened", call, by=self.viewer)
        return self.one(call)


def _lines(calls: Sequence[dict[str, Any]]) -> Iterator[list[Cell]]:
    for call in calls:
        for response in call["responses"] or [{}]:
            cells = [*(call[name] for name in CALL_FIELDS), *map(response.get, UNIT_FIELDS)]
            yield [" ".join(cell.split()) if isinstance(cell, str) else cell for cell in cells]


urlpatterns = [
    path("calls/", Calls.as_view(), name="calls"),
    path("calls/batch/", Batch.as_view(), name="call_batch"),
    path("calls/<uuid:uuid>/", OneCall.as_view(), name="call"),
]

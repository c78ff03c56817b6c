from typing import Any

from django.http import Http404, HttpResponseBase
from django.shortcuts import get_object_or_404
from django.urls import path
from drf_spectacular.types import OpenApiTypes
from rest_framework import serializers
from rest_framework.parsers import MultiPartParser
from rest_framework.request import Request
from rest_framework.response import Response

from core.api.fields import Reference
from core.api.lists import Filters, Rows, listing
from core.api.scopes import Area
from core.api.views import operation
from core.people.access import require
from dispatch.recordings.models import HANDLERS, Recording, RecordingQuerySet
from dispatch.recordings.ranges import ranged_response
from dispatch.recordings.services import adding, listening


class RecordingSerializer(serializers.Serializer[Any]):
    id = serializers.UUIDField(source="uuid")
    name = serializers.CharField()
    call = Reference(allow_null=True)
    size = serializers.IntegerField()
    sha256 = serializers.CharField()
    seconds = serializers.SerializerMethodField()
    added_at = serializers.DateTimeField()
    is_playable = serializers.SerializerMethodField()
    problem = serializers.CharField(allow_blank=True)

    def get_seconds(self, recording: Recording) -> float | None:
        return recording.length.total_seconds() if recording.length else None

    def get_is_playable(self, recording: Recording) -> bool:
        return bool(recording.playable)


class UploadSerializer(serializers.Serializer[Any]):
    file = serializers.FileField()
    call = serializers.UUIDField(
        required=False, help_text="Without it, the file is matched by its name or time."
    )


class RecordingFilters(Filters):
    call = serializers.UUIDField(source="call__uuid", required=False)
    is_unmatched = serializers.BooleanField(source="call__isnull", required=False)


class RecordingRows(Rows):
    area, serializer = Area.RECORDINGS, RecordingSerializer

    def rows(self) -> RecordingQuerySet:
        return (
            Recording.objects.visible_to(self.viewer).select_related("call", "job").defer("peaks")
        )


class Recordings(RecordingRows):
    parser_classes = (MultiPartParser,)

    @listing("list_recordings", RecordingSerializer, RecordingFilters)
    def get(self, request: Request, slug: str) -> Response:
        return self.page(RecordingFilters)

    @operation("send_recording", RecordingSerializer, takes=UploadSerializer, status=(200, 201))
    def post(self, request: Request, slug: str) -> Response:
        """The same bytes are stored once (200 the next time). For QA managers and reviewers.

        A file that has been withdrawn is refused.
        """
        require(self.viewer, self.center, *HANDLERS)
        given = self.read(UploadSerializer)
        if "call" in given:
            call = get_object_or_404(self.center.calls.visible_to(self.viewer), uuid=given["call"])
            added = adding.add_to_call(call, given["file"], by=self.viewer)
        else:
            added = adding.add_and_match(self.center, given["file"], by=self.viewer)
        return self.one(added.recording, 201 if added.is_new else 200)


class OneRecording(RecordingRows):
    @operation("get_recording", RecordingSerializer)
    def get(self, request: Request, slug: str, uuid: str) -> Response:
        return self.one(self.row())


class Audio(RecordingRows):
    @operation("get_audio", OpenApiTypes.BINARY, status=((200, "audio/mpeg"), (206, "audio/mpeg")))
    def get(self, request: Request, slug: str, uuid: str) -> HttpResponseBase:
        """The playable copy, once there is one. It is logged as listening."""
        recording = self.row()
        if not recording.playable:
            raise Http404
        file = listening.open_to_listen(recording, None, by=self.viewer)
        return ranged_response(file, request.headers.get("Range", ""), "audio/mpeg")


urlpatterns = [
    path("recordings/", Recordings.as_view(), name="recordings"),
    path("recordings/<uuid:uuid>/", OneRecording.as_view(), name="recording"),
    path("recordings/<uuid:uuid>/audio/", Audio.as_view(), name="audio"),
]

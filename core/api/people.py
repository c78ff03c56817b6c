"""Who the token's owner is, and whom the ids in other answers stand for."""

from typing import Any

from django.db.models import QuerySet
from django.urls import path
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from core.api.fields import Reference
from core.api.lists import Filters, Rows, listing
from core.api.scopes import Area
from core.api.views import operation
from core.people.models import Member, Role


class MembershipSerializer(serializers.Serializer[Any]):
    slug = serializers.CharField(source="center.slug")
    name = serializers.CharField(source="center.name")
    timezone = serializers.CharField(source="center.timezone")
    member = serializers.UUIDField(source="uuid")
    roles = serializers.ListField(child=serializers.ChoiceField(Role.values))


class MemberSerializer(serializers.Serializer[Any]):
    id = serializers.UUIDField(source="uuid")
    name = serializers.CharField(source="user.name")
    cad_id = serializers.CharField(allow_blank=True)
    shift = Reference(allow_null=True)
    roles = serializers.ListField(child=serializers.ChoiceField(Role.values))
    is_active = serializers.BooleanField()


class MemberFilters(Filters):
    role = serializers.ChoiceField(Role.values, source="grants__role", required=False)
    is_active = serializers.BooleanField(required=False)


class Centers(APIView):
    @operation("list_centers", MembershipSerializer(many=True), tags=["people"])
    def get(self, request: Request) -> Response:
        """The centers that this token works in."""
        members = Member.objects.active().filter(user=request.user.pk)
        if (grant := getattr(request.auth, "grant", None)) and grant.center_id:
            members = members.filter(center=grant.center_id)
        members = members.select_related("center").prefetch_related("grants").order_by("pk")
        return Response(MembershipSerializer(members, many=True).data)


class People(Rows):
    area, serializer = Area.PEOPLE, MemberSerializer

    def rows(self) -> QuerySet[Member]:
        members = Member.objects.in_care_of(self.viewer).select_related("user", "shift")
        return members.prefetch_related("grants", "cad_ids")

    @listing("list_people", MemberSerializer, MemberFilters)
    def get(self, request: Request, slug: str) -> Response:
        """The people whose results the token's owner may see."""
        return self.page(MemberFilters)


urlpatterns = [
    path("centers/", Centers.as_view(), name="centers"),
    path("centers/<slug:slug>/people/", People.as_view(), name="people"),
]

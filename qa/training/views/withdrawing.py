from typing import Any
from uuid import UUID

from django.http import HttpResponse
from django.shortcuts import get_object_or_404
from django.urls import reverse

from core.people.access import CenterRequest, center_view
from core.people.models import Role
from core.withdrawals.views import withdrawal_page
from core.withdrawals.way_back import WayBack
from qa.training.models import Course, CoursePart, Credit
from qa.training.services.withdrawing import CourseWayBack, CreditWayBack


@center_view(Role.QA_MANAGER)
def withdraw_credit(request: CenterRequest, uuid: UUID) -> HttpResponse:
    credit = get_object_or_404(Credit.with_withdrawn, center=request.center, uuid=uuid)
    back = reverse("training:person", args=[request.center.slug, credit.member.uuid])
    return withdrawal_page(request, CreditWayBack(credit, by=request.viewer), back=back)


@center_view(Role.QA_MANAGER)
def withdraw_course(request: CenterRequest, uuid: UUID) -> HttpResponse:
    course = get_object_or_404(Course.with_withdrawn.visible_to(request.viewer), uuid=uuid)
    back = request.center.url_of("training:courses")
    return withdrawal_page(request, CourseWayBack(course, by=request.viewer), back=back)


@center_view(Role.QA_MANAGER)
def withdraw_part(
    request: CenterRequest, uuid: UUID, model: type[CoursePart], way: type[WayBack[Any, Any]]
) -> HttpResponse:
    part = get_object_or_404(model._base_manager, course__center=request.center, uuid=uuid)
    course, courses = part.course, request.center.url_of("training:courses")
    back = courses if course.is_withdrawn else course.get_absolute_url()
    return withdrawal_page(request, way(part, by=request.viewer), back=back)

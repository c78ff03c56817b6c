from collections import Counter
from uuid import UUID

import django_filters
from django.contrib import messages
from django.db.models import Avg
from django.http import HttpResponse, HttpResponseBase
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils.text import slugify
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from core.audit.services import record
from core.names import name_key
from core.people.access import CENTER_STAFF, WHOLE_CENTER, CenterRequest, center_view
from core.people.models import Role
from core.web.downloads import download
from core.web.filters import SearchFilter
from core.web.forms import posted, refusals_on, render_form
from core.web.listing import Column, render_list
from dispatch.calls.determinants import NHTSA_COMPLAINTS
from qa.training.exporting import course_workbook
from qa.training.forms import (
    CourseForm,
    EnrollForm,
    EvaluationForm,
    ResultsForm,
    ScenarioForm,
    WhoseEvaluationForm,
)
from qa.training.gaps import coverage, gaps, missing_evaluations
from qa.training.models import Course, Scenario
from qa.training.services import courses

RECORD = ("enrollments__member__user", "scenarios", "evaluations")


class CourseFilters(django_filters.FilterSet):
    q = SearchFilter("title", "instructor")


def get_course(request: CenterRequest, uuid: UUID) -> Course:
    visible = request.center.courses.visible_to(request.viewer)
    return get_object_or_404(visible.prefetch_related(*RECORD), uuid=uuid)


@center_view(*CENTER_STAFF)
def course_list(request: CenterRequest) -> HttpResponseBase:
    visible = request.center.courses.visible_to(request.viewer).prefetch_related(*RECORD)
    columns: list[Column[Course]] = [
        Column(_("Course"), str, sort="title", link=Course.get_absolute_url),
        Column(_("First day"), lambda course: course.first_day, sort="first_day"),
        Column(_("Last day"), lambda course: course.last_day, sort="last_day"),
        Column(_("Instructor"), lambda course: course.instructor, sort="instructor"),
        Column(_("Students"), lambda course: len(course.enrollments.all()), numeric=True),
    ]
    if request.viewer.sees_whole_center:
        columns.append(Column(_("Gaps"), lambda course: len(gaps(course)), numeric=True))
    filters = CourseFilters(request.GET, visible)
    return render_list(
        request, "training/courses.html", filters, columns, name="courses", order="-first_day"
    )


@center_view(*CENTER_STAFF)
def course_page(request: CenterRequest, uuid: UUID) -> HttpResponse:
    course, viewer = get_course(request, uuid), request.viewer
    own = course.enrollments.filter(member=viewer).first()
    context: dict[str, object] = {"course": course, "own": own, "students": [own]}
    if viewer.sees_whole_center:
        students = course.enrollments.all()
        evaluated = len(students) - missing_evaluations(course)
        context |= {
            "students": students,
            "evaluated": evaluated,
            "from_leavers": len(course.evaluations.all()) - evaluated,
            "gaps": gaps(course),
            "coverage": coverage(course).items(),
            "ratings": course.evaluations.aggregate(
                instructor=Avg("instructor_rating"), content=Avg("content_rating")
            ),
        }
    return render(request, "training/course.html", context)


@center_view(*WHOLE_CENTER)
def export(request: CenterRequest, uuid: UUID) -> HttpResponse:
    course = get_course(request, uuid)
    record("course.exported", course, by=request.viewer)
    stem = f"course-{course.first_day}-{slugify(course.title)[:40]}"
    return download(course_workbook(course), stem, "xlsx")


@center_view(Role.QA_MANAGER)
def edit_course(request: CenterRequest, uuid: UUID | None = None) -> HttpResponse:
    center = request.center
    new = Course(center=center, protocols=list(NHTSA_COMPLAINTS))
    course = get_course(request, uuid) if uuid else new
    form = CourseForm(posted(request), instance=course)
    if form.is_valid():
        with refusals_on(form):
            courses.save_course(course, by=request.viewer)
            return redirect(course)
    return render_form(
        request,
        form,
        title=gettext("Edit the course") if uuid else gettext("Add a course"),
        button=gettext("Save the course"),
        back=course.get_absolute_url() if uuid else reverse("training:courses", args=[center.slug]),
    )


@center_view(Role.QA_MANAGER)
def enroll(request: CenterRequest, uuid: UUID) -> HttpResponse:
    course = get_course(request, uuid)
    form = EnrollForm(posted(request), course=course)
    if form.is_valid():
        with refusals_on(form):
            for student in courses.enroll(course, by=request.viewer, **form.cleaned_data):
                text = _("%s is back on the course, with their earlier attendance and results.")
                messages.info(request, text % student)
            _warn_of_namesakes(request, course, form.cleaned_data["guests"])
            return redirect(course)
    title, back = gettext("Add students"), course.get_absolute_url()
    return render_form(request, form, title=title, button=title, back=back)


def _warn_of_namesakes(request: CenterRequest, course: Course, added: list[str]) -> None:
    students = course.enrollments.select_related("member__user")
    names = Counter(name_key(str(each)) for each in students)
    for name in dict.fromkeys(added):
        if names[name_key(name)] > 1:
            text = _("More than one student is called %s. If that is a slip, take one off.")
            messages.warning(request, text % name)


@center_view(Role.QA_MANAGER)
def results(request: CenterRequest, uuid: UUID) -> HttpResponse:
    course = get_course(request, uuid)
    form = ResultsForm(posted(request), course=course)
    if form.is_valid():
        with refusals_on(form):
            courses.save_results(course, by=request.viewer, **form.results())
            return redirect(course)
    return render(request, "training/results.html", {"course": course, "form": form})


@center_view(Role.QA_MANAGER)
def edit_scenario(request: CenterRequest, uuid: UUID, scenario: UUID | None = None) -> HttpResponse:
    course = get_course(request, uuid)
    row = (
        get_object_or_404(course.scenarios, uuid=scenario) if scenario else Scenario(course=course)
    )
    if scenario and "remove" in request.POST:
        courses.remove_scenario(row, by=request.viewer)
        return redirect(course)
    form = ScenarioForm(posted(request), instance=row)
    if form.is_valid():
        with refusals_on(form):
            courses.save_scenario(row, by=request.viewer)
            return redirect(course)
    return render_form(
        request,
        form,
        title=gettext("Edit the scenario") if scenario else gettext("Add a scenario"),
        button=gettext("Save the scenario"),
        back=course.get_absolute_url(),
    )


@center_view(*CENTER_STAFF)
def evaluate(request: CenterRequest, uuid: UUID) -> HttpResponse:
    course = get_course(request, uuid)
    form = EvaluationForm(posted(request), course=course, author=request.viewer)
    if form.is_valid():
        with refusals_on(form):
            courses.evaluate(course, by=request.viewer, **form.cleaned_data)
            messages.success(request, _("The evaluation is saved."))
            return redirect(course)
    return render_form(
        request,
        form,
        title=gettext("Evaluate “%s”") % course,
        intro=_("An evaluation is kept without the student's name."),
        button=gettext("Save the evaluation"),
        back=course.get_absolute_url(),
    )


@center_view(Role.QA_MANAGER)
def evaluate_again(request: CenterRequest, uuid: UUID) -> HttpResponse:
    course = get_course(request, uuid)
    form = WhoseEvaluationForm(posted(request), course=course)
    if form.is_valid():
        with refusals_on(form):
            courses.ask_for_another_evaluation(course, by=request.viewer, **form.cleaned_data)
            return redirect(course)
    return render_form(
        request,
        form,
        title=gettext("Whose was the withdrawn evaluation?"),
        intro=_("That student can then give another, and the withdrawn one cannot be restored."),
        button=gettext("Save"),
        back=course.get_absolute_url(),
    )

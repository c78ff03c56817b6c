"""Keeping a course's record (EMDPRS IV)."""

from collections.abc import Collection, Iterable
from typing import Any

from django.db import transaction
from django.utils.translation import gettext as _

from core.audit.services import record
from core.errors import Refused
from core.notices.services import notify
from core.people.access import CENTER_STAFF, require
from core.people.models import Member, Role
from qa.training.models import Course, Enrollment, Scenario
from qa.training.services.course_hours import credit_hours
from qa.training.services.withdrawing import ScenarioWayBack, StudentWayBack

LONGEST_DAYS = 62


@transaction.atomic
def save_course(course: Course, *, by: Member) -> None:
    _begin_change(course, by, Role.QA_MANAGER)
    if not 0 <= (course.last_day - course.first_day).days < LONGEST_DAYS:
        problem = _("The last day is from the first day to %s days after it.") % (LONGEST_DAYS - 1)
        raise Refused(problem, field="last_day")
    action = "course.changed" if course.pk else "course.added"
    course.save()
    record(action, course, by=by)
    credit_hours(course, by)


@transaction.atomic
def enroll(
    course: Course, members: Iterable[Member], guests: Iterable[str], *, by: Member
) -> list[Enrollment]:
    """Returns those who had been taken off the course, and are back with their earlier record."""
    _begin_change(course, by, Role.QA_MANAGER)
    back = []
    for member in members:
        student = Enrollment.with_withdrawn.get_or_create(course=course, member=member)[0]
        if student.is_withdrawn:
            StudentWayBack(student, by=by).restore()
            back.append(student)
    for name in guests:
        course.enrollments.create(guest_name=name)
    record("course.enrolled", course, by=by, students=course.enrollments.count())
    return back


@transaction.atomic
def save_results(
    course: Course,
    students: Collection[Enrollment],
    *,
    days_off: Iterable[str] = (),
    removed: Iterable[Enrollment] = (),
    by: Member,
) -> None:
    """Store the attendance and results that `students` hold. Passing earns the course's hours."""
    _begin_change(course, by, Role.QA_MANAGER)
    course.days_off = sorted(days_off)
    course.save(update_fields=["days_off"])
    for student in students:
        student.save(update_fields=["attended", "did_exercises", "exam_score", "has_passed"])
    for student in removed:
        StudentWayBack(student, by=by).withdraw(_("Taken off the course with its results."))
    results = {each.pk: [each.exam_score, each.has_passed] for each in students}
    record("course.results_saved", course, by=by, results=results)
    credit_hours(course, by)
    if course.last_day <= course.center.today():
        waiting = course.enrollments.filter(has_evaluated=False).select_related("member")
        text, url = _("Please evaluate a course that you took."), course.get_absolute_url()
        notify((each.member for each in waiting), text, url, key=f"evaluate:{course.pk}")


@transaction.atomic
def save_scenario(scenario: Scenario, *, by: Member) -> None:
    _begin_change(scenario.course, by, Role.QA_MANAGER)
    scenario.save(update_fields=["title", "protocols"] if scenario.pk else None)
    record("course.scenario_saved", scenario.course, by=by, scenario=scenario.pk)


def remove_scenario(scenario: Scenario, *, by: Member) -> None:
    ScenarioWayBack(scenario, by=by).withdraw(_("Removed with no reason given."))


@transaction.atomic
def evaluate(
    course: Course, *, student: Enrollment | None = None, by: Member, **answers: Any
) -> None:
    """A student gives their own, once. The manager types in a `student`'s that came on paper."""
    _begin_change(course, by, *([Role.QA_MANAGER] if student else CENTER_STAFF))
    if course.first_day > course.center.today():
        raise Refused(_("This course has not begun."))
    whose = course.enrollments.filter(**{"pk": student.pk} if student else {"member": by})
    if not whose.exists():
        raise Refused(_("Only a student of this course can evaluate it."))
    if not whose.filter(has_evaluated=False).update(has_evaluated=True):
        raise Refused(_("This student has already evaluated the course."))
    course.evaluations.create(**answers)
    # No actor for a student, or the log would say whose evaluation it is.
    record("course.evaluated", course, by=by if student else None)


@transaction.atomic
def ask_for_another_evaluation(course: Course, student: Enrollment | None, *, by: Member) -> None:
    """Say whose the withdrawn evaluation was. None means that its student has left."""
    _begin_change(course, by, Role.QA_MANAGER)
    withdrawn = course.unclaimed_evaluations.first()
    if withdrawn is None:
        raise Refused(_("Withdraw the evaluation first."))
    if student:
        evaluated = course.enrollments.filter(pk=student.pk, has_evaluated=True)
        if not evaluated.update(has_evaluated=False):
            raise Refused(_("%s has not evaluated the course.") % student, field="student")
        text = _("Please evaluate a course again. Your evaluation of it was withdrawn.")
        notify([student.member], text, course.get_absolute_url(), but=by)
    withdrawn.is_superseded = True
    withdrawn.save(update_fields=["is_superseded"])
    record("course.evaluation_asked_again", course, by=by)


def _begin_change(course: Course, by: Member, *roles: Role) -> None:
    require(by, course.center, *roles)
    course.center.lock()
    if course.pk and not Course.objects.filter(pk=course.pk).exists():
        raise Refused(_("This course has been withdrawn."))

"""A course's record as the workbook that goes to the state."""

from django.utils.translation import gettext as _

from core.tabular.writer import Cell, Sheet, xlsx_bytes
from qa.training.gaps import coverage, gaps
from qa.training.models import Course

Rows = list[list[Cell]]


def course_workbook(course: Course) -> bytes:
    return xlsx_bytes(
        [
            Sheet(_("Course"), _summary(course)),
            Sheet(_("Students"), _students(course)),
            Sheet(_("Protocols"), _protocols(course)),
            Sheet(_("Evaluations"), _evaluations(course)),
        ]
    )


def _summary(course: Course) -> Rows:
    rows: Rows = [
        [_("Course"), course.title],
        [_("Center"), str(course.center)],
        [_("First day"), course.first_day],
        [_("Last day"), course.last_day],
        [_("Written exam"), course.exam_day],
        [_("Hours"), float(course.hours)],
        [_("Instructor"), course.instructor],
        [_("Instructor's certification"), course.instructor_certificate],
        [_("Certified until"), course.instructor_certified_until],
    ]
    return rows + [[_("Gap"), gap] for gap in gaps(course)]


def _students(course: Course) -> Rows:
    days = [day.isoformat() for day in course.days]
    rows: Rows = [[_("Student"), *days, _("Practical exercises"), _("Exam score"), _("Passed")]]
    for each in course.enrollments.all():
        present = [day in each.attended for day in days]
        score = None if each.exam_score is None else float(each.exam_score)
        rows.append([str(each), *present, each.did_exercises, score, each.has_passed])
    return rows


def _protocols(course: Course) -> Rows:
    rows: Rows = [[_("Protocol"), _("Covered"), _("Scenarios")]]
    return rows + [[name, bool(by), "; ".join(by)] for name, by in coverage(course).items()]


def _evaluations(course: Course) -> Rows:
    rows: Rows = [
        [_("Instructor, 1 to 5"), _("On the instructor"), _("Content, 1 to 5"), _("On the content")]
    ]
    return rows + [
        [each.instructor_rating, each.instructor_comment, each.content_rating, each.content_comment]
        for each in course.evaluations.all()
    ]

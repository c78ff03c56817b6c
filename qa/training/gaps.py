"""Where a course's record falls short of EMDPRS part IV."""

from collections.abc import Iterator

from django.utils.translation import gettext as _

from qa.training.models import Course


def coverage(course: Course) -> dict[str, list[str]]:
    """Each protocol, with the scenarios that covered it."""
    scenarios = course.scenarios.all()
    return {
        protocol: [each.title for each in scenarios if protocol in each.protocols]
        for protocol in course.protocols
    }


def gaps(course: Course) -> list[str]:
    return [*_instructor(course), *_testing(course), *_students(course)]


def missing_evaluations(course: Course) -> int:
    """One from a student who has left does not make up for anyone else's."""
    students = course.enrollments.all()
    unasked = sum(not each.has_evaluated for each in students)
    # One that was withdrawn is missing before anyone has said whose it was.
    return max(unasked, len(students) - len(course.evaluations.all()))


def _instructor(course: Course) -> Iterator[str]:
    until = course.instructor_certified_until
    if not (course.instructor_certificate and until):
        yield _("The instructor's certification is not on record (IV.2.A).")
    elif until < course.last_day:
        yield _("The instructor's certification ran out before the last day (IV.2.A).")


def _testing(course: Course) -> Iterator[str]:
    if course.exam_day is None:
        yield _("No written exam is on record (IV.3.B).")
    elif course.exam_day != course.last_day:
        yield _("The written exam was not on the last day (IV.3.B).")
    if uncovered := [protocol for protocol, titles in coverage(course).items() if not titles]:
        yield _("No scenario covers (IV.3.D): %s.") % "; ".join(uncovered)


def _students(course: Course) -> Iterator[str]:
    students = course.enrollments.all()
    if not students:
        yield _("No student is on record (IV.2.A.1).")
    missing = {
        _("Not marked present on every day (IV.2.A.1): %s."): [
            s for s in students if s.days_missed
        ],
        _("No exam score (IV.2.A.1): %s."): [s for s in students if s.exam_score is None],
        _("No practical exercises (IV.3.C): %s."): [s for s in students if not s.did_exercises],
    }
    yield from (text % ", ".join(map(str, who)) for text, who in missing.items() if who)
    if count := missing_evaluations(course):
        yield _("Student evaluations still missing (IV.2.A.3 and 4): %s.") % count

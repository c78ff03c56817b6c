"""A course's hours follow its record: whoever is on it and has passed has them."""

from django.utils.translation import gettext as _

from core.audit.services import record
from core.errors import Refused
from core.people.models import Member
from qa.training.models import Course, Credit


def credit_hours(course: Course, by: Member) -> None:
    """For a service that has checked that `by` may."""
    passed = course.enrollments.filter(has_passed=True, course__withdrawal=None)
    if course.last_day > course.center.today() and passed.exists():
        raise Refused(_("Nobody can have passed before the course's last day."))
    earning = passed.exclude(member=None) if course.hours else passed.none()
    Credit.objects.filter(enrollment__course=course).exclude(enrollment__in=earning).delete()
    earners = list(earning.values_list("member", flat=True))
    record("course.hours_credited", course, by=by, members=earners, hours=course.hours)
    for student in earning:
        earned = {"title": course.title, "day": course.last_day, "hours": course.hours}
        whose = {"center": course.center, "member": student.member, "recorded_by": by}
        Credit.objects.update_or_create(
            enrollment=student, defaults=earned, create_defaults=earned | whose
        )

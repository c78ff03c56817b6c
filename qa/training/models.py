from __future__ import annotations

from datetime import date, timedelta

from django.db import models
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from core.models import PublicModel
from core.people.models import Center, Member
from core.withdrawals.models import InForceManager, Withdrawable


class CourseQuerySet(models.QuerySet["Course"]):
    def visible_to(self, viewer: Member) -> CourseQuerySet:
        courses = self.filter(center=viewer.center_id)
        if viewer.sees_whole_center:
            return courses
        return courses.filter(pk__in=viewer.enrollments.values("course"))


_CoursesInForce = InForceManager.from_queryset(CourseQuerySet)


class Course(PublicModel, Withdrawable):
    """The record that Maine may ask for (EMDPRS IV)."""

    center = models.ForeignKey(Center, models.PROTECT, related_name="courses")
    title = models.CharField(max_length=200)
    first_day = models.DateField()
    last_day = models.DateField()
    exam_day = models.DateField(null=True, blank=True)
    hours = models.DecimalField(max_digits=5, decimal_places=2, default=0)
    instructor = models.CharField(max_length=150)
    instructor_certificate = models.CharField(max_length=200, blank=True)
    instructor_certified_until = models.DateField(null=True, blank=True)
    protocols = models.JSONField(default=list)  # the names of those that it has to cover
    days_off = models.JSONField(default=list, blank=True)  # in ISO 8601

    objects = _CoursesInForce()
    with_withdrawn = CourseQuerySet.as_manager()

    def __str__(self) -> str:
        return self.title

    def get_absolute_url(self) -> str:
        return reverse("training:course", args=[self.center.slug, self.uuid])

    @property
    def calendar(self) -> list[date]:
        length = (self.last_day - self.first_day).days + 1
        return [self.first_day + timedelta(days=offset) for offset in range(length)]

    @property
    def days(self) -> list[date]:
        return [day for day in self.calendar if day.isoformat() not in self.days_off]

    @property
    def unclaimed_evaluations(self) -> models.QuerySet[Evaluation]:
        """Withdrawn, and nobody has said yet who may give another."""
        theirs = Evaluation.with_withdrawn.filter(course=self, is_superseded=False)
        return theirs.exclude(withdrawal=None)


class CoursePart(PublicModel, Withdrawable):
    course: models.ForeignKey[Course, Course]

    class Meta:
        abstract = True

    @property
    def center(self) -> Center:
        return self.course.center

    @property
    def center_id(self) -> int:
        return self.course.center_id


class Enrollment(CoursePart):
    course = models.ForeignKey(Course, models.PROTECT, related_name="enrollments")
    # A student from another agency has only a name.
    member = models.ForeignKey(Member, models.PROTECT, null=True, related_name="enrollments")
    guest_name = models.CharField(max_length=150, blank=True)
    attended = models.JSONField(default=list)  # days, in ISO 8601
    did_exercises = models.BooleanField(default=False)
    exam_score = models.DecimalField(max_digits=5, decimal_places=2, null=True)
    has_passed = models.BooleanField(default=False)
    has_evaluated = models.BooleanField(default=False)

    objects = InForceManager["Enrollment"]()
    with_withdrawn = models.Manager["Enrollment"]()

    class Meta:
        verbose_name = _("student")
        ordering = ["pk"]
        constraints = [models.UniqueConstraint(fields=["course", "member"], name="enrolled_once")]

    def __str__(self) -> str:
        return str(self.member or self.guest_name)

    @property
    def days_missed(self) -> list[date]:
        today = self.course.center.today()
        return [
            day for day in self.course.days if day <= today and day.isoformat() not in self.attended
        ]


class Scenario(CoursePart):
    course = models.ForeignKey(Course, models.PROTECT, related_name="scenarios")
    title = models.CharField(max_length=200)
    protocols = models.JSONField(default=list)

    objects = InForceManager["Scenario"]()
    with_withdrawn = models.Manager["Scenario"]()

    class Meta:
        ordering = ["pk"]

    def __str__(self) -> str:
        return self.title


class Evaluation(CoursePart):
    """A student's view of a course. It does not say whose, and pages list them in no order."""

    course = models.ForeignKey(Course, models.PROTECT, related_name="evaluations")
    instructor_rating = models.PositiveSmallIntegerField()
    content_rating = models.PositiveSmallIntegerField()
    instructor_comment = models.TextField(blank=True)
    content_comment = models.TextField(blank=True)
    # It is withdrawn, and the manager has said who may give another in its place.
    is_superseded = models.BooleanField(default=False, db_default=False)

    objects = InForceManager["Evaluation"]()
    with_withdrawn = models.Manager["Evaluation"]()

    class Meta:
        ordering = ["uuid"]

    def __str__(self) -> str:
        return f"{self.instructor_rating}, {self.content_rating}"


class Credit(PublicModel, Withdrawable):
    """Hours of continuing education."""

    center = models.ForeignKey(Center, models.PROTECT, related_name="credits")
    member = models.ForeignKey(Member, models.PROTECT, related_name="credits")
    day = models.DateField()
    hours = models.DecimalField(max_digits=5, decimal_places=2)
    title = models.CharField(max_length=200)
    enrollment = models.OneToOneField(Enrollment, models.CASCADE, null=True, related_name="+")
    recorded_by = models.ForeignKey(Member, models.PROTECT, related_name="+")
    recorded_at = models.DateTimeField(default=timezone.now)
    # It is withdrawn, and the retraining that earned it has since been recorded differently.
    is_superseded = models.BooleanField(default=False, db_default=False)

    objects = InForceManager["Credit"]()
    with_withdrawn = models.Manager["Credit"]()

    class Meta:
        verbose_name = _("record of hours")
        ordering = ["-day", "-pk"]

    def __str__(self) -> str:
        return self.title

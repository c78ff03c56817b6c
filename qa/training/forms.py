import re
from collections.abc import Iterator
from decimal import Decimal
from typing import Any, cast

from django import forms
from django.utils.formats import date_format
from django.utils.translation import gettext_lazy as _

from core.names import tidy_name
from core.people.access import CENTER_STAFF
from core.people.fields import members_field
from core.people.models import Center, Member
from core.web.forms import DayField, ListField, TextField, offer
from core.web.tags import quantity
from qa.training.models import Course, Enrollment, Scenario

RATINGS = [
    (5, _("5, excellent")),
    (4, _("4, good")),
    (3, _("3, fair")),
    (2, _("2, poor")),
    (1, _("1, very poor")),
]
_RESULTS = ("attended", "did_exercises", "exam_score", "has_passed")


def hours_field(label: Any, least: str = "0.25", **options: Any) -> forms.DecimalField:
    return forms.DecimalField(
        label=label, min_value=Decimal(least), max_value=200, decimal_places=2, **options
    )


def rating_field(label: Any) -> forms.TypedChoiceField:
    return forms.TypedChoiceField(
        label=label, choices=RATINGS, coerce=int, widget=forms.RadioSelect
    )


class HoursForm(forms.Form):
    title = forms.CharField(label=_("What was it?"), max_length=200)
    day = DayField(label=_("Day"))
    hours = hours_field(_("Hours"))
    members = members_field(_("Who earned them?"))

    def __init__(self, data: Any, *, center: Center, **options: Any) -> None:
        super().__init__(data, **options)
        offer(self, "members", center.members.active().with_any_role(*CENTER_STAFF).by_name())


class CourseForm(forms.ModelForm[Course]):
    first_day = DayField(label=_("First day"))
    last_day = DayField(label=_("Last day"))
    exam_day = DayField(
        label=_("Day of the written exam"),
        required=False,
        help_text=_("Maine wants it on the last day."),
    )
    hours = hours_field(
        _("Hours of continuing education"), "0", help_text=_("Each student who passes gets them.")
    )
    instructor_certified_until = DayField(label=_("Instructor certified until"), required=False)
    protocols = ListField(
        label=_("Protocols that the scenarios must cover"),
        max_length=10_000,
        widget=forms.Textarea(attrs={"rows": 8}),
        help_text=_("One to a line. It starts with NHTSA's 32 chief complaints: make it your own."),
    )

    class Meta:
        model = Course
        fields = [
            "title",
            "first_day",
            "last_day",
            "exam_day",
            "hours",
            "instructor",
            "instructor_certificate",
            "instructor_certified_until",
            "protocols",
        ]
        labels = {
            "title": _("Title"),
            "instructor": _("Instructor"),
            "instructor_certificate": _("Instructor's certification and its number"),
        }


class EnrollForm(forms.Form):
    members = members_field(_("People of this center"), required=False)
    guests = forms.CharField(
        label=_("Students from elsewhere"),
        required=False,
        max_length=5000,
        widget=forms.Textarea(attrs={"rows": 3}),
        help_text=_("One name to a line."),
    )

    def __init__(self, data: Any, *, course: Course) -> None:
        super().__init__(data)
        staff = course.center.members.active().with_any_role(*CENTER_STAFF)
        enrolled = course.enrollments.exclude(member=None).values("member")
        offer(self, "members", staff.exclude(pk__in=enrolled).by_name())

    def clean_guests(self) -> list[str]:
        """Two students can have one name."""
        names = list(filter(None, map(tidy_name, re.split(r"[;\n]", self.cleaned_data["guests"]))))
        if any(len(name) > 150 for name in names):
            raise forms.ValidationError(_("A name has at most 150 letters."))
        return names


class _ScoreField(forms.DecimalField):
    def prepare_value(self, value: Any) -> Any:
        return quantity(value) if isinstance(value, Decimal) else value


class ResultsForm(forms.Form):
    """A grid with a row for each student."""

    held = forms.MultipleChoiceField(
        label=_("Days with classes"), widget=forms.CheckboxSelectMultiple
    )
    shown = forms.CharField(widget=forms.HiddenInput, required=False)

    def __init__(self, data: Any, *, course: Course) -> None:
        super().__init__(data)
        self.course = course
        self.students = list(course.enrollments.select_related("member__user"))
        if self.is_bound:  # someone who was enrolled meanwhile has no row, and keeps their record
            self.students = [s for s in self.students if str(s.pk) in data.get("shown", "").split()]
        days = [(day.isoformat(), date_format(day, "D M j")) for day in course.calendar]
        cast(forms.ChoiceField, self.fields["held"]).choices = days
        self.initial = {
            "held": [day.isoformat() for day in course.days],
            "shown": " ".join(str(each.pk) for each in self.students),
        }
        for student in self.students:
            for name, field in self._fields(days).items():
                field.label = f"{student}: {field.label}"
                field.initial = getattr(student, name, False)
                field.required = False
                if name != "attended":
                    field.widget.attrs["aria-label"] = field.label
                self.fields[f"{name}_{student.pk}"] = field

    @staticmethod
    def _fields(days: list[tuple[str, str]]) -> dict[str, forms.Field]:
        return {
            "attended": forms.MultipleChoiceField(
                label=_("Present"), choices=days, widget=forms.CheckboxSelectMultiple
            ),
            "did_exercises": forms.BooleanField(label=_("Practical exercises")),
            "exam_score": _ScoreField(
                label=_("Exam score"), min_value=0, max_value=100, decimal_places=2
            ),
            "has_passed": forms.BooleanField(label=_("Passed")),
            # For scripts. A person takes a student off from the course's page, and is asked first.
            "is_removed": forms.BooleanField(label=_("Take off the course")),
        }

    def rows(self) -> Iterator[tuple[Enrollment, list[forms.BoundField]]]:
        for student in self.students:
            yield student, [self[f"{name}_{student.pk}"] for name in _RESULTS]

    def results(self) -> dict[str, Any]:
        data = self.cleaned_data
        for student in self.students:
            for name in _RESULTS:
                setattr(student, name, data[f"{name}_{student.pk}"])
        return {
            "students": self.students,
            "removed": [each for each in self.students if data[f"is_removed_{each.pk}"]],
            "days_off": {day.isoformat() for day in self.course.calendar} - set(data["held"]),
        }


class ScenarioForm(forms.ModelForm[Scenario]):
    protocols = forms.MultipleChoiceField(
        label=_("Protocols that it covered"), widget=forms.CheckboxSelectMultiple
    )

    class Meta:
        model = Scenario
        fields = ["title", "protocols"]
        labels = {"title": _("Scenario")}

    def __init__(self, data: Any, *, instance: Scenario) -> None:
        super().__init__(data, instance=instance)
        choices = [(name, name) for name in instance.course.protocols]
        cast(forms.ChoiceField, self.fields["protocols"]).choices = choices


class EvaluationForm(forms.Form):
    student = forms.ModelChoiceField(
        Enrollment.objects.none(), label=_("Whose is it?"), to_field_name="uuid"
    )
    instructor_rating = rating_field(_("The instructor"))
    instructor_comment = TextField(_("On the instructor"), required=False)
    content_rating = rating_field(_("The content"))
    content_comment = TextField(_("On the content"), required=False)

    def __init__(self, data: Any, *, course: Course, author: Member) -> None:
        super().__init__(data)
        if author.is_manager:
            offer(self, "student", course.enrollments.filter(has_evaluated=False))
        else:
            del self.fields["student"]


class WhoseEvaluationForm(forms.Form):
    student = forms.ChoiceField(label=_("Student"), widget=forms.RadioSelect)

    def __init__(self, data: Any, *, course: Course) -> None:
        super().__init__(data)
        evaluated = course.enrollments.filter(has_evaluated=True).select_related("member__user")
        self.students = {str(each.uuid): each for each in evaluated}
        cast(forms.ChoiceField, self.fields["student"]).choices = [
            *((uuid, str(each)) for uuid, each in self.students.items()),
            ("left", _("Someone who has left the course")),
        ]

    def clean_student(self) -> Enrollment | None:
        return self.students.get(self.cleaned_data["student"])

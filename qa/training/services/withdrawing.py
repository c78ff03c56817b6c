"""The ways back from hours, or any part of a course, that were recorded by mistake."""

from collections.abc import Collection
from typing import TypeVar

from django.urls import reverse
from django.utils.formats import date_format
from django.utils.translation import gettext as _
from django.utils.translation import ngettext

from core.notices.models import Notice
from core.notices.services import notify
from core.people.access import may
from core.people.models import Member, Role
from core.web.tags import quantity
from core.withdrawals.models import Withdrawal
from core.withdrawals.way_back import WayBack
from qa.training.models import Course, CoursePart, Credit, Enrollment, Evaluation, Scenario
from qa.training.services.course_hours import credit_hours
from qa.training.signals import asking_what_rests_on_credit, credit_withdrawn_or_restored

_R = TypeVar("_R", bound=Course | CoursePart | Credit)
_P = TypeVar("_P", bound=CoursePart)


class _ManagersWayBack(WayBack[_R, Member]):
    url_name: str

    def is_allowed(self) -> bool:
        return may(self.by, self.record.center, Role.QA_MANAGER)

    def url(self) -> str:
        return reverse(self.url_name, args=[self.record.center.slug, self.record.uuid])


class CreditWayBack(_ManagersWayBack[Credit]):
    audit_name, url_name = "credit", "training:withdraw_credit"

    def title(self) -> str:
        credit = self.record
        hours = _("%s h") % quantity(credit.hours)
        return f"{credit.member}: {credit}, {date_format(credit.day)}, {hours}"

    def effects(self) -> list[str]:
        text = _("These hours no longer count toward the renewal of %s, who is told.")
        return [text % self.record.member, *asking_what_rests_on_credit(credit=self.record)]

    def obstacle(self) -> str | None:
        if self.record.enrollment_id:
            return _("These hours follow the course's record. Correct them there.")
        if self.record.is_superseded:
            return _("Their mitigation has been changed since. Correct the hours there.")
        return None

    def follow(self, withdrawal: Withdrawal) -> None:
        credit = self.record
        credit_withdrawn_or_restored(credit=credit)
        url = reverse("training:person", args=[credit.center.slug, credit.member.uuid])
        text = _("Your hours of continuing education have been corrected.")
        notify([credit.member], text, url, but=self.by)


class CourseWayBack(_ManagersWayBack[Course]):
    audit_name, url_name = "course", "training:withdraw_course"

    def title(self) -> str:
        return f"{self.record}, {date_format(self.record.first_day)}"

    def effects(self) -> list[str]:
        effects = [_("It leaves the list of courses, with its students and evaluations.")]
        if count := Credit.objects.filter(enrollment__course=self.record).count():
            text = ngettext("%s student loses its hours.", "%s students lose its hours.", count)
            effects.append(text % count)
        return effects

    def follow(self, withdrawal: Withdrawal) -> None:
        credit_hours(self.record, self.by)


class _PartWayBack(_ManagersWayBack[_P]):
    def title(self) -> str:
        return f"{self.record.course}: {self.record}"

    def obstacle(self) -> str | None:
        if not Course.objects.filter(pk=self.record.course.pk).exists():
            return _("Its course is withdrawn. Restore the course first.")
        return None


class StudentWayBack(_PartWayBack[Enrollment]):
    audit_name, url_name = "student", "training:withdraw_student"

    def effects(self) -> list[str]:
        student = self.record
        effects = [_("%s leaves the course's record and its export.") % student]
        if credit := Credit.objects.filter(enrollment=student).first():
            effects.append(_("They lose the course's hours: %s.") % quantity(credit.hours))
        if student.has_evaluated:
            effects.append(_("Their evaluation stays, because it is kept without a name."))
        return effects

    def pages(self) -> Collection[str]:
        return []  # the course's page stays open to the others

    def follow(self, withdrawal: Withdrawal) -> None:
        student = self.record
        credit_hours(student.course, self.by)
        if student.is_withdrawn and student.member:
            theirs = Notice.objects.filter(member=student.member, withdrawal=None)
            theirs.filter(url=student.course.get_absolute_url()).update(withdrawal=withdrawal)


class ScenarioWayBack(_PartWayBack[Scenario]):
    audit_name, url_name = "scenario", "training:withdraw_scenario"

    def effects(self) -> list[str]:
        return [_("A protocol that no other scenario covers becomes a gap in the record.")]


class EvaluationWayBack(_PartWayBack[Evaluation]):
    audit_name, url_name = "evaluation", "training:withdraw_evaluation"

    def title(self) -> str:
        text = _("%(course)s: instructor %(instructor_rating)s, content %(content_rating)s")
        return text % (vars(self.record) | {"course": self.record.course})

    def effects(self) -> list[str]:
        return [
            _("It leaves the course's ratings and its export."),
            _("It has no name on it, so the course's page will ask you who may give another."),
        ]

    def obstacle(self) -> str | None:
        if self.record.is_superseded:
            return _("Its student has been asked for another, so it cannot be restored.")
        return super().obstacle()

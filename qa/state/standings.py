"""Where each center stands in each month, from the latest report that it has sent."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from datetime import date
from functools import cached_property

from django.db import models
from django.db.models import Max
from django.utils.translation import gettext_lazy as _

from core.people.models import Center, User
from core.web.tags import Tone
from qa.reports.computation import due_date
from qa.reports.models import Report, ReportQuerySet
from qa.reviews.models import BlindReview
from qa.reviews.scoring import VARIABLES
from qa.reviews.statistics import pooled_compliance
from qa.state.models import Handling, Reminder
from qa.trends.figures import Group


class State(models.TextChoices):
    MET = "met", _("Met")
    SHORT = "short", _("Short")
    LATE = "late", _("Late")
    RETURNED = "returned", _("Returned")
    MISSING = "missing", _("Missing")
    NOT_DUE = "not_due", _("Not yet due")
    NOT_OWED = "not_owed", _("Not owed")


TONES: dict[State, Tone] = {
    State.MET: "good",
    State.SHORT: "bad",
    State.MISSING: "bad",
    State.LATE: "warn",
    State.RETURNED: "warn",
}


def listed_centers() -> models.QuerySet[Center]:
    """Those that report to Maine. The coordinator sees nothing of any other."""
    return Center.objects.filter(is_in_maine=True)


def sent_reports() -> ReportQuerySet:
    return Report.objects.sent().filter(center__in=listed_centers())


@dataclass
class Standing:
    center: Center
    month: date
    versions: list[Report] = field(default_factory=list)
    handlings: list[Handling] = field(default_factory=list)  # of the latest version
    reminded_on: date | None = None
    is_sealed: bool = False  # the reader is scoring one of its calls blind

    @property
    def report(self) -> Report | None:
        return self.versions[-1] if self.versions else None

    @property
    def due(self) -> date:
        return due_date(self.center, self.month)

    @property
    def sent_on(self) -> date | None:
        """An amendment does not make a report late."""
        return min(filter(None, (each.sent_on for each in self.versions)), default=None)

    @property
    def is_late(self) -> bool:
        """By the day that was due then. A remote center's file cannot set that for itself."""
        if not self.sent_on:
            return False
        return self.sent_on > (self.due if self.center.is_remote else self.versions[0].headline.due)

    @property
    def answer(self) -> Handling | None:
        return self._latest(Handling.Kind.RECEIVED, Handling.Kind.RETURNED)

    @property
    def verification(self) -> Handling | None:
        return self._latest(Handling.Kind.VERIFIED, Handling.Kind.NOT_VERIFIED)

    @cached_property
    def state(self) -> State:
        if self.report is None:
            if self.month < self.center.first_qa_month:
                return State.NOT_OWED
            return State.MISSING if self.center.today() > self.due else State.NOT_DUE
        if self.answer and self.answer.kind == Handling.Kind.RETURNED:
            return State.RETURNED
        if not self.report.headline.met:
            return State.SHORT
        return State.LATE if self.is_late else State.MET

    @property
    def tone(self) -> Tone:
        return TONES.get(self.state, "plain")

    @property
    def is_outstanding(self) -> bool:
        return self.state in (State.MISSING, State.RETURNED)

    @property
    def results(self) -> Group:
        return pooled([self])

    def _latest(self, *kinds: Handling.Kind) -> Handling | None:
        return next((each for each in reversed(self.handlings) if each.kind in kinds), None)


def pooled(standings: Iterable[Standing]) -> Group:
    sent = [each.report.headline for each in standings if each.report and not each.is_sealed]
    measures = {
        name: pooled_compliance([each.service[name] for each in sent]) for name in VARIABLES
    }
    return Group(sum(each.reviewed for each in sent), measures)


class Standings:
    def __init__(self, months: Sequence[date], reader: User) -> None:
        self.months = months
        self.centers = {center.pk: center for center in listed_centers()}
        self._cells = {
            (pk, month): Standing(center, month)
            for pk, center in self.centers.items()
            for month in months
        }
        sent = Report.objects.sent().filter(month__in=months, center__in=self.centers)
        latest = {}
        for report in sent.defer("content"):
            report.center = self.centers[report.center_id]
            self._cells[report.center_id, report.month].versions.append(report)
        for cell in self._cells.values():
            if cell.report:
                latest[cell.report.pk] = cell
        for handling in Handling.objects.filter(report__in=sent):
            if handling.report_id in latest:
                latest[handling.report_id].handlings.append(handling)
        reminders = Reminder.objects.filter(month__in=months, center__in=self.centers)
        for center, month, day in reminders.values_list("center", "month").annotate(Max("day")):
            self._cells[center, month].reminded_on = day
        blind = BlindReview.objects.sealing_reports().filter(
            author__user=reader, call__month__in=months, center__in=self.centers
        )
        for key in blind.values_list("center", "call__month"):
            self._cells[key].is_sealed = True

    def of_center(self, center: Center) -> list[Standing]:
        return [self._cells[center.pk, month] for month in self.months]

    def of_month(self, month: date) -> list[Standing]:
        return [self._cells[pk, month] for pk in self.centers]

    def statewide(self) -> dict[date, Group]:
        return {month: pooled(self.of_month(month)) for month in self.months}

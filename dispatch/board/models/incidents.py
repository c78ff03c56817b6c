from __future__ import annotations

from datetime import datetime

from django.db import models
from django.db.models import Q
from django.urls import reverse
from django.utils.translation import gettext_lazy as _

from core.people.models import Center, Member
from dispatch.board.demands import must_reassess
from dispatch.board.labels import DEMAND_LABELS
from dispatch.board.models.places import Located
from dispatch.calls.models import Call
from dispatch.priorities.models import Scheme
from dispatch.priorities.rules import Assignment, Deadline, Priority, Rules


class IncidentQuerySet(models.QuerySet["Incident"]):
    def open(self) -> IncidentQuerySet:
        return self.filter(ended_at=None)


class Incident(Located):
    """A call on the board."""

    center = models.ForeignKey(Center, models.PROTECT, related_name="incidents")
    call = models.OneToOneField(Call, models.PROTECT, related_name="incident")
    scheme = models.ForeignKey(Scheme, models.PROTECT, related_name="+")
    received = models.DateTimeField()
    code = models.CharField(max_length=64, blank=True)  # a determinant or a triage level
    initial_priority = models.CharField(max_length=20, blank=True)
    priority = models.CharField(max_length=20, blank=True)
    prioritized_at = models.DateTimeField(null=True)
    needs_priority = models.BooleanField(default=False)  # its latest code is not in the grid

    # For a transfer. The call's address is where it starts.
    destination = models.CharField(max_length=200, blank=True)
    diagnosis = models.CharField(max_length=2000, blank=True)
    ready_at = models.DateTimeField(null=True)
    appointment = models.DateTimeField(null=True)
    aircraft_at = models.DateTimeField(null=True)

    # What follows from its runs, kept here by `services.progress`.
    clock_started = models.DateTimeField()
    is_waiting = models.BooleanField(default=True)  # for a unit, or for a second one
    reached_at = models.DateTimeField(null=True)  # the scene
    stopped_at = models.DateTimeField(null=True)  # the clock, at the patient
    backup = models.CharField(max_length=16, blank=True)
    reassessed_at = models.DateTimeField(null=True)
    skipped_reassessment = models.BooleanField(default=False)
    ended_at = models.DateTimeField(null=True)
    why_closed = models.TextField(blank=True)  # if a dispatcher closed it

    objects = IncidentQuerySet.as_manager()

    class Meta:
        indexes = [models.Index(fields=["center"], condition=Q(ended_at=None), name="on_the_board")]

    def __str__(self) -> str:
        return self.call.call_number

    def get_absolute_url(self) -> str:
        return reverse("board:incident", args=[self.center.slug, self.uuid])

    @property
    def rules(self) -> Rules:
        return self.scheme.rules

    @property
    def rule(self) -> Priority | None:
        return self.rules.named(self.priority)

    @property
    def deadline(self) -> Deadline | None:
        if self.rule is None:
            return None
        return self.rules.deadline(
            self.rule, self.clock_started, self.appointment, self.aircraft_at
        )

    @property
    def was_closed_unattended(self) -> bool:
        return bool(self.ended_at and self.why_closed and not self.reached_at)

    def must_be_reassessed(self, now: datetime) -> bool:
        if self.rule is None:
            return False
        return must_reassess(self.rules, self.rule, self.deadline, self.reassessed_at, now)

    def would_be_raised_by(self, priority: Priority) -> bool:
        return not self.priority or self.rules.rank(priority.code) < self.rules.rank(self.priority)

    def outranks(self, other: Incident) -> bool:
        """By this call's scheme, or across a change of scheme by how soon each needs a unit."""
        if self.rule and other.rule and self.rules.named(other.priority) is None:
            order = list(Assignment)
            return order.index(self.rule.assignment) < order.index(other.rule.assignment)
        return 0 <= self.rules.rank(self.priority) < self.rules.rank(other.priority)


class Reassessment(models.Model):
    class Result(models.TextChoices):
        SAME = "same", _("Same priority")
        NEW_PRIORITY = "new_priority", _("New priority")
        ALTERNATIVE = "alternative", _("An alternative from the clinical support unit")

    incident = models.ForeignKey(Incident, models.PROTECT, related_name="reassessments")
    at = models.DateTimeField()
    result = models.CharField(max_length=16, choices=Result)
    priority = models.CharField(max_length=20)  # after it
    note = models.TextField(blank=True)
    by = models.ForeignKey(Member, models.PROTECT, related_name="+")

    def __str__(self) -> str:
        return self.result


class Alert(models.Model):
    """A demand as the sweep found it, whether or not anyone had the board open."""

    incident = models.ForeignKey(Incident, models.PROTECT, related_name="alerts")
    demand = models.CharField(max_length=16, choices=DEMAND_LABELS)
    raised_at = models.DateTimeField()
    cleared_at = models.DateTimeField(null=True)

    class Meta:
        constraints = [
            models.UniqueConstraint(
                fields=["incident", "demand"], condition=Q(cleared_at=None), name="one_open_alert"
            )
        ]

    def __str__(self) -> str:
        return self.demand

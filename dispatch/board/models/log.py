from django.db import models
from django.utils.translation import gettext_lazy as _

from core.people.models import Center, Member
from dispatch.board.labels import SIGNAL_LABELS
from dispatch.board.models.incidents import Incident
from dispatch.board.models.units import Unit


class Board(models.Model):
    """A row to take turns on. It is not the center's, which an import can hold for minutes."""

    center = models.OneToOneField(Center, models.PROTECT, primary_key=True, related_name="+")

    def __str__(self) -> str:
        return str(self.center)


class BoardEvent(models.Model):
    """One line of a call's or a unit's history."""

    class Kind(models.TextChoices):
        ENTERED = "entered", _("Entered")
        PRIORITY = "priority", _("Priority set")
        CODE = "code", _("New code")
        ASSIGNED = "assigned", _("Assigned")
        DIVERTED = "diverted", _("Diverted to a higher priority")
        LIGHTS = "lights", _("Lights on")
        REASSESSED = "reassessed", _("Reassessed")
        ALERT = "alert", _("Alert")
        CLOSED = "closed", _("Closed")
        REOPENED = "reopened", _("Put back on the board")
        CORRECTED = "corrected", _("Corrected")

    center = models.ForeignKey(Center, models.PROTECT, related_name="+")
    at = models.DateTimeField()
    recorded_at = models.DateTimeField()
    kind = models.CharField(max_length=16, choices=dict(Kind.choices) | SIGNAL_LABELS)
    incident = models.ForeignKey(Incident, models.PROTECT, null=True, related_name="events")
    unit = models.ForeignKey(Unit, models.PROTECT, null=True, related_name="events")
    detail = models.TextField(blank=True)
    by = models.ForeignKey(Member, models.PROTECT, null=True, related_name="+")

    class Meta:
        ordering = ["at", "pk"]

    def __str__(self) -> str:
        return self.kind


class Receipt(models.Model):
    """An event that a CAD has sent, so that a repeat of it does nothing."""

    center = models.ForeignKey(Center, models.PROTECT, related_name="+")
    event_id = models.CharField(max_length=100)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["center", "event_id"], name="one_receipt")]

    def __str__(self) -> str:
        return self.event_id

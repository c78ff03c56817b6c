from datetime import datetime

from django.db import models
from django.urls import reverse
from django.utils.translation import gettext_lazy as _

from core.people.models import Center
from dispatch.board.labels import STATUS_LABELS, WHY_TEXTS
from dispatch.board.machine import Backup, Status, UnitState, Why
from dispatch.board.models.places import Located
from dispatch.priorities.rules import Priority


class Unit(Located):
    """An ambulance. One that is no longer used is retired, not deleted."""

    class Origin(models.TextChoices):
        LOCAL = "local", _("This zone")
        OUT_OF_ZONE = "out_of_zone", _("Another zone")
        OUT_OF_REGION = "out_of_region", _("Another region")

    class ShiftType(models.TextChoices):
        HOURLY = "H", _("H, hourly")
        ON_CALL = "F", _("F, on call")

    center = models.ForeignKey(Center, models.PROTECT, related_name="units")
    name = models.CharField(_("name"), max_length=64)
    service = models.CharField(_("ambulance service"), max_length=150, blank=True)
    origin = models.CharField(_("based in"), max_length=16, choices=Origin, default=Origin.LOCAL)
    shift_type = models.CharField(
        _("shift type"), max_length=1, choices=ShiftType, default=ShiftType.HOURLY
    )
    shift_type_since = models.DateTimeField(null=True)
    is_active = models.BooleanField(_("in use"), default=True)
    located_at = models.DateTimeField(null=True)

    status = models.CharField(max_length=16, choices=STATUS_LABELS, default=Status.AVAILABLE.value)
    status_since = models.DateTimeField(null=True)
    partly_since = models.DateTimeField(null=True)
    patients = models.PositiveSmallIntegerField(default=0)
    backup = models.CharField(max_length=16, blank=True)

    class Meta:
        ordering = ["name"]
        constraints = [models.UniqueConstraint(fields=["center", "name"], name="unique_unit")]

    def __str__(self) -> str:
        return self.name

    def get_absolute_url(self) -> str:
        return reverse("board:unit", args=[self.center.slug, self.uuid])

    @property
    def state(self) -> UnitState:
        return UnitState(Status(self.status), self.partly_since, self.patients, Backup(self.backup))

    @property
    def clock_since(self) -> datetime | None:
        return self.partly_since if self.status == Status.PARTLY_AVAILABLE else self.status_since

    def enter(self, state: UnitState, at: datetime, *, is_new_call: bool = False) -> None:
        if is_new_call or state.status != self.status:
            self.status_since = at
        self.status, self.partly_since = state.status, state.partly_since
        self.patients, self.backup = state.patients, state.backup
        self.save(update_fields=["status", "status_since", "partly_since", "patients", "backup"])

    def explain(self, why: Why, priority: Priority | None = None) -> str:
        facts = {"status": self.get_status_display(), "patients": self.patients}
        if priority:
            facts |= {"priority": priority.code, "minutes": str(priority.partly_available_after)}
        return str(WHY_TEXTS[why]) % facts

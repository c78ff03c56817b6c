from __future__ import annotations

import datetime

from django.db import models
from django.db.models import Q
from django.utils.translation import gettext_lazy as _

from core.models import PublicModel
from core.people.models import Center, Member, Role, Shift
from core.row_urls import row_url
from dispatch.calls.determinants import nhtsa_complaint


class Exclusion(models.TextChoices):
    """Why a call is not an EMD call. The first two follow from the center's settings."""

    CALL_TYPE = "call_type", _("Not an EMD call type")
    SYSTEM_ACCOUNT = "system_account", _("Entered by a system account")
    TEST = "test", _("Test or training call")
    DUPLICATE = "duplicate", _("Duplicate of another call")
    NOT_MEDICAL = "not_medical", _("Not a medical call")


EXCLUSIONS_BY_HAND = (Exclusion.TEST, Exclusion.DUPLICATE, Exclusion.NOT_MEDICAL)
# The exclusion of a call that is gone, and whose row stays only because a record points at it.
REMOVED = "removed"


class Departure(models.TextChoices):
    """Why calls left a month after a draw had seen them."""

    UNDONE = "undone", _("An import was undone")
    RENUMBERED = "renumbered", _("A file replaced the calls, under other numbers")
    SYSTEM_ACCOUNT = "system_account", _("The calls were entered by a system account")
    NOT_EMD = "not_emd", _("The calls are not EMD calls")


class Flag(models.TextChoices):
    """Why a value was kept but should not be trusted. `flags` maps field names to these."""

    AMBIGUOUS = "ambiguous", _("The clocks went back, so this time happened twice")
    NONEXISTENT = "nonexistent", _("The clocks went forward, so this time did not exist")
    UNSURE_DAY = "unsure_day", _("No day was given, and it may belong to another")
    OUT_OF_ORDER = "out_of_order", _("Earlier than an event that should come before it")
    DAMAGED_ECHO = "damaged_echo", _("Probably an Echo code that a spreadsheet made a number")
    HOUR_24 = "hour_24", _("Written with hour 24, which probably means the hour after midnight")


def flag_labels(flags: dict[str, str]) -> dict[str, str]:
    return {name: str(Flag(flag).label) for name, flag in flags.items()}


PICKED = Q(is_drawn=True) | Q(is_held_for_qa=True)


class CallQuerySet(models.QuerySet["Call"]):
    def visible_to(self, viewer: Member) -> CallQuerySet:
        calls = self.filter(center=viewer.center_id)
        if viewer.sees_whole_center:
            return calls
        seen = Q(pk__in=[])
        if viewer.has_role(Role.DISPATCHER):
            seen |= Q(dispatcher=viewer)
        if viewer.has_role(Role.SUPERVISOR) and viewer.shift_id:
            seen |= Q(shift=viewer.shift_id)
        if viewer.has_role(Role.REVIEWER):
            seen |= PICKED
        return calls.filter(seen)

    def emd(self) -> CallQuerySet:
        return self.filter(exclusion="")

    def numbered(self, number: str, year: int | None = None) -> Call | None:
        """The call of that year with this number, or with no year the latest."""
        calls = self.filter(call_number=number)
        return (calls.filter(year=year) if year else calls).order_by("-year").first()

    def near(self, number: str, day: datetime.date) -> Call | None:
        """That year's call of this number. Around New Year, a CAD may have put it in the other."""
        calls, a_day = self.filter(call_number=number), datetime.timedelta(days=1)
        adjacent = calls.filter(
            year__in=[day.year - 1, day.year + 1], date__range=(day - a_day, day + a_day)
        )
        return calls.filter(year=day.year).first() or adjacent.first()


class _CallManager(models.Manager["Call"]):
    def get_queryset(self) -> models.QuerySet[Call]:
        return super().get_queryset().exclude(exclusion=REMOVED)


CallManager = _CallManager.from_queryset(CallQuerySet)


class Call(PublicModel):
    center = models.ForeignKey(Center, models.PROTECT, related_name="calls", db_index=False)
    call_number = models.CharField(max_length=64)
    # The center's local calendar, fixed on arrival. Many CADs restart their numbers each year.
    year = models.PositiveSmallIntegerField(
        null=True
    )  # a removed call has none, to free its number
    month = models.DateField()
    date = models.DateField()
    received = models.DateTimeField(null=True)  # some exports give only the day
    closed = models.DateTimeField(null=True)

    cad_id = models.CharField(max_length=64, blank=True)  # spelled as its CadId is
    dispatcher = models.ForeignKey(Member, models.PROTECT, null=True, related_name="calls")
    # The shift is the export's if it names one, else the one the dispatcher had that day.
    shift = models.ForeignKey(
        Shift, models.PROTECT, null=True, related_name="calls", db_index=False
    )
    shift_is_exported = models.BooleanField(default=False)

    complaint = models.CharField(max_length=200, blank=True)
    determinant = models.CharField(max_length=64, blank=True)
    priority = models.CharField(max_length=64, blank=True)
    address = models.CharField(max_length=500, blank=True)
    callback = models.CharField(max_length=64, blank=True)
    # Further columns of the export, each as [header, text]. They are caller details.
    kept_columns = models.JSONField(default=list, db_default=[], blank=True)
    flags = models.JSONField(default=dict, blank=True)

    exclusion = models.CharField(max_length=16, choices=Exclusion, blank=True)
    # A draw rests on this call, so it leaves its month only on the record.
    is_drawn = models.BooleanField(default=False)
    # It was picked in some other way than the draw, so reviewers may open it too.
    is_held_for_qa = models.BooleanField(default=False, db_default=False)
    is_purged = models.BooleanField(default=False, db_default=False)  # of its caller details

    objects = CallManager()
    with_removed = CallQuerySet.as_manager()

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["center", "year", "call_number"], name="unique_call")
        ]
        indexes = [
            models.Index(fields=["center", "month", "exclusion"]),
            models.Index(fields=["center", "date", "shift"]),
            models.Index(fields=["center", "id"]),
            models.Index(fields=["center", "date"], condition=PICKED, name="picked_calls"),
        ]

    def __str__(self) -> str:
        return self.call_number

    def get_absolute_url(self) -> str:
        return row_url("calls:call", self.center.slug, uuid=self.uuid)

    @property
    def protocol_name(self) -> str:
        return nhtsa_complaint(self.determinant)

    @property
    def complaint_name(self) -> str:
        """What pages call it: the CAD's call type, or else its determinant's NHTSA name."""
        return self.complaint or self.protocol_name

    @property
    def flag_labels(self) -> dict[str, str]:
        return flag_labels(self.flags)

    @property
    def is_removed(self) -> bool:
        return self.exclusion == REMOVED

    @property
    def is_excluded_by_hand(self) -> bool:
        return self.exclusion in EXCLUSIONS_BY_HAND

    @property
    def taken_by(self) -> str:
        return str(self.dispatcher or self.cad_id)


class Response(models.Model):
    """One unit's run on a call. A unit sent twice has two."""

    call = models.ForeignKey(Call, models.CASCADE, related_name="responses")
    unit = models.CharField(max_length=64, blank=True)
    hospital = models.CharField(max_length=200, blank=True)
    dispatched = models.DateTimeField(_("Dispatched"), null=True)
    en_route = models.DateTimeField(_("En route"), null=True)
    on_scene = models.DateTimeField(_("On scene"), null=True)
    at_patient = models.DateTimeField(_("At patient"), null=True)
    left_scene = models.DateTimeField(_("Left scene"), null=True)
    at_hospital = models.DateTimeField(_("At hospital"), null=True)
    triage_started = models.DateTimeField(_("Triage started"), null=True)
    triage_ended = models.DateTimeField(_("Triage ended"), null=True)
    stretcher_free = models.DateTimeField(_("Stretcher free"), null=True)
    left_hospital = models.DateTimeField(_("Left hospital"), null=True)
    available = models.DateTimeField(_("Available"), null=True)
    at_post = models.DateTimeField(_("At post"), null=True)
    flags = models.JSONField(default=dict, blank=True)

    # In the order in which they should happen.
    MILESTONES = (
        "dispatched",
        "en_route",
        "on_scene",
        "at_patient",
        "left_scene",
        "at_hospital",
        "triage_started",
        "triage_ended",
        "stretcher_free",
        "left_hospital",
        "available",
        "at_post",
    )

    def __str__(self) -> str:
        return self.unit


class CallType(models.Model):
    """Whether calls with this `Call.complaint` are EMD calls. Until someone says no, they are."""

    center = models.ForeignKey(Center, models.PROTECT, related_name="call_types")
    name = models.CharField(max_length=200)
    is_emd = models.BooleanField(default=True)
    # An import brought it, and nobody has said yet which it is.
    is_unconfirmed = models.BooleanField(default=False, db_default=False)

    class Meta:
        ordering = ["name"]
        constraints = [models.UniqueConstraint(fields=["center", "name"], name="unique_call_type")]

    def __str__(self) -> str:
        return self.name


class CallMonth(models.Model):
    """A month with calls. Its revision lets the sweep skip the months where nothing changed."""

    center = models.ForeignKey(Center, models.PROTECT, related_name="call_months")
    month = models.DateField()
    revision = models.PositiveIntegerField(default=0)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["center", "month"], name="unique_month")]

    def __str__(self) -> str:
        return f"{self.month:%Y-%m} r{self.revision}"

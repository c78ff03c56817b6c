from __future__ import annotations

from datetime import date
from functools import cache
from typing import TYPE_CHECKING, ClassVar
from zoneinfo import ZoneInfo

from django.core.validators import MaxValueValidator, MinValueValidator
from django.db import models
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from core.months import month_of
from core.people.models.roles import Role
from core.withdrawals.models import InForceManager, Withdrawable

if TYPE_CHECKING:
    from core.people.models.members import MemberQuerySet


MINIMUM_REVIEWS = 100  # EMDPRS III.4.F. The draw has its own, which is part of its format.


@cache
def _center_page(name: str, slug: str) -> str:
    return reverse(name, args=[slug])


class Center(Withdrawable):
    slug = models.SlugField(_("short name"), unique=True)
    name = models.CharField(_("center name"), max_length=150)
    timezone = models.CharField(_("time zone"), max_length=64)
    # EMDPRS III.2.C
    designated_manager = models.ForeignKey(
        "Member", models.PROTECT, null=True, blank=True, related_name="+"
    )
    first_qa_month = models.DateField()
    target_count = models.PositiveIntegerField(
        _("reviews a month"),
        default=MINIMUM_REVIEWS,
        validators=[MinValueValidator(MINIMUM_REVIEWS), MaxValueValidator(1_000_000)],
    )
    target_percent = models.DecimalField(
        _("or this percentage of calls, if that is more"),
        max_digits=5,
        decimal_places=2,
        default=0,
        validators=[MinValueValidator(0), MaxValueValidator(100)],
    )
    report_due_day = models.PositiveSmallIntegerField(
        _("day of the month the report is due"),
        default=15,
        validators=[MinValueValidator(1), MaxValueValidator(28)],
    )
    coordinator_email = models.EmailField(_("State EMD Coordinator's email"), blank=True)
    # There only the State Medical Director approves protocols (EMDPRS II.1.B).
    is_in_maine = models.BooleanField(default=True, db_default=True)
    uses_console = models.BooleanField(
        _("take calls or practice in Sextant's console"), default=False, db_default=False
    )
    uses_board = models.BooleanField(
        _("dispatch units on Sextant's board"), default=False, db_default=False
    )

    requires_two_step = models.BooleanField(
        _("require two-step sign-in"), default=False, db_default=False
    )
    # It runs its own installation, so this one holds only the reports that it sends the state.
    is_remote = models.BooleanField(default=False, db_default=False)

    objects = InForceManager["Center"]()
    with_withdrawn: ClassVar[models.Manager[Center]] = models.Manager()

    class Meta:
        ordering = ["name"]

    def __str__(self) -> str:
        return self.name

    def get_absolute_url(self) -> str:
        return reverse("center_home", args=[self.slug])

    def url_of(self, page: str) -> str:
        return _center_page(page, self.slug)

    @property
    def zone(self) -> ZoneInfo:
        return ZoneInfo(self.timezone)

    def today(self) -> date:
        return timezone.localdate(timezone=self.zone)

    def this_month(self) -> date:
        return month_of(self.today())

    def managers(self) -> MemberQuerySet:
        return self.members.active().with_role(Role.QA_MANAGER)

    def manager_emails(self) -> list[str]:
        return list(self.managers().exclude(user__email="").values_list("user__email", flat=True))

    def cad_id_owners(self) -> dict[str, int | None]:
        return dict(self.cad_ids.values_list("value", "member"))

    def lock(self) -> None:
        """Make imports, draws and signings of this center take turns, until the commit."""
        Center.with_withdrawn.select_for_update(no_key=True).values("pk").get(pk=self.pk)

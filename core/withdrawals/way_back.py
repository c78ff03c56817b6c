"""The service that withdraws and restores. Each kind of record has a subclass of `WayBack`."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Collection
from datetime import date
from typing import TYPE_CHECKING, Generic, TypeVar

from django.core.exceptions import PermissionDenied
from django.db import transaction
from django.utils import timezone
from django.utils.text import Truncator
from django.utils.translation import gettext as _

from core.audit.services import record
from core.errors import Refused
from core.months import month_key
from core.withdrawals.models import Withdrawable, Withdrawal
from core.withdrawals.signals import asking_what_withdrawal_means, withdrawal_changed

if TYPE_CHECKING:
    from core.people.models import Center, Member, User

R = TypeVar("R", bound=Withdrawable)
A = TypeVar("A", bound="Member | User | None")


class WayBack(ABC, Generic[R, A]):
    """One record, and the person who would withdraw or restore it."""

    audit_name: str  # the audit log says `<audit_name>.withdrawn` and `<audit_name>.restored`

    def __init__(self, record: R, *, by: A) -> None:
        self.record, self.by = record, by

    @abstractmethod
    def is_allowed(self) -> bool: ...

    @abstractmethod
    def url(self) -> str:
        """Of the view that calls `withdrawal_page`."""

    @abstractmethod
    def effects(self) -> list[str]:
        """What withdrawing it will do, in sentences for the confirmation."""

    @property
    def center(self) -> Center | None:
        """Whose list of withdrawn records and whose reports it concerns."""
        return getattr(self.record, "center", None)

    def title(self) -> str:
        """It outlives a purge, so it must hold no caller or patient detail."""
        return str(self.record)

    def pages(self) -> Collection[str]:
        """Notices that lead to these addresses are withdrawn with the record."""
        return [page] if (page := self._own_page()) else []

    def months(self) -> Collection[date]:
        """Those whose reports it may change."""
        return []

    def obstacle(self) -> str | None:
        """Why it cannot be withdrawn now, or if it is withdrawn, restored."""
        return None

    def follow(self, withdrawal: Withdrawal) -> None:
        """Bring what rests on the record into line. It has just been withdrawn or restored."""

    def effects_on_reports(self) -> list[str]:
        center, months = self.center, self.months()
        if not (center and months):
            return []
        return asking_what_withdrawal_means(center_id=center.pk, months=months)

    @transaction.atomic
    def withdraw(self, reason: str) -> Withdrawal:
        self._begin()
        if self.record.is_withdrawn:
            raise Refused(_("This is already withdrawn."))
        if obstacle := self.obstacle():
            raise Refused(obstacle)
        if not reason.strip():
            raise Refused(_("Say why it is withdrawn."), field="reason")
        withdrawal = Withdrawal.objects.create(
            center=self.center,
            subject_type=self.record._meta.label_lower,
            title=Truncator(self.title()).chars(200),
            url=self.url(),
            page=self._own_page(),
            months=sorted(map(month_key, self.months())),
            by=getattr(self.by, "user", self.by),
            reason=reason.strip(),
        )
        self._finish(withdrawal, "withdrawn", which=withdrawal.title, reason=withdrawal.reason)
        return withdrawal

    @transaction.atomic
    def restore(self) -> None:
        self._begin()
        withdrawal = self.record.withdrawal
        if withdrawal is None:
            raise Refused(_("This is not withdrawn."))
        if obstacle := self.obstacle():
            raise Refused(obstacle)
        withdrawal.restored_at = timezone.now()
        withdrawal.months = sorted({*withdrawal.months, *map(month_key, self.months())})
        withdrawal.save()
        self._finish(withdrawal, "restored", which=withdrawal.title)

    def _own_page(self) -> str:
        address = getattr(self.record, "get_absolute_url", None)
        return address() if address else ""

    def _begin(self) -> None:
        if center := self.center:
            center.lock()
        rows = type(self.record)._base_manager
        self.record.refresh_from_db(from_queryset=rows.select_for_update(no_key=True))
        if not self.is_allowed():
            raise PermissionDenied

    def _finish(self, withdrawal: Withdrawal, verb: str, **details: object) -> None:
        self.record.withdrawal = None if withdrawal.restored_at else withdrawal
        self.record.save(update_fields=["withdrawal"])
        record(f"{self.audit_name}.{verb}", self.record, by=self.by, **details)
        self.follow(withdrawal)
        withdrawal_changed(withdrawal=withdrawal, pages=self.pages())

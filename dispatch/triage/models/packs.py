from __future__ import annotations

from functools import cached_property, lru_cache

from django.db import models
from django.urls import reverse
from django.utils.translation import gettext_lazy as _

from core.models import PublicModel
from core.people.models import Center, Member, User
from core.withdrawals.models import InForceManager, Withdrawable
from dispatch.triage.packs.loader import load_pack
from dispatch.triage.packs.pack import Pack


class PackFiles(models.Model):
    """A pack's text as it was given. Centers that hold the same version share the row."""

    digest = models.CharField(max_length=64, primary_key=True)
    files = models.JSONField()  # name to text

    def __str__(self) -> str:
        return self.digest


@lru_cache(maxsize=16)
def _compiled(digest: str) -> Pack:
    return load_pack(PackFiles.objects.get(pk=digest).files)


class PackVersionQuerySet(models.QuerySet["PackVersion"]):
    def live(self, center: Center) -> PackVersion | None:
        """The one that real calls use: the latest to be approved by the center's authority."""
        approval = Approval.objects.standing(center).select_related("pack_version").last()
        return approval.pack_version if approval else None


_InForce = InForceManager.from_queryset(PackVersionQuerySet)


class PackVersion(PublicModel, Withdrawable):
    """One version of a protocol pack at a center. It never changes once saved."""

    center = models.ForeignKey(Center, models.PROTECT, related_name="pack_versions")
    name = models.CharField(max_length=40)
    version = models.CharField(max_length=20)
    source = models.ForeignKey(PackFiles, models.PROTECT, related_name="+")
    added_by = models.ForeignKey(Member, models.PROTECT, null=True, related_name="+")  # or shipped
    added_at = models.DateTimeField()

    objects = _InForce()
    with_withdrawn = PackVersionQuerySet.as_manager()

    class Meta:
        ordering = ["pk"]
        constraints = [
            models.UniqueConstraint(
                fields=["center", "name", "version"],
                condition=models.Q(withdrawal=None),
                name="one_pack_version",
            )
        ]

    def __str__(self) -> str:
        return f"{self.name} {self.version}"

    def get_absolute_url(self) -> str:
        return reverse("triage:pack", args=[self.center.slug, self.uuid])

    @property
    def pack(self) -> Pack:
        return _compiled(self.source_id)

    @cached_property
    def approval(self) -> Approval | None:
        return Approval.objects.standing(self.center).filter(pack_version=self).last()

    @property
    def baseline(self) -> PackVersion | None:
        """What its changes are shown against: the last version approved, or else the last."""
        earlier = self.center.pack_versions.filter(name=self.name, pk__lt=self.pk)
        return earlier.filter(approvals__isnull=False).last() or earlier.last()


class ApprovalQuerySet(models.QuerySet["Approval"]):
    def standing(self, center: Center) -> ApprovalQuerySet:
        return self.filter(
            center=center, authority=Approval.authority_over(center), withdrawn_at=None
        )


class Approval(models.Model):
    class Authority(models.TextChoices):
        STATE = "state", _("State Medical Director")  # EMDPRS II.1.B
        CENTER = "center", _("center's medical director")

    center = models.ForeignKey(Center, models.PROTECT, related_name="+")
    pack_version = models.ForeignKey(PackVersion, models.PROTECT, related_name="approvals")
    authority = models.CharField(max_length=16, choices=Authority)
    approved_by = models.ForeignKey(User, models.PROTECT, related_name="+")
    approved_at = models.DateTimeField()
    statement = models.TextField(blank=True)
    withdrawn_by = models.ForeignKey(User, models.PROTECT, null=True, related_name="+")
    withdrawn_at = models.DateTimeField(null=True)
    why_withdrawn = models.TextField(blank=True)

    objects = ApprovalQuerySet.as_manager()

    class Meta:
        ordering = ["pk"]

    def __str__(self) -> str:
        return f"{self.pack_version} by {self.approved_by}"

    @classmethod
    def authority_over(cls, center: Center) -> Authority:
        return cls.Authority.STATE if center.is_in_maine else cls.Authority.CENTER

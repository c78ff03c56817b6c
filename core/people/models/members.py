from __future__ import annotations

from datetime import date
from functools import cached_property

from django.db import models
from django.urls import reverse
from django.utils.translation import gettext_lazy as _

from core.models import PublicModel
from core.people.models.accounts import User
from core.people.models.centers import Center
from core.people.models.certificates import Certificate
from core.people.models.roles import Role, RoleGrant
from core.people.models.shifts import Shift, shift_id_in
from core.withdrawals.models import InForceManager, Withdrawable


class MemberQuerySet(models.QuerySet["Member"]):
    def active(self) -> MemberQuerySet:
        """Those who have access. Every door into a center starts here."""
        return self.filter(is_active=True, user__is_active=True, center__withdrawal=None)

    def with_role(self, role: Role) -> MemberQuerySet:
        return self.filter(grants__role=role)

    def with_any_role(self, *roles: Role) -> MemberQuerySet:
        return self.filter(pk__in=RoleGrant.objects.filter(role__in=roles).values("member"))

    def in_care_of(self, viewer: Member) -> MemberQuerySet:
        """Whose follow-up the viewer may see: their own, a supervisor's shift, or everyone's."""
        members = self.filter(center=viewer.center_id)
        return members if viewer.is_on_qa_team else members._with_own_shift(viewer)

    def with_credentials_open_to(self, viewer: Member) -> MemberQuerySet:
        """A reviewer sees results, but has no business with colleagues' credentials."""
        members = self.filter(center=viewer.center_id)
        return members if viewer.sees_whole_center else members._with_own_shift(viewer)

    def _with_own_shift(self, viewer: Member) -> MemberQuerySet:
        seen = models.Q(pk=viewer.pk)
        if viewer.has_role(Role.SUPERVISOR) and viewer.shift_id:
            seen |= models.Q(shift=viewer.shift_id)
        return self.filter(seen)

    def coached_by(self, coach: Member) -> MemberQuerySet:
        """The dispatchers whom `coach` may give feedback to."""
        dispatchers = self.in_care_of(coach).active().with_role(Role.DISPATCHER)
        return dispatchers.exclude(pk=coach.pk)

    def certified_reviewers(self, day: date) -> MemberQuerySet:
        """EMDPRS III.1.D"""
        certified = Certificate.objects.edq_valid_on(day).values("member")
        return self.active().with_role(Role.REVIEWER).filter(pk__in=certified)

    def names_in_files(self) -> dict[int, str]:
        """How draws and exports spell each of them."""
        members = self.select_related("user").prefetch_related("cad_ids")
        return {member.pk: member.cad_id or member.user.username for member in members}

    def by_name(self) -> MemberQuerySet:
        return self.select_related("user").order_by("user__name", "pk")


_InForce = InForceManager.from_queryset(MemberQuerySet)


class Member(PublicModel, Withdrawable):
    """A person at one center. Members are deactivated, never deleted.

    One who was merged into another is withdrawn, and also inactive.
    """

    center = models.ForeignKey(Center, models.PROTECT, related_name="members")
    user = models.ForeignKey(User, models.PROTECT, related_name="memberships")
    shift = models.ForeignKey(Shift, models.PROTECT, null=True, related_name="members")
    is_active = models.BooleanField(default=True)
    left_on = models.DateField(null=True)
    certified_since = models.DateField(null=True)  # first certified as an EMD, anywhere
    ems_service = models.CharField(_("EMS service"), max_length=150, blank=True)  # a liaison's
    # The employer's, by which a roster with no usernames knows them again.
    employee_id = models.CharField(
        _("employee number"), max_length=40, blank=True, db_default="", default=""
    )
    wants_digest = models.BooleanField(default=True)

    objects = _InForce()
    with_withdrawn = MemberQuerySet.as_manager()

    class Meta:
        verbose_name = _("person")
        verbose_name_plural = _("people")
        constraints = [models.UniqueConstraint(fields=["center", "user"], name="unique_member")]

    def __str__(self) -> str:
        return self.user.name

    def get_absolute_url(self) -> str:
        return reverse("people:member", args=[self.center.slug, self.uuid])

    @staticmethod
    def employee_key(number: str) -> str:
        """A spreadsheet drops leading zeros, so they tell nobody apart."""
        return number.strip().casefold().lstrip("0")

    @cached_property
    def roles(self) -> frozenset[Role]:
        return frozenset(Role(grant.role) for grant in self.grants.all())

    @property
    def role_names(self) -> str:
        return ", ".join(str(role.label) for role in Role if role in self.roles)

    def has_role(self, *roles: Role) -> bool:
        return not self.roles.isdisjoint(roles)

    @property
    def is_manager(self) -> bool:
        return self.has_role(Role.QA_MANAGER)

    @property
    def sees_whole_center(self) -> bool:
        return self.has_role(Role.QA_MANAGER, Role.MEDICAL_DIRECTOR)

    @property
    def is_on_qa_team(self) -> bool:
        return self.sees_whole_center or self.has_role(Role.REVIEWER)

    @property
    def is_coach(self) -> bool:
        return self.is_on_qa_team or self.has_role(Role.SUPERVISOR)

    @property
    def cad_id(self) -> str:
        """The first of this person's spellings, which draws and reports use."""
        return next((cad_id.value for cad_id in self.cad_ids.all()), "")

    def certificate(self, kind: Certificate.Kind) -> Certificate | None:
        held = [certificate for certificate in self.certificates.all() if certificate.kind == kind]
        return max(held, key=lambda certificate: certificate.expires, default=None)

    @property
    def edq(self) -> Certificate | None:
        return self.certificate(Certificate.Kind.EDQ)

    @property
    def license(self) -> Certificate | None:
        return self.certificate(Certificate.Kind.LICENSE)

    @property
    def emd(self) -> Certificate | None:
        return self.certificate(Certificate.Kind.EMD)

    def shift_id_on(self, day: date) -> int | None:
        return shift_id_in(self.shift_periods.all(), day)


class CadId(PublicModel):
    """How the CAD spells a call taker. With no member and no system mark, it is still unknown."""

    center = models.ForeignKey(Center, models.PROTECT, related_name="cad_ids")
    value = models.CharField(_("CAD id"), max_length=64)
    key = models.CharField(max_length=192)  # `value` as `key_of` folds it
    member = models.ForeignKey(Member, models.PROTECT, null=True, related_name="cad_ids")
    linked_at = models.DateTimeField(null=True)
    is_system_account = models.BooleanField(default=False)

    class Meta:
        ordering = ["linked_at", "pk"]
        constraints = [models.UniqueConstraint(fields=["center", "key"], name="unique_cad_id")]

    def __str__(self) -> str:
        return self.value

    @staticmethod
    def key_of(value: str) -> str:
        return " ".join(value.casefold().split())

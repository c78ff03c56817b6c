from __future__ import annotations

from typing import ClassVar

from django.contrib.auth.base_user import AbstractBaseUser, BaseUserManager
from django.core.validators import RegexValidator
from django.db import models
from django.utils.translation import gettext_lazy as _

from core.models import PublicModel


class UserManager(BaseUserManager["User"]):
    def get_by_natural_key(self, username: str | None) -> User:
        return self.get(username=User.normalize_username(username or ""))


class User(PublicModel, AbstractBaseUser):
    """An account. What it may do in a center is on its `Member` there."""

    username = models.CharField(
        _("username"),
        max_length=150,
        unique=True,
        validators=[
            RegexValidator(
                r"^[\w.@+'-]+\Z", _("A username has only letters, digits and . @ + ' - _")
            )
        ],
    )
    name = models.CharField(_("full name"), max_length=150)
    email = models.EmailField(_("email"), blank=True)
    is_active = models.BooleanField(default=True)
    # These three span centers, so no center's manager can grant them.
    is_administrator = models.BooleanField(default=False)
    is_state_coordinator = models.BooleanField(default=False)
    is_state_medical_director = models.BooleanField(default=False, db_default=False)
    # A password link works only in the round in which it was made.
    link_round = models.PositiveIntegerField(default=0, db_default=0)
    # Older rosters and draws still spell the person so.
    former_usernames = models.JSONField(default=list, db_default=[])

    objects: ClassVar[UserManager] = UserManager()

    USERNAME_FIELD = "username"

    def __str__(self) -> str:
        return self.name

    @property
    def spans_centers(self) -> bool:
        return self.is_administrator or self.is_state_coordinator or self.is_state_medical_director

    @property
    def label(self) -> str:
        """Where two people could share a name."""
        return f"{self.name} ({self.username})"

    @property
    def offices(self) -> list[str]:
        """The roles that span centers, in words."""
        held = (
            (self.is_administrator, _("administrator")),
            (self.is_state_coordinator, _("state coordinator")),
            (self.is_state_medical_director, _("State Medical Director")),
        )
        return [str(name) for is_held, name in held if is_held]

    @property
    def has_access(self) -> bool:
        return self.is_active and (self.spans_centers or self.memberships.active().exists())

    @classmethod
    def normalize_username(cls, username: str) -> str:
        return super().normalize_username(username).strip().lower()

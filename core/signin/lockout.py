"""What django-axes needs to lock an account after failed sign-ins."""

from typing import Any

from axes.utils import reset
from django.conf import settings
from django.http import HttpRequest
from django.utils import timezone

from core.audit.models import AuditEntry
from core.audit.services import record
from core.people.models import User


def username_of(request: HttpRequest, credentials: dict[str, Any] | None) -> str:
    """As accounts spell it, so that changing its case buys no more tries."""
    typed = (credentials or request.POST).get("username") or ""
    return User.normalize_username(typed.replace("\0", ""))


def note_failure(credentials: dict[str, Any], request: HttpRequest, **kwargs: object) -> None:
    _note("account.sign_in_failed", username_of(request, credentials))


def note_lockout(username: str, **kwargs: object) -> None:
    """It is called again for every try during the lockout."""
    user = User.objects.filter(username=username).values("pk")
    entries = AuditEntry.objects.filter(subject_type="people.user", subject_id__in=user)
    since = timezone.now() - settings.AXES_COOLOFF_TIME
    if not entries.filter(action="account.locked", at__gt=since).exists():
        _note("account.locked", username)


def unlock(user: User, **kwargs: object) -> None:
    reset(username=user.username)


def follow_username(user: User, was: str, **kwargs: object) -> None:
    """Someone whose username was mistyped has likely tried the right one until it locked."""
    for username in (was, user.username):
        reset(username=username)


def _note(action: str, username: str) -> None:
    # An unknown name is not logged, as it may be a password typed in the wrong box.
    if user := User.objects.filter(username=username).first():
        record(action, user, by=None)

from collections.abc import Mapping
from datetime import timedelta

from django.core.exceptions import PermissionDenied
from django.db import transaction
from django.db.models import Q, QuerySet
from knox.models import AuthToken

from core.api.models import Grant
from core.audit.services import record
from core.people.models import Center, Member, User


@transaction.atomic
def create_token(
    user: User,
    *,
    name: str = "create_token",
    center: Center | None = None,
    scopes: Mapping[str, str] | None = None,
    lifetime: timedelta | None = None,
    by: User | None,
) -> str:
    """The secret, of which only a hash is kept."""
    if by and by != user:
        raise PermissionDenied
    token, secret = AuthToken.objects.create(user, expiry=lifetime)
    grant = Grant.objects.create(token=token, name=name, center=center, scopes=scopes)
    record("token.created", grant, by=by, **_facts(grant), scopes=scopes, expires=token.expiry)
    return str(secret)


def grants_in_reach_of(viewer: Member) -> QuerySet[Grant]:
    """One's own. A manager also has those that colleagues made for the center."""
    seen = Q(token__user=viewer.user_id) & (Q(center=None) | Q(center=viewer.center_id))
    if viewer.is_manager:
        seen |= Q(center=viewer.center_id)
    return Grant.objects.filter(seen)


@transaction.atomic
def revoke_token(grant: Grant, *, by: Member) -> None:
    if not grants_in_reach_of(by).filter(pk=grant.pk).exists():
        raise PermissionDenied
    record("token.revoked", grant, by=by, **_facts(grant))
    grant.token.delete()


def _facts(grant: Grant) -> dict[str, object]:
    owner = grant.token.user
    return {"name": grant.name, "owner": owner.username, "account": owner.pk}

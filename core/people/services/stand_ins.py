"""People who were added from a CAD id alone, and wait for their real name and username."""

import re

from django.db import transaction
from django.utils.text import slugify

from core.audit.services import record
from core.people.access import require
from core.people.models import CadId, Member, Role, User
from core.people.services.accounts import end_password_links, find_or_create_account
from core.validation import validate


def is_stand_in(member: Member) -> bool:
    """Still as `add_dispatcher_for` made them: named for their CAD id, and only a dispatcher."""
    name = CadId.key_of(member.user.name)
    return (
        any(cad_id.key == name for cad_id in member.cad_ids.all())
        and _has_made_up_username(member)
        and member.roles == {Role.DISPATCHER}
        and not member.employee_id
    )


def may_take_username(member: Member) -> bool:
    """Whether their username is only their CAD id, and nobody signs in with it."""
    user = member.user
    return (
        _has_made_up_username(member)
        and not user.has_usable_password()
        and not user.spans_centers
        and user.memberships.count() == 1
    )


@transaction.atomic
def give_username(member: Member, username: str, *, email: str, by: Member | None) -> None:
    """A username from another center joins that account, on the same terms as adding a person."""
    require(by, member.center, Role.QA_MANAGER)
    user, was = member.user, member.user.username
    if User.objects.filter(username=username).exists():
        member.user = find_or_create_account(username, name="", email=email, trusted=by is None)
        member.save(update_fields=["user"])
        end_password_links(member.user)
        user.is_active = False
    else:
        user.username, user.former_usernames = username, [*user.former_usernames, was]
        validate(user, "username")
    user.save(update_fields=["username", "former_usernames", "is_active"])
    record("member.username_set", member, by=by, was=was, now=username)


def _has_made_up_username(member: Member) -> bool:
    stems = (slugify(cad_id.value) or "dispatcher" for cad_id in member.cad_ids.all())
    return any(re.fullmatch(rf"{stem}(-\d+)?", member.user.username) for stem in stems)

"""What an account can still do once one of its roles ends, in sentences."""

from django.apps import apps
from django.db.models import Q
from django.utils import timezone
from django.utils.translation import gettext as _
from django.utils.translation import ngettext

from core.people.models import Center, User


def remaining_access(
    user: User, *, reader: User | None, leaving: Center | None = None, office: str = ""
) -> list[str]:
    """After `leaving` a center, or an `office` such as "is_administrator". Empty if nothing.

    Only an administrator, or the command line (no `reader`), learns the names of other centers.
    """
    offices = {
        "is_administrator": _(
            "They remain an administrator, who can make a password link for any account, yours too."
        ),
        "is_state_coordinator": _(
            "They remain a state coordinator, who reads every center's sent reports."
        ),
        "is_state_medical_director": _(
            "They remain the State Medical Director, who approves protocols."
        ),
    }
    remains = [text for name, text in offices.items() if name != office and getattr(user, name)]
    posts = user.memberships.active().exclude(center=leaving).select_related("center")
    centers = [post.center for post in posts]
    if centers and (reader is None or reader.is_administrator):
        remains.append(_("They keep their access to %s.") % ", ".join(map(str, centers)))
    elif centers:
        text = ngettext(
            "They keep their access to %d other center.",
            "They keep their access to %d other centers.",
            len(centers),
        )
        remains.append(text % len(centers))
    if remains and (tokens := _working_tokens(user, centers)):
        text = ngettext(
            "%d API token of theirs goes on working, wherever they still have access.",
            "%d API tokens of theirs go on working, wherever they still have access.",
            tokens,
        )
        remains.append(text % tokens)
    return remains


def describe_account(user: User, *, reader: User | None) -> str:
    """Enough to tell whether it is the right person. No reader means set-up."""
    facts = [user.email] if user.email else []
    if reader is None or reader.is_administrator:
        posts = user.memberships.select_related("center").prefetch_related("grants")
        for post in posts.filter(center__withdrawal=None):
            text = _("%(roles)s at %(center)s") if post.is_active else _("formerly at %(center)s")
            facts.append(text % {"roles": post.role_names, "center": post.center})
        facts += user.offices
    return "; ".join([user.label, *facts])


def _working_tokens(user: User, centers: list[Center]) -> int:
    tokens = apps.get_model("knox", "AuthToken").objects.filter(user=user)
    unexpired = tokens.filter(Q(expiry=None) | Q(expiry__gt=timezone.now()))
    return int(unexpired.filter(Q(grant__center=None) | Q(grant__center__in=centers)).count())

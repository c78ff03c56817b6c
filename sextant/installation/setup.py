"""The first run, and adding a center with its first manager."""

from datetime import date
from itertools import chain, count

from django.conf import settings
from django.db import transaction
from django.urls import reverse
from django.utils.crypto import salted_hmac
from django.utils.text import slugify
from django.utils.translation import gettext as _

from core.audit.services import record
from core.errors import Refused
from core.people.access import require_administrator
from core.people.models import Member, User
from core.people.names import same_name
from core.people.services import centers
from core.people.services.members import MemberDetails
from sextant.installation.managers import join_as_manager, require_meant


def is_needed() -> bool:
    """Until someone can sign in and manage Sextant, the set-up link is the way in."""
    return not User.objects.filter(is_administrator=True).exists()


def token() -> str:
    return salted_hmac("sextant.setup", "", algorithm="sha256").hexdigest()[:32]


def link() -> str:
    return settings.BASE_URL + reverse("installation:setup", args=[token()])


@transaction.atomic
def found_center(
    *,
    center_name: str,
    timezone: str,
    first_qa_month: date | None,
    username: str,
    manager: MemberDetails,
    account: User | None = None,
    by: User | None,
) -> Member:
    """`account` is an existing one that the user has confirmed to be the manager's."""
    require_administrator(by)
    holder = User.objects.filter(username=User.normalize_username(username)).first()
    # Set-up may follow a roster that was imported on the command line.
    if not (by is None and holder and same_name(holder.name, manager.name)):
        require_meant(username, manager, account)
    center = centers.center_named(center_name)
    if center and by is None and not center.is_remote:
        first_qa_month = first_qa_month or center.first_qa_month
        centers.update_center(center, timezone=timezone, first_qa_month=first_qa_month, by=None)
        return join_as_manager(center, username, manager)
    centers.require_new_name(center_name, field="center_name")
    center = centers.create_center(
        _free_slug(center_name),
        name=center_name,
        timezone=timezone,
        first_qa_month=first_qa_month,
        by=by,
    )
    return join_as_manager(center, username, manager)


@transaction.atomic
def make_administrator(user: User, password: str) -> None:
    if not is_needed():
        raise Refused(_("Sextant has already been set up."))
    user.is_administrator = True
    user.set_password(password)
    user.save()
    record("installation.set_up", user, by=user)


def _free_slug(name: str) -> str:
    stem = slugify(name)[:40].strip("-") or "center"
    candidates = chain([stem], (f"{stem}-{number}" for number in count(2)))
    return next(filter(centers.is_slug_free, candidates))

"""Accounts, and the one-time links that give them a password."""

from collections.abc import Iterable
from datetime import timedelta

from django.conf import settings
from django.core.exceptions import PermissionDenied
from django.db import transaction
from django.db.models import F
from django.urls import reverse
from django.utils import timezone
from django.utils.http import urlsafe_base64_encode
from django.utils.translation import gettext as _

from core.audit.models import AuditEntry
from core.audit.services import record
from core.errors import Refused
from core.jobs.services import enqueue
from core.names import tidy_name
from core.people.access import require, require_administrator
from core.people.link_tokens import link_tokens
from core.people.models import Center, Member, Role, User
from core.people.signals import people_named, username_changed
from core.validation import validate

MAIL_PASSWORD_LINK = "people.mail_password_link"


def find_or_create_account(username: str, *, name: str, email: str, trusted: bool) -> User:
    """The account for someone joining a center.

    Two centers can each have a "jsmith". Unless the caller is `trusted`, an existing account
    is taken to be the same person only if the email address matches too.
    """
    username = User.normalize_username(username)
    user = User.objects.filter(username=username).first()
    if user is None:
        user = User(username=username, name=" ".join(name.split()) or username, email=email)
        validate(user, "username", "name", "email")
        user.set_unusable_password()
        user.save()
    elif not trusted and not has_email(user, email):
        raise Refused(
            _(
                "The username “%s” is taken. Choose another or, if this person already uses "
                "Sextant at another center, give the email address they use there."
            )
            % username,
            field="username",
        )
    return user


def has_email(user: User, email: str) -> bool:
    return bool(email) and user.email.casefold() == email.casefold()


def is_account_of(account: User | None, username: str) -> bool:
    """Whether the account that someone confirmed is the one that `username` names."""
    return account is not None and account.username == User.normalize_username(username)


def controls_account(manager: Member | None, user: User) -> bool:
    """Whether `manager` could not gain any access by taking over this account."""
    if manager is None or manager.user.is_administrator or manager.user_id == user.pk:
        return True
    if user.spans_centers:
        return False
    managed = manager.user.memberships.filter(is_active=True, grants__role=Role.QA_MANAGER)
    # Also where they were deactivated or merged away, since either can be taken back.
    elsewhere = Member.with_withdrawn.filter(user=user).exclude(center__in=managed.values("center"))
    return not elsewhere.exists()


def can_be_mailed(user: User) -> bool:
    return bool(settings.MAIL_CONFIGURED and user.email)


def password_link(user: User) -> str:
    """Good for a week, and spent as soon as the password is set."""
    arguments = [
        urlsafe_base64_encode(str(user.pk).encode()),
        link_tokens.make_token(user),
    ]
    return settings.BASE_URL + reverse("accounts:set_password", args=arguments)


def end_password_links(user: User) -> None:
    """For when an account's access changes, since a link was given for the old access."""
    _end_links([user.pk])
    user.refresh_from_db(fields=["link_round"])


def end_links_made_by(user: User, *, center: Center | None) -> None:
    """They may have kept a copy. No center means those that they made as administrator."""
    since = timezone.now() - timedelta(seconds=settings.PASSWORD_RESET_TIMEOUT)
    made = AuditEntry.objects.filter(actor=user, action="account.link_issued", at__gte=since)
    if center:
        made = made.filter(center=center)
    members = made.filter(subject_type="people.member").values("subject_id")
    _end_links(Member.with_withdrawn.filter(pk__in=members).values_list("user", flat=True))
    _end_links(made.filter(subject_type="people.user").values_list("subject_id", flat=True))


def _end_links(users: Iterable[int]) -> None:
    User.objects.filter(pk__in=list(users)).update(link_round=F("link_round") + 1)


@transaction.atomic
def issue_member_link(member: Member, *, by: Member) -> str:
    """Invite a member or reset their password. The link is also mailed, if it can be."""
    require(by, member.center, Role.QA_MANAGER)
    if not controls_account(by, member.user):
        raise Refused(
            _("%s also has access outside this center. Ask the Sextant administrator for a link.")
            % member
        )
    if not member.is_active:
        raise Refused(_("Reactivate %s first.") % member)
    member.user.refresh_from_db(fields=["link_round"])
    record("account.link_issued", member, by=by)
    if can_be_mailed(member.user):
        enqueue(MAIL_PASSWORD_LINK, member.center, user=member.user_id)
    return password_link(member.user)


@transaction.atomic
def issue_account_link(user: User, *, by: User | None) -> str:
    require_administrator(by)
    if not user.has_access:
        raise Refused(
            _("%s has no access to any center, so a link would not work. Reactivate them first.")
            % user.label
        )
    user.refresh_from_db(fields=["link_round"])
    record("account.link_issued", user, by=by)
    return password_link(user)


@transaction.atomic
def set_state_coordinator(user: User, is_coordinator: bool, *, by: User | None) -> None:
    require_administrator(by)
    if _set_office(user, "is_state_coordinator", is_coordinator):
        record("account.coordinator_set", user, by=by, is_coordinator=is_coordinator)


@transaction.atomic
def set_state_medical_director(user: User, is_director: bool, *, by: User | None) -> None:
    require_administrator(by)
    if _set_office(user, "is_state_medical_director", is_director):
        record("account.state_medical_director_set", user, by=by, is_director=is_director)


@transaction.atomic
def set_administrator(user: User, is_administrator: bool, *, by: User | None) -> None:
    require_administrator(by)
    # Locked, or two administrators could each remove the other.
    all_of_them = User.objects.filter(is_administrator=True, is_active=True).order_by("pk")
    administrators = list(all_of_them.select_for_update(no_key=True))
    if by and by not in administrators:
        raise PermissionDenied
    if not is_administrator and (problem := why_administrator_stays(user, by=by)):
        raise Refused(problem)
    if _set_office(user, "is_administrator", is_administrator):
        record("account.administrator_set", user, by=by, is_administrator=is_administrator)
        if not is_administrator:
            end_links_made_by(user, center=None)


def why_administrator_stays(user: User, *, by: User | None) -> str | None:
    administrators = list(User.objects.filter(is_administrator=True, is_active=True))
    if administrators == [user]:
        return _("%s is the only administrator. Add another one first.") % user.label
    others = [each for each in administrators if each != user]
    # Their invitations end with the one who made them, and then nobody could get in.
    if by == user and others and not any(each.has_usable_password() for each in others):
        return _("No other administrator has set a password yet. Wait until one has.")
    return None


def _set_office(user: User, office: str, is_held: bool) -> bool:
    """Whether that changed anything."""
    if is_held and not user.is_active:
        raise Refused(_("The account %s was replaced by another, and is closed.") % user.label)
    setattr(user, office, is_held)
    rows = User.objects.filter(pk=user.pk).exclude(**{office: is_held})
    if not rows.update(**{office: is_held}):
        return False
    end_password_links(user)
    return True


@transaction.atomic
def change_username(member: Member, username: str, *, by: Member | None) -> None:
    require(by, member.center, Role.QA_MANAGER)
    if not controls_account(by, member.user):
        raise Refused(
            _(
                "%s also has access outside this center, so only the Sextant administrator "
                "can change their username."
            )
            % member,
            field="username",
        )
    _rename(member.user, username, by)


@transaction.atomic
def correct_account(user: User, *, username: str, name: str, email: str, by: User | None) -> None:
    """The administrator's, for any account."""
    require_administrator(by)
    is_renamed = tidy_name(name) != user.name
    if is_renamed or email != user.email:
        user.name, user.email = tidy_name(name), email
        validate(user, "name", "email")
        user.save(update_fields=["name", "email"])
        record("account.corrected", user, by=by)
    _rename(user, username, by)
    if is_renamed:
        _announce_names(user)


def _rename(user: User, username: str, by: Member | User | None) -> None:
    was, username = user.username, User.normalize_username(username)
    if username == was:
        return
    validate(User(username=username), "username")
    if User.objects.filter(username=username).exists():
        raise Refused(
            _(
                "The username “%s” is taken. Choose another. If both accounts are one person's, "
                "put both on the center's list and merge them."
            )
            % username,
            field="username",
        )
    user.former_usernames = sorted({*user.former_usernames, was} - {username})
    user.username = username
    user.save(update_fields=["username", "former_usernames"])
    record("account.username_changed", user, by=by, was=was, now=username)
    username_changed(user=user, was=was)
    _announce_names(user)


def _announce_names(user: User) -> None:
    for center in Center.objects.filter(members__user=user):
        people_named(center=center)

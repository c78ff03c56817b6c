"""Two-step sign-in: codes from an authenticator app, and recovery codes."""

import secrets

from django.db import transaction
from django.utils.translation import gettext as _
from django_otp.models import Device
from django_otp.plugins.otp_static.models import StaticDevice
from django_otp.plugins.otp_totp.models import TOTPDevice

from core.audit.services import record
from core.errors import Refused
from core.people.access import require, require_administrator
from core.people.models import Member, Role, User
from core.people.services.accounts import controls_account

RECOVERY_CODES, RECOVERY_LENGTH = 10, 10
RECOVERY_LETTERS = "abcdefghjkmnpqrstuvwxyz"  # none that passes for a digit


def is_on(user: User) -> bool:
    return bool(TOTPDevice.objects.filter(user=user, confirmed=True).exists())


def app_of(user: User) -> TOTPDevice:
    return TOTPDevice.objects.filter(user=user, confirmed=True).latest("pk")


def is_required(user: User) -> bool:
    return user.memberships.active().filter(center__requires_two_step=True).exists()


def begin_setup(user: User, begun: int | None) -> TOTPDevice:
    """Each browser gets a key of its own, or whoever saw an unused one could make codes later."""
    pending = TOTPDevice.objects.filter(user=user, confirmed=False, pk=begun).first()
    return pending or TOTPDevice.objects.create(user=user, name="app", confirmed=False)


def finish_setup(device: TOTPDevice, code: str) -> list[str]:
    """It returns the recovery codes."""
    if not device.verify_token("".join(code.split())):
        raise _wrong_code(device)
    with transaction.atomic():
        device.confirmed = True
        device.save()
        TOTPDevice.objects.filter(user=device.user).exclude(pk=device.pk).delete()
        record("account.two_step_on", device.user, by=device.user)
        return renew_recovery_codes(device.user)


@transaction.atomic
def renew_recovery_codes(user: User) -> list[str]:
    StaticDevice.objects.filter(user=user).delete()
    device = StaticDevice.objects.create(user=user, name="recovery")
    codes = [
        "".join(secrets.choice(RECOVERY_LETTERS) for _letter in range(RECOVERY_LENGTH))
        for _code in range(RECOVERY_CODES)
    ]
    for code in codes:
        device.token_set.create(token=code)
    record("account.recovery_codes_made", user, by=user)
    return codes


def check_code(user: User, typed: str) -> None:
    """Either kind works once. Each wrong one doubles the wait before the next try."""
    code = "".join(typed.lower().split())
    kind = TOTPDevice if code.isdigit() else StaticDevice
    with transaction.atomic():  # and the refusal comes after it, so that the failure is counted
        device = kind.objects.select_for_update().filter(user=user, confirmed=True).first()
        if device and device.verify_token(code):
            record("account.code_accepted", user, by=user, device=device.name)
            return
        record("account.code_refused", user, by=None)
    raise _wrong_code(device)


def recovery_codes_left(user: User) -> int:
    device = StaticDevice.objects.filter(user=user).first()
    return int(device.token_set.count()) if device else 0


@transaction.atomic
def turn_off(user: User) -> None:
    _forget(user, by=user)


@transaction.atomic
def reset_for_member(member: Member, *, by: Member) -> None:
    """For someone who has lost both phone and recovery codes."""
    require(by, member.center, Role.QA_MANAGER)
    if not controls_account(by, member.user):
        raise Refused(_("%s also has access outside this center. Ask the administrator.") % member)
    _reset(member.user, by=by.user)


@transaction.atomic
def reset_for_account(user: User, *, by: User | None) -> None:
    require_administrator(by)
    _reset(user, by=by)


def _reset(user: User, *, by: User | None) -> None:
    if user == by:  # or a PC left signed in would be enough
        raise Refused(_("Turn your own off under Account, with a code."))
    _forget(user, by=by)


def _forget(user: User, *, by: User | None) -> None:
    for kind in (TOTPDevice, StaticDevice):
        kind.objects.filter(user=user).delete()
    record("account.two_step_off", user, by=by)


def _wrong_code(device: Device | None) -> Refused:
    if device and device.throttling_failure_count > 1:
        return Refused(_("That code was not accepted. Wait a while before the next."), field="code")
    return Refused(_("That code is wrong, or has been used."), field="code")

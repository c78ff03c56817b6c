"""Continuing-education hours, and warnings before a certificate runs out."""

from collections.abc import Iterable
from datetime import date, timedelta
from decimal import Decimal

from django.db import transaction
from django.urls import reverse
from django.utils.formats import date_format
from django.utils.translation import gettext as _

from core.audit.services import record
from core.errors import Refused
from core.notices.services import notify
from core.people.access import require
from core.people.models import Center, Certificate, Member, Role
from qa.training.models import Credit
from qa.training.renewal import WARNING_DAYS
from qa.training.services.withdrawing import CreditWayBack
from qa.training.standing import expiring


@transaction.atomic
def record_hours(
    members: Iterable[Member], *, title: str, day: date, hours: Decimal, by: Member
) -> None:
    for member in members:
        require(by, member.center, Role.QA_MANAGER)
        add_credit(member, title=title, day=day, hours=hours, by=by)


def add_credit(member: Member, *, title: str, day: date, hours: Decimal, by: Member) -> Credit:
    """For a service that has checked that `by` may."""
    if day > member.center.today():
        raise Refused(_("Record hours once they have been earned."), field="day")
    credit = member.credits.create(
        center=member.center, title=title, day=day, hours=hours, recorded_by=by
    )
    record("credit.added", credit, by=by, member=member.pk, hours=hours)
    return credit


def change_credit(credit: Credit, *, day: date, hours: Decimal, by: Member) -> None:
    """For the service that added it."""
    if (day, hours) != (credit.day, credit.hours):
        was = {"day": credit.day, "hours": credit.hours}
        credit.day, credit.hours = day, hours
        credit.save(update_fields=["day", "hours"])
        record("credit.changed", credit, by=by, was=was, day=day, hours=hours)


def discard_credit(credit: Credit, *, by: Member) -> None:
    """For the service that added it, when what earned the hours turns out not to have happened."""
    record("credit.removed", credit, by=by, member=credit.member_id, hours=credit.hours)
    if credit.is_withdrawn:  # the list of what was withdrawn leads to it
        credit.is_superseded = True
        credit.save(update_fields=["is_superseded"])
    else:
        credit.delete()


def remove_credit(credit: Credit, *, by: Member) -> None:
    CreditWayBack(credit, by=by).withdraw(_("Removed with no reason given."))


def expiry_text(certificate: Certificate, today: date) -> str:
    text = (
        _("The %(kind)s of %(name)s expired on %(day)s.")
        if certificate.expires < today
        else _("The %(kind)s of %(name)s expires on %(day)s.")
    )
    kind, day = certificate.get_kind_display(), date_format(certificate.expires)
    return text % {"kind": kind, "name": certificate.member, "day": day}


def due_warnings(center: Center) -> list[tuple[Certificate, int]]:
    today = center.today()
    soon = Certificate.objects.filter(expires__lte=today + timedelta(days=max(WARNING_DAYS)))
    members = center.members.active().filter(pk__in=soon.values("member")).by_name()
    return [
        warning
        for member in members.prefetch_related("grants", "certificates")
        for warning in expiring(member, today)
    ]


def warn_of_expiry(center: Center) -> None:
    """The sweep's step. After an outage only the latest warning goes out."""
    managers = list(center.managers())
    for certificate, stage in due_warnings(center):
        member = certificate.member
        notify(
            [member, *managers],
            expiry_text(certificate, center.today()),
            reverse("training:person", args=[center.slug, member.uuid]),
            key=f"expiry:{member.pk}:{certificate.kind}:{certificate.expires}:{stage}",
        )

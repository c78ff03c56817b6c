"""Telling people what needs them: in the app at once, and by mail once a day."""

from collections.abc import Collection, Iterable
from datetime import timedelta

from django.conf import settings
from django.db import transaction
from django.utils import timezone

from core.audit.services import record
from core.jobs import mail
from core.jobs.models import Job
from core.jobs.services import enqueue
from core.notices.models import Notice, NoticeQuerySet
from core.people.models import Center, Member
from core.tabular.batches import batches
from core.withdrawals.models import Withdrawal

MAIL_DIGEST = "notices.mail_digest"
DIGEST_HOUR = 7
_PAGES_AT_A_TIME = 5000  # SQLite limits the values in one query
OLDEST_MAILED = timedelta(days=14)  # mail that is set up late must not send a year's notices


def notify(
    members: Iterable[Member | None],
    text: str,
    url: str,
    *,
    key: str = "",
    but: Member | None = None,
) -> None:
    """`but` is whoever caused it, and needs no telling."""
    told = {member for member in members if member and member.is_active and member != but}
    had_it = Notice.objects.filter(member__in=told, key=key) if key else Notice.objects.none()
    skipped = set(had_it.values_list("member", flat=True))
    Notice.objects.bulk_create(
        (Notice(member=m, text=text, url=url, key=key) for m in told if m.pk not in skipped),
        ignore_conflicts=True,
    )


def mark_read(notices: NoticeQuerySet) -> None:
    if notices.unread().exists():  # most pages have none, and need not wait to write
        notices.unread().update(read_at=timezone.now())


def follow_withdrawal(withdrawal: Withdrawal, pages: Collection[str], **kwargs: object) -> None:
    if withdrawal.restored_at:
        Notice.objects.filter(withdrawal=withdrawal).update(withdrawal=None)
        return
    for batch in batches(pages, _PAGES_AT_A_TIME):
        Notice.objects.filter(url__in=batch, withdrawal=None).update(withdrawal=withdrawal)


@transaction.atomic
def choose_digest(wants_digest: bool, *, by: Member) -> None:
    by.wants_digest = wants_digest
    by.save(update_fields=["wants_digest"])
    record("digest.chosen", by, by=by, wants_digest=wants_digest)


def queue_digests(center: Center) -> None:
    """The sweep's step. What comes in after the morning's digest waits for tomorrow's."""
    now = timezone.localtime(timezone=center.zone)
    if not settings.MAIL_CONFIGURED or now.hour < DIGEST_HOUR:
        return
    this_morning = now.replace(hour=DIGEST_HOUR, minute=0, second=0, microsecond=0)
    due = _unmailed(center).filter(created_at__lt=this_morning)
    for member in due.values_list("member", flat=True).distinct():
        enqueue(MAIL_DIGEST, center, key=f"{MAIL_DIGEST}:{member}:{now.date()}", member=member)


def mail_digest(job: Job) -> None:
    member = job.center.members.get(pk=job.arguments["member"])
    notices = list(_unmailed(job.center).filter(member=member).order_by("pk"))
    if not notices:
        return
    lines = dict.fromkeys((notice.text, notice.url) for notice in notices)
    context = {"center": job.center, "lines": list(lines)}
    mail.send("notices/mail/digest.txt", context, to=[member.user.email])
    member.notices.filter(pk__in=[each.pk for each in notices]).update(mailed_at=timezone.now())


def _unmailed(center: Center) -> NoticeQuerySet:
    readers = center.members.active().filter(wants_digest=True).exclude(user__email="")
    return Notice.objects.unread().filter(
        member__in=readers, mailed_at=None, created_at__gt=timezone.now() - OLDEST_MAILED
    )

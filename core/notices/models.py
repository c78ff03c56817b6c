from __future__ import annotations

from django.db import models
from django.db.models import Q
from django.utils import timezone

from core.people.models import Member
from core.withdrawals.models import Withdrawable


class NoticeQuerySet(models.QuerySet["Notice"]):
    def unread(self) -> NoticeQuerySet:
        return self.filter(read_at=None, withdrawal=None)


class Notice(Withdrawable):
    """One line and a link. It is mailed, so it holds no call, score or typed text.

    It is withdrawn with the record that it leads to, and is then listed without its link.
    """

    member = models.ForeignKey(Member, models.PROTECT, related_name="notices")
    text = models.TextField()
    url = models.CharField(max_length=300)
    key = models.CharField(max_length=100, blank=True)  # one notice per key and member
    created_at = models.DateTimeField(default=timezone.now)
    read_at = models.DateTimeField(null=True)
    mailed_at = models.DateTimeField(null=True)

    objects = NoticeQuerySet.as_manager()

    class Meta:
        constraints = [
            models.UniqueConstraint(
                fields=["member", "key"], condition=~Q(key=""), name="notified_once"
            )
        ]
        indexes = [
            models.Index(fields=["member"], condition=Q(read_at=None), name="unread_notices")
        ]

    def __str__(self) -> str:
        return self.text

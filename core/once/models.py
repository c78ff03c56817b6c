from datetime import timedelta

from django.db import models
from django.utils import timezone

_KEPT = timedelta(days=2)  # longer than any sign-in lasts


class Receipt(models.Model):
    """That one page sent one set of values. It holds none of them."""

    digest = models.CharField(max_length=64, unique=True)
    led_to = models.TextField(blank=True)  # empty while the first sending is being worked on
    sent_at = models.DateTimeField(default=timezone.now)

    def __str__(self) -> str:
        return self.digest


def forget_old_receipts() -> None:
    """The sweep's step."""
    old = Receipt.objects.filter(sent_at__lt=timezone.now() - _KEPT)
    if old.exists():  # most minutes there is none, and no need to wait to write
        old.delete()

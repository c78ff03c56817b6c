from django.db import models
from django.utils import timezone

from core.people.models import Member
from qa.sampling.models import Pick


class SecondLook(models.Model):
    """The answer to a request for a review of a call that already had one."""

    pick = models.OneToOneField(Pick, models.CASCADE, related_name="second_look")
    reviewer = models.ForeignKey(Member, models.PROTECT, related_name="+")
    note = models.TextField()
    at = models.DateTimeField(default=timezone.now)

    def __str__(self) -> str:
        return self.note

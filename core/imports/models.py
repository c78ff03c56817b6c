from datetime import timedelta

from django.db import models
from django.utils import timezone

from core.models import PublicModel

LONGEST_PROFILE_NAME = 80
UPLOADS_KEPT_FOR = timedelta(days=2)


class TableProfile(PublicModel):
    """How a center's files of one kind and layout are read."""

    center = models.ForeignKey("people.Center", models.PROTECT, related_name="table_profiles")
    kind = models.CharField(max_length=32)
    name = models.CharField(max_length=LONGEST_PROFILE_NAME)
    headers = models.JSONField()  # all that its file had
    columns = models.JSONField()  # field to header
    encoding = models.CharField(max_length=40, blank=True)
    date_order = models.CharField(max_length=3, blank=True)  # for a file that does not prove one
    saved_at = models.DateTimeField()

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["center", "kind", "name"], name="unique_table_profile")
        ]

    def __str__(self) -> str:
        return self.name

    @property
    def passed_over(self) -> list[str]:
        return [header for header in self.headers if header not in self.columns.values()]


class TableUpload(PublicModel):
    """A file that waits on its check page. The row outlives the file, to answer a second click."""

    class State(models.TextChoices):
        WAITING = "waiting"
        IMPORTED = "imported"
        DISCARDED = "discarded"

    center = models.ForeignKey("people.Center", models.PROTECT, related_name="table_uploads")
    kind = models.CharField(max_length=32)
    name = models.CharField(max_length=255)
    file = models.FileField(upload_to="tables", blank=True)
    digest = models.CharField(max_length=64, blank=True)  # of the form that sent it, and the file
    options = models.JSONField(default=dict)
    state = models.CharField(max_length=16, choices=State, default=State.WAITING)
    result = models.JSONField(null=True)
    uploaded_at = models.DateTimeField(default=timezone.now)

    def __str__(self) -> str:
        return self.name

    @property
    def is_waiting(self) -> bool:
        return self.state == self.State.WAITING

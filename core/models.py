from uuid import uuid4

from django.db import models


class PublicModel(models.Model):
    """A row that pages address by UUID, so that a URL says nothing about any other row."""

    uuid = models.UUIDField(default=uuid4, unique=True, editable=False)

    class Meta:
        abstract = True

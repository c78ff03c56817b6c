from __future__ import annotations

from django.db import models
from django.db.models import Exists, OuterRef, Q, Subquery
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from core.models import PublicModel
from core.people.models import Center, Member
from core.withdrawals.models import InForceManager, Withdrawable
from qa.reviews.blindness import sealed_calls
from qa.reviews.models.reviews import Review
from qa.sampling.models import Case


def attachment_path(attachment: Attachment, filename: str) -> str:
    # The uploaded name is kept as text and never becomes part of a path.
    return f"attachments/{attachment.center_id}/{attachment.uuid}"


class AttachmentQuerySet(models.QuerySet["Attachment"]):
    def visible_to(self, viewer: Member) -> AttachmentQuerySet:
        """To those who may open its case, or a review that rests on it."""
        since = Q(case=OuterRef("case"), submitted_at__gte=OuterRef("added_at"))
        # If the call changes hands, a document stays with the person it was first given to.
        reader = Review.objects.filter(since).order_by("version").values("dispatcher")[:1]
        resting_on_it = Review.objects.visible_to(viewer).filter(
            since, dispatcher=OuterRef("reader")
        )
        seen = Q(case__in=Case.objects.visible_to(viewer)) | Q(Exists(resting_on_it))
        documents = self.alias(reader=Subquery(reader)).filter(seen, center=viewer.center_id)
        return documents.exclude(case__call__in=sealed_calls(viewer))


_InForce = InForceManager.from_queryset(AttachmentQuerySet)


class Attachment(PublicModel, Withdrawable):
    """A document that a review rests on (EMDPRS III.4.B)."""

    center = models.ForeignKey(Center, models.PROTECT, related_name="+")
    case = models.ForeignKey(Case, models.PROTECT, related_name="attachments")
    file = models.FileField(upload_to=attachment_path)
    name = models.CharField(max_length=255)
    size = models.PositiveBigIntegerField()
    sha256 = models.CharField(max_length=64)
    added_by = models.ForeignKey(Member, models.PROTECT, related_name="+")
    added_at = models.DateTimeField(default=timezone.now)

    objects = _InForce()
    with_withdrawn = AttachmentQuerySet.as_manager()

    class Meta:
        verbose_name = _("document")
        ordering = ["pk"]

    def __str__(self) -> str:
        return self.name

    def get_absolute_url(self) -> str:
        return reverse("reviews:attachment", args=[self.center.slug, self.uuid])

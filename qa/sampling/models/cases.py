from __future__ import annotations

from typing import Any

from django.db import models
from django.db.models.functions import Coalesce
from django.utils import timezone
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from core.models import PublicModel
from core.people.models import Center, Member
from core.row_urls import row_url
from dispatch.calls.models import PICKED, Call
from dispatch.recordings.models import Recording
from qa.sampling.models.samples import Sample

# Oldest first, but what was left over from a signed month must not hold up this one.
QUEUE_ORDER = ("is_left_over", "call__date", "call__received")


class CaseQuerySet(models.QuerySet["Case"]):
    def visible_to(self, viewer: Member) -> CaseQuerySet:
        cases = self.filter(center=viewer.center_id) if viewer.is_on_qa_team else self.none()
        if viewer.sees_whole_center:
            return cases
        # A case shows its call, which is closed to reviewers again if it was picked by mistake.
        held = Call.with_removed.filter(PICKED, pk=models.OuterRef("call"))
        return cases.filter(~models.Q(status=Case.Status.VOID) | models.Exists(held))

    def open(self) -> CaseQuerySet:
        return self.filter(status=Case.Status.OPEN)

    def standing(self) -> CaseQuerySet:
        return self.filter(status__in=[Case.Status.OPEN, Case.Status.REVIEWED])

    def needing_a_recording(self) -> CaseQuerySet:
        usable = Recording.objects.usable().filter(call=models.OuterRef("call"))
        return self.open().filter(~models.Exists(usable))

    def in_queue_order(self) -> CaseQuerySet:
        cases = self.alias(is_left_over=Coalesce("sample__is_reported", False))
        return cases.order_by(*QUEUE_ORDER, "pk")


class Case(PublicModel):
    """A call picked for review. With no sample it is a focused case, until a draw picks it too."""

    class Status(models.TextChoices):
        OPEN = "open", _("To review")
        REVIEWED = "reviewed", _("Reviewed")
        REPLACED = "replaced", _("Replaced")
        DROPPED = "dropped", _("Dropped")
        VOID = "void", _("Void")  # its call left the month, or it has lost its reasons

    center = models.ForeignKey(Center, models.PROTECT, related_name="cases")
    sample = models.ForeignKey(Sample, models.PROTECT, null=True, related_name="cases")
    call = models.ForeignKey(Call, models.PROTECT, related_name="cases")
    status = models.CharField(max_length=16, choices=Status, default=Status.OPEN)
    reviewer = models.ForeignKey(Member, models.PROTECT, null=True, related_name="cases")
    # Someone chose the reviewer, or the work has begun, so evening out the load leaves it be.
    is_pinned = models.BooleanField(default=False)
    # A case that reopens must be scored again. Replacing it would make a result disappear.
    was_reviewed = models.BooleanField(default=False)
    why_dropped = models.TextField(blank=True)  # or made void
    # The dispatcher to whom its drafts are written, who may no longer be the call's.
    drafted_for = models.ForeignKey(Member, models.PROTECT, null=True, related_name="+")
    created_at = models.DateTimeField(default=timezone.now)

    objects = CaseQuerySet.as_manager()

    class Meta:
        constraints = [models.UniqueConstraint(fields=["call"], name="one_case_per_call")]
        indexes = [models.Index(fields=["center", "status"]), models.Index(fields=["center", "id"])]

    def __str__(self) -> str:
        return self.call.call_number

    def get_absolute_url(self) -> str:
        return row_url("reviews:case", self.center.slug, uuid=self.uuid)

    @property
    def is_focused(self) -> bool:
        return self.sample_id is None

    @property
    def why_picked(self) -> str:
        reasons = [] if self.is_focused else [gettext("Random")]
        reasons += [pick.label for pick in self.picks.all()]
        if reasons:
            return "; ".join(dict.fromkeys(reasons))
        if self.picks(manager="with_withdrawn").exists():
            return gettext("A reason that no longer stands")
        return gettext("A random pick that became void")

    @property
    def replacement(self) -> Replacement:
        """The latest, as a call whose pick became void can be drawn and replaced again."""
        return self.replacements.latest("pk")

    @property
    def stands_in_for(self) -> Replacement:
        return self.substitutions.latest("pk")

    def lock(self) -> None:
        """Wait for other writers of this case or its call, then see both as they left them."""
        Call.with_removed.select_for_update(no_key=True).values("pk").get(pk=self.call_id)
        self.refresh_from_db(from_queryset=Case.objects.select_for_update(no_key=True))


class Replacement(models.Model):
    class Reason(models.TextChoices):
        # A fixed list: the report shows it, and a difficult caller is no reason (III.4.K).
        NO_RECORDING = "no_recording", _("The recording is missing")
        BAD_RECORDING = "bad_recording", _("The recording is damaged or incomplete")
        NOT_EMD = "not_emd", _("Not an EMD call")
        DUPLICATE = "duplicate", _("Duplicate of another call")
        OTHER_CENTER = "other_center", _("Another center questioned the caller")
        NO_DISPATCHER = "no_dispatcher", _("The dispatcher cannot be identified")

    case = models.ForeignKey(
        Case, models.PROTECT, related_name="replacements", related_query_name="replacement"
    )
    substitute = models.ForeignKey(
        Case,
        models.PROTECT,
        null=True,
        related_name="substitutions",
        related_query_name="stands_in_for",
    )
    # As the certificate has them. A case that becomes void leaves its sample, and may follow its
    # call to another number.
    sample = models.ForeignKey(Sample, models.PROTECT, null=True, related_name="replacements")
    call_number = models.CharField(max_length=64, db_default="")
    substitute_number = models.CharField(max_length=64, blank=True, db_default="")
    after_draw = models.PositiveSmallIntegerField()
    reason = models.CharField(max_length=16, choices=Reason)
    note = models.TextField(blank=True)  # stays in the center: it may speak of the caller
    replaced_by = models.ForeignKey(Member, models.PROTECT, related_name="+")
    replaced_at = models.DateTimeField(default=timezone.now)

    class Meta:
        ordering = ["pk"]

    def __str__(self) -> str:
        return f"{self.case}: {self.reason}"

    def save(self, **options: Any) -> None:
        if self.sample_id is None:
            self.sample_id, self.call_number = self.case.sample_id, str(self.case)
            self.substitute_number = str(self.substitute or "")
        super().save(**options)

from collections.abc import Iterable

from django.core.files.uploadedfile import UploadedFile
from django.db import transaction
from django.db.models import OuterRef, Q, QuerySet, Subquery
from django.template.defaultfilters import filesizeformat
from django.urls import reverse
from django.utils.translation import gettext as _

from core.audit.services import record
from core.errors import Refused
from core.people.access import require
from core.people.models import Member, Role
from core.storage import sha256_of
from core.withdrawals.way_back import WayBack
from qa.reviews.models import Attachment, Review
from qa.reviews.services.reviewing import why_not_editable
from qa.sampling.models import Case

LARGEST_ATTACHMENT = 25 * 1024 * 1024


@transaction.atomic
def attach(case: Case, upload: UploadedFile[bytes], *, by: Member) -> Attachment:
    _check_editor(case, by)
    name, size = upload.name or "document", upload.size or 0
    if not size:
        raise Refused(_("%s is empty.") % name)
    if size > LARGEST_ATTACHMENT:
        limit = filesizeformat(LARGEST_ATTACHMENT)
        raise Refused(
            _("%(name)s is over the limit of %(limit)s.") % {"name": name, "limit": limit}
        )
    attachment = case.attachments.create(
        center=case.center,
        file=upload,
        name=name,
        size=size,
        sha256=sha256_of(upload),
        added_by=by,
    )
    record("attachment.added", attachment, by=by, sha256=attachment.sha256)
    return attachment


def attach_all(case: Case, uploads: Iterable[UploadedFile[bytes]], *, by: Member) -> None:
    """Keep the files that can be kept, and then refuse the rest by name."""
    problems = []
    for upload in uploads:
        try:
            attach(case, upload, by=by)
        except Refused as refusal:
            problems.append(str(refusal))
    if problems:
        raise Refused(" ".join(problems))


@transaction.atomic
def remove(attachment: Attachment, *, by: Member) -> None:
    case = attachment.case
    _check_editor(case, by)
    if case.reviews.filter(submitted_at__gte=attachment.added_at).exists():
        text = _("A submitted review rests on %s. Withdraw it on that review's page instead.")
        raise Refused(text % attachment)
    record("attachment.removed", attachment, by=by, sha256=attachment.sha256)
    attachment.delete()
    transaction.on_commit(lambda: attachment.file.delete(save=False))


class DocumentWayBack(WayBack[Attachment, Member]):
    audit_name = "attachment"

    def is_allowed(self) -> bool:
        """Whoever attached it, or the center's leaders, but never the one who took the call."""
        document, by = self.record, self.by
        is_in_charge = by.sees_whole_center or (by.is_on_qa_team and by.pk == document.added_by_id)
        return (
            by.is_active
            and is_in_charge
            and by.pk != document.case.call.dispatcher_id
            and Attachment.with_withdrawn.visible_to(by).filter(pk=document.pk).exists()
        )

    def url(self) -> str:
        return reverse(
            "reviews:withdraw_document", args=[self.record.center.slug, self.record.uuid]
        )

    def title(self) -> str:
        """Without the file's name, which may be a patient's."""
        facts = {"call": self.record.case, "name": self.record.added_by}
        return _("Call %(call)s, attached by %(name)s") % facts

    def effects(self) -> list[str]:
        return [
            _("Nobody can open “%s” or read its name any more.") % self.record,
            _("The review says that a document was withdrawn. Its scores stay as they are."),
            _("The file stays on the server and in backups, so that it can be restored."),
        ]


def documents_for(case: Case, dispatcher_id: int | None) -> QuerySet[Attachment]:
    return _with_withdrawn(case, dispatcher_id).filter(withdrawal=None)


def documents_of(review: Review) -> QuerySet[Attachment]:
    """Those that it was submitted with, even if they have been withdrawn since."""
    documents = _with_withdrawn(review.case, review.dispatcher_id)
    documents = documents.filter(added_at__lte=review.submitted_at)
    return documents.exclude(withdrawal__at__lt=review.submitted_at)


def _with_withdrawn(case: Case, dispatcher_id: int | None) -> QuerySet[Attachment]:
    """Without those that were first given with a review of someone else."""
    first = case.reviews.filter(submitted_at__gte=OuterRef("added_at")).order_by("version")
    reader = Subquery(first.values("dispatcher")[:1])
    documents = Attachment.with_withdrawn.filter(case=case).alias(reader=reader)
    return documents.filter(Q(reader__isnull=True) | Q(reader=dispatcher_id))


def _check_editor(case: Case, by: Member) -> None:
    require(by, case.center, Role.REVIEWER)
    case.lock()
    if problem := why_not_editable(case, by):
        raise Refused(problem)

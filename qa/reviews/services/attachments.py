from collections.abc import Iterable

from django.core.files.uploadedfile import UploadedFile
from django.db import transaction
from django.db.models import OuterRef, Q, QuerySet, Subquery
from django.template.defaultfilters import filesizeformat
from django.utils.translation import gettext as _

from core.audit.services import record
from core.errors import Refused
from core.people.access import require
from core.people.models import Member, Role
from core.storage import sha256_of
from qa.reviews.models import Attachment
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
        raise Refused(_("A submitted review rests on %s, so it stays.") % attachment)
    record("attachment.removed", attachment, by=by, sha256=attachment.sha256)
    attachment.delete()
    transaction.on_commit(lambda: attachment.file.delete(save=False))


def documents_for(case: Case, dispatcher_id: int | None) -> QuerySet[Attachment]:
    """Without those that were first given with a review of someone else."""
    first = case.reviews.filter(submitted_at__gte=OuterRef("added_at")).order_by("version")
    documents = case.attachments.alias(reader=Subquery(first.values("dispatcher")[:1]))
    return documents.filter(Q(reader__isnull=True) | Q(reader=dispatcher_id))


def _check_editor(case: Case, by: Member) -> None:
    require(by, case.center, Role.REVIEWER)
    case.lock()
    if problem := why_not_editable(case, by):
        raise Refused(problem)

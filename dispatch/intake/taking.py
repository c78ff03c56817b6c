"""Take the watched folder's settled files, and say what could not be taken."""

import logging
from collections.abc import Iterator
from dataclasses import asdict
from pathlib import Path

from django.core.files import File
from django.db import DatabaseError
from django.utils import timezone
from django.utils.translation import gettext as _

from core.errors import Refused
from core.jobs import mail
from core.jobs.models import Job
from core.web.uploads import on_disk
from dispatch.intake import inbox, services
from dispatch.intake.models import CallImport, InboxFile
from dispatch.intake.options import Options
from dispatch.intake.profiles import profile_for, with_profile
from dispatch.intake.same_calls import Question
from dispatch.recordings.formats import AUDIO_SUFFIXES
from dispatch.recordings.services import add_recording

State = InboxFile.State
Outcome = tuple[State, str]  # and the problem, if there is one

logger = logging.getLogger(__name__)


def take_files(job: Job) -> None:
    center, has_news = job.center, False
    paths = dict(inbox.files_in(inbox.folder_of(center)))
    for file in inbox.due(center):
        path = paths.get(inbox.Version(file.path, file.size, file.modified_ns))
        if path is None and file.call_import is None:
            continue  # it has changed or gone, and the next sweep will see that
        job.report_progress(0, 0)
        before = file.problem
        file.state, file.problem = _take(file, path, job)
        file.handled_at = timezone.now()
        if file.state == State.ARRIVING:
            file.seen_at = file.handled_at  # so that it settles again before the next try
        if file.problem not in ("", before):
            file.is_dismissed, has_news = False, True
        file.save()
    if has_news:
        inbox.tell_managers_later(center)


def tell_managers(job: Job) -> None:
    # A count and a link only: a file's name or a cause could hold a caller's details.
    count, addresses = (
        job.center.inbox_files.needing_attention().count(),
        job.center.manager_emails(),
    )
    if count and addresses:
        mail.send("intake/mail/inbox.txt", {"center": job.center, "count": count}, to=addresses)


def _take(file: InboxFile, path: Path | None, job: Job) -> Outcome:
    try:
        if path and file.call_import is None:
            with path.open("rb") as content:
                if path.suffix.lower() in AUDIO_SUFFIXES:
                    add_recording(file.center, File(content, path.name), by=None)
                    return State.TAKEN, ""
                file.call_import = services.upload(file.center, File(content, path.name), by=None)
            file.save(update_fields=["call_import"])
        assert file.call_import
        return _import(file.call_import, job, is_outdated=_is_outdated(file))
    except Refused as refusal:
        return State.REFUSED, str(refusal)
    except OSError as error:  # a lock, a permission or a full disk may pass
        return State.ARRIVING, _(
            "It could not be copied (%s). Sextant keeps trying."
        ) % error.strerror
    except DatabaseError:
        raise  # the server's trouble, not the file's, so the job is tried again
    except Exception as fault:
        # One odd file must not hold up every later one.
        logger.exception("The watched folder's file %s failed", file.pk)
        return State.REFUSED, _("Sextant hit an internal error (%s).") % type(fault).__name__


def _is_outdated(file: InboxFile) -> bool:
    """Whether a later export went in first, so that this one must correct nothing."""
    imported = file.center.inbox_files.filter(
        call_import__finished_at__isnull=False, call_import__undone_at=None
    )
    return imported.filter(modified_ns__gt=file.modified_ns).exists()


def _import(call_import: CallImport, job: Job, *, is_outdated: bool) -> Outcome:
    if call_import.finished_at is None:
        with call_import.file.open("rb") as content, on_disk(content) as path:
            profile = profile_for(call_import.center, path)
            if profile is None:
                return State.NEEDS_CHECK, _(
                    "No profile fits its columns. Check it once, and files like it will be "
                    "imported by themselves."
                )
            call_import.profile_name = profile.name
            call_import.options = asdict(
                with_profile(Options(fills_only=is_outdated, moves_calls=False), profile)
            )
            call_import.save(update_fields=["profile_name", "options"])
            try:
                services.run_import(
                    call_import, path, progress=job.report_progress, unattended=True
                )
            except Refused as refusal:
                if isinstance(refusal, Question):
                    services.ask(call_import, refusal)
                return State.NEEDS_CHECK, str(refusal)
    services.delete_upload(call_import)
    return State.TAKEN, " ".join(_remarks(call_import))


def _remarks(call_import: CallImport) -> Iterator[str]:
    if call_import.rejected:
        yield _("Rows rejected: %s.") % call_import.rejected
    if call_import.moved:
        yield _("Calls that it moved to another day: %s.") % call_import.moved
    if call_import.drawn_calls_affected:
        yield (
            _("Drawn calls that it corrects or contradicts: %s.") % call_import.drawn_calls_affected
        )
    if call_import.new_call_types:
        yield _("New call types, counted as EMD calls: %s.") % len(call_import.new_call_types)

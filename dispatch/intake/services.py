"""Import a file at once, or in steps: upload, check, start."""

from contextlib import suppress
from dataclasses import asdict, replace
from itertools import islice
from pathlib import Path

from django.core.files import File
from django.db import DatabaseError, connection, transaction
from django.utils import timezone
from django.utils.translation import gettext as _

from core.audit.services import record
from core.errors import Refused
from core.jobs.services import enqueue
from core.months import month_key
from core.people.access import require
from core.people.models import Center, Member, Role
from core.people.services.cad_ids import cad_id_for, identify
from core.people.services.members import add_dispatcher_for
from core.tabular.errors import UnknownEncoding
from core.web.uploads import on_disk
from dispatch.calls.models import Departure
from dispatch.calls.removal import follow_returned_calls
from dispatch.calls.services import call_type_answers, confirm_call_types, set_emd_call_types
from dispatch.calls.signals import calls_left
from dispatch.calls.spellings import key_of
from dispatch.intake.fields import DAY_FIELDS
from dispatch.intake.importing import Importer, Progress, read_file
from dispatch.intake.layout import Layout, open_export
from dispatch.intake.left_out import save_skipped
from dispatch.intake.long_write import Steps, in_steps
from dispatch.intake.models import CallImport, ImportProfile
from dispatch.intake.options import NEW_PERSON, SYSTEM_ACCOUNT, Options
from dispatch.intake.profiles import profile_for, save_profile, with_profile
from dispatch.intake.recovery import clear_half_done, no_other_import
from dispatch.intake.report import Report
from dispatch.intake.same_calls import Question, find_twins

IMPORT_JOB = "intake.import_calls"
COUNTS = (
    *("rows", "created", "updated", "unchanged", "filtered"),
    *("moved", "drawn_calls_affected", "replaced"),
)
_SKIPPED_AT_A_TIME = 4_000


def import_calls(
    center: Center,
    path: Path,
    options: Options,
    *,
    use_profile: bool = True,
    dry_run: bool = False,
    progress: Progress | None = None,
    is_from_api: bool = False,
    unattended: bool = False,
    by: Member | None,
) -> Report:
    """Good rows go in, all together or not at all. Bad rows are listed."""
    profile = profile_for(center, path) if use_profile and not is_from_api else None
    call_import = _new_import(center, path.name, options, profile, by)
    call_import.is_from_api = is_from_api
    return run_import(call_import, path, dry_run=dry_run, progress=progress, unattended=unattended)


def run_import(
    call_import: CallImport,
    path: Path,
    *,
    dry_run: bool = False,
    progress: Progress | None = None,
    unattended: bool = False,
) -> Report:
    center = call_import.center
    require(call_import.created_by, center, Role.QA_MANAGER)
    options = Options(**call_import.options)
    call_import.is_unattended = unattended or call_import.is_from_api
    with read_file(call_import, path, options, progress) as importer, no_other_import(center):
        importer.report.profile = call_import.profile_name or None
        can_recover = not connection.in_atomic_block
        try:
            with in_steps(center, dry_run=dry_run) as steps:
                _write(importer, options, steps, unattended=unattended)
        except BaseException:
            if can_recover:
                with suppress(DatabaseError):  # the sweep tries again
                    clear_half_done(center)
            call_import.half_done_since = call_import.finished_at = None
            raise
    importer.report.id = None if dry_run else str(call_import.uuid)
    return importer.report


def _write(importer: Importer, options: Options, steps: Steps, *, unattended: bool) -> None:
    call_import, center, report = importer.call_import, importer.center, importer.report
    by = call_import.created_by
    if not steps.can_pause:
        with steps.step():
            pass  # take the center's lock before looking at its calls
    replaced = _calls_to_replace(importer, options)
    with steps.step():
        unfinished = center.call_imports.filter(pk=call_import.pk, finished_at=None)
        if call_import.pk and not unfinished.exists():
            raise Refused(_("This file has been imported or discarded in the meantime."))
        _apply_call_takers(center, options, by=by)
        _apply_call_types(center, options, by=by)
        call_import.half_done_since = timezone.now()
        call_import.save()
    importer.replace(replaced, steps)
    importer.write(steps)
    must_ask = options.moves_calls is False or (unattended and not options.moves_calls)
    if must_ask and report.moved > max(1, (report.updated + report.unchanged) / 2):
        problem = _(
            "Most of its call numbers are already in use on other days, so importing "
            "it would overwrite those calls. Does your CAD reuse numbers within a year?"
        )
        raise Question(problem, field="moves_calls")
    skipped = importer.spool.skipped()
    for _batch in range((report.filtered + len(report.rejected)) // _SKIPPED_AT_A_TIME + 1):
        with steps.step():
            save_skipped(call_import, islice(skipped, _SKIPPED_AT_A_TIME))
    with steps.step():
        if replaced:
            calls_left(center=center, cause=Departure.RENUMBERED, reason="", by=by)
        if report.created or report.updated:
            follow_returned_calls(center)
        confirm_call_types(center, options.call_types)
        _finish(call_import, importer.layout, report)
        if options.save_as:
            save_profile(call_import, importer.layout, options.save_as)


def _calls_to_replace(importer: Importer, options: Options) -> set[int]:
    """It asks, if most of the file is in under other numbers and nobody has said what to do."""
    if options.same_calls == "add" or importer.call_import.is_from_api:
        return set()
    twins = find_twins(importer.center, importer.spool, importer.express.as_call_row)
    if options.same_calls == "replace":
        twins.check_can_be_replaced()
        return twins.stored_ids
    if twins.is_mostly_in:
        raise twins.question()
    if twins.stored_ids:
        importer.report.notes.append(twins.sentence())
    return set()


def upload(center: Center, file: File[bytes], *, by: Member | None) -> CallImport:
    """Keep a file for the check page, unless it is no table at all."""
    require(by, center, Role.QA_MANAGER)
    with on_disk(file) as path:
        try:
            profile = profile_for(center, path)
            with suppress(UnknownEncoding):  # the check page asks
                open_export(path, with_profile(Options(), profile))
        except Refused as refusal:
            raise Refused(str(refusal), field="file") from refusal
    call_import = _new_import(center, file.name or "", Options(moves_calls=False), profile, by)
    call_import.file.save("upload", file, save=False)  # before any transaction: it may be large
    call_import.save()
    return call_import


@transaction.atomic
def set_options(call_import: CallImport, options: Options, *, by: Member) -> None:
    _lock_while_open(call_import, by)
    before = Options(**call_import.options)
    if before.columns.get("call_number") != options.columns.get("call_number"):
        call_import.question = {}  # it was about other numbers
    call_import.options = asdict(options)
    call_import.save(update_fields=["options", "question"])


@transaction.atomic
def start(call_import: CallImport, options: Options, *, by: Member) -> None:
    _lock_while_open(call_import, by)
    call_import.options, call_import.created_by = asdict(options), by
    call_import.job = enqueue(IMPORT_JOB, call_import.center, call_import=call_import.pk)
    call_import.save(update_fields=["options", "created_by", "job"])


@transaction.atomic
def discard(call_import: CallImport, *, by: Member) -> None:
    _lock_while_open(call_import, by)
    file = call_import.file
    call_import.delete()
    transaction.on_commit(lambda: file.delete(save=False))


def ask(call_import: CallImport, question: Question) -> None:
    """Send the upload back to its check page, which asks."""
    waiting = CallImport.objects.filter(pk=call_import.pk, finished_at=None)
    waiting.update(question={"field": question.field, "text": str(question)}, job=None)


def delete_upload(call_import: CallImport) -> None:
    call_import.file.delete(save=False)
    call_import.save(update_fields=["file"])


def _new_import(
    center: Center, name: str, options: Options, profile: ImportProfile | None, by: Member | None
) -> CallImport:
    return CallImport(
        center=center,
        created_by=by,
        file_name=name.encode(errors="replace").decode()[:255],
        options=asdict(with_profile(options, profile)),
        profile_name=profile.name if profile else "",
    )


def _lock_while_open(call_import: CallImport, by: Member) -> None:
    require(by, call_import.center, Role.QA_MANAGER)
    current = CallImport.objects.select_for_update().filter(pk=call_import.pk).first()
    if current is None or not current.is_open:
        raise Refused(_("This import has already been started or discarded."))


def _apply_call_types(center: Center, options: Options, *, by: Member | None) -> None:
    known = call_type_answers(center)
    if any(known.is_emd(name) != is_emd for name, is_emd in options.call_types.items()):
        set_emd_call_types(center, options.call_types, since=None, by=by)


def _apply_call_takers(center: Center, options: Options, *, by: Member | None) -> None:
    for value, answer in options.call_takers.items():
        cad_id = cad_id_for(center, value)
        if cad_id.member_id or cad_id.is_system_account:
            continue  # identified since the check
        if answer == NEW_PERSON:
            add_dispatcher_for(center, cad_id.value, by=by)
        elif answer == SYSTEM_ACCOUNT:
            identify(cad_id, is_system_account=True, by=by)
        else:
            identify(cad_id, member=center.members.get(uuid=answer), by=by)


def _finish(call_import: CallImport, layout: Layout, report: Report) -> None:
    counts = {name: getattr(report, name) for name in COUNTS} | {"rejected": len(report.rejected)}
    for name, count in counts.items():
        setattr(call_import, name, count)
    asked = Options(**call_import.options)
    # A column of days is offered to a time even if a profile passed it over, unless it was refused.
    refused = {name: "" for name in DAY_FIELDS if asked.columns.get(name) == ""}
    as_read = replace(asked, columns=refused | layout.columns, date_order=layout.date_order)
    call_import.options, call_import.headers = asdict(as_read), layout.table.headers
    call_import.warnings, call_import.warning_count = report.warnings, report.warning_count
    call_import.unread_columns, call_import.notes = report.unread_columns, report.notes
    call_import.month_keys = sorted(map(month_key, report.months))
    call_import.unknown_cad_ids = report.unknown_cad_ids
    answered = set(map(key_of, as_read.call_types))
    call_import.new_call_types = [
        name for name in report.new_call_types if key_of(name) not in answered
    ]
    call_import.finished_at, call_import.half_done_since = timezone.now(), None
    call_import.save()
    record("calls.imported", call_import, by=call_import.created_by, **counts)

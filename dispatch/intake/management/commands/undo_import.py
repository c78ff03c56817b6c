from argparse import ArgumentParser
from contextlib import suppress
from typing import Any
from uuid import UUID

from django.utils.translation import gettext as _

from core.errors import Refused
from core.months import month_key
from core.people.commands import CenterCommand
from core.people.models import Center
from dispatch.intake.models import CallImport
from dispatch.intake.recovery import no_other_import
from dispatch.intake.undo import outlook_of_undo, undo_import


class Command(CenterCommand):
    help = "Undo an import of calls: the one named, or else the latest that finished."

    def add_arguments(self, parser: ArgumentParser) -> None:
        super().add_arguments(parser)
        parser.add_argument(
            "--reason",
            required=True,
            metavar="TEXT",
            help="the report shows it if picks are voided",
        )
        parser.add_argument(
            "--import", metavar="ID", help="as import_calls prints it, or from the page's address"
        )
        parser.add_argument("--dry-run", action="store_true", help="say what would follow")
        self.offer_json(parser)

    def handle_center(self, center: Center, **options: Any) -> None:
        if not options["reason"].strip():
            raise Refused(_("Say why the import is undone, with --reason."))
        with no_other_import(center):
            call_import = _find(center, options["import"])
            outlook = outlook_of_undo(call_import)
        result = {"import": str(call_import.uuid), "file": call_import.file_name, **vars(outlook)}
        if not options["dry_run"]:
            undone = undo_import(call_import, by=None, reason=options["reason"])
            result |= vars(undone) | {"months": sorted(map(month_key, undone.months))}
        if options["json"]:
            self.write_json(result | {"dry_run": options["dry_run"]})
            return
        summary = _("%(file)s. Calls: %(removed)s removed, %(restored)s put back, %(kept)s kept.")
        self.stdout.write("\n".join([summary % result, *outlook.consequences]))
        if options["dry_run"]:
            self.stdout.write(_("This was a dry run, so nothing was saved."))


def _find(center: Center, name: str | None) -> CallImport:
    imports = center.call_imports.all()
    if name is None:
        finished = imports.filter(finished_at__isnull=False, undone_at=None)
        if latest := finished.order_by("finished_at", "pk").last():
            return latest
        raise Refused(_("%s has no import left to undo.") % center)
    with suppress(ValueError, OverflowError, CallImport.DoesNotExist):
        is_number = name.isdigit() and len(name) < 19
        return imports.get(pk=int(name)) if is_number else imports.get(uuid=UUID(name))
    raise Refused(_("%(center)s has no import “%(id)s”.") % {"center": center, "id": name})

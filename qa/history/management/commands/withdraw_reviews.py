from argparse import ArgumentParser
from contextlib import suppress
from typing import Any
from uuid import UUID

from django.db import transaction
from django.utils.translation import gettext as _

from core.errors import Refused
from core.people.commands import CenterCommand
from core.people.models import Center
from qa.history.models import PastReview, ReviewImport
from qa.history.withdrawing import PastReviewWayBack, ReviewImportWayBack


class Command(CenterCommand):
    help = (
        "Withdraw or restore an import of reviews (by default the latest), or one of its reviews."
    )

    def add_arguments(self, parser: ArgumentParser) -> None:
        super().add_arguments(parser)
        which = parser.add_mutually_exclusive_group()
        which.add_argument("--import", metavar="ID", help="as list_review_imports prints it")
        which.add_argument("--call", metavar="NUMBER", help="only the imported review of this call")
        parser.add_argument("--year", type=int, help="of that call, if its number is in several")
        parser.add_argument("--reason", metavar="TEXT", default="", help="the audit log keeps it")
        parser.add_argument("--restore", action="store_true", help="bring back what was withdrawn")
        parser.add_argument("--dry-run", action="store_true", help="say what would follow")
        self.offer_json(parser)

    def handle_center(self, center: Center, **options: Any) -> None:
        is_restoring = options["restore"]
        if not (is_restoring or options["reason"].strip()):
            raise Refused(_("Say why it is withdrawn, with --reason."))
        if options["year"] is not None and options["call"] is None:
            raise Refused(_("--year goes with --call."))
        way: PastReviewWayBack | ReviewImportWayBack
        if options["call"] is None:
            way = ReviewImportWayBack(_import(center, options["import"], is_restoring), by=None)
        else:
            past = _review(center, options["call"], options["year"], is_restoring)
            way = PastReviewWayBack(past, by=None)

        effects = [*([] if is_restoring else way.effects()), *way.effects_on_reports()]
        with transaction.atomic():
            if is_restoring:
                way.restore()
            else:
                way.withdraw(options["reason"])
            transaction.set_rollback(options["dry_run"])
        effects += way.left_apart()
        if options["json"]:
            result = {"id": str(way.record.uuid), "title": way.title(), "effects": effects}
            self.write_json(result | {"restored": is_restoring, "dry_run": options["dry_run"]})
            return
        done = _("Restored: %s.") if is_restoring else _("Withdrawn: %s.")
        self.stdout.write("\n".join([done % way.title(), *effects]))
        if options["dry_run"]:
            self.stdout.write(_("This was a dry run, so nothing was saved."))


def _import(center: Center, name: str | None, is_restoring: bool) -> ReviewImport:
    imports = ReviewImport.with_withdrawn.filter(center=center)
    if name is not None:
        with suppress(ValueError, ReviewImport.DoesNotExist):
            return imports.get(uuid=UUID(name))
        raise Refused(_("%(center)s has no import “%(id)s”.") % {"center": center, "id": name})
    candidates = imports.filter(withdrawal__isnull=not is_restoring)
    if latest := candidates.order_by("withdrawal", "pk").last():
        return latest
    if is_restoring:
        raise Refused(_("%s has no withdrawn import of reviews.") % center)
    raise Refused(_("%s has no import of reviews left to withdraw.") % center)


def _review(center: Center, number: str, year: int | None, is_restoring: bool) -> PastReview:
    rows = PastReview.with_withdrawn.filter(center=center, call_number=number.strip())
    rows = rows.filter(withdrawal__isnull=not is_restoring).order_by("withdrawal")
    by_year = {past.year: past for past in rows if year in (None, past.year)}
    if len(by_year) > 1:
        text = _("Call %(call)s has an imported review in each of %(years)s. Use --year.")
        raise Refused(text % {"call": number, "years": ", ".join(map(str, sorted(by_year)))})
    if by_year:
        return by_year.popitem()[1]
    if is_restoring:
        raise Refused(_("There is no such withdrawn review of call %s.") % number)
    raise Refused(_("There is no such imported review of call %s.") % number)
